import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../scripts/runtime.js';
import { randomFloor } from './nonlinear/random-floor.js';
import { openSeesPython } from './opensees-python.js';

// The nonlinear check against OpenSeesPy and against the linear design, and its convergence. See docs/nonlinear.md.

const PYTHON = openSeesPython();
const REAL_FLOORS = join(ROOT, '..', 'shared', 'legacy-samples', 'formas');
const EXAMPLES = join(ROOT, 'resources', 'examples');
const SEEDS = [1, 2, 3, 4, 5, 6];

const folder = mkdtempSync(join(tmpdir(), 'nervura-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/**
 * @param {string} line
 * @param {boolean} isMet
 */
function report(line, isMet) {
  console.log(`  ${line}${isMet ? '' : ' MISSED'}`);
  if (!isMet) process.exitCode = 1;
}

/**
 * A whole process, from its start to its end.
 * @param {string[]} args
 */
function nervura(...args) {
  const [start, memory] = [performance.now(), join(folder, 'memory')];
  const command = [process.execPath, join(ROOT, 'resources/scripts/nervura.js'), ...args, '--json'];
  const { stdout, stderr, error } = spawnSync('time', ['-f', '%M', '-o', memory, ...command], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (!stdout) throw new Error(`${args.join(' ')} failed; it needs GNU time.\n${error ?? stderr}`);
  const megabytes = Number(readFileSync(memory, 'utf8').trim().split('\n').at(-1)) / 1024;
  return { seconds: (performance.now() - start) / 1000, megabytes, floors: JSON.parse(stdout).floors };
}

async function againstOpenSees() {
  /** @type {{ module: typeof import('./nonlinear/square-slab.js') }} */
  const { module } = await runnerImport(join(import.meta.dirname, 'nonlinear', 'square-slab.js'));
  const runs = [0, 1, 2].map(() => module.runSquareSlab()).sort((a, b) => a.ours.seconds - b.ours.seconds);
  const { ours, slab } = runs[1];
  writeFileSync(join(folder, 'slab.json'), JSON.stringify(slab));
  const script = join(import.meta.dirname, 'nonlinear', 'layered-shell.py');
  const { stdout, stderr } = spawnSync(PYTHON, [script, join(folder, 'slab.json')], { encoding: 'utf8' });
  const answer = /^\{.*\}$/m.exec(stdout ?? '');
  if (!answer) return report(`OpenSeesPy did not run.\n${stderr}`, false);
  const theirs = JSON.parse(answer[0]);
  console.log(`A cracked square slab of ${slab.triangles.length / 3} triangles and ${slab.layers} layers`);
  for (const [name, { seconds, cpu, iterations, deflection }] of Object.entries({
    Nervura: ours,
    OpenSeesPy: theirs,
  })) {
    console.log(
      `  ${name}: ${seconds.toFixed(2)} s (CPU ${cpu.toFixed(2)} s), ${iterations} iterations, ${(1000 * deflection).toFixed(1)} mm`,
    );
  }
  const ratio = theirs.seconds / ours.seconds;
  report(`OpenSeesPy’s time over ours: ${ratio.toFixed(1)} (target ≥ 10)`, ratio >= 10);
}

/** @param {string} file */
function againstDesign(file) {
  const [linear, check] = [nervura('design', file), nervura('verify', file)];
  const ratio = check.seconds / linear.seconds;
  console.log(
    `${basename(file)}: design ${linear.seconds.toFixed(1)} s; verify, its design included, ${check.seconds.toFixed(1)} s`,
  );
  report(`verify over design: ${ratio.toFixed(1)} (target ≤ 15)`, ratio <= 15 && check.floors[0].converged);
  report(`Memory: ${check.megabytes.toFixed(0)} MB (target < 1000)`, check.megabytes < 1000);
}

/** @param {string[]} files */
function convergence(files) {
  console.log('With default settings, each floor converges in service and collapses above g + q');
  for (const file of files) {
    const { seconds, floors } = nervura('verify', file, '--collapse');
    for (const { converged, equations, iterations, collapseFactor } of floors) {
      const figures = `${equations} equations, ${iterations} iterations, factor ${collapseFactor?.toFixed(2)}`;
      report(`${basename(file)}: ${figures}, ${seconds.toFixed(1)} s`, converged && collapseFactor > 1);
    }
  }
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores`);
await againstOpenSees();
const real = ['25 - Tipo.LDF', 'Cobertura.LDF'].map((name) => join(REAL_FLOORS, name)).filter(existsSync);
if (real.length === 2) againstDesign(real[0]);
else console.log('../shared is absent: the real floors are skipped.');
const random = SEEDS.map((seed) => {
  const file = join(folder, `random-${seed}.json`);
  writeFileSync(file, JSON.stringify(randomFloor(seed)));
  return file;
});
const examples = readdirSync(EXAMPLES).filter((name) => name.endsWith('.json'));
convergence([...examples.map((name) => join(EXAMPLES, name)), ...real, ...random]);
