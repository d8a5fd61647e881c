import { Graphics } from 'pixi.js';
import { polylineOf, type Entity } from '@main/drawing/entities';
import type { Level } from '@main/drawing/levels';
import { segmentsOf } from '@main/model/geometry/polygon';
import { lengthOf, pointAlong, scale, subtract, type Point } from '@main/model/geometry/vector';

/** Graphics are built in these units about a nearby origin: Pixi's tessellation drops very short segments, and a GPU has too few digits for survey coordinates. */
export const UNITS_PER_METRE = 1000;
const HEAVY_PEN = 0.35;
const MOST_DASHES = 2000;

function dashed(points: readonly Point[], pattern: number[]): Point[][] {
  return segmentsOf(points).flatMap((segment) => {
    const length = lengthOf(segment);
    const dashes: Point[][] = [];
    for (let at = 0, step = 0; at < length; at += pattern[step++ % pattern.length]) {
      if (step > MOST_DASHES) return [[segment.from, segment.to]];
      if (step % 2 === 0)
        dashes.push(
          [at, Math.min(length, at + pattern[step % pattern.length])].map((place) =>
            pointAlong(segment, place),
          ),
        );
    }
    return dashes;
  });
}

/** The lines of one level, in white so that a tint colours them. `mm` is a millimetre of paper in the drawing. */
export function lineGraphics(
  entities: readonly Entity[],
  { pen, dash }: Level,
  mm: number,
  origin: Point,
): Graphics {
  const graphics = new Graphics();
  const local = (point: Point): Point => scale(subtract(point, origin), UNITS_PER_METRE);
  const whole = entities.map(polylineOf).filter((points) => points.length > 1);
  const lines = dash
    ? whole.flatMap((points) =>
        dashed(
          points,
          dash.map((length) => length * mm),
        ),
      )
    : whole;
  const trace = (): Graphics => {
    for (const [first, ...rest] of lines) {
      graphics.moveTo(...local(first));
      for (const point of rest) graphics.lineTo(...local(point));
    }
    return graphics;
  };
  // A hairline at any zoom, and over it the pen's true width.
  trace().stroke({ color: 0xffffff, pixelLine: true });
  if (pen >= HEAVY_PEN) trace().stroke({ color: 0xffffff, width: pen * mm * UNITS_PER_METRE, join: 'bevel' });
  for (const entity of entities) {
    if (entity.kind === 'circle' && entity.filled)
      graphics.poly(polylineOf(entity).flatMap(local)).fill(0xffffff);
  }
  return graphics;
}
