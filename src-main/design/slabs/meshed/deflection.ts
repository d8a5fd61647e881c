import { pointOf, triangleArea, triangleCentre } from '../../../engine/mesh/triangles';
import { centroidOf } from '../../../model/geometry/polygon';
import { between, closestPoint, distance, toGlobal, type Point } from '../../../model/geometry/vector';
import { maxBy, minBy, present, sum } from '../../../model/lists';
import type { Load } from '../../../model/project';
import { FACES, type Face, type SlabDesign } from '../../../model/results';
import { text } from '../../../model/text';
import { check, term, termOf, type Chapter, type Step } from '../../../model/working';
import { creepFactor, deflectionLimits } from '../../../nbr6118/service';
import { layerStiffness } from '../ribbed/rib-checks';
import { AXES } from '../slab-context';
import type { Cracking } from './beam-cracking';
import { depthOf } from './model/floor-stiffness';
import { combined, type DesignField, type Run } from './slab-field';

/** Peaks of deflection below this share of the largest are not checked. */
const LEAST_PEAK = 0.1;

/** The deflection of each case at each node of a slab. */
export function nodalDeflections({ part, cases }: DesignField, displacements: Float64Array[]): Float64Array {
  const values = new Float64Array(part.nodeOf.length * cases);
  for (let at = 0; at < values.length; at++)
    values[at] = displacements[at % cases][3 * part.nodeOf[Math.floor(at / cases)]];
  return values;
}

/** A layer's share of the bending energy, and Branson's inertia at its critical section. */
function layerCracking(
  field: DesignField,
  run: Run,
  face: Face,
): { energy: number; step?: Step; characteristic: number } {
  const { part, structure, slab, labels, factors, cases, moments } = field;
  const sign = face === 'bottom' ? 1 : -1;
  const bending = combined(moments, cases, 3, AXES.indexOf(run.axis), factors.quasiPermanent);
  const flexibilities = structure.zones.map((zone) => depthOf(zone, slab) ** -3);
  let energy = 0;
  for (let corner = 0; corner < part.triangles.length; corner += 3) {
    const node = part.triangles[corner];
    const mean =
      (sign * (bending[node] + bending[part.triangles[corner + 1]] + bending[part.triangles[corner + 2]])) /
      3;
    if (mean > 0) energy += mean ** 2 * flexibilities[labels[node]] * triangleArea(part, corner / 3);
  }
  const { designs, provided, quasiPermanent, ultimate } = run[face];
  let [critical, moment] = [-1, 0];
  for (let node = 0; node < bending.length; node++) {
    // The envelope counts strips and load patterns, but twist does not crack a whole span.
    const own =
      cases > 2 && sign * bending[node] > 0
        ? quasiPermanent[node]
        : Math.min(quasiPermanent[node], sign * bending[node]);
    if (own > moment && designs[node]) [critical, moment] = [node, own];
  }
  if (critical < 0) return { energy, characteristic: 1 };
  const layer = { ...present(designs[critical]), provided: provided[critical] };
  const whole =
    (moment * ultimate[critical]) /
    (Math.min(factors.ultimate.g, factors.ultimate.q) * quasiPermanent[critical]);
  return { energy, step: layerStiffness(moment, layer), characteristic: layerStiffness(whole, layer).value };
}

function slabCracking(field: DesignField): Cracking & { steps: Step[] } {
  const layers = FACES.flatMap((face) =>
    AXES.map((axis) => ({ face, axis, ...layerCracking(field, field.runs[axis], face) })),
  );
  const total = sum(layers, ({ energy }) => energy);
  const mean = (ratio: (layer: (typeof layers)[number]) => number): number =>
    total > 0 ? sum(layers, (layer) => layer.energy * ratio(layer)) / total : 1;
  const steps = layers.flatMap(({ face, axis, energy, step }): Step[] => {
    if (!step || step.value === 1) return [];
    const name = face === 'top' ? text('top', 'negativo') : text('bottom', 'positivo');
    const label = text(`${step.label.en}, ${name.en} ${axis}`, `${step.label.pt}, ${name.pt} ${axis}`);
    return [{ ...step, label, inputs: [...(step.inputs ?? []), term('u', energy / total, 'ratio')] }];
  });
  return {
    steps,
    quasiPermanent: mean(({ step }) => step?.value ?? 1),
    characteristic: mean(({ characteristic }) => characteristic),
  };
}

/** A point inside the slab at each node that sinks more than all its neighbours. */
export function peaksOf(
  { part, structure }: Pick<DesignField, 'part' | 'structure'>,
  sinking: Float64Array,
): { node: number; at: Point }[] {
  const { triangles } = part;
  const most = sinking.reduce((largest, value) => Math.max(largest, value), -Infinity);
  const isPeak = sinking.map((value) => (value === most || value > LEAST_PEAK * most ? 1 : 0));
  const triangleAt = new Int32Array(sinking.length);
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const top = Math.max(
      sinking[triangles[corner]],
      sinking[triangles[corner + 1]],
      sinking[triangles[corner + 2]],
    );
    for (let k = corner; k < corner + 3; k++) {
      if (sinking[triangles[k]] < top) isPeak[triangles[k]] = 0;
      triangleAt[triangles[k]] = corner / 3;
    }
  }
  const peaks: { node: number; at: Point }[] = [];
  isPeak.forEach((flag, node) => {
    if (!flag) return;
    peaks.push({
      node,
      at: toGlobal(
        structure.frame,
        between(pointOf(part, node), triangleCentre(part, triangleAt[node]), 0.5),
      ),
    });
  });
  return peaks;
}

/** Twice the way from a point to the nearest column or wall: the span of the beams that it rides on. */
export function spanOfSupports(
  { structure: { plan } }: Pick<DesignField, 'structure'>,
  point: Point,
): number {
  const supports = [
    ...plan.bearing.map(({ ring }) => centroidOf(ring)),
    ...plan.walls.map((wall) => closestPoint(wall, point)),
  ];
  return 2 * distance(point, minBy(supports, (support) => distance(support, point)) ?? point);
}

export interface DeflectionInput {
  deflections: Float64Array;
  beams: Map<number, Cracking>;
  /** The slab's own weight over its whole permanent load. */
  weightShare: number;
}

/** Table 13.3 at the peak that comes nearest to its limit. The slab and its beams each crack by their own inertia. */
export function deflectionCheck(
  field: DesignField,
  { deflections, beams, weightShare }: DeflectionInput,
): { deflection: SlabDesign['deflection']; chapter: Chapter } {
  const { slab, part, cases, factors, structure, spans } = field;
  const cracking = slabCracking(field);
  const creep = creepFactor(slab.criteria.analysis.loadAge);
  const held = [...part.nodeOf.keys()].filter((node) => structure.holders.has(part.nodeOf[node]));
  const worstAt = (node: number, { g, q }: Load, pattern = node): number => {
    let total = g * deflections[node * cases];
    for (let each = 1; each < cases; each++)
      if (deflections[pattern * cases + each] > 0) total += q * deflections[node * cases + each];
    return total;
  };
  const sinking = new Float64Array(part.nodeOf.length).map((_, node) =>
    worstAt(node, factors.quasiPermanent),
  );

  const checked = peaksOf(field, sinking).map(({ node, at }) => {
    // The supports carry a point down by their own deflection, the nearest counting most.
    const [x, y] = pointOf(part, node);
    const weights = held.map(
      (other) => ((part.points[2 * other] - x) ** 2 + (part.points[2 * other + 1] - y) ** 2 + 1e-6) ** -2,
    );
    const total = sum(weights, (weight) => weight) || 1;
    const split = (
      load: Load,
      name: keyof Cracking,
    ): { elastic: number; supports: number; own: number; all: number } => {
      let [supports, cracked] = [0, 0];
      held.forEach((other, index) => {
        if (weights[index] < 1e-6 * total) return;
        const share = (weights[index] / total) * worstAt(other, load, node);
        supports += share;
        cracked += share / (beams.get(part.nodeOf[other])?.[name] ?? 1);
      });
      const elastic = worstAt(node, load);
      const own = (elastic - supports) / cracking[name];
      return { elastic, supports, own, all: own + cracked };
    };
    const lasting = split(factors.quasiPermanent, 'quasiPermanent');
    const ownSpan = spans.spanAt(at);
    const rides = lasting.supports > lasting.elastic / 2;
    const span = rides ? Math.max(ownSpan, spanOfSupports(field, at)) : ownSpan;
    const usage = Math.max(lasting.all / span, lasting.own / ownSpan);
    return { node, lasting, live: split({ g: 0, q: 1 }, 'characteristic').all, ownSpan, span, usage };
  });
  const { node, lasting, span, ownSpan } = present(maxBy(checked, ({ usage }) => usage));
  const liveliest = present(maxBy(checked, (peak) => peak.live / peak.span));

  const elastic: Step = {
    ...term('a_{e}', lasting.elastic, 'deflection'),
    label: text('Elastic deflection, quasi-permanent load', 'Flecha elástica, combinação quase permanente'),
    clause: '11.8.3.2',
    inputs: [term('a_{ap}', lasting.supports, 'deflection')],
    note: text('It includes that of the supports.', 'Inclui a dos apoios.'),
  };
  const ratio: Step = {
    ...term('k', cracking.quasiPermanent, 'ratio'),
    label: text('Cracked stiffness of the slab', 'Rigidez fissurada da laje'),
    formula: 'Σu·I_{eq}/I_{c}',
    note: text(
      'Each layer counts by its share u of the bending energy.',
      'Cada camada pesa por sua parcela u da energia de flexão.',
    ),
  };
  const immediate: Step = {
    ...term('a_{0}', lasting.all, 'deflection'),
    label: text('Immediate deflection', 'Flecha imediata'),
    clause: '17.3.2.1.1',
    formula: '(a_{e} − a_{ap})/k + a_{ap,0}',
    inputs: [term('a_{ap,0}', lasting.all - lasting.own, 'deflection')],
  };
  const longTerm: Step = {
    ...term('a_{∞}', (1 + creep.value) * immediate.value, 'deflection'),
    label: text('Long-term deflection', 'Flecha total'),
    clause: '17.3.2.1.2',
    formula: '(1 + α_{f})·a_{0}',
    inputs: [termOf(creep)],
  };
  const limits = deflectionLimits(span);
  const reference: Step = {
    ...term('ℓ', span, 'span'),
    label: text('Span for the limits', 'Vão para os limites'),
    ...(span > ownSpan && {
      note: text(
        'That of the beams, which give most of the deflection.',
        'O das vigas, que dão a maior parte da flecha.',
      ),
    }),
  };
  const live = term('a_{q}', liveliest.live, 'deflection');
  const entries: Chapter['entries'] = [
    elastic,
    ...cracking.steps,
    ratio,
    immediate,
    creep,
    longTerm,
    reference,
    check('deflection', text('Total deflection', 'Flecha total'), '13.3', longTerm, limits.total),
    check(
      'live-deflection',
      text('Deflection under live load', 'Flecha da carga acidental'),
      '13.3',
      live,
      deflectionLimits(liveliest.span).live,
    ),
  ];
  if (span > ownSpan) {
    const own = term('a_{∞} − a_{ap,∞}', (1 + creep.value) * lasting.own, 'deflection');
    const label = text('Deflection between the beams', 'Flecha entre as vigas');
    entries.push(check('deflection', label, '13.3', own, deflectionLimits(ownSpan).total));
  }
  if (slab.slab.lineLoads.some(({ masonry }) => masonry)) {
    const after = term(
      'a_{∞} − a_{pp}',
      longTerm.value - weightShare * deflections[node * cases],
      'deflection',
    );
    const label = text('Deflection after the masonry', 'Flecha após a alvenaria');
    entries.push(check('masonry-deflection', label, '13.3', after, limits.masonry));
  }
  const characteristic = combined(deflections, cases, 1, 0, factors.characteristic);
  return {
    deflection: {
      elastic: characteristic.reduce((most, value) => Math.max(most, value), 0),
      immediate: immediate.value,
      longTerm: longTerm.value,
      limit: limits.total.value,
    },
    chapter: { title: text('Deflection', 'Flecha'), entries },
  };
}
