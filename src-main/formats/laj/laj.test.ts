import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseProject } from '../../model/parse-project';
import { refusalOf } from '../../testing/expectations';
import { example, hasShared, realFloor, textFile } from '../../testing/floors';
import { manglings, resultOrDiagnostics, savedVariants } from '../../testing/legacy-texts';
import { floorWithLaj, readLaj } from './read-laj';
import { writeLaj } from './write-laj';

const SAMPLE = `$ Lajes avulsas
PROJETO 7
L1 'Área de serviço' -
   LX 400.0 LY 500.0 -
   LADOS 1 2 3 4 -
   ENG AEEA H 12 G 0.1 Q .15 M2 85
L2 LX 150 LY 400 ENG LLLE BALANÇO G 0.1 Q 0.25
LAJE 'Caixa d''água' LX 700 LY 500 LNY 6 DNY 33 LNX 0 DNX 0 HN 41 CAPA 4 ENCH 0.6
FIM
`;
const read = (content, floor) => readLaj(textFile('0007L.LAJ', content), floor);

it('reads loose rectangles onto walls of their own', () => {
  const { value: floor, projectNumber } = read(SAMPLE);
  expect(projectNumber).toBe(7);
  expect(floor.slabs).toMatchObject([
    { id: 'L1', title: 'Área de serviço', h: 0.12, loads: { g: 1, q: 1.5 }, moments: { right: 8.5 } },
    { id: 'L2', cantilever: true },
    {
      id: "Caixa d'água",
      h: 0.45,
      ribs: { y: { spacing: 0.39, width: 0.06 }, topping: 0.04, fillerWeight: 6 },
    },
  ]);
  expect(floor.slabs[0].outline[2]).toEqual([4, 5]);
  expect(floor.slabs[1].h).toBeUndefined();
  expect(floor.walls.slice(0, 5).map(({ id, support }) => `${id} ${support}`)).toEqual([
    'L1.1 pinned',
    'L1.2 fixed',
    'L1.3 fixed',
    'L1.4 pinned',
    'L2.4 fixed',
  ]);
});

it('round trips a loose file, with its own text or a new one', () => {
  const floor = read(SAMPLE).value;
  expect(read(writeLaj(floor)).value).toEqual(floor);
  expect(read(writeLaj(floor), floor).value).toEqual(floor);
  expect(writeLaj(floor, SAMPLE)).toBe(SAMPLE);
});

it('rewrites only the slabs that changed', () => {
  const floor = floorWithLaj(read(SAMPLE).value, 'L2 LX 180 LY 400 ENG LLLE H 14\nL9 LX 300 LY 300').value;
  const written = writeLaj(floor, SAMPLE);
  expect(written).toMatch(/^\$ Lajes avulsas[^]*LADOS[^]*\nL2 {2}LX 180 .*H 14[^]*\nL9 .*\nFIM\n$/);
  expect(floorWithLaj(floor, written).value).toEqual(floor);
});

it('changes nothing in a floor whose own text it reads', () => {
  const floors = [example('apartment'), example('house'), ...(hasShared ? [realFloor('25 - Tipo')] : [])];
  for (const [floor] of floors.map((project) => project.floors)) {
    expect(read(writeLaj(floor), floor)).toMatchObject({ value: floor, diagnostics: [] });
    expect(read(writeLaj(floor), floor).value.slabs.filter(({ spans }) => spans)).toEqual([]);
  }
});

it('overrides what it states of a floor’s slab, and sets an unknown slab beside the plan', () => {
  const [floor] = example('apartment').floors;
  const { value, diagnostics } = read('L5 LX 360 LY 480 ENG XEXA Q 0.3\nL20 LX 300 LY 300', floor);
  const edges = { right: 'fixed', left: 'pinned' };
  expect(value.slabs[4]).toEqual({ ...floor.slabs[4], loads: { g: 1, q: 3 }, edges, spans: { ly: 4.8 } });
  expect(value.slabs.at(-1).outline[0]).toEqual([0, 11]);
  expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([['loose-slab', 2]]);
  expect(read(writeLaj(value), floor).value).toEqual(value);
});

it('refuses a word that it does not know, since it may be a load, and names every bad line', () => {
  const content =
    'L1 LX 400 LY 500 -\n P 0.5\nL2 LX 4 LY 500\nL3 LX 400 LY 500 ENG AEB\nL4 LX 400 LY 500 LNX 8\nL5 H 10 H 12';
  expect(refusalOf(() => read(content)).map(({ code, line }) => `${line} ${code}`)).toEqual([
    '2 unknown-word',
    '3 out-of-range',
    '4 syntax',
    '5 incomplete-ribs',
    '6 repeated',
  ]);
  expect(refusalOf(() => read('L1 H 12'))[0].code).toBe('no-spans');
  expect(refusalOf(() => read('  3\n 1 400.0 500.0\n 2 300.0 500.0'))[0].code).toBe('other-layout');
});

it('reads alike however it was saved', () => {
  const clean = read(SAMPLE);
  for (const [how, bytes] of savedVariants(SAMPLE))
    expect(readLaj({ name: '0007L.LAJ', bytes }), how).toEqual(clean);
});

it('gives only a valid floor or diagnostics for mangled files', () => {
  const property = fc.property(manglings(SAMPLE), (bytes) => {
    const floor = resultOrDiagnostics(() => readLaj({ name: 'a.laj', bytes }))?.value;
    if (floor) expect(parseProject({ floors: [floor] }).value.floors).toEqual([floor]);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
