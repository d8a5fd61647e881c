import type { Diagnostic } from '../model/diagnostic';
import { keepsShape, mapped, mirrors, turned, type Affine } from '../model/editing/affine';
import { angleOf, cross, heading, leftOf, move, type Point } from '../model/geometry/vector';
import { polylineOf, type CircleEntity, type Entity, type TextEntity } from './entities';

export interface CadLayer {
  name: string;
  /** Turned off or frozen in the file. */
  off: boolean;
  entities: Entity[];
}

/** A drawing from another program, with its blocks expanded, in the file's own coordinates. */
export interface CadDrawing {
  /** Only those with entities. */
  layers: CadLayer[];
  /** Metres in one unit of the file, where the file says. */
  unit?: number;
  /** The point by which it is inserted as a block. */
  base?: Point;
  /** Of dashes. TQS keeps the drawing's scale in it. */
  lineScale?: number;
  diagnostics: Diagnostic[];
}

const sizeOfVector = (vector: Point): number => Math.hypot(...vector);
const OPPOSITE = { left: 'right', centre: 'centre', right: 'left' } as const;

/** A mirrored text takes the mirrored place, and is still read the right way round. */
function mapText(text: TextEntity, map: Affine): TextEntity {
  const [along, up] = [heading(text.angle), leftOf(heading(text.angle))].map((each) => turned(map, each));
  const height = (text.height * Math.abs(cross(along, up))) / sizeOfVector(along);
  const placed = { ...text, at: mapped(map, text.at), height, angle: angleOf(along) };
  if (!mirrors(map)) return placed;
  return along[0] < 0
    ? { ...placed, angle: angleOf([-along[0], -along[1]]), align: OPPOSITE[text.align] }
    : { ...placed, at: move(placed.at, leftOf(heading(placed.angle)), -height) };
}

function mapCircle(circle: CircleEntity, map: Affine): Entity {
  if (!keepsShape(map)) {
    const points = polylineOf(circle).map((point) => mapped(map, point));
    const { level, colour, arc } = circle;
    return { kind: 'path', level, colour, points: arc ? points : points.slice(1), closed: !arc };
  }
  const placed = {
    ...circle,
    centre: mapped(map, circle.centre),
    radius: circle.radius * sizeOfVector(map.x),
  };
  if (!circle.arc) return placed;
  const [first, last] = circle.arc;
  const start = angleOf(turned(map, heading(mirrors(map) ? last : first)));
  return { ...placed, arc: [start, start + last - first] };
}

export function mapEntity(entity: Entity, map: Affine): Entity {
  if (entity.kind === 'path') return { ...entity, points: entity.points.map((point) => mapped(map, point)) };
  return entity.kind === 'text' ? mapText(entity, map) : mapCircle(entity, map);
}
