import { error, Refusal } from '../diagnostic';
import { type Language, text } from '../text';

// Numbers and curves as people type them, and as spreadsheets save them.

/** With a decimal comma or point, and perhaps an exponent. NaN for anything else. */
export function readNumber(typed: string): number {
  const plain = typed.trim().replace('−', '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

function cellsOf(line: string): string[] {
  const bare = line.trim();
  if (/[;\t]/.test(bare)) return bare.replaceAll('"', '').split(/[;\t]/);
  if (bare.includes('"')) return bare.match(/"[^"]*"|[^,]+/g)?.map((cell) => cell.replaceAll('"', '')) ?? [];
  return bare.split(/[^,]\s+\S/.test(bare) ? /\s+/ : ',');
}

/** The first two columns. Headings may come before the numbers; anything else that is no number is refused. */
export function readCurve(content: string, file: string): [number, number][] {
  const points: [number, number][] = [];
  content.split(/\r\n|\r|\n/).forEach((line, index) => {
    const [x = NaN, y = NaN] = cellsOf(line).map(readNumber);
    if (Number.isFinite(x + y)) points.push([x, y]);
    else if (/[^\s;,]/.test(line) && (points.length > 0 || [x, y].some(Number.isFinite))) {
      const message = text(
        'This line does not start with two numbers.',
        'Esta linha não começa com dois números.',
      );
      throw new Refusal(error('invalid-curve', message, { file, line: index + 1 }));
    }
  });
  if (points.length > 0) return points;
  throw new Refusal(
    error('invalid-curve', text('There are no points in it.', 'Não há pontos no arquivo.'), { file }),
  );
}

/** As a spreadsheet in that language expects it. */
export function curveCsv(columns: { name: string; values: number[] }[], language: Language): string {
  const [separator, point] = language === 'pt' ? [';', ','] : [',', '.'];
  const rows = columns[0].values.map((_, k) =>
    columns.map(({ values }) => String(Number(values[k].toPrecision(8))).replace('.', point)),
  );
  const header = columns.map(({ name }) => `"${name.replaceAll('"', '""')}"`);
  return `\ufeff${[header, ...rows].map((row) => row.join(separator)).join('\r\n')}\r\n`;
}
