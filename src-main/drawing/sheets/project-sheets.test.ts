import { describe, expect, it } from 'vitest';
import { designProject } from '../../design/project-design';
import { lengthOf } from '../../model/geometry/vector';
import { sum } from '../../model/lists';
import { textClashes } from '../../testing/expectations';
import {
  designed,
  example,
  gridFloor,
  hasShared,
  REAL_FLOORS,
  realFloor,
  withMethod,
} from '../../testing/floors';
import { extentsOf } from '../entities';
import { paperAreas } from './paper';
import { projectSheets } from './project-sheets';

const ISSUE = { date: '2026-01-31', checked: false };
const sheetsOf = (project, design = designProject(project), issue = ISSUE) =>
  projectSheets(project, design, issue, { language: 'pt', units: 'kN' });
const textsOf = ({ entities }) => entities.filter(({ kind }) => kind === 'text');

function expectBuildable(project) {
  const design = designProject(project);
  const { sheets } = sheetsOf(project, design);
  for (const sheet of sheets) {
    const [{ frame }, extents] = [paperAreas(sheet.paper), extentsOf(sheet.entities)];
    expect(textClashes(sheet.entities), sheet.title).toEqual([]);
    expect(Math.min(...textsOf(sheet).map(({ height }) => height))).toBeGreaterThan(2 - 1e-9);
    expect(extents).toEqual(frame);
  }
  const labelled = sheets
    .filter(({ planOrigin }) => planOrigin)
    .flatMap(textsOf)
    .flatMap(({ text }) => /^(\d+) N\d+ Ø/.exec(text)?.[1] ?? []);
  expect(sum(labelled, Number)).toBe(sum(design.floors[0].bars, ({ bars }) => bars.length));
}

describe('sheets stay in their frame, label every bar, and have no text over text or under 2 mm', () => {
  it('of the apartment example', () => expectBuildable(withMethod(example('apartment'), 'simplified')));
  it.skipIf(!hasShared).each(REAL_FLOORS)('of %s', (name) =>
    expectBuildable(withMethod(realFloor(name), 'simplified')),
  );
});

describe('a small floor', () => {
  const { project } = designed(gridFloor([0, 8], [0, 4]));
  const design = designProject(project);
  const withSheets = (sheets) => sheetsOf({ ...project, sheets: { ...project.sheets, ...sheets } }, design);
  const longestBar = ({ entities }) =>
    Math.max(
      ...entities
        .filter(({ level }) => level === 'bottomBars')
        .map(({ points }) => lengthOf({ from: points[0], to: points[1] })),
    );

  it('is drawn at true scale', () => {
    expect(longestBar(withSheets({ scale: 100 }).sheets[1])).toBeCloseTo(81.4, 1);
  });

  it('says when it does not fit the paper at the scale asked for', () => {
    const { sheets, diagnostics } = withSheets({ paper: 'A4', scale: 20 });
    expect(diagnostics).toMatchObject([{ code: 'scale-reduced' }]);
    expect(sheets[0].scale).toBeGreaterThan(50);
  });

  it('is stamped as a study until it is checked', () => {
    const isStamped = (sheet) => textsOf(sheet).some(({ text }) => text === 'ESTUDO – NÃO EXECUTAR');
    expect(sheetsOf(project, design).sheets.every(isStamped)).toBe(true);
    expect(sheetsOf(project, design, { ...ISSUE, checked: true }).sheets.some(isStamped)).toBe(false);
  });

  it('goes onto a sheet of the engineer’s own, which reports what is misplaced', () => {
    const of = project.floors[0].name;
    const placements = [
      { part: 'bottom', of, scale: 25, at: [40, 570] },
      { part: 'bottomTable', of, at: [60, 560] },
      { part: 'notes', of, at: [800, 300] },
      { part: 'top', of: 'Cobertura', at: [40, 200] },
    ];
    const { sheets, diagnostics } = withSheets({ composed: [{ title: 'Lajes', paper: 'A1', placements }] });
    expect(longestBar(sheets.at(-1))).toBeCloseTo(325.6, 1);
    expect(diagnostics.map(({ code }) => code)).toEqual([
      'placement-overlap',
      'placement-outside',
      'placement-missing',
    ]);
  });
});
