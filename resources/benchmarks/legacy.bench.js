import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../scripts/runtime.js';

// Ten times the input must cost at most 12 times the time, for each reader of legacy files and for DP.

const TARGET = 12;
const RUNS = 3;

/** @param {string} path */
const load = async (path) => (await runnerImport(join(ROOT, 'src-main', path), { root: ROOT })).module;
const { drawingsOf, writeDrawings } = /** @type {typeof import('../../src-main/service/drawing-files')} */ (
  await load('service/drawing-files.ts')
);
const { readInput } = /** @type {typeof import('../../src-main/formats/read-input')} */ (
  await load('formats/read-input.ts')
);

/** @type {(count: number, line: (index: number) => string) => string} */
const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join('');
/** @type {(name: string, content: string) => { name: string, bytes: Uint8Array }} */
const file = (name, content) => ({ name, bytes: Buffer.from(content, 'latin1') });

/**
 * Square bays, each with a beam, a column and a slab.
 * @param {number} count
 */
function floor(count) {
  const corners = (/** @type {number} */ bay) => [0, 1, 2, 3].map((corner) => 4 * bay + corner);
  const nodes = lines(count, (bay) => {
    const [x, y] = [(bay % 150) * 400, Math.floor(bay / 150) * 400];
    const points = [`${x},${y}`, `${x + 400},${y}`, `${x + 400},${y + 400}`, `${x},${y + 400}`];
    return corners(bay)
      .map((node, index) => `${node} ${points[index]} $ nó`)
      .join('\n');
  });
  const elements = lines(
    count,
    (n) => `V${n} EIXO ${4 * n} ${4 * n + 1}\nP${n} ${4 * n}\nL${n} ${corners(n).join(' ')}`,
  );
  const sizes = lines(count, (n) => `V${n} S1 20/50\nP${n} R 20/20\nL${n} 12`);
  return `GEOMETRIA\n${nodes}${elements}FIM\nDIMENSOES\n${sizes}FIM\nCARGAS CASO 3\n${lines(count, (n) => `L${n} ADI 0.1`)}FIM\n`;
}

/**
 * Lines in TQS's layout.
 * @param {number} count
 */
function dwg(count) {
  const end = 0xa8 + 40 * count;
  const bytes = Buffer.alloc(end + 16);
  bytes.write('AC1006');
  bytes.write('EXTENSAOTQS', end);
  bytes.writeUInt32LE(0xa8, 0x14);
  bytes.writeUInt32LE(end, 0x18);
  for (let at = 0xa8; at < end; at += 40) {
    bytes.set([1, 4, 40], at);
    bytes.writeDoubleLE(at, at + 24);
  }
  return { name: 'a.dwg', bytes };
}

/** @param {{ name: string, bytes: Uint8Array }} input */
function drawn(input) {
  const result = drawingsOf(input);
  if (result.diagnostics.some(({ severity }) => severity === 'error'))
    throw new Error(JSON.stringify(result.diagnostics[0]));
  return result;
}

/** @param {number} count */
const program = (count) =>
  file(
    'a.dp',
    lines(count, (n) => `${n} ${n},2 * ${n}\nPOL ${n} REL 10,0 @ 0,10 OFF 2\nTEXTO ${n} 'Nó ${n}'`),
  );

/** @type {<T>(make: (size: number) => T, work: (input: T) => unknown) => (size: number) => () => unknown} */
const timed = (make, work) => (size) => {
  const input = make(size);
  return () => work(input);
};

/** @type {[string, number, (size: number) => () => unknown][]} */
const CASES = [
  ['DP, lines of a program', 4000, timed(program, drawn)],
  [
    'DP, turns of a loop',
    50_000,
    timed((size) => file('a.dp', `N S = 0\nREPETE I = 1 ATE ${size}\nN S = %S + SEN(%I)\nFIM`), drawn),
  ],
  ['DP to DXF', 2000, timed(program, (input) => writeDrawings(drawn(input), 'dxf', 'pt'))],
  ['DWG, records', 50_000, timed(dwg, drawn)],
  ['LDF, bays', 500, timed((size) => [file('a.ldf', floor(size))], readInput)],
  [
    'LST, lines',
    30_000,
    timed(
      (size) => [
        file('a.ldf', floor(1)),
        file('a.lst', `${lines(size, (n) => ` V${n}  1.00  2.00`)}Definição de Pisos\n1 T 0.0 3.0\nFim`),
      ],
      readInput,
    ),
  ],
  [
    'Folder, floors',
    100,
    timed((size) => Array.from({ length: size }, (_, n) => file(`obra/${n}/${n}.ldf`, floor(10))), readInput),
  ],
];

/**
 * The least processor time of some runs, in ms.
 * @param {() => unknown} work
 */
async function cost(work) {
  let least = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const before = process.threadCpuUsage();
    await work();
    const { user, system } = process.threadCpuUsage(before);
    least = Math.min(least, (user + system) / 1000);
  }
  return least;
}

for (const [name, size, prepare] of CASES) {
  const large = await cost(prepare(10 * size));
  // Ten small runs together, so that both figures bear the same share of garbage collection.
  const once = prepare(size);
  const small =
    (await cost(async () => {
      for (let turn = 0; turn < 10; turn++) await once();
    })) / 10;
  const ratio = large / small;
  console.log(
    `${name}: ${size} in ${small.toFixed(0)} ms, ${10 * size} in ${large.toFixed(0)} ms; ratio ${ratio.toFixed(1)} (at most ${TARGET})`,
  );
  if (ratio > TARGET) process.exitCode = 1;
}
