import type { Entity } from '../../drawing/entities';
import type { LevelName } from '../../drawing/levels';
import type { Point } from '../../model/geometry/vector';
import type { BarType } from '../../model/results';
import { CM } from '../../model/units';

// A drawing as CAD files and DP programs hold it: in its own units, with blocks and layers.

/** What a bar label adds to the steel table. */
export interface BarNote {
  position: number;
  type: BarType;
  count: number;
  /** cm */
  length: number;
}

export type Shape = Entity & { bar?: BarNote };

export interface Insert {
  kind: 'insert';
  layer: string;
  /** A key of the drawing's blocks. */
  block: string;
  at: Point;
  scale: Point;
  angle: number;
}

export type CadEntity = Shape | Insert;

export interface Block {
  base: Point;
  entities: CadEntity[];
}

export interface Layer {
  /** The colour's index, as in the file. */
  colour?: number;
  off?: boolean;
}

export interface CadFile extends Block {
  name: string;
  /** Drawing units in a centimetre of paper: TQS's scale factor. */
  scale: number;
  /** Metres in a drawing unit, where the file or program says. */
  unit?: number;
  blocks: Map<string, Block>;
  layers: Map<string, Layer>;
}

export const DEFAULT_SCALE = 50;

export function emptyDrawing(name: string): CadFile {
  return { name, scale: DEFAULT_SCALE, base: [0, 0], entities: [], blocks: new Map(), layers: new Map() };
}

/** TQS keeps no unit. A factor under 5 is that of a plan in metres (0.5 for 1:50); any other, centimetres. */
export const unitOf = ({ unit, scale }: CadFile): number => unit ?? (scale < 5 ? 1 : CM);

const STYLES: Partial<Record<string, LevelName>> = { 220: 'bottomBars', 221: 'dimensions', 242: 'axes' };

/** The level whose pen a TQS level is drawn with. */
export const styleOf = (layer: string, kind: Entity['kind']): LevelName =>
  STYLES[layer] ?? (kind === 'text' ? 'notes' : 'detail');

/** The fonts of TQS draw `{` as the sign of a diameter. */
export const fromTqsFont = (value: string): string => value.replaceAll('{', 'Ø');

/** TQS's colours 1 to 14, in tones that read on paper and on both screens. Its whites take the level's ink. */
const PALETTE = [
  undefined,
  ...['#e03131', '#a8820a', '#2f9e44', '#1098ad', '#4c6ef5', '#be4bdb', undefined, '#868e96'],
  ...['#b83a3a', '#a5682a', '#37823f', '#1d8291', '#5566c4', '#9c4fb3'],
];

export const colourOf = (layer: Layer | undefined): string | undefined => PALETTE[layer?.colour ?? 0];
