import { pointOf } from '../../../../engine/mesh/triangles';
import { along, beside, directionOf, lengthOf, toLocal } from '../../../../model/geometry/vector';
import type { Stretch } from '../../../../model/plan/slab-edges';
import { ribsOf, teeOf } from '../../../../model/ribs/rib-section';
import { edgeBarReach, type SteelDuty } from '../../../../nbr6118/slabs';
import type { SizedSlab } from '../../layout/slab-scan';
import { otherAxis } from '../../slab-context';
import { depthOf } from '../model/floor-stiffness';
import type { DesignField, Run } from '../slab-field';
import { LayerSection } from './layer-section';
import type { ZoneNeeds } from './zone-design';

/** Top bars run on into a neighbour at about the same level. */
export const continuesInto = ({ slab, criteria }: SizedSlab, { neighbour }: Stretch): boolean =>
  neighbour !== undefined && Math.abs(neighbour.slab.drop - slab.drop) <= criteria.analysis.maxStep + 1e-9;

/** 19.3.3.2: marks the nodes near a supported edge that has no continuity, for bars that run across it. */
function nearSimpleEdges({ field: { slab, spans }, mesh, frame }: Run): Uint8Array {
  const marks = new Uint8Array(mesh.points.length / 2);
  for (const stretch of slab.edges.flatMap(({ stretches }) => stretches)) {
    const { support } = stretch;
    if (!support || support.kind === 'column' || continuesInto(slab, stretch)) continue;
    const isClamped = support.kind === 'wall' && support.band.wall.support === 'fixed';
    const edge = { from: toLocal(frame, stretch.from), to: toLocal(frame, stretch.to) };
    if (isClamped || Math.abs(directionOf(edge)[1]) < 0.7) continue;
    const reach = support.band.b / 2 + edgeBarReach(spans.typical);
    const [left, right] = [
      Math.min(edge.from[0], edge.to[0]) - reach,
      Math.max(edge.from[0], edge.to[0]) + reach,
    ];
    for (let node = 0; node < marks.length; node++) {
      if (mesh.points[2 * node] < left || mesh.points[2 * node] > right) continue;
      const point = pointOf(mesh, node);
      const at = along(edge, point);
      if (Math.abs(beside(edge, point)) < reach && at > -1e-3 && at < lengthOf(edge) + 1e-3) marks[node] = 1;
    }
  }
  return marks;
}

/** Under a cantilever's main bars. */
function distributionDuty({ slab, runs }: DesignField, run: Run): SteelDuty {
  const largest = runs[otherAxis(run.axis)].top.ultimate.reduce((most, moment) => Math.max(most, moment), 0);
  return {
    kind: 'secondary',
    mainArea: new LayerSection(slab, 'top', slab.h, { kind: 'main' }).estimate.forMoment(largest),
  };
}

/** Where a run needs top bars, and which minimum of table 19.1 they follow. */
export function topNeeds(field: DesignField, run: Run): ZoneNeeds {
  const { slab, spans, structure, labels, factors } = field;
  const ribs = ribsOf(slab.slab);
  const isCantilever = spans.behaviour === 'cantilever';
  const everywhere = !isCantilever
    ? undefined
    : spans.mainAxes.includes(run.axis)
      ? ({ kind: 'main' } as const)
      : distributionDuty(field, run);
  const sections = structure.zones.map((zone) => {
    if (structure.slabs[zone.slab].id !== slab.id) return undefined;
    const tee = ribs && zone.kind === 'ribbed' ? teeOf(ribs, run.axis, slab.h) : undefined;
    // Across one-way ribs there is only the topping, which has its own mesh.
    if (zone.kind === 'ribbed' && !tee) return undefined;
    const h = depthOf(zone, slab);
    const [main, edge] = [everywhere ?? ({ kind: 'main' } as const), { kind: 'edge' } as const].map(
      (duty) => new LayerSection(slab, 'top', h, duty, tee),
    );
    const modulus = ((tee ? tee.web / tee.flange : 1) * h ** 2) / 6;
    return {
      main,
      edge,
      negligible: slab.criteria.analysis.negligibleHogging * slab.concrete.fctd * modulus,
    };
  });
  const atEdge = nearSimpleEdges(run);
  return {
    existingAt: () => 0,
    sectionAt: (node) => {
      const choice = sections[labels[node]];
      if (!choice || everywhere) return choice?.main;
      if (atEdge[node]) return choice.edge;
      if (run.top.ultimate[node] <= choice.negligible) return undefined;
      // Twist alone, as in a corner, asks only for the minimum of an edge.
      return -factors.ultimate.g * run.bending[node] > choice.negligible ? choice.main : choice.edge;
    },
  };
}
