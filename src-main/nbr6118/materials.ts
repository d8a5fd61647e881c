import type { Criteria } from '../model/criteria';
import type { SteelGrade } from '../model/criteria/criterion';
import { text } from '../model/text';
import { MPA } from '../model/units';
import { term, type Step } from '../model/working';

export interface Concrete {
  fck: number;
  fcd: number;
  fctm: number;
  fctkSup: number;
  fctd: number;
  Ecs: number;
  /** Above C50. */
  highStrength: boolean;
  /** Depth of the rectangular stress block over that of the neutral axis, λ. */
  blockDepth: number;
  blockStress: number;
  ultimateStrain: number;
  working: Step[];
}

export const POISSON = 0.2;

const given = text('Given in the criteria.', 'Informado nos critérios.');

function meanTensileStrength({ concrete: { fck, fctm }, standard }: Criteria): Step {
  const step = {
    label: text('Mean tensile strength', 'Resistência média à tração'),
    symbol: 'f_{ct,m}',
    quantity: 'stress',
    clause: '8.2.5',
  } as const;
  if (fctm !== null) return { ...step, value: fctm * MPA, note: given };
  if (fck <= 50) return { ...step, formula: '0.3·f_{ck}^{2/3}', value: 0.3 * fck ** (2 / 3) * MPA };
  return standard.edition === '2014'
    ? { ...step, formula: '2.12·ln(1 + 0.11·f_{ck})', value: 2.12 * Math.log(1 + 0.11 * fck) * MPA }
    : {
        ...step,
        formula: '2.12·ln[1 + 0.1·(f_{ck} + 8)]',
        value: 2.12 * Math.log(1 + 0.1 * (fck + 8)) * MPA,
      };
}

function secantModulus({ fck, alphaE, Ecs }: Criteria['concrete']): Step {
  const step = {
    label: text('Secant modulus', 'Módulo secante'),
    symbol: 'E_{cs}',
    quantity: 'modulus',
    clause: '8.2.8',
  } as const;
  if (Ecs !== null) return { ...step, value: Ecs * MPA, note: given };
  const alphaI = Math.min(1, 0.8 + fck / 400);
  const inputs = [term('α_{i}', alphaI, 'ratio'), term('α_{E}', alphaE, 'ratio')];
  const [formula, initial] =
    fck <= 50
      ? ['α_{i}·α_{E}·5600·√f_{ck}', 5600 * Math.sqrt(fck)]
      : ['α_{i}·α_{E}·21500·(f_{ck}/10 + 1.25)^{1/3}', 21500 * Math.cbrt(fck / 10 + 1.25)];
  return { ...step, formula, inputs, value: alphaI * alphaE * initial * MPA };
}

export function concreteOf(criteria: Criteria): Concrete {
  const { fck, gammaC } = criteria.concrete;
  const above50 = Math.max(0, fck - 50);
  const fcd = (fck * MPA) / gammaC;
  const fctm = meanTensileStrength(criteria);
  const Ecs = secantModulus(criteria.concrete);
  const alphaC = 0.85 * (1 - above50 / 200);
  const etaC = criteria.standard.edition === '2014' ? 1 : Math.min(1, Math.cbrt(40 / fck));
  const blockStress: Step = {
    label: text('Stress of the rectangular block', 'Tensão do diagrama retangular'),
    symbol: 'σ_{cd}',
    clause: '17.2.2',
    formula: etaC < 1 ? 'α_{c}·η_{c}·f_{ck}/γ_{c}' : 'α_{c}·f_{ck}/γ_{c}',
    inputs: [
      term('α_{c}', alphaC, 'ratio'),
      ...(etaC < 1 ? [term('η_{c}', etaC, 'ratio')] : []),
      term('f_{ck}', fck * MPA, 'stress'),
      term('γ_{c}', gammaC, 'ratio'),
    ],
    value: alphaC * etaC * fcd,
    quantity: 'stress',
  };
  return {
    fck: fck * MPA,
    fcd,
    fctm: fctm.value,
    fctkSup: 1.3 * fctm.value,
    fctd: (0.7 * fctm.value) / gammaC,
    Ecs: Ecs.value,
    highStrength: fck > 50,
    blockDepth: 0.8 - above50 / 400,
    blockStress: blockStress.value,
    ultimateStrain: fck > 50 ? 0.0026 + 0.035 * ((90 - fck) / 100) ** 4 : 0.0035,
    working: [blockStress, fctm, Ecs],
  };
}

export interface Steel {
  fyd: number;
  Es: number;
  /** η1 of 9.3.2.1: 1 for plain bars, 1.4 for indented and 2.25 for ribbed. */
  bond: number;
  plain: boolean;
}

const GRADES: Record<SteelGrade, { fyk: number; bond: number }> = {
  'CA-25': { fyk: 250, bond: 1 },
  'CA-50': { fyk: 500, bond: 2.25 },
  'CA-60': { fyk: 600, bond: 1.4 },
};

export function steelOf(grade: SteelGrade, { steel }: Criteria): Steel {
  const { fyk, bond } = GRADES[grade];
  return { fyd: (fyk * MPA) / steel.gammaS, Es: steel.Es * MPA, bond, plain: grade === 'CA-25' };
}

export const barArea = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

/** 8.3.3, kg/m³ */
export const STEEL_DENSITY = 7850;
