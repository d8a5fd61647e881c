import type { TextEntity } from '@main/drawing/entities';
import { CAP_HEIGHT } from '@main/drawing/font';
import { toScreen, type Camera } from './camera';
import { DRAWING_FONT } from './drawing-font';

/** In pixels. Anything lower is a smudge. */
const LEAST_HEIGHT = 2;
const FONT_SIZE = 32;

/** Texts go on a plain canvas over the lines, where they are sharp at every zoom and need no textures. */
export function paintTexts(
  context: CanvasRenderingContext2D,
  camera: Camera,
  texts: readonly TextEntity[],
  colour: string,
): void {
  const ratio = context.canvas.width / camera.size[0];
  context.fillStyle = colour;
  let font = '';
  for (const { text, at, height, angle, align, bold } of texts) {
    const pixels = height * camera.zoom;
    if (pixels < LEAST_HEIGHT) continue;
    const [x, y] = toScreen(camera, at);
    const reach = 1.5 * pixels * text.length;
    if (x < -reach || y < -reach || x > camera.size[0] + reach || y > camera.size[1] + reach) continue;
    const wanted = `${bold ? 700 : 400} ${FONT_SIZE}px ${DRAWING_FONT}`;
    if (wanted !== font) context.font = font = wanted;
    const size = (ratio * pixels) / CAP_HEIGHT / FONT_SIZE;
    const [cos, sin] = [size * Math.cos(angle), size * Math.sin(angle)];
    context.setTransform(cos, -sin, sin, cos, ratio * x, ratio * y);
    context.textAlign = align === 'centre' ? 'center' : align;
    context.fillText(text, 0, 0);
  }
}
