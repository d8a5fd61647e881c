import iconv from 'iconv-lite';
import type { Point } from '../../model/geometry/vector';
import { fromTqsFont, styleOf, type Block, type CadEntity } from '../cad/cad-file';

const [LINE, CIRCLE, TEXT, ARC, BLOCK, END_BLOCK, INSERT, END, POLYLINE, VERTEX] = [
  1, 3, 7, 8, 12, 13, 14, 17, 19, 20,
];
const HEADER = 8;
const FILLED = 2;
const LARGEST_NUMBER = 1e12;
const TURN = 2 * Math.PI;

/** The records do not lead from one to the next, so nothing after this byte can be trusted. */
export class BrokenChain extends Error {
  readonly offset: number;

  constructor(offset: number) {
    super(`The records break at byte ${offset}`);
    this.offset = offset;
  }
}

/** One record's data, read in order. Reading past its end, or a number that is none, marks it as bad. */
class Fields {
  isBad = false;
  private readonly data: Buffer;
  private position: number;
  private readonly end: number;

  constructor(data: Buffer, start: number, end: number) {
    [this.data, this.position, this.end] = [data, start, end];
  }

  private take(size: number): number | undefined {
    const start = this.position;
    this.isBad ||= (this.position += size) > this.end;
    return this.isBad ? undefined : start;
  }

  number(): number {
    const start = this.take(8);
    const value = start === undefined ? 0 : this.data.readDoubleLE(start);
    this.isBad ||= !(Math.abs(value) < LARGEST_NUMBER);
    return value;
  }

  size(): number {
    const value = this.number();
    this.isBad ||= value <= 0;
    return value;
  }

  point(): Point {
    return [this.number(), this.number()];
  }

  count(): number {
    const start = this.take(2);
    return start === undefined ? 0 : this.data.readUInt16LE(start);
  }

  text(): string {
    const size = this.count();
    const start = this.take(size);
    return start === undefined ? '' : decodeName(this.data.subarray(start, start + size));
  }
}

export const decodeName = (bytes: Buffer): string => iconv.decode(bytes, 'windows-1252').split('\0')[0];

function readEntity(
  type: number,
  options: number,
  layer: string,
  fields: Fields,
  blockNames: string[],
): CadEntity | undefined {
  const on = { layer, level: styleOf(layer, type === TEXT ? 'text' : 'path') };
  if (type === LINE) return { ...on, kind: 'path', points: [fields.point(), fields.point()] };
  if (type === CIRCLE) return { ...on, kind: 'circle', centre: fields.point(), radius: fields.size() };
  if (type === ARC) {
    const [centre, radius, start, end] = [fields.point(), fields.size(), fields.number(), fields.number()];
    const sweep = (((end - start) % TURN) + TURN) % TURN || TURN;
    return { ...on, kind: 'circle', centre, radius, arc: [start, start + sweep] };
  }
  if (type === TEXT) {
    const [at, height, value] = [fields.point(), fields.size(), fromTqsFont(fields.text())];
    const angle = options & 1 ? fields.number() : 0;
    return { ...on, kind: 'text', at, height, text: value, angle, align: 'left' };
  }
  if (type !== INSERT) return undefined;
  const [block, at] = [blockNames.at(fields.count()), fields.point()];
  const scale: Point = [options & 1 ? fields.number() : 1, options & 2 ? fields.number() : 1];
  const angle = options & 4 ? fields.number() : 0;
  return block === undefined || scale.includes(0)
    ? undefined
    : { kind: 'insert', layer, block, at, scale, angle };
}

export interface Area {
  /** Outside any block. */
  entities: CadEntity[];
  /** By their offset from the start of the area. */
  blocks: Map<number, Block>;
}

/** Walks the records from `start` to `end`. `skipped` counts, by type, those that are unknown or bad. */
export function readArea(
  data: Buffer,
  [start, end]: [number, number],
  blockNames: string[],
  skipped: Map<number, number>,
): Area {
  const area: Area = { entities: [], blocks: new Map() };
  let entities = area.entities;
  let polyline: { layer: string; filled: boolean; points: Point[]; isBad: boolean } | undefined;
  const skip = (type: number): void => void skipped.set(type, (skipped.get(type) ?? 0) + 1);

  function closePolyline(): void {
    if (!polyline) return;
    const { layer, filled, points, isBad } = polyline;
    const path = { kind: 'path', layer, level: styleOf(layer, 'path'), points } as const;
    if (isBad || points.length < 2) skip(POLYLINE);
    else entities.push(filled ? { ...path, closed: true, filled } : path);
    polyline = undefined;
  }

  for (let offset = start, length: number; offset < end; offset += length) {
    length = offset + HEADER <= end ? data.readUInt16LE(offset + 2) : 0;
    if (length < HEADER || offset + length > end) throw new BrokenChain(offset);
    const type = data[offset];
    const [layer, options] = [String(data.readUInt16LE(offset + 4)), data.readUInt16LE(offset + 6)];
    const fields = new Fields(data, offset + HEADER, offset + length);
    if (type === VERTEX && polyline) {
      polyline.points.push(fields.point());
      polyline.isBad ||= fields.isBad;
      continue;
    }
    closePolyline();
    if (type === POLYLINE) polyline = { layer, filled: Boolean(options & FILLED), points: [], isBad: false };
    else if (type === BLOCK) {
      const base = fields.point();
      if (fields.isBad) throw new BrokenChain(offset);
      area.blocks.set(offset - start, { base, entities: (entities = []) });
    } else if (type === END_BLOCK) entities = area.entities;
    else if (type !== END) {
      const entity = readEntity(type, options, layer, fields, blockNames);
      if (entity && !fields.isBad) entities.push(entity);
      else skip(type);
    }
  }
  closePolyline();
  return area;
}
