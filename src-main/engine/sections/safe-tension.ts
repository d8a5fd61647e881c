import type { LayerResponse } from '../materials/layer-law';
import type { Layer } from './layered-section';
import type { SteelSheets } from './steel-sheets';

/**
 * The safe rule for collapse. Across any direction, the concrete's tension is cut down to what the bars of the
 * stretched face could still take at a crack, Σ As·(fy − σs)·cos². So tension stiffens, and never strengthens.
 */
export class SafeTension {
  private readonly steel: SteelSheets;
  /** Tensors, as their mean and their parts with cos and sin of twice the angle: the bars' reserve in each face, then the tension. */
  private readonly sums = new Float64Array(9);

  constructor(steel: SteelSheets) {
    this.steel = steel;
  }

  /** Takes the reserve of an element whose steel has just been stressed. */
  place(element: number, middle: number): void {
    const { sums } = this;
    const { starts, area, fy, stress, level, rows } = this.steel;
    for (let k = 0; k < 9; k++) sums[k] = 0;
    for (let sheet = starts[element]; sheet < starts[element + 1]; sheet++) {
      const reserve = area[sheet] * (fy[sheet] - Math.max(0, stress[sheet]));
      this.add(
        level[sheet] > middle ? 3 : 0,
        reserve,
        rows[3 * sheet] - rows[3 * sheet + 1],
        2 * rows[3 * sheet + 2],
      );
    }
  }

  readonly limit = (layers: readonly Layer[], responses: readonly LayerResponse[]): void => {
    for (let k = 0; k < layers.length; k++) {
      const { first, second, cos, sin } = responses[k];
      if (first > 0) this.add(6, layers[k].area * first, cos, sin);
      if (second > 0) this.add(6, layers[k].area * second, -cos, -sin);
    }
    for (let k = 0; k < layers.length; k++) {
      const out = responses[k];
      const face = layers[k].z > 0 ? 3 : 0;
      if (out.first <= 0) continue;
      const share = this.share(face, out.cos, out.sin);
      const other = out.second > 0 ? this.share(face, -out.cos, -out.sin) : 1;
      out.first *= share;
      out.second *= other;
      out.firstModulus *= Math.max(share, 1e-3);
      out.secondModulus *= Math.max(other, 1e-3);
      out.coupling *= share * other;
    }
  };

  private share(face: number, cos: number, sin: number): number {
    return Math.min(1, Math.max(0, this.across(face, cos, sin)) / this.across(6, cos, sin));
  }

  private add(at: number, force: number, cos: number, sin: number): void {
    this.sums[at] += force;
    this.sums[at + 1] += force * cos;
    this.sums[at + 2] += force * sin;
  }

  private across(at: number, cos: number, sin: number): number {
    return this.sums[at] + this.sums[at + 1] * cos + this.sums[at + 2] * sin;
  }
}
