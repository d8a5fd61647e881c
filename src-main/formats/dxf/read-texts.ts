import { label, type TextEntity } from '../../drawing/entities';
import { textWidth, wrap } from '../../drawing/font';
import { angleOf, between, heading, leftOf, move } from '../../model/geometry/vector';
import { DEGREE } from '../../model/units';
import type { DxfRecord } from './read-records';

const SYMBOLS: Partial<Record<string, string>> = { c: 'Ø', d: '°', p: '±', '%': '%' };
const ALIGNS = ['left', 'centre', 'right'] as const;

/** Files older than 2007 spell in escapes whatever their code page lacks. */
function unescaped(value: string): string {
  return value
    .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/%%(\d{3}|[cdpuok%])/gi, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number(code)) : (SYMBOLS[code.toLowerCase()] ?? ''),
    )
    .replace(/[⌀∅]/g, 'Ø');
}

export const nameIn = (record: DxfRecord, code: number): string => unescaped(record.string(code) ?? '');

/** TEXT and ATTRIB. `verticalCode` is the group that holds the vertical alignment, which differs between them. */
export function singleLine(record: DxfRecord, verticalCode: number): TextEntity[] {
  const [horizontal, vertical] = [record.number(72), record.number(verticalCode)];
  const [first, height] = [record.point(10), record.number(40, 1)];
  const second = record.string(11) === undefined ? first : record.point(11);
  const isFitted = horizontal === 3 || horizontal === 5;
  const angle = record.number(50) * DEGREE;
  const anchor = isFitted ? between(first, second, 0.5) : horizontal || vertical ? second : first;
  const rise = horizontal === 4 ? -0.5 : ([0, 0.3, -0.5, -1][vertical] ?? 0);
  const at = move(anchor, leftOf(heading(angle)), rise * height);
  const value = nameIn(record, 1).trimEnd();
  return value
    ? [label('underlay', value, at, height, { angle, align: ALIGNS[horizontal] ?? 'centre' })]
    : [];
}

function withoutFormatting(value: string): string {
  return value.replace(
    /\\([\\{}])|\\S([^;]*);|\\[ACcFfHQTWp][^;]*;|\\[LlOoKk]|[{}]|\\([PNX~])|(\^[IJ])/g,
    (_, literal?: string, stacked?: string, control?: string, caret?: string) => {
      if (control ?? caret) return control === '~' || caret === '^I' ? ' ' : '\n';
      return literal ?? stacked?.replace(/^\^ ?|\^ ?$/, '').replace(/\^ ?|#/, '/') ?? '';
    },
  );
}

const LINE_PITCH = 5 / 3;

export function paragraphs(record: DxfRecord): TextEntity[] {
  // What follows code 101 describes columns, with the same group codes.
  const end = record.groups.findIndex(([code]) => code === 101);
  if (end >= 0) record.groups.length = end;
  const written = record.groups.filter(([code]) => code === 3 || code === 1).map(([, value]) => value);
  const [height, width] = [record.number(40, 1), record.number(41)];
  const lines = withoutFormatting(unescaped(written.join('')))
    .split('\n')
    // The file's font is often narrower than ours, and must not gain line breaks.
    .flatMap((each) =>
      width > 0 && each.trim().includes(' ') ? wrapWhole(each, height, 1.2 * width) : each,
    );
  const angle = record.string(11) ? angleOf(record.point(11)) : record.number(50) * DEGREE;
  const attachment = record.number(71, 1) - 1;
  const pitch = LINE_PITCH * record.number(44, 1) * height;
  const top = (Math.floor(attachment / 3) * (height + (lines.length - 1) * pitch)) / 2;
  const style = { angle, align: ALIGNS[attachment % 3] ?? 'left' };
  return lines.flatMap((value, index) => {
    const at = move(record.point(10), leftOf(heading(angle)), top - height - index * pitch);
    return value.trim() ? [label('underlay', value, at, height, style)] : [];
  });
}

function wrapWhole(value: string, height: number, width: number): string[] {
  const longestWord = Math.max(...value.split(/\s+/).map((word) => textWidth(word, height)));
  return wrap(value, height, Math.max(width, longestWord));
}
