import type { FloorRun } from '../../design/verify/floor-run';
import type { FloorModel } from '../../design/verify/model/floor-model';
import { FORCES, OUTCOME } from '../../engine/analyses/layered-plate';
import { triangleCentre } from '../../engine/mesh/triangles';
import { toGlobal } from '../../model/geometry/vector';
import { consecutivePairs } from '../../model/lists';
import { text } from '../../model/text';
import { CM2, MM, MPA } from '../../model/units';
import { cases, expectedAll } from '../case';
import { exampleModel, largestDeflection, loadedRun, rectangle } from '../layered-floors';

const LINES = [0, 3, 10];
const CONCRETE = { E: 33550 * MPA, fc: 38 * MPA, fct: 2.9 * MPA };
const [HEAVY, LIGHT, CREEP] = [3.97, 2.38, 2.5];

/** Top bars reach 2 m to each side of the inner beams. */
function addTopSteel({ structure, triangles, steel }: FloorModel): void {
  triangles.forEach((triangle, element) => {
    const place = toGlobal(structure.frame, triangleCentre(structure.mesh, triangle));
    for (const axis of [0, 1]) {
      if (Math.abs(place[axis] - 3) > 2) continue;
      const area = (place[1 - axis] > 3 ? HEAVY : LIGHT) * CM2;
      steel[element].push({ ...steel[element][0], face: 'top', level: 0.03, area, cos: 1 - axis, sin: axis });
    }
  });
}

function fourSlabs(load: number, beta: number): FloorModel {
  const bays = consecutivePairs(LINES);
  const slabs = bays.flatMap(([y0, y1]) =>
    bays.map(([x0, x1]) => {
      const area = x0 > 0 && y0 > 0 ? HEAVY : LIGHT;
      const reinforcement = { bottomX: area, bottomY: area, depth: 0.11 };
      return {
        id: `L${x0}${y0}`,
        outline: rectangle(x0, y0, x1, y1),
        angle: 0,
        h: 0.14,
        loads: { q: load },
        reinforcement,
      };
    }),
  );
  const paths = LINES.flatMap((at): [number, number][][] => [
    [
      [0, at],
      [10, at],
    ],
    [
      [at, 0],
      [at, 10],
    ],
  ]);
  const model = exampleModel(
    {
      slabs,
      beams: paths.map((path, index) => ({ id: `V${index + 1}`, path, b: 0.2, h: 0.5, loads: { q: 7 } })),
      columns: LINES.flatMap((x) =>
        LINES.map((y) => ({ id: `P${x}-${y}`, at: [x, y] as [number, number], b: 0.05, h: 0.05 })),
      ),
    },
    {
      concrete: { fck: 30, Ecs: 28517 },
      steel: { Es: 200000 },
      analysis: { beamTorsion: 0.001 },
      nonlinear: { meshSize: 0.3, beamStiffness: beta },
    },
  );
  // The source's supports are rigid points.
  for (const spring of model.structure.layout.springs)
    Object.assign(spring, { vertical: 1e13, slopes: { xx: 0, yy: 0, xy: 0 } });
  addTopSteel(model);
  return model;
}

const run = (model: FloorModel, creep: number): FloorRun =>
  loadedRun(model, CONCRETE, { poisson: 'kept', remembers: false }, creep, 3);

/** The largest sagging moment of a slab, for the bars along one axis. */
function sagging(
  { structure, triangles }: FloorModel,
  { plate }: FloorRun,
  id: string,
  axis: number,
): number {
  const { slabs, zones, mesh } = structure;
  return triangles.reduce((most, triangle, element) => {
    const zone = zones[mesh.labels[triangle]];
    return zone.kind !== 'column' && slabs[zone.slab].id === id
      ? Math.max(most, plate.outcomes[OUTCOME * element + FORCES + 3 + axis])
      : most;
  }, 0);
}

/** β, then the published moments: in L2, and in L1 along x and along y. */
const MOMENTS = [
  [0.2, 13.27, 1.6, 7.7],
  [0.4, 12.04, 1.9, 4.26],
  [0.7, 11.36, 2.02, 2.67],
  [1, 11.05, 2.06, 2.11],
  [10, 10.15, 2.17, 1.08],
];

export default cases('005', [
  {
    id: 'four-slabs-deflection',
    title: text(
      'Four slabs on flexible beams: deflection of L2',
      'Quatro lajes sobre vigas flexíveis: flecha de L2',
    ),
    slow: true,
    run() {
      const model = fourSlabs(4.95, 0.4);
      return { w0: largestDeflection(run(model, 0)) / MM, 'w∞': largestDeflection(run(model, CREEP)) / MM };
    },
    values: expectedAll('published', { tolerance: 0.04, unit: 'mm' }, { w0: 11.4, 'w∞': 24 }),
  },
  ...MOMENTS.map(([beta, large, alongX, alongY]) => ({
    id: `four-slabs-moments-${beta}`,
    title: text(
      `Four slabs: moments with β = ${beta}`,
      `Quatro lajes: momentos com β = ${String(beta).replace('.', ',')}`,
    ),
    slow: true,
    run() {
      const model = fourSlabs(6, beta);
      const loaded = run(model, CREEP);
      return {
        'L2 m': sagging(model, loaded, 'L33', 0),
        'L1 mx': sagging(model, loaded, 'L03', 0),
        'L1 my': sagging(model, loaded, 'L03', 1),
      };
    },
    values: [
      ...expectedAll('published', { tolerance: 0.03, unit: 'kN·m/m' }, { 'L2 m': large }),
      ...expectedAll('published', { absolute: 0.5, unit: 'kN·m/m' }, { 'L1 mx': alongX, 'L1 my': alongY }),
    ],
  })),
]);
