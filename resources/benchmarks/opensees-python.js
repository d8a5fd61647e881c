import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/runtime.js';

const HOME = join(ROOT, 'out', 'bench', 'opensees');
const isWindows = process.platform === 'win32';

/** @returns {string} A Python that has OpenSeesPy: the one named by NERVURA_PYTHON, or one installed here. */
export function openSeesPython() {
  const python = process.env.NERVURA_PYTHON ?? join(HOME, isWindows ? 'Scripts' : 'bin', 'python');
  if (!process.env.NERVURA_PYTHON && !existsSync(HOME)) {
    spawnSync(isWindows ? 'python' : 'python3', ['-m', 'venv', HOME], { stdio: 'inherit' });
    spawnSync(python, ['-m', 'pip', 'install', '--quiet', 'openseespy==3.7.1.*'], { stdio: 'inherit' });
  }
  if (spawnSync(python, ['-c', 'import openseespy.opensees']).status === 0) return python;
  console.log('OpenSeesPy does not load; it needs Python 3, BLAS and LAPACK. Nothing was compared.');
  return process.exit(1);
}
