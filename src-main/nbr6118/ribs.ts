import { grossTee, type Tee } from '../model/ribs/rib-section';
import { text } from '../model/text';
import { check, term, type Check, type Step, type Term } from '../model/working';
import { flexuralSteel, limitMoment, type Flexure } from './flexure';
import { barArea, type Concrete, type Steel } from './materials';
import { bransonRatio, CRACK_MODULAR_RATIO, crackedTee, crackingNote, crackWidthAt } from './service';

/** One rib in bending. Moments and areas here are those of a rib, not of a metre. */
export interface RibSection {
  tee: Tee;
  /** The stretched face. */
  face: 'bottom' | 'top';
  d: number;
  concrete: Concrete;
  steel: Steel;
}

/** The compressed side as a web with wings; a hogging rib has no wings, and counts its least width. */
function compressedSide({ tee, face }: RibSection): { web: number; wings: number; depth: number } {
  return face === 'bottom'
    ? { web: tee.web, wings: tee.flange - tee.web, depth: tee.topping }
    : { web: tee.soffit, wings: 0, depth: 0 };
}

/** The largest moment that the rib resists while its steel still yields. */
export function ribLimitMoment(section: RibSection): Step {
  const { d, concrete, steel, tee } = section;
  const { web, wings, depth } = compressedSide(section);
  const solid = limitMoment({ ...section, h: tee.h });
  const x = (d * concrete.ultimateStrain) / (concrete.ultimateStrain + steel.fyd / steel.Es);
  const inWings = Math.min(depth, concrete.blockDepth * x);
  const value = web * solid.value + concrete.blockStress * wings * inWings * (d - inWings / 2);
  return { ...solid, value, quantity: 'beamMoment' };
}

/** Tension steel by the rectangular block, which may pass below the topping; nothing beyond the limit moment. */
export function ribFlexure(Md: number, section: RibSection): Flexure | undefined {
  const { d, concrete, steel, tee } = section;
  const { web, wings, depth } = compressedSide(section);
  const wingForce = concrete.blockStress * wings * depth;
  const isInFlange = Md <= concrete.blockStress * (web + wings) * depth * (d - depth / 2) || depth > d;
  const [width, force] = isInFlange ? [web + wings, 0] : [web, wingForce];
  const flexure = flexuralSteel((Md - force * (d - depth / 2)) / width, { ...section, h: tee.h });
  if (!flexure) return undefined;
  const { depthRatio, area } = flexure;
  const wingsTerm = force > 0 ? [term('R_{f}', force, 'force')] : [];
  const moment = force > 0 ? '[M_{d} − R_{f}·(d − h_{f}/2)]' : 'M_{d}';
  return {
    depthRatio: {
      ...depthRatio,
      formula: `[1 − √(1 − 2·${moment}/(σ_{cd}·b·d²))]/λ`,
      inputs: [term('b', width, 'length'), ...wingsTerm, ...(depthRatio.inputs ?? [])],
    },
    area: {
      ...area,
      formula: `${force > 0 ? 'R_{f}/f_{yd} + ' : ''}${moment}/[f_{yd}·(d − λ·x/2)]`,
      value: area.value * width + force / steel.fyd,
      quantity: 'steelArea',
    },
  };
}

function sectionModulus({ tee, face }: RibSection): number {
  const { inertia, centroid } = grossTee(tee);
  return inertia / (face === 'top' ? centroid : tee.h - centroid);
}

/** On the whole T section. `share` is 0.67 at an edge with no continuity (table 19.1). */
export function minimumRibSteel(section: RibSection, share = 1): Step {
  const moment = 0.8 * sectionModulus(section) * section.concrete.fctkSup;
  const resisted = Math.min(moment, 0.999 * ribLimitMoment(section).value);
  const { area } = grossTee(section.tee);
  return {
    label: text('Minimum steel', 'Armadura mínima'),
    symbol: 'A_{s,min}',
    clause: '17.3.5.2.1',
    formula: `${share < 1 ? `${share}·` : ''}max[A_{s}(0.8·W_{0}·f_{ctk,sup}); 0.15 %·A_{c}]`,
    inputs: [term('M_{d,min}', moment, 'beamMoment'), term('A_{c}', area, 'sectionArea')],
    value: share * Math.max(0.0015 * area, ribFlexure(resisted, section)?.area.value ?? 0),
    quantity: 'steelArea',
  };
}

/** Neutral axis and inertia in state II, with tension steel only. */
export function crackedRib(
  section: RibSection,
  area: number,
  modularRatio: number,
): { x: number; inertia: number } {
  const { web, wings, depth } = compressedSide(section);
  const compressed = wings > 0 ? { width: web + wings, thickness: depth } : undefined;
  return crackedTee({ b: web, compressed }, [{ area, depth: section.d, steel: section.steel }], modularRatio);
}

/** Branson's equivalent inertia over the gross one, for the moment on one rib. */
export function ribStiffnessRatio(moment: number, section: RibSection, area: number): Step {
  const { concrete, steel, tee, face } = section;
  // 17.3.1: α is 1.2 for a T and 1.3 for an inverted one; plain bars halve the moment (17.3.2.1.1).
  const alpha = (face === 'bottom' ? 1.2 : 1.3) * (steel.plain ? 0.5 : 1);
  const cracking = alpha * concrete.fctm * sectionModulus(section);
  const gross = grossTee(tee).inertia;
  const cracked = crackedRib(section, area, steel.Es / concrete.Ecs).inertia;
  return {
    ...bransonRatio(
      term('M_{a}', moment, 'beamMoment'),
      term('M_{r}', cracking, 'beamMoment'),
      term('I_{II}', cracked, 'beamInertia'),
      term('I_{c}', gross, 'beamInertia'),
    ),
    label: text('Equivalent inertia of a rib', 'Inércia equivalente da nervura'),
    note: crackingNote(moment, cracking),
  };
}

/** `count` bars a rib; top bars are spread over the topping, so it need not be whole. */
export function ribCrackWidth(moment: number, section: RibSection, diameter: number, count: number): Step {
  const { tee, d, face, concrete, steel } = section;
  const { x, inertia } = crackedRib(section, count * barArea(diameter), CRACK_MODULAR_RATIO);
  const stress = (CRACK_MODULAR_RATIO * moment * (d - x)) / inertia;
  const reach = 7.5 * diameter;
  const width = Math.min((face === 'top' ? tee.flange : tee.web) / count, 2 * reach);
  const ratio = barArea(diameter) / (width * (Math.min(tee.h - d, reach) + Math.min(d, reach)));
  return crackWidthAt(term('M_{freq}', moment, 'beamMoment'), stress, ratio, diameter, concrete, steel);
}

// 13.2.4.2
export const needsToppingCheck = ({ flange }: Tee): boolean => flange > 0.65 + 1e-9;
export const shearsAsSlab = (tee: Tee): boolean =>
  !needsToppingCheck(tee) || (tee.flange <= 0.9 + 1e-9 && tee.web > 0.12 + 1e-9);

/** The limits of 13.2.4.2, for a topping with no pipes in it. */
export function ribLimits({ topping, flange, web, soffit }: Tee): Check[] {
  const clause = '13.2.4.2';
  const leastTopping = term('max(ℓ_{0}/15; 4 cm)', Math.max((flange - web) / 15, 0.04), 'length');
  const length = (symbol: string, value: number): Term => term(symbol, value, 'length');
  return [
    check('topping', text('Topping', 'Espessura da capa'), clause, leastTopping, length('h_{f}', topping)),
    check(
      'rib-width',
      text('Width of the ribs', 'Largura das nervuras'),
      clause,
      length('b_{w,min}', 0.05),
      length('b_{w}', soffit),
    ),
    check(
      'rib-spacing',
      text('Spacing of the ribs', 'Espaçamento das nervuras'),
      clause,
      length('s', flange),
      length('s_{max}', 1.1),
    ),
  ];
}
