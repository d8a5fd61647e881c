import { describe, expect, it } from 'vitest';
import { distance } from '../../model/geometry/vector';
import { arcOf, drawn, pathsOf, rounded, run, textsOf } from '../../testing/dp';
import { hasShared, sharedFile } from '../../testing/floors';
import { drawingsOf } from '../cad/drawings-of';

// The examples of TQS's manual, read where they lie. Its figures, which gave the nodes, are lost: these are ours.

/** The scan lost a blank in these lines, after this many characters. */
const LOST_BLANKS = { 899: 11, 910: 1, 911: 1, 925: 1, 926: 2, 948: 7, 950: 7, 952: 7, 954: 7 };

function manual(...spans) {
  const lines = sharedFile('sources/000_4720b2aecfb883b4.txt').bytes.toString().split('\n');
  return spans
    .flatMap((span) => {
      const [first, last = first] = [span].flat();
      return lines.slice(first - 1, last).map((line, index) => {
        const at = LOST_BLANKS[first + index];
        return at ? `${line.slice(0, at)} ${line.slice(at)}` : line.replace(/^\\/, '');
      });
    })
    .filter((line) => line.trim() && !line.startsWith('```'))
    .join('\n');
}

const nodes = (first, points) =>
  points
    .split(' ')
    .map((point, index) => `${first + index} ${point}\n`)
    .join('');

describe.skipIf(!hasShared)('the examples of the DP manual', () => {
  it('draws the counter and its parallel', () => {
    expect(pathsOf(drawn(nodes(10, '0,0 100,0 100,50 200,50 200,0 300,0') + manual(58)))).toEqual([
      '0,0 100,0 100,50 200,50 200,0 300,0',
      '0,-12 112,-12 112,38 188,38 188,-12 300,-12',
    ]);
  });

  it('draws the same square and diagonals by nodes and by relative points', () => {
    const columns = manual([86, 89])
      .split('\n')
      .map((line) => line.split(/ {2,}/));
    const byNodes = drawn([...columns.map(([left]) => left), manual([90, 92])].join('\n'));
    expect(pathsOf(byNodes)).toEqual(['0,0 100,0 100,100 0,100', '0,0 100,100', '100,0 0,100']);
    expect(byNodes[0].closed).toBe(true);
    expect(drawn(columns.map(([, right]) => right).join('\n'))).toEqual(byNodes);
  });

  it('draws a smooth curve through its points, and a parallel 10 to its left', () => {
    const points = '0,0 100,40 200,0 300,40 400,0 500,40 600,0';
    const [curve, parallel] = drawn(nodes(10, points) + manual(119));
    expect(curve.points.map(String)).toEqual(expect.arrayContaining(points.split(' ')));
    curve.points.forEach((point, index) => {
      expect(distance(point, parallel.points[index])).toBeCloseTo(10, 1);
      expect(parallel.points[index][1]).toBeGreaterThan(point[1]);
    });
  });

  it('draws the four circles', () => {
    const shapes = drawn(nodes(1, '1,1 7,9 13,10 10,13 7,10') + manual(159, 164, 170, 174));
    expect(shapes.map(arcOf)).toEqual([
      [4, 5, 5],
      [10, 10, 3],
      [1, 1, 1.6],
      [7, 9, 1.6],
    ]);
  });

  it('draws the five arcs', () => {
    const shapes = drawn(nodes(1, '4.8,0 0,0') + manual(242, 253, 258, 262, 266));
    const chordAngle = (2 * Math.asin(3.7 / 9.6) * 180) / Math.PI;
    const expected = [
      [0, 0, 4.8, 0, 45],
      [0, 0, 4.8, 0, chordAngle],
      [2.4, -2.4 * Math.sqrt(3), 4.8, 60, 120],
      [2.4, 0, 2.4, 0, 180],
      [2.4, -2.4 / Math.tan(Math.PI / 8), 2.4 / Math.sin(Math.PI / 8), 67.5, 112.5],
    ];
    expect(shapes.map(arcOf)).toEqual(expected.map((row) => row.map((each) => Number(each.toFixed(3)))));
  });

  it('writes a text and a table of five lines, 0.22 cm high on paper', () => {
    const shapes = drawn(`10 30,40\n${manual([277, 301])}`);
    expect(shapes[0]).toMatchObject({ at: [30, 40], height: 11, angle: 0, layer: '0', align: 'left' });
    expect(manual(277)).toContain(`'${shapes[0].text}'`);
    expect(textsOf(shapes.slice(1))).toEqual(manual([285, 301]).split('\n'));
    expect(shapes.slice(1).map(({ at }) => at)).toEqual(
      rounded([0, 1, 2, 3, 4].map((row) => [500, -17.6 * row])),
    );
  });

  it('takes a scale of 0.5 as metres at 1:50', () => {
    const source = `${manual(353)}\nTEXTO 2,0 'a'`;
    const [shown] = drawingsOf({ name: 'a.dp', bytes: Buffer.from(source) }).shown;
    expect(shown).toMatchObject({ scale: 50, entities: [{ at: [2, 0], height: 0.11 }] });
  });

  it('splits a bar label, rings its position and counts it', () => {
    const source = `DEFINE FERCIR 1 FERPOS 1 FERLET 'N'\n${manual(385)}`;
    const shapes = drawn(source);
    expect(textsOf(shapes)).toEqual(['N3', '5', 'Ø12.5', 'c/15', 'C=467']);
    expect(shapes.every(({ layer }) => layer === '3')).toBe(true);
    expect(shapes[1].centre[0] - shapes[1].radius).toBeCloseTo(100, 5);
    expect(drawingsOf({ name: 'a.dp', bytes: Buffer.from(source) }).shown[0].steel).toMatchObject([
      { position: 3, count: 5, totalLength: 2335, type: { diameter: 0.0125, grade: 'CA-50', mass: 0.963 } },
    ]);
  });

  it('marks a section', () => {
    const shapes = drawn(manual(404));
    expect(pathsOf(shapes)[0]).toBe('100,0 200,0');
    expect(shapes.filter(({ text }) => text === 'A').map(({ at }) => at[0])).toEqual([80, 220]);
    expect(shapes.filter(({ filled }) => filled).map(({ points }) => points[2])).toEqual([
      [100, 32.5],
      [200, 32.5],
    ]);
  });

  it('defines a block and inserts it four times', () => {
    const paths = pathsOf(drawn(`10 0,0\n20 100,0\n30 200,0\n40 300,0\n${manual([500, 524])}`));
    expect(paths).toHaveLength(12);
    expect(paths.slice(3, 6)).toEqual(['90,-10 110,-10 110,10 90,10', '90,-10 110,10', '110,-10 90,10']);
    expect(paths[9]).toBe('300,-7.071068 307.071068,0 300,7.071068 292.928932,0');
  });

  it('looks for blocks in the current folder, then in those of BIBBLO in order', () => {
    const source = `${manual(552)}\nINSERE 'A' 0,0\nINSERE 'B' 0,0\nINSERE 'C' 0,0`;
    const [here, first, second] = ['here', 'first', 'second'].map((name) => `TEXTO 0,0 '${name}'`);
    const library = {
      'dp/blocos/a.dp': first,
      'dp/blocos/b.dp': first,
      'dp/estacas/b.dp': second,
      'dp/estacas/c.dp': second,
    };
    expect(textsOf(drawn(source, { 'A.DP': here }, library))).toEqual(['here', 'first', 'second']);
  });

  it('stretches a unit square to 100 by 200', () => {
    expect(pathsOf(drawn(manual(594), { 'QUADR.DP': 'POL 0,0 1,0 1,1 0,1 0,0' }))).toEqual([
      '0,0 100,0 100,200 0,200',
    ]);
  });

  it('adds footings to a formwork plan, on the nodes of its file', () => {
    const files = {
      'FOR1000.DP': 'LINHA 0,0 500,0 NVD 1',
      '1000N.LDF': nodes(100, '0,0 500,0 500,400 0,400'),
      'SAP1.DP': 'BASE 50,50\nCIR C 50,50 R 40',
    };
    const shapes = drawn(manual([612, 616]), files);
    expect(shapes[0]).toMatchObject({
      layer: '1',
      points: [
        [0, 0],
        [500, 0],
      ],
    });
    expect(shapes.slice(1).map(arcOf)).toEqual([
      [0, 0, 40],
      [500, 0, 40],
      [500, 400, 40],
      [0, 400, 40],
    ]);
  });

  it('replaces the figures of three dimensions', () => {
    const texts = drawn(manual(665)).filter(({ kind }) => kind === 'text');
    expect(texts.map(({ text, at, layer }) => [text, ...at, layer])).toEqual([
      ['A', 50, 54.4, '221'],
      ['B', 150, 54.4, '221'],
      ['C', 250, 54.4, '221'],
    ]);
  });

  it('turns extension lines off and on', () => {
    const count = (setting) => pathsOf(drawn(`${setting}\nCOT HOR 0,0 100,0 0,50`)).length;
    expect([count(manual(700)), count(manual(700, 707))]).toEqual([3, 5]);
  });

  it('places a node from a crossing of axes', () => {
    const shapes = drawn(`EIXOS HOR 0 10 20 30 440 VER 0 250\n${manual(821)}\nCIR C 1 R 1`);
    expect(arcOf(shapes.at(-1))).toEqual([350, 440, 1]);
  });

  it('draws the parallelepiped in three views', () => {
    const source = manual(
      [881, 882],
      [889, 899],
      [907, 914],
      [922, 929],
      [935, 937],
      [942, 954],
      [958, 966],
      970,
    );
    expect(run(source)).toMatchObject({ diagnostics: [], drawings: [{ name: 'EXEMPLO1', scale: 50 }] });
    const shapes = drawn(source);
    expect(pathsOf(shapes).slice(0, 3)).toEqual([
      '0,0 400,0 400,150 0,150',
      '0,-165 400,-165 400,-65 0,-65',
      '525,0 625,0 625,150 525,150',
    ]);
    const texts = shapes.filter(({ kind }) => kind === 'text');
    expect(texts.map(({ text, at, angle }) => [text, ...at, Math.round(angle)])).toEqual([
      ['100', -54.4, -115, 2],
      ['150', -54.4, 75, 2],
      ['400', 200, 204.4, 0],
      ['100', 575, 204.4, 0],
      ['PARALELEPIPEDO', 200, 69.5, 0],
    ]);
  });
});
