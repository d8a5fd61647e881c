import { designPunching } from '../design/punching/design-punching';
import { slabContext } from '../design/slabs/slab-context';
import { parseProject } from '../model/parse-project';
import { floorPlan } from '../model/plan/floor-plan';
import { box, placedFloor } from './floors';

const DIAMETER = 0.015;

/** Top bars both ways that make `rho` at d = 16 cm. */
function topMesh(rho) {
  const spacing = (Math.PI * DIAMETER ** 2) / 4 / (rho * 0.16);
  const rows = Array.from({ length: Math.floor(8 / spacing) }, (_, index) => (index + 0.5) * spacing - 4);
  const group = {
    slabs: ['L1'],
    face: 'top',
    role: 'support',
    type: { diameter: DIAMETER, grade: 'CA-50' },
    spacing,
  };
  const along = rows.map((y) => ({ from: [-4, y], to: [4, y] }));
  const across = rows.map((x) => ({ from: [x, -4], to: [x, 4] }));
  return [along, across].map((bars) => ({ ...group, bars }));
}

/** Punching of a 40 × 40 column at the origin of a C30 slab with d = 16 cm, under given characteristic forces. */
export function punched({
  column,
  slab,
  beams,
  walls,
  criteria,
  wallReactions,
  rho = 0.01,
  place = [0],
  ...action
}) {
  const { force = 200, moment = [0, 0], live = [] } = action;
  const floor = {
    columns: column === null ? [] : [{ id: 'P1', at: [0, 0], b: 0.4, h: 0.4, ...column }],
    slabs: [{ id: 'L1', outline: box(-6, -6, 6, 6), h: 0.2, ...slab }],
    beams: beams ?? [],
    walls: walls ?? [],
  };
  const project = parseProject({
    criteria: { concrete: { fck: 30 }, ...criteria },
    floors: [placedFloor(floor, ...place)],
  }).value;
  const plan = floorPlan(project.floors[0]);
  const inherited = [project.criteria];
  const design = designPunching({
    plan,
    forces: [{ id: 'P1', permanent: { force, moment: placedFloor({ moment }, place[0]).moment }, live }],
    wallReactions,
    slabs: plan.slabs.map((shape) => ({
      slab: slabContext(plan, shape, inherited),
      h: shape.slab.h,
      design: {},
    })),
    bars: rho > 0 ? placedFloor({ groups: topMesh(rho) }, ...place).groups : [],
    inherited,
  });
  return {
    ...design,
    project,
    plan,
    result: design.punching[0],
    codes: design.diagnostics.map(({ code }) => code),
  };
}
