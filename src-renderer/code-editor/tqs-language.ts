import { StreamLanguage, type StringStream } from '@codemirror/language';

export interface Vocabulary {
  /** `word` is in capitals; `isFirst` says that it opens its line. */
  isKeyword(word: string, isFirst: boolean): boolean;
}

function readToken(stream: StringStream, vocabulary: Vocabulary): string | null {
  if (stream.eatSpace()) return null;
  const isFirst = stream.string.slice(0, stream.pos).trim() === '';
  if (stream.match(/^\$.*/)) return 'comment';
  if (stream.match(/^'[^']*'?/)) return 'string';
  if (stream.match(/^%(\.\d)?\(?[\p{L}_][\p{L}\d_]*/u)) return 'variableName';
  if (stream.match(/^(\d+\.?\d*|\.\d+)/)) return 'number';
  if (stream.match(/^[\p{L}_][\p{L}\d_]*/u)) {
    if (!vocabulary.isKeyword(stream.current().toUpperCase(), isFirst)) return null;
    return isFirst ? 'keyword' : 'propertyName';
  }
  stream.next();
  return 'operator';
}

/** The languages of TQS share their spelling: `$` comments, texts in apostrophes, and `%` variables. */
export const tqsLanguage = (vocabulary: Vocabulary): StreamLanguage<unknown> =>
  StreamLanguage.define({
    token: (stream) => readToken(stream, vocabulary),
    languageData: { commentTokens: { line: '$' } },
  });
