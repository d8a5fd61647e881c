import { describe, expect, it } from 'vitest';
import { withCopies, withMembers, withNode, withNodesMoved, without } from '../../model/frames/editing';
import { frameModelSchema } from '../../model/frames/frame-model';
import { materialSchema } from '../../model/frames/materials';
import { TEMPLATES } from '../../model/frames/templates';
import { sum } from '../../model/lists';
import { parseProject } from '../../model/parse-project';
import { combined, sampler } from '../../nbr6118/beams/diagrams';
import { expectNear } from '../../testing/expectations';
import { designed, gridFloor } from '../../testing/floors';
import { elastic, run } from '../../testing/frames';
import { beamsModel } from './beams-model';
import { benchMaterial } from './material-bench';

describe('designed beams as a model', () => {
  const floor = gridFloor([0, 5, 9], [0, 6]);
  floor.beams.push({
    id: 'V9',
    path: [
      [0, 3],
      [5, 3],
    ],
    b: 0.15,
    h: 0.4,
    loads: { g: 15 },
  });
  const { project, result } = designed(floor);
  const sent = (beam) =>
    beamsModel(project.floors[0], project.criteria, result.beams, { beam, live: 1, response: 'fibres' });

  it.each(['V1', 'V3', 'V9', undefined])(
    '%s has the moments of the design while it is elastic and bare',
    (beam) => {
      const { model, places } = sent(beam);
      const bare = ({ b, h, material, torsionFactor }) => ({
        shape: 'rectangle',
        b,
        h,
        material,
        torsionFactor,
      });
      const { mesh, snapshots } = run({
        ...model,
        materials: { ...model.materials, C25: { law: 'elastic', E: model.materials.C25.E } },
        sections: Object.fromEntries(
          Object.entries(model.sections).map(([name, each]) => [name, bare(each)]),
        ),
        analysis: { type: 'static', steps: 1 },
      });
      places.forEach((place, member) => {
        if (!place) return;
        const { forces } = result.beams.find(({ id }) => id === place.beam);
        const moments = combined(sampler(forces, [place.from + 1e-4])('moment'), { g: 1, q: 1 });
        const largest = Math.max(...forces.permanent.moment.map(Math.abs));
        const found = snapshots[0].elements[mesh.elements.findIndex((each) => each.member === member)].M[0];
        // Alone, a beam has lost the twist and the settlement of those that it meets.
        expect(Math.abs(found - moments[0]) / largest).toBeLessThan(beam ? 0.12 : 0.03);
      });
    },
  );

  it('has the bars that were drawn, and cracks under its load', () => {
    const { model, places } = sent('V9');
    const { bars } = result.beams.find(({ id }) => id === 'V9').design;
    const section = model.sections[model.members[places.findIndex((place) => place?.to > 2.5)].section];
    const drawn = bars.filter(({ face, from, to }) => face === 'bottom' && from < 2.5 && to > 2.5);
    expectNear(
      sum(section.bars, ({ area, y }) => (y < -0.1 ? area : 0)),
      sum(drawn, ({ type, spots }) => (spots.length * Math.PI * (100 * type.diameter) ** 2) / 4),
      1e-3,
    );
    const { converged, snapshots } = run(model);
    expect(converged).toBe(true);
    expect(Math.max(...snapshots[0].elements.map(({ damage }) => damage))).toBeGreaterThan(0.3);
  });
});

describe('editing a model', () => {
  const loads = [
    { member: 0, qy: -10, from: 0.5 },
    { member: 0, fy: -7, at: 1.5 },
  ];
  const model = frameModelSchema.parse(elastic({ loads }));
  const tip = (each) => run(each).steps.at(-1).nodes.B.uy;

  it('keeps the loads of a member that a node divides', () => {
    const [divided] = withNode(model, [0.8, 0]);
    expect(divided.members).toHaveLength(2);
    expectNear(tip(divided), tip(model), 1e-9);
  });

  it('joins a member to one that it crosses, and takes its nodes away with it', () => {
    const crossed = withMembers(model, { from: [1, -1], to: [1, 1] }, model.members[0]);
    expect([crossed.members.length, Object.keys(crossed.nodes).length]).toEqual([4, 5]);
    const back = without(crossed, [], [2, 3]);
    expect(Object.keys(back.nodes)).toHaveLength(3);
    expectNear(tip(back), tip(model), 1e-9);
  });

  it('joins what is copied or moved onto a node', () => {
    expect(Object.keys(withCopies(model, [0], ([x, y]) => [x + 2, y]).nodes)).toHaveLength(3);
    const apart = withCopies(model, [0], ([x, y]) => [x + 3, y]);
    expect(withNodesMoved(apart, ['N1'], () => [2, 0]).members[1].nodes).toEqual(['B', 'N2']);
  });
});

it.each(TEMPLATES.slice(2).map(({ title, model }) => [title.en, model]))(
  'runs the template: %s',
  (_, model) => {
    const [stored] = parseProject(JSON.parse(JSON.stringify({ models: [model] }))).value.models;
    expect(run(stored)).toMatchObject({ converged: true, diagnostics: [] });
  },
);

it('shows the strengths that a class implies on the bench', () => {
  const { strengths, points } = benchMaterial(
    materialSchema.parse({ law: 'concrete', fck: 30 }),
    [-0.003, 0],
  );
  expectNear(strengths.compression.stress, -38, 1e-4);
  expectNear(Math.min(...points.map(({ stress }) => stress)), -38, 1e-3);
  expect(points.at(-1).stress).toBeCloseTo(0, 9);
});
