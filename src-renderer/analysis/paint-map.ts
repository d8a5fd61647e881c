import type { Camera } from '../canvas/camera';
import { bandOf, type Colour, type ColourScale } from './colour-scale';
import type { Surface } from './map-fields';

/** Pixels row by row, each as the bytes red, green, blue and alpha. */
export interface Picture {
  pixels: Uint32Array;
  width: number;
  height: number;
}

const packed = ([red, green, blue]: Colour): number =>
  new Uint32Array(Uint8Array.of(red, green, blue, 255).buffer)[0];

function inPixels(
  { centre, zoom, size }: Camera,
  { width, height }: Picture,
  points: number[],
): Float64Array {
  const factor = (zoom * width) / size[0];
  const placed = new Float64Array(points.length);
  for (let i = 0; i < points.length; i += 2) {
    // Less half a pixel, so that whole numbers are the centres of pixels.
    placed[i] = width / 2 + (points[i] - centre[0]) * factor - 0.5;
    placed[i + 1] = height / 2 - (points[i + 1] - centre[1]) * factor - 0.5;
  }
  return placed;
}

/** Colours each pixel by the band of its own value, so the bands' borders are true contours at any zoom. */
export function paintBands(
  picture: Picture,
  camera: Camera,
  { points, triangles, values }: Surface,
  scale: ColourScale,
): void {
  const { pixels, width, height } = picture;
  const placed = inPixels(camera, picture, points);
  const palette = Uint32Array.from(scale.colours, packed);
  for (let i = 0; i < triangles.length; i += 3) {
    const a = triangles[i];
    const b = triangles[i + 1];
    const c = triangles[i + 2];
    const ax = placed[2 * a];
    const ay = placed[2 * a + 1];
    const bx = placed[2 * b] - ax;
    const by = placed[2 * b + 1] - ay;
    const cx = placed[2 * c] - ax;
    const cy = placed[2 * c + 1] - ay;
    const area = bx * cy - cx * by;
    const left = Math.max(0, Math.ceil(ax + Math.min(0, bx, cx)));
    const right = Math.min(width - 1, ax + Math.max(0, bx, cx));
    const bottom = Math.min(height - 1, ay + Math.max(0, by, cy));
    for (let y = Math.max(0, Math.ceil(ay + Math.min(0, by, cy))); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const u = ((x - ax) * cy - (y - ay) * cx) / area;
        const v = ((y - ay) * bx - (x - ax) * by) / area;
        if (!(u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9)) continue;
        const value = values[a] + u * (values[b] - values[a]) + v * (values[c] - values[a]);
        pixels[y * width + x] = palette[bandOf(scale, value)];
      }
    }
  }
}

/** The sides of the triangles, or the bars of a grillage, as a half tone of `ink` over what is there. */
export function paintMesh(picture: Picture, camera: Camera, surfaces: Surface[], ink: Colour): void {
  const { pixels, width, height } = picture;
  const isLine = new Uint8Array(pixels.length);
  for (const { points, triangles, grid } of surfaces) {
    const placed = inPixels(camera, picture, points);
    const trace = (a: number, b: number): void => {
      const dx = placed[2 * b] - placed[2 * a];
      const dy = placed[2 * b + 1] - placed[2 * a + 1];
      // Along the axis on which it is longer, and only as far as the picture goes.
      const axis = Math.abs(dx) >= Math.abs(dy) ? 0 : 1;
      const from = placed[2 * a + axis];
      const last = Math.min((axis ? height : width) - 1, Math.max(from, placed[2 * b + axis]));
      for (let at = Math.max(0, Math.ceil(Math.min(from, placed[2 * b + axis]))); at <= last; at++) {
        const across = Math.round(placed[2 * a + 1 - axis] + (at - from) * (axis ? dx / dy : dy / dx));
        if (across >= 0 && across < (axis ? width : height))
          isLine[axis ? at * width + across : across * width + at] = 1;
      }
    };
    if (grid) for (let i = 0; i < grid.length; i += 2) trace(grid[i], grid[i + 1]);
    else
      for (let i = 0; i < triangles.length; i++) trace(triangles[i], triangles[i % 3 === 2 ? i - 2 : i + 1]);
  }
  const half = (colour: number): number => (colour >>> 1) & 0x7f7f7f7f;
  const tone = half(packed(ink));
  for (let i = 0; i < pixels.length; i++) if (isLine[i]) pixels[i] = half(pixels[i]) + tone;
}
