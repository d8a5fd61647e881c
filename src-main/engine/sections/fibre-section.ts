import { sum } from '../../model/lists';
import { LawResponse, type UniaxialLaw } from '../materials/law';
import type { Section, SectionResponse, SectionStrain } from './section';

export interface Fibre {
  /** Upwards from the axis of the bar. */
  y: number;
  area: number;
}

/** The fibres that share a law. */
export interface FibreGroup {
  law: UniaxialLaw;
  fibres: readonly Fibre[];
}

interface PackedGroup {
  law: UniaxialLaw;
  heights: Float64Array;
  areas: Float64Array;
}

export interface FibreState extends Fibre {
  group: number;
  strain: number;
  stress: number;
  /** Where its history starts. */
  at: number;
}

const fibre = new LawResponse();

/** A plane section of fibres in perfect bond. */
export class FibreSection implements Section {
  readonly stateSize: number;
  readonly groups: readonly FibreGroup[];
  private readonly packed: PackedGroup[];

  constructor(groups: readonly FibreGroup[]) {
    this.groups = groups;
    this.stateSize = sum(groups, ({ law, fibres }) => law.stateSize * fibres.length);
    this.packed = groups.map(({ law, fibres }) => ({
      law,
      heights: Float64Array.from(fibres, ({ y }) => y),
      areas: Float64Array.from(fibres, ({ area }) => area),
    }));
  }

  respond(
    { axial, curvature, shear }: SectionStrain,
    committed: Float64Array,
    trial: Float64Array,
    start: number,
    out: SectionResponse,
  ): void {
    // prettier-ignore
    let N = 0, M = 0, t0 = 0, t1 = 0, t2 = 0, s0 = 0, s1 = 0, s2 = 0, g0 = 0, g1 = 0;
    let at = start;
    for (const { law, heights, areas } of this.packed) {
      const size = law.stateSize;
      const sheared = !Number.isNaN(shear) && law.respondWithShear !== undefined;
      for (let i = 0; i < heights.length; i++, at += size) {
        const y = heights[i];
        const area = areas[i];
        const moment = -y * area;
        if (sheared) {
          law.respondWithShear?.(axial - y * curvature, shear, committed, trial, at, fibre);
          g0 += fibre.byShear * area;
          g1 += fibre.byShear * moment;
        } else law.respond(axial - y * curvature, committed, trial, at, fibre);
        N += fibre.stress * area;
        M += fibre.stress * moment;
        t0 += fibre.tangent * area;
        t1 += fibre.tangent * moment;
        t2 -= fibre.tangent * moment * y;
        s0 += fibre.secant * area;
        s1 += fibre.secant * moment;
        s2 -= fibre.secant * moment * y;
      }
    }
    out.N = N;
    out.M = M;
    out.axial = t0;
    out.coupling = out.couplingBack = t1;
    out.bending = t2;
    out.secantAxial = s0;
    out.secantCoupling = s1;
    out.secantBending = s2;
    out.axialByShear = g0;
    out.bendingByShear = g1;
  }

  /** Every fibre at a committed strain, for results. */
  describe({ axial, curvature, shear }: SectionStrain, state: Float64Array, start: number): FibreState[] {
    const own = state.slice(start, start + this.stateSize);
    const scratch = new Float64Array(this.stateSize);
    let next = 0;
    return this.groups.flatMap(({ law, fibres }, group) =>
      fibres.map(({ y, area }) => {
        const [at, strain] = [next, axial - y * curvature];
        next += law.stateSize;
        if (law.respondWithShear && !Number.isNaN(shear))
          law.respondWithShear(strain, shear, own, scratch, at, fibre);
        else law.respond(strain, own, scratch, at, fibre);
        return { y, area, group, strain, stress: fibre.stress, at: start + at };
      }),
    );
  }
}
