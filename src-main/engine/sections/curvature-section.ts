import { sum } from '../../model/lists';
import { rootFrom } from '../linalg/roots';
import type { Ageing, BentSection } from './cracked-stages';
import { type CurvatureModel, MeanCurvature } from './mean-curvature';
import type { Section, SectionResponse, SectionStrain } from './section';

export interface CurvatureOptions {
  model: CurvatureModel;
  /** As under a sagging moment. */
  sagging: BentSection;
  E: number;
  /** With any factor on the cracking moment. */
  fct: number;
  /** β1 */
  bond: number;
  unloading: 'secant' | 'uncracked';
  /** How many loadings the history must hold. */
  stages: number;
}

/** The present of a long-term analysis, as a section feels it. */
export interface SectionAge {
  /** One for each loading so far; `modulus` is a share of that at 28 days. */
  loadings: readonly { modulus: number; phi: number; chi: number }[];
  shrinkage: number;
  /** The tensile strength at the last loading, as a share of that at 28 days. */
  strength: number;
  sustained: boolean;
}

const AT_LOADING: SectionAge = {
  loadings: [{ modulus: 1, phi: 0, chi: 1 }],
  shrinkage: 0,
  strength: 1,
  sustained: false,
};

interface Face {
  loadings: MeanCurvature[];
  /** The first loading again, with shrinkage. */
  shrunk?: MeanCurvature;
  crackingMoment: number;
}

const turnedOver = ({ strips, bars, h }: BentSection): BentSection => ({
  h,
  strips: strips.map(({ b, from, to }) => ({ b, from: h - to, to: h - from })),
  bars: bars.map((bar) => ({ ...bar, depth: h - bar.depth })),
});

/**
 * Bending by a mean curvature, with each loading creeping from its own age; the axial force stays elastic and
 * takes no part. State: the largest M/Mr in sagging and in hogging, then the moment at the end of each loading.
 */
export class CurvatureSection implements Section {
  readonly stateSize: number;
  readonly options: CurvatureOptions;
  private readonly axialRigidity: number;
  private faces: Face[] = [];
  private duration = 1;

  constructor(options: CurvatureOptions) {
    const { strips, bars } = options.sagging;
    this.options = options;
    this.stateSize = 2 + options.stages;
    this.axialRigidity =
      options.E * sum(strips, ({ b, from, to }) => b * (to - from)) +
      sum(bars, ({ area, E }) => area * (E - options.E));
    this.setAge(AT_LOADING);
  }

  setAge({ loadings, shrinkage, strength, sustained }: SectionAge): void {
    const { model, sagging, E, fct } = this.options;
    const ageings = loadings.map(({ modulus, phi, chi }): Ageing => ({
      E: modulus * E,
      phi,
      chi,
      shrinkage: 0,
    }));
    this.duration = sustained ? 0.5 : 1;
    this.faces = [sagging, turnedOver(sagging)].map((section) => {
      const curves = ageings.map((ageing) => new MeanCurvature(section, ageing, model));
      return {
        loadings: curves,
        shrunk: shrinkage === 0 ? undefined : new MeanCurvature(section, { ...ageings[0], shrinkage }, model),
        crackingMoment: curves[curves.length - 1].crackingMoment(fct * strength),
      };
    });
  }

  respond(
    { axial, curvature }: SectionStrain,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
    out: SectionResponse,
  ): void {
    const [{ loadings, crackingMoment }] = this.faces;
    const last = loadings.length - 1;
    const excess = (M: number): number => this.curvatureAt(M, committed, at) - curvature;
    const start = committed[at + 2 + last];
    const step = Math.abs(excess(start)) / loadings[last].uncracked.flexibility;
    const M = step > 1e-13 * crackingMoment ? rootFrom(excess, start, step, 1e-12) : start;
    const side = M >= 0 ? 0 : 1;
    const face = this.faces[side];
    trial.set(committed.subarray(at, at + this.stateSize), at);
    trial[at + side] = Math.max(committed[at + side], Math.abs(M) / face.crackingMoment);
    trial.fill(M, at + 2 + last, at + this.stateSize);

    const nudge = (M >= start ? 1e-6 : -1e-6) * Math.max(Math.abs(M), 1e-3 * crackingMoment);
    const largest = Math.max(trial[at + side], 1e-3) * face.crackingMoment;
    out.M = M;
    out.bending = nudge / (excess(M + nudge) - excess(M));
    out.secantBending = largest / this.meanOf(face.loadings[last], largest, face);
    out.N = this.axialRigidity * axial;
    out.axial = out.secantAxial = this.axialRigidity;
    out.coupling = out.couplingBack = out.secantCoupling = out.axialByShear = out.bendingByShear = 0;
  }

  /** Under a committed moment. `zeta` is the share of the length that acts as cracked. */
  describe(
    M: number,
    state: Float64Array,
    at: number,
  ): { zeta: number; steelStress: number; steelStrain: number } {
    const side = M >= 0 ? 0 : 1;
    const ratio = state[at + side];
    const curve = this.faces[side].loadings[0];
    if (ratio <= 1) return { zeta: 0, steelStress: 0, steelStrain: 0 };
    const zeta = 1 - (this.options.bond * this.duration) / ratio ** 2;
    return { zeta, steelStress: curve.steelStress(Math.abs(M)), steelStrain: curve.steelStrain(Math.abs(M)) };
  }

  /** Every loading acts through the secant at the largest moment reached, so cracking is remembered. */
  curvatureAt(M: number, state: Float64Array, at: number): number {
    const [side, sign] = M >= 0 ? [0, 1] : [1, -1];
    const face = this.faces[side];
    const { loadings, shrunk, crackingMoment } = face;
    const largest = Math.max(sign * M, Math.max(state[at + side], 1e-3) * crackingMoment);
    const reached = this.options.unloading === 'secant' ? M : sign * largest;
    let [curvature, before] = [0, 0];
    for (let i = 0; i < loadings.length; i++) {
      const mean = this.meanOf(loadings[i], largest, face);
      const moment = i === loadings.length - 1 ? reached : state[at + 2 + i];
      curvature += ((moment - before) * mean) / largest;
      if (i === 0 && shrunk) curvature += sign * (this.meanOf(shrunk, largest, face) - mean);
      before = moment;
    }
    return curvature + (M - reached) * loadings[loadings.length - 1].uncracked.flexibility;
  }

  private meanOf(curve: MeanCurvature, M: number, { crackingMoment }: Face): number {
    return curve.at(M, crackingMoment, this.options.bond, this.duration);
  }
}
