export function sum<T>(items: Iterable<T>, value: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** The first item with the least value. */
export function minBy<T>(items: Iterable<T>, value: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const candidate = value(item);
    if (candidate < least || best === undefined) [best, least] = [item, candidate];
  }
  return best;
}

export function maxBy<T>(items: Iterable<T>, value: (item: T) => number): T | undefined {
  return minBy(items, (item) => -value(item));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function range(count: number): number[] {
  const indices: number[] = [];
  while (indices.length + 1 <= count) indices.push(indices.length);
  return indices;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function consecutivePairs<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index], item]);
}

/** Splits a list wherever an item does not belong with the run before it. */
export function splitRuns<T>(items: readonly T[], belongs: (run: T[], item: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && belongs(run, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

export function recordOf<K extends string, V>(keys: readonly K[], value: (key: K) => V): Record<K, V> {
  return Object.fromEntries(keys.map((key) => [key, value(key)])) as Record<K, V>;
}

/** Narrows a lookup that an earlier step has guaranteed. */
export function present<T>(value: T | undefined | null): T {
  if (value === undefined || value === null) throw new Error('A value that must exist is missing');
  return value;
}
