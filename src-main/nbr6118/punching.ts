import type { Criteria } from '../model/criteria';
import { clamp } from '../model/lists';
import type { PunchingLinks } from '../model/punching-results';
import { text } from '../model/text';
import { CM, MPA } from '../model/units';
import { term, termOf, type Step } from '../model/working';
import type { Concrete } from './materials';

/** The slab along a critical contour. */
export interface PunchedSlab {
  d: number;
  /** √(ρx·ρy) */
  rho: number;
  concrete: Concrete;
  edition: Criteria['standard']['edition'];
}

/** 13.2.4.1 */
export const leastFlatThickness = (hasCapital: boolean): number => (hasCapital ? 0.14 : 0.16);
/** 19.5.2.3: how much of the side `c`, normal to a free edge, the reduced perimeter keeps. */
export const reducedSide = (c: number, d: number): number => Math.min(1.5 * d, c / 2);
/** 19.5.2.6 */
export const openingReach = (d: number): number => 8 * d;
/** 20.4 */
export const largestPunchingStirrup = (h: number): number => h / 20;
/** Figures 19.8, 19.9 and 20.3, as multiples of d. */
export const LINK_LIMITS = { first: 0.5, radial: 0.75, tangential: 2 };
export const LEAST_RINGS = 3;
/** 19.5.3.5 */
export const BRACING_SHARE = 0.5;

/** Table 19.2, interpolated, and held at its end values. */
export function momentShare(sideRatio: number): number {
  const ratio = clamp(sideRatio, 0.5, 3);
  return ratio < 1 ? 0.3 + 0.3 * ratio : 0.5 + 0.1 * ratio;
}

/** Around a rectangular column flush with the free edges; `c1` is normal to the edge. */
export function criticalPerimeter(
  position: 'interior' | 'edge' | 'corner',
  c1: number,
  c2: number,
  d: number,
): Step {
  const [a1, a2] = [reducedSide(c1, d), reducedSide(c2, d)];
  const inputs = [term('C_{1}', c1, 'length'), term('C_{2}', c2, 'length'), term('d', d, 'length')];
  const reduced = { label: text('Reduced critical perimeter', 'Perímetro crítico reduzido'), symbol: 'u*' };
  const byPosition = {
    interior: {
      label: text('Critical perimeter', 'Perímetro crítico'),
      symbol: 'u',
      clause: '19.5.2.1',
      formula: '2·(C_{1} + C_{2}) + 4π·d',
      value: 2 * (c1 + c2) + 4 * Math.PI * d,
    },
    edge: {
      ...reduced,
      clause: '19.5.2.3',
      formula: '2·min(1.5·d; C_{1}/2) + C_{2} + 2π·d',
      value: 2 * a1 + c2 + 2 * Math.PI * d,
    },
    corner: {
      ...reduced,
      clause: '19.5.2.4',
      formula: 'min(1.5·d; C_{1}/2) + min(1.5·d; C_{2}/2) + π·d',
      value: a1 + a2 + Math.PI * d,
    },
  };
  return { ...byPosition[position], inputs, quantity: 'length' };
}

/** Without the 20 % that the clause allows at some interior columns. */
export function strutResistance({ fck, fcd }: Concrete): Step {
  const alphaV = 1 - fck / MPA / 250;
  return {
    label: text('Resistance to diagonal compression', 'Resistência à compressão diagonal'),
    symbol: 'τ_{Rd2}',
    clause: '19.5.3.1',
    formula: '0.27·α_{v}·f_{cd}',
    inputs: [term('α_{v}', alphaV, 'ratio'), term('f_{cd}', fcd, 'stress')],
    value: 0.27 * alphaV * fcd,
    quantity: 'stress',
  };
}

/** The 2023 edition caps both factors. */
function concreteTerm({
  d,
  rho,
  concrete: { fck },
  edition,
}: PunchedSlab): Required<Pick<Step, 'value' | 'inputs'>> {
  const [largestKe, largestRho] = edition === '2014' ? [Infinity, Infinity] : [2, 0.02];
  const ke = Math.min(1 + Math.sqrt(20 / (d / CM)), largestKe);
  const counted = Math.min(rho, largestRho);
  return {
    value: ke * Math.cbrt((100 * counted * fck) / MPA) * MPA,
    inputs: [term('k_{e}', ke, 'ratio'), term('ρ', counted, 'percent'), term('f_{ck}', fck, 'stress')],
  };
}

export function plainResistance(slab: PunchedSlab): Step {
  const { value, inputs } = concreteTerm(slab);
  return {
    label: text('Resistance without punching reinforcement', 'Resistência sem armadura de punção'),
    symbol: 'τ_{Rd1}',
    clause: '19.5.3.2',
    formula: '0.13·k_{e}·(100·ρ·f_{ck})^{1/3}',
    inputs,
    note:
      slab.edition === '2014'
        ? text('ke = 1 + √(20/d), with d in cm.', 'ke = 1 + √(20/d), com d em cm.')
        : text('ke = 1 + √(20/d) ≤ 2, with d in cm; ρ ≤ 2 %.', 'ke = 1 + √(20/d) ≤ 2, com d em cm; ρ ≤ 2 %.'),
    value: 0.13 * value,
    quantity: 'stress',
  };
}

/** It rises with the thickness as in 19.4.2, and never passes the steel's own `fyd`. */
export function linkStrength(kind: PunchingLinks['kind'], h: number, fyd: number): Step {
  const thin = (kind === 'studs' ? 300 : 250) * MPA;
  return {
    label: text('Design strength of the links', 'Resistência de cálculo da armadura de punção'),
    symbol: 'f_{ywd}',
    clause: '19.5.3.3',
    inputs: [term('h', h, 'length')],
    note: text(
      `${thin / MPA} MPa up to h = 15 cm, rising to 435 MPa at 35 cm.`,
      `${thin / MPA} MPa até h = 15 cm, crescendo até 435 MPa em 35 cm.`,
    ),
    value: Math.min(fyd, thin + (435 * MPA - thin) * clamp((h - 0.15) / 0.2, 0, 1)),
    quantity: 'stress',
  };
}

/** Vertical links. */
export interface LinkRing {
  /** Of one ring. */
  area: number;
  spacing: number;
  strength: Step;
}

/** The force that the links carry across C′. */
export const linkForce = ({ area, spacing, strength }: LinkRing, d: number): number =>
  1.5 * (d / spacing) * area * strength.value;

export function linkedResistance(slab: PunchedSlab, ring: LinkRing, u: number): Step {
  const { value, inputs } = concreteTerm(slab);
  return {
    label: text('Resistance with punching reinforcement', 'Resistência com armadura de punção'),
    symbol: 'τ_{Rd3}',
    clause: '19.5.3.3',
    formula: '0.10·k_{e}·(100·ρ·f_{ck})^{1/3} + 1.5·(d/s_{r})·A_{sw}·f_{ywd}/(u·d)',
    inputs: [
      ...inputs,
      term('s_{r}', ring.spacing, 'length'),
      term('A_{sw}', ring.area, 'steelArea'),
      termOf(ring.strength),
    ],
    value: 0.1 * value + linkForce(ring, slab.d) / (u * slab.d),
    quantity: 'stress',
  };
}

/** `force` is characteristic; the clause lets it be factored by 1.2. */
export function integritySteel(force: number, fyd: number): Step {
  return {
    label: text('Bottom steel through the faces, summed', 'Armadura inferior que cruza as faces, somada'),
    symbol: 'A_{s,ccp}',
    clause: '19.5.4',
    formula: '1.5·1.2·F_{k}/f_{yd}',
    inputs: [term('F_{k}', force, 'force'), term('f_{yd}', fyd, 'stress')],
    value: (1.5 * 1.2 * force) / fyd,
    quantity: 'steelArea',
  };
}
