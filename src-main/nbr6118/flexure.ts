import { text } from '../model/text';
import { term, type Step } from '../model/working';
import type { Concrete, Steel } from './materials';

/** A strip of solid slab, one metre wide. */
export interface Strip {
  h: number;
  d: number;
  concrete: Concrete;
  steel: Steel;
}

export interface Flexure {
  depthRatio: Step;
  area: Step;
}

/** The largest moment that a strip resists while its steel still yields. */
export function limitMoment({ d, concrete, steel }: Strip): Step {
  const x = (d * concrete.ultimateStrain) / (concrete.ultimateStrain + steel.fyd / steel.Es);
  const block = concrete.blockDepth * x;
  return {
    label: text('Moment at the end of domain 3', 'Momento no limite do domínio 3'),
    symbol: 'M_{d,lim}',
    clause: '17.2.2',
    value: concrete.blockStress * block * (d - block / 2),
    quantity: 'moment',
  };
}

/** Tension steel by the rectangular block; nothing if the moment is beyond `limitMoment`. */
export function flexuralSteel(Md: number, strip: Strip): Flexure | undefined {
  if (strip.d <= 0 || Md > limitMoment(strip).value) return undefined;
  const { d, concrete, steel } = strip;
  const { blockDepth, blockStress } = concrete;
  const ratio = (1 - Math.sqrt(1 - (2 * Md) / (blockStress * d ** 2))) / blockDepth;
  return {
    depthRatio: {
      label: text('Depth of the neutral axis', 'Profundidade da linha neutra'),
      symbol: 'x/d',
      clause: '17.2.2',
      formula: '[1 − √(1 − 2·M_{d}/(σ_{cd}·d²))]/λ',
      inputs: [term('σ_{cd}', blockStress, 'stress'), term('λ', blockDepth, 'ratio')],
      value: ratio,
      quantity: 'ratio',
    },
    area: {
      label: text('Steel for the moment', 'Armadura para o momento'),
      symbol: 'A_{s,calc}',
      clause: '17.2.2',
      formula: 'M_{d}/[f_{yd}·(d − λ·x/2)]',
      inputs: [term('f_{yd}', steel.fyd, 'stress'), term('x', ratio * d, 'length')],
      value: Md / (steel.fyd * d * (1 - (blockDepth * ratio) / 2)),
      quantity: 'steelPerMetre',
    },
  };
}

/** The largest x/d of a slab whose elastic moment is reduced to δ times its value. */
export function ductilityLimit({ highStrength }: Concrete, delta = 1): Step {
  const plain = highStrength ? 0.35 : 0.45;
  const step = {
    label: text('Ductility limit', 'Limite de dutilidade'),
    symbol: '(x/d)_{lim}',
    quantity: 'ratio',
  } as const;
  if (delta > 1 - 1e-6) return { ...step, clause: '14.6.4.3', value: plain };
  const offset = highStrength ? 0.56 : 0.44;
  return {
    ...step,
    clause: '14.7.3.2',
    formula: `(δ − ${offset})/1.25`,
    inputs: [term('δ', delta, 'ratio')],
    value: Math.min(plain, (delta - offset) / 1.25),
  };
}

/** From the minimum moment with the strip's own d/h: table 17.3 assumes 0.8, which thin slabs lack. */
export function minimumSteelRatio(strip: Strip): Step {
  const moment = (0.8 * strip.concrete.fctkSup * strip.h ** 2) / 6;
  const area = flexuralSteel(Math.min(moment, limitMoment(strip).value), strip)?.area.value ?? 0;
  return {
    label: text('Minimum steel ratio', 'Taxa mínima de armadura'),
    symbol: 'ρ_{min}',
    clause: '17.3.5.2.1',
    formula: 'A_{s}(0.8·W_{0}·f_{ctk,sup})/A_{c} ≥ 0.15 %',
    inputs: [term('M_{d,min}', moment, 'moment')],
    value: Math.max(0.0015, area / strip.h),
    quantity: 'percent',
  };
}

/** 17.3.5.2.4 */
export const MAXIMUM_STEEL_RATIO = 0.04;
