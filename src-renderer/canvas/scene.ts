import type { Drawing } from '@main/drawing/entities';
import type { LevelName } from '@main/drawing/levels';
import type { Region } from '@main/model/geometry/polygon';
import type { Point } from '@main/model/geometry/vector';
import { toScreen, type Camera } from './camera';
import { drawingFontLoaded } from './drawing-font';
import { paintTexts } from './paint-texts';
import type { BuiltLines, Painter } from './painter';
import { plainPainter, resetCanvas } from './plain-painter';
import { colourOf, inksOf, strokesOf, UNITS_PER_METRE, type Ink } from './strokes';
import { webglPainter } from './webgl-painter';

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

interface BuiltDrawing {
  origin: Point;
  inks: Ink[];
  lines: BuiltLines;
}

/** Draws drawings, each built once, and only when asked to. */
export class Scene {
  private readonly painter: Painter;
  private readonly overlay: CanvasRenderingContext2D;
  private built = new Map<Drawing, BuiltDrawing>();

  private constructor(painter: Painter, overlay: CanvasRenderingContext2D) {
    this.painter = painter;
    this.overlay = overlay;
  }

  static async create(lines: HTMLCanvasElement, overlay: CanvasRenderingContext2D): Promise<Scene> {
    const [painter] = await Promise.all([webglPainter(lines), drawingFontLoaded]);
    return new Scene(painter ?? plainPainter(lines), overlay);
  }

  private build(drawing: Drawing): BuiltDrawing {
    const origin = drawing.entities.find((entity) => entity.kind === 'path')?.points[0] ?? [0, 0];
    const inks = inksOf(drawing);
    const lines = this.painter.build(inks.map((ink) => strokesOf(ink, drawing.scale / 1000, origin)));
    return { origin, inks, lines };
  }

  setDrawings(drawings: readonly Drawing[]): void {
    const kept = new Map(
      drawings.map((drawing) => [drawing, this.built.get(drawing) ?? this.build(drawing)]),
    );
    for (const [drawing, { lines }] of this.built) if (!kept.has(drawing)) lines.destroy();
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
    const { painter, overlay } = this;
    resetCanvas(overlay, camera.size);
    overlay.scale(devicePixelRatio, devicePixelRatio);
    for (const highlight of highlights) this.paintHighlight(camera, highlight);
    painter.frame(camera.size, () => {
      for (const { origin, inks, lines } of this.built.values()) {
        const colours = inks.map((ink) => (hidden.has(ink.level) ? undefined : colourOf(ink, dark)));
        lines.show(toScreen(camera, origin), camera.zoom / UNITS_PER_METRE, colours);
        colours.forEach((colour, index) => colour && paintTexts(overlay, camera, inks[index].texts, colour));
      }
    });
  }

  destroy(): void {
    this.setDrawings([]);
    this.painter.destroy();
  }
}
