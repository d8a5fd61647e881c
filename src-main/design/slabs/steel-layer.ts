import type { Criteria } from '../../model/criteria';
import { maxBy, minBy, present } from '../../model/lists';
import type { BarDemand, BarGroup, BarType, SteelLayer } from '../../model/results';
import { meshLabel } from '../../model/steel-schedule';
import { text, type Text } from '../../model/text';
import { MM, tidy } from '../../model/units';
import { check, term, termOf, type Chapter, type Step } from '../../model/working';
import { requiredAnchorage, topBarBond, type BondedBar } from '../../nbr6118/anchorage';
import { crackWidthLimit } from '../../nbr6118/durability';
import {
  ductilityLimit,
  flexuralSteel,
  limitMoment,
  MAXIMUM_STEEL_RATIO,
  type Strip,
} from '../../nbr6118/flexure';
import { barArea, steelOf, type Concrete } from '../../nbr6118/materials';
import { crackWidth } from '../../nbr6118/service';
import { largestMainSpacing, largestSlabBar, minimumSlabSteel, type SteelDuty } from '../../nbr6118/slabs';

/** What one layer of parallel bars has to do. */
export interface LayerDemand {
  label: Text;
  face: 'bottom' | 'top';
  ultimate: Step;
  frequent: number;
  duty: SteelDuty;
  h: number;
  cover: number;
  /** The diameter of a layer between these bars and the face. */
  outerBar?: number;
  concrete: Concrete;
  criteria: Criteria;
  /** The design moment over the elastic one. */
  delta?: number;
  /** Steel already there, which these bars add to. */
  existing?: number;
  /** Replaces the standard's largest spacing of main bars. */
  widest?: number;
}

export interface LayerDesign extends SteelLayer {
  type: BarType;
  strip: Strip;
  bond: BondedBar;
  outermost: boolean;
  /** Zero when no bar fits. */
  provided: number;
  anchorage: number;
  chapter: Chapter;
  /** Absent when no bar fits. */
  chosenFor?: BarDemand;
}

export function usableBars({ steel }: Criteria): BarType[] {
  const chosen = steel.bars.filter(({ use }) => use);
  return (chosen.length > 0 ? chosen : steel.bars)
    .map(({ diameter, grade, mass }) => ({ diameter: tidy(diameter * MM), grade, mass }))
    .sort((a, b) => a.diameter - b.diameter);
}

function largestSpacing({ duty, h, widest, criteria: { slabs } }: LayerDemand): number {
  const isSecondary = duty.kind === 'secondary' || duty.kind === 'edge';
  return isSecondary
    ? slabs.maxSecondarySpacing
    : (widest ?? Math.min(slabs.maxSpacing, largestMainSpacing(h)));
}

function designWith(type: BarType, demand: LayerDemand): LayerDesign {
  const { label, ultimate, frequent, h, concrete, criteria, existing = 0 } = demand;
  const { steelDepth, spacingStep, minSpacing } = criteria.slabs;
  const clearDepth = demand.cover + (demand.outerBar ?? 0);
  const d = h - (steelDepth ?? clearDepth + type.diameter / 2);
  const strip: Strip = { h, d: Math.max(d, 1e-3), concrete, steel: steelOf(type.grade, criteria) };
  const bond: BondedBar = {
    ...strip,
    diameter: type.diameter,
    bond: demand.face === 'top' ? topBarBond(h) : 'good',
  };
  const depth: Step = {
    ...term('d', d, 'length'),
    label: text('Effective depth', 'Altura útil'),
    formula: steelDepth === null ? 'h − c − Ø/2' : 'h − d′',
    inputs: [
      term('h', h, 'length'),
      steelDepth === null ? term('c', clearDepth, 'length') : term('d′', steelDepth, 'length'),
    ],
  };
  const entries: Chapter['entries'] = [ultimate, depth];
  const base = {
    label,
    moment: ultimate.value,
    type,
    strip,
    bond,
    outermost: !demand.outerBar,
    chapter: { title: label, entries },
  };
  const withoutBars = { ...base, provided: 0, anchorage: requiredAnchorage(bond, 1).value };

  const flexure = flexuralSteel(ultimate.value, strip);
  if (!flexure) {
    entries.push(check('flexure', text('Bending', 'Flexão'), '17.2.2', ultimate, limitMoment(strip)));
    return { ...withoutBars, required: null };
  }
  const ductility = ductilityLimit(concrete, demand.delta);
  const minimum = minimumSlabSteel(demand.duty, strip);
  const required = term(
    'A_{s}',
    Math.max(flexure.area.value, present(minimum.at(-1)).value),
    'steelPerMetre',
  );
  entries.push(
    flexure.depthRatio,
    check('ductility', ductility.label, present(ductility.clause), flexure.depthRatio, ductility),
    flexure.area,
    ...minimum,
  );

  const area = barArea(type.diameter);
  const crackLimit = term('w_{lim}', crackWidthLimit(criteria.durability), 'crack');
  const widest = Math.min(largestSpacing(demand), area / Math.max(required.value - existing, 1e-9));
  const cracksAt = (spacing: number): Step =>
    crackWidth(frequent, strip, type.diameter, area / (area / spacing + existing));
  let spacing = tidy(Math.floor(widest / spacingStep + 1e-9) * spacingStep);
  while (spacing - spacingStep > minSpacing - 1e-9 && cracksAt(spacing).value > crackLimit.value) {
    spacing = tidy(spacing - spacingStep);
  }
  if (spacing < minSpacing - 1e-9) {
    const most = term('A_{s,ef}', existing + area / minSpacing, 'steelPerMetre');
    const label = text('Bars of the table that fit', 'Barras da tabela que cabem');
    entries.push({ ...check('bars', label, '20.1', required, most), passed: false });
    return { ...withoutBars, required: required.value };
  }

  const provided = area / spacing;
  const total = term('A_{s,ef}', provided + existing, 'steelPerMetre');
  const anchorage = requiredAnchorage(bond, required.value / total.value);
  const mesh = meshLabel(type.diameter, spacing);
  const governed =
    flexure.area.value < required.value
      ? text('The minimum governs.', 'Prevalece a armadura mínima.')
      : text('The moment governs.', 'Prevalece o momento.');
  const largestBar = term('h/8', largestSlabBar(h), 'diameter');
  const mostSteel = term('4 %·h', MAXIMUM_STEEL_RATIO * h, 'steelPerMetre');
  entries.push(
    { ...total, label: text(`Bars adopted: ${mesh}`, `Armadura adotada: ${mesh}`), note: governed },
    check('steel', text('Steel provided', 'Armadura efetiva'), '19.3.3', required, total),
    check('maximum-steel', text('Maximum steel', 'Armadura máxima'), '17.3.5.2.4', total, mostSteel),
    check('bar-size', text('Bar size', 'Bitola'), '20.1', term('Ø', type.diameter, 'diameter'), largestBar),
    anchorage,
  );
  if (frequent > 0) {
    const width = cracksAt(spacing);
    entries.push(
      width,
      check('crack-width', text('Cracking', 'Fissuração'), '13.4.2', termOf(width), crackLimit),
    );
  }
  const bars = { diameter: type.diameter, spacing, provided };
  const chosenFor = {
    moment: ultimate.value,
    frequent,
    minimum: present(minimum.at(-1)).value,
    existing,
    h,
    d,
    inner: !base.outermost,
    largestSpacing: largestSpacing(demand),
    largestDepthRatio: ductility.value,
  };
  return { ...base, required: required.value, bars, provided, anchorage: anchorage.value, chosenFor };
}

/** Fewer, larger bars are worth this much more steel: they take less labour. */
const LABOUR_ALLOWANCE = 1.08;

/** The lightest bars that pass every check; failing that, the attempt that comes nearest. */
export function designLayer(demand: LayerDemand): LayerDesign {
  const table = usableBars(demand.criteria);
  const fitting = table.filter(({ diameter }) => diameter <= largestSlabBar(demand.h) + 1e-9);
  const attempts = (fitting.length > 0 ? fitting : [table[0]]).map((type) => designWith(type, demand));
  const passing = attempts.filter(({ chapter }) =>
    chapter.entries.every((entry) => !('passed' in entry) || entry.passed),
  );
  if (passing.length === 0) return attempts.find(({ bars }) => bars) ?? present(attempts.at(-1));

  const massOf = ({ type, bars }: LayerDesign): number => type.mass / present(bars).spacing;
  const lightest = massOf(present(minBy(passing, massOf)));
  const nearlyAsLight = passing.filter((layer) => massOf(layer) <= LABOUR_ALLOWANCE * lightest);
  return present(maxBy(nearlyAsLight, ({ bars }) => present(bars).spacing));
}

export function layerResult({ label, moment, required, bars }: LayerDesign): SteelLayer {
  return { label, moment, required, ...(bars && { bars }) };
}

/** What every group of a layer's bars carries. */
export function groupFields({
  type,
  bars,
  chosenFor,
}: LayerDesign): Pick<BarGroup, 'type' | 'spacing' | 'demand'> {
  return { type, spacing: bars?.spacing, demand: chosenFor };
}
