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
