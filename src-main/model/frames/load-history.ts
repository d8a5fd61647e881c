import type { LoadHistory } from './analyses';

function interpolate(points: readonly (readonly [number, number])[], time: number): number {
  let [low, high] = [0, points.length - 1];
  if (time <= points[low][0]) return points[low][1];
  if (time >= points[high][0]) return points[high][1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle][0] <= time) low = middle;
    else high = middle;
  }
  const [[t0, before], [t1, after]] = [points[low], points[high]];
  return before + ((after - before) * (time - t0)) / (t1 - t0);
}

/** A load without a history is a step: it acts whole from the start. */
export function historyFactor(history: LoadHistory | undefined, time: number): number {
  switch (history?.shape) {
    case undefined:
    case 'step':
      return 1;
    case 'ramp':
      return Math.min(1, time / history.duration);
    case 'staircase':
      return Math.min(1, Math.floor((history.stairs * time) / history.duration + 1 + 1e-9) / history.stairs);
    case 'pulse':
      return Math.max(0, 1 - Math.abs((2 * time) / history.duration - 1));
    case 'sine':
      return Math.sin(2 * Math.PI * history.frequency * time);
    case 'cosine':
      return Math.cos(2 * Math.PI * history.frequency * time);
    case 'table':
      return interpolate(history.points, time);
  }
}
