import type { Point } from '@main/model/geometry/vector';
import { present } from '@main/model/lists';
import { traced, type Painter } from './painter';

/** Clears a canvas, and sizes it for the screen's pixels. */
export function resetCanvas(context: CanvasRenderingContext2D, size: Point): void {
  const [width, height] = size.map((length) => Math.round(length * devicePixelRatio));
  if (context.canvas.width === width && context.canvas.height === height) context.reset();
  else Object.assign(context.canvas, { width, height });
}

/** For machines without WebGL: Pixi's own fallback lets hairlines shrink with the zoom until they vanish. */
export function plainPainter(canvas: HTMLCanvasElement): Painter {
  const context = present(canvas.getContext('2d'));
  return {
    build(inks) {
      const paths = inks.map(({ lines, fills, width }) => ({
        lines: traced(new Path2D(), lines),
        fills: traced(new Path2D(), fills),
        width,
      }));
      return {
        show([x, y], pixelsPerUnit, colours) {
          const [ratio, size] = [devicePixelRatio, devicePixelRatio * pixelsPerUnit];
          context.setTransform(size, 0, 0, -size, ratio * x, ratio * y);
          paths.forEach(({ lines, fills, width }, index) => {
            const colour = colours[index];
            if (!colour) return;
            context.strokeStyle = context.fillStyle = colour;
            context.lineWidth = Math.max(width, 1 / size);
            context.stroke(lines);
            context.fill(fills);
          });
        },
        destroy: () => undefined,
      };
    },
    frame(size, showAll) {
      resetCanvas(context, size);
      context.lineJoin = 'bevel';
      showAll();
    },
    destroy: () => undefined,
  };
}
