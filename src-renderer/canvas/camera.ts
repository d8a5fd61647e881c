import { centreOf, sizeOf, type Box, type Point } from '@main/model/geometry/vector';
import { clamp } from '@main/model/lists';

/** What a canvas shows. Drawing y points up and screen y down. */
export interface Camera {
  centre: Point;
  /** Pixels for each unit of the drawing. */
  zoom: number;
  /** Of the canvas, in pixels. */
  size: Point;
}

const limited = (zoom: number): number => clamp(zoom, 0.05, 2e4);

export function toScreen({ centre, zoom, size }: Camera, [x, y]: Point): Point {
  return [size[0] / 2 + (x - centre[0]) * zoom, size[1] / 2 - (y - centre[1]) * zoom];
}

export function toWorld({ centre, zoom, size }: Camera, [x, y]: Point): Point {
  return [centre[0] + (x - size[0] / 2) / zoom, centre[1] - (y - size[1] / 2) / zoom];
}

export function panned(camera: Camera, [dx, dy]: Point): Camera {
  return { ...camera, centre: toWorld(camera, [camera.size[0] / 2 - dx, camera.size[1] / 2 - dy]) };
}

/** The point under `pixel` stays under it. */
export function zoomed(
  camera: Camera,
  factor: number,
  pixel: Point = [camera.size[0] / 2, camera.size[1] / 2],
): Camera {
  const closer = { ...camera, zoom: limited(camera.zoom * factor) };
  const [x, y] = toScreen(closer, toWorld(camera, pixel));
  return panned(closer, [pixel[0] - x, pixel[1] - y]);
}

const MARGIN = 14;

export function fitted(camera: Camera, box: Box): Camera {
  const zooms = sizeOf(box).map((length, axis) => (camera.size[axis] - 2 * MARGIN) / Math.max(length, 1e-3));
  return { ...camera, centre: centreOf(box), zoom: limited(Math.min(...zooms)) };
}
