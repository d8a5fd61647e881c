import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../scripts/runtime.js';
import { calculixDeck, flatSlab } from './solver/flat-slab.js';

// A flat slab of 5 × 5 bays against CalculiX and CHOLMOD. docs/finite-elements.md gives the method.

const BAYS = 5;
/** 10.24 times the area. */
const MANY_BAYS = 16;
const SIZES = [
  { equations: 75_000, shellsPerBay: 12, pairs: 7 },
  { equations: 300_000, shellsPerBay: 24, pairs: 1 },
];
const RUNS = 3;
const INSTALL = 'apt-get install calculix-ccx libsuitesparse-dev libopenblas0-pthread gcc time';

const folder = mkdtempSync(join(tmpdir(), 'nervura-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** @typedef {{ seconds: number, megabytes: number, output: string }} Measured */

/**
 * A whole process, from its start to its end.
 * @param {string[]} command
 * @param {Record<string, string>} [env]
 * @returns {Measured}
 */
function measure(command, env = {}) {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync('time', ['-f', '%M', '-o', 'memory', ...command], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    // The first two would hold OpenBLAS to older, slower kernels.
    env: { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined, ...env },
  });
  const seconds = (performance.now() - start) / 1000;
  // `design` exits with 1 when a check fails, which is still a whole design.
  if (status === null || status > 1 || !stdout) throw new Error(`${command.join(' ')} failed.\n${stderr}`);
  const kilobytes = Number(readFileSync(join(folder, 'memory'), 'utf8').trim().split('\n').at(-1));
  return { seconds, megabytes: kilobytes / 1024, output: stdout };
}

/**
 * @param {number} bays
 * @param {number} meshSize
 * @returns {Measured & { equations: number, solver: string }}
 */
function design(bays, meshSize) {
  writeFileSync(join(folder, 'floor.json'), JSON.stringify(flatSlab(bays, meshSize)));
  const run = measure([
    process.execPath,
    join(ROOT, 'resources/scripts/nervura.js'),
    'design',
    'floor.json',
    '--json',
  ]);
  const [{ equations, solver }] = JSON.parse(run.output).floors;
  return { ...run, equations, solver };
}

/**
 * The two programs take turns, so that a machine whose speed drifts treats them alike.
 * @param {number} pairs
 * @param {number} meshSize
 * @returns {{ ours: ReturnType<typeof design>, calculix: Measured, ratio: number }[]} By rising ratio of their times.
 */
function race(pairs, meshSize) {
  return Array.from({ length: pairs }, () => {
    const ours = design(BAYS, meshSize);
    const calculix = measure(['ccx', 'slab'], { OMP_NUM_THREADS: threads });
    return { ours, calculix, ratio: calculix.seconds / ours.seconds };
  }).sort((a, b) => a.ratio - b.ratio);
}

/**
 * @param {number} wanted Equations.
 * @returns {number} A mesh size that gives them within 3 %, or the last of a few tries.
 */
function meshFor(wanted) {
  let size = (BAYS * 6) / Math.sqrt(wanted / 3);
  for (let tries = 0; tries < 5; tries++) {
    const excess = design(BAYS, size).equations / wanted;
    if (Math.abs(excess - 1) < 0.03) break;
    size *= Math.sqrt(excess);
  }
  return size;
}

/**
 * @param {string} name
 * @param {number} ratio
 * @param {'≥' | '≤' | '<'} relation
 * @param {number} target
 */
function report(name, ratio, relation, target) {
  const isMet = { '≥': ratio >= target, '≤': ratio <= target, '<': ratio < target }[relation];
  console.log(`  ${name}: ${ratio.toFixed(2)} (target ${relation} ${target})${isMet ? '' : ' MISSED'}`);
  if (!isMet) process.exitCode = 1;
}

const spell = (/** @type {Measured} */ { seconds, megabytes }) =>
  `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

const source = join(import.meta.dirname, 'solver', 'cholmod.c');
const compiler = [
  '-O2',
  source,
  '-I/usr/include/suitesparse',
  '-lcholmod',
  '-lm',
  '-o',
  join(folder, 'cholmod'),
];
if (
  spawnSync('time', ['true']).error ||
  spawnSync('ccx', ['-v']).error ||
  spawnSync('cc', compiler).status !== 0
) {
  console.log(`A peer is missing, so nothing was measured. On Debian: ${INSTALL}`);
  process.exit(1);
}

/** @type {{ module: typeof import('./solver/factorize.js') }} */
const { module: engine } = await runnerImport(join(import.meta.dirname, 'solver', 'factorize.js'));
const threads = String(availableParallelism());
console.log(`${cpus()[0].model}, ${threads} cores`);

for (const [index, { equations, shellsPerBay, pairs }] of SIZES.entries()) {
  const meshSize = meshFor(equations);
  writeFileSync(join(folder, 'slab.inp'), calculixDeck(BAYS, shellsPerBay));
  const races = race(pairs, meshSize);
  const { ours, calculix, ratio } = races[pairs >> 1];
  if (ours.solver !== 'native') {
    console.log('The targets are for the native solver, which is not built: install Rust.');
    process.exit(1);
  }
  const theirEquations = /number of equations\s+(\d+)/.exec(calculix.output)?.[1];
  if (!calculix.output.includes('Job finished')) throw new Error(`CalculiX failed.\n${calculix.output}`);
  console.log(
    `\nNervura, whole design, mesh ${meshSize.toFixed(3)} m, ${ours.equations} equations: ${spell(ours)}`,
  );
  console.log(`CalculiX, analysis alone, ${theirEquations} equations: ${spell(calculix)}`);
  console.log(`  Ratio of each pair of runs: ${races.map((each) => each.ratio.toFixed(2)).join(' ')}`);
  report('CalculiX’s time over ours, median', ratio, '≥', 3);
  report('Our memory over CalculiX’s', ours.megabytes / calculix.megabytes, '<', 0.5);

  const { native, portable } = engine.timeFactorizations(
    flatSlab(BAYS, meshSize),
    join(folder, 'matrix'),
    RUNS,
  );
  // Threads can slow CHOLMOD down on small supernodes, so it gets the better of one and all.
  const cholmod = Math.min(
    ...['1', threads].map((count) => {
      const env = { OMP_NUM_THREADS: count, OMP_THREAD_LIMIT: count, OPENBLAS_NUM_THREADS: count };
      return JSON.parse(measure(['./cholmod', 'matrix', String(RUNS)], env).output).numeric;
    }),
  );
  console.log(
    `Factorisation: native ${native.toFixed(3)} s, portable ${portable.toFixed(3)} s, CHOLMOD ${cholmod.toFixed(3)} s`,
  );
  report('Our factorisation over CHOLMOD’s', native / cholmod, '≤', 1.5);

  if (index > 0) continue;
  const large = design(MANY_BAYS, meshSize);
  console.log(`${MANY_BAYS} × ${MANY_BAYS} bays, ${large.equations} equations: ${spell(large)}`);
  report('Time for ten times the area', large.seconds / ours.seconds, '≤', 20);
}
