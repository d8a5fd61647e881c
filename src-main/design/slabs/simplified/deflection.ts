import { maxBy, present, recordOf } from '../../../model/lists';
import { SIDES } from '../../../model/project';
import type { SlabDesign } from '../../../model/results';
import { text } from '../../../model/text';
import { check, term, termOf, type Chapter, type Step } from '../../../model/working';
import { combine, type Combination } from '../../../nbr6118/combinations';
import { POISSON } from '../../../nbr6118/materials';
import { creepFactor, deflectionLimits, stiffnessRatio } from '../../../nbr6118/service';
import { AXES, ENDS, spanOf, type Axis } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { ReinforcedBorder } from './border-steel';
import { bordersAt, fallAt } from './borders';
import type { LoadedPanel } from './moments';
import { largest } from './panel-plate';
import { spanIncrease } from './span-steel';

/** The shorter span between supports, a span with one support counting twice (table 13.3). */
function referenceSpan({ rectangle, sides }: LoadedPanel): number {
  const spans = AXES.map((axis) => {
    const supports = ENDS[axis].filter((side) => sides[side] !== 'free').length;
    return (spanOf(rectangle, axis) * 2) / supports;
  });
  return Math.min(...spans);
}

/** Branson's inertia at the critical section: the root of a cantilever, else the span with the larger moment. */
function stiffness(
  panel: LoadedPanel,
  borders: ReinforcedBorder[],
  bottom: Record<Axis, LayerDesign>,
  name: Combination,
): Step {
  const roots = panel.behaviour === 'cantilever' ? bordersAt(borders, panel) : [];
  const sections = [
    ...roots.map(({ moment, layer }) => ({ moment: moment[name], layer })),
    ...AXES.map((axis) => ({
      moment: panel.moments[name].bottom[axis] + spanIncrease(panel, borders, axis, name),
      layer: bottom[axis],
    })),
  ];
  const { moment, layer } = present(maxBy(sections, (section) => section.moment));
  return stiffnessRatio(moment, layer.strip, layer.provided || (layer.required ?? 0) || 0.001 * panel.h);
}

export function deflectionOf(
  panel: LoadedPanel,
  borders: ReinforcedBorder[],
  bottom: Record<Axis, LayerDesign>,
): { deflection: SlabDesign['deflection']; chapter: Chapter } {
  const { h, concrete, criteria, plate, load, factors } = panel;
  const rigidity: Step = {
    ...term('D', (concrete.Ecs * h ** 3) / (12 * (1 - POISSON ** 2)), 'rigidity'),
    label: text('Flexural rigidity', 'Rigidez à flexão'),
    formula: 'E_{cs}·h³/[12·(1 − ν²)]',
    inputs: [term('E_{cs}', concrete.Ecs, 'modulus'), term('ν', POISSON, 'ratio')],
  };
  const uncracked = (name: Combination, balanced = true): number => {
    const falls = balanced ? recordOf(SIDES, (side) => fallAt(borders, panel, side, name)) : {};
    return largest(plate.field(combine(load, factors[name]), factors[name], falls).w) / rigidity.value;
  };
  const elastic: Step = {
    ...term('a_{e}', uncracked('quasiPermanent'), 'deflection'),
    label: text('Elastic deflection, quasi-permanent load', 'Flecha elástica, combinação quase permanente'),
    clause: '11.8.3.2',
    inputs: [term('g + ψ_{2}·q', combine(load, factors.quasiPermanent), 'areaLoad')],
    note: text(
      'On rigid supports: the beams’ own deflection is not added.',
      'Sobre apoios rígidos: a flecha das vigas não é somada.',
    ),
  };
  const ratio = stiffness(panel, borders, bottom, 'quasiPermanent');
  const immediate: Step = {
    ...term('a_{0}', elastic.value / ratio.value, 'deflection'),
    label: text('Immediate deflection', 'Flecha imediata'),
    clause: '17.3.2.1.1',
    formula: 'a_{e}·I_{c}/I_{eq}',
  };
  const creep = creepFactor(criteria.analysis.loadAge);
  const byStandard = (1 + creep.value) * immediate.value;
  const isFlexible = criteria.analysis.method === 'flexible-beams';
  const longTerm: Step = {
    ...term(
      'a_{∞}',
      Math.max(byStandard, isFlexible ? (1 + criteria.analysis.creep) * elastic.value : 0),
      'deflection',
    ),
    label: text('Long-term deflection', 'Flecha total'),
    clause: '17.3.2.1.2',
    formula: isFlexible ? 'max[(1 + α_{f})·a_{0}; (1 + φ)·a_{e}]' : '(1 + α_{f})·a_{0}',
    inputs: isFlexible ? [termOf(creep), term('φ', criteria.analysis.creep, 'ratio')] : [termOf(creep)],
  };
  const limits = deflectionLimits(referenceSpan(panel));
  const loaded = stiffness(panel, borders, bottom, 'characteristic').value;
  const live = term('a_{q}', (uncracked('characteristic') - uncracked('permanent')) / loaded, 'deflection');
  const entries: Chapter['entries'] = [
    rigidity,
    elastic,
    ratio,
    immediate,
    creep,
    longTerm,
    check('deflection', text('Total deflection', 'Flecha total'), '13.3', longTerm, limits.total),
    check(
      'live-deflection',
      text('Deflection under live load', 'Flecha da carga acidental'),
      '13.3',
      live,
      limits.live,
    ),
  ];
  if (panel.slab.lineLoads.some(({ masonry }) => masonry)) {
    const before = (largest(plate.unitPressure.w) * panel.selfWeight) / rigidity.value;
    const after = term('a_{∞} − a_{pp}', longTerm.value - before, 'deflection');
    const label = text('Deflection after the masonry', 'Flecha após a alvenaria');
    entries.push(check('masonry-deflection', label, '13.3', after, limits.masonry));
  }
  return {
    deflection: {
      elastic: uncracked('characteristic', false),
      immediate: immediate.value,
      longTerm: longTerm.value,
      limit: limits.total.value,
    },
    chapter: { title: text('Deflection', 'Flecha'), entries },
  };
}
