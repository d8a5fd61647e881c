import { maxBy, present, recordOf } from '../../../model/lists';
import { SIDES } from '../../../model/project';
import type { SlabDesign } from '../../../model/results';
import { text } from '../../../model/text';
import { check, isCheck, term, termOf, type Chapter, type Check, type Step } from '../../../model/working';
import { combine, type Combination } from '../../../nbr6118/combinations';
import { creepFactor, deflectionLimits } from '../../../nbr6118/service';
import { layerStiffness } from '../ribbed/rib-checks';
import { AXES, axisAcross, ENDS, spanOf } from '../slab-context';
import type { ReinforcedBorder } from './border-steel';
import { bordersAt, fallAt } from './borders';
import type { LoadedPanel } from './moments';
import { onlyRibAxis } from './panel';
import { largest } from './panel-plate';
import { isPlastic } from './plastic';
import { asSeenBy, rigidityOf } from './sections';
import { spanMoment } from './span-moments';
import type { BottomSteel } from './span-steel';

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
  bottom: BottomSteel,
  name: Combination,
): Step {
  const roots = panel.behaviour === 'cantilever' ? bordersAt(borders, panel) : [];
  const pinned =
    isPlastic(panel) &&
    panel.plate.pinned.field(combine(panel.load, panel.factors[name]), panel.factors[name]);
  const sections = [
    ...roots.map(({ moment, layer, slabs }) => {
      const { side } = present(slabs.find((each) => each.panel === panel));
      return { moment: moment[name], layer: asSeenBy(panel, axisAcross(side), layer) };
    }),
    ...AXES.flatMap((axis) => {
      const layer = bottom[axis];
      const moment = pinned ? largest(pinned[`m${axis}`]) : spanMoment(panel, borders, axis, name).bottom;
      return layer ? [{ moment, layer }] : [];
    }),
  ];
  const { moment, layer } = present(maxBy(sections, (section) => section.moment));
  return layerStiffness(moment, layer);
}

/** NB-1/78 has no creep, and cracking only in one-way ribs, which it takes as wholly cracked. */
function byOldRule(panel: LoadedPanel, bottom: BottomSteel, elastic: number): Chapter['entries'] {
  const axis = onlyRibAxis(panel);
  const layer = axis && bottom[axis];
  const cracked = layer && layerStiffness(Infinity, layer).value;
  const deflection: Step = {
    ...term('a', elastic / (cracked ?? 1), 'deflection'),
    label: text('Deflection under the whole load', 'Flecha sob a carga total'),
    clause: 'NB-1/78',
    formula: cracked ? 'a_{e}·I_{c}/I_{II}' : 'k·p·ℓ⁴/(E·h³)',
  };
  const limit = term('ℓ/300', referenceSpan(panel) / 300, 'deflection');
  return [deflection, check('deflection', text('Deflection', 'Flecha'), 'NB-1/78', deflection, limit)];
}

export interface PanelDeflection {
  values: SlabDesign['deflection'];
  chapter: Chapter;
  /** The standard's checks, where the old one has replaced them. */
  setAside: Check[];
}

export function deflectionOf(
  panel: LoadedPanel,
  borders: ReinforcedBorder[],
  bottom: BottomSteel,
): PanelDeflection {
  const { criteria, load, factors } = panel;
  const rigidity = rigidityOf(panel);
  // The plastic methods pin every edge, and may shorten the span to make up for it.
  const plate = isPlastic(panel) ? panel.plate.pinned : panel.plate;
  const shortening = isPlastic(panel) ? criteria.simplified.spanFactor ** 4 : 1;
  const uncracked = (name: Combination, balanced = true): number => {
    const hasFalls = balanced && !isPlastic(panel);
    const falls = hasFalls ? recordOf(SIDES, (side) => fallAt(borders, panel, side, name)) : {};
    return (
      (shortening * largest(plate.field(combine(load, factors[name]), factors[name], falls).w)) /
      rigidity.value
    );
  };
  const elastic: Step = {
    ...term('a_{e}', uncracked('quasiPermanent'), 'deflection'),
    label: text('Elastic deflection, quasi-permanent load', 'Flecha elástica, combinação quase permanente'),
    clause: '11.8.3.2',
    inputs: [term('g + ψ_{2}·q', combine(load, factors.quasiPermanent), 'areaLoad')],
    note: isPlastic(panel)
      ? text(
          `With every edge pinned, on rigid supports${shortening < 1 ? ', and a shortened span' : ''}.`,
          `Com todos os bordos apoiados, sobre apoios rígidos${shortening < 1 ? ' e com o vão reduzido' : ''}.`,
        )
      : text(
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
    const before = (shortening * largest(plate.unitPressure.w) * panel.selfWeight) / rigidity.value;
    const after = term('a_{∞} − a_{pp}', longTerm.value - before, 'deflection');
    const label = text('Deflection after the masonry', 'Flecha após a alvenaria');
    entries.push(check('masonry-deflection', label, '13.3', after, limits.masonry));
  }
  const values = {
    elastic: uncracked('characteristic', false),
    immediate: immediate.value,
    longTerm: longTerm.value,
    limit: limits.total.value,
  };
  const title = text('Deflection', 'Flecha');
  if (criteria.simplified.deflection === 'standard')
    return { values, chapter: { title, entries }, setAside: [] };
  const kept = [...entries.filter((entry) => !isCheck(entry)), ...byOldRule(panel, bottom, values.elastic)];
  return { values, chapter: { title, entries: kept }, setAside: entries.filter(isCheck) };
}
