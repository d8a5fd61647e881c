import { text } from '../model/text';
import { term, termOf, type Step } from '../model/working';
import type { Concrete, Steel } from './materials';

export interface BondedBar {
  diameter: number;
  concrete: Concrete;
  steel: Steel;
  bond: 'good' | 'poor';
}

/** 9.3.1: top bars bond well only within 30 cm of the soffit. */
export const topBarBond = (h: number): BondedBar['bond'] => (h <= 0.3 ? 'good' : 'poor');

/** 9.3.1, for a level bar at some height over the soffit of a member. */
export function bondAt(height: number, h: number): BondedBar['bond'] {
  return (h < 0.6 ? height <= 0.3 : h - height >= 0.3) ? 'good' : 'poor';
}

/** α of 9.4.2.5 for a hooked bar. */
export const HOOK_FACTOR = 0.7;

/** Table 9.1: the inner radius of a hook. */
export function hookRadius(diameter: number, { plain, bond }: Steel): number {
  const [thin, thick] = plain ? [4, 5] : bond < 2 ? [6, 6] : [5, 8];
  return ((diameter < 0.02 ? thin : thick) * diameter) / 2;
}

/** 9.4.2.3: the outer length of a square hook, with its tail of 8Ø. */
export const hookLeg = (diameter: number, steel: Steel): number => hookRadius(diameter, steel) + 9 * diameter;

function bondStrength({ diameter, concrete, steel, bond }: BondedBar): number {
  const sizeFactor = Math.min(1, (0.132 - diameter) / 0.1);
  return steel.bond * (bond === 'good' ? 1 : 0.7) * sizeFactor * concrete.fctd;
}

export function basicAnchorage(bar: BondedBar): Step {
  const { diameter, steel } = bar;
  const fbd = bondStrength(bar);
  return {
    label: text('Basic anchorage length', 'Comprimento de ancoragem básico'),
    symbol: 'ℓ_{b}',
    clause: '9.4.2.4',
    formula: 'Ø·f_{yd}/(4·f_{bd}) ≥ 25·Ø',
    inputs: [term('Ø', diameter, 'diameter'), term('f_{bd}', fbd, 'stress')],
    value: Math.max((diameter * steel.fyd) / (4 * fbd), 25 * diameter),
    quantity: 'length',
  };
}

/** Of a straight bar; `usage` is the steel required over the steel provided. */
export function requiredAnchorage(bar: BondedBar, usage: number): Step {
  const basic = basicAnchorage(bar);
  return {
    label: text('Required anchorage length', 'Comprimento de ancoragem necessário'),
    symbol: 'ℓ_{b,nec}',
    clause: '9.4.2.5',
    formula: 'ℓ_{b}·A_{s}/A_{s,ef} ≥ max(0.3·ℓ_{b}; 10·Ø; 10 cm)',
    inputs: [termOf(basic), term('A_{s}/A_{s,ef}', usage, 'ratio')],
    value: Math.max(basic.value * usage, 0.3 * basic.value, 10 * bar.diameter, 0.1),
    quantity: 'length',
  };
}

/** 9.5.2.2, with every bar lapped at one section and fully stressed. */
export function lapLength(bar: BondedBar): number {
  return Math.max(2 * basicAnchorage(bar).value, 15 * bar.diameter, 0.2);
}
