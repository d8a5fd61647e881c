import { closeGaps } from '../../../../model/geometry/boolean';
import { present, range, sum } from '../../../../model/lists';
import { ribLayout } from '../../../../model/ribs/rib-layout';
import { ribsOf, teeOf } from '../../../../model/ribs/rib-section';
import { text } from '../../../../model/text';
import { basicAnchorage } from '../../../../nbr6118/anchorage';
import type { SteelDuty } from '../../../../nbr6118/slabs';
import type { LaidGroup } from '../../layout/bar-groups';
import type { SizedSlab } from '../../layout/slab-scan';
import { spanBars } from '../../layout/span-bars';
import { trimBars } from '../../layout/trim-bars';
import { ribBars, toppingBars } from '../../ribbed/rib-bars';
import { designTopping } from '../../ribbed/topping';
import { AXES, otherAxis, type Axis } from '../../slab-context';
import type { LayerDesign } from '../../steel-layer';
import type { DesignField, Run } from '../slab-field';
import { directionOfAxis } from '../slab-spans';
import { LayerSection, noDemand, requiredBy, type Demand } from './layer-section';
import { coverWithRectangles, steelIn } from './rectangles';
import { spotsOf, type Spots } from './spots';
import { continuesInto } from './top-needs';
import { needAbove, raise, zoneCosts, type ZoneNeeds } from './zone-design';

/** The bottom bars that cover a whole slab in one direction, and what they leave to zones of extra bars. */
export interface BaseLayer {
  /** Absent across one-way ribs. */
  layer?: LayerDesign;
  needs: ZoneNeeds;
}

export interface BaseMesh extends Record<Axis, BaseLayer> {
  topping?: LayerDesign;
}

const LEVELS = 6;

function demandWhere(spots: Spots, accepts: (moment: number) => boolean): Demand {
  const [demand, [run]] = [noDemand(), spots.runs];
  spots.visitNodes((_, node) => {
    if (accepts(run.bottom.ultimate[node])) raise(demand, run, 'bottom', node);
  });
  return demand;
}

/** The steel of the base mesh that makes it and its extra zones lightest. */
function lightestLevel(spots: Spots, { estimate, slab }: LayerSection): number {
  const { ultimate } = spots.runs[0].bottom;
  const grid = spots.grid((_, node) => requiredBy(estimate, ultimate[node]));
  const most = grid.needs.reduce((largest, need) => Math.max(largest, need), estimate.minimum);
  const costs = zoneCosts(slab, 'bottom');
  let best = { level: most, cost: most * slab.area };
  for (const level of range(LEVELS).map((step) => most + ((step + 1) / LEVELS) * (estimate.minimum - most))) {
    if (level * slab.area + costs.perRectangle > best.cost) continue;
    const needs = grid.needs.map((need) => (need > level ? needAbove(need, level) : 0));
    const zones = coverWithRectangles({ ...grid, needs }, costs);
    const cost =
      level * slab.area + sum(zones, (zone) => costs.perRectangle + steelIn(zone, grid.cell, costs));
    if (cost < best.cost) best = { level, cost };
  }
  return best.level;
}

function dutyOf({ spans }: DesignField, axis: Axis, main?: LayerDesign): SteelDuty {
  if (spans.behaviour === 'cantilever') return { kind: 'secondary', mainArea: 0 };
  if (spans.behaviour === 'two-way') return { kind: 'two-way' };
  return spans.mainAxes.includes(axis)
    ? { kind: 'main' }
    : { kind: 'secondary', mainArea: main?.required ?? 0 };
}

/** Where a neighbour's bars meet these over a beam, they overlap only within its width, and carry so much less. */
function sharesOverBeams(
  { field: { structure, part, slab } }: Run,
  layer: LayerDesign,
  shared: Uint8Array,
): Map<number, number> {
  const shares = new Map<number, number>();
  const basic = basicAnchorage(layer.bond).value;
  part.nodeOf.forEach((meshNode, node) => {
    const holder = shared[meshNode] > 1 ? structure.holders.get(meshNode) : undefined;
    if (holder?.kind === 'beam')
      shares.set(node, Math.min(1, (holder.band.b - slab.covers.beamCover) / basic));
  });
  return shares;
}

function baseLayer(field: DesignField, axis: Axis, shared: Uint8Array, outer?: LayerDesign): BaseLayer {
  const { slab, structure, labels } = field;
  const run = field.runs[axis];
  const { ultimate, required, provided, designs } = run.bottom;
  const ribs = ribsOf(slab.slab);
  const tee = ribs && teeOf(ribs, axis, slab.h);
  // Bottom bars run level through a capital, so it adds nothing to their depth.
  const section = new LayerSection(slab, 'bottom', slab.h, dutyOf(field, axis, outer), tee);
  const outerBar = outer?.type.diameter;
  if (ribs && !tee) {
    const isSolid = (node: number): boolean => structure.zones[labels[node]].kind === 'solid';
    return {
      needs: { sectionAt: (node) => (isSolid(node) ? section : undefined), existingAt: () => 0, outerBar },
    };
  }

  const spots = spotsOf([run]);
  const label = text(`Bottom, ${axis} direction`, `Positivo, direção ${axis}`);
  const design = (demand: Demand): LayerDesign => section.design(label, demand, { outerBar });
  const level = tee ? Infinity : lightestLevel(spots, section);
  const first = design(
    demandWhere(spots, (moment) => section.estimate.forMoment(moment) <= level * (1 + 1e-9)),
  );
  // Bars come in steps, so they usually cover more than they were chosen for.
  const { forMoment } = section.sizing(first.strip);
  const layer = first.bars
    ? design(demandWhere(spots, (moment) => moment <= first.moment || forMoment(moment) <= first.provided))
    : first;

  const sizing = section.sizing(layer.strip);
  spots.visitNodes((_, node, isNode) => {
    if (isNode) required[node] = requiredBy(sizing, ultimate[node]);
  });
  provided.fill(layer.provided);
  designs.fill(layer);
  const shares = sharesOverBeams(run, layer, shared);
  const extra = new LayerSection(slab, 'bottom', slab.h, { kind: 'secondary', mainArea: 0 });
  const existingAt = (node: number): number => layer.provided * (shares.get(node) ?? 1);
  const isShort = (node: number): boolean =>
    ultimate[node] > layer.moment ||
    (run.bending[node] > 0 && shares.has(node) && sizing.forMoment(ultimate[node]) > existingAt(node));
  const hasExtras = !tee && layer.bars !== undefined;
  return {
    layer,
    needs: { sectionAt: (node) => (hasExtras && isShort(node) ? extra : undefined), existingAt, outerBar },
  };
}

/** `shared` counts the slabs at each node of the floor's mesh. The direction with more moment lies outermost. */
export function baseMesh(field: DesignField, shared: Uint8Array): BaseMesh {
  const { slab, spans, runs } = field;
  const peak = (axis: Axis): number => runs[axis].bending.reduce((most, moment) => Math.max(most, moment), 0);
  const outer = spans.behaviour === 'one-way' ? spans.mainAxes[0] : peak('y') > 1.02 * peak('x') ? 'y' : 'x';
  const first = baseLayer(field, outer, shared);
  const second = baseLayer(field, otherAxis(outer), shared, first.layer);
  const ribs = ribsOf(slab.slab);
  const inRibs = Math.max(...[first, second].map(({ layer }) => layer?.required ?? 0));
  return {
    ...(outer === 'x' ? { x: first, y: second } : { x: second, y: first }),
    topping: ribs && designTopping(slab, ribs, inRibs),
  };
}

/** Where slabs meet with nothing under them, the edge is not free: bars run on and lap. */
function acrossJoints(slab: SizedSlab): { whole: SizedSlab; hasJoints: boolean } {
  const joints = slab.edges
    .flatMap(({ stretches }) => stretches)
    .filter((each) => !each.support && continuesInto(slab, each));
  if (joints.length === 0) return { whole: slab, hasJoints: false };
  const neighbours = [...new Set(joints.map(({ neighbour }) => present(neighbour)))];
  const merged = (name: 'clear' | 'region'): SizedSlab['clear'] =>
    closeGaps([slab, ...neighbours].flatMap((each) => each[name]));
  const edges = slab.edges.map((edge) => ({
    ...edge,
    stretches: edge.stretches.filter((each) => !joints.includes(each)),
  }));
  return { whole: { ...slab, clear: merged('clear'), region: merged('region'), edges }, hasJoints: true };
}

/** The base mesh, the topping's mesh, and the trimming bars of free edges and openings. */
export function baseBars({ slab, structure: { plan } }: DesignField, base: BaseMesh): LaidGroup[] {
  const layout = ribLayout(plan, slab);
  const { whole, hasJoints } = acrossJoints(slab);
  const zone = hasJoints ? slab.clear : undefined;
  const meshes = AXES.flatMap((axis) => {
    const { layer } = base[axis];
    return layer ? [{ face: 'bottom' as const, axis, direction: directionOfAxis(slab, axis), layer }] : [];
  });
  const bottom = meshes.flatMap((mesh): LaidGroup[] => {
    const lapped = { ...mesh, layer: { ...mesh.layer, anchorage: basicAnchorage(mesh.layer.bond).value } };
    if (layout) return ribBars(plan, whole, layout, lapped, zone);
    return spanBars(plan, whole, lapped, zone).map((group) => ({ ...group, role: 'span' }));
  });
  const topping = layout && base.topping ? toppingBars(plan, slab, layout, base.topping) : [];
  return [...bottom, ...topping, ...trimBars(plan, whole, meshes)];
}
