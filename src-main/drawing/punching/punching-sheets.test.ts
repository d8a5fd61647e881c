import { expect, it } from 'vitest';
import { PAPER_SIZES } from '../sheets/paper';
import { textClashes } from '../../testing/expectations';
import { box } from '../../testing/floors';
import { punched } from '../../testing/punching';
import { extentsOf } from '../entities';
import { formworkPlan } from '../plans/formwork-plan';
import { punchingSheets } from './punching-sheets';

const notation = { language: 'pt', units: 'kN' };
const textsOf = (entities) => entities.filter(({ kind }) => kind === 'text').map(({ text }) => text);

function sheetsOf({ project, punching }, paper = 'A3') {
  const result = { slabs: [], bars: [{ position: 7 }], beams: [], punching };
  return punchingSheets({ project, floor: project.floors[0], result, notation }, paper);
}

it.each([
  ['A3', { force: 520 }],
  ['A4', { force: 480, criteria: { punching: { reinforcement: 'stirrups' } } }],
  ['A1', { force: 220, slab: { outline: box(-0.2, -6, 6, 6) } }],
  ['A4', { force: 800, column: { capital: { b: 2.4, h: 2.4, depth: 0.35 } } }],
])(
  'on %s, draws as many links as it lists, inside the paper and with no text over another',
  (paper, floor) => {
    const design = punched(floor);
    const count = design.result.links.flatMap(({ lines }) => lines.flat()).length;
    const sheets = sheetsOf(design, paper);
    const entities = sheets.flatMap((sheet) => sheet.entities);
    expect(entities.filter(({ kind }) => kind === 'circle')).toHaveLength(count);
    expect(textsOf(entities)).toEqual(expect.arrayContaining([String(count), 'N8']));
    for (const sheet of sheets) {
      expect(textClashes(sheet.entities)).toEqual([]);
      const { min, max } = extentsOf(sheet.entities);
      expect(
        Math.min(...min, PAPER_SIZES[paper][0] - max[0], PAPER_SIZES[paper][1] - max[1]),
      ).toBeGreaterThan(7);
    }
  },
);

it('has no sheet without links, and forbids building a joint that fails', () => {
  expect(sheetsOf(punched({ force: 200 }))).toEqual([]);
  expect(textsOf(sheetsOf(punched({ force: 1000 }))[0].entities).join()).toContain('NÃO EXECUTAR');
});

it('draws a capital on the formwork plan as far as the slab goes', () => {
  const { plan } = punched({
    column: { capital: { b: 2, h: 1.6, depth: 0.35 } },
    slab: { outline: box(-0.2, -6, 6, 6) },
  });
  const { entities } = formworkPlan(plan, { scale: 50, notation });
  const { min, max } = extentsOf(entities.filter(({ level }) => level === 'capitals'));
  expect([...min, ...max]).toEqual([-0.2, -0.8, 1, 0.8].map((value) => expect.closeTo(value, 4)));
  expect(textsOf(entities)).toContain('Cap. 200/160 h=35');
});
