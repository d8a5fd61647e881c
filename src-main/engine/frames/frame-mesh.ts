import { FREEDOMS, type Freedom } from '../../model/frames/analyses';
import { divisionsOf, type Member, memberLength } from '../../model/frames/frame-model';
import type { Point } from '../../model/geometry/vector';
import { consecutivePairs, range } from '../../model/lists';
import type { ResolvedModel } from './prepared-section';

export interface MeshBar {
  member: number;
  ends: [number, number];
  /** Along the member. */
  from: number;
  to: number;
  /** A rigid end zone. */
  rigid: boolean;
  released: [boolean, boolean];
  freedoms: Int32Array;
}

/**
 * The free freedoms come first, as equations; then those that are held; the last stands for all that an element
 * does not have.
 */
export interface FrameMesh {
  points: Point[];
  /** Three for each point. */
  pointFreedoms: Int32Array;
  bars: MeshBar[];
  equations: number;
  freedomCount: number;
  /** What each freedom moves, and the node or member that it belongs to. */
  owners: { point: number; freedom?: Freedom; member?: number }[];
  nodeIndex: Map<string, number>;
  /** Freedoms that neither a support nor any stiffness holds: a load there cannot be carried. */
  idle: Set<number>;
}

function cutsOf(model: ResolvedModel, member: Member): { places: number[]; first: number; last: number } {
  const length = memberLength(model, member);
  const [start, end] = member.offsets ?? [0, 0];
  const count = divisionsOf(member);
  const inner = range(count + 1).map((i) => start + ((length - start - end) * i) / count);
  const first = start > 0 ? 1 : 0;
  return {
    places: [...(start > 0 ? [0] : []), ...inner, ...(end > 0 ? [length] : [])],
    first,
    last: first + count - 1,
  };
}

export function meshOf(model: ResolvedModel): FrameMesh {
  const names = FREEDOMS[model.kind];
  const isGrillage = model.kind === 'grillage';
  const isLagrangian = model.analysis.geometry.endsWith('lagrangian');
  const nodeIndex = new Map(Object.keys(model.nodes).map((name, index) => [name, index]));
  const points: Point[] = [];
  const owners: FrameMesh['owners'] = [];
  const pointFreedoms: number[] = [];
  const addPoint = (place: Point, member?: number): number => {
    for (const freedom of names)
      pointFreedoms.push(owners.push({ point: points.length, freedom, member }) - 1);
    return points.push(place) - 1;
  };
  for (const place of Object.values(model.nodes)) addPoint(place);

  const drafts = model.members.flatMap((member, index) => {
    const [start, end] = member.nodes.map((name) => nodeIndex.get(name) ?? 0);
    const { places, first, last } = cutsOf(model, member);
    const length = places[places.length - 1];
    const [[x, y], [dx, dy]] = [
      points[start],
      [0, 1].map((k) => (points[end][k] - points[start][k]) / length),
    ];
    const { material, response } = model.sections[member.section];
    const isElastic =
      model.materials[material].law === 'elastic' && model.sections[member.section].bars.length === 0;
    let previous = start;
    return consecutivePairs(places).map(([from, to], k) => {
      const rigid = k < first || k > last;
      const ends: [number, number] = [
        previous,
        k === places.length - 2 ? end : addPoint([x + dx * to, y + dy * to], index),
      ];
      previous = ends[1];
      const released: [boolean, boolean] = [
        k === first && ['start', 'both'].includes(member.release),
        k === last && ['end', 'both'].includes(member.release),
      ];
      const own = (wanted: boolean): number =>
        wanted ? owners.push({ point: ends[0], member: index }) - 1 : -1;
      const hasAxis = !rigid && member.element === 'distributed' && response === 'fibres';
      const hasMode =
        hasAxis &&
        member.axialStrain === 'linear' &&
        !isLagrangian &&
        !(isElastic && model.sections[member.section].shape !== 'layers');
      const freedoms = ends.flatMap((point) => pointFreedoms.slice(3 * point, 3 * point + 3));
      if (isGrillage) freedoms.push(own(hasAxis), own(hasMode), own(released[0]), own(released[1]));
      else {
        released.forEach((isFree, side) => {
          if (isFree || member.element === 'truss') freedoms[3 * side + 2] = own(member.element !== 'truss');
        });
        freedoms.push(own(hasMode));
      }
      return { member: index, ends, from, to, rigid, released, freedoms };
    });
  });

  const freedomOf = (node: string, freedom: string): number =>
    pointFreedoms[3 * (nodeIndex.get(node) ?? 0) + (names as readonly string[]).indexOf(freedom)];
  const held = new Set(
    Object.entries(model.supports).flatMap(([node, list]) => list.map((each) => freedomOf(node, each))),
  );
  const sprung = Object.entries(model.springs).flatMap(([node, springs]) =>
    Object.entries(springs).flatMap(([each, stiffness]) => (stiffness > 0 ? freedomOf(node, each) : [])),
  );
  const stiff = new Set([...drafts.flatMap(({ freedoms }) => freedoms), ...sprung]);
  const all = range(owners.length);
  const free = all.filter((id) => stiff.has(id) && !held.has(id));
  const order = [...free, ...all.filter((id) => !stiff.has(id) || held.has(id))];
  const numberOf = new Int32Array(order.length);
  order.forEach((id, number) => (numberOf[id] = number));
  const renumbered = (ids: number[]): Int32Array =>
    Int32Array.from(ids, (id) => (id < 0 ? order.length : numberOf[id]));
  return {
    points,
    pointFreedoms: renumbered(pointFreedoms),
    bars: drafts.map((bar) => ({ ...bar, freedoms: renumbered(bar.freedoms) })),
    equations: free.length,
    freedomCount: order.length + 1,
    owners: order.map((id) => owners[id]),
    nodeIndex,
    idle: new Set(renumbered(all.filter((id) => !stiff.has(id) && !held.has(id)))),
  };
}

export function nodeFreedom(
  { kind }: ResolvedModel,
  mesh: FrameMesh,
  node: string,
  freedom: Freedom,
): number {
  const index = (FREEDOMS[kind] as readonly Freedom[]).indexOf(freedom);
  return mesh.pointFreedoms[3 * (mesh.nodeIndex.get(node) ?? 0) + index];
}
