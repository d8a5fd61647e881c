import { expect, it } from 'vitest';
import { scratchService } from '../testing/scratch';

it('refuses a bad call with its place and cause, and leaves the store as it was', async () => {
  const { call, attempt } = scratchService();
  const number = await call('copyExample', { id: 'house' });
  const state = () => Promise.all([call('listProjects'), call('openProject', { number })]);
  const before = await state();
  const { project } = before[1];
  const thin = structuredClone(project);
  thin.floors[0].slabs[1].h = 0;

  for (const [method, input, expected] of [
    ['toString', {}, { code: 'unknown-method' }],
    ['openProject', { number: '101' }, { code: 'invalid-field', field: 'number' }],
    ['openProject', { number: 5 }, { code: 'no-project' }],
    ['saveProject', null, { code: 'invalid-field' }],
    ['saveProject', { project: thin }, { element: 'L2', field: 'floors[0].slabs[1].h' }],
    ['saveProject', { project: { ...project, colour: 'red' } }, { code: 'unknown-key', field: 'colour' }],
    ['createProject', { number, title: 'Again', floor: 'A' }, { code: 'number-taken' }],
    ['deleteProject', { number: 0 }, { field: 'number' }],
    [
      'importProject',
      { files: [{ name: 'a.json', bytes: new TextEncoder().encode('{\n"floors": [') }] },
      { code: 'invalid-json', file: 'a.json', line: 2 },
    ],
  ]) {
    expect(await attempt(method, input)).toMatchObject({ ok: false, diagnostics: [expected] });
  }
  expect(await state()).toEqual(before);
});

it('copies the office’s criteria into a new project, once', async () => {
  const { call } = scratchService();
  const { project: office } = await call('openProject', { number: 0 });
  await call('saveProject', { project: { ...office, criteria: { concrete: { fck: 35 } } } });
  await call('createProject', { number: 7, title: 'Nova', floor: 'Tipo' });
  await call('saveProject', { project: { ...office, criteria: { concrete: { fck: 40 } } } });
  expect((await call('openProject', { number: 7 })).project.criteria).toEqual({ concrete: { fck: 35 } });
});

it('takes a project out to one file and back, under a free number', async () => {
  const { call } = scratchService();
  const number = await call('copyExample', { id: 'apartment' });
  const imported = await call('importProject', { files: [await call('exportProject', { number })] });
  const [original, copy] = await Promise.all(
    [number, imported.number].map(async (each) => (await call('openProject', { number: each })).project),
  );
  expect(copy).toEqual({ ...original, number: number + 1 });
});

it('knows when results are older than the model, and never prints them', async () => {
  const { call } = scratchService();
  const number = await call('copyExample', { id: 'house' });
  const { fingerprint } = await call('design', { number });
  const { project } = await call('openProject', { number });
  expect((await call('saveProject', { project: { ...project, title: 'Outro' } })).fingerprint).toBe(
    fingerprint,
  );
  project.floors[0].slabs[0].h = 0.05;
  expect((await call('saveProject', { project })).fingerprint).not.toBe(fingerprint);
  const { sheets } = await call('sheets', { number, notation: {} });
  expect(sheets[0].entities.map(({ text }) => text)).toContain('NÃO ATENDE');
});
