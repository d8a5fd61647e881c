import { clamp, sum } from '../model/lists';
import { text } from '../model/text';
import { term, type Step } from '../model/working';
import { ductilityLimit } from './flexure';
import type { Concrete, Steel } from './materials';

/** `width` includes the web's. */
export interface Flange {
  width: number;
  thickness: number;
}

/** A section as one moment sees it: the flange of its compressed face, and that of its stretched one. */
export interface BentSection {
  b: number;
  h: number;
  compressed?: Flange;
  stretched?: Flange;
}

/** Bars at one depth from the compressed face. */
export interface SteelRow {
  area: number;
  depth: number;
  steel: Steel;
}

const STEEL_STRAIN_LIMIT = 0.01;

/** The force of the rectangular block, and its moment about the compressed face. */
function block({ b, compressed }: BentSection, concrete: Concrete, x: number): [number, number] {
  const depth = concrete.blockDepth * x;
  const inFlange = Math.min(depth, compressed?.thickness ?? 0);
  const [web, wings] = [b * depth, ((compressed?.width ?? b) - b) * inFlange];
  return [
    concrete.blockStress * (web + wings),
    (concrete.blockStress * (web * depth + wings * inFlange)) / 2,
  ];
}

/** Positive in tension, on the strain planes of figure 17.1. */
function stressAt(depth: number, x: number, d: number, concrete: Concrete, { Es, fyd }: Steel): number {
  const curvature = Math.min(concrete.ultimateStrain / x, STEEL_STRAIN_LIMIT / (d - x));
  return clamp(Es * curvature * (depth - x), -fyd, fyd);
}

/** The largest x/d of a beam whose elastic moment is reduced to δ times its value. */
export const beamDuctility = (concrete: Concrete, delta = 1): Step => ({
  ...ductilityLimit(concrete, delta),
  clause: '14.6.4.3',
});

export interface Bending {
  section: BentSection;
  d: number;
  dPrime: number;
  concrete: Concrete;
  steel: Steel;
  /** The largest x/d. */
  limit: number;
}

export interface BendingSteel {
  x: number;
  tension: number;
  /** Infinite where the bars would lie outside the compressed zone. */
  compression: number;
}

/** 17.2.2: the steel for a moment, with compression bars once x/d reaches its limit. */
export function bendingSteel(
  Md: number,
  { section, d, dPrime, concrete, steel, limit }: Bending,
): BendingSteel {
  const { blockStress, blockDepth } = concrete;
  const [force, aboutFace] = block(section, concrete, limit * d);
  const excess = Md - (force * d - aboutFace);
  if (excess > 0) {
    const [x, couple] = [limit * d, excess / (d - dPrime)];
    const stress = -stressAt(dPrime, x, d, concrete, steel);
    if (stress <= 0) return { x, tension: force / steel.fyd, compression: Infinity };
    return { x, tension: (force + couple) / steel.fyd, compression: couple / stress };
  }
  const { width, thickness } = section.compressed ?? { width: section.b, thickness: Infinity };
  const depthFor = (moment: number, b: number): number =>
    d - Math.sqrt(Math.max(0, d ** 2 - (2 * moment) / (blockStress * b)));
  let depth = depthFor(Md, width);
  if (depth > thickness)
    depth = depthFor(Md - blockStress * (width - section.b) * thickness * (d - thickness / 2), section.b);
  const x = depth / blockDepth;
  return { x, tension: block(section, concrete, x)[0] / steel.fyd, compression: 0 };
}

export const centroidDepth = (rows: readonly SteelRow[]): number =>
  sum(rows, ({ area, depth }) => area * depth) / sum(rows, ({ area }) => area);

/** By strain compatibility. Tension steel that would take x/d past `limit` is not counted. */
export function resistedMoment(
  section: BentSection,
  tension: readonly SteelRow[],
  compression: readonly SteelRow[],
  concrete: Concrete,
  limit: number,
): { moment: number; x: number } {
  if (tension.length === 0) return { moment: 0, x: 0 };
  const deepest = Math.max(...tension.map(({ depth }) => depth));
  const resultant = (rows: readonly SteelRow[], x: number): [number, number] => {
    let [force, moment] = [0, 0];
    for (const { area, depth, steel } of rows) {
      const part = area * stressAt(depth, x, deepest, concrete, steel);
      force += part;
      moment += part * depth;
    }
    return [force, moment];
  };
  const thrust = (x: number): number => block(section, concrete, x)[0] - resultant(compression, x)[0];
  const surplus = (x: number): number => thrust(x) - resultant(tension, x)[0];

  const yielding = sum(tension, ({ area, steel }) => area * steel.fyd);
  const { width, thickness } = section.compressed ?? { width: section.b, thickness: Infinity };
  const area = yielding / concrete.blockStress;
  const depth = area <= width * thickness ? area / width : thickness + (area - width * thickness) / section.b;
  const highest = limit * centroidDepth(tension);
  let x = Math.min(highest, depth / concrete.blockDepth);
  if (Math.abs(surplus(x)) > 1e-9 * yielding) {
    let low = 0;
    x = highest;
    for (let step = surplus(x) > 0 ? 0 : Infinity; step < 30; step++) {
      const middle = (low + x) / 2;
      if (surplus(middle) > 0) x = middle;
      else low = middle;
    }
  }
  const [pull, pullMoment] = resultant(tension, x);
  const moment =
    (thrust(x) * pullMoment) / pull - block(section, concrete, x)[1] + resultant(compression, x)[1];
  return { moment, x };
}

/** `reach` is from the centroid to the stretched face. */
export function grossSection({
  b,
  h,
  compressed,
  stretched,
}: BentSection): Record<'area' | 'inertia' | 'reach', number> {
  const parts = [{ width: b, height: h, at: h / 2 }];
  if (compressed)
    parts.push({
      width: compressed.width - b,
      height: compressed.thickness,
      at: h - compressed.thickness / 2,
    });
  if (stretched)
    parts.push({ width: stretched.width - b, height: stretched.thickness, at: stretched.thickness / 2 });
  const area = sum(parts, ({ width, height }) => width * height);
  const reach = sum(parts, ({ width, height, at }) => width * height * at) / area;
  const inertia = sum(
    parts,
    ({ width, height, at }) => width * height * (height ** 2 / 12 + (at - reach) ** 2),
  );
  return { area, inertia, reach };
}

export function minimumMoment(section: BentSection, concrete: Concrete): number {
  const { inertia, reach } = grossSection(section);
  return (0.8 * concrete.fctkSup * inertia) / reach;
}

export function minimumBeamSteel(bending: Bending): Step {
  const moment = minimumMoment(bending.section, bending.concrete);
  return {
    label: text('Minimum steel', 'Armadura mínima'),
    symbol: 'A_{s,min}',
    clause: '17.3.5.2.1',
    formula: 'A_{s}(0.8·W_{0}·f_{ctk,sup}) ≥ 0.15 %·A_{c}',
    inputs: [term('M_{d,min}', moment, 'beamMoment')],
    value: Math.max(bendingSteel(moment, bending).tension, 0.0015 * grossSection(bending.section).area),
    quantity: 'steelArea',
  };
}

/** The working of `bendingSteel`. */
export function bendingSteps(Md: number, bending: Bending): Step[] {
  const { x, tension, compression } = bendingSteel(Md, bending);
  const { d, dPrime, section, limit } = bending;
  const steps: Step[] = [
    {
      label: text('Steel for the moment', 'Armadura para o momento'),
      symbol: 'A_{s,calc}',
      clause: '17.2.2',
      formula: compression > 0 ? '[R_{c} + ΔM/(d − d′)]/f_{yd}' : 'M_{d}/(z·f_{yd})',
      inputs: [
        term('M_{d}', Md, 'beamMoment'),
        term(section.compressed ? 'b_{f}' : 'b_{w}', section.compressed?.width ?? section.b, 'length'),
        term('d', d, 'length'),
        term('x/d', x / d, 'ratio'),
        term('(x/d)_{lim}', limit, 'ratio'),
      ],
      value: tension,
      quantity: 'steelArea',
    },
  ];
  if (compression > 0 && compression < Infinity) {
    steps.push({
      label: text('Compression steel', 'Armadura de compressão'),
      symbol: 'A′_{s}',
      clause: '17.2.2',
      formula: 'ΔM/[(d − d′)·σ′_{s}]',
      inputs: [term('d′', dPrime, 'length')],
      value: compression,
      quantity: 'steelArea',
    });
  }
  return steps;
}
