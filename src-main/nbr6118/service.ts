import { sum } from '../model/lists';
import { text, type Text } from '../model/text';
import { MM } from '../model/units';
import { term, termOf, type Step, type Term } from '../model/working';
import { centroidDepth, type BentSection, type SteelRow } from './beam-flexure';
import type { Strip } from './flexure';
import { barArea, type Concrete, type Steel } from './materials';

/** Neutral axis and inertia of a strip in state II, with tension steel only. */
function crackedSection(d: number, area: number, modularRatio: number): { x: number; inertia: number } {
  const transformed = modularRatio * area;
  const x = Math.sqrt(transformed ** 2 + 2 * transformed * d) - transformed;
  return { x, inertia: x ** 3 / 3 + transformed * (d - x) ** 2 };
}

/** Neutral axis and inertia of a rectangle or a T in state II, with tension steel only. */
export function crackedTee(
  { b, compressed }: Pick<BentSection, 'b' | 'compressed'>,
  rows: readonly SteelRow[],
  modularRatio: number,
): { x: number; inertia: number } {
  const steel = modularRatio * sum(rows, ({ area }) => area);
  const d = centroidDepth(rows);
  const { width, thickness } = compressed ?? { width: b, thickness: Infinity };
  const root = (web: number, area: number, moment: number): number =>
    (Math.sqrt(area ** 2 + 2 * web * moment) - area) / web;
  let x = root(width, steel, steel * d);
  if (x > thickness)
    x = root(b, steel + (width - b) * thickness, steel * d + ((width - b) * thickness ** 2) / 2);
  const concrete = (width * x ** 3 - (width - b) * Math.max(0, x - thickness) ** 3) / 3;
  return { x, inertia: concrete + modularRatio * sum(rows, ({ area, depth }) => area * (depth - x) ** 2) };
}

/** 17.3.3.2 allows this ratio of moduli for crack widths. */
export const CRACK_MODULAR_RATIO = 15;

export function crackWidth(moment: number, strip: Strip, diameter: number, spacing: number): Step {
  const { h, d, concrete, steel } = strip;
  const area = barArea(diameter) / spacing;
  const stress = moment / (area * (d - crackedSection(d, area, CRACK_MODULAR_RATIO).x / 3));
  const reach = 7.5 * diameter;
  const envelope = Math.min(spacing, 2 * reach) * (Math.min(h - d, reach) + Math.min(d, reach));
  return crackWidthAt(
    term('M_{freq}', moment, 'moment'),
    stress,
    barArea(diameter) / envelope,
    diameter,
    concrete,
    steel,
  );
}

/** From the steel's stress in state II under `moment`, and its ratio ρr to the concrete around it. */
export function crackWidthAt(
  moment: Term,
  stress: number,
  ratio: number,
  diameter: number,
  concrete: Concrete,
  steel: Steel,
): Step {
  const factor = Math.min((3 * stress) / concrete.fctm, 4 / ratio + 45);
  return {
    label: text('Crack width, frequent load', 'Abertura de fissuras, combinação frequente'),
    symbol: 'w_{k}',
    clause: '17.3.3.2',
    formula: 'Ø/(12.5·η_{1})·σ_{s}/E_{s}·min(3·σ_{s}/f_{ct,m}; 4/ρ_{r} + 45)',
    inputs: [
      moment,
      term('σ_{s}', stress, 'stress'),
      term('η_{1}', steel.bond, 'ratio'),
      term('ρ_{r}', ratio, 'percent'),
    ],
    value: (diameter / (12.5 * steel.bond)) * (stress / steel.Es) * factor,
    quantity: 'crack',
  };
}

/** For deflections, so with the mean tensile strength; halved for plain bars (17.3.2.1.1). */
export function crackingMoment({ h, concrete, steel }: Strip): Step {
  const halved = steel.plain;
  return {
    label: text('Cracking moment', 'Momento de fissuração'),
    symbol: 'M_{r}',
    clause: '17.3.1',
    formula: `${halved ? '0.5·' : ''}1.5·f_{ct,m}·h²/6`,
    value: ((halved ? 0.5 : 1) * 1.5 * concrete.fctm * h ** 2) / 6,
    quantity: 'moment',
  };
}

/** Branson's equivalent inertia over the gross one. */
export function bransonRatio(moment: Term, cracking: Term, cracked: Term, gross: Term): Step {
  const share = moment.value > cracking.value ? (cracking.value / moment.value) ** 3 : 1;
  return {
    label: text('Equivalent inertia', 'Inércia equivalente'),
    symbol: 'I_{eq}/I_{c}',
    clause: '17.3.2.1.1',
    formula: '(M_{r}/M_{a})³ + [1 − (M_{r}/M_{a})³]·I_{II}/I_{c} ≤ 1',
    inputs: [moment, cracking, cracked, gross],
    value: Math.min(1, share + ((1 - share) * cracked.value) / gross.value),
    quantity: 'ratio',
  };
}

export const crackingNote = (moment: number, cracking: number): Text =>
  moment > cracking
    ? text('Cracked section.', 'Seção fissurada.')
    : text('Uncracked section.', 'Seção não fissurada.');

export function stiffnessRatio(moment: number, strip: Strip, area: number): Step {
  const cracking = crackingMoment(strip);
  const cracked = crackedSection(strip.d, area, strip.steel.Es / strip.concrete.Ecs).inertia;
  return {
    ...bransonRatio(
      term('M_{a}', moment, 'moment'),
      termOf(cracking),
      term('I_{II}', cracked, 'inertia'),
      term('I_{c}', strip.h ** 3 / 12, 'inertia'),
    ),
    note: crackingNote(moment, cracking.value),
  };
}

/** ξ of table 17.1, for an age in months. */
export function timeFunction(months: number): number {
  return months > 70 ? 2 : Math.min(2, 0.68 * 0.996 ** months * months ** 0.32);
}

/** With no compression steel. */
export function creepFactor(loadAge: number): Step {
  return {
    label: text('Creep factor', 'Fator de fluência'),
    symbol: 'α_{f}',
    clause: '17.3.2.1.2',
    formula: '2 − ξ(t_{0})',
    inputs: [term('t_{0}', loadAge, 'months'), term('ξ(t_{0})', timeFunction(loadAge), 'ratio')],
    value: 2 - timeFunction(loadAge),
    quantity: 'ratio',
  };
}

/** Table 13.3. For a cantilever, `span` is twice its length. */
export function deflectionLimits(span: number): Record<'total' | 'live' | 'masonry', Term> {
  return {
    total: term('ℓ/250', span / 250, 'deflection'),
    live: term('ℓ/350', span / 350, 'deflection'),
    masonry: term('min(ℓ/500; 10 mm)', Math.min(span / 500, 10 * MM), 'deflection'),
  };
}
