import { dpSpelling } from '../../model/dp-words';
import type { Point } from '../../model/geometry/vector';

export interface Token {
  /** A `variable` stands alone; a `template` is joined to other letters or digits, as in `V%I`. */
  kind: 'number' | 'word' | 'string' | 'mark' | 'variable' | 'template' | 'point';
  /** Words and the names of variables are in capitals. */
  text: string;
  value: number;
  /** A blank comes before it. */
  spaced: boolean;
  point?: Point;
}

const NAME = String.raw`[\p{L}_][\p{L}\d_]*`;
/** `%NAME`, `%.2NAME` or `%(NAME)` */
export const REFERENCE = String.raw`%(?:\.(\d))?(?:\((${NAME})\)|(${NAME}))`;

// Letters and digits are separate tokens, since blanks are optional: `X34`, `POL10;11`.
const TOKEN = new RegExp(
  String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_]+|'[^']*'|${REFERENCE}|\*\*|<>|!=|<=|>=|\S`,
  'gu',
);
const LETTER = /^[\p{L}_]/u;

function tokenOf([source, decimals, bracketed, bare]: RegExpExecArray, spaced: boolean): Token {
  const first = source[0];
  const token = (kind: Token['kind'], text: string, value = 0): Token => ({ kind, text, value, spaced });
  if ((first >= '0' && first <= '9') || (first === '.' && source.length > 1))
    return token('number', source, Number(source));
  if (first === "'" && source.length > 1) return token('string', source.slice(1, -1));
  if (first === '%' && source.length > 1)
    return decimals ? token('template', source) : token('variable', dpSpelling(bracketed ?? bare));
  return LETTER.test(source) ? token('word', dpSpelling(source)) : token('mark', source);
}

export const isReference = ({ kind }: Token): boolean => kind === 'variable' || kind === 'template';

const sourceOf = ({ kind, text }: Token): string => (kind === 'variable' ? `%(${text})` : text);

function joins(before: Token, token: Token): boolean {
  if (token.spaced || !(isReference(before) || isReference(token))) return false;
  if ([before, token].some(({ kind }) => kind === 'mark' || kind === 'string')) return false;
  // `X%P` is the abscissa of whatever P holds.
  return !(before.kind === 'word' && (before.text === 'X' || before.text === 'Y'));
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
    const token = tokenOf(match, match.index > end);
    end = TOKEN.lastIndex;
    const before = tokens.at(-1);
    if (before && joins(before, token)) {
      before.text = sourceOf(before) + sourceOf(token);
      before.kind = 'template';
    } else tokens.push(token);
  }
  return tokens;
}
