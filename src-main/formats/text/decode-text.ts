import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { error, Refusal, warning, type Diagnostic } from '../../model/diagnostic';
import { LARGEST_FILE } from '../../model/file-kinds';
import { text } from '../../model/text';

/** A file as a host hands it over. `name` may have folders, joined by `/`. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** Why the host left it unread: `too-large`, `folder-too-large`, or the system's error code. */
  unread?: string;
}

/** Refuses a file that is too large or could not be read. */
export function bytesOf({ name: file, bytes, unread }: InputFile): Uint8Array {
  if (bytes.length > LARGEST_FILE || unread === 'too-large') {
    const message = text('The file is over 50 MB.', 'O arquivo tem mais de 50 MB.');
    throw new Refusal(error('file-too-large', message, { file }));
  }
  if (!unread) return bytes;
  const message =
    unread === 'folder-too-large'
      ? text(
          'Not read or kept: the window takes 120 MB of a folder.',
          'Não foi lido nem guardado: a janela aceita 120 MB de uma pasta.',
        )
      : text(`The file cannot be read (${unread}).`, `Não foi possível ler o arquivo (${unread}).`);
  throw new Refusal(error('cannot-read', message, { file }));
}

const [LOWER, UPPER] = ['áàâãçéêíóôõúü', 'ÁÀÂÃÇÉÊÍÓÔÕÚ'];
const LIKELY = new RegExp(`[${LOWER}${UPPER}ºªØø°²³“”–]`, 'g');
/** What Portuguese does not spell, though the wrong code page does: `FâRMA`, `VÇO`, `AÃO`, `F“rma`. */
const UNLIKELY = new RegExp(
  `[${LOWER}](?=[A-Z])|(?<=[A-Z]{2})[${LOWER}]|(?<=[a-z])[${UPPER}]|(?<![AEIOUNRLPC])Ç|(?<=[AEOU])Ã|(?<=\\p{L})[à“]|(?<=\\d)ø(?! ?\\d)`,
  'gu',
);

/** In text that holds one character for each byte. */
const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

function countOf(pattern: RegExp, value: string): number {
  let count = 0;
  for (pattern.lastIndex = 0; pattern.test(value);) count++;
  return count;
}

const lineAt = (content: string, offset: number): number =>
  1 + countOf(/\r\r?\n|\r|\n/g, content.slice(0, offset));

function utf16Order(bytes: Uint8Array): 'utf16-le' | 'utf16-be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16-le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16-be';
  // With no mark, Latin text shows itself by a zero in every other byte.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf16-le';
  return bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0 ? 'utf16-be' : undefined;
}

/** UTF-8 into which another editor has put a few bytes of its own; nothing if those are the greater part. */
function mendedUtf8(buffer: Buffer): string | undefined {
  const bytewise = buffer.toString('latin1');
  let balance = 0;
  for (const [, stray] of bytewise.matchAll(UTF8_SEQUENCE)) balance += stray ? -1 : 1;
  if (balance < 0) return undefined;
  return bytewise.replace(UTF8_SEQUENCE, (sequence, stray?: string) =>
    iconv.decode(Buffer.from(sequence, 'latin1'), stray ? 'windows-1252' : 'utf-8'),
  );
}

const MOST_CLUES = 5000;
/** How far UNLIKELY looks to each side. */
const CONTEXT = 2;

/** The bytes on which code pages differ, each run with its neighbours on a line of its own. */
function cluesIn(buffer: Buffer): Buffer {
  const bytewise = buffer.toString('latin1');
  const clues = bytewise
    .matchAll(/[\x80-\xff](?:[^]{0,2}[\x80-\xff]){0,100}/g)
    .take(MOST_CLUES)
    .map(({ index, 0: run }) => bytewise.slice(Math.max(0, index - CONTEXT), index + run.length + CONTEXT));
  return Buffer.from([...clues].join('\n'), 'latin1');
}

/** Windows or DOS: the right code page is the one that reads more like Portuguese. */
function inCodePage(buffer: Buffer): string {
  const clues = cluesIn(buffer);
  const [windows, dos] = ['windows-1252', 'cp850']
    .map((page) => iconv.decode(clues, page))
    .map((value) => countOf(LIKELY, value) - countOf(UNLIKELY, value));
  return iconv.decode(buffer, dos > windows ? 'cp850' : 'windows-1252');
}

function decodeBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const order = utf16Order(bytes);
  if (order) return iconv.decode(buffer, order);
  return isUtf8(buffer) ? buffer.toString() : (mendedUtf8(buffer) ?? inCodePage(buffer));
}

/** The one place where bytes become text: any usual encoding and line end, with `\n` between lines. */
export function decodeText(file: InputFile): string {
  const [content] = decodeBytes(bytesOf(file)).split('\x1a', 1);
  const trimmed = content.replace(/(?<!\0)\0+$/, '');
  const zero = trimmed.indexOf('\0');
  if (zero >= 0) {
    const message = text(
      'This is not a text file, or it is damaged: it has a zero byte.',
      'Este não é um arquivo de texto, ou está danificado: contém um byte nulo.',
    );
    throw new Refusal(error('not-text', message, { file: file.name, line: lineAt(trimmed, zero) }));
  }
  return trimmed
    .replaceAll('\ufeff', '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replaceAll('\u00a0', ' ')
    .normalize('NFC');
}

/** For a format that is Unicode by definition: a byte outside it is an old editor's accent, or damage. */
export function strayByteWarnings({ name: file, bytes }: InputFile): Diagnostic[] {
  if (utf16Order(bytes) || isUtf8(bytes)) return [];
  const buffer = Buffer.from(bytes);
  const [bytewise] = buffer.toString('latin1').split('\x1a', 1);
  const stray = bytewise.matchAll(UTF8_SEQUENCE).find(([, byte]) => byte);
  if (!stray) return [];
  const line = lineAt(bytewise, stray.index);
  const byte = buffer[stray.index].toString(16).toUpperCase();
  const message = text(
    `The byte 0x${byte} is not UTF-8. It and any like it were read as characters of Windows or DOS.`,
    `O byte 0x${byte} não é UTF-8. Ele e outros como ele foram lidos como caracteres do Windows ou do DOS.`,
  );
  const remedy = text(
    'Check the names and titles, and save the file in UTF-8.',
    'Confira os nomes e títulos e salve o arquivo em UTF-8.',
  );
  return [warning('not-utf8', message, { file, line, remedy })];
}
