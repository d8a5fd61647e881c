import { mapRegion, regionBox, scan } from '../../../model/geometry/polygon';
import {
  along,
  beside,
  distanceToSegment,
  directionOf,
  leftOf,
  lengthOf,
  pointAlong,
  scale,
  toLocal,
  type Point,
  type Segment,
} from '../../../model/geometry/vector';
import { clamp, present, range, splitRuns, sum } from '../../../model/lists';
import type { Stretch } from '../../../model/plan/slab-edges';
import type { Load, Side } from '../../../model/project';
import { FIXED_EDGE_REACH } from '../../../nbr6118/slabs';
import type { SupportLoad } from '../../support-loads';
import type { Force } from '../local-loads';
import { sideOf } from '../slab-context';
import { isPureCantilever } from './moments';
import type { Panel } from './panel';

/** A supported length of a slab's edge, with the loads that go to it by the yield lines of 14.7.6.1. */
export interface Tributary extends Segment {
  side: Side;
  stretches: Stretch[];
  area: number;
  /** The first moment of that area about the edge. */
  areaMoment: number;
  /** Local loads, by their distance along the edge and from it. */
  forces: (Load & { at: number; arm: number })[];
}

const ROWS = 100;

function supportedRuns(panel: Panel): Tributary[] {
  const runs = panel.edges.flatMap((edge) =>
    splitRuns(edge.stretches, ([first], next) => !first.support === !next.support)
      .filter(([first]) => first.support)
      .map((stretches) => ({
        from: stretches[0].from,
        to: present(stretches.at(-1)).to,
        side: sideOf(edge, panel.rectangle),
        stretches,
        area: 0,
        areaMoment: 0,
        forces: [],
      })),
  );
  const assumed = runs.filter(({ side }) => panel.sides[side] !== 'free');
  return assumed.length > 0 && !panel.refusal ? assumed : runs;
}

/** Each bit of load goes to the nearest support, a fixed one counting as √3 times nearer. */
export function tributariesOf(panel: Panel, forces: Force[]): Tributary[] {
  const { rectangle } = panel;
  const runs = supportedRuns(panel);
  const local = (point: Point): Point => toLocal(rectangle, point);
  const lines = runs.map(({ from, to }) => ({ from: local(from), to: local(to) }));
  const reach = runs.map(({ side }) => (panel.sides[side] === 'fixed' ? FIXED_EDGE_REACH : 1));
  const nearest = (point: Point): number[] => {
    const distances = lines.map((line, index) => distanceToSegment(line, point) / reach[index]);
    const least = Math.min(...distances);
    return range(runs.length).filter((index) => distances[index] < least + 1e-5);
  };

  const region = mapRegion(panel.region, local);
  const [width, depth] = regionBox(region).max;
  const height = depth / ROWS;
  for (const y of range(ROWS).map((row) => (row + 0.5) * height)) {
    for (const [start, end] of scan(region, y)) {
      const count = Math.max(1, Math.round(((end - start) / width) * ROWS));
      for (let cell = 0; cell < count; cell++) {
        const point: Point = [start + ((cell + 0.5) * (end - start)) / count, y];
        const takers = nearest(point);
        const area = ((end - start) * height) / count / takers.length;
        for (const index of takers) {
          runs[index].area += area;
          runs[index].areaMoment += area * beside(lines[index], point);
        }
      }
    }
  }
  const correction = panel.area / (sum(runs, ({ area }) => area) || 1);
  for (const run of runs) [run.area, run.areaMoment] = [run.area * correction, run.areaMoment * correction];

  for (const { at, g, q } of forces) {
    const takers = nearest(at);
    for (const index of takers) {
      const place = {
        at: clamp(along(lines[index], at), 0, lengthOf(lines[index])),
        arm: beside(lines[index], at),
      };
      runs[index].forces.push({ ...place, g: g / takers.length, q: q / takers.length });
    }
  }
  return runs;
}

/** `load` is per square metre of the slab's outline. `isBacked` tells where a back span takes a cantilever's moment. */
export function supportLoads(
  panel: Panel,
  runs: Tributary[],
  load: Load,
  isBacked: (stretch: Stretch) => boolean,
): SupportLoad[] {
  return runs.flatMap((run) =>
    run.stretches.flatMap((stretch, index) => {
      const support = present(stretch.support);
      const twists = !panel.refusal && isPureCantilever(panel) && !isBacked(stretch);
      const [start, end] = [along(run, stretch.from), along(run, stretch.to)];
      const area = (run.area * lengthOf(stretch)) / lengthOf(run);
      const arm = run.area > 0 ? run.areaMoment / run.area : 0;
      const isLast = index === run.stretches.length - 1;
      const here = run.forces.filter(({ at }) => (index === 0 || at >= start) && (isLast || at < end));
      const lever = (length: number): Point => scale(leftOf(directionOf(run)), twists ? length : 0);
      return [
        {
          support,
          from: stretch.from,
          to: stretch.to,
          g: load.g * area,
          q: load.q * area,
          lever: lever(arm),
        },
        ...here.map(({ at, g, q, arm }) => {
          const point = pointAlong(run, at);
          return { support, from: point, to: point, g, q, lever: lever(arm) };
        }),
      ];
    }),
  );
}
