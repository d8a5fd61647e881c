import { woodArmer } from './wood-armer';

/**
 * The largest Wood-Armer moment of any combination. Each combination is reduced on its own: the largest moment and the
 * largest twist may never act together.
 */
export class MomentEnvelope {
  private readonly moments: Float64Array;
  private readonly cases: number;
  /** The factored (normal, other, twist) of each case at the point in hand. */
  private readonly terms: Float64Array;
  private readonly acting: Uint8Array;

  /** `moments` holds (mx, my, mxy) of each case at each point: the permanent load, then parts that may act or not. */
  constructor(moments: Float64Array, cases: number) {
    this.moments = moments;
    this.cases = cases;
    this.terms = new Float64Array(3 * cases);
    this.acting = new Uint8Array(cases);
  }

  /** For bars along x (`axis` 0) or y (1). Negative factors give the top face. */
  at(point: number, axis: number, permanent: number, live: number): number {
    const { moments, cases, terms } = this;
    for (let each = 0; each < cases; each++) {
      const at = 3 * (point * cases + each);
      const factor = each === 0 ? permanent : live;
      terms[3 * each] = factor * moments[at + axis];
      terms[3 * each + 1] = factor * moments[at + 1 - axis];
      terms[3 * each + 2] = factor * moments[at + 2];
    }
    if (cases > 2) return Math.max(this.worstTwisting(1), this.worstTwisting(-1));
    const loaded = woodArmer(terms[0] + terms[3], terms[1] + terms[4], terms[2] + terms[5]);
    return Math.max(loaded, woodArmer(terms[0], terms[1], terms[2]));
  }

  /** Starts from the combination with the largest m ± mxy, which is the answer unless Wood's correction lowers it. */
  private worstTwisting(sign: number): number {
    const { cases, terms, acting } = this;
    let normal = 0;
    let other = 0;
    let twist = 0;
    for (let each = 0; each < cases; each++) {
      acting[each] = each === 0 || terms[3 * each] + sign * terms[3 * each + 2] > 0 ? 1 : 0;
      normal += acting[each] * terms[3 * each];
      other += acting[each] * terms[3 * each + 1];
      twist += acting[each] * terms[3 * each + 2];
    }
    const bound = normal + sign * twist;
    let worst = woodArmer(normal, other, twist);
    for (let improved = true; improved && worst < bound;) {
      improved = false;
      for (let each = 1; each < cases; each++) {
        const turn = 1 - 2 * acting[each];
        const tried = woodArmer(
          normal + turn * terms[3 * each],
          other + turn * terms[3 * each + 1],
          twist + turn * terms[3 * each + 2],
        );
        if (tried <= worst + 1e-9) continue;
        normal += turn * terms[3 * each];
        other += turn * terms[3 * each + 1];
        twist += turn * terms[3 * each + 2];
        acting[each] += turn;
        worst = tried;
        improved = true;
      }
    }
    return worst;
  }
}
