import { Units } from '@tarikjabiri/dxf';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { extentsOf, label, polylineOf } from '../../drawing/entities';
import { refusalOf } from '../../testing/expectations';
import { hasShared, sharedFile, textFile } from '../../testing/floors';
import { readDxf } from './read-dxf';
import { writeDxf } from './write-dxf';

/** Groups as `code value`, separated by bars. */
const groups = (written) => written.replace(/\s*(\d+) ([^|]*)\|?/g, '$1\n$2\n');
const content = (entities, blocks = '', before = '') =>
  groups(`${before}0 SECTION|2 BLOCKS|${blocks}0 ENDSEC|0 SECTION|2 ENTITIES|${entities}|0 ENDSEC|0 EOF`);
const read = (...parts) => readDxf(textFile('a.dxf', content(...parts)));
const entitiesOf = ({ layers }) => layers.flatMap(({ entities }) => entities);
const rounded = (point) => point.map((value) => Number(value.toFixed(6)) + 0);
const endsOf = (entity) => [polylineOf(entity)[0], polylineOf(entity).at(-1)].map(rounded);

describe('geometry', () => {
  test('an arc with a reversed extrusion is mirrored', () => {
    const [arc] = entitiesOf(read('0 ARC|10 10|20 5|40 2|50 0|51 90|210 0|220 0|230 -1'));
    expect(rounded(arc.centre)).toEqual([-10, 5]);
    expect(endsOf(arc)).toEqual([
      [-10, 7],
      [-12, 5],
    ]);
  });

  test.each([
    '0 LWPOLYLINE|70 1|10 -11|20 -4|10 11|20 -4|42 1|10 11|20 4|10 -11|20 4|42 1',
    '0 POLYLINE|70 1|0 VERTEX|10 -11|20 -4|0 VERTEX|10 11|20 -4|42 1|0 VERTEX|10 11|20 4|0 VERTEX|10 -11|20 4|42 1|0 SEQEND',
  ])('bulges enclose their exact area', (polyline) => {
    const area = entitiesOf(read(polyline)).reduce((total, entity) => {
      const [[ax, ay], [bx, by]] = endsOf(entity);
      const sweep = entity.arc ? entity.arc[1] - entity.arc[0] : 0;
      return total + (ax * by - ay * bx + (entity.radius ?? 0) ** 2 * (sweep - Math.sin(sweep))) / 2;
    }, 0);
    expect(area).toBeCloseTo(226.27, 2);
  });

  test('a negative bulge turns clockwise', () => {
    const [arc] = entitiesOf(read(`0 LWPOLYLINE|10 0|20 1|42 ${-Math.tan(Math.PI / 8)}|10 1|20 0`));
    expect(rounded(arc.centre)).toEqual([0, 0]);
    expect(rounded(arc.arc)).toEqual(rounded([0, Math.PI / 2]));
  });

  test('a rational spline that is a quarter circle stays on it', () => {
    const knots = '40 0|40 0|40 0|40 1|40 1|40 1';
    const [path] = entitiesOf(
      read(`0 SPLINE|71 2|${knots}|41 1|41 ${Math.SQRT1_2}|41 1|10 1|20 0|10 1|20 1|10 0|20 1`),
    );
    expect(path.points).toHaveLength(9);
    for (const point of path.points) expect(Math.hypot(...point)).toBeCloseTo(1, 9);
  });

  test('nested blocks are mirrored, turned and scaled, and layer 0 takes the layer of the insert', () => {
    const blocks =
      '0 BLOCK|2 Door|10 1|20 0|0 ARC|8 0|10 1|20 0|40 1|50 0|51 90|0 ENDBLK|' +
      '0 BLOCK|2 Flat|0 INSERT|2 DOOR|10 5|20 0|41 -1|0 ENDBLK|';
    const { layers } = read('0 INSERT|8 Portas|2 Flat|10 100|20 0|41 2|42 2|50 90', blocks);
    expect(layers.map(({ name }) => name)).toEqual(['Portas']);
    expect(rounded(layers[0].entities[0].centre)).toEqual([100, 10]);
    expect(endsOf(layers[0].entities[0])).toEqual([
      [98, 10],
      [100, 8],
    ]);
  });

  test('a circle in a stretched block becomes an ellipse', () => {
    const drawing = read('0 INSERT|2 B|41 3|42 1', '0 BLOCK|2 B|0 CIRCLE|40 1|0 ENDBLK|');
    expect(rounded(extentsOf(entitiesOf(drawing)).max)).toEqual([3, 1]);
  });
});

describe('text', () => {
  const words = 'Fôrma Ø12,5 Armação';
  const textIn = (bytes) => entitiesOf(readDxf({ name: 'a.dxf', bytes })).map(({ text }) => text);

  test.each(['windows-1252', 'cp850', 'utf8'])('in %s', (encoding) => {
    expect(textIn(iconv.encode(content(`0 TEXT|1 ${words}`).replaceAll('\n', '\r\n'), encoding))).toEqual([
      words,
    ]);
  });

  test('in escapes, and as this program writes it', () => {
    expect(entitiesOf(read('0 TEXT|1 F\\U+00F4rma %%c12,5 Arma\\U+00e7%%227o'))[0].text).toBe(words);
    expect(textIn(writeDxf([label('names', words, [0, 0], 1)], Units.Centimeters, 1))).toEqual([words]);
  });

  test('paragraphs lose their formatting and hang from their top', () => {
    const lines = entitiesOf(read('0 MTEXT|40 3|71 1|3 {\\fArial;Sa|1 la}\\P12 m\\S2^ ;'));
    expect(lines.map(({ text, at }) => [text, rounded(at)])).toEqual([
      ['Sala', [0, -3]],
      ['12 m2', [0, -8]],
    ]);
  });
});

test('units, frozen layers and colours are read, and paper space is not', () => {
  const before =
    '0 SECTION|2 HEADER|9 $INSUNITS|70 5|0 ENDSEC|0 SECTION|2 TABLES|0 LAYER|2 A|70 1|62 30|0 ENDSEC|';
  const { unit, layers } = read('0 LINE|8 a|11 1,5|0 LINE|8 B|67 1|11 1', '', before);
  expect(unit).toBe(0.01);
  expect(layers).toMatchObject([
    {
      name: 'A',
      off: true,
      entities: [
        {
          colour: '#ff7f00',
          points: [
            [0, 0],
            [1.5, 0],
          ],
        },
      ],
    },
  ]);
});

test('what cannot be drawn is reported', () => {
  const { diagnostics } = read('0 HATCH|0 INSERT|2 B|0 INSERT|2 C', '0 BLOCK|2 B|0 INSERT|2 B|0 ENDBLK|');
  expect(diagnostics.map(({ code }) => code)).toEqual(['dxf-block', 'dxf-block', 'dxf-skipped']);
});

test.each([
  [content('0 LINE|10 abc'), 14, 'not a number'],
  [content('0 LINE|10 1').split('0\nENDSEC\n0\nEOF')[0], 15, 'ends in the middle'],
  ['hello\nworld\n', 1, 'group code'],
  ['AC1032\0\0', undefined, 'DWG of AutoCAD'],
])('a broken file is refused with its line', (written, line, cause) => {
  const [refusal] = refusalOf(() => readDxf(textFile('a.dxf', written)));
  expect([refusal.file, refusal.line]).toEqual(['a.dxf', line]);
  expect(refusal.message.en).toContain(cause);
});

test.skipIf(!hasShared)('a DXF of TQS has the extents that its header states', () => {
  const drawing = readDxf(sharedFile('legacy-samples/drawing/DesFiad1.DXF'));
  const { min, max } = extentsOf(entitiesOf(drawing));
  expect(drawing.diagnostics).toEqual([]);
  [-19, -954, 910, 74].forEach((stated, index) =>
    expect(Math.abs([...min, ...max][index] - stated)).toBeLessThan(20),
  );
});
