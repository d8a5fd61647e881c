import { type Section, SectionResponse, SectionStrain } from '../sections/section';
import { balanceAxial } from '../sections/section-point';
import {
  type BarBehaviour,
  type BasicResponse,
  type Rigidities,
  setElasticMatrix,
  shearRatio,
  type Station,
} from './bar-behaviour';

const [ROTATIONS, CURVATURES, AXIAL_STRAINS, SHEAR, LOSS, SECTIONS] = [0, 2, 4, 6, 7, 8];

const strain = new SectionStrain();
const response = new SectionResponse();

/**
 * The bar of Botta (1998) and Neves (2000): a section at each end, under no axial force, and one secant rigidity.
 * Its strains add up from trial to trial, each with the rigidity of the one before, so it takes secant iterations.
 */
export class EndSectionBar implements BarBehaviour {
  readonly stateSize: number;
  private readonly section: Section;
  private readonly intact: Rigidities;

  constructor(section: Section, intact: Rigidities) {
    this.section = section;
    this.intact = intact;
    this.stateSize = SECTIONS + 2 * section.stateSize;
  }

  respond(
    v: Float64Array,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
    out: BasicResponse,
  ): void {
    const { section, intact } = this;
    const g = shearRatio(intact) * (1 - trial[at + LOSS]);
    const [first, second] = [v[1] - trial[at + ROTATIONS], v[2] - trial[at + ROTATIONS + 1]];
    const scale = 2 / ((1 + 2 * g) * intact.length);
    trial[at + CURVATURES] -= scale * ((2 + g) * first + (1 - g) * second);
    trial[at + CURVATURES + 1] += scale * ((1 - g) * first + (2 + g) * second);
    trial[at + SHEAR] -= (g * (first + second)) / (1 + 2 * g);

    let EI = 0;
    for (let end = 0; end < 2; end++) {
      this.readStrain(trial, at, end, strain);
      balanceAxial(section, strain, 0, committed, trial, at + SECTIONS + end * section.stateSize, response);
      trial[at + AXIAL_STRAINS + end] = strain.axial;
      trial[at + ROTATIONS + end] = v[1 + end];
      out.forces[1 + end] = end === 0 ? -response.M : response.M;
      const secant = response.secantBending - response.secantCoupling ** 2 / response.secantAxial;
      const chord = response.M / strain.curvature;
      EI += (Math.abs(strain.curvature) > 1e-9 && chord > 0 ? Math.min(chord, intact.EI) : secant) / 2;
    }
    trial[at + LOSS] = 1 - EI / intact.EI;
    setElasticMatrix({ ...intact, EI }, out.secant);
    out.tangent.set(out.secant);
    out.forces[0] = out.secant[0] * v[0];
  }

  stations(_v: Float64Array, state: Float64Array, at: number): Station[] {
    return [0, 1].map((end) => ({
      at: end,
      weight: 0.5,
      strain: this.readStrain(state, at, end, new SectionStrain()),
      state: at + SECTIONS + end * this.section.stateSize,
    }));
  }

  private readStrain(state: Float64Array, at: number, end: number, into: SectionStrain): SectionStrain {
    const shear = Number.isFinite(this.intact.GA) ? state[at + SHEAR] : NaN;
    return into.set(state[at + AXIAL_STRAINS + end], state[at + CURVATURES + end], shear);
  }
}
