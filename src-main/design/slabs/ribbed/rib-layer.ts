import type { Criteria } from '../../../model/criteria';
import { clamp, minBy, present, range, sum } from '../../../model/lists';
import type { BarType } from '../../../model/results';
import { grossTee, type Tee } from '../../../model/ribs/rib-section';
import { diameterLabel, meshLabel } from '../../../model/steel-schedule';
import { text } from '../../../model/text';
import { MM, tidy } from '../../../model/units';
import { check, failedChecks, term, termOf, type Chapter, type Step } from '../../../model/working';
import { requiredAnchorage, topBarBond, type BondedBar } from '../../../nbr6118/anchorage';
import { crackWidthLimit } from '../../../nbr6118/durability';
import { ductilityLimit, MAXIMUM_STEEL_RATIO } from '../../../nbr6118/flexure';
import { barArea, steelOf } from '../../../nbr6118/materials';
import {
  minimumRibSteel,
  ribCrackWidth,
  ribFlexure,
  ribLimitMoment,
  type RibSection,
} from '../../../nbr6118/ribs';
import { largestSlabBar } from '../../../nbr6118/slabs';
import { usableBars, type LayerDemand, type LayerDesign } from '../steel-layer';

/** Its moment and areas are per metre, as in any layer; its working is per rib. */
export interface RibLayer extends LayerDesign {
  section: RibSection;
}

export const isRibLayer = (layer: LayerDesign): layer is RibLayer => 'section' in layer;

/** So many bars in each rib, or bars spread in the topping at `spacing`. */
export interface BarSet {
  type: BarType;
  count: number;
  spacing?: number;
}

const areaOfSet = ({ type, count }: BarSet): number => count * barArea(type.diameter);

/** The table of bar sets for ribs of this width, by area. */
export function ribTable({ web, h }: Pick<Tee, 'web' | 'h'>, criteria: Criteria): BarSet[] {
  const { ribs } = criteria;
  const [most, largest] =
    web < ribs.wideFrom - 1e-9 ? [ribs.narrowCount, ribs.narrowLargest] : [ribs.wideCount, ribs.wideLargest];
  const all = usableBars(criteria);
  const fitting = all.filter(({ diameter }) => diameter <= Math.min(largest * MM, largestSlabBar(h)) + 1e-9);
  return (fitting.length > 0 ? fitting : [all[0]])
    .flatMap((type) => range(Math.round(most)).map((index) => ({ type, count: index + 1 })))
    .sort((a, b) => areaOfSet(a) - areaOfSet(b));
}

/** Every mesh that may lie in the topping, by area. */
export function toppingTable(tee: Tee, criteria: Criteria, widest: number): BarSet[] {
  const { minSpacing, spacingStep } = criteria.slabs;
  const spacings = range(Math.floor(widest / spacingStep + 1e-9) + 1)
    .map((steps) => tidy(steps * spacingStep))
    .filter((spacing) => spacing > minSpacing - 1e-9);
  const all = usableBars(criteria);
  const fitting = all.filter(({ diameter }) => diameter <= largestSlabBar(tee.h) + 1e-9);
  return (fitting.length > 0 ? fitting : [all[0]])
    .flatMap((type) => spacings.map((spacing) => ({ type, spacing, count: tee.flange / spacing })))
    .sort((a, b) => areaOfSet(a) - areaOfSet(b));
}

/** From the cover to the centre of the bars. Those that do not fit side by side go in rows above (18.3.2.2). */
function centreOfSet({ type: { diameter }, count, spacing }: BarSet, tee: Tee, cover: number): number {
  if (spacing) return diameter / 2;
  const pitch = diameter + Math.max(0.02, diameter);
  const abreast = clamp(Math.floor((tee.soffit - 2 * cover - diameter) / pitch + 1e-9) + 1, 1, count);
  return diameter / 2 + (pitch * sum(range(count), (index) => Math.floor(index / abreast))) / count;
}

function setLabel({ type, count, spacing }: BarSet): Step['label'] {
  const bars = spacing ? meshLabel(type.diameter, spacing) : `${count} Ø${diameterLabel(type.diameter)}`;
  return spacing
    ? text(`Bars adopted: ${bars}, in the topping`, `Armadura adotada: ${bars}, na capa`)
    : text(`Bars adopted: ${bars} a rib`, `Armadura adotada: ${bars} por nervura`);
}

/** Checks one set of bars against the demand. */
export function checkRibLayer(set: BarSet, demand: LayerDemand, tee: Tee): RibLayer {
  const { label, face, ultimate, concrete, criteria, cover, existing = 0 } = demand;
  const { type, count } = set;
  const { h, flange } = tee;
  const clearDepth = cover + (demand.outerBar ?? 0);
  const inset = criteria.slabs.steelDepth ?? clearDepth + centreOfSet(set, tee, cover);
  const d = Math.max(h - inset, 1e-3);
  const steel = steelOf(type.grade, criteria);
  const section: RibSection = { tee, face, d, concrete, steel };
  const bond: BondedBar = {
    diameter: type.diameter,
    concrete,
    steel,
    bond: face === 'top' ? topBarBond(h) : 'good',
  };
  const moment: Step = {
    ...term('M_{d,n}', ultimate.value * flange, 'beamMoment'),
    label: text('Moment on one rib', 'Momento em uma nervura'),
    formula: 'M_{d}·s',
    inputs: [term('s', flange, 'length')],
  };
  const depth: Step = {
    ...term('d', d, 'length'),
    label: text('Effective depth', 'Altura útil'),
    formula: 'h − d′',
    inputs: [term('h', h, 'length'), term('d′', inset, 'length')],
  };
  const entries: Chapter['entries'] = [ultimate, moment, depth];
  const base = {
    label,
    moment: ultimate.value,
    type,
    strip: { h, d, concrete, steel },
    section,
    bond,
    outermost: !demand.outerBar,
    chapter: { title: label, entries },
    provided: 0,
    anchorage: requiredAnchorage(bond, 1).value,
  };
  const flexure = ribFlexure(moment.value, section);
  if (!flexure) {
    const bending = check('flexure', text('Bending', 'Flexão'), '17.2.2', moment, ribLimitMoment(section));
    entries.push({ ...bending, passed: false });
    return { ...base, required: null };
  }

  const ductility = ductilityLimit(concrete, demand.delta);
  const minimum = minimumRibSteel(section, demand.duty.kind === 'edge' ? 0.67 : 1);
  const required = term('A_{s}', Math.max(flexure.area.value, minimum.value), 'steelArea');
  const total = term('A_{s,ef}', areaOfSet(set) + existing * flange, 'steelArea');
  const most = term('4 %·A_{c}', MAXIMUM_STEEL_RATIO * grossTee(tee).area, 'steelArea');
  const [needs, room] = set.spacing
    ? [term('c + Ø', clearDepth + type.diameter, 'length'), term('h_{f}', tee.topping, 'length')]
    : [term('2·c + Ø', 2 * cover + type.diameter, 'length'), term('b_{w}', tee.soffit, 'length')];
  const anchorage = requiredAnchorage(bond, Math.min(1, required.value / total.value));
  entries.push(
    flexure.depthRatio,
    check('ductility', ductility.label, present(ductility.clause), flexure.depthRatio, ductility),
    flexure.area,
    minimum,
    { ...total, label: setLabel(set) },
    check('steel', text('Steel provided', 'Armadura efetiva'), '19.3.3', required, total),
    check('maximum-steel', text('Maximum steel', 'Armadura máxima'), '17.3.5.2.4', total, most),
    check('rib-room', text('Room for the bars', 'Espaço para as barras'), '7.4.7', needs, room),
    anchorage,
  );
  if (demand.frequent > 0) {
    const bars = (count * total.value) / areaOfSet(set);
    const width = ribCrackWidth(demand.frequent * flange, section, type.diameter, bars);
    const limit = term('w_{lim}', crackWidthLimit(criteria.durability), 'crack');
    entries.push(width, check('crack-width', text('Cracking', 'Fissuração'), '13.4.2', termOf(width), limit));
  }
  const provided = areaOfSet(set) / flange;
  const placed = set.spacing ? { spacing: set.spacing } : { spacing: flange, perRib: count };
  return {
    ...base,
    required: required.value / flange,
    bars: { diameter: type.diameter, provided, ...placed },
    provided,
    anchorage: anchorage.value,
  };
}

/** The lightest bars that pass: in the ribs for sagging, spread in the topping for hogging. */
export function designRibLayer(demand: LayerDemand, tee: Tee): RibLayer {
  const { criteria, duty, face } = demand;
  const widest = duty.kind === 'edge' ? criteria.slabs.maxSecondarySpacing : criteria.slabs.maxSpacing;
  const sets = face === 'bottom' ? ribTable(tee, criteria) : toppingTable(tee, criteria, widest);
  const attempts: RibLayer[] = [];
  for (const set of sets) {
    const attempt = checkRibLayer(set, demand, tee);
    if (failedChecks([attempt.chapter]).length === 0) return attempt;
    attempts.push(attempt);
  }
  // Of those that fail, the one that most nearly resists the moment.
  const shortfall = ({ required, provided }: RibLayer): number =>
    required === null ? Infinity : Math.max(0, required - provided);
  return present(minBy(attempts, shortfall));
}
