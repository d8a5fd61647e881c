import {
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  point2d,
  point3d,
  TextVerticalAlignment,
  type CommonEntityOptions,
  type DxfBlock,
} from '@tarikjabiri/dxf';
import { ALIGN_FRACTION, polylineOf, type Entity, type TextEntity } from '../../drawing/entities';
import { textWidth } from '../../drawing/font';
import { heading, toGlobal } from '../../model/geometry/vector';
import { DEGREE, tidy } from '../../model/units';

const HORIZONTAL = { left: 0, centre: 1, right: 2 };

export const inDegrees = (angle: number): number => tidy((((angle / DEGREE) % 360) + 360) % 360);

/** A line break would be read as the next group code, and `^` and `%%` as escapes. */
const plain = (value: string): string =>
  value
    .replace(/[\s\p{Cc}]/gu, ' ')
    .replaceAll('^', '^ ')
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length));

function addText(space: DxfBlock, entity: TextEntity, options: CommonEntityOptions): void {
  const { at, height, angle, align, text, bold } = entity;
  const frame = { origin: at, axis: heading(angle) };
  const start = toGlobal(frame, [-ALIGN_FRACTION[align] * textWidth(text, height, bold), 0]);
  // Held by its middle, a centred text stays centred in any font.
  const isCentred = align === 'centre';
  space.addText(point3d(...start), height, plain(text), {
    ...options,
    rotation: inDegrees(angle),
    horizontalAlignment: HORIZONTAL[align],
    verticalAlignment: isCentred ? TextVerticalAlignment.Middle : undefined,
    secondAlignmentPoint: point3d(...toGlobal(frame, [0, isCentred ? height / 2 : 0])),
  });
}

function addFill(space: DxfBlock, entity: Entity, options: CommonEntityOptions): void {
  const boundaries = new HatchBoundaryPaths();
  boundaries.addPolylineBoundary(new HatchPolylineBoundary(polylineOf(entity).map(([x, y]) => ({ x, y }))));
  space.addHatch(boundaries, { name: HatchPredefinedPatterns.SOLID }, options);
}

export function addEntity(space: DxfBlock, entity: Entity, options: CommonEntityOptions): void {
  if (entity.kind === 'text') return addText(space, entity, options);
  if (entity.filled) addFill(space, entity, options);
  if (entity.kind === 'circle') {
    const { centre, radius, arc } = entity;
    if (arc && arc[1] - arc[0] < 2 * Math.PI - 1e-9)
      space.addArc(point3d(...centre), radius, inDegrees(arc[0]), inDegrees(arc[1]), options);
    else space.addCircle(point3d(...centre), radius, options);
  } else if (entity.points.length === 2) {
    space.addLine(point3d(...entity.points[0]), point3d(...entity.points[1]), options);
  } else if (entity.points.length > 2) {
    space.addLWPolyline(
      entity.points.map((point) => ({ point: point2d(...point) })),
      { ...options, flags: entity.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None },
    );
  }
}
