import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { refusalOf } from '../../testing/expectations';
import { readProjectFile } from '../project/project-file';
import { decodeText } from './decode-text';

const decoded = (bytes) => decodeText({ name: 'a.txt', bytes });

it.each([
  ...['Fôrma Ø12,5 Armação', 'FÔRMA', 'VÃO', 'AÇO', 'aço', 'TÉRREO', 'Térreo', 'SÓTÃO', 'ÚLTIMO', 'três'],
  ...['Área', 'área', 'Edifício', '1º andar', '2 tf/m²', '45°', 'à vista', 'FUNDAÇÕES', 'PÉ', 'CONCEIÇÃO'],
])('keeps "%s" in every encoding, though it is the only clue', (words) => {
  const content = `TEXTO '${words}'\n`;
  for (const encoding of ['utf8', 'utf16-le', 'utf16-be', 'windows-1252', 'cp850'])
    for (const addBOM of [false, true])
      expect(decoded(iconv.encode(content, encoding, { addBOM })), encoding).toBe(content);
});

it('keeps the punctuation of Windows', () => {
  expect(decoded(iconv.encode('Laje “Tipo” – 2', 'windows-1252'))).toBe('Laje “Tipo” – 2');
});

it('reads UTF-8 with a stray byte of another editor as UTF-8', () => {
  expect(decoded(Buffer.concat([Buffer.from('Térreo, '), Buffer.from('aço', 'latin1')]))).toBe('Térreo, aço');
});

it('unifies line ends and accents, and stops at Ctrl-Z', () => {
  expect(decoded(Buffer.from('a\r\nb\rc\r\r\ne\u0301\u00a0f\n\x1a\0junk'))).toBe('a\nb\nc\né f\n');
});

it('refuses what is not text, too large or unread', () => {
  const files = [
    { bytes: Buffer.from([1, 2, 3, 0, 0, 4]) },
    { bytes: new Uint8Array(50 * 2 ** 20 + 1) },
    { bytes: new Uint8Array(), unread: 'EACCES' },
  ];
  expect(files.map((file) => refusalOf(() => decodeText({ name: 'a.txt', ...file }))[0].code)).toEqual([
    'not-text',
    'file-too-large',
    'cannot-read',
  ]);
});

it('names the line of a zero byte', () => {
  expect(refusalOf(() => decoded(Buffer.from('one\r\ntwo\rth\0ree')))).toMatchObject([
    { code: 'not-text', line: 3 },
  ]);
});

it('warns of a byte that is not UTF-8 in a project file, with its line', () => {
  const json = (title) => `{"format": "nervura-project",\r\n"title": "${title}", "floors": []}`;
  const read = (bytes) => readProjectFile({ name: 'a.json', bytes });
  const warned = [{ severity: 'warning', code: 'not-utf8', file: 'a.json', line: 2 }];
  expect(read(Buffer.from(json('Ca\xffsa'), 'latin1')).diagnostics).toMatchObject(warned);
  expect(read(iconv.encode(json('Fôrma'), 'cp850'))).toMatchObject({
    value: { title: 'Fôrma' },
    diagnostics: warned,
  });
  for (const encoding of ['utf8', 'utf16-le'])
    expect(read(iconv.encode(json('Fôrma'), encoding)).diagnostics).toEqual([]);
});
