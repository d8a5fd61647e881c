import { toGlobal, type Frame, type Segment } from '../../../model/geometry/vector';
import { clamp, maxBy, present, range } from '../../../model/lists';
import type { BarGroup } from '../../../model/results';
import { CM } from '../../../model/units';

export type LaidGroup = Omit<BarGroup, 'position'>;

/** Where a bar should end along its own direction, and how far that may move to match its neighbours. */
export interface BarEnd {
  at: number;
  min: number;
  max: number;
  hook: number;
}

/** A bar along x, on the line numbered `row`, at height `y`. */
export interface BarLine {
  row: number;
  y: number;
  ends: [BarEnd, BarEnd];
}

export const exactEnd = (at: number, hook: number): BarEnd => ({ at, min: at, max: at, hook });

/** An end at a distance from `origin` in the direction `sign`, which may lie from `least` to `most`. */
export function endBeyond(
  origin: number,
  sign: number,
  [least, wanted, most]: number[],
  hook: number,
): BarEnd {
  const [a, b] = [origin + sign * least, origin + sign * most];
  return { at: origin + sign * wanted, min: Math.min(a, b), max: Math.max(a, b), hook };
}

/** The heights of bars at `spacing` that cover an interval, centred in it. Those that start at its ends lie closer. */
export function barHeights(
  start: number,
  end: number,
  spacing: number,
  first: 'face' | 'half' | 'whole' = 'half',
): number[] {
  const gaps = Math.max(1, Math.ceil((end - start) / spacing - 1e-3));
  if (first === 'face')
    return range(gaps + 1).map((index) => start + CM + (index * (end - start - 2 * CM)) / gaps);
  const count = Math.max(1, first === 'whole' ? gaps - 1 : gaps);
  const edge = (end - start - (count - 1) * spacing) / 2;
  return range(count).map((index) => start + edge + index * spacing);
}

export interface Splicing {
  stockLength: number;
  lap: number;
}

/** Cuts a bar that is longer than the stock into lapped pieces. */
function lapped(line: BarLine, splicing: Splicing): BarLine[] {
  const [start, end] = line.ends;
  const { stockLength, lap } = splicing;
  if (end.at - start.at + start.hook + end.hook <= stockLength) {
    // Matching its neighbours must not take it past the stock length.
    const slack = (stockLength - (end.at - start.at + start.hook + end.hook)) / 2;
    const ends: BarLine['ends'] = [
      { ...start, min: Math.max(start.min, start.at - slack) },
      { ...end, max: Math.min(end.max, end.at + slack) },
    ];
    return [{ ...line, ends }];
  }
  const cut = Math.min(start.at + stockLength - start.hook, end.at - lap);
  return [
    { ...line, ends: [exactEnd(start.at, start.hook), exactEnd(cut, 0)] },
    ...lapped({ ...line, ends: [exactEnd(cut - Math.min(lap, stockLength / 2), 0), end] }, splicing),
  ];
}

interface Run {
  lines: BarLine[];
  ends: [BarEnd, BarEnd];
}

const TOLERANCE = 0.004;

function shared(a: BarEnd, b: BarEnd): BarEnd | undefined {
  const [min, max] = [Math.max(a.min, b.min), Math.min(a.max, b.max)];
  return a.hook === b.hook && min <= max + TOLERANCE ? { ...a, min: Math.min(min, max), max } : undefined;
}

/** Joins neighbouring bars that can have the same ends. */
function equalRuns(lines: BarLine[]): Run[] {
  const runs: Run[] = [];
  for (const line of lines) {
    const joined = runs.some((run) => {
      const [start, end] = [shared(run.ends[0], line.ends[0]), shared(run.ends[1], line.ends[1])];
      if (present(run.lines.at(-1)).row !== line.row - 1 || !start || !end) return false;
      run.lines.push(line);
      run.ends = [start, end];
      return true;
    });
    if (!joined) runs.push({ lines: [line], ends: line.ends });
  }
  return runs;
}

/** Each bar of a run gets the ends that most of them want. */
function settle({ lines, ends }: Run): BarLine[] {
  const [start, end] = ends.map(({ min, max, hook }, side) => {
    const wanted = Map.groupBy(lines, (line) => Math.round(line.ends[side].at / CM));
    const [commonest] = present(maxBy(wanted.values(), (same) => same.length));
    return exactEnd(clamp(commonest.ends[side].at, min, max), hook);
  });
  return lines.map((line) => ({ ...line, ends: [start, end] }));
}

/** Runs with fewer bars than this, along a skew edge, make one group of varying length. */
const SHORT_RUN = 5;

function withVariableGroups(runs: BarLine[][]): BarLine[][] {
  const groups: { lines: BarLine[]; open: boolean }[] = [];
  for (const lines of runs) {
    const [first] = lines;
    const open = lines.length < SHORT_RUN;
    const host = groups.find((group) => {
      const last = present(group.lines.at(-1));
      const overlap =
        Math.min(last.ends[1].at, first.ends[1].at) - Math.max(last.ends[0].at, first.ends[0].at);
      const shorter = Math.min(...[last, first].map(({ ends }) => ends[1].at - ends[0].at));
      const sameHooks = last.ends.every(({ hook }, side) => hook === first.ends[side].hook);
      return open && group.open && last.row === first.row - 1 && sameHooks && overlap > 0.8 * shorter;
    });
    if (host) host.lines.push(...lines);
    else groups.push({ lines, open });
  }
  return groups.map(({ lines }) => lines);
}

/** Turns bar lines into the groups that a drawing labels, with lengths in whole centimetres. */
export function groupBars(
  lines: BarLine[],
  frame: Frame,
  splicing: Splicing,
  common: Omit<LaidGroup, 'bars' | 'hooks'>,
): LaidGroup[] {
  const runs = equalRuns(lines.flatMap((line) => lapped(line, splicing))).map(settle);
  return withVariableGroups(runs).map((members) => ({
    ...common,
    hooks: [members[0].ends[0].hook, members[0].ends[1].hook],
    bars: members.map(({ y, ends: [start, end] }): Segment => {
      const length = Math.floor((end.at - start.at) / CM + 0.3) * CM;
      const from = (start.at + end.at - length) / 2;
      return { from: toGlobal(frame, [from, y]), to: toGlobal(frame, [from + length, y]) };
    }),
  }));
}
