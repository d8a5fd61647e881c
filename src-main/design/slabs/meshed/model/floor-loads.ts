import { Locator } from '../../../../engine/mesh/locator';
import { triangleArea, triangleCentre } from '../../../../engine/mesh/triangles';
import { areaOf, contains, mapRegion, regionBox } from '../../../../model/geometry/polygon';
import {
  along,
  boxesTouch,
  lengthOf,
  toGlobal,
  toLocal,
  type Point,
} from '../../../../model/geometry/vector';
import { clamp, minBy, present, sum } from '../../../../model/lists';
import type { Load } from '../../../../model/project';
import { ribLayout } from '../../../../model/ribs/rib-layout';
import { needsPatternedLoad } from '../../../../nbr6118/combinations';
import { beamLoads } from '../../../beams/beam-loads';
import type { SelfWeights } from '../../../self-weight';
import type { SizedSlab } from '../../layout/slab-scan';
import { loadedRegion, localForces, localLoadTotal } from '../../local-loads';
import { ribbedWeight } from '../../ribbed/rib-stiffness';
import { placeOf, type FloorStructure } from './floor-structure';
import { depthOf } from './floor-stiffness';
import { apronsOf } from './joints';
import { allAtOnce, loadPatterns, type LoadPatterns } from './load-patterns';

/** Case 0 is the permanent load, and the others are the parts of the live load. */
export interface FloorLoads {
  /** Downward forces at the nodes, by case. */
  cases: Float64Array[];
  /** What each bar of a beam carries of its own, by case. */
  onBars: number[][];
  /** For each slab, what it puts straight on the nodes of its supports, by case. */
  onSupports: Map<number, number[]>[];
  isPatterned: boolean;
}

/** 14.6.6.3 */
function needsPatterns({ plan, bars }: FloorStructure, slabs: SizedSlab[], weights: SelfWeights): boolean {
  const ofSlab = (slab: SizedSlab): Load => {
    const [local, { g, q }] = [localLoadTotal(slab), slab.slab.loads];
    return { g: g + (weights.ofSlab(slab, slab.h) + local.g) / slab.area, q: q + local.q / slab.area };
  };
  const alone = plan.beams.filter((band) =>
    bars.some((bar) => bar.band === band && bar.beside.length === 0 && !bar.isRigid),
  );
  return (
    slabs.some((slab) => slab.area > 0 && needsPatternedLoad(ofSlab(slab))) ||
    alone.some((band) => {
      const own = (kind: keyof Load): number =>
        sum([band.beam.loads, ...band.beam.lineLoads], (load) => load[kind]);
      return own('q') > own('g') + weights.ofBeam(band) / lengthOf(band);
    })
  );
}

function loadSlab(
  structure: FloorStructure,
  index: number,
  slab: SizedSlab,
  all: number[],
  weights: SelfWeights,
  patterns: LoadPatterns,
  loads: FloorLoads,
): void {
  const { mesh, zones, frame, holders, plan } = structure;
  const { cases } = loads;
  const isHeld = new Uint8Array(mesh.points.length / 2);
  for (const node of holders.keys()) isHeld[node] = 1;
  const put = (node: number, each: number, force: number): void => {
    cases[each][node] += force;
    if (!isHeld[node]) return;
    const direct = loads.onSupports[index].get(node) ?? cases.map(() => 0);
    direct[each] += force;
    loads.onSupports[index].set(node, direct);
  };
  const onTriangle = (triangle: number, each: number, force: number): void => {
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++)
      put(mesh.triangles[corner], each, force / 3);
  };
  // Joining near misses changes areas a little, so loads are given by their totals.
  const spread = (triangles: number[], { g, q }: Load, area: number): void => {
    const scale = area / triangles.reduce((total, triangle) => total + triangleArea(mesh, triangle), 0);
    triangles.forEach((triangle) => {
      const share = scale * triangleArea(mesh, triangle);
      onTriangle(triangle, 0, g * share);
      onTriangle(triangle, 1 + patterns.ofTriangle[triangle], q * share);
    });
  };
  // The strips that take a slab on to its supports' axes must not thin its load out.
  const isDrawn = (triangle: number): boolean =>
    contains(slab.region, toGlobal(frame, triangleCentre(mesh, triangle)));
  const drawn = apronsOf(slab).length > 0 ? all.filter(isDrawn) : [];
  spread(drawn.length > 0 ? drawn : all, slab.slab.loads, slab.area);

  const { unitWeight } = weights;
  const layout = ribLayout(plan, slab);
  const ofRibbed = layout ? ribbedWeight(layout, slab.h, unitWeight) : 0;
  const pressures = zones.map(
    (zone) => ({ column: 0, ribbed: ofRibbed, solid: unitWeight * depthOf(zone, slab) })[zone.kind],
  );
  let rest = weights.ofSlab(slab, slab.h);
  all.forEach((triangle) => {
    const weight = pressures[mesh.labels[triangle]] * triangleArea(mesh, triangle);
    onTriangle(triangle, 0, weight);
    rest -= weight;
  });
  // The concrete that the slab shares with its beams is weighed once, so it comes off them.
  const bars = structure.bars.filter(
    ({ beside, isRigid }) => !isRigid && beside.some((zone) => zone.slab === index),
  );
  const overlap = sum(bars, ({ band, start, end }) => band.b * (end - start));
  if (overlap === 0) spread(all, { g: rest, q: 0 }, 1);
  for (const { nodes, band, start, end } of overlap > 0 ? bars : []) {
    for (const node of nodes) put(node, 0, (rest * band.b * (end - start)) / overlap / 2);
  }

  const local = (point: Point): Point => toLocal(frame, point);
  const forces = localForces({ ...slab, slab: { ...slab.slab, areaLoads: [] } }).map((force) => ({
    ...force,
    at: local(toGlobal(slab.rectangle, force.at)),
  }));
  for (const load of slab.slab.areaLoads) {
    const region = mapRegion(loadedRegion(slab.region, load), local);
    const box = regionBox(region);
    const under = all.filter((triangle) => {
      const centre = triangleCentre(mesh, triangle);
      return boxesTouch(box, { min: centre, max: centre }) && contains(region, centre);
    });
    const area = areaOf(loadedRegion(slab.region, load));
    if (under.length > 0) spread(under, load, area);
    else forces.push({ at: box.min, g: load.g * area, q: load.q * area });
  }
  if (forces.length === 0) return;
  const part = structure.parts[index];
  const locator = new Locator(part);
  for (const { at, g, q } of forces) {
    const { triangle, nodes, weights: shares } = locator.nearest(at);
    nodes.forEach((node, corner) => {
      put(part.nodeOf[node], 0, g * shares[corner]);
      put(part.nodeOf[node], 1 + patterns.ofTriangle[part.triangleOf[triangle]], q * shares[corner]);
    });
  }
}

function loadBeams(
  structure: FloorStructure,
  weights: SelfWeights,
  patterns: LoadPatterns,
  { cases, onBars }: FloorLoads,
): void {
  const byBand = Map.groupBy(structure.bars.entries(), ([, { band }]) => band);
  for (const load of beamLoads(structure.plan, weights)) {
    if (load.support.kind !== 'beam') continue;
    const { band } = load.support;
    if (structure.loose.beams.has(band.id)) continue;
    const station = (point: Point): number => clamp(along(band, point), 0, lengthOf(band));
    const [from, to] = [load.from, load.to].map(station).sort((a, b) => a - b);
    const pieces = (byBand.get(band) ?? []).map(([index, { nodes }]) => {
      const [start, end] = nodes.map((node) => station(placeOf(structure, node)));
      const [low, high] = [Math.max(from, start), Math.min(to, end)];
      return {
        index,
        nodes,
        length: high - low,
        far: clamp(((low + high) / 2 - start) / (end - start || 1), 0, 1),
      };
    });
    // A band too short to have a bar is a single node.
    if (pieces.length === 0) {
      const [node] = present(structure.paths.get(band));
      cases[0][node] += load.g;
      cases[1][node] += load.q;
      continue;
    }
    const covered = pieces.filter(({ length }) => length > 0);
    const loaded =
      covered.length > 0 ? covered : [{ ...present(minBy(pieces, ({ length }) => -length)), length: 1 }];
    const total = sum(loaded, ({ length }) => length);
    for (const { index, nodes, length, far } of loaded) {
      for (const [each, force] of [
        [0, load.g],
        [1 + patterns.ofBar[index], load.q],
      ]) {
        const share = (force * length) / total;
        onBars[index][each] += share;
        cases[each][nodes[0]] += share * (1 - far);
        cases[each][nodes[1]] += share * far;
      }
    }
  }
}

export function floorLoads(structure: FloorStructure, slabs: SizedSlab[], weights: SelfWeights): FloorLoads {
  const { mesh, zones, bars, loose } = structure;
  const isPatterned = needsPatterns(structure, slabs, weights);
  const patterns = isPatterned ? loadPatterns(structure) : allAtOnce(structure);
  const cases = Array.from({ length: 1 + patterns.count }, () => new Float64Array(mesh.points.length / 2));
  const loads: FloorLoads = {
    cases,
    onBars: bars.map(() => cases.map(() => 0)),
    onSupports: slabs.map(() => new Map()),
    isPatterned,
  };
  const triangles = slabs.map((): number[] => []);
  mesh.labels.forEach((label, triangle) => triangles[zones[label].slab].push(triangle));
  slabs.forEach((slab, index) => {
    if (!loose.slabs.has(index)) loadSlab(structure, index, slab, triangles[index], weights, patterns, loads);
  });
  loadBeams(structure, weights, patterns, loads);
  return loads;
}
