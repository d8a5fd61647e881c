/** Bars smeared over an element: per metre in a plate, and whole in a beam. */
export interface SteelSheet {
  area: number;
  /** Below the floor's level. */
  level: number;
  /** Of the bars' direction. */
  cos: number;
  sin: number;
  fy: number;
}

/** A yielded bar keeps this share of its modulus to iterate with. */
const LEAST_MODULUS = 1e-3;

/** Adds `factor`·(the products of a row with itself) to six numbers: xx, yy, ss, xy, xs and ys. */
export function addProducts(
  to: Float64Array,
  at: number,
  factor: number,
  x: number,
  y: number,
  s: number,
): void {
  to[at] += factor * x * x;
  to[at + 1] += factor * y * y;
  to[at + 2] += factor * s * s;
  to[at + 3] += factor * x * y;
  to[at + 4] += factor * x * s;
  to[at + 5] += factor * y * s;
}

/** The elastic-plastic steel of every element of a model. Those of element `e` run from `starts[e]` to `starts[e + 1]`. */
export class SteelSheets {
  readonly E: number;
  readonly starts: Int32Array;
  readonly area: Float64Array;
  readonly level: Float64Array;
  readonly fy: Float64Array;
  /** cos², sin² and cos·sin of each. */
  readonly rows: Float64Array;
  /** Of the last `add`. */
  readonly stress: Float64Array;

  constructor(E: number, byElement: readonly (readonly SteelSheet[])[]) {
    const all = byElement.flat();
    this.E = E;
    this.starts = new Int32Array(byElement.length + 1);
    byElement.forEach(({ length }, element) => (this.starts[element + 1] = this.starts[element] + length));
    [this.area, this.level, this.fy, this.stress] = [0, 1, 2, 3].map(() => new Float64Array(all.length));
    this.rows = new Float64Array(3 * all.length);
    all.forEach(({ area, level, cos, sin, fy }, sheet) => {
      this.area[sheet] = area;
      this.level[sheet] = level;
      this.fy[sheet] = fy;
      this.rows[3 * sheet] = cos * cos;
      this.rows[3 * sheet + 1] = sin * sin;
      this.rows[3 * sheet + 2] = cos * sin;
    });
  }

  /** Adds an element's steel to the forces of its section, and to its stiffness if one is given. */
  add(
    element: number,
    centroid: number,
    strain: Float64Array,
    forces: Float64Array,
    stiffness: Float64Array | undefined,
  ): void {
    const { rows, E } = this;
    for (let sheet = this.starts[element]; sheet < this.starts[element + 1]; sheet++) {
      const x = rows[3 * sheet];
      const y = rows[3 * sheet + 1];
      const s = rows[3 * sheet + 2];
      const z = this.level[sheet] - centroid;
      const elastic =
        E *
        (x * (strain[0] + z * strain[3]) + y * (strain[1] + z * strain[4]) + s * (strain[2] + z * strain[5]));
      const fy = this.fy[sheet];
      const stress = (this.stress[sheet] = elastic > fy ? fy : elastic < -fy ? -fy : elastic);
      const force = stress * this.area[sheet];
      forces[0] += force * x;
      forces[1] += force * y;
      forces[2] += force * s;
      forces[3] += force * x * z;
      forces[4] += force * y * z;
      forces[5] += force * s * z;
      if (!stiffness) continue;
      const modulus = E * this.area[sheet] * (stress === elastic ? 1 : LEAST_MODULUS);
      addProducts(stiffness, 0, modulus, x, y, s);
      addProducts(stiffness, 6, modulus * z, x, y, s);
      addProducts(stiffness, 12, modulus * z * z, x, y, s);
    }
  }
}
