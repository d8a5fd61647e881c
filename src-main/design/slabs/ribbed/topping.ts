import { maxBy, present } from '../../../model/lists';
import { ribAxes, teeOf, type Ribs } from '../../../model/ribs/rib-section';
import { meshLabel } from '../../../model/steel-schedule';
import { text } from '../../../model/text';
import { CM2 } from '../../../model/units';
import { check, term, type Chapter, type Step } from '../../../model/working';
import { requiredAnchorage } from '../../../nbr6118/anchorage';
import { combinationFactors, combine } from '../../../nbr6118/combinations';
import { flexuralSteel, limitMoment } from '../../../nbr6118/flexure';
import { barArea, steelOf } from '../../../nbr6118/materials';
import { needsToppingCheck } from '../../../nbr6118/ribs';
import type { SizedSlab } from '../layout/slab-scan';
import type { LayerDesign } from '../steel-layer';
import { toppingTable } from './rib-layer';

/** As a strip simply supported on two ribs, with the heaviest local loads in its middle. */
function toppingMoment({ slab, criteria, h }: SizedSlab, ribs: Ribs, span: number): Step {
  const { ultimate } = combinationFactors(criteria.loads);
  const heaviest = (loads: { g: number; q: number }[]): number =>
    Math.max(0, ...loads.map((load) => combine(load, ultimate)));
  const own = criteria.concrete.unitWeight * ribs.topping + ribs.fillerWeight * Math.max(0, h - ribs.topping);
  const pressure = ultimate.g * own + combine(slab.loads, ultimate) + heaviest(slab.areaLoads);
  const [line, point] = [heaviest(slab.lineLoads), heaviest(slab.pointLoads)];
  return {
    ...term('M_{d}', (pressure * span ** 2) / 8 + (line * span) / 4 + point / 4, 'moment'),
    label: text('Design moment between ribs', 'Momento de cálculo entre nervuras'),
    clause: '13.2.4.2',
    formula: `p_{d}·ℓ_{0}²/8${line > 0 ? ' + w_{d}·ℓ_{0}/4' : ''}${point > 0 ? ' + F_{d}/4' : ''}`,
    inputs: [
      term('p_{d}', pressure, 'areaLoad'),
      term('ℓ_{0}', span, 'length'),
      ...(line > 0 ? [term('w_{d}', line, 'lineLoad')] : []),
      ...(point > 0 ? [term('F_{d}', point, 'force')] : []),
    ],
  };
}

/** The mesh at mid-depth of the topping, alike both ways. `mainArea` is the steel a metre in the ribs. */
export function designTopping(slab: SizedSlab, ribs: Ribs, mainArea: number): LayerDesign | undefined {
  const { criteria, concrete, h } = slab;
  const tees = ribAxes(ribs).map((axis) => present(teeOf(ribs, axis, h)));
  const tee = present(maxBy(tees, ({ flange }) => flange));
  const bends = needsToppingCheck(tee);
  if (!bends && tees.length === 2 && !criteria.ribs.toppingMesh) return undefined;

  const label = text('Topping mesh', 'Malha da capa');
  const moment = bends ? toppingMoment(slab, ribs, tee.flange - tee.web) : undefined;
  const distribution = tees.length === 1 ? 0.2 * mainArea : 0;
  const minimum: Step = {
    ...term('A_{s,min}', Math.max(0.9 * CM2, 0.0015 * tee.topping, distribution), 'steelPerMetre'),
    label: text('Minimum steel', 'Armadura mínima'),
    clause: '19.3.3.2',
    formula: `max(0.9 cm²/m; 0.15 %·h_{f}${distribution > 0 ? '; 0.2·A_{s,princ}' : ''})`,
    ...(!bends && {
      note: text(
        'With ribs up to 65 cm apart the topping needs no check in bending.',
        'Com nervuras a até 65 cm dispensa-se a verificação da flexão da capa.',
      ),
    }),
  };
  const widest = bends ? criteria.slabs.maxSpacing : criteria.slabs.maxSecondarySpacing;
  const attempts = toppingTable(tee, criteria, widest).map(({ type, spacing = widest }) => {
    const strip = { h: tee.topping, d: tee.topping / 2, concrete, steel: steelOf(type.grade, criteria) };
    const flexure = flexuralSteel(moment?.value ?? 0, strip);
    const required = flexure ? Math.max(flexure.area.value, minimum.value) : null;
    return { type, spacing, strip, flexure, required, provided: barArea(type.diameter) / spacing };
  });
  const { type, spacing, strip, flexure, required, provided } =
    attempts.find((each) => each.required === null || each.provided >= each.required) ??
    present(attempts.at(-1));

  const mesh = meshLabel(type.diameter, spacing);
  const total = term('A_{s,ef}', provided, 'steelPerMetre');
  const entries: Chapter['entries'] = [
    ...(moment
      ? [
          moment,
          {
            ...term('d', strip.d, 'length'),
            label: text('Effective depth', 'Altura útil'),
            formula: 'h_{f}/2',
          },
          check('topping', text('Bending', 'Flexão'), '17.2.2', moment, limitMoment(strip)),
          ...(flexure ? [flexure.area] : []),
        ]
      : []),
    minimum,
    {
      ...total,
      label: text(`Bars adopted: ${mesh} each way`, `Armadura adotada: ${mesh} nas duas direções`),
    },
    check(
      'steel',
      text('Steel provided', 'Armadura efetiva'),
      '19.3.3',
      term('A_{s}', required ?? minimum.value, 'steelPerMetre'),
      total,
    ),
  ];
  const bond = { ...strip, diameter: type.diameter, bond: 'good' } as const;
  return {
    label,
    moment: moment?.value ?? 0,
    required,
    bars: { diameter: type.diameter, spacing, provided },
    type,
    strip,
    bond,
    outermost: false,
    provided,
    anchorage: requiredAnchorage(bond, 1).value,
    chapter: { title: label, entries },
  };
}
