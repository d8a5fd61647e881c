import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, Container, Graphics, Ticker, type Renderer } from 'pixi.js';
import { byLevel, type Drawing, type TextEntity } from '@main/drawing/entities';
import { LEVELS, type LevelName } from '@main/drawing/levels';
import type { Region } from '@main/model/geometry/polygon';
import type { Point } from '@main/model/geometry/vector';
import { toScreen, type Camera } from './camera';
import { drawingFontLoaded } from './drawing-font';
import { lineGraphics, UNITS_PER_METRE } from './line-graphics';
import { paintTexts } from './paint-texts';

export interface Highlight {
  region: Region;
  colour: string;
  /** Of the fill; the outline is opaque. */
  opacity: number;
}

export interface Appearance {
  camera: Camera;
  dark: boolean;
  hidden: ReadonlySet<LevelName>;
  highlights: readonly Highlight[];
}

interface BuiltLevel {
  name: LevelName;
  lines: Graphics;
  texts: TextEntity[];
}

interface BuiltDrawing {
  origin: Point;
  container: Container;
  levels: BuiltLevel[];
}

function build({ entities, scale }: Drawing): BuiltDrawing {
  const origin = entities.find((entity) => entity.kind === 'path')?.points[0] ?? [0, 0];
  const levels = byLevel(entities).map(([name, members]) => ({
    name,
    lines: lineGraphics(members, LEVELS[name], scale / 1000, origin),
    texts: members.filter((entity) => entity.kind === 'text'),
  }));
  // A render group moves on the GPU, so panning and zooming rebuild nothing.
  return {
    origin,
    levels,
    container: new Container({ isRenderGroup: true, children: levels.map(({ lines }) => lines) }),
  };
}

/** Draws drawings, each built once, and only when asked to. */
export class Scene {
  private readonly renderer: Renderer;
  private readonly overlay: CanvasRenderingContext2D;
  private readonly stage = new Container();
  private built = new Map<Drawing, BuiltDrawing>();

  private constructor(renderer: Renderer, overlay: CanvasRenderingContext2D) {
    this.renderer = renderer;
    this.overlay = overlay;
  }

  /** Without WebGL, Pixi draws on a plain canvas. */
  static async create(lines: HTMLCanvasElement, overlay: CanvasRenderingContext2D): Promise<Scene> {
    const [renderer] = await Promise.all([
      autoDetectRenderer({
        canvas: lines,
        preference: ['webgl', 'canvas'],
        antialias: true,
        backgroundAlpha: 0,
      }),
      drawingFontLoaded,
    ]);
    // Pixi's own pointer handling and its idle frames are of no use here.
    renderer.events.setTargetElement(null as unknown as HTMLElement);
    Ticker.system.stop();
    return new Scene(renderer, overlay);
  }

  setDrawings(drawings: readonly Drawing[]): void {
    const kept = new Map(drawings.map((drawing) => [drawing, this.built.get(drawing) ?? build(drawing)]));
    for (const [drawing, { container }] of this.built)
      if (!kept.has(drawing)) container.destroy({ children: true });
    for (const { container } of kept.values()) this.stage.addChild(container);
    this.built = kept;
  }

  private paintHighlight(camera: Camera, { region, colour, opacity }: Highlight): void {
    const path = new Path2D();
    for (const ring of region)
      path.addPath(new Path2D(`M${ring.map((point) => toScreen(camera, point)).join('L')}Z`));
    Object.assign(this.overlay, {
      fillStyle: colour,
      strokeStyle: colour,
      lineWidth: 1.5,
      globalAlpha: opacity,
    });
    this.overlay.fill(path);
    this.overlay.globalAlpha = 1;
    this.overlay.stroke(path);
  }

  render({ camera, dark, hidden, highlights }: Appearance): void {
    const { renderer, overlay } = this;
    const [width, height] = camera.size;
    if (
      renderer.screen.width !== width ||
      renderer.screen.height !== height ||
      renderer.resolution !== devicePixelRatio
    ) {
      renderer.resize(width, height, devicePixelRatio);
    }
    // Setting the size also clears it.
    Object.assign(overlay.canvas, { width: renderer.canvas.width, height: renderer.canvas.height });
    overlay.scale(devicePixelRatio, devicePixelRatio);
    for (const highlight of highlights) this.paintHighlight(camera, highlight);
    for (const { origin, container, levels } of this.built.values()) {
      container.position.set(...toScreen(camera, origin));
      container.scale.set(camera.zoom / UNITS_PER_METRE, -camera.zoom / UNITS_PER_METRE);
      for (const { name, lines, texts } of levels) {
        const colour = LEVELS[name].screen[Number(dark)];
        lines.visible = !hidden.has(name);
        lines.tint = colour;
        if (lines.visible) paintTexts(overlay, camera, texts, colour);
      }
    }
    renderer.render(this.stage);
  }

  destroy(): void {
    this.stage.destroy({ children: true });
    this.renderer.destroy();
  }
}
