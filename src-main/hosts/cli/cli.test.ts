import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, it } from 'vitest';
import { expectNear } from '../../testing/expectations';
import { panel } from '../../testing/floors';
import { scratchFolder } from '../../testing/scratch';

const ROOT = join(import.meta.dirname, '../../..');

/** Runs the built program in a folder of its own, which holds `obra.json`. */
function nervura(floor, ...args) {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, 'obra.json'),
    JSON.stringify({ format: 'nervura-project', version: 1, floors: [floor] }),
  );
  const env = { ...process.env, NERVURA_HOME: join(cwd, 'home') };
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(ROOT, 'resources/scripts/nervura.js'), ...args, '--json'],
    { cwd, env, encoding: 'utf8' },
  );
  return { status, json: JSON.parse(stdout), cwd };
}

it('designs a file into sheets, a table and a report, and leaves the store alone', () => {
  const { status, json, cwd } = nervura(
    panel(4, 4),
    'design',
    'obra.json',
    '--method',
    'simplified',
    '--out',
    'saída',
  );
  expect(status).toBe(0);
  expect(json.floors[0]).toMatchObject({
    equations: 0,
    slabs: [{ id: 'L1', mxNeg: 0, deflection: { limit: 0.016 } }],
  });
  expectNear(json.floors[0].slabs[0].mx, 0.0442 * 6 * 16, 0.002);
  expect(new Set(readdirSync(join(cwd, 'saída')).map(extname))).toEqual(
    new Set(['.pdf', '.dxf', '.xlsx', '.LST']),
  );
  expect(existsSync(join(cwd, 'home'))).toBe(false);
});

it('exits with 1 when a check fails', () => {
  const { status, json } = nervura(panel(7, 7, 'pppp', { h: 0.08 }), 'design', 'obra.json');
  expect(status).toBe(1);
  expect(json.diagnostics).toContainEqual(
    expect.objectContaining({ severity: 'error', element: 'L1', message: expect.any(String) }),
  );
});

it.each([
  ['invalid-field', ['obra.json']],
  ['cannot-read', ['absent.json']],
  ['bad-call', ['obra.json', '--method', 'guess']],
])('exits with 2 and writes nothing on %s', (code, args) => {
  const { status, json, cwd } = nervura(panel(4, 4, 'pppp', { h: -1 }), 'design', ...args, '--out', 'saída');
  expect([status, json.diagnostics[0].code, readdirSync(cwd)]).toEqual([2, code, ['obra.json']]);
});

it('builds a preload that a sandbox can load', () => {
  const preload = readFileSync(join(ROOT, 'out/preload/preload.cjs'), 'utf8');
  expect([...preload.matchAll(/require\((.*?)\)/g)].map(([, name]) => name)).toEqual(['"electron"']);
  expect(preload).not.toMatch(/^import |\bBuffer\b/m);
});

it('verifies a file, with an imposed φ and to collapse', () => {
  const floor = panel(4, 4, 'pppp', { reinforcement: { bottomX: 4, bottomY: 4, depth: 0.095 } });
  const options = ['--method', 'simplified', '--mesh', '0.5', '--creep', '2', '--collapse', '--out', 'saída'];
  const { status, json } = nervura(floor, 'verify', 'obra.json', ...options);
  const [{ slabs, collapseFactor, totalLoad }] = json.floors;
  const { immediate, longTerm, limit } = slabs[0].deflection;
  expect([status, limit, totalLoad]).toEqual([0, 0.016, 96]);
  expect(json.files.map(extname)).toEqual(['.pdf']);
  expectNear(longTerm, 3 * immediate, 0.1);
  // Yield lines give 24·m/ℓ², with m = 15.5 kN·m/m; corners without top bars lose some of it.
  expectNear(collapseFactor, (0.95 * 24 * 15.5) / (16 * 6), 0.08);
});
