import type { Region } from '../model/geometry/polygon';
import {
  add,
  boxOf,
  cornersOf,
  heading,
  scale,
  toGlobal,
  type Box,
  type Point,
} from '../model/geometry/vector';
import { DESCENT, textWidth } from './font';
import { LEVEL_NAMES, type LevelName } from './levels';

// The one drawing model: plans, details and sheets produce it; the screen, PDF and DXF consume it. y points up.

interface OnLevel {
  level: LevelName;
  /** Such as `#ff0000`; it replaces the level's. */
  colour?: string;
  /** Its level or layer in the file or program that it came from, which DXF keeps. */
  layer?: string;
}

export interface PathEntity extends OnLevel {
  kind: 'path';
  points: readonly Point[];
  closed?: boolean;
  filled?: boolean;
}

export interface CircleEntity extends OnLevel {
  kind: 'circle';
  centre: Point;
  radius: number;
  filled?: boolean;
  /** Makes it an arc, counter-clockwise from the first angle to the second, which is the larger (radians). */
  arc?: [number, number];
}

export interface TextEntity extends OnLevel {
  kind: 'text';
  text: string;
  /** On the baseline. */
  at: Point;
  /** Of capital letters. */
  height: number;
  angle: number;
  align: 'left' | 'centre' | 'right';
  bold?: boolean;
}

export type Entity = PathEntity | CircleEntity | TextEntity;

/** Entities in metres, annotated for one scale. */
export interface Drawing {
  title: string;
  /** 50 for 1:50. */
  scale: number;
  entities: Entity[];
}

/** Line weights on paper, mm, that replace those of the levels. */
export type Pens = Partial<Record<LevelName, number>>;

/** No text is lower than this on paper, mm. */
export const SMALL_TEXT = 2;

export const line = (level: LevelName, ...points: Point[]): PathEntity => ({ kind: 'path', level, points });

export function outlines(level: LevelName, region: Region): PathEntity[] {
  return region.map((points) => ({ kind: 'path', level, points, closed: true }));
}

export const rectangle = (level: LevelName, box: Box): PathEntity => outlines(level, [cornersOf(box)])[0];

export function label(
  level: LevelName,
  text: string,
  at: Point,
  height: number,
  style: Partial<TextEntity> = {},
): TextEntity {
  return { kind: 'text', level, text, at, height, angle: 0, align: 'left', ...style };
}

export const ALIGN_FRACTION = { left: 0, centre: 0.5, right: 1 };

/** The four corners of the space that a text takes, with a margin. */
export function textCorners({ text, at, height, angle, align, bold }: TextEntity, margin = 0): Point[] {
  const width = textWidth(text, height, bold);
  const left = -ALIGN_FRACTION[align] * width;
  const box: Box = {
    min: [left - margin, -DESCENT * height - margin],
    max: [left + width + margin, height + margin],
  };
  return cornersOf(box).map((corner) => toGlobal({ origin: at, axis: heading(angle) }, corner));
}

export function extentsOf(entities: readonly Entity[]): Box {
  return boxOf(
    entities.flatMap((entity) => {
      if (entity.kind === 'path') return entity.points;
      if (entity.kind === 'text') return textCorners(entity);
      if (entity.arc) return polylineOf(entity);
      return [-1, 1].map((sign) => add(entity.centre, [sign * entity.radius, sign * entity.radius]));
    }),
  );
}

/** Scales about the origin, then moves. */
export function transformed(entities: readonly Entity[], factor: number, shift: Point): Entity[] {
  const map = (point: Point): Point => add(scale(point, factor), shift);
  return entities.map((entity) => {
    if (entity.kind === 'path') return { ...entity, points: entity.points.map(map) };
    if (entity.kind === 'text') return { ...entity, at: map(entity.at), height: entity.height * factor };
    return { ...entity, centre: map(entity.centre), radius: entity.radius * factor };
  });
}

/** The levels that have entities, in drawing order. */
export function byLevel(entities: readonly Entity[]): [LevelName, Entity[]][] {
  const groups = Map.groupBy(entities, ({ level }) => level);
  return LEVEL_NAMES.filter((name) => groups.has(name)).map((name) => [name, groups.get(name) ?? []]);
}

const STEPS_PER_TURN = 48;

/** The line that a path, circle or arc follows; nothing for a text. */
export function polylineOf(entity: Entity): readonly Point[] {
  if (entity.kind === 'text') return [];
  if (entity.kind === 'path') return entity.closed ? [...entity.points, entity.points[0]] : entity.points;
  const [start, end] = entity.arc ?? [0, 2 * Math.PI];
  const steps = Math.max(2, Math.ceil(((end - start) / (2 * Math.PI)) * STEPS_PER_TURN));
  return Array.from({ length: steps + 1 }, (_, step) =>
    add(entity.centre, scale(heading(start + ((end - start) * step) / steps), entity.radius)),
  );
}
