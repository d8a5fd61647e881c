import { centroidOf, edgesOf, normalizeRing, type Ring } from '../geometry/polygon';
import { angleOf, directionOf, dot, lengthOf } from '../geometry/vector';
import { DEGREE } from '../units';
import { pieceOf, rounded, type Piece } from './items';
import { cornersOfRing } from './runs';

/** A column with this section. A rectangle keeps sides and an angle that can be typed. */
export function columnFromOutline(outline: Ring, fields: object = {}): Piece<'columns'> {
  const ring = cornersOfRing(normalizeRing(outline));
  const edges = edgesOf(ring);
  const common = { id: 'P', at: rounded(centroidOf(ring)), ...fields };
  const isRectangle =
    edges.length === 4 &&
    edges.every(
      (edge, index) => Math.abs(dot(directionOf(edge), directionOf(edges[(index + 1) % 4]))) < 2e-3,
    );
  if (!isRectangle) return pieceOf('columns', { ...common, outline: ring.map(rounded) });
  const first = edges.findIndex((edge) => directionOf(edge)[0] >= Math.SQRT1_2 - 2e-3);
  const [b, h] = [first, (first + 1) % 4].map((index) => Math.round(1e4 * lengthOf(edges[index])) / 1e4);
  const angle = Math.round((1e3 * angleOf(directionOf(edges[first]))) / DEGREE) / 1e3 + 0;
  return pieceOf('columns', { ...common, b, h, angle });
}
