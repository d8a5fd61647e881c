import { chords, type Interval, type Ring } from '../../model/geometry/polygon';
import {
  boxesTouch,
  boxOf,
  directionOf,
  dot,
  grow,
  leftOf,
  move,
  scale,
  toLocal,
  type Point,
} from '../../model/geometry/vector';
import { clamp, sum } from '../../model/lists';
import { text } from '../../model/text';
import { CM } from '../../model/units';
import { term, type Step } from '../../model/working';
import { barArea } from '../../nbr6118/materials';
import type { LaidGroup } from '../slabs/layout/bar-groups';
import { extentAlong } from './convex';
import type { Joint } from './joint';

/** The least that any beam has (17.3.5.2.1). */
const BEAM_STEEL_RATIO = 0.0015;

const tensionBars = ({ bars, isLifted }: Joint): LaidGroup[] =>
  bars.filter(({ face }) => face === (isLifted ? 'bottom' : 'top'));

/** The slab's x and y, in the joint's axes. */
function barDirections({ frame, slab }: Joint): [Point, Point] {
  const x = toLocal({ origin: [0, 0], axis: frame.axis }, slab.rectangle.axis);
  return [x, leftOf(x)];
}

/** The mean of the two layers, both taken with the thickest bar that passes the support. */
export function effectiveDepth(joint: Joint, h: number): Step {
  const { covers, criteria } = joint.slab;
  const over = grow(boxOf(joint.area), h);
  const passing = tensionBars(joint).filter(({ bars }) =>
    bars.some(({ from, to }) => boxesTouch(over, boxOf([from, to]))),
  );
  const diameter = Math.max(0, ...passing.map(({ type }) => type.diameter));
  const cover = joint.isLifted ? covers.slabCover : covers.slabTopCover;
  const imposed = criteria.slabs.steelDepth;
  return {
    ...term('d', Math.max(CM, h - (imposed ?? cover + diameter)), 'length'),
    label: text('Mean effective depth', 'Altura útil média'),
    clause: '19.5.2.1',
    formula: imposed === null ? 'h − c − Ø' : 'h − d′',
    inputs: [
      term('h', h, 'length'),
      ...(imposed === null
        ? [term('c', cover, 'length'), term('Ø', diameter, 'diameter')]
        : [term('d′', imposed, 'length')]),
    ],
  };
}

/** The steel that crosses the line at `at` along `direction`, from `low` to `high`. A bar stands for its spacing. */
function steelAcross(joint: Joint, direction: Point, at: number, [low, high]: Interval): number {
  const frame = { origin: scale(direction, at), axis: direction };
  return sum(tensionBars(joint), ({ bars, type, spacing, perRib }) =>
    sum(bars, (bar) => {
      const [from, to] = [toLocal(frame, bar.from), toLocal(frame, bar.to)];
      if (from[0] * to[0] >= 0) return 0;
      const y = from[1] + ((to[1] - from[1]) * from[0]) / (from[0] - to[0]);
      const half = (perRib || !spacing ? CM : spacing) / 2;
      const share = (clamp(y + half, low, high) - clamp(y - half, low, high)) / (2 * half);
      return share * barArea(type.diameter) * Math.abs(dot(directionOf(bar), direction));
    }),
  );
}

/** The lesser of the sections at `reach` from two opposite faces; one with little slab behind it does not count. */
function ratioAlong(joint: Joint, area: Ring, direction: Point, reach: number, d: number): number {
  const [near, far] = extentAlong(area, direction);
  const [right, left] = extentAlong(area, leftOf(direction));
  const band = [right - 3 * d, left + 3 * d];
  const stretchesAt = (at: number): Interval[] => {
    const from = scale(direction, at);
    const inside = chords(joint.body, { from, to: move(from, leftOf(direction), 1) });
    return inside.map(([start, end]) => [clamp(start, band[0], band[1]), clamp(end, band[0], band[1])]);
  };
  const widthAt = (at: number): number => sum(stretchesAt(at), ([start, end]) => end - start);
  const sections = [-1, 1].map((sign) => {
    const at = (sign < 0 ? near : far) + sign * (reach + CM);
    return { at, width: widthAt(at), behind: widthAt(at + sign * 2 * d) };
  });
  const widest = Math.max(...sections.map(({ behind }) => behind));
  const ratios = sections
    .filter(({ width, behind }) => width > 0 && behind >= widest / 2)
    .map(
      ({ at, width }) =>
        sum(stretchesAt(at), (stretch) => steelAcross(joint, direction, at, stretch)) / (width * d),
    );
  return Math.max(ratios.length > 0 ? Math.min(...ratios) : 0, joint.hasBeam ? BEAM_STEEL_RATIO : 0);
}

/** From the bars as they are drawn, over the loaded area and 3·d on each side, at `reach` from its faces. */
export function steelRatio(joint: Joint, area: Ring, reach: number, d: number): Step {
  const [x, y] = barDirections(joint).map((direction) => ratioAlong(joint, area, direction, reach, d));
  return {
    ...term('ρ', Math.sqrt(x * y), 'percent'),
    label: text('Ratio of the tension bars, as drawn', 'Taxa da armadura de tração detalhada'),
    clause: '19.5.3.2',
    formula: '√(ρ_{x}·ρ_{y})',
    inputs: [term('ρ_{x}', x, 'percent'), term('ρ_{y}', y, 'percent')],
    note:
      joint.hasBeam && Math.min(x, y) === BEAM_STEEL_RATIO
        ? text(
            'The least steel of the beam stands in where the slab has less.',
            'A armadura mínima da viga vale onde a laje tem menos.',
          )
        : undefined,
  };
}
