import type { Criteria } from '../model/criteria';
import { text } from '../model/text';
import { CM, CM2 } from '../model/units';
import { term, termOf, type Step } from '../model/working';
import { minimumSteelRatio, type Strip } from './flexure';

const LEAST_THICKNESS: Record<Criteria['slabs']['use'], number> = {
  roof: 0.07,
  floor: 0.08,
  cars: 0.1,
  trucks: 0.12,
};

export function leastThickness(use: Criteria['slabs']['use'], cantilever: boolean): number {
  return Math.max(LEAST_THICKNESS[use], cantilever ? 0.1 : 0);
}

export function cantileverFactor(h: number): Step {
  return {
    label: text('Extra factor for cantilevers', 'Coeficiente adicional de balanço'),
    symbol: 'γ_{n}',
    clause: '13.2.4.1',
    formula: '1.95 − 0.05·h ≥ 1',
    inputs: [term('h', h, 'length')],
    value: Math.max(1, 1.95 - (0.05 * h) / CM),
    quantity: 'ratio',
  };
}

/** The rows of table 19.1. `main` is top steel over a support and the main steel of a one-way slab. */
export type SteelDuty = { kind: 'main' | 'two-way' | 'edge' } | { kind: 'secondary'; mainArea: number };

export function minimumSlabSteel(duty: SteelDuty, strip: Strip): Step[] {
  const ratio = minimumSteelRatio(strip);
  const full = ratio.value * strip.h;
  const step = {
    label: text('Minimum steel', 'Armadura mínima'),
    symbol: 'A_{s,min}',
    clause: '19.3.3.2',
    quantity: 'steelPerMetre',
  } as const;
  const inputs = [termOf(ratio), term('h', strip.h, 'length')];
  if (duty.kind === 'main') return [ratio, { ...step, formula: 'ρ_{min}·h', inputs, value: full }];
  if (duty.kind !== 'secondary')
    return [ratio, { ...step, formula: '0.67·ρ_{min}·h', inputs, value: 0.67 * full }];
  return [
    ratio,
    {
      ...step,
      formula: 'max(0.2·A_{s,princ}; 0.9 cm²/m; 0.5·ρ_{min}·h)',
      inputs: [term('A_{s,princ}', duty.mainArea, 'steelPerMetre'), ...inputs],
      value: Math.max(0.2 * duty.mainArea, 0.9 * CM2, 0.5 * full),
    },
  ];
}

// 20.1
export const largestSlabBar = (h: number): number => h / 8;
export const largestMainSpacing = (h: number): number => Math.min(2 * h, 0.2);
export const PAST_SUPPORT_AXIS = 0.04;

/** 19.3.3.2: the reach of top bars at an edge with no continuity, from the face of the support. */
export const edgeBarReach = (shortSpan: number): number => 0.15 * shortSpan;

/** 19.4.1: the shift of the moment diagram. */
export const slabMomentShift = (d: number): number => 1.5 * d;

/** With no axial force. `isCurtailed` says that half of the bottom steel stops short of the support. */
export function slabShearResistance(
  { d, concrete }: Pick<Strip, 'd' | 'concrete'>,
  tensionSteel: number,
  isCurtailed = false,
): Step {
  const tauRd = 0.25 * concrete.fctd;
  const k = isCurtailed ? 1 : Math.max(1, 1.6 - d);
  const rho = Math.min(0.02, tensionSteel / d);
  return {
    label: text('Resistance without links', 'Resistência sem armadura transversal'),
    symbol: 'V_{Rd1}',
    clause: '19.4.1',
    formula: 'τ_{Rd}·k·(1.2 + 40·ρ_{1})·d',
    inputs: [
      term('τ_{Rd}', tauRd, 'stress'),
      term('k', k, 'ratio'),
      term('ρ_{1}', rho, 'percent'),
      term('d', d, 'length'),
    ],
    value: tauRd * k * (1.2 + 40 * rho) * d,
    quantity: 'lineLoad',
  };
}

/** 14.7.6.1: yield lines leave a corner at 60° from a fixed edge, so that edge reaches tan 60° times as far. */
export const FIXED_EDGE_REACH = Math.sqrt(3);
