import {
  along,
  distance,
  distanceToSegment,
  lengthOf,
  meeting,
  pointAlong,
  type Point,
  type Segment,
} from '../geometry/vector';
import { consecutivePairs, present } from '../lists';
import { tidy } from '../units';
import { type FrameModel, type Load, type Member, memberIndex, memberLength } from './frame-model';

// Edits of a model. Each returns a new one, and keeps loads and probes on the members that they were on.

const SAME_PLACE = 1e-3;

export const segmentOf = ({ nodes }: Pick<FrameModel, 'nodes'>, member: Member): Segment => ({
  from: nodes[member.nodes[0]],
  to: nodes[member.nodes[1]],
});

export function freeName(taken: object, stem: string): string {
  let number = 1;
  while (Object.hasOwn(taken, `${stem}${number}`)) number++;
  return `${stem}${number}`;
}

export const isOnMember = (model: FrameModel, { member }: Pick<Load, 'member'>, index: number): boolean =>
  member !== undefined && memberIndex(model, member) === index;

/** What a load on a member leaves on its stretch from `start` to `end`. */
function loadWithin(load: Load, start: number, end: number, isLast: boolean): Load[] {
  const { at, fx, fy, fz, qx, qy, qz, torque, from = 0, to = Infinity, ...rest } = load;
  const parts: Load[] = [];
  if (at !== undefined && at >= start && (at < end || isLast))
    parts.push({ ...rest, fx, fy, fz, at: tidy(at - start) });
  if ((qx || qy || qz || torque) && from < end && to > start) {
    const reach = {
      from: from > start ? tidy(from - start) : undefined,
      to: to < end ? tidy(to - start) : undefined,
    };
    parts.push({ ...rest, qx, qy, qz, torque, ...reach });
  }
  return parts;
}

function split(model: FrameModel, index: number, node: string): FrameModel {
  const [member, added] = [model.members[index], model.members.length];
  const [cut, length] = [along(segmentOf(model, member), model.nodes[node]), memberLength(model, member)];
  const [first, second] = (['start', 'end'] as const).map((end, side): Member => ({
    ...member,
    id: side === 0 ? member.id : undefined,
    nodes: member.nodes.with(1 - side, node),
    release: member.release === end || member.release === 'both' ? end : 'none',
    offsets: member.offsets?.with(1 - side, 0),
  }));
  return {
    ...model,
    members: [...model.members.with(index, first), second],
    loads: model.loads.flatMap((load) =>
      isOnMember(model, load, index)
        ? [...loadWithin(load, 0, cut, false), ...loadWithin({ ...load, member: added }, cut, length, true)]
        : load,
    ),
    probes: model.probes.map((probe) =>
      isOnMember(model, probe, index) && probe.at > cut
        ? { ...probe, member: added, at: probe.at - cut }
        : probe,
    ),
  };
}

/** The node at a place. A new one divides the members that pass there. */
export function withNode(model: FrameModel, at: Point): [FrameModel, string] {
  const found = Object.keys(model.nodes).find((node) => distance(model.nodes[node], at) < SAME_PLACE);
  if (found) return [model, found];
  const name = freeName(model.nodes, 'N');
  let next: FrameModel = { ...model, nodes: { ...model.nodes, [name]: [tidy(at[0]), tidy(at[1])] } };
  model.members.forEach((member, index) => {
    if (distanceToSegment(segmentOf(model, member), at) < SAME_PLACE) next = split(next, index, name);
  });
  return [next, name];
}

/** Members along a segment, joined to every node on it and, unless they are truss bars, to the members it crosses. */
export function withMembers(model: FrameModel, segment: Segment, like: Omit<Member, 'nodes'>): FrameModel {
  const crossings = model.members.flatMap((member) => {
    const other = segmentOf(model, member);
    const at = like.element === 'truss' || member.element === 'truss' ? undefined : meeting(segment, other);
    const crosses = at && at[0] > 0 && at[0] < lengthOf(segment) && at[1] > 0 && at[1] < lengthOf(other);
    return crosses ? [pointAlong(segment, at[0])] : [];
  });
  const next = [segment.from, segment.to, ...crossings].reduce((each, at) => withNode(each, at)[0], model);
  const passed = Object.keys(next.nodes)
    .filter((node) => distanceToSegment(segment, next.nodes[node]) < SAME_PLACE)
    .sort((a, b) => along(segment, next.nodes[a]) - along(segment, next.nodes[b]));
  const added = consecutivePairs(passed)
    .filter((ends) => !next.members.some(({ nodes }) => ends.every((node) => nodes.includes(node))))
    .map((nodes) => ({ ...like, id: undefined, nodes }));
  return { ...next, members: [...next.members, ...added] };
}

/** Takes with it all that depends on what goes, and the nodes that no member reaches any more. */
export function without(model: FrameModel, nodes: readonly string[], members: readonly number[]): FrameModel {
  const kept = model.members.filter(
    (member, index) => !members.includes(index) && !member.nodes.some((node) => nodes.includes(node)),
  );
  const used = new Set(kept.flatMap((member) => member.nodes));
  const ofUsed = <T>(record: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(record).filter(([node]) => used.has(node)));
  const followed = <T extends Pick<Load, 'member' | 'node'>>(item: T): T[] => {
    if (item.member === undefined) return used.has(item.node ?? '') ? [item] : [];
    const member = kept.indexOf(model.members[memberIndex(model, item.member)]);
    return member < 0 ? [] : [{ ...item, member }];
  };
  return {
    ...model,
    members: kept,
    nodes: ofUsed(model.nodes),
    supports: ofUsed(model.supports),
    springs: ofUsed(model.springs),
    masses: ofUsed(model.masses),
    loads: model.loads.flatMap(followed),
    probes: model.probes.flatMap(followed),
  };
}

/** A node that lands on another becomes that one, so that what looks joined is joined. */
export function withNodesMoved(
  model: FrameModel,
  moved: readonly string[],
  map: (at: Point) => Point,
): FrameModel {
  const still = Object.keys(model.nodes).filter((node) => !moved.includes(node));
  const hosts = new Map(
    moved.map((node) => [
      node,
      still.find((other) => distance(model.nodes[other], map(model.nodes[node])) < SAME_PLACE),
    ]),
  );
  const hostOf = (node: string): string => hosts.get(node) ?? node;
  const rehosted = <T>(record: Record<string, T>): Record<string, T> => ({
    ...Object.fromEntries(Object.entries(record).map(([node, value]) => [hostOf(node), value])),
    ...record,
  });
  const members = model.members.map((member) => ({ ...member, nodes: member.nodes.map(hostOf) }));
  const next = {
    ...model,
    nodes: { ...model.nodes, ...Object.fromEntries(moved.map((node) => [node, map(model.nodes[node])])) },
    members,
    supports: rehosted(model.supports),
    springs: rehosted(model.springs),
    masses: rehosted(model.masses),
    loads: model.loads.map((load) => (load.node ? { ...load, node: hostOf(load.node) } : load)),
  };
  return without(
    next,
    [],
    members.flatMap(({ nodes: [a, b] }, index) => (a === b ? index : [])),
  );
}

/** Copies of members with their properties, but not their loads or supports. */
export const withCopies = (
  model: FrameModel,
  members: readonly number[],
  map: (at: Point) => Point,
): FrameModel =>
  members.reduce((next, index) => {
    const member = present(model.members.at(index));
    const { from, to } = segmentOf(model, member);
    return withMembers(next, { from: map(from), to: map(to) }, member);
  }, model);
