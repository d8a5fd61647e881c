import { error, warning, type Diagnostic } from '../../../model/diagnostic';
import { lengthOf } from '../../../model/geometry/vector';
import { maxBy, present, sum } from '../../../model/lists';
import { ribsOf } from '../../../model/ribs/rib-section';
import { BEHAVIOUR_NAMES } from '../../../model/terms';
import { text } from '../../../model/text';
import { check, failedChecks, term, type Chapter, type Step } from '../../../model/working';
import { slabDurability } from '../../../nbr6118/durability';
import { cantileverFactor, leastThickness } from '../../../nbr6118/slabs';
import type { SupportLoad } from '../../support-loads';
import type { SizedSlab } from '../layout/slab-scan';
import { localLoadTotal } from '../local-loads';
import { ribChapter } from '../ribbed/rib-checks';
import { AXES, type Axis, type SlabContext } from '../slab-context';
import type { SlabOutcome } from '../slab-method';
import { layerResult, type LayerDesign } from '../steel-layer';
import type { Cracking } from './beam-cracking';
import { deflectionCheck } from './deflection';
import { shearCheck } from './shear';
import type { DesignField } from './slab-field';
import type { SlabSpans } from './slab-spans';
import type { SlabSteel } from './steel/floor-steel';
import { continuesInto } from './steel/top-needs';

export const leastThicknessOf = ({ criteria, slab }: SlabContext, { behaviour }: SlabSpans): number =>
  leastThickness(criteria.slabs.use, behaviour === 'cantilever' || slab.cantilever);

function geometry({ slab, spans }: DesignField): Chapter {
  const h: Step = {
    ...term('h', slab.h, 'length'),
    label: text('Thickness', 'Espessura'),
    ...(slab.slab.h === undefined && { note: text('The least that passes.', 'A menor que atende.') }),
  };
  const least = term('h_{min}', leastThicknessOf(slab, spans), 'length');
  return {
    title: text('Geometry and supports', 'Geometria e apoios'),
    entries: [
      {
        ...term('A', slab.area, 'area'),
        label: text('Area', 'Área'),
        note: BEHAVIOUR_NAMES[spans.behaviour],
      },
      h,
      check('thickness', text('Least thickness', 'Espessura mínima'), '13.2.4.1', least, h),
    ],
  };
}

function loads({ slab, extraFactor, cases }: DesignField, weight: number): Chapter {
  const { g, q } = slab.slab.loads;
  const { gammaG, gammaQ } = slab.criteria.loads;
  const local = localLoadTotal(slab);
  const entries: Step[] = [
    {
      ...term('g', weight + g, 'areaLoad'),
      label: text('Permanent load, on average', 'Carga permanente média'),
      formula: 'g_{pp} + g_{ad}',
      inputs: [term('g_{pp}', weight, 'areaLoad'), term('g_{ad}', g, 'areaLoad')],
    },
    {
      ...term('q', q, 'areaLoad'),
      label: text('Live load', 'Carga acidental'),
      ...(cases > 2 && {
        clause: '14.6.6.3',
        note: text(
          'On whichever bays make each effect worst.',
          'Nos painéis que tornam cada efeito mais desfavorável.',
        ),
      }),
    },
  ];
  if (local.g + local.q > 0) {
    entries.push({
      ...term('F', local.g + local.q, 'force'),
      label: text('Point, line and area loads', 'Cargas concentradas, lineares e parciais'),
    });
  }
  if (extraFactor > 1) entries.push(cantileverFactor(slab.h));
  entries.push({
    ...term('p_{d}', extraFactor * (gammaG * (weight + g) + gammaQ * q), 'areaLoad'),
    label: text('Design load', 'Carga de cálculo'),
    clause: '11.8.2',
    formula: extraFactor > 1 ? 'γ_{n}·(γ_{g}·g + γ_{q}·q)' : 'γ_{g}·g + γ_{q}·q',
    inputs: [term('γ_{g}', gammaG, 'ratio'), term('γ_{q}', gammaQ, 'ratio')],
  });
  return { title: text('Loads', 'Cargas'), entries };
}

/** The largest characteristic moment of one sign on the bars of an axis. */
function largestMoment({ runs }: DesignField, axis: Axis, sign: number): Step {
  const { bending, stripWidths } = runs[axis];
  let critical = 0;
  for (let node = 1; node < bending.length; node++)
    if (sign * bending[node] > sign * bending[critical]) critical = node;
  return {
    ...term(sign > 0 ? `m_{${axis}}` : `X_{${axis}}`, Math.max(0, sign * bending[critical]), 'moment'),
    label:
      sign > 0
        ? text(`Sagging, ${axis} direction`, `Positivo, direção ${axis}`)
        : text(`Hogging, ${axis} direction`, `Negativo, direção ${axis}`),
    clause: '14.7.3',
    ...(stripWidths[critical] > 0 && {
      formula: '∫m·dy/b',
      inputs: [term('b', stripWidths[critical], 'span')],
    }),
  };
}

function reservationsOf(slab: SizedSlab): Diagnostic[] {
  const element = slab.id;
  const found: Diagnostic[] = [];
  const stretches = slab.edges.flatMap((edge) => edge.stretches);
  const steps = stretches.filter((each) => each.neighbour && !each.support && !continuesInto(slab, each));
  if (sum(steps, lengthOf) > 0.1) {
    const other = present(steps[0].neighbour).slab.id;
    const message = text(
      `It meets ${other} at a step with no beam. The analysis takes the two as continuous, but no bars are drawn through the step.`,
      `Encontra ${other} em um desnível sem viga. A análise as toma como contínuas, mas não há barras desenhadas através do degrau.`,
    );
    const remedy = text(
      'Put a beam along the step, or detail it.',
      'Lance uma viga no desnível, ou detalhe-o.',
    );
    found.push(warning('step-without-beam', message, { element, remedy }));
  }
  if (
    [slab.slab.moments, slab.slab.edges].some((given) =>
      Object.values(given).some((value) => value !== undefined),
    )
  ) {
    const message = text(
      'Imposed moments and edge conditions apply only to the simplified methods, and were not used.',
      'Momentos e vínculos impostos valem só para os processos simplificados, e não foram usados.',
    );
    found.push(warning('imposed-ignored', message, { element }));
  }
  return found;
}

/** Zones with the same bars have like working, which is shown once, for the worst of them. */
function distinctZones({ zones }: SlabSteel): LayerDesign[] {
  const alike = Map.groupBy(zones, ({ face, layer: { bars, chapter, strip } }) =>
    [face, strip.h, bars?.diameter, bars?.spacing, ...failedChecks([chapter]).map(({ code }) => code)].join(),
  );
  return [...alike.values()].map((same) => present(maxBy(same, ({ layer }) => layer.moment)).layer);
}

export interface OutcomeInput {
  steel: SlabSteel;
  deflections: Float64Array;
  beams: Map<number, Cracking>;
  /** The slab's whole weight. */
  weight: number;
  supportLoads: SupportLoad[];
}

export function slabOutcome(
  field: DesignField,
  { steel, deflections, beams, weight, supportLoads }: OutcomeInput,
): SlabOutcome {
  const { slab, spans, runs } = field;
  const ribs = ribsOf(slab.slab);
  const weightShare = weight / (weight + slab.slab.loads.g * slab.area + localLoadTotal(slab).g || 1);
  const { deflection, chapter } = deflectionCheck(field, { deflections, beams, weightShare });
  const shear = shearCheck(field);
  const [mx, my, mxNeg, myNeg] = [1, -1].flatMap((sign) =>
    AXES.map((axis) => largestMoment(field, axis, sign)),
  );
  const { base } = steel;
  const layers = [base.x.layer, base.y.layer, base.topping, ...distinctZones(steel)].filter(
    (layer) => layer !== undefined,
  );
  const [asx, asy] = AXES.map((axis) => {
    const { required, designs } = runs[axis].bottom;
    return designs.some((design) => design?.required === null)
      ? null
      : required.reduce((most, area) => Math.max(most, area), 0);
  });
  return {
    slab,
    h: slab.h,
    design: {
      rectangle: slab.rectangle,
      behaviour: spans.behaviour,
      mx: mx.value,
      my: my.value,
      mxNeg: mxNeg.value,
      myNeg: myNeg.value,
      asx,
      asy,
      layers: layers.map(layerResult),
      deflection,
    },
    working: [
      geometry(field),
      ...(ribs ? [ribChapter(ribs, slab.h)] : []),
      {
        title: text('Materials and durability', 'Materiais e durabilidade'),
        entries: [...slab.concrete.working, ...slabDurability(slab.criteria)],
      },
      loads(field, weight / slab.area),
      { title: text('Characteristic moments', 'Momentos característicos'), entries: [mx, my, mxNeg, myNeg] },
      ...layers.map((layer) => layer.chapter),
      ...(shear ? [shear.chapter] : []),
      chapter,
    ],
    diagnostics: [...reservationsOf(slab), ...(shear?.reservation ? [shear.reservation] : [])],
    loads: supportLoads,
  };
}

export function refusedOutcome(slab: SizedSlab, isMeshed: boolean): SlabOutcome {
  const element = slab.id;
  const refusal = isMeshed
    ? error(
        'mechanism',
        text(
          'It is loose: its supports let it fall or turn freely.',
          'Está solta: seus apoios a deixam cair ou girar livremente.',
        ),
        {
          element,
          remedy: text(
            'Give it more supports, or fix the one that it has.',
            'Dê-lhe mais apoios, ou engaste o que ela tem.',
          ),
        },
      )
    : error(
        'no-area',
        text(
          'Nothing of it is left outside openings, columns and other slabs.',
          'Nada dela resta fora de aberturas, pilares e outras lajes.',
        ),
        { element },
      );
  return { slab, h: slab.h, working: [], diagnostics: [refusal], loads: [] };
}
