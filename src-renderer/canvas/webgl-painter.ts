import 'pixi.js/unsafe-eval';
import { Container, Graphics, isWebGLSupported, Ticker, WebGLRenderer } from 'pixi.js';
import { traced, type BuiltLines, type Painter } from './painter';
import type { Strokes } from './strokes';

/** In white, so that a tint colours it. */
function graphicsOf({ lines, fills, width }: Strokes): Graphics {
  const graphics = new Graphics();
  // A hairline at any zoom, and over it the pen's true width.
  traced(graphics, lines).stroke({ color: 0xffffff, pixelLine: true });
  if (width > 0) traced(graphics, lines).stroke({ color: 0xffffff, width, join: 'bevel' });
  for (const points of fills) graphics.poly(points.flat()).fill(0xffffff);
  return graphics;
}

function build(stage: Container, inks: Strokes[]): BuiltLines {
  const children = inks.map(graphicsOf);
  // A render group moves on the GPU, so panning and zooming rebuild nothing.
  const group = new Container({ isRenderGroup: true, children });
  return {
    show(offset, pixelsPerUnit, colours) {
      stage.addChild(group);
      group.position.set(...offset);
      group.scale.set(pixelsPerUnit, -pixelsPerUnit);
      children.forEach((graphics, index) => {
        const colour = colours[index];
        graphics.visible = colour !== undefined;
        if (colour) graphics.tint = colour;
      });
    },
    destroy: () => group.destroy({ children: true }),
  };
}

/** Nothing where WebGL is not to be had. */
export async function webglPainter(canvas: HTMLCanvasElement): Promise<Painter | undefined> {
  if (!isWebGLSupported()) return undefined;
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, antialias: true, backgroundAlpha: 0 });
  // Pixi's own pointer handling and its idle frames are of no use here.
  renderer.events.setTargetElement(null as unknown as HTMLElement);
  Ticker.system.stop();
  const stage = new Container();
  return {
    build: (inks) => build(stage, inks),
    frame([width, height], showAll) {
      const { screen, resolution } = renderer;
      if (screen.width !== width || screen.height !== height || resolution !== devicePixelRatio)
        renderer.resize(width, height, devicePixelRatio);
      showAll();
      renderer.render(stage);
    },
    destroy: () => renderer.destroy(),
  };
}
