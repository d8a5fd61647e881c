import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../scripts/runtime.js';

// Ten times the .LAJ or .INL may cost at most twelve times the time.

const GROWTH = 10;
const TARGET = 12;
const RUNS = 7;

/** @typedef {(file: { name: string, bytes: Uint8Array }) => unknown} Reader */

/**
 * @param {string} path
 * @param {string} name
 * @returns {Promise<Reader>}
 */
async function readerIn(path, name) {
  const { module } = await runnerImport(join(ROOT, 'src-main/formats', path), { configFile: false });
  return /** @type {Record<string, Reader>} */ (module)[name];
}

/** @type {{ name: string, read: Reader, count: number, statement: (index: number) => string }[]} */
const FORMATS = [
  {
    name: '.LAJ',
    read: await readerIn('laj/read-laj.ts', 'readLaj'),
    count: 300,
    statement: (index) => `L${index + 1} 'Área ${index}' LX 400 LY 500 -\n  ENG AEEA H 12 G 0.1 Q 0.15`,
  },
  {
    name: '.INL',
    read: await readerIn('inl/read-inl.ts', 'readInl'),
    count: 2000,
    statement: (index) => ['RECOBR 2.5  $ cobrimento', "KL9 'plastic-3'", 'KL4 NÃO', 'KL99 1'][index % 4],
  },
];

/**
 * The best of several runs, in ms a file. Small files are read in a batch, so that both sizes make as much garbage.
 * @param {(typeof FORMATS)[number]} format
 * @param {number} scale
 */
function timeOf({ name, read, count, statement }, scale) {
  const lines = Array.from({ length: count * scale }, (_, index) => statement(index));
  const file = { name, bytes: new TextEncoder().encode(lines.join('\r\n')) };
  const batch = GROWTH / scale;
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    for (let turn = 0; turn < batch; turn++) read(file);
    return (performance.now() - start) / batch;
  });
  return Math.min(...times);
}

const ratios = FORMATS.map((format) => {
  const [small, large] = [1, GROWTH].map((scale) => timeOf(format, scale));
  console.log(
    `${format.name}: ${format.count} statements in ${small.toFixed(1)} ms, ${GROWTH} times as many in ` +
      `${large.toFixed(1)} ms: ${(large / small).toFixed(1)} times (target ${TARGET})`,
  );
  return large / small;
});
process.exit(ratios.every((ratio) => ratio <= TARGET) ? 0 : 1);
