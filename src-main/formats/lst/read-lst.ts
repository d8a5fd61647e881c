import { error, Refusal } from '../../model/diagnostic';
import { text } from '../../model/text';
import { decodeText, type InputFile } from '../text/decode-text';

export interface Storey {
  number: number;
  title: string;
  /** m */
  level: number;
  height: number;
}

export interface FormworkListing {
  plan?: string;
  projectNumber?: number;
  client?: string;
  /** One for each storey that is built from the plan. */
  storeys: Storey[];
}

const STOREYS_HEADING = /^[ \t\f]*defini.{2}o[ \t]+de[ \t]+pisos[ \t]*$/imu;
const DECIMAL = /^-?(\d+\.\d*|\.\d+)$/;
const LONGEST_LINE = 400;
/** A listing is long, and only what lies near the heading is split into lines. */
const [CHARACTERS_ABOVE, LINES_BELOW] = [4000, 2000];

const linesOf = (content: string, most?: number): string[] =>
  content.split('\n', most).map((line) => line.slice(0, LONGEST_LINE).replace(/\s+/g, ' ').trim());

function storeyIn(row: string): Storey | undefined {
  const words = row.split(' ');
  // A title may hold numbers, so the level and height are the last two with a decimal point.
  const last = words.findLastIndex((word) => DECIMAL.test(word));
  if (last < 2 || !DECIMAL.test(words[last - 1]) || !/^-?\d+$/.test(words[0])) return undefined;
  const [level, height] = [Number(words[last - 1]), Number(words[last])];
  return { number: Number(words[0]), title: words.slice(1, last - 1).join(' '), level, height };
}

/**
 * The storeys in a listing of TQS Formas; nothing if it is some other listing.
 * Its banner names the licensee, and is not read.
 */
export function readLst(file: InputFile): FormworkListing | undefined {
  const content = decodeText(file);
  const heading = content.search(STOREYS_HEADING);
  if (heading < 0) return undefined;
  const lines = linesOf(content.slice(heading), LINES_BELOW);

  const storeys: Storey[] = [];
  let index = 1;
  for (; index < lines.length; index++) {
    const isRow = /^-?\d/.test(lines[index]);
    if (!isRow && /^(|-+|piso .*|m m)$/i.test(lines[index])) continue;
    const storey = isRow ? storeyIn(lines[index]) : undefined;
    if (!storey) break;
    storeys.push(storey);
  }
  // Other sections always follow, so a table that ends the file may have lost rows.
  if (storeys.length === 0 || index >= lines.length || /^-?\d/.test(lines[index])) {
    const message = text(
      'The table of storeys is cut short or cannot be read.',
      'A tabela de pisos está truncada ou não pode ser lida.',
    );
    const line = content.slice(0, heading).split('\n').length + Math.min(index, lines.length - 1);
    throw new Refusal(error('lst-storeys', message, { file: file.name, line }));
  }

  const above = linesOf(content.slice(Math.max(0, heading - CHARACTERS_ABOVE), heading)).join('\n');
  const [, plan, number] = /^planta ?\.+ ?(.+)\nprojeto (\d{1,4})$/im.exec(above) ?? [];
  const client = /^cliente ?\.+ ?([^.].*)$/im.exec(above)?.[1].slice(0, 200);
  return { plan, projectNumber: number ? Number(number) : undefined, client, storeys };
}
