import { error, info, Refusal, warning, type Diagnostic } from '../../model/diagnostic';
import { stemOf } from '../../model/file-kinds';
import type { Point } from '../../model/geometry/vector';
import { range, sum } from '../../model/lists';
import { text } from '../../model/text';
import { DEFAULT_SCALE, emptyDrawing, type CadFile } from '../cad/cad-file';
import { bytesOf, type InputFile } from '../text/decode-text';
import { BrokenChain, decodeName, readArea } from './dwg-entities';

// The layout was worked out from files that TQS wrote; docs/legacy.md gives it.
const AT = { entities: 0x14, blocks: 0x1c, blocksEnd: 0x24, blockTable: 0x2c, levelTable: 0x36, base: 0x60 };
const HEADER_SIZE = 0xa8;
const SIGNATURE = 'AC1006';
const END_MARK = 'EXTENSAOTQS';
/** Back from the end of the file. */
const SCALE_FROM_END = 2352;
const [NAME_END, RECORD_READ] = [33, 37];

const signatureOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 6));

export const isDwg = (bytes: Uint8Array): boolean => /^AC(10\d\d|\d\.\d)/.test(signatureOf(bytes));

function refuseOtherKinds(data: Buffer, file: string): void {
  if (!isDwg(data))
    throw new Refusal(
      error('not-dwg', text('This is not a DWG file.', 'Este não é um arquivo DWG.'), { file }),
    );
  const signature = signatureOf(data);
  if (signature === SIGNATURE && data.subarray(-16).includes(END_MARK)) return;
  const message =
    signature === SIGNATURE
      ? text(
          'This DWG lacks the closing mark of TQS: it is cut short, or AutoCAD wrote it.',
          'Este DWG não tem a marca final do TQS: está truncado ou foi gravado pelo AutoCAD.',
        )
      : text(
          `This is an AutoCAD DWG (${signature}), not one of TQS; save it as DXF.`,
          `Este é um DWG do AutoCAD (${signature}), e não do TQS; salve-o como DXF.`,
        );
  const remedy = text(
    'In the program that made it, use Save As, choose DXF, and open that file.',
    'No programa que o criou, use Salvar como, escolha DXF e abra esse arquivo.',
  );
  throw new Refusal(error(signature === SIGNATURE ? 'file-cut' : 'autocad-dwg', message, { file, remedy }));
}

function recordsOf(data: Buffer, descriptor: number): Buffer[] {
  const [size, count] = [data.readUInt16LE(descriptor), data.readUInt16LE(descriptor + 2)];
  const start = data.readUInt32LE(descriptor + 6);
  if (count > 0 && (size < RECORD_READ || start + size * count > data.length))
    throw new BrokenChain(descriptor);
  return range(count).map((index) => data.subarray(start + index * size, start + (index + 1) * size));
}

function spanAt(data: Buffer, startAt: number, endAt: number): [number, number] {
  const [start, end] = [data.readUInt32LE(startAt), data.readUInt32LE(endAt)];
  if (start > end || end > data.length) throw new BrokenChain(startAt);
  return [start, end];
}

function storedScale(data: Buffer): number | undefined {
  const scale = data.length > SCALE_FROM_END ? data.readDoubleLE(data.length - SCALE_FROM_END) : 0;
  return scale >= 0.01 && scale <= 10_000 ? scale : undefined;
}

function readContent(data: Buffer, name: string, skipped: Map<number, number>): CadFile {
  if (data.length < HEADER_SIZE) throw new BrokenChain(data.length);
  const drawing = emptyDrawing(name);
  const records = recordsOf(data, AT.blockTable);
  const taken = new Set<string>();
  const names = records.map((record, index) => {
    const given = decodeName(record.subarray(1, NAME_END)).toUpperCase();
    const unique = taken.has(given) ? `${given}_${index}` : given;
    taken.add(unique);
    return unique;
  });
  const { blocks } = readArea(data, spanAt(data, AT.blocks, AT.blocksEnd), names, skipped);
  records.forEach((record, index) => {
    const block = blocks.get(record.readUInt32LE(NAME_END));
    if (!block) throw new BrokenChain(record.byteOffset - data.byteOffset);
    drawing.blocks.set(names[index], block);
  });
  drawing.entities = readArea(data, spanAt(data, AT.entities, AT.entities + 4), names, skipped).entities;
  recordsOf(data, AT.levelTable).forEach((record, level) =>
    drawing.layers.set(String(level), { colour: record[NAME_END], off: Boolean(record[0] & 1) }),
  );
  const base: Point = [data.readDoubleLE(AT.base), data.readDoubleLE(AT.base + 8)];
  if (base.every((value) => Math.abs(value) < 1e12)) drawing.base = base;
  return drawing;
}

function skippedNote(skipped: Map<number, number>, file: string): Diagnostic {
  const total = sum(skipped.values(), Number);
  const types = (word: string): string =>
    [...skipped].map(([type, count]) => `${word} ${type}: ${count}`).join('; ');
  const message = text(
    `Objects skipped as unknown or damaged, such as smart rebars: ${total} (${types('type')}).`,
    `Objetos ignorados por serem desconhecidos ou estarem danificados, como ferros inteligentes: ${total} (${types('tipo')}).`,
  );
  const remedy = text(
    'Have TQS save the drawing as DXF to get them.',
    'Salve o desenho como DXF no TQS para obtê-los.',
  );
  return warning('entities-skipped', message, { file, remedy });
}

const SCALE_ASSUMED = text(
  `The file's scale was not found; 1:${DEFAULT_SCALE} was taken.`,
  `A escala do arquivo não foi encontrada; adotou-se 1:${DEFAULT_SCALE}.`,
);

/** Reads a drawing of TQS, whose DWG shares little but its name with AutoCAD's. */
export function readDwg(input: InputFile): { drawing: CadFile; skipped: number; diagnostics: Diagnostic[] } {
  const [bytes, file] = [bytesOf(input), input.name];
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  refuseOtherKinds(data, file);
  const skipped = new Map<number, number>();
  try {
    const scale = storedScale(data);
    return {
      drawing: { ...readContent(data, stemOf(file), skipped), scale: scale ?? DEFAULT_SCALE },
      skipped: sum(skipped.values(), Number),
      diagnostics: [
        ...(skipped.size > 0 ? [skippedNote(skipped, file)] : []),
        ...(scale ? [] : [info('scale-assumed', SCALE_ASSUMED, { file })]),
      ],
    };
  } catch (thrown) {
    if (!(thrown instanceof BrokenChain)) throw thrown;
    const { offset } = thrown;
    const message = text(
      `The drawing is damaged at byte ${offset}.`,
      `O desenho está danificado no byte ${offset}.`,
    );
    throw new Refusal(error('dwg-damaged', message, { file }));
  }
}
