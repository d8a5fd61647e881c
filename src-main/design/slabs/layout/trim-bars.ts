import { difference } from '../../../model/geometry/boolean';
import { regionBox } from '../../../model/geometry/polygon';
import { directionOf, dot, lengthOf, sizeOf, type Segment } from '../../../model/geometry/vector';
import { maxBy, present, range, splitRuns } from '../../../model/lists';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import { FACES, type BarType } from '../../../model/results';
import { ribLayout } from '../../../model/ribs/rib-layout';
import { basicAnchorage } from '../../../nbr6118/anchorage';
import { barArea } from '../../../nbr6118/materials';
import { largestSlabBar } from '../../../nbr6118/slabs';
import { usableBars } from '../steel-layer';
import { exactEnd, groupBars, type BarLine, type LaidGroup } from './bar-groups';
import { barRoom, hookOf, inFrame, intervalAt, splicingOf, type SizedSlab } from './slab-scan';
import type { Mesh } from './span-bars';

const PITCH = 0.05;
const LEAST_COUNT = 2;
const SHORTEST_EDGE = 0.15;

/** The width of the opening that an edge belongs to, across that edge and with its covers; zero for the slab's outer edges. */
function interruptedWidth(slab: SizedSlab, edge: Segment): number {
  const frame = { origin: edge.from, axis: directionOf(edge) };
  const touching = slab.slab.openings
    .map((ring) => regionBox(inFrame(frame, [ring])))
    .filter(({ min, max }) => min[0] < lengthOf(edge) && max[0] > 0 && min[1] < 0 && max[1] > -PITCH);
  return Math.max(0, ...touching.map((box) => sizeOf(box)[1] + 2 * slab.covers.slabCover));
}

/** The fewest bars, two at least and none thinner than the mesh, that give the area. */
function barsFor(area: number, slab: SizedSlab, mesh: BarType): { type: BarType; count: number } {
  const fitting = usableBars(slab.criteria).filter(
    ({ diameter }) => diameter >= mesh.diameter && diameter <= largestSlabBar(slab.h),
  );
  const type =
    fitting.find(({ diameter }) => LEAST_COUNT * barArea(diameter) >= area) ?? fitting.at(-1) ?? mesh;
  return { type, count: Math.max(LEAST_COUNT, Math.ceil(area / barArea(type.diameter) - 1e-6)) };
}

/** Bars along free edges and openings (20.2). Each side of an opening replaces half of the bottom steel that it cuts. */
export function trimBars(plan: FloorPlan, slab: SizedSlab, bottom: Mesh[]): LaidGroup[] {
  const free = slab.edges
    .flatMap(({ stretches }) => splitRuns(stretches, ([first], next) => !first.support === !next.support))
    .filter(([first]) => !first.support)
    .map((run) => ({ from: run[0].from, to: present(run.at(-1)).to }))
    .filter((edge) => lengthOf(edge) > SHORTEST_EDGE);
  if (free.length === 0 || bottom.some(({ layer }) => !layer.bars)) return [];
  const whole = difference(barRoom(plan, slab).concrete, ribLayout(plan, slab)?.voids ?? []);
  const { slabCover } = slab.covers;
  const leg = hookOf(slab, slab.h);

  return free.flatMap((edge) => {
    const frame = { origin: edge.from, axis: directionOf(edge) };
    const concrete = inFrame(frame, whole);
    const { layer } = present(maxBy(bottom, ({ direction }) => Math.abs(dot(direction, frame.axis))));
    const width = interruptedWidth(slab, edge);
    return FACES.flatMap((face) => {
      const { type, count } = barsFor(face === 'bottom' ? (layer.provided * width) / 2 : 0, slab, layer.type);
      const bond = { ...layer.bond, diameter: type.diameter };
      // The steel that was cut is anchored past the opening, across which its force must first spread.
      const reach = basicAnchorage(bond).value + (face === 'bottom' ? width / 2 : 0);
      const rooms = range(count).flatMap((row) => {
        const y = slabCover + (row + 0.5) * PITCH;
        const room = intervalAt(concrete, lengthOf(edge) / 2, y);
        return room && room[1] - room[0] > SHORTEST_EDGE + 2 * slabCover ? [{ row, y, room }] : [];
      });
      // The few bars of a trim are cut alike, and bent where the concrete ends before they are anchored.
      const first = Math.max(...rooms.map(({ room }) => room[0])) + slabCover;
      const last = Math.min(...rooms.map(({ room }) => room[1])) - slabCover;
      const ends: BarLine['ends'] = [
        first > -reach ? exactEnd(first, leg) : exactEnd(-reach, 0),
        last < lengthOf(edge) + reach ? exactEnd(last, leg) : exactEnd(lengthOf(edge) + reach, 0),
      ];
      const lines = rooms.map(({ row, y }): BarLine => ({ row, y, ends }));
      return groupBars(lines, frame, splicingOf(slab, { bond }), {
        slabs: [slab.id],
        face,
        role: 'trim',
        type,
      });
    });
  });
}
