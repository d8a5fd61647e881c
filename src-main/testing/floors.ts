import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { designProject } from '../design/project-design';
import { readInput } from '../formats/read-input';
import { parseProject } from '../model/parse-project';

export const SHARED = join(import.meta.dirname, '../../../shared');
export const hasShared = existsSync(join(SHARED, 'legacy-samples'));
if (!hasShared) console.warn('../shared is absent: the tests that read it are skipped.');

export const sharedFile = (path) => ({
  name: path.split('/').at(-1),
  bytes: readFileSync(join(SHARED, path)),
});
export const REAL_FLOORS = ['Cobertura', '25 - Tipo'];
export const realFloor = (name) => readInput([sharedFile(`legacy-samples/formas/${name}.LDF`)]).value;
export const example = (name) =>
  parseProject(
    JSON.parse(readFileSync(join(import.meta.dirname, `../../resources/examples/${name}.json`), 'utf8')),
  ).value;
export const textFile = (name, content) => ({ name, bytes: new TextEncoder().encode(content) });

export const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

export function withMethod(project, method) {
  return {
    ...project,
    criteria: { ...project.criteria, analysis: { ...project.criteria.analysis, method } },
  };
}

/** One floor, by the simplified process unless the criteria name another method. */
export function designed(floor, criteria = {}) {
  const project = parseProject({
    criteria: { ...criteria, analysis: { method: 'simplified', ...criteria.analysis } },
    floors: [floor],
  }).value;
  const { floors, diagnostics } = designProject(project);
  return { project, result: floors[0], diagnostics, codes: diagnostics.map(({ code }) => code) };
}

/** A slab on walls. `sides` has p, c or f (pinned, clamped, free) for its lower, right, upper and left side. */
export function panel(lx, ly, sides = 'pppp', slab = {}) {
  const outline = box(0, 0, lx, ly);
  const walls = [...sides].flatMap((side, index) =>
    side === 'f'
      ? []
      : [
          {
            id: `A${index + 1}`,
            path: [outline[index], outline[(index + 1) % 4]],
            support: side === 'c' ? 'fixed' : 'pinned',
          },
        ],
  );
  return { walls, slabs: [{ id: 'L1', outline, h: 0.12, loads: { g: 1, q: 2 }, ...slab }] };
}

/** Slabs on a grid of beams, with a column at every crossing. */
export function gridFloor(xs, ys, slab = {}, beam = {}) {
  const paths = [
    ...ys.map((y) => [
      [xs[0], y],
      [xs.at(-1), y],
    ]),
    ...xs.map((x) => [
      [x, ys[0]],
      [x, ys.at(-1)],
    ]),
  ];
  const outlines = ys.slice(1).flatMap((y, j) => xs.slice(1).map((x, i) => box(xs[i], ys[j], x, y)));
  return {
    columns: ys
      .flatMap((y) => xs.map((x) => [x, y]))
      .map((at, index) => ({ id: `P${index + 1}`, at, b: 0.2, h: 0.2 })),
    beams: paths.map((path, index) => ({ id: `V${index + 1}`, path, b: 0.2, h: 0.5, ...beam })),
    slabs: outlines.map((outline, index) => ({
      id: `L${index + 1}`,
      outline,
      h: 0.12,
      loads: { g: 1, q: 1.5 },
      ...slab,
    })),
  };
}

/** The floor turned about the origin and then moved. */
export function placedFloor(floor, degrees, [dx, dy] = [0, 0]) {
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((degrees * Math.PI) / 180));
  const visit = (value) => {
    if (Array.isArray(value)) {
      return typeof value[0] === 'number'
        ? [dx + value[0] * cos - value[1] * sin, dy + value[0] * sin + value[1] * cos]
        : value.map(visit);
    }
    return typeof value === 'object'
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, visit(item)]))
      : value;
  };
  const turned = (elements = []) =>
    elements.map((element) => ({ ...element, angle: (element.angle ?? 0) + degrees }));
  const placed = visit(floor);
  return { ...placed, columns: turned(placed.columns), slabs: turned(placed.slabs) };
}
