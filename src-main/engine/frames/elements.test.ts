import { describe, expect, it } from 'vitest';
import { resolveModel } from '../../design/frames/analyze-model';
import { frameModelSchema } from '../../model/frames/frame-model';
import { shapeOf } from '../../model/frames/section-shape';
import { sectionSchema } from '../../model/frames/sections';
import { expectNear } from '../../testing/expectations';
import { cantilever, elastic, ELASTIC_EI, FIXED, run } from '../../testing/frames';
import { LA_BORDERIE_A } from '../../model/frames/published-materials';
import { BasicResponse } from '../elements/bar-behaviour';
import { HingeBar } from '../elements/hinge-bar';
import { dotProduct, norm } from '../linalg/vectors';
import { FrameStructure } from './frame-structure';

const structureOf = (model) => new FrameStructure(resolveModel(frameModelSchema.parse(model)).model);
const geometry = (name) => ({ analysis: { type: 'static', geometry: name } });
const SIDE = { Mcr: 12, Mp: 80, Mu: 100, phiPu: 0.02 };

function forcesAt(structure, displacements) {
  const forces = new Float64Array(structure.size);
  structure.trial(displacements, forces, 0);
  return forces;
}

const BARS = {
  Bernoulli: {},
  Timoshenko: { member: { theory: 'timoshenko' } },
  corotational: { ...geometry('nonlinear'), concrete: LA_BORDERIE_A },
  'corotational Timoshenko': { ...geometry('nonlinear'), member: { theory: 'timoshenko' } },
  'total Lagrangian': geometry('total-lagrangian'),
  'updated Lagrangian': geometry('updated-lagrangian'),
  'complete Lagrangian': { ...geometry('total-lagrangian'), member: { green: 'complete' } },
  tie: { member: { element: 'truss' }, section: { response: 'ghali-favre' }, springs: { B: { uy: 1 } } },
  grillage: { kind: 'grillage', member: { theory: 'timoshenko' } },
  'layer boundaries': { section: { rule: 'boundaries' } },
  'Ghali-Favre': { section: { response: 'ghali-favre' } },
  Debernardi: { section: { response: 'debernardi' } },
  hinges: { member: { element: 'hinges' }, section: { hinge: { sagging: SIDE } } },
  'Álvares hinges': {
    member: { element: 'hinges' },
    section: { hinge: { sagging: SIDE, matrix: 'alvares' } },
  },
  'spread plasticity': { member: { element: 'spread-plasticity' } },
  truss: {
    ...geometry('nonlinear'),
    member: { element: 'truss', strain: 'green' },
    springs: { B: { uy: 1 } },
  },
};

describe('tangents', () => {
  it.each(Object.entries(BARS))('of the %s bar agree with finite differences', (_, options) => {
    const model = cantilever({ ...options, member: { divisions: 1, ...options.member } });
    const structure = structureOf({ ...model, nodes: { A: [0, 0], B: [1.6, 1.2] } });
    let seed = 7;
    const random = (size) =>
      new Float64Array(structure.size).map(() => size * ((seed = (seed * 16807) % 2147483647) / 2 ** 30 - 1));
    for (const size of [2e-4, 2e-3, 1e-2, 2e-3]) {
      const [at, way] = [random(size), random(size)];
      const [ahead, behind] = [1e-6, -1e-6].map((h) =>
        forcesAt(
          structure,
          at.map((u, i) => u + h * way[i]),
        ),
      );
      const slope = (dotProduct(way, ahead) - dotProduct(way, behind)) / 2e-6;
      forcesAt(structure, at);
      // Only the symmetric part is assembled, and that is all that this product sees.
      const [tangent, secant] = ['tangent', 'secant'].map((kind) =>
        dotProduct(way, structure.assemble(kind).multiply(way)),
      );
      expect(Math.abs((tangent - slope) / secant)).toBeLessThan(1e-4);
      structure.commit();
    }
  });
});

describe('a rigid rotation', () => {
  it.each(['distributed', 'hinges', 'truss'])('gives no force in a %s bar', (element) => {
    const member = { element, theory: 'timoshenko', divisions: element === 'truss' ? 1 : 3 };
    const structure = structureOf(
      cantilever({ ...geometry('nonlinear'), member, springs: { B: { uy: 1 } } }),
    );
    const { points, pointFreedoms, freedomCount } = structure.mesh;
    for (const angle of [0.3, 2, 4, 7]) {
      const [moved, forces] = [new Float64Array(freedomCount), new Float64Array(freedomCount)];
      points.forEach(([x], point) =>
        [x * Math.cos(angle) - x + 5, x * Math.sin(angle) - 3, angle].forEach((value, k) => {
          moved[pointFreedoms[3 * point + k]] = value;
        }),
      );
      for (const bar of structure.bars) bar.element.trial(moved, forces, structure.histories, bar.at);
      expect(norm(forces)).toBeLessThan(1e-7);
    }
  });
});

describe('elastic members', () => {
  const last = ({ steps }) => steps.at(-1);

  it('carry line and point loads as the beam formulas say', () => {
    const loads = [
      { member: 0, qy: -10 },
      { member: 0, fy: -20, at: 0.7 },
    ];
    const result = run(elastic({ loads, member: { divisions: 2 } }));
    expectNear(last(result).nodes.B.uy, -(20 + (20 * 0.49 * 5.3) / 6) / ELASTIC_EI, 1e-9);
    expectNear(last(result).reactions.A.rz, 34, 1e-9);
    const [root] = result.snapshots.at(-1).elements;
    expect([root.M[0], root.V[0]]).toEqual([-34, 40]);
  });

  it.each(['plane-frame', 'grillage'])('have no moment at a released end of a %s', (kind) => {
    const held = kind === 'grillage' ? ['uz', 'rx', 'ry'] : FIXED;
    const loads = [{ member: 0, [kind === 'grillage' ? 'qz' : 'qy']: -10 }];
    const model = elastic({ kind, loads, member: { release: 'end' }, supports: { A: held, B: held } });
    const { elements } = run(model).snapshots.at(-1);
    expectNear(elements[0].M[0], -5, 1e-6);
    expect(elements.at(-1).M[1]).toBeCloseTo(0, 6);
  });

  it('bend and twist in a skew, bent grillage', () => {
    const { nodes } = last(
      run({
        ...elastic({ kind: 'grillage', section: { J: 7e-4 }, loads: [{ node: 'C', fz: -10 }] }),
        nodes: { A: [0, 0], B: [1.6, 1.2], C: [1, 2] },
        members: [
          ['A', 'B'],
          ['B', 'C'],
        ].map((ends) => ({ nodes: ends, section: 's' })),
      }),
    );
    expectNear(nodes.C.uz, -(90 / (3 * ELASTIC_EI) + 20 / (12.5e6 * 7e-4)), 1e-9);
  });

  it('bend only between their rigid ends', () => {
    const { nodes } = last(run(elastic({ member: { offsets: [0.5, 0] }, loads: [{ node: 'B', fy: -10 }] })));
    expectNear(nodes.B.uy, (-10 * 1.5 ** 3) / (3 * ELASTIC_EI), 1e-3);
  });

  it('have the exact inertia of an I', () => {
    const section = { shape: 'I', b: 0.1, h: 0.6, bf: 0.4, hf: 0.1, bi: 0.4, hi: 0.1, material: 'c' };
    const inertia = (0.4 * 0.6 ** 3 - 0.3 * 0.4 ** 3) / 12;
    expectNear(shapeOf(sectionSchema.parse(section)).inertia, inertia, 1e-12);
    const { nodes } = last(run(elastic({ section, loads: [{ node: 'B', mz: 10 }] })));
    expectNear(nodes.B.rz, 20 / (30e6 * inertia), 1e-9);
  });
});

it('stretches a cracked tie by the mean of its two stages', () => {
  const { steps } = run(
    cantilever({
      member: { element: 'truss' },
      section: { response: 'ghali-favre', cracking: { fct: 2.5 } },
      supports: { A: FIXED, B: ['uy'] },
      loads: [{ node: 'B', fx: 400 }],
    }),
  );
  const transformed = 0.08 + 12e-4 * (200 / 29.2 - 1);
  const zeta = 1 - ((2500 * transformed) / 400) ** 2;
  expectNear(steps.at(-1).nodes.B.ux, 800 * ((1 - zeta) / (29.2e6 * transformed) + zeta / 240e3), 1e-6);
});

describe('lumped members', () => {
  const pushed = (path, steps) => ({
    loads: [{ node: 'B', fy: -1 }],
    analysis: { type: 'static', control: 'displacement', node: 'B', dof: 'uy', path, steps },
  });
  const peak = ({ steps }) => Math.max(...steps.map(({ factor }) => factor));

  it('find hinge constants near the section’s own by hand, and peak at Mu', () => {
    const result = run(cantilever({ member: { element: 'hinges' }, ...pushed([-0.15], 150) }));
    const [{ hogging }] = result.hinges;
    // As·fy·z, with z about 0.9·d.
    expectNear(hogging.Mp, 300 * 0.9 * 0.36, 0.05);
    expectNear(peak(result), hogging.Mu / 2, 0.002);
  });

  it('spread their plastic zone as far as the moment passes yield, and dissipate in a cycle', () => {
    const section = { hinge: { sagging: SIDE, hardening: 0.1, EI: 10_000 } };
    const model = (path) =>
      cantilever({ member: { element: 'spread-plasticity' }, section, ...pushed(path, 40) });
    const [once] = run(model([-0.015])).snapshots.at(-1).elements;
    expectNear(once.hinges[0].plasticLength, 2 * (1 - 80 / -once.M[0]), 1e-4);
    const { steps, converged } = run(model([-0.02, 0.02, -0.02]));
    expect(converged).toBe(true);
    expect(steps[119].energy.internal).toBeGreaterThan(1.5 * steps[39].energy.internal);
  });

  it('find a state for every pair of rotations around the snap at cracking', () => {
    const hinge = sectionSchema.parse({ shape: 'rectangle', b: 1, h: 1, material: 'c' }).hinge;
    const side = { Mcr: 69, Mp: 253, Mu: 273, phiPu: 0.006 };
    const bar = new HingeBar({ length: 2, EA: 3e6, EI: 45_760, GA: Infinity }, side, side, hinge);
    const out = new BasicResponse();
    for (let turn = 6e-4; turn < 6.4e-4; turn += 2e-7) {
      bar.respond(
        Float64Array.of(0, 2.66e-4, turn, 0),
        Float64Array.of(47, 62, 0, 0, 0, 0, 0, 0),
        new Float64Array(8),
        0,
        out,
      );
      expectNear(out.forces[2], 69, 0.03);
    }
  });

  it('join fibre members in one mesh, in equilibrium', () => {
    const { steps, snapshots } = run({
      ...cantilever({ loads: [{ node: 'B', fy: -30 }] }),
      nodes: { A: [0, 0], M: [0.5, 0], B: [2, 0] },
      members: [
        { nodes: ['A', 'M'], section: 's', element: 'hinges' },
        { nodes: ['M', 'B'], section: 's' },
      ],
    });
    const [hinged, fibres] = snapshots.at(-1).elements;
    expectNear(steps.at(-1).reactions.A.rz, 60, 1e-6);
    expect(Math.min(hinged.hinges[0].damage, fibres.damage)).toBeGreaterThan(0.1);
  });
});
