import { SIDES } from '../../../model/project';
import { BEHAVIOUR_NAMES, FIXITY_NAMES, SIDE_NAMES } from '../../../model/terms';
import { compose, text } from '../../../model/text';
import { check, term, type Chapter, type Step } from '../../../model/working';
import { slabDurability } from '../../../nbr6118/durability';
import { cantileverFactor, leastThickness } from '../../../nbr6118/slabs';
import { localLoadTotal } from '../local-loads';
import { AXES, shortSpan } from '../slab-context';
import { isPureCantilever, isStrip, type LoadedPanel } from './moments';
import type { Panel } from './panel';

export const leastThicknessOf = ({ criteria, behaviour, slab }: Panel): number =>
  leastThickness(criteria.slabs.use, behaviour === 'cantilever' || slab.cantilever);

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
      { ...term('ℓ_{x}', rectangle.lx, 'span'), label: text('Span in x', 'Vão em x') },
      { ...term('ℓ_{y}', rectangle.ly, 'span'), label: text('Span in y', 'Vão em y'), note: supports },
      h,
      check('thickness', text('Least thickness', 'Espessura mínima'), '13.2.4.1', least, h),
    ],
  };
}

function loads(panel: LoadedPanel): Chapter {
  const { slab, criteria, load, selfWeight, h, extraFactor } = panel;
  const { gammaG, gammaQ } = criteria.loads;
  const local = localLoadTotal(panel);
  const entries: Step[] = [
    {
      ...term('g', load.g, 'areaLoad'),
      label: text('Permanent load', 'Carga permanente'),
      formula: 'γ·h + g_{ad}',
      inputs: [term('γ·h', selfWeight, 'areaLoad'), term('g_{ad}', slab.loads.g, 'areaLoad')],
    },
    { ...term('q', load.q, 'areaLoad'), label: text('Live load', 'Carga acidental') },
  ];
  if (local.g + local.q > 0) {
    entries.push({
      ...term('F', local.g + local.q, 'force'),
      label: text('Point, line and area loads', 'Cargas concentradas, lineares e parciais'),
      note: text('Applied to the plate where they act.', 'Aplicadas à placa onde atuam.'),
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

function moments(panel: LoadedPanel): Chapter {
  const { slab, load, rectangle } = panel;
  const { sagging, hogging } = panel.moments.characteristic;
  const local = localLoadTotal(panel);
  const [pressure, span] = [load.g + load.q, shortSpan(rectangle)];
  const origin = (value: number, imposed: number | undefined, byStatics: string | false): Partial<Step> => {
    if (imposed !== undefined) return { note: text('Imposed.', 'Imposto.') };
    if (local.g + local.q > 0)
      return { clause: '14.7.3', note: text('With the local loads.', 'Com as cargas locais.') };
    if (byStatics) return { formula: byStatics, inputs: [term('p', pressure, 'areaLoad')] };
    const coefficient = term('μ', (100 * value) / (pressure * span ** 2), 'ratio');
    const inputs = [coefficient, term('p', pressure, 'areaLoad'), term('ℓ', span, 'span')];
    return { clause: '14.7.3', formula: 'μ·p·ℓ²/100', inputs };
  };
  return {
    title: text('Characteristic moments of the slab alone', 'Momentos característicos da laje isolada'),
    entries: [
      ...AXES.map((axis) => ({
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
  return [geometry(panel), materials, loads(panel), moments(panel)];
}
