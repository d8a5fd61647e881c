import { expect } from 'vitest';
import { explode } from '../formats/cad/explode';
import { runDp } from '../formats/dp/run-dp';
import { shelfOfFiles } from '../formats/dp/shelves';
import { textFile } from './floors';

const shelf = (files) =>
  shelfOfFiles(Object.entries(files).map(([name, content]) => textFile(name, content)));

/** Runs a program as MAIN.DP, in a project and with a library given as texts by name. */
export function run(source, files = {}, library = {}) {
  const project = shelf({ ...files, 'MAIN.DP': source });
  return runDp(textFile('MAIN.DP', source), { project, libraries: [shelf(library)], language: 'en' });
}

/** With every number rounded, so that results can be compared whole. */
export const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toFixed(6)) : each)));

/** What a program with no errors draws, its blocks opened. */
export function drawn(source, files, library) {
  const { drawings, diagnostics } = run(source, files, library);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return rounded(explode(drawings[0]));
}

export const pathsOf = (shapes) =>
  shapes.filter(({ kind }) => kind === 'path').map(({ points }) => points.join(' '));
export const textsOf = (shapes) => shapes.filter(({ kind }) => kind === 'text').map(({ text }) => text);

/** Each error as `file:line code`. */
export const errorsOf = (...given) =>
  run(...given)
    .diagnostics.filter(({ severity }) => severity === 'error')
    .map(({ file, line, code }) => `${file}:${line} ${code}`);

/** An arc as its centre, radius and angles in degrees. */
export const arcOf = ({ centre, radius, arc }) =>
  [...centre, radius, ...(arc ?? []).map((angle) => (angle * 180) / Math.PI)].map(
    (each) => Number(each.toFixed(3)) + 0,
  );
