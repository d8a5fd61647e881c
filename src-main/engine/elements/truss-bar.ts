import { type Section, SectionResponse, SectionStrain } from '../sections/section';
import type { BarBehaviour, BasicResponse, Station } from './bar-behaviour';

const strain = new SectionStrain();
const response = new SectionResponse();

/** A bar that only stretches. With `green`, its law relates Green's strain to the second Piola-Kirchhoff stress. */
export class TrussBar implements BarBehaviour {
  readonly stateSize: number;
  private readonly section: Section;
  private readonly length: number;
  private readonly green: number;

  constructor(section: Section, length: number, green: boolean) {
    this.section = section;
    this.length = length;
    this.green = green ? 1 : 0;
    this.stateSize = section.stateSize;
  }

  respond(
    v: Float64Array,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
    out: BasicResponse,
  ): void {
    const slope = 1 + (this.green * v[0]) / this.length;
    this.section.respond(strain.set(this.strainOf(v), 0), committed, trial, at, response);
    out.forces[0] = response.N * slope;
    out.tangent[0] = (response.axial * slope * slope + this.green * response.N) / this.length;
    out.secant[0] = (response.secantAxial * slope * slope) / this.length;
  }

  stations(v: Float64Array, _state: Float64Array, state: number): Station[] {
    return [{ at: 0.5, weight: 1, strain: new SectionStrain().set(this.strainOf(v), 0), state }];
  }

  private strainOf(v: Float64Array): number {
    const engineering = v[0] / this.length;
    return engineering * (1 + (this.green * engineering) / 2);
  }
}
