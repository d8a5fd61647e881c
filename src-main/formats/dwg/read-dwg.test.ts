import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { polylineOf } from '../../drawing/entities';
import { signedArea } from '../../model/geometry/polygon';
import { sum } from '../../model/lists';
import { drawn } from '../../testing/dp';
import { refusalOf } from '../../testing/expectations';
import { hasShared, sharedFile, textFile } from '../../testing/floors';
import { drawingsOf } from '../cad/drawings-of';
import { explode } from '../cad/explode';
import { readCadFile } from '../cad/read-cad-file';
import { runDp } from '../dp/run-dp';
import { shelfOfFiles } from '../dp/shelves';
import { writeCadDxf } from '../dxf/write-dxf';
import { readDwg } from './read-dwg';

function record(type, level, options, ...fields) {
  const data = Buffer.concat(
    fields.map((each) => (typeof each === 'number' ? Buffer.from(Float64Array.of(each).buffer) : each)),
  );
  return Buffer.concat([Buffer.from(Uint16Array.of(type, data.length + 8, level, options).buffer), data]);
}
const count = (value) => Buffer.from(Uint16Array.of(value).buffer);

/** A file in TQS's layout with one block, `B`. */
function dwg(entities, block = [record(3, 0, 0, 1, 0, 2)]) {
  const header = Buffer.alloc(0xa8);
  const [drawing, blocks] = [entities, [record(12, 0, 0, 1, 0), ...block, record(13, 0, 0)]].map((each) =>
    Buffer.concat(each),
  );
  const table = Buffer.alloc(37);
  table.write('B', 1);
  const [end, blocksStart] = [header.length + drawing.length, header.length + drawing.length + table.length];
  header.write('AC1006');
  const words = {
    0x14: header.length,
    0x18: end,
    0x1c: blocksStart,
    0x24: blocksStart + blocks.length,
    0x2c: 37 + 65536,
    0x32: end,
  };
  for (const [at, value] of Object.entries(words)) header.writeUInt32LE(value, Number(at));
  return {
    name: 'own.dwg',
    bytes: Buffer.concat([header, drawing, table, blocks, Buffer.from('EXTENSAOTQS\0\0\0\0\0')]),
  };
}

const insert = record(14, 7, 7, count(0), 10, 10, 2, 2, 0);
const own = dwg([
  record(1, 3, 0, 0, 0, 5, 5),
  record(99, 0, 0, 1, 2, 3),
  record(7, 4, 1, 1, 2, 3, count(8), Buffer.from('Aço { 10', 'latin1'), 0.5),
  record(99, 0, 0),
  record(3, 0, 0, 0, 0, Number.NaN),
  insert,
]);

it('skips what it does not know by its length, and counts it', () => {
  const { drawing, skipped, diagnostics } = readDwg(own);
  expect(explode(drawing)).toMatchObject([
    {
      layer: '3',
      points: [
        [0, 0],
        [5, 5],
      ],
    },
    { text: 'Aço Ø 10', angle: 0.5 },
    { layer: '7', centre: [10, 10], radius: 4 },
  ]);
  expect(skipped).toBe(3);
  expect(diagnostics[0].message.en).toContain('3 (type 99: 2; type 3: 1)');
});

it('serves a program as a block', () => {
  const { drawings } = runDp(textFile('a.dp', "INSERE 'OWN' 100,0"), { project: shelfOfFiles([own]) });
  expect(explode(drawings[0]).at(-1)).toMatchObject({ centre: [110, 10], radius: 4 });
  expect(drawn("MISTURA 'X'", { 'x.dxf': Buffer.from(writeCadDxf(drawings[0])).toString() })).toContainEqual(
    expect.objectContaining({ centre: [110, 10], radius: 4, layer: '7' }),
  );
});

it('asks for DXF in place of an AutoCAD DWG, and refuses a cut file and a block that holds itself', () => {
  const [modern] = refusalOf(() => readDwg(textFile('a.dwg', `AC1032${'\0'.repeat(200)}`)));
  expect([modern.code, modern.message.pt]).toEqual(['autocad-dwg', expect.stringContaining('DXF')]);
  expect(refusalOf(() => readDwg({ ...own, bytes: own.bytes.subarray(0, 300) }))[0].code).toBe('file-cut');
  expect(drawingsOf(dwg([insert], [insert])).diagnostics.at(-1)).toMatchObject({
    code: 'too-deep',
    file: 'own.dwg',
  });
});

it('gives only a finite drawing or diagnostics, whichever bytes are spoilt', () => {
  const spoilt = fc.array(fc.tuple(fc.nat(own.bytes.length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 12,
  });
  const property = fc.property(spoilt, (changes) => {
    const bytes = Buffer.from(own.bytes);
    for (const [at, value] of changes) bytes[at] = value;
    const { shown, diagnostics } = drawingsOf({ name: 'own.dwg', bytes });
    expect(JSON.stringify(shown)).not.toContain('null');
    expect(shown.length + diagnostics.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 11, numRuns: 1500 });
});

describe.skipIf(!hasShared)('a drawing that TQS wrote', () => {
  const read = (extension) => readCadFile(sharedFile(`legacy-samples/drawing/DesFiad1.${extension}`));

  /** TQS's DXF has each filled polyline as triangles, so those are compared by area. */
  function expectSame(drawing, twin) {
    const [ours, theirs] = [drawing, twin].map((each) => explode(each).toSorted((a, b) => a.layer - b.layer));
    const figures = (shape) =>
      shape.kind === 'text'
        ? [...shape.at, shape.height, ...[Math.cos, Math.sin].map((f) => f(shape.angle))]
        : shape.arc
          ? [...shape.centre, ...polylineOf(shape)[0], ...polylineOf(shape).at(-1)]
          : polylineOf(shape).flat();
    const [lines, twinLines] = [ours, theirs].map((shapes) => shapes.filter((shape) => !shape.closed));
    expect(lines.map(({ kind, layer, text }) => [kind, layer, text])).toEqual(
      twinLines.map(({ kind, layer, text }) => [kind, layer, text]),
    );
    const gaps = lines.flatMap((shape, index) =>
      figures(shape).map((value, at) => Math.abs(value - figures(twinLines[index])[at])),
    );
    expect(Math.max(...gaps)).toBeLessThan(1e-4);
    const area = (shapes) =>
      sum(
        shapes.filter((shape) => shape.closed),
        ({ points }) => Math.abs(signedArea(points)),
      );
    expect(area(ours)).toBeCloseTo(area(theirs), 3);
    expect(drawing.scale).toBe(twin.scale);
  }

  it('equals its DXF twin, entity by entity with its blocks opened', () => {
    const { drawing, diagnostics } = read('DWG');
    expect([drawing.entities.length, drawing.blocks.size, drawing.scale, diagnostics]).toEqual([
      194,
      18,
      25,
      [],
    ]);
    expectSame(drawing, read('DXF').drawing);
    const off = ({ layers }) => [...layers].filter(([, layer]) => layer.off).map(([name]) => name);
    expect(off(drawing)).toEqual(['100', '208', '209']);
  });
});
