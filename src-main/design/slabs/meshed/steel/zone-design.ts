import { pointOf } from '../../../../engine/mesh/triangles';
import {
  boxesTouch,
  boxOf,
  cornersOf,
  distance,
  distanceToSegment,
  toGlobal,
  toLocal,
  type Box,
  type Point,
} from '../../../../model/geometry/vector';
import { maxBy, minBy, present, unique } from '../../../../model/lists';
import type { Face } from '../../../../model/results';
import { text, type Text } from '../../../../model/text';
import { MM } from '../../../../model/units';
import { failedChecks } from '../../../../model/working';
import { basicAnchorage } from '../../../../nbr6118/anchorage';
import { STEEL_DENSITY } from '../../../../nbr6118/materials';
import { largestSlabBar, slabMomentShift } from '../../../../nbr6118/slabs';
import type { SizedSlab } from '../../layout/slab-scan';
import type { LayerDesign } from '../../steel-layer';
import type { Run } from '../slab-field';
import { noDemand, requiredBy, type Demand, type LayerSection } from './layer-section';
import { coverWithRectangles, type Costs, type Rectangle } from './rectangles';
import type { Spots } from './spots';

/** What one face of a run asks of zones. */
export interface ZoneNeeds {
  /** Nothing where no bars are needed. */
  sectionAt: (node: number) => LayerSection | undefined;
  /** The steel that a base mesh gives there. */
  existingAt: (node: number) => number;
  /** The diameter of a base mesh that lies nearer the face. */
  outerBar?: number;
}

/** A rectangle of parallel bars. */
export interface SteelZone {
  face: Face;
  runs: Run[];
  /** Where they are needed, in the axes of the bars. */
  box: Box;
  /** Along the bars, with the shift of the moments and the anchorage. */
  ends: [number, number];
  /** The anchorage that the bars need at each end of the box, should the concrete end there. */
  anchorages: [number, number];
  layer: LayerDesign;
  /** The design that each slab's working shows: the zone's, unless its own section fails. */
  shown: Map<SizedSlab, LayerDesign>;
  isEdge: boolean;
}

/** The lightest mesh worth placing. */
const LEAST_NEED = 0.8e-4;
/** Extra bottom bars must be threaded through a mesh. */
const LABOUR: Record<Face, number> = { top: 1, bottom: 3 };
const OVERHANG_OVER_DEPTH = 6;
/** Moments this near the end of a zone are anchored there. */
const END_LENGTH = 0.3;

export function zoneCosts({ h, criteria }: SizedSlab, face: Face): Costs {
  return {
    overhang: Math.max(0.6, OVERHANG_OVER_DEPTH * h),
    perRectangle: (LABOUR[face] * criteria.analysis.zoneWorth) / STEEL_DENSITY,
  };
}

export const needAbove = (required: number, existing: number): number =>
  Math.max(LEAST_NEED, required - existing);

export function raise(demand: Demand, run: Run, face: Face, node: number): void {
  demand.frequent = Math.max(demand.frequent, run[face].frequent[node]);
  if (run[face].ultimate[node] <= demand.ultimate) return;
  demand.ultimate = run[face].ultimate[node];
  demand.stripWidth = run.stripWidths[node];
}

/** The nodes of a zone that have one section and one base mesh. */
interface Case extends Demand {
  section: LayerSection;
  existing: number;
  run: Run;
  outerBar: number;
  /** Of its largest moment. */
  node: number;
}

/** A node of a zone, with the stretch along the bars of the spots that stand for it. */
interface Served {
  rectangle: Rectangle;
  /** Its case. */
  each: number;
  node: number;
  first: number;
  last: number;
  isNode: boolean;
}

function labelOf({ run, node }: Case, face: Face): Text {
  const { plan } = run.field.structure;
  const at = toGlobal(run.frame, pointOf(run.mesh, node));
  const members = [
    // A column names the place better than the beams that meet at it.
    ...run.field.spans.centres.map(({ id, centre }) => ({ id, away: distance(centre, at) - 0.5 })),
    ...[...plan.beams, ...plan.walls].map((band) => ({ id: band.id, away: distanceToSegment(band, at) })),
  ];
  const near = minBy(members, ({ away }) => Math.round(away * 100))?.id ?? run.field.slab.id;
  return face === 'top'
    ? text(`Top, ${run.axis} direction, near ${near}`, `Negativo, direção ${run.axis}, junto a ${near}`)
    : text(
        `Extra bottom, ${run.axis} direction, near ${near}`,
        `Reforço positivo, direção ${run.axis}, junto a ${near}`,
      );
}

/** One size of bar for all the cases: that of the neediest, within what the thinnest allows. */
function designCases(cases: Case[], face: Face): LayerDesign[] {
  // Top bars that cross a small step lie under the lower face.
  const lowest = Math.max(...cases.map(({ section }) => section.slab.slab.drop));
  const design = (each: Case, allows: (diameter: number) => boolean): LayerDesign => {
    const { section, existing, outerBar } = each;
    const { criteria, slab } = section.slab;
    const bars = criteria.steel.bars.filter(({ diameter, use }) => use && allows(diameter * MM));
    return section.design(labelOf(each, face), each, {
      existing,
      outerBar: outerBar || undefined,
      cover: section.cover + (face === 'top' ? lowest - slab.drop : 0),
      criteria: bars.length > 0 ? { ...criteria, steel: { ...criteria.steel, bars } } : criteria,
    });
  };
  const need = ({ section, ultimate, existing }: Case): number =>
    requiredBy(section.estimate, ultimate) - existing;
  const largest = largestSlabBar(Math.min(...cases.map(({ section }) => section.h))) + 1e-9;
  const neediest = present(maxBy(cases, need));
  let chosen = design(neediest, (diameter) => diameter <= largest);
  for (let leader = neediest, attempt = 0; ; attempt++) {
    const { diameter: size } = chosen.type;
    const designs = cases.map((each) =>
      each === leader ? chosen : design(each, (diameter) => Math.abs(diameter - size) < 1e-6),
    );
    const crowded = cases.find((_, index) => !designs[index].bars && designs[index].required !== null);
    if (!crowded || attempt >= cases.length) return designs;
    leader = crowded;
    chosen = design(crowded, (diameter) => diameter > size - 1e-6 && diameter <= largest);
  }
}

/** Covers what the runs of `spots` need on one face. Bars lie inside those of the `outer` zones that they cross. */
export function designZones(spots: Spots, face: Face, needs: ZoneNeeds[], outer: SteelZone[]): SteelZone[] {
  const { runs } = spots;
  const grid = spots.grid((run, node) => {
    const section = needs[run].sectionAt(node);
    return section
      ? needAbove(requiredBy(section.estimate, runs[run][face].ultimate[node]), needs[run].existingAt(node))
      : 0;
  });
  const crossed = outer.map(({ runs: [{ frame }], box, ends, layer }) => {
    const corners = cornersOf({ min: [ends[0], box.min[1]], max: [ends[1], box.max[1]] });
    return {
      box: boxOf(corners.map((corner): Point => toLocal(runs[0].frame, toGlobal(frame, corner)))),
      layer,
    };
  });
  const isServed = new Uint8Array(spots.count);
  const servedAt = runs.map(({ labels }) => new Array<Served | undefined>(labels.length).fill(undefined));

  function designZone(rectangle: Rectangle): SteelZone[] {
    const box = spots.boxOf(rectangle);
    const above = Math.max(
      0,
      ...crossed.filter((other) => boxesTouch(other.box, box)).map(({ layer }) => layer.type.diameter),
    );
    const cases: Case[] = [];
    const caseAt = (run: number, node: number, section: LayerSection): number => {
      const existing = needs[run].existingAt(node);
      const found = cases.findIndex((each) => each.section === section && each.existing === existing);
      const outerBar = Math.max(above, needs[run].outerBar ?? 0);
      return found >= 0
        ? found
        : cases.push({ ...noDemand(), section, existing, run: runs[run], node, outerBar }) - 1;
    };
    const served: Served[] = [];
    spots.visit(rectangle, (run, node, x, isNode, spot) => {
      if (isServed[spot]) return;
      isServed[spot] = 1;
      const known = servedAt[run][node];
      if (known?.rectangle === rectangle) {
        known.first = Math.min(known.first, x);
        known.last = Math.max(known.last, x);
        known.isNode ||= isNode;
        return;
      }
      const section = needs[run].sectionAt(node);
      if (!section) return;
      const each = caseAt(run, node, section);
      if (runs[run][face].ultimate[node] > cases[each].ultimate) cases[each].node = node;
      raise(cases[each], runs[run], face, node);
      served.push((servedAt[run][node] = { rectangle, each, node, first: x, last: x, isNode }));
    });
    if (cases.length === 0) return [];

    const designs = designCases(cases, face);
    const layer = present(maxBy(designs, ({ provided, moment }) => provided + 1e-12 * moment));
    const sizings = cases.map(({ section }, index) => section.sizing(designs[index].strip));
    const anchored = designs.map((design) => ({ ...design, provided: layer.provided }));
    const [basic, least] = [basicAnchorage(layer.bond).value, Math.max(0.1, 10 * layer.type.diameter)];
    const xs = [
      served.reduce((low, { first }) => Math.min(low, first), Infinity),
      served.reduce((high, { last }) => Math.max(high, last), -Infinity),
    ];
    const ends: [number, number] = [xs[0], xs[1]];
    const anchorages: [number, number] = [0, 0];
    served.forEach(({ each, node, first, last, isNode }) => {
      const field = cases[each].run[face];
      const forMoment = sizings[each].forMoment(field.ultimate[node]);
      const anchorage = Math.max(
        least,
        basic * Math.min(1, (forMoment - cases[each].existing) / (layer.provided || 1)),
      );
      const reach = slabMomentShift(designs[each].strip.d) + anchorage;
      ends[0] = Math.min(ends[0], first - reach);
      ends[1] = Math.max(ends[1], last + reach);
      if (first - xs[0] < END_LENGTH) anchorages[0] = Math.max(anchorages[0], anchorage);
      if (xs[1] - last < END_LENGTH) anchorages[1] = Math.max(anchorages[1], anchorage);
      if (!isNode) return;
      field.required[node] = Math.max(sizings[each].minimum, forMoment);
      field.designs[node] = anchored[each];
    });
    spots.visit(rectangle, (run, node, x, isNode) => {
      const { provided } = runs[run][face];
      if (isNode && x > ends[0] && x < ends[1])
        provided[node] = Math.max(provided[node], needs[run].existingAt(node) + layer.provided);
    });

    const shown = new Map(cases.map(({ section }) => [section.slab, layer]));
    const fails = ({ chapter }: LayerDesign): boolean => failedChecks([chapter]).length > 0;
    // A failure belongs to the slab whose section causes it: only that slab can mend it.
    if (designs.some(fails)) {
      for (const slab of shown.keys()) {
        const own = designs.filter((_, index) => cases[index].section.slab === slab);
        shown.set(slab, own.find(fails) ?? present(maxBy(own, ({ provided }) => provided)));
      }
    }
    const isEdge = cases.every(({ section }) => section.duty.kind === 'edge');
    const needed = { min: [xs[0], box.min[1]], max: [xs[1], box.max[1]] } as const;
    return [
      {
        face,
        runs: unique(cases.map(({ run }) => run)),
        box: needed,
        ends,
        anchorages,
        layer,
        shown,
        isEdge,
      },
    ];
  }

  const thickest = present(maxBy(runs, ({ field }) => field.slab.h)).field.slab;
  return coverWithRectangles(grid, zoneCosts(thickest, face)).flatMap(designZone);
}
