/** The forces of a section and their slopes, with ε = ε0 − y·κ and y upwards: sagging is positive. */
export class SectionResponse {
  N = NaN;
  M = NaN;
  /** Tangents: N with ε0, N with κ, M with ε0, M with κ. */
  axial = NaN;
  coupling = NaN;
  couplingBack = NaN;
  bending = NaN;
  secantAxial = NaN;
  secantCoupling = NaN;
  secantBending = NaN;
  /** The slopes of N and M with the shear strain. */
  axialByShear = NaN;
  bendingByShear = NaN;
}

export class SectionStrain {
  axial = NaN;
  curvature = NaN;
  /** NaN under Bernoulli's theory, where it takes no part. */
  shear = NaN;

  set(axial: number, curvature: number, shear = NaN): this {
    this.axial = axial;
    this.curvature = curvature;
    this.shear = shear;
    return this;
  }
}

/** Like a law, a section holds no history: that is `stateSize` numbers from `at`, all zero when new. */
export interface Section {
  readonly stateSize: number;
  respond(
    strain: SectionStrain,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
    out: SectionResponse,
  ): void;
}

/** The response of a section that has no history, at no strain. */
export function intactResponse(section: Section): SectionResponse {
  const out = new SectionResponse();
  const state = new Float64Array(section.stateSize);
  section.respond(new SectionStrain().set(0, 0), state, state.slice(), 0, out);
  return out;
}
