import { DxfWriter, point3d, Units, type CommonEntityOptions, type DxfBlock } from '@tarikjabiri/dxf';
import { byLevel, transformed, type Entity, type Pens } from '../../drawing/entities';
import { LEVELS, type Level, type LevelName } from '../../drawing/levels';
import type { Sheet } from '../../drawing/sheets/sheet';
import { scale } from '../../model/geometry/vector';
import { minBy, present } from '../../model/lists';
import { fold } from '../../model/text';
import { CM, MM } from '../../model/units';
import { unitOf, type CadFile, type CadEntity } from '../cad/cad-file';
import { addEntity, inDegrees } from './write-entities';

/** The only ones that DXF allows, in hundredths of a millimetre. */
const LINE_WEIGHTS = [
  5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200,
];
const UNITS = new Map([
  [1, Units.Meters],
  [CM, Units.Centimeters],
  [MM, Units.Millimeters],
  [0.0254, Units.Inches],
  [0.3048, Units.Feet],
]);

const safeName = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}_ -]/gu, '_')
    .trim()
    .slice(0, 200) || '_';

const layerNameOf = (name: LevelName): string =>
  `${LEVELS[name].number}_${fold(LEVELS[name].title.pt).replaceAll(' ', '_').toUpperCase()}`;

/** A file being written, which gains layers and line types as entities need them. */
class Document {
  readonly dxf = new DxfWriter();
  private readonly lineTypes = new Set<string>();
  private readonly layers = new Set<string>();
  private readonly mm: number;

  /** `mm` is the length in the drawing of a millimetre of paper. */
  constructor(units: Units, mm: number) {
    this.mm = mm;
    this.dxf.setUnits(units);
    // The text is UTF-8 by its version, but some readers look no further if no code page is named.
    this.dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' });
    this.dxf.document.styleStandard.fontFileName = 'arial.ttf';
  }

  lineType(level: LevelName): string | undefined {
    const { dash, title }: Level = LEVELS[level];
    if (!dash) return undefined;
    const name = layerNameOf(level);
    const lengths = dash.map((length, index) => (index % 2 ? -length : length) * this.mm);
    if (!this.lineTypes.has(name)) this.dxf.addLType(name, title.en, lengths);
    this.lineTypes.add(name);
    return name;
  }

  /** The first use of a layer settles its look. */
  layer(given: string, colour: number, pen: number, lineType = 'Continuous'): string {
    const name = safeName(given);
    if (this.layers.has(name.toUpperCase())) return name;
    this.layers.add(name.toUpperCase());
    const record = this.dxf.addLayer(name, colour, lineType);
    record.colorNumber = colour;
    const weight = present(minBy(LINE_WEIGHTS, (each) => Math.abs(each - 100 * pen)));
    // The library writes every layer's weight as 0, and has no option for it.
    const write = record.dxfy.bind(record);
    record.dxfy = (output) => {
      write(output);
      output.lines[output.lines.lastIndexOf(370) + 1] = weight;
    };
    return name;
  }

  bytes(): Uint8Array {
    return new TextEncoder().encode(`${this.dxf.stringify()}\n`);
  }
}

const trueColour = ({ colour }: Entity): CommonEntityOptions =>
  colour ? { trueColor: String(Number.parseInt(colour.slice(1), 16)) } : {};

/** `mm` is the length in the drawing of a millimetre of paper. */
export function writeDxf(entities: readonly Entity[], units: Units, mm: number, pens: Pens = {}): Uint8Array {
  const document = new Document(units, mm);
  for (const [name, members] of byLevel(entities)) {
    const { cadColour, pen }: Level = LEVELS[name];
    const [own, lineType] = [layerNameOf(name), document.lineType(name)];
    for (const entity of members) {
      const { layer } = entity;
      const layerName = document.layer(
        layer ?? own,
        cadColour,
        pens[name] ?? pen,
        layer ? undefined : lineType,
      );
      addEntity(document.dxf.modelSpace, entity, {
        layerName,
        ...(layer && { lineType }),
        ...trueColour(entity),
      });
    }
  }
  return document.bytes();
}

/** A sheet with a plan comes out in the plan's own coordinates, in centimetres; any other in millimetres of paper. */
export function writeSheetDxf(sheet: Sheet): Uint8Array {
  if (!sheet.scale) return writeDxf(sheet.entities, Units.Millimeters, 1, sheet.pens);
  const mm = sheet.scale / 10;
  const entities = transformed(sheet.entities, mm, scale(sheet.planOrigin ?? [0, 0], -mm));
  return writeDxf(entities, Units.Centimeters, mm, sheet.pens);
}

/** In the drawing's own coordinates, with its blocks, layers and base. As in TQS's DXF, `$LTSCALE` is its scale. */
export function writeCadDxf(drawing: CadFile): Uint8Array {
  const document = new Document(UNITS.get(unitOf(drawing)) ?? Units.Unitless, 0.1);
  const { dxf } = document;
  dxf.setVariable('$LTSCALE', { 40: drawing.scale });
  dxf.setVariable('$INSBASE', { 10: drawing.base[0], 20: drawing.base[1], 30: 0 });

  const taken = new Set<string>();
  const blocks = new Map<string, DxfBlock>();
  for (const [given, { base }] of drawing.blocks) {
    let name = safeName(given);
    while (taken.has(name.toUpperCase())) name += `_${taken.size}`;
    taken.add(name.toUpperCase());
    blocks.set(given, Object.assign(dxf.addBlock(name), { basePoint: point3d(...base) }));
  }

  function add(space: DxfBlock, entity: CadEntity): void {
    const { layer = '0' } = entity;
    const { colour, off } = drawing.layers.get(layer) ?? {};
    const { pen } = LEVELS[entity.kind === 'insert' ? 'detail' : entity.level];
    const layerName = document.layer(layer, (off ? -1 : 1) * (colour || 7), pen);
    if (entity.kind === 'insert') {
      space.addInsert(present(blocks.get(entity.block)).name, point3d(...entity.at), {
        layerName,
        scaleFactor: point3d(...entity.scale, 1),
        rotationAngle: inDegrees(entity.angle),
      });
    } else {
      addEntity(space, entity, {
        layerName,
        lineType: document.lineType(entity.level),
        ...trueColour(entity),
      });
    }
  }
  for (const [name, { entities }] of drawing.blocks)
    for (const entity of entities) add(present(blocks.get(name)), entity);
  for (const entity of drawing.entities) add(dxf.modelSpace, entity);
  return document.bytes();
}
