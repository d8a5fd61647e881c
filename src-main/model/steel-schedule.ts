import { lengthOf, type Segment } from './geometry/vector';
import { sum, unique } from './lists';
import type { BarGroup, BarType } from './results';
import { CM, formatNumber, MM } from './units';

type Shape = Pick<BarGroup, 'bars' | 'hooks' | 'type'>;

/** Some bars of one position. */
export interface Pieces {
  position: number;
  type: BarType;
  /** cm */
  legs: [number, number];
  /** Of a piece that is not a straight bar with legs, such as the sides of a stirrup. */
  shape?: string;
  /** Cut length of each bar, cm. More than one distinct value makes the position `VAR`. */
  lengths: number[];
}

export interface ScheduleRow extends Pieces {
  count: number;
  /** cm */
  totalLength: number;
}

export interface SummaryRow {
  type: BarType;
  /** m */
  length: number;
  /** kg */
  mass: number;
}

/** In cm, legs included. */
export function cutLength(bar: Segment, hooks: BarGroup['hooks']): number {
  return Math.round((lengthOf(bar) + hooks[0] + hooks[1]) / CM);
}

/** The distinct cut lengths of a group, shortest first. */
export function distinctLengths({ bars, hooks }: Shape): number[] {
  return unique(bars.map((bar) => cutLength(bar, hooks))).sort((a, b) => a - b);
}

const typeKey = ({ grade, diameter }: BarType): string => `${grade} ${diameter}`;

/** Numbers the groups in order. Equal bars share a position. */
export function assignPositions(groups: readonly Omit<BarGroup, 'position'>[]): BarGroup[] {
  const positions = new Map<string, number>();
  return groups.map((group) => {
    const legs = group.hooks.map((leg) => Math.round(leg / CM)).sort((a, b) => a - b);
    const key = [typeKey(group.type), legs.join(), distinctLengths(group).join()].join('|');
    const position = positions.get(key) ?? positions.size + 1;
    positions.set(key, position);
    return { ...group, position };
  });
}

/** The steel table is counted from the bars themselves, so it cannot differ from the drawing. */
export function rowsOf(pieces: readonly Pieces[]): ScheduleRow[] {
  return [...Map.groupBy(pieces, ({ position }) => position).values()]
    .map((members) => {
      const lengths = members.flatMap((member) => member.lengths).sort((a, b) => a - b);
      return { ...members[0], count: lengths.length, lengths, totalLength: sum(lengths, Number) };
    })
    .sort((a, b) => a.position - b.position);
}

export function scheduleOf(groups: readonly BarGroup[]): ScheduleRow[] {
  return rowsOf(
    groups.map(({ position, type, bars, hooks }) => ({
      position,
      type,
      legs: [Math.round(hooks[0] / CM), Math.round(hooks[1] / CM)],
      lengths: bars.map((bar) => cutLength(bar, hooks)),
    })),
  );
}

export const isVariable = ({ lengths }: ScheduleRow): boolean => lengths[0] !== lengths.at(-1);

/** How many bars of a position have each length. */
export function lengthCounts({ lengths }: ScheduleRow): { length: number; count: number }[] {
  return [...Map.groupBy(lengths, Number)].map(([length, bars]) => ({ length, count: bars.length }));
}

export function summaryOf(rows: readonly ScheduleRow[]): SummaryRow[] {
  return [...Map.groupBy(rows, ({ type }) => typeKey(type)).values()]
    .map((members) => {
      const length = sum(members, ({ totalLength }) => totalLength) * CM;
      return { type: members[0].type, length, mass: length * members[0].type.mass };
    })
    .sort((a, b) => a.type.diameter - b.type.diameter);
}

export const massOf = (rows: readonly ScheduleRow[]): number => sum(summaryOf(rows), ({ mass }) => mass);

export const steelMass = (groups: readonly BarGroup[]): number => massOf(scheduleOf(groups));

export const diameterLabel = (diameter: number): string => formatNumber(diameter / MM, 1, 'pt');

/** Such as `Ø8 c/15`. */
export function meshLabel(diameter: number, spacing?: number): string {
  return `Ø${diameterLabel(diameter)}${spacing ? ` c/${formatNumber(spacing / CM, 1, 'pt')}` : ''}`;
}

/** Such as `21 N3 Ø8 c/15 C=467`, or `21×2 N3 Ø10 c/nerv C=467` for two bars in each of 21 ribs. */
export function groupLabel(group: BarGroup): string {
  const { bars, perRib, position, type, spacing } = group;
  const lengths = distinctLengths(group);
  const length = lengths.length > 1 ? 'VAR' : lengths[0];
  const count = perRib ? `${bars.length / perRib}×${perRib}` : bars.length;
  const size = perRib ? `${meshLabel(type.diameter)} c/nerv` : meshLabel(type.diameter, spacing);
  return `${count} N${position} ${size} C=${length}`;
}

/** Such as `7 + 453 + 7`. */
export function shapeLabel(row: ScheduleRow): string {
  if (row.shape) return row.shape;
  const [first, last] = row.legs;
  const straight = isVariable(row) ? 'VAR' : row.lengths[0] - first - last;
  return [first, straight, last].filter(Boolean).join(' + ');
}
