import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { signedArea } from '../../model/geometry/polygon';
import { sum } from '../../model/lists';
import { refusalOf } from '../../testing/expectations';
import { hasShared, REAL_FLOORS, sharedFile, textFile } from '../../testing/floors';
import { ldfText } from '../../testing/ldf';
import { manglings, resultOrDiagnostics, savedVariants } from '../../testing/legacy-texts';
import { decodeText } from '../text/decode-text';
import { readLdf } from './read-ldf';

const SOURCE = ldfText('Térreo', 7);
const read = (content) => readLdf(textFile('a.ldf', content));
const lineOf = (word) => SOURCE.slice(0, SOURCE.indexOf(word)).split('\n').length;

it('reads a floor into metres and kN, without adding case 1 to its parts', () => {
  const { floor, building, projectNumber, diagnostics } = read(SOURCE);
  expect([building, projectNumber, diagnostics]).toEqual([{ name: 'Ipê', number: 1 }, 7, []]);
  expect(floor.name).toBe('Térreo');
  expect(floor.columns[0]).toMatchObject({ at: [-0.05, 0.1], b: 0.4, h: 0.2, angle: 90, status: 'ends' });
  expect(floor.beams[0]).toMatchObject({
    path: [
      [0, 0],
      [4, 0],
    ],
    b: 0.2,
    h: 0.5,
    loads: { g: 5, q: 0 },
  });
  expect(floor.slabs).toMatchObject([
    {
      title: 'Área de serviço',
      h: 0.12,
      drop: 0.03,
      loads: { g: 1, q: 1.5 },
      lineLoads: [{ g: 4 }],
      areaLoads: [{ q: 2 }],
    },
  ]);
});

it('reports an unknown word with its line, even on a continuation, and reads the rest', () => {
  const { floor, diagnostics } = read(
    SOURCE.replace('ANG 0', 'ENIGMA ANG 0').replace('V2 S1', 'NERVURA 1 2\nV2 S1'),
  );
  expect(diagnostics).toMatchObject([
    {
      code: 'unknown-word',
      file: 'a.ldf',
      line: lineOf('ANG 0'),
      message: { en: expect.stringContaining('ENIGMA') },
    },
    { code: 'unknown-word', line: lineOf('V2 S1') },
  ]);
  expect(floor).toEqual(read(SOURCE).floor);
});

it.each([
  ['L1 12', 'L9 12', 'ldf-reference'],
  ['V2 EIXO 2P2 3P3', 'V2 EIXO 2P2 33P3', 'ldf-reference'],
  ['L1 ADI 0.15', 'L1 ADI 0,15', 'ldf-syntax'],
  ['V2 S1 20/50', 'V2 S1 20 50', 'ldf-syntax'],
])('refuses %s written as %s, at its line', (right, wrong, code) => {
  expect(refusalOf(() => read(SOURCE.replace(right, wrong)))).toMatchObject([
    { code, file: 'a.ldf', line: lineOf(right) },
  ]);
});

it('refuses the file cut at any character', () => {
  for (let length = 0; length < SOURCE.trimEnd().length; length++)
    expect(refusalOf(() => read(SOURCE.slice(0, length)))[0], `at ${length}`).toMatchObject({
      severity: 'error',
      file: 'a.ldf',
    });
});

it('reads alike however it was saved', () => {
  const { floor } = read(SOURCE);
  for (const [name, bytes] of savedVariants(SOURCE)) {
    const other = readLdf({ name: 'a.ldf', bytes }).floor;
    expect({ ...other, name: other.name.toLowerCase() }, name).toEqual({ ...floor, name: 'térreo' });
  }
});

it('gives only a floor or diagnostics, whatever it is fed', () => {
  const property = fc.property(
    manglings(SOURCE),
    (bytes) => void resultOrDiagnostics(() => readLdf({ name: 'a.ldf', bytes })),
  );
  fc.assert(property, { seed: 5, numRuns: 500 });
});

describe.skipIf(!hasShared)('the floors that TQS wrote', () => {
  const file = (name) => sharedFile(`legacy-samples/formas/${name}.LDF`);

  it.each([
    ['Cobertura', 6, 8, 6],
    ['25 - Tipo', 8, 22, 14],
  ])('%s has every word understood', (name, ...counts) => {
    const { floor, diagnostics } = readLdf(file(name));
    expect([floor.columns, floor.beams, floor.slabs].map(({ length }) => length)).toEqual(counts);
    expect(diagnostics).toEqual([]);
  });

  it('Cobertura has the area of columns that its listing gives', () => {
    const { columns } = readLdf(file('Cobertura')).floor;
    expect(
      sum(columns, ({ outline, b, h }) => (outline ? Math.abs(signedArea(outline)) : b * h)),
    ).toBeCloseTo(7.67, 2);
  });

  it.each(REAL_FLOORS)('%s is refused when cut at any tenth line before its loads end', (name) => {
    const content = decodeText(file(name));
    const lines = content.slice(0, content.indexOf('FIM', content.indexOf('CARGAS CASO 4'))).split('\n');
    for (let count = lines.length; count > 0; count -= 10)
      expect(refusalOf(() => read(lines.slice(0, count).join('\n')))[0].code).toMatch(/^(file-cut|not-ldf)$/);
  });
});
