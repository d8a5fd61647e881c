import { lengthOf, type Segment } from './geometry/vector';
import { sum, unique } from './lists';
import type { BarGroup, BarType } from './results';
import { CM, formatNumber, MM } from './units';

type Shape = Pick<BarGroup, 'bars' | 'hooks' | 'type'>;

export interface ScheduleRow {
  position: number;
  type: BarType;
  count: number;
  /** cm */
  legs: [number, number];
  /** Cut length of each bar, cm. More than one distinct value makes the position `VAR`. */
  lengths: number[];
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
export function scheduleOf(groups: readonly BarGroup[]): ScheduleRow[] {
  return [...Map.groupBy(groups, ({ position }) => position)]
    .map(([position, members]) => {
      const lengths = members.flatMap(({ bars, hooks }) => bars.map((bar) => cutLength(bar, hooks)));
      lengths.sort((a, b) => a - b);
      const [first, last] = members[0].hooks.map((leg) => Math.round(leg / CM));
      return {
        position,
        legs: [first, last] as [number, number],
        type: members[0].type,
        count: lengths.length,
        lengths,
        totalLength: sum(lengths, Number),
      };
    })
    .sort((a, b) => a.position - b.position);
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

export function steelMass(groups: readonly BarGroup[]): number {
  return sum(summaryOf(scheduleOf(groups)), ({ mass }) => mass);
}

export const diameterLabel = (diameter: number): string => formatNumber(diameter / MM, 1, 'pt');

/** Such as `Ø8 c/15`. */
export function meshLabel(diameter: number, spacing?: number): string {
  return `Ø${diameterLabel(diameter)}${spacing ? ` c/${formatNumber(spacing / CM, 1, 'pt')}` : ''}`;
}

/** Such as `21 N3 Ø8 c/15 C=467`. */
export function groupLabel(group: BarGroup): string {
  const lengths = distinctLengths(group);
  const length = lengths.length > 1 ? 'VAR' : lengths[0];
  return `${group.bars.length} N${group.position} ${meshLabel(group.type.diameter, group.spacing)} C=${length}`;
}

/** Such as `7 + 453 + 7`. */
export function shapeLabel(row: ScheduleRow): string {
  const [first, last] = row.legs;
  const straight = isVariable(row) ? 'VAR' : row.lengths[0] - first - last;
  return [first, straight, last].filter(Boolean).join(' + ');
}
