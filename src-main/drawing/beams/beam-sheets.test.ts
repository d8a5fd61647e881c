import { describe, expect, it } from 'vitest';
import { designProject } from '../../design/project-design';
import { floorSchedule } from '../../model/floor-schedule';
import { beamOn } from '../../testing/beams';
import { textClashes } from '../../testing/expectations';
import { example, hasShared, REAL_FLOORS, realFloor } from '../../testing/floors';
import { projectSheets } from '../sheets/project-sheets';
import { beamPanel } from './beam-detail';

const textsOf = ({ entities }) => entities.filter(({ kind }) => kind === 'text');

/** Count and total length of each position, read from the labels of the drawn bars and stirrups. */
function drawnSteel(texts) {
  const steel = {};
  for (const { text } of texts) {
    const [, sides = 1, count, position, size, length] =
      /^(?:(2)×)?(\d+) (N\d+) Ø([\d,]+) C=(\d+)/.exec(text) ?? [];
    if (!position) continue;
    const [, before = 0, total = 0] = steel[position] ?? [];
    steel[position] = [
      Number(size.replace(',', '.')),
      before + sides * count,
      total + sides * count * length,
    ];
  }
  return steel;
}

/** The same, read from the cells of the sheet's table. */
function tabledSteel(texts) {
  const cells = texts.map(({ text }) => text);
  return Object.fromEntries(
    cells.flatMap((cell, at) =>
      /^N\d+$/.test(cell) && /^CA-/.test(cells[at + 1])
        ? [[cell, [2, 3, 6].map((column) => Number(cells[at + column].replace(',', '.')))]]
        : [],
    ),
  );
}

function expectDrawn(project) {
  const design = designProject(project);
  const issue = { date: '2026-01-31', checked: false };
  const sheets = projectSheets(project, design, issue, { language: 'pt', units: 'kN' }).sheets.filter(
    ({ title }) => title.startsWith('Vigas'),
  );
  for (const sheet of sheets) {
    expect(textClashes(sheet.entities), sheet.title).toEqual([]);
    expect(drawnSteel(textsOf(sheet)), sheet.title).toEqual(tabledSteel(textsOf(sheet)));
  }
  const [result] = design.floors;
  const texts = sheets.filter(({ floor }) => floor === result.name).flatMap(textsOf);
  const headings = texts
    .filter(({ height, level }) => level === 'names' && height === 4.5)
    .map(({ text }) => text);
  expect(headings.toSorted()).toEqual(project.floors[0].beams.map(({ id }) => id).toSorted());
  expect(result.beams.filter((beam) => !beam.design)).toEqual([]);

  // The spreadsheet and the screen read this schedule.
  const scheduled = {};
  const rows = floorSchedule(result).flatMap(({ group, rows }) => (group.en === 'Beams' ? rows : []));
  for (const { position, type, count, totalLength } of rows) {
    const [, before = 0, total = 0] = scheduled[`N${position}`] ?? [];
    scheduled[`N${position}`] = [
      expect.closeTo(1000 * type.diameter, 6),
      before + count,
      total + totalLength,
    ];
  }
  expect(rows.length).toBeGreaterThan(headings.length);
  expect(drawnSteel(texts)).toEqual(scheduled);
}

describe('every beam is drawn with no text over text, and the steel table equals the drawing', () => {
  it('in the house example', () => expectDrawn(example('house')));
  it.skipIf(!hasShared).each(REAL_FLOORS)('in %s', (name) => expectDrawn(realFloor(name)));
});

describe('a beam’s detail', () => {
  const panelOf = (beam) => beamPanel(beamOn([0, 6], beam).beam, { scale: 50, language: 'pt' });
  const crossOf = ({ entities }) =>
    entities.filter(({ kind, level }) => kind === 'path' && level === 'warnings');

  it('draws each bar out at true scale', () => {
    const panel = panelOf({ loads: { g: 8 } });
    const widths = panel.entities
      .filter(({ kind, level }) => kind === 'path' && level === 'bottomBars')
      .map(({ points }) => points.at(-1)[0] - points[0][0]);
    // From cover to cover of a beam 6.2 m long, in whole cm.
    expect(Math.max(...widths)).toBeCloseTo(6140 / 50, 6);
    expect(crossOf(panel)).toEqual([]);
  });

  it('is crossed out when it fails, with the check and the least section', () => {
    const panel = panelOf({ h: 0.3, loads: { g: 20 } });
    const words = textsOf(panel).flatMap(({ level, text }) => (level === 'warnings' ? text : []));
    expect(crossOf(panel)).toHaveLength(2);
    expect(words.join(' ')).toMatch(
      /^NÃO ATENDE – NÃO EXECUTAR\..*Flecha total \(13\.3\).*Menor seção que atende: 20\/\d+\.$/,
    );
  });
});
