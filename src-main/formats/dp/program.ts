import { error, Refusal } from '../../model/diagnostic';
import { dpCommandOf, dpSpelling, type DpCommand } from '../../model/dp-words';
import { text, type Text } from '../../model/text';
import { LIMITS, stop } from './limits';
import { tokenize, type Token } from './tokens';

export interface Statement {
  line: number;
  /** Without comments, its continuation lines joined. */
  source: string;
  command: DpCommand | undefined;
  /** The index of the SENAO or FIM that ends what it opens; for a FIM, of what it closes. */
  partner: number | undefined;
  /** The lines that follow an `NLIN`. */
  table: string[] | undefined;
  /** Kept from its second run on, so that a long straight program takes little memory. */
  tokens: Token[] | undefined;
  hasRun: boolean;
}

function refuse(message: Text, line: number): never {
  throw new Refusal(error('dp-syntax', message, { line }));
}

function withoutComment(line: string): string {
  // Word processors curl apostrophes.
  const source = line.replace(/[‘’]/g, "'");
  if (!source.includes('$')) return source.trim();
  let isQuoted = false;
  for (let index = 0; index < source.length; index++) {
    if (source[index] === "'") isQuoted = !isQuoted;
    else if (source[index] === '$' && !isQuoted) return source.slice(0, index).trim();
  }
  return source.trim();
}

function tableSize({ source, command, line }: Statement): number {
  if ((command !== 'TEXTO' && command !== 'TFERRO') || !/NLI/i.test(source)) return 0;
  const tokens = tokenize(source);
  const index = tokens.findIndex((token) => token.kind === 'word' && /^NLIN?$/.test(token.text));
  if (index < 0) return 0;
  const count = tokens.at(index + 1);
  if (count?.kind === 'number' && Number.isInteger(count.value) && count.value > 0) return count.value;
  refuse(
    text('NLIN takes a whole number, written out.', 'NLIN pede um número inteiro, escrito em algarismos.'),
    line,
  );
}

function statementsOf(content: string): Statement[] {
  const lines = content.replace(/\n$/, '').split('\n', LIMITS.lines + 1);
  if (lines.length > LIMITS.lines)
    stop(
      text('The file has over two million lines.', 'O arquivo tem mais de dois milhões de linhas.'),
      lines.length,
    );
  const statements: Statement[] = [];
  let [begun, line] = ['', 0];
  for (let index = 0; index < lines.length; index++) {
    const piece = withoutComment(lines[index]);
    if (!piece) continue;
    if (!begun) line = index + 1;
    if (begun.length + piece.length > LIMITS.statementLength)
      stop(
        text(
          'The statement has over a million characters.',
          'O comando tem mais de um milhão de caracteres.',
        ),
        line,
      );
    if (piece.endsWith('-')) {
      begun += `${piece.slice(0, -1)} `;
      continue;
    }
    const source = begun + piece;
    begun = '';
    const command = dpCommandOf(dpSpelling(/^\s*([\p{L}_]*)/u.exec(source)?.[1] ?? ''));
    const statement: Statement = {
      line,
      source,
      command,
      partner: undefined,
      table: undefined,
      tokens: undefined,
      hasRun: false,
    };
    const size = tableSize(statement);
    if (size > 0) statement.table = lines.slice(index + 1, (index += size) + 1);
    if (index >= lines.length)
      refuse(
        text(
          `The file ends before the ${size} lines of NLIN.`,
          `O arquivo termina antes das ${size} linhas de NLIN.`,
        ),
        line,
      );
    statements.push(statement);
  }
  if (begun) refuse(text('The last line asks to be continued.', 'A última linha pede continuação.'), line);
  return statements;
}

/** Splits a file into statements and pairs each SE, REPETE and ENQUANTO with its FIM. */
export function parseProgram(content: string): Statement[] {
  const statements = statementsOf(content);
  const open: number[] = [];
  statements.forEach((statement, index) => {
    const { command, line } = statement;
    if (command === 'SENAO' || command === 'FIM') {
      const opener = open.pop();
      if (command === 'SENAO' && (opener === undefined || statements[opener].command !== 'SE'))
        refuse(text('This SENAO has no SE.', 'Este SENAO não tem SE.'), line);
      if (opener !== undefined) statements[opener].partner = index;
      if (command === 'FIM') statement.partner = opener;
    }
    if (command === 'SE' || command === 'SENAO' || command === 'REPETE' || command === 'ENQUANTO')
      open.push(index);
  });
  const unclosed = open.pop();
  if (unclosed === undefined) return statements;
  const { command, line } = statements[unclosed];
  refuse(text(`This ${command} has no FIM.`, `Este ${command} não tem FIM.`), line);
}
