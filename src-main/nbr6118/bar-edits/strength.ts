import type { Criteria } from '../../model/criteria';
import type { BarGroup } from '../../model/results';
import { text } from '../../model/text';
import { check, term, termOf, type Chapter, type Check } from '../../model/working';
import { crackWidthLimit } from '../durability';
import { flexuralSteel, limitMoment, MAXIMUM_STEEL_RATIO, type Strip } from '../flexure';
import { barArea, concreteOf, steelOf } from '../materials';
import { crackWidth } from '../service';
import { largestSlabBar } from '../slabs';

/** Per metre where the group has a spacing; otherwise of all its bars. */
export function providedArea({ type, spacing, bars, perRib }: BarGroup): number {
  return barArea(type.diameter) * (spacing ? (perRib ?? 1) / spacing : bars.length);
}

export interface Recheck {
  designed: BarGroup;
  group: BarGroup;
  criteria: Criteria;
  /** Of the slab. */
  h: number;
  /** What edits of other groups take off this one's effective depth, and off the steel that it adds to. */
  lostDepth: number;
  lostArea: number;
  /** The highest demand over limit among the checks of shear, punching and deflection, which count on the designed bars. */
  usage: number;
}

/** 18.3.2.2, for aggregate of 19 mm. */
const LEAST_GAP = 0.023;
const STEEL = text('Steel provided', 'Armadura efetiva');

function sizeCheck({ group, h }: Recheck): Check {
  return check(
    'bar-size',
    text('Bar size', 'Bitola'),
    '20.1',
    term('Ø', group.type.diameter, 'diameter'),
    term('h/8', largestSlabBar(h), 'diameter'),
  );
}

/** Bars that were not sized for a moment may only be made stronger. */
function asStrongAsDesigned(recheck: Recheck): Chapter['entries'] {
  const { designed, group, criteria } = recheck;
  const quantity = group.spacing ? 'steelPerMetre' : 'steelArea';
  const strength = ({ type }: BarGroup): number => steelOf(type.grade, criteria).fyd;
  const required = (providedArea(designed) * strength(designed)) / strength(group);
  return [
    check(
      'steel',
      STEEL,
      '20.2',
      term('A_{s}', required, quantity),
      term('A_{s,ef}', providedArea(group), quantity),
    ),
    sizeCheck(recheck),
  ];
}

/** Resistance to shear and punching, and cracked stiffness, fall no faster than As·d² does. */
function dependentCheck(weakening: number, usage: number): Check[] {
  const label = text(
    'Shear, punching and deflection, upper bound',
    'Cortante, punção e flecha, limite superior',
  );
  return weakening > 1 + 1e-9
    ? [
        check(
          'bar-dependents',
          label,
          '19.4.1',
          term('S/R', usage * weakening, 'ratio'),
          term('(S/R)_{lim}', 1, 'ratio'),
        ),
      ]
    : [];
}

/** The checks that chose a group's bars, made again for other bars. */
export function strengthChecks(recheck: Recheck): Chapter['entries'] {
  const { designed, group, criteria, lostDepth, lostArea, usage } = recheck;
  const { demand, spacing, type } = group;
  if (!demand || !spacing || group.perRib) return asStrongAsDesigned(recheck);

  const d =
    demand.d -
    (criteria.slabs.steelDepth === null ? (type.diameter - designed.type.diameter) / 2 + lostDepth : 0);
  const strip: Strip = {
    h: demand.h,
    d: Math.max(d, 1e-3),
    concrete: concreteOf(criteria),
    steel: steelOf(type.grade, criteria),
  };
  const moment = {
    ...term('M_{d}', demand.moment, 'moment'),
    label: text('Design moment', 'Momento de cálculo'),
  };
  const opening = [moment, { ...term('d', d, 'length'), label: text('Effective depth', 'Altura útil') }];
  const flexure = flexuralSteel(demand.moment, strip);
  if (!flexure)
    return [...opening, check('flexure', text('Bending', 'Flexão'), '17.2.2', moment, limitMoment(strip))];

  // The minimum comes from a moment too, so it grows as the lever arm or the steel's strength falls.
  const weaker = (demand.d * steelOf(designed.type.grade, criteria).fyd) / (strip.d * strip.steel.fyd);
  const required = term(
    'A_{s}',
    Math.max(flexure.area.value, demand.minimum * Math.max(1, weaker)),
    'steelPerMetre',
  );
  const total = term(
    'A_{s,ef}',
    providedArea(group) + Math.max(0, demand.existing - lostArea),
    'steelPerMetre',
  );
  // Extra bars share the moment with the mesh that they lie in.
  const width = crackWidth(demand.frequent, strip, type.diameter, barArea(type.diameter) / total.value);
  return [
    check('steel', STEEL, '19.3.3', required, total),
    ...opening,
    flexure.area,
    check(
      'ductility',
      text('Ductility limit', 'Limite de dutilidade'),
      '14.6.4.3',
      flexure.depthRatio,
      term('(x/d)_{lim}', demand.largestDepthRatio, 'ratio'),
    ),
    check(
      'maximum-steel',
      text('Maximum steel', 'Armadura máxima'),
      '17.3.5.2.4',
      total,
      term('4 %·h', MAXIMUM_STEEL_RATIO * demand.h, 'steelPerMetre'),
    ),
    sizeCheck({ ...recheck, h: demand.h }),
    check(
      'bar-spacing',
      text('Largest spacing', 'Espaçamento máximo'),
      '20.1',
      term('s', spacing, 'length'),
      term('s_{max}', demand.largestSpacing, 'length'),
    ),
    check(
      'bar-spacing',
      text('Clear gap', 'Espaço livre'),
      '18.3.2.2',
      term('a_{min}', Math.max(LEAST_GAP, type.diameter), 'length'),
      term('a', spacing - type.diameter, 'length'),
    ),
    ...(demand.frequent > 0
      ? [
          check(
            'crack-width',
            text('Cracking', 'Fissuração'),
            '13.4.2',
            termOf(width),
            term('w_{lim}', crackWidthLimit(criteria.durability), 'crack'),
          ),
        ]
      : []),
    ...dependentCheck(
      ((providedArea(designed) + demand.existing) / total.value) * (demand.d / strip.d) ** 2,
      usage,
    ),
  ];
}
