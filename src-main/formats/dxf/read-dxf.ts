import { mapEntity, type CadDrawing, type CadLayer } from '../../drawing/cad-drawing';
import { error, info, Refusal, warning, type Diagnostic } from '../../model/diagnostic';
import { chained, rotation, scaling, translation, type Affine } from '../../model/editing/affine';
import { scale, type Point } from '../../model/geometry/vector';
import { compareNames, text } from '../../model/text';
import { DEGREE } from '../../model/units';
import type { InputFile } from '../text/decode-text';
import { colourOf } from './read-colours';
import { DxfRecord, readRecords } from './read-records';
import { objectAxes, SHAPES } from './read-shapes';
import { nameIn } from './read-texts';

/** Metres in each unit that `$INSUNITS` may name. */
const UNITS: Partial<Record<number, number>> = { 1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 6: 1, 14: 0.1 };
const MOST_ENTITIES = 1_000_000;
const DEEPEST_NESTING = 64;
const DRAWS_NOTHING = ['SEQEND', 'ATTDEF', 'VIEWPORT', 'POINT'];

interface Block {
  base: Point;
  records: DxfRecord[];
}

type Layer = CadLayer & { colour?: string };

/** What the inserts around an entity hand down to it. */
interface Setting {
  map?: Affine;
  layer?: Layer;
  colour?: string;
  blocks: Block[];
}

class Expansion {
  readonly layers = new Map<string, Layer>();
  readonly blocks = new Map<string, Block>();
  readonly skipped = new Map<string, number>();
  readonly brokenBlocks = new Map<string, number>();
  private visits = 0;
  private readonly file: string;

  constructor(file: string) {
    this.file = file;
  }

  layer(name: string): Layer {
    const layer = this.layers.get(name.toUpperCase()) ?? { name, off: false, entities: [] };
    this.layers.set(name.toUpperCase(), layer);
    return layer;
  }

  private count({ line }: DxfRecord): void {
    if (++this.visits <= MOST_ENTITIES) return;
    const message = text(
      'With its blocks expanded, the drawing has over a million entities.',
      'Com os blocos expandidos, o desenho tem mais de um milhão de entidades.',
    );
    const remedy = text('Save only the plan that you need.', 'Salve apenas a planta necessária.');
    throw new Refusal(error('dxf-too-large', message, { file: this.file, line, remedy }));
  }

  draw(record: DxfRecord, setting: Setting): void {
    this.count(record);
    if (record.number(60) === 1 || DRAWS_NOTHING.includes(record.type)) return;
    const name = nameIn(record, 8) || '0';
    const layer = (name === '0' && setting.layer) || this.layer(name);
    const colour = colourOf(record, layer.colour, setting.colour);
    if (['INSERT', 'DIMENSION'].includes(record.type))
      return this.insert(record, { ...setting, layer, colour });
    const entities = SHAPES[record.type]?.(record);
    if (!entities) this.skipped.set(record.type, (this.skipped.get(record.type) ?? 0) + 1);
    for (const entity of entities ?? []) {
      const placed = setting.map ? mapEntity(entity, setting.map) : entity;
      layer.entities.push({ ...placed, layer: layer.name, ...(colour && { colour }) });
    }
  }

  private insert(record: DxfRecord, setting: Setting): void {
    for (const attribute of record.children) this.draw(attribute, setting);
    const name = nameIn(record, 2);
    const block = this.blocks.get(name.toUpperCase());
    if (!block || setting.blocks.includes(block) || setting.blocks.length > DEEPEST_NESTING)
      return void this.brokenBlocks.set(name || record.type, record.line);
    const inside = { ...setting, blocks: [...setting.blocks, block] };
    // A dimension's block is drawn in place already.
    if (record.type === 'DIMENSION') return block.records.forEach((each) => this.draw(each, inside));
    const [sx, sy] = [record.number(41, 1) || 1, record.number(42, 1) || 1];
    for (let column = 0; column < Math.max(1, record.number(70)); column++) {
      for (let row = 0; row < Math.max(1, record.number(71)); row++) {
        this.count(record);
        const map = chained(
          translation(scale(block.base, -1)),
          scaling(sx, sy),
          translation([column * record.number(44), row * record.number(45)]),
          rotation(record.number(50) * DEGREE),
          translation(record.point(10)),
          objectAxes(record),
          setting.map ?? scaling(1),
        );
        for (const each of block.records) this.draw(each, { ...inside, map });
      }
    }
  }

  diagnostics(): Diagnostic[] {
    const { file } = this;
    const kinds = [...this.skipped].map(([type, count]) => `${count} ${type}`).join(', ');
    const left = text(`Not drawn: ${kinds}.`, `Não desenhados: ${kinds}.`);
    return [
      ...[...this.brokenBlocks].map(([name, line]) => {
        const message = text(
          `The block "${name}" is missing or contains itself, and was not drawn.`,
          `O bloco "${name}" não existe ou contém a si mesmo, e não foi desenhado.`,
        );
        return warning('dxf-block', message, { file, line });
      }),
      ...(kinds ? [info('dxf-skipped', left, { file })] : []),
    ];
  }
}

/** A variable of the header, as a record of its own. */
function variable(header: DxfRecord | undefined, name: string): DxfRecord {
  const groups = header?.groups ?? [];
  const index = groups.findIndex(([code, value]) => code === 9 && value.toUpperCase() === name);
  const record = new DxfRecord(name, 0);
  for (let at = index + 1; index >= 0 && at < groups.length && groups[at][0] !== 9; at++)
    record.groups.push(groups[at]);
  return record;
}

/** The model space of an ASCII DXF of any version. Every entity is on the level `underlay`. */
export function readDxf(file: InputFile): CadDrawing {
  const expansion = new Expansion(file.name);
  const modelSpace: DxfRecord[] = [];
  let header: DxfRecord | undefined;
  let target: DxfRecord[] | undefined;
  for (const record of readRecords(file)) {
    if (record.type === 'SECTION') {
      const name = record.string(2)?.toUpperCase();
      if (name === 'HEADER') header = record;
      target = name === 'ENTITIES' ? modelSpace : undefined;
    } else if (record.type === 'BLOCK') {
      target = [];
      expansion.blocks.set(nameIn(record, 2).toUpperCase(), { base: record.point(10), records: target });
    } else if (record.type === 'ENDBLK' || record.type === 'ENDSEC') {
      target = undefined;
    } else if (record.type === 'LAYER') {
      const off = record.number(62, 7) < 0 || Boolean(record.number(70) & 1);
      Object.assign(expansion.layer(nameIn(record, 2)), { off, colour: colourOf(record) });
    } else if (record.number(67) !== 1) {
      target?.push(record);
    }
  }
  for (const record of modelSpace) expansion.draw(record, { blocks: [] });
  const layers = [...expansion.layers.values()]
    .filter(({ entities }) => entities.length > 0)
    .map(({ name, off, entities }) => ({ name, off, entities }))
    .sort((a, b) => compareNames(a.name, b.name));
  return {
    layers,
    unit: UNITS[variable(header, '$INSUNITS').number(70)],
    base: variable(header, '$INSBASE').point(10),
    lineScale: variable(header, '$LTSCALE').number(40, 1),
    diagnostics: expansion.diagnostics(),
  };
}
