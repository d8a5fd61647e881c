import { angleOf, closestPoint, distance, heading, leftOf, move, type Point } from '../model/geometry/vector';
import { edgesOf } from '../model/geometry/polygon';
import { minBy, present, sum } from '../model/lists';
import { label, line, SMALL_TEXT, textCorners, type Entity, type TextEntity } from './entities';
import type { LevelName } from './levels';
import { Obstacles } from './obstacles';

/** The direction, or its opposite, in which text reads from the bottom or the right of the sheet. */
export function readable(direction: Point): Point {
  return direction[0] > 1e-3 || (direction[0] > -1e-3 && direction[1] > 0)
    ? direction
    : [-direction[0], -direction[1]];
}

/** Lines of text, centred on `at` and running in `direction`. */
export interface Spot {
  at: Point;
  direction?: Point;
  /** How much worse than the best spot it is, where crossing one line costs 1. */
  penalty?: number;
}

export interface Caption {
  level: LevelName;
  lines: string[];
  /** Of the first line, on paper, mm. */
  height?: number;
  bold?: boolean;
}

const LINE_PITCH = 1.6;
/** Of the grid of obstacles, on paper, mm. */
const CELL = 15;

/** Collects a drawing's entities and places its texts, never over another text and as clear of lines as can be. */
export class Annotator {
  readonly entities: Entity[] = [];
  /** The length in the drawing of one millimetre of paper. */
  readonly mm: number;
  private readonly texts: Obstacles;
  private readonly lines: Obstacles;

  constructor(scale: number) {
    this.mm = scale / 1000;
    this.texts = new Obstacles(CELL * this.mm);
    this.lines = new Obstacles(CELL * this.mm);
  }

  /** `cost` is how much it matters that later texts keep off these entities. */
  draw(entities: readonly Entity[], cost = 1): void {
    for (const entity of entities) {
      this.entities.push(entity);
      if (entity.kind === 'text') {
        this.texts.add(textCorners(entity, 0.3 * this.mm), 1);
      } else if (entity.kind === 'path' && cost > 0) {
        for (const { from, to } of edgesOf(entity.points).slice(0, entity.closed ? undefined : -1)) {
          this.lines.add([from, to], cost);
        }
      }
    }
  }

  textsUnder = (figure: readonly Point[]): number => this.texts.costUnder(figure);
  linesUnder = (figure: readonly Point[]): number => this.lines.costUnder(figure);

  textsAt(
    { level, lines, height = SMALL_TEXT, bold }: Caption,
    { at, direction = [1, 0] }: Spot,
  ): TextEntity[] {
    const along = readable(direction);
    const below = (lines.length - 1) * LINE_PITCH * SMALL_TEXT;
    return lines.map((value, index) => {
      const rise = (below - height) / 2 - index * LINE_PITCH * SMALL_TEXT;
      const style = { angle: angleOf(along), align: 'centre', bold: bold && index === 0 } as const;
      return label(
        level,
        value,
        move(at, leftOf(along), rise * this.mm),
        (index === 0 ? height : SMALL_TEXT) * this.mm,
        style,
      );
    });
  }

  /** Infinite where it would cover a text. */
  costAt(caption: Caption, spot: Spot): number {
    const figures = this.textsAt(caption, spot).map((entity) => textCorners(entity));
    if (figures.some((figure) => this.textsUnder(figure) > 0)) return Infinity;
    return (spot.penalty ?? 0) + sum(figures, this.linesUnder);
  }

  /** Writes at the best spot, or leaves the caption out if every spot is taken. */
  tryWrite(caption: Caption, spots: Spot[]): boolean {
    const best = minBy(spots, (spot) => this.costAt(caption, spot));
    if (!best || this.costAt(caption, best) === Infinity) return false;
    this.draw(this.textsAt(caption, best));
    return true;
  }

  /** Writes at the best spot, or else further out with a leader to `anchor`. */
  write(caption: Caption, spots: Spot[], anchor: Point = spots[0].at): void {
    if (this.tryWrite(caption, spots)) return;
    for (let radius = 6; ; radius += 3) {
      const ring = Array.from({ length: 16 }, (_, index) => ({
        at: move(anchor, heading((index * Math.PI) / 8), radius * this.mm),
        direction: spots[0].direction,
      }));
      if (!this.tryWrite(caption, ring)) continue;
      const written = this.entities.at(-1) as TextEntity;
      const ends = edgesOf(textCorners(written, 0.3 * this.mm)).map((edge) => closestPoint(edge, anchor));
      this.draw([line(caption.level, anchor, present(minBy(ends, (end) => distance(end, anchor))))], 0.3);
      return;
    }
  }
}
