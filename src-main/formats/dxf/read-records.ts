import { error, Refusal } from '../../model/diagnostic';
import type { Point } from '../../model/geometry/vector';
import { text, type Text } from '../../model/text';
import { decodeText, type InputFile } from '../text/decode-text';

/** The groups from one code 0 to the next. */
export class DxfRecord {
  readonly type: string;
  readonly line: number;
  readonly groups: [code: number, value: string][] = [];
  /** The vertices of a polyline, or the attributes of an insert. */
  readonly children: DxfRecord[] = [];

  constructor(type: string, line: number) {
    this.type = type;
    this.line = line;
  }

  string(code: number): string | undefined {
    return this.groups.find((group) => group[0] === code)?.[1];
  }

  number(code: number, otherwise = 0): number {
    return Number(this.string(code) ?? otherwise);
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group[0] === code).map(([, value]) => Number(value));
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, index) => [x, ys[index] ?? 0]);
  }
}

const SAVE_AS_TEXT = text('Save it from the CAD program as an ASCII DXF.', 'Salve-o no CAD como DXF ASCII.');

const refusal = (file: string, message: Text, line?: number): Refusal =>
  new Refusal(error('invalid-dxf', message, { file, line, remedy: SAVE_AS_TEXT }));

function refuseBinary({ name, bytes }: InputFile): void {
  const start = String.fromCharCode(...bytes.subarray(0, 18));
  if (start === 'AutoCAD Binary DXF') throw refusal(name, text('This DXF is binary.', 'Este DXF é binário.'));
  if (/^AC10\d\d/.test(start))
    throw refusal(name, text('This is a DWG of AutoCAD.', 'Este é um DWG do AutoCAD.'));
}

const holdsNumber = (code: number): boolean => (code >= 10 && code < 80) || (code >= 210 && code < 240);

/** Every record up to the end of the file. */
export function readRecords(file: InputFile): DxfRecord[] {
  refuseBinary(file);
  const lines = decodeText(file).split('\n');
  const records: DxfRecord[] = [];
  let current: DxfRecord | undefined;
  for (let index = 0; index + 1 < lines.length; index += 2) {
    while (lines[index].trim() === '' && index + 2 < lines.length) index++;
    const [written, line] = [lines[index].trim(), index + 1];
    if (written === '') break;
    const code = Number(written);
    if (!Number.isInteger(code)) {
      const found = JSON.stringify(written.slice(0, 30));
      const message = text(
        `A DXF group code was expected; found ${found}.`,
        `Esperava-se um código de grupo do DXF; encontrado ${found}.`,
      );
      throw refusal(file.name, message, line);
    }
    let value = code === 1 || code === 3 ? lines[index + 1] : lines[index + 1].trim();
    if (holdsNumber(code)) {
      // Programs that follow the system's locale write a decimal comma.
      value = value.replace(',', '.');
      if (value === '' || !Number.isFinite(Number(value))) {
        const found = JSON.stringify(value.slice(0, 30));
        const message = text(`${found} is not a number.`, `${found} não é um número.`);
        throw refusal(file.name, message, line + 1);
      }
    }
    if (code !== 0) {
      current?.groups.push([code, value]);
      continue;
    }
    current = new DxfRecord(value.toUpperCase(), line);
    if (current.type === 'EOF') return records;
    if (current.type === 'VERTEX' || current.type === 'ATTRIB') records.at(-1)?.children.push(current);
    else records.push(current);
  }
  if (current?.type === 'ENDSEC') return records;
  const message = current
    ? text('The file ends in the middle of the drawing.', 'O arquivo termina no meio do desenho.')
    : text('This is not a DXF file.', 'Este não é um arquivo DXF.');
  throw refusal(file.name, message, lines.length);
}
