import { rootFrom } from '../linalg/roots';
import { type Section, SectionResponse, SectionStrain } from './section';

/** Finds the axial strain at which a section carries `N`, starting from the one in `strain`. */
export function balanceAxial(
  section: Section,
  strain: SectionStrain,
  N: number,
  committed: Float64Array,
  trial: Float64Array,
  at: number,
  out: SectionResponse,
): void {
  const excess = (axial: number): number => {
    strain.axial = axial;
    section.respond(strain, committed, trial, at, out);
    return out.N - N;
  };
  const start = strain.axial;
  const step = Math.abs(excess(start)) / out.secantAxial;
  if (step > 1e-16) excess(rootFrom(excess, start, step, 1e-11));
}

/** One section driven by its curvature, under a constant axial force. */
export class SectionPoint {
  readonly section: Section;
  readonly strain = new SectionStrain().set(0, 0);
  readonly response = new SectionResponse();
  readonly state: Float64Array;
  private readonly N: number;

  constructor(section: Section, N = 0) {
    this.section = section;
    this.N = N;
    this.state = new Float64Array(section.stateSize);
  }

  /** Commits, and returns the moment; NaN if the axial force cannot be carried. */
  bendTo(curvature: number): number {
    const trial = this.state.slice();
    this.strain.curvature = curvature;
    balanceAxial(this.section, this.strain, this.N, this.state, trial, 0, this.response);
    this.state.set(trial);
    return this.response.M;
  }
}
