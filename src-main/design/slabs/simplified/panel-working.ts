import { recordOf } from '../../../model/lists';
import { SIDES } from '../../../model/project';
import { BEHAVIOUR_NAMES, FIXITY_NAMES, SIDE_NAMES } from '../../../model/terms';
import { compose, text, type Text } from '../../../model/text';
import { check, term, type Chapter, type Step } from '../../../model/working';
import { slabDurability } from '../../../nbr6118/durability';
import { cantileverFactor, leastThickness } from '../../../nbr6118/slabs';
import { localLoadTotal } from '../local-loads';
import { ribChapter } from '../ribbed/rib-checks';
import { AXES, ENDS, shortSpan, spanOf } from '../slab-context';
import { isPureCantilever, isStrip, type LoadedPanel } from './moments';
import { onlyRibAxis, spansTo, type Panel } from './panel';

export const leastThicknessOf = ({ criteria, behaviour, slab }: Panel): number =>
  leastThickness(criteria.slabs.use, behaviour === 'cantilever' || slab.cantilever);

const imposedNote = (span: number | undefined): Partial<Step> =>
  span === undefined ? {} : { note: text('Imposed.', 'Imposto.') };

function geometry(panel: LoadedPanel): Chapter {
  const { rectangle, sides, slab, behaviour } = panel;
  const supports = compose((language) => {
    const edges = SIDES.map((side) => `${SIDE_NAMES[side][language]} ${FIXITY_NAMES[sides[side]][language]}`);
    return `${BEHAVIOUR_NAMES[behaviour][language]}: ${edges.join(', ')}.`;
  });
  const h: Step = {
    ...term('h', panel.h, 'length'),
    label: text('Thickness', 'Espessura'),
    ...(slab.h === undefined && { note: text('The least that passes.', 'A menor que atende.') }),
  };
  const least = term('h_{min}', leastThicknessOf(panel), 'length');
  return {
    title: text('Geometry and supports', 'Geometria e apoios'),
    entries: [
      {
        ...term('ℓ_{x}', rectangle.lx, 'span'),
        label: text('Span in x', 'Vão em x'),
        ...imposedNote(slab.spans?.lx),
      },
      {
        ...term('ℓ_{y}', rectangle.ly, 'span'),
        label: text('Span in y', 'Vão em y'),
        ...imposedNote(slab.spans?.ly),
      },
      {
        ...term('λ', Math.max(rectangle.lx, rectangle.ly) / shortSpan(rectangle), 'ratio'),
        label: text('Ratio of the sides', 'Relação entre os lados'),
        note: supports,
      },
      h,
      check('thickness', text('Least thickness', 'Espessura mínima'), '13.2.4.1', least, h),
    ],
  };
}

function localLoadNote(panel: LoadedPanel): Text {
  if (panel.criteria.simplified.spreadLoads)
    return text('Spread, and included in g and q.', 'Distribuídas e incluídas em g e q.');
  return onlyRibAxis(panel)
    ? text(
        'Those on the most loaded rib are applied to it alone.',
        'As da nervura mais carregada são aplicadas só a ela.',
      )
    : text('Applied to the plate where they act.', 'Aplicadas à placa onde atuam.');
}

function loads(panel: LoadedPanel): Chapter {
  const { criteria, load, selfWeight, h, extraFactor } = panel;
  const own = panel.ribLayout ? 'g_{pp}' : 'γ·h';
  const { gammaG, gammaQ } = criteria.loads;
  const local = localLoadTotal(panel);
  const entries: Step[] = [
    {
      ...term('g', load.g, 'areaLoad'),
      label: text('Permanent load', 'Carga permanente'),
      formula: `${own} + g_{ad}`,
      inputs: [term(own, selfWeight, 'areaLoad'), term('g_{ad}', load.g - selfWeight, 'areaLoad')],
    },
    { ...term('q', load.q, 'areaLoad'), label: text('Live load', 'Carga acidental') },
  ];
  if (local.g + local.q > 0) {
    entries.push({
      ...term('F', local.g + local.q, 'force'),
      label: text('Point, line and area loads', 'Cargas concentradas, lineares e parciais'),
      note: localLoadNote(panel),
    });
  }
  if (extraFactor > 1) entries.push(cantileverFactor(h));
  entries.push({
    ...term('p_{d}', extraFactor * (gammaG * load.g + gammaQ * load.q), 'areaLoad'),
    label: text('Design load', 'Carga de cálculo'),
    clause: '11.8.2',
    formula: extraFactor > 1 ? 'γ_{n}·(γ_{g}·g + γ_{q}·q)' : 'γ_{g}·g + γ_{q}·q',
    inputs: [term('γ_{g}', gammaG, 'ratio'), term('γ_{q}', gammaQ, 'ratio')],
  });
  return { title: text('Loads', 'Cargas'), entries };
}

/** The span that the coefficients of tables refer to. */
export function governingSpan(panel: Panel): number {
  const axis = onlyRibAxis(panel);
  return axis ? spanOf(panel.rectangle, axis) : shortSpan(panel.rectangle);
}

function moments(panel: LoadedPanel): Chapter {
  const { slab, load } = panel;
  const sagging = recordOf(AXES, (axis) => slab.moments[`m${axis}`] ?? panel.computed.sagging[axis]);
  const hogging = recordOf(SIDES, (side) => slab.moments[side] ?? panel.computed.hogging[side]);
  const local = localLoadTotal(panel);
  const [pressure, span] = [load.g + load.q, governingSpan(panel)];
  const origin = (value: number, imposed: number | undefined, byStatics: string | false): Partial<Step> => {
    if (imposed !== undefined) return { note: text('Imposed.', 'Imposto.') };
    if (local.g + local.q > 0 && !panel.criteria.simplified.spreadLoads)
      return { clause: '14.7.3', note: text('With the local loads.', 'Com as cargas locais.') };
    if (byStatics) return { formula: byStatics, inputs: [term('p', pressure, 'areaLoad')] };
    const coefficient = term('μ', (100 * value) / (pressure * span ** 2), 'ratio');
    const inputs = [coefficient, term('p', pressure, 'areaLoad'), term('ℓ', span, 'span')];
    return { clause: '14.7.3', formula: 'μ·p·ℓ²/100', inputs };
  };
  return {
    title: text('Characteristic moments of the slab alone', 'Momentos característicos da laje isolada'),
    entries: [
      ...AXES.filter((axis) => spansTo(panel, ENDS[axis][0])).map((axis) => ({
        ...term(`m_{${axis}}`, sagging[axis], 'moment'),
        label: text(`Sagging, ${axis} direction`, `Positivo, direção ${axis}`),
        ...origin(
          sagging[axis],
          slab.moments[`m${axis}`],
          isStrip(panel) && axis === panel.mainAxis && 'p·ℓ²/8',
        ),
      })),
      ...SIDES.filter((side) => hogging[side] > 0).map((side) => ({
        ...term('X', hogging[side], 'moment'),
        label: text(`Hogging, ${SIDE_NAMES[side].en} edge`, `Negativo, bordo ${SIDE_NAMES[side].pt}`),
        ...origin(hogging[side], slab.moments[side], isPureCantilever(panel) && 'p·ℓ²/2'),
      })),
    ],
  };
}

/** The chapters that come before the steel. */
export function openingChapters(panel: LoadedPanel): Chapter[] {
  const materials = {
    title: text('Materials and durability', 'Materiais e durabilidade'),
    entries: [...panel.concrete.working, ...slabDurability(panel.criteria)],
  };
  const ribs = panel.ribLayout ? [ribChapter(panel.ribLayout.ribs, panel.h)] : [];
  return [geometry(panel), ...ribs, materials, loads(panel), moments(panel)];
}
