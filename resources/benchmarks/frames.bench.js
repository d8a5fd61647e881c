import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { ROOT } from '../scripts/runtime.js';
import { openSeesPython } from './opensees-python.js';
import { ROOF, tallFrame } from './frames/tall-frame.js';

// A fibre frame of 10 storeys and 5 bays against OpenSeesPy, in processor time; and memory that stays level.

const FOLDER = join(ROOT, 'out', 'bench');
/** OpenSees is given the quicker of these. */
const SYSTEMS = ['ProfileSPD', 'BandGeneral'];
const MOST_GROWTH = 1e6;

/** @typedef {{ seconds: number, peak: number, iterations: number }} Timing */

/**
 * @param {string} python
 * @param {object} model
 * @returns {Timing & { system: string }}
 */
function byOpenSees(python, model) {
  const timings = SYSTEMS.flatMap((system) => {
    const script = join(import.meta.dirname, 'frames', 'opensees.py');
    const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
    const { status, stdout } = spawnSync(python, [script, system, ROOF], {
      input: JSON.stringify(model),
      env,
      maxBuffer: 1e8,
    });
    return status === 0 ? [{ ...JSON.parse(String(stdout)), system }] : [];
  });
  if (timings.length === 0) throw new Error('OpenSees did not converge');
  return timings.sort((a, b) => a.seconds - b.seconds)[0];
}

await build({
  configFile: false,
  logLevel: 'error',
  build: { ssr: join(ROOT, 'src-main/service/tasks/models.ts'), outDir: join(FOLDER, 'engine') },
});
const { modelTasks } = await import(pathToFileURL(join(FOLDER, 'engine', 'models.js')).href);

/**
 * @param {object} model
 * @param {(fraction: number) => void} [progress]
 * @returns {Timing}
 */
function byNervura(model, progress) {
  const file = { name: 'frame.json', bytes: new TextEncoder().encode(JSON.stringify(model)) };
  const start = process.cpuUsage();
  const { result } = modelTasks.analyzeFile({ file, nodes: [ROOF] }, progress);
  const { user, system } = process.cpuUsage(start);
  if (!result.converged || result.stopped) throw new Error(result.diagnostics[0].message.en);
  /** @type {{ factor: number, time?: number, nodes: Record<string, { ux: number }> }[]} */
  const steps = result.steps;
  const peak = Math.max(
    ...steps.map(({ factor, time, nodes }) => (time === undefined ? factor : Math.abs(nodes[ROOF].ux))),
  );
  return { seconds: (user + system) / 1e6, peak, iterations: result.iterations };
}

const python = openSeesPython();
const ratios = /** @type {const} */ (['static', 'dynamic']).map((type) => {
  const model = tallFrame(type);
  const [own, peer] = [byNervura(model), byOpenSees(python, model)];
  const [title, peak] = type === 'static' ? ['Pushover', 'load factor'] : ['2000 time steps', 'roof sway, m'];
  /** @param {Timing} timing */
  const spelled = ({ seconds, iterations, ...rest }) =>
    `${seconds.toFixed(2)} s, ${iterations} iterations, peak ${peak} ${rest.peak.toFixed(4)}`;
  console.log(`${title}\n  Nervura: ${spelled(own)}\n  OpenSeesPy (${peer.system}): ${spelled(peer)}`);
  console.log(`  ${(peer.seconds / own.seconds).toFixed(2)} times as fast (target 1)`);
  return peer.seconds / own.seconds;
});

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const moving = tallFrame('dynamic');
/** @type {number[]} */
const held = [];
byNervura({ ...moving, analysis: { ...moving.analysis, every: 200 } }, () => {
  // The first collection only marks the buffers that the second finds freed.
  for (let pass = 0; pass < 2; pass++) collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  held.push(heapUsed + arrayBuffers);
});
const growth = held[held.length - 1] - held[2];
console.log(
  `Memory held, from step 400 to step 1800: ${(growth / 1e3).toFixed(0)} kB more (target under ${MOST_GROWTH / 1e3})`,
);
process.exit(ratios.every((ratio) => ratio >= 1) && growth < MOST_GROWTH ? 0 : 1);
