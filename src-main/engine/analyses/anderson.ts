import { addScaled, dotProduct, norm } from '../linalg/vectors';

/** Below this share of its length, a new direction repeats the stored ones. */
const DEPENDENT = 1e-6;

/**
 * Anderson's (1965) mixing: it learns the true stiffness from the last corrections, so that an old or a
 * secant factor converges almost like Newton's method. The memory starts anew when it is full.
 */
export class AndersonMixing {
  private readonly depth: number;
  /** Orthonormal differences of corrections, and the matching differences of corrected points. */
  private readonly directions: Float64Array[] = [];
  private readonly moves: Float64Array[] = [];
  private last?: { change: Float64Array; point: Float64Array };

  constructor(depth: number) {
    this.depth = depth;
  }

  /** Improves `change` in place. The last unknown, the load factor, follows the others without being weighed. */
  improve(unknowns: Float64Array, change: Float64Array, residual: Float64Array): void {
    const plain = change.slice();
    const current = { change: change.slice(0, -1), point: unknowns.map((value, i) => value + change[i]) };
    if (this.last) {
      const [direction, move] = [this.last.change, this.last.point];
      for (let i = 0; i < direction.length; i++) direction[i] = current.change[i] - direction[i];
      for (let i = 0; i < move.length; i++) move[i] = current.point[i] - move[i];
      this.remember(direction, move);
    }
    this.last = current;
    this.directions.forEach((direction, k) => {
      addScaled(change, -dotProduct(direction, current.change), this.moves[k]);
    });
    // A step against the residual heads for an unstable state.
    if (dotProduct(residual, change) < 0 && dotProduct(residual, plain) > 0) {
      change.set(plain);
      this.directions.length = this.moves.length = 0;
    }
  }

  private remember(direction: Float64Array, move: Float64Array): void {
    const { directions, moves } = this;
    if (directions.length >= this.depth) directions.length = moves.length = 0;
    const before = norm(direction);
    directions.forEach((stored, k) => {
      const share = dotProduct(stored, direction);
      addScaled(direction, -share, stored);
      addScaled(move, -share, moves[k]);
    });
    const length = norm(direction);
    if (!(length > DEPENDENT * before)) {
      directions.length = moves.length = 0;
      return;
    }
    directions.push(direction.map((value) => value / length));
    moves.push(move.map((value) => value / length));
  }
}
