import { MPA } from '../../model/units';
import type { LawResponse, UniaxialLaw } from './law';

export class ElasticLaw implements UniaxialLaw {
  readonly E: number;
  readonly stateSize = 0;

  constructor({ E }: { E: number }) {
    this.E = E * MPA;
  }

  respond(strain: number, _from: Float64Array, _to: Float64Array, _at: number, out: LawResponse): void {
    out.stress = this.E * strain;
    out.tangent = out.secant = this.E;
  }

  damage(): number {
    return 0;
  }

  storedEnergy(strain: number, stress: number): number {
    return (stress * strain) / 2;
  }
}
