import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance, heading, move } from '../../model/geometry/vector';
import { summaryOf } from '../../model/steel-schedule';
import { arcOf, drawn, errorsOf, pathsOf, run, textsOf } from '../../testing/dp';
import { textClashes } from '../../testing/expectations';
import { shownDrawing } from '../cad/shown-drawing';

const shown = (source) => shownDrawing(run(source).drawings[0]);

describe('lines and arcs', () => {
  it('grows a counter-clockwise outline by its offset, on a level of its own', () => {
    expect(drawn('POL 0,0 10,0 10,10 0,10 0,0 NVD 1 OFFSET 2 NVD 2')).toMatchObject([
      { layer: '1', closed: true },
      {
        layer: '2',
        closed: true,
        points: [
          [-2, -2],
          [12, -2],
          [12, 12],
          [-2, 12],
        ],
      },
    ]);
  });

  it('draws LINHA as separate lines', () => {
    expect(pathsOf(drawn('LINHA 0,0 10,0 10,10 OFF -1'))).toEqual([
      '0,0 10,0',
      '10,0 10,10',
      '0,1 9,1',
      '9,1 9,10',
    ]);
  });

  it('gives one arc by all eight constructions', () => {
    const between = (min, max) => fc.integer({ min, max });
    const property = fc.property(
      between(-99, 99),
      between(1, 99),
      between(1, 358),
      between(1, 359),
      (x, radius, start, sweep) => {
        const at = (angle) => move([x, 7], heading((angle * Math.PI) / 180), radius);
        const chord = distance(at(start), at(start + sweep));
        const sign = sweep > 180 ? -1 : 1;
        const source = `1 ${at(start)}\n2 ${at(start + sweep)}\n3 ${at(start + sweep / 3)}\n4 ${x},7
ARCO C 4 R ${radius} ANI ${start} ANF ${(start + sweep) % 360}
ARCO PI 1 C 4 PF 2
ARCO PI 1 C 4 ANA ${sweep}
ARCO PI 1 C 4 CORDA ${sign * chord}
ARCO PI 1 PF 2 ANA ${sweep}
ARCO PI 1 PF 2 R ${sign * radius}
ARCO PI 1 PF 2 DIR ${start + 90}
ARCO PI 1 PM 3 PF 2
ARCO PI 2 PM 3 PF 1
ARCO PI 2 PF 1 DIR ${start + sweep - 90}`;
        expect(drawn(source).map(arcOf)).toEqual(Array(10).fill([x, 7, radius, start, start + sweep]));
      },
    );
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  it('gives the complementary arc for points in the other order, and a larger one for an offset', () => {
    expect(drawn('ARCO PI 0,5 C 0,0 PF 5,0 OFFSET 1').map(arcOf)).toEqual([
      [0, 0, 5, 90, 360],
      [0, 0, 6, 90, 360],
    ]);
  });

  it.each([
    'CIR PI 0,0 PM 1,1 PF 2,2',
    'CIR C 0,0 R 1 OFF -1',
    'CIR C 0,0 R 1 DIA 2',
    'ARCO PI 0,0 PF 10,0 R 4',
    'ARCO PI 0,0 PF 10,0 DIR 0',
    'ARCO PI 0,0 C 0,0 ANA 30',
    'ARCO PI 0,0 PF 1,0',
  ])('refuses %s', (source) => expect(errorsOf(source)).toEqual(['MAIN.DP:1 dp-geometry']));
});

describe('dimensions and axes', () => {
  it('measures in each direction and goes on with a chain', () => {
    const source =
      'COT HOR 0,0 30,40 0,90\nCOT CON 50,0 @25,3\nCOT VER 0,0 30,40 90,0\nCOT ALI 0,0 30,40 0,90\nCOT INC 45 0,0 30,40 0,90';
    expect(textsOf(drawn(source))).toEqual(['30', '20', '25', '40', '50', '49.5']);
  });

  it.each([
    ['COTPRC 0', '13'],
    ['COTPRC 3', '12.5'],
    ['COTPRC -3', '12.500'],
    ['COTMUL 0.5', '6.25'],
    ['COTPRC 0 COTMUL 8', '100'],
  ])('spells 12.5 under %s as %s', (setting, figure) => {
    expect(textsOf(drawn(`DEFINE ${setting}\nCOT HOR 0,0 12.5,0 0,9`))).toEqual([figure]);
  });

  it('follows the sizes, levels and mark that are defined', () => {
    const source = `DEFINE ESCALA 10 COTEXE 0.3 COTEXO 0.2 COTDLE 0.5 COTTSZ 0.6 TAMTCO 0.4
DEFINE COTNIV 5 COTNIC 6 COTNIL 7 COTBLO 'MINE'
COTAGEM HOR 0,0 100,0 0,20`;
    const shapes = drawn(source, {}, { 'BLOCOS/GERAIS/MINE.DP': 'POL 0,0 -1,1' });
    expect(shapes.map(({ layer, points, height }) => `${layer}: ${points?.join(' ') ?? height}`)).toEqual([
      '7: 0,2 0,23',
      '6: -5,20 105,20',
      '7: 100,2 100,23',
      '5: 0,20 6,14',
      '5: 100,20 94,26',
      '5: 4',
    ]);
  });

  it('names axes in the order given, and runs them past every node', () => {
    const shapes = drawn(
      "1 -100,900\nDEFINE TAMTEI 0.5\nEIXOS HORIZONTAL 'Y' 300 -200 0 VERTICAL '9' 0 500\nCIR C 'AA10' R 1",
    );
    expect(textsOf(shapes)).toEqual(['Y', 'Z', 'AA', '9', '10']);
    expect(pathsOf(shapes).slice(1, 4)).toEqual(['-150,-200 550,-200', '-150,0 550,0', '0,950 0,-250']);
    expect([shapes[2].height, shapes.at(-1).centre]).toEqual([25, [500, 0]]);
  });
});

describe('blocks and other drawings', () => {
  it('mends every insertion when a block is defined again, and inserts none within one', () => {
    const source = "BLOCO 'B' 1,0\nCIR C 1,0 R 1\nFBL\nINSERE 'b' 5,5\nBLOCO 'B'\nCIR C 0,0 R 2\n";
    expect(drawn(`${source}FBL`).map(arcOf)).toEqual([[5, 5, 2]]);
    expect(errorsOf(`${source}INSERE 'B' 0,0\nFBL`)).toEqual(['MAIN.DP:7 dp-block']);
  });

  it('mixes a drawing in by its base, each keeping its own block of one name', () => {
    const other = "BASE 10,0\nBLOCO 'B'\nCIR C 0,0 R 1\nFBL\nINSERE 'B' 12,0";
    const source = "BLOCO 'B'\nCIR C 0,0 R 9\nFBL\nMISTURA 'OTHER'\nMISTURA 'OTHER' 100,100\nINSERE 'B' 0,0";
    expect(drawn(source, { 'OTHER.DP': other }).map(arcOf)).toEqual([
      [12, 0, 1],
      [102, 100, 1],
      [0, 0, 9],
    ]);
  });

  it('starts each drawing from the seed, under its own colours', () => {
    const files = { 'SEED.DP': "DEFINE NIVCOR 1 1 NIVCOR 2 1\nTEXTO 0,0 NVD 1 'seed'" };
    const { drawings } = run("DEFINE SEMENTE 'SEED'\nDESENHO 'A'\nDEFINE NIVCOR 2 5\nDESENHO 'B'", files);
    expect(
      drawings.map(({ name, entities, layers }) => [name, textsOf(entities), layers.get('2').colour]),
    ).toEqual([
      ['A', ['seed'], 5],
      ['B', ['seed'], 1],
    ]);
  });
});

describe('the steel table', () => {
  it('counts multipliers and insertions, but not labels that only point at a position', () => {
    const source = `BLOCO 'B'
TFERRO 0,0 '2x3 P1 {10 C=100'
FBL
INSERE 'B' 0,0 0,50
TFERRO 0,100 NLIN 3
4 P1 { 10 c/20 C=100 (sup.)
16 P1
5 N2 Ø5,0 c / 12.5 c = 80`;
    const { steel } = shown(source);
    expect(
      steel.map(({ position, count, totalLength, type }) => [position, count, totalLength, type.grade]),
    ).toEqual([
      [1, 16, 1600, 'CA-50'],
      [2, 5, 400, 'CA-60'],
    ]);
    expect(summaryOf(steel).map(({ mass }) => mass)).toEqual([4 * 0.154, 16 * 0.617]);
  });

  it.each([
    ["'3 P1 { 8 C=VAR'", 'bar-not-counted'],
    ["'3 P2 { 8 C=100+20'", 'bar-not-counted'],
    ["'3 P2 C=100 { 8'", 'bar-not-counted'],
    ["'3 P1 { 8 C=90'", 'bar-varies'],
    ["'3 P2 { 8 C=1300'", 'bar-too-long'],
    ["'3 P1 { 10 C=100'", 'dp-bar'],
    ["'barras'", 'dp-bar'],
  ])('does not let %s pass in silence', (label, code) => {
    expect(run(`TFERRO 0,0 '1 P1 { 8 C=100'\nTFERRO 0,9 ${label}`).diagnostics).toMatchObject([
      { code, line: 2 },
    ]);
  });

  it('draws the table, and takes no bars after it', () => {
    const source = "TFERRO 0,0 '7 P4 { 8 C=100'\nTABELA 0,-50";
    expect(textsOf(drawn(source))).toEqual(expect.arrayContaining(['700', '2.8']));
    expect(errorsOf(`${source}\nTFERRO 0,9 '1 P4 { 8 C=100'`)).toEqual(['MAIN.DP:3 dp-bar']);
  });
});

describe('the subprograms that ship', () => {
  it.each(['ESCADA', 'SAPATA', 'CARIMBO'])('%s draws with no text over another', (name) => {
    const source = `DEFINE ESCALA 25\nDP '${name}'`;
    expect(run(source).diagnostics).toEqual([]);
    expect(textClashes(drawn(source))).toEqual([]);
  });

  it('gives a stair its waist under the inner corners of its steps', () => {
    const shapes = drawn("DP 'ESCADA' ( DEGRAUS = 5; ESPELHO = 18; PISO = 24; LAJE = 12; PATAMAR = 100 )");
    // A slope of 3 in 4: the soffit starts 12 / 0.6 from the foot and meets the landing's at 20 + 78 / 0.75.
    expect(pathsOf(shapes)[4]).toBe('96,72 96,90 196,90 196,78 124,78 20,0 0,0');
    expect(errorsOf("\nDP 'ESCADA' ( DEGRAUS = 2.5 )")).toEqual(['MAIN.DP:2 dp-call']);
  });

  it('gives a footing bars no further apart than asked, as long as they are drawn', () => {
    const source = "DP 'SAPATA' ( LX = 208; LY = 160; ESPACO = 20; H0 = 30; POSICAO = 5 )";
    expect(shown(source).steel.map(({ position, count, lengths }) => [position, count, lengths[0]])).toEqual([
      [5, 9, 244],
      [6, 11, 196],
    ]);
    const lengths = drawn(source)
      .filter(({ layer }) => layer === '220')
      .map(({ points }) =>
        points.slice(1).reduce((total, point, index) => total + distance(point, points[index]), 0),
      );
    expect(lengths).toEqual([244, 196, 244]);
  });
});
