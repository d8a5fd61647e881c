import fc from 'fast-check';
import { createPinia, setActivePinia } from 'pinia';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { watch } from 'vue';
import { Refusal } from '@main/model/diagnostic';
import { parseProject } from '@main/model/parse-project';
import { box, gridFloor } from '@main/testing/floors';
import floorCommands from '../floors/commands';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';
import commands from './commands';
import { floorSession as session } from './floor-session';

const service = vi.hoisted(() => ({ project: undefined }));
vi.mock('../host/service', () => ({
  call: async (method, input) => ({
    project: input.project ?? service.project,
    fingerprint: '',
    revisions: [],
  }),
}));
vi.mock('../preferences/spelling', () => ({ t: (en) => en }));
afterAll(() => vi.resetModules());

const floor = () => useWorkspace().floor;
const cursor = (at) => ({ at, pixel: 0.02 });
const command = (name) => [...commands, ...floorCommands].find(({ label }) => label.en === name);
const clicks = (...points) => points.forEach((at) => session.click(cursor(at)));

function use(name, values = {}) {
  command(name).run();
  if (Object.keys(values).length === 0) return;
  Object.assign(session.tool.value.options.values, values);
  session.use(session.tool.value);
}

function type(entry) {
  session.typed.value = entry;
  session.enter();
}

function drag(from, to) {
  session.drag(cursor(from));
  session.drop(cursor(to), cursor(from));
}

async function open(first = {}) {
  setActivePinia(createPinia());
  service.project = parseProject({ floors: [first] }).value;
  await useProject().open(1);
  watch(floor, () => session.documentChanged(), { flush: 'sync' });
  session.escape();
}
beforeEach(() => open());

test('a chain in line is one beam, and by a face its corners meet', () => {
  use('Beam', { alignment: 'right' });
  clicks([0, 0], [3, 0], [6, 0], [6, 4], [0, 4], [0, 0]);
  const corners = box(0.1, 0.1, 5.9, 3.9);
  expect(floor().beams.map(({ path }) => path)).toEqual(
    corners.map((from, index) => [from, corners[(index + 1) % 4]]),
  );
  use('Beam', { alignment: 'axis' });
});

test('a column goes in by its corner, turned, round or as an L', () => {
  use('Column', { anchor: 'lowerLeft', angle: 90 });
  type('100,100');
  use('Column', { section: 'circle', anchor: 'left', angle: 0 });
  type('300,0');
  use('Column', { section: 'l', anchor: 'lowerLeft' });
  type('500,0');
  expect(floor().columns.slice(0, 2)).toMatchObject([{ at: [0.8, 1.1], angle: 90 }, { at: [3.15, 0] }]);
  expect(floor().columns[2].outline.slice(0, 3)).toEqual([
    [5, 0],
    [5.6, 0],
    [5.6, 0.2],
  ]);
  use('Column', { section: 'rectangle', anchor: 'centre' });
});

test('an outline that crosses itself is refused, and Backspace mends it', () => {
  use('Slab by its outline');
  clicks([0, 0], [4, 0], [0, 3], [4, 3]);
  session.enter();
  expect([session.problem.value.en, floor().slabs]).toEqual(['The outline crosses itself.', []]);
  session.back();
  session.enter();
  expect(floor().slabs[0].outline).toEqual([
    [0, 0],
    [4, 0],
    [0, 3],
  ]);
});

test('a window takes what is inside it, and a crossing window what it touches', async () => {
  await open(gridFloor([0, 4, 9], [0, 3]));
  drag([-1, 4], [4.5, -1]);
  expect(useWorkspace().selectedIds.toSorted()).toEqual(['L1', 'P1', 'P2', 'P4', 'P5', 'V3', 'V4']);
  drag([10, 2], [8, 1]);
  expect(useWorkspace().selectedIds.toSorted()).toEqual(['L2', 'V5']);
});

test('an array of a bay, or its mirror image, doubles nothing that the bays share', async () => {
  await open(gridFloor([0, 4], [0, 3]));
  const counts = () => ['columns', 'beams', 'slabs'].map((kind) => floor()[kind].length);
  use('Select all');
  use('Array');
  ['0,0', '@400,0'].forEach(type);
  expect(counts()).toEqual([8, 10, 3]);
  use('Select all');
  use('Mirror');
  ['0,300', '@100,0'].forEach(type);
  expect(counts()).toEqual([12, 17, 6]);
});

test('the clipboard carries elements to another floor with their names', async () => {
  await open(gridFloor([0, 4], [0, 3]));
  const { beams } = floor();
  use('Select all');
  use('Copy to the clipboard');
  use('New floor above');
  use('Paste');
  session.enter();
  expect([useWorkspace().floorIndex, floor().columns.length, floor().beams]).toEqual([1, 4, beams]);
});

test('ribs, a solid region, a capital and a drop are given by clicks', async () => {
  await open(gridFloor([0, 4], [0, 3]));
  use('Solid region');
  drag([1, 1], [2, 2]);
  expect(session.problem.value.en).toBe('There is no ribbed slab here.');
  for (const [name, at] of [
    ['Ribs', [3, 1]],
    ['Drop', [3, 1]],
    ['Capital', [4, 3]],
  ]) {
    use(name);
    clicks(at);
  }
  use('Solid region');
  drag([1, 1], [2, 2]);
  expect(floor().slabs[0]).toMatchObject({
    h: 0.25,
    drop: 0.05,
    ribs: { y: { spacing: 0.6 } },
    solidRegions: [expect.any(Array)],
  });
  expect(floor().columns[3].capital.depth).toBe(0.3);
});

test('any sequence of edits is valid, and as many undos restore the model', async () => {
  const all = [...commands, ...floorCommands];
  const point = fc
    .tuple(fc.integer({ min: -2, max: 19 }), fc.integer({ min: -2, max: 13 }))
    .map(([x, y]) => [x / 2, y / 2]);
  const gesture = fc.oneof(
    { weight: 5, arbitrary: point.map((at) => () => clicks(at)) },
    {
      weight: 2,
      arbitrary: fc.tuple(point, point).map(
        ([from, to]) =>
          () =>
            drag(from, to),
      ),
    },
    fc.constantFrom('', '@150<30', '@0,-50', '90').map((entry) => () => type(entry)),
  );
  const action = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.constantFrom(...all).map((each) => () => (each.enabled?.() ?? true) && each.run()),
    },
    { weight: 3, arbitrary: fc.constant(() => session.escape()) },
    fc
      .integer({ min: 20, max: 50 })
      .map((fck) => () => useProject().edit((draft) => (draft.criteria.concrete = { fck }))),
  );
  let edits = 0;
  const turns = fc.array(fc.tuple(action, fc.array(gesture, { minLength: 2, maxLength: 5 })), {
    minLength: 12,
    maxLength: 20,
  });
  await fc.assert(
    fc.asyncProperty(turns, async (sequence) => {
      await open(gridFloor([0, 4, 9], [0, 3, 6]));
      const store = useProject();
      const states = [JSON.stringify(store.project)];
      let last = store.project;
      for (const act of sequence.flat(2)) {
        try {
          act();
        } catch (thrown) {
          if (!(thrown instanceof Refusal)) throw thrown;
        }
        void session.marks.value;
        if (last !== store.project) states.push(JSON.stringify((last = store.project)));
      }
      expect(parseProject(JSON.parse(states.at(-1)))).toEqual({ value: store.project, diagnostics: [] });
      for (const state of states.toReversed().slice(1)) {
        store.undo();
        expect(JSON.stringify(store.project)).toBe(state);
      }
      expect(store.canUndo).toBe(false);
      states.slice(1).forEach(store.redo);
      expect(store.project).toBe(last);
      edits += states.length - 1;
    }),
    { seed: 6118, numRuns: 15, endOnFailure: true },
  );
  expect(edits).toBeGreaterThan(100);
});
