import { byLevel, polylineOf, type Drawing, type Entity, type TextEntity } from '@main/drawing/entities';
import { LEVELS, type Level, type LevelName } from '@main/drawing/levels';
import { segmentsOf } from '@main/model/geometry/polygon';
import { lengthOf, pointAlong, scale, subtract, type Point } from '@main/model/geometry/vector';

/** Lines are built in these units about a nearby origin: Pixi's tessellation drops very short segments, and a GPU has too few digits for survey coordinates. */
export const UNITS_PER_METRE = 1000;
const HEAVY_PEN = 0.35;
const MOST_DASHES = 2000;

type Polyline = readonly Point[];

/** The entities of one level that share a colour. */
export interface Ink {
  level: LevelName;
  colour?: string;
  entities: Entity[];
  texts: TextEntity[];
}

/** What a painter needs to draw one ink, in local units. */
export interface Strokes {
  lines: Polyline[];
  fills: Polyline[];
  /** Zero for a pen that a hairline stands for. */
  width: number;
}

export function inksOf({ entities }: Drawing): Ink[] {
  return byLevel(entities).flatMap(([level, members]) =>
    [...Map.groupBy(members, ({ colour }) => colour)].map(([colour, own]) => ({
      level,
      colour,
      entities: own,
      texts: own.filter((entity) => entity.kind === 'text'),
    })),
  );
}

/** An entity's own colour, unless it would vanish on the background. */
export function colourOf({ level, colour }: Ink, dark: boolean): string {
  const channels = [1, 3, 5].map((at) => parseInt(colour?.slice(at, at + 2) ?? '', 16));
  const shows = dark ? Math.max(...channels) > 70 : Math.min(...channels) < 215;
  return colour && shows ? colour : LEVELS[level].screen[Number(dark)];
}

function dashed(points: Polyline, pattern: number[]): Point[][] {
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

/** `mm` is a millimetre of paper in the drawing. */
export function strokesOf({ level, entities }: Ink, mm: number, origin: Point): Strokes {
  const { pen, dash }: Level = LEVELS[level];
  const local = (points: Polyline): Polyline =>
    points.map((point) => scale(subtract(point, origin), UNITS_PER_METRE));
  const whole = entities.map(polylineOf).filter((points) => points.length > 1);
  const pattern = dash?.map((length) => length * mm);
  return {
    lines: (pattern ? whole.flatMap((points) => dashed(points, pattern)) : whole).map(local),
    fills: entities
      .filter((entity) => entity.kind !== 'text' && entity.filled)
      .map(polylineOf)
      .map(local),
    width: pen >= HEAVY_PEN ? pen * mm * UNITS_PER_METRE : 0,
  };
}
