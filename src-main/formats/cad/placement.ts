import { mapEntity } from '../../drawing/cad-drawing';
import { chained, mapped, rotation, scaling, translation, type Affine } from '../../model/editing/affine';
import { angleOf, scale, type Point } from '../../model/geometry/vector';
import type { CadEntity } from './cad-file';

export const IN_PLACE = scaling(1);

/** Scales and turns about `base`, which lands on `at`. */
export function placementAt(at: Point, angle = 0, factors: Point = [1, 1], base: Point = [0, 0]): Affine {
  return chained(translation(scale(base, -1)), scaling(...factors), rotation(angle), translation(at));
}

/** For a placement that only turns, moves and scales alike in both directions, under which an insert stays one. */
export function placedEntity(entity: CadEntity, placement: Affine): CadEntity {
  if (placement === IN_PLACE) return entity;
  if (entity.kind !== 'insert') return mapEntity(entity, placement);
  return {
    ...entity,
    at: mapped(placement, entity.at),
    angle: entity.angle + angleOf(placement.x),
    scale: scale(entity.scale, Math.hypot(...placement.x)),
  };
}
