import type { BeamBar, BeamDesign, StirrupZone } from './beam-results';
import type { BarType } from './results';
import { rowsOf, type Pieces, type ScheduleRow } from './steel-schedule';
import { CM, formatNumber } from './units';

type Steel = Pick<BeamDesign, 'bars' | 'stirrups'>;
type Loop = StirrupZone['loops'][number];

const inCm = (length: number): number => Math.round(length / CM);
export const centimetres = (length: number): string => formatNumber(length / CM, 1, 'pt');

export const barCount = ({ loop, spots }: BeamBar): number => (loop ? 1 : spots.length);

/** The outer lengths of a bar's straight parts, in whole cm. */
export function barSides({ from, to, hooks, loop, spots, type }: BeamBar): number[] {
  const straight = inCm(to - from);
  if (!loop) return [inCm(hooks[0]), straight, inCm(hooks[1])];
  return [straight, Math.floor((Math.abs(spots[1][0] - spots[0][0]) + type.diameter) / CM + 1e-6), straight];
}

export const barLength = (bar: BeamBar): number => barSides(bar).reduce((total, side) => total + side);
export const loopLength = ({ length }: Loop): number => inCm(length);

function barPieces(bar: BeamBar): Pieces {
  const [first, , last] = barSides(bar);
  const lengths = Array<number>(barCount(bar)).fill(barLength(bar));
  return { position: bar.position, type: bar.type, legs: [first, last], lengths };
}

function loopPieces({ type, count, height }: StirrupZone, loop: Loop): Pieces {
  const lengths = Array<number>(count * loop.each).fill(loopLength(loop));
  return {
    position: loop.position,
    type,
    legs: [0, 0],
    lengths,
    shape: `${centimetres(loop.width)} × ${centimetres(height)}`,
  };
}

/** Numbers the bars and stirrups of some beams in order. Equal pieces share a position. */
export function numberBeamBars(beams: readonly Steel[], first: number): void {
  const positions = new Map<string, number>();
  const positionOf = ({ grade, diameter }: BarType, shape: string): number => {
    const key = `${grade} ${diameter} ${shape}`;
    const position = positions.get(key) ?? first + positions.size;
    positions.set(key, position);
    return position;
  };
  for (const { bars, stirrups } of beams) {
    for (const face of ['top', 'bottom', 'side']) {
      for (const bar of bars.filter((each) => each.face === face)) {
        const sides = barSides(bar);
        bar.position = positionOf(bar.type, (sides[0] <= sides[2] ? sides : sides.toReversed()).join());
      }
    }
    for (const { type, height, loops } of stirrups)
      for (const loop of loops) loop.position = positionOf(type, `${loop.width}×${height}`);
  }
}

export function beamSchedule(beams: readonly Steel[]): ScheduleRow[] {
  return rowsOf(
    beams.flatMap(({ bars, stirrups }) => [
      ...bars.map(barPieces),
      ...stirrups.flatMap((zone) => zone.loops.map((loop) => loopPieces(zone, loop))),
    ]),
  );
}
