import iconv from 'iconv-lite';
import { error, Refusal } from '../../model/diagnostic';
import { LARGEST_FILE } from '../../model/file-kinds';
import { text } from '../../model/text';

/** A file as a host hands it over. `name` may have folders, joined by `/`. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** Why the host left it unread: `too-large`, or the system's error code. */
  unread?: string;
}

export { LARGEST_FILE };

/** Refuses a file that is too large or could not be read. */
export function bytesOf({ name: file, bytes, unread }: InputFile): Uint8Array {
  if (bytes.length > LARGEST_FILE || unread === 'too-large') {
    const message = text('The file is over 50 MB.', 'O arquivo tem mais de 50 MB.');
    throw new Refusal(error('file-too-large', message, { file }));
  }
  if (!unread) return bytes;
  const message = text(`The file cannot be read (${unread}).`, `Não foi possível ler o arquivo (${unread}).`);
  throw new Refusal(error('cannot-read', message, { file }));
}

const PORTUGUESE_LETTERS = /[áàâãçéêíóôõúüÁÀÂÃÇÉÊÍÓÔÕÚºªØ]/g;

function utf16Order(bytes: Uint8Array): 'utf16-le' | 'utf16-be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16-le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16-be';
  // With no mark, Latin text shows itself by a zero in every other byte.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf16-le';
  return bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0 ? 'utf16-be' : undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes);
  const order = utf16Order(bytes);
  if (order) return iconv.decode(buffer, order);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Windows and DOS: the right code page is the one that gives more Portuguese letters.
    const [windows, dos] = ['windows-1252', 'cp850'].map((page) => iconv.decode(buffer, page));
    const score = (value: string): number => value.match(PORTUGUESE_LETTERS)?.length ?? 0;
    return score(dos) > score(windows) ? dos : windows;
  }
}

/** The one place where bytes become text: any usual encoding and line end, with `\n` between lines. */
export function decodeText(file: InputFile): string {
  const [content] = decodeBytes(bytesOf(file)).split('\x1a', 1);
  const trimmed = content.replace(/(?<!\0)\0+$/, '');
  if (trimmed.includes('\0')) {
    throw new Refusal(
      error('not-text', text('This is not a text file.', 'Este não é um arquivo de texto.'), {
        file: file.name,
      }),
    );
  }
  return trimmed
    .replaceAll('\ufeff', '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replaceAll('\u00a0', ' ')
    .normalize('NFC');
}
