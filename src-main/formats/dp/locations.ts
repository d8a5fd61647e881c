import { boxOf, type Box, type Point } from '../../model/geometry/vector';
import { fail } from './limits';

export const LONGEST_AXIS_NAME = 12;

/** The nodes and axes of a program, or of one call of a subprogram. */
export class Locations {
  readonly nodes = new Map<number, Point>();
  /** The ordinates of horizontal axes, by name. */
  readonly horizontal = new Map<string, number>();
  readonly vertical = new Map<string, number>();

  node(number: number): Point {
    return (
      this.nodes.get(number) ??
      fail('dp-undefined', `Node ${number} is not defined.`, `O nó ${number} não está definido.`)
    );
  }

  /** Such as `E2`, in either order. */
  crossing(typed: string): Point {
    const name = typed.replaceAll(' ', '').toUpperCase();
    for (let cut = 1; cut < name.length && cut <= 2 * LONGEST_AXIS_NAME; cut++) {
      const parts = [name.slice(0, cut), name.slice(cut)];
      for (const [first, second] of [parts, parts.toReversed()]) {
        const [x, y] = [this.vertical.get(second), this.horizontal.get(first)];
        if (x !== undefined && y !== undefined) return [x, y];
      }
    }
    const shown = typed.slice(0, 40);
    fail(
      'dp-undefined',
      `A point was expected, and '${shown}' is no crossing of two axes.`,
      `Esperava-se um ponto, e '${shown}' não é cruzamento de dois eixos.`,
    );
  }

  get box(): Box | undefined {
    return this.nodes.size > 0 ? boxOf(this.nodes.values()) : undefined;
  }
}
