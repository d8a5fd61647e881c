import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect } from 'vitest';
import { Refusal } from '../model/diagnostic';

/** A text in every encoding, with every line end, and in lower case with tabs and a final Ctrl-Z. */
export function savedVariants(content) {
  const untidy = content.replace(
    /('[^']*')|[^']+/g,
    (part, quoted) => quoted ?? part.toLowerCase().replace(/ +/g, '\t'),
  );
  const encodings = [
    ['utf8'],
    ['utf8', true],
    ['utf16-le', true],
    ['utf16-be', true],
    ['windows-1252'],
    ['cp850'],
  ];
  return encodings.flatMap(([encoding, addBOM = false]) =>
    ['\n', '\r\n', '\r'].flatMap((end) =>
      [content, `${untidy}\x1a`].map((each, index) => [
        `${encoding} ${addBOM} ${JSON.stringify(end)} ${index}`,
        new Uint8Array(iconv.encode(each.replaceAll('\n', end), encoding, { addBOM })),
      ]),
    ),
  );
}

/** The text with words dropped, repeated, swapped for odd ones or cut off, or else random bytes. */
export function manglings(content) {
  const words = content.split(/(?<=\s)/);
  const odd = [
    '',
    '-\n',
    '\n',
    "'",
    '$',
    '; ',
    ', ',
    '0 ',
    '-1 ',
    '1e999 ',
    '1e-9 ',
    'constructor ',
    'FIM\n',
    ...words,
  ];
  const edit = fc.tuple(fc.nat(words.length - 1), fc.constantFrom(...odd));
  const edited = fc
    .tuple(fc.array(edit, { maxLength: 3 }), fc.option(fc.nat(content.length), { freq: 2 }))
    .map(([edits, cut]) => {
      const changed = edits.reduce((all, [at, word]) => all.with(at, word), words).join('');
      return new TextEncoder().encode(changed.slice(0, cut ?? undefined));
    });
  return fc.oneof({ arbitrary: edited, weight: 9 }, fc.uint8Array({ maxLength: 200 }));
}

/** Nothing if the work is refused, which it must be with an error that names the file. */
export function resultOrDiagnostics(work) {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    expect(thrown.diagnostics.some(({ severity, file }) => severity === 'error' && file)).toBe(true);
    return undefined;
  }
}
