import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { TASKS } from '../../service/tasks';
import { expectNear, refusalOf } from '../../testing/expectations';
import { textFile } from '../../testing/floors';
import { elastic, ELASTIC_EI } from '../../testing/frames';
import { scratchFolder } from '../../testing/scratch';

const MODEL = { format: 'nervura-model', version: 1, ...elastic({ loads: [{ node: 'B', fy: -10 }] }) };
const analysed = (content) => TASKS.analyzeFile({ file: textFile('viga.json', content) }).result;

it('answers with the steps of a model, or refuses it with its file and field', () => {
  const cwd = scratchFolder();
  const analyze = (model) => {
    writeFileSync(join(cwd, 'viga.json'), JSON.stringify(model));
    const program = join(import.meta.dirname, '../../../resources/scripts/nervura.js');
    const { status, stdout } = spawnSync(process.execPath, [program, 'analyze', 'viga.json', '--json'], {
      cwd,
    });
    return { status, ...JSON.parse(stdout) };
  };
  const done = analyze(MODEL);
  expect(done).toMatchObject({ status: 0, converged: true, frequencies: [], diagnostics: [] });
  expect(done.steps.at(-1).factor).toBe(1);
  expectNear(done.steps.at(-1).nodes.B.uy, -80 / (3 * ELASTIC_EI), 1e-9);
  expect(analyze({ ...MODEL, materials: { c: { law: 'elastic', E: -1 } } })).toMatchObject({
    status: 2,
    diagnostics: [{ severity: 'error', file: 'viga.json', field: 'materials.c.E' }],
  });
});

it('reads a model saved with a byte-order mark and CRLF, and reports an unknown key', () => {
  const content = `\ufeff${JSON.stringify({ ...MODEL, lods: [] }, null, 1).replaceAll('\n', '\r\n')}`;
  expect(analysed(content)).toMatchObject({
    converged: true,
    diagnostics: [{ code: 'unknown-key', field: 'lods' }],
  });
});

it('lists the laws when given one that it does not know', () => {
  const [{ message }] = refusalOf(() =>
    analysed(JSON.stringify({ ...MODEL, materials: { c: { law: 'Mazars' } } })),
  );
  expect(message.en).toMatch(/one of: .*mazars/);
});

it.each([
  ['newer-version', { version: 2 }],
  ['not-a-model', { format: 'nervura-project' }],
])('refuses a file as %s', (code, change) => {
  expect(refusalOf(() => analysed(JSON.stringify({ ...MODEL, ...change })))).toMatchObject([
    { code, file: 'viga.json' },
  ]);
});
