import { describe, expect, it } from 'vitest';
import { resolveModel } from '../../design/frames/analyze-model';
import { frameModelSchema } from '../../model/frames/frame-model';
import { expectNear, refusalOf } from '../../testing/expectations';
import { cantilever, elastic, ELASTIC_EI, run } from '../../testing/frames';
import { MAZARS_M, SLIDING_H5 } from '../../model/frames/published-materials';
import { chain, historyOf } from '../../validation/frames/run';
import { LoadControl } from '../analyses/static-control';
import { FrameRun } from './frame-run';
import { FrameStructure } from './frame-structure';

const tipLoad = (fy, more) => [{ node: 'B', fy, ...more }];
const coarse = { divisions: 3 };

describe('static runs', () => {
  it('never lower the damage of an element through a cycle', () => {
    const analysis = { type: 'static', path: [1, -1, 0.5], steps: 6 };
    const { snapshots } = run(cantilever({ member: coarse, loads: tipLoad(-30), analysis }), {
      snapshots: true,
    });
    const tops = snapshots.map(({ elements }) => Number(elements[0].bands?.[0][9] ?? 0));
    expect(tops).toEqual(tops.toSorted());
    expect(tops.at(-1)).toBe(9);
  });

  it('leave no trace of a step that failed', () => {
    const after = (isInterrupted) => {
      const model = frameModelSchema.parse(cantilever({ member: coarse, loads: tipLoad(-30) }));
      const frame = new FrameRun(new FrameStructure(resolveModel(model).model), 2, { snapshots: false });
      const { newton, structure } = frame;
      const control = new LoadControl(
        structure,
        frame.beginLoading(
          () => false,
          () => true,
        ),
      );
      newton.advance(control, 0.5);
      const { options } = newton;
      newton.options = { ...options, cuts: 2, strategies: [{ stiffness: 'secant', iterations: 2 }] };
      if (isInterrupted) expect(newton.advance(control, 3)).toBe('no-convergence');
      newton.options = options;
      newton.advance(control, 0.4);
      return [newton.state.unknowns, structure.histories.committed];
    };
    const [[moved, histories], [cleanMoved, cleanHistories]] = [after(true), after(false)];
    moved.forEach((value, i) => expect(value).toBeCloseTo(cleanMoved[i], 10));
    expect(histories).toEqual(cleanHistories);
  });

  it('keep the converged steps of a run that stops, and say why', () => {
    const plain = { section: { bars: [] }, concrete: { ...MAZARS_M, At: 1 }, member: { divisions: 2 } };
    const { converged, steps, diagnostics } = run(cantilever({ ...plain, loads: tipLoad(-30) }));
    expect(converged).toBe(false);
    expect(steps.at(-1).factor).toBeGreaterThan(0.2);
    expect(steps.at(-1).factor).toBeLessThan(0.6);
    expect(diagnostics).toMatchObject([{ code: 'not-converged', severity: 'error' }]);
  });

  it('follow a snap-through by arc length, on the closed-form path', () => {
    const { steps } = run({
      ...elastic(),
      nodes: { A: [-2, 0], M: [0, 0.2], B: [2, 0] },
      members: chain(['A', 'M', 'B'], () => ({ element: 'truss' })),
      supports: { A: ['ux', 'uy'], B: ['ux', 'uy'] },
      loads: [{ node: 'M', fy: -1000 }],
      analysis: { type: 'static', geometry: 'nonlinear', control: 'arc-length', steps: 25, arc: 0.4 },
    });
    for (const { factor, nodes } of steps) {
      const z = 0.2 + nodes.M.uy;
      expect(factor).toBeCloseTo(4800 * z * (1 / Math.hypot(2, z) - 1 / Math.hypot(2, 0.2)), 5);
    }
    expect(steps.at(-1).nodes.M.uy).toBeLessThan(-0.4);
  });

  it('hold one load while another grows', () => {
    const loads = [{ node: 'B', fx: -100, held: true }, ...tipLoad(-10)];
    const { steps } = run(elastic({ loads, analysis: { type: 'static', steps: 2 } }));
    const reactions = steps.map(({ reactions: { A } }) => [A.ux, A.uy].map((x) => Math.round(x) + 0));
    expect(reactions).toEqual([
      [100, 0],
      [100, 5],
      [100, 10],
    ]);
  });

  it('hand shear to the stirrups only where there is damage', () => {
    const model = cantilever({ section: { stirrups: 4 }, loads: tipLoad(-30) });
    const { elements } = run(model).snapshots.at(-1);
    expect(elements[0].stirrupShear).toBeGreaterThan(15);
    expectNear(elements[0].stirrupStress, elements[0].stirrupShear / (4e-4 * 0.81 * 0.4) / 1000, 1e-6);
    expectNear(elements[0].strutStress, 60 / (0.2 * 0.81 * 0.4) / 1000, 1e-6);
    expect(elements.at(-1).stirrupShear).toBeUndefined();
  });

  it('give sectional damages that rebuild the moment of the concrete', () => {
    const probes = [{ member: 0, at: 0, y: 0 }];
    const model = cantilever({
      section: { bars: [], points: 200 },
      loads: [{ node: 'B', mz: 15 }],
      probes,
      member: { divisions: 1 },
    });
    const [{ w0, w1, w2, curvature, M }] = run(model).steps.at(-1).probes;
    const [EA, EI] = [29.2e6 * 0.08, (29.2e6 * 0.2 * 0.4 ** 3) / 12];
    expect(w2).toBeGreaterThan(0.02);
    expectNear((EI * (1 - w2) - (EA * (0.2 * w1) ** 2) / (1 - w0)) * curvature, M, 1e-6);
  });
});

describe('modes', () => {
  it('are those of Euler’s cantilever', () => {
    const { frequencies } = run(elastic({ nodes: { A: [0, 0], B: [20, 0] }, analysis: { type: 'modal' } }));
    const unit = Math.sqrt(ELASTIC_EI / 0.2) / (400 * 2 * Math.PI);
    [3.516, 22.034, 61.697].forEach((root, i) => expectNear(frequencies[i], root * unit, 0.002));
  });

  it('fall with damage as the root of the secant stiffness', () => {
    const weightless = { member: coarse, masses: { B: 1e6 }, loads: tipLoad(-30) };
    const modal = run(cantilever({ ...weightless, analysis: { type: 'modal', modes: 1, damaged: true } }));
    const [w, small] = [modal, run(cantilever({ ...weightless, loads: tipLoad(-0.3) }))].map((each) =>
      historyOf(each, 'B', 'uy').at(-1),
    );
    expectNear(modal.frequencies[0] / modal.intactFrequencies[0], Math.sqrt((100 * small) / w), 0.01);
  });
});

describe('dynamic runs', () => {
  // One mass on a weightless cantilever.
  const omega = Math.sqrt((3 * ELASTIC_EI) / 8);
  const period = (2 * Math.PI) / omega;
  const oscillator = (analysis, loads = []) =>
    run(
      elastic({
        concrete: { law: 'elastic', E: 30_000, density: 0 },
        member: { divisions: 1 },
        masses: { B: 1000 },
        loads,
        analysis: { type: 'dynamic', dt: period / 200, duration: period, ...analysis },
      }),
    );
  const release = { node: 'B', dof: 'uy', displacement: 0.01 };

  it('decay after a release by the logarithmic decrement', () => {
    const end = historyOf(oscillator({ release, damping: { ratio: 0.05 } }), 'B', 'uy').at(-1);
    expectNear(end, 0.01 * Math.exp(-2 * Math.PI * 0.05), 0.002);
  });

  it('grow in resonance by π times the static deflection a cycle', () => {
    const loads = tipLoad(10, { history: { shape: 'sine', frequency: 1 / period } });
    expectNear(historyOf(oscillator({}, loads), 'B', 'uy').at(-1), (-Math.PI * 10) / omega ** 2, 0.002);
  });

  it('keep their energy by Newmark, and lose what the step cannot follow by HHT', () => {
    const left = (alpha) => {
      const { energy } = oscillator({ release, alpha, dt: 3 * period, duration: 60 * period }).steps.at(-1);
      return (energy.internal + energy.kinetic) / ((omega * 0.01) ** 2 / 2);
    };
    expectNear(left(0), 1, 1e-6);
    expect(left(0.3)).toBeLessThan(0.01);
  });

  it.each(['none', 'stiffness', 'coefficients', 'mass-only', 'all'])(
    'balance energy with %s updated',
    (update) => {
      const analysis = { type: 'dynamic', dt: 1e-3, duration: 0.04, damping: { ratio: 0.05, update } };
      const model = cantilever({
        concrete: SLIDING_H5,
        member: { divisions: 2 },
        loads: tipLoad(-15),
        analysis,
      });
      const { steps, snapshots } = run(model);
      const { external, internal, kinetic, viscous } = steps.at(-1).energy;
      expectNear(internal + kinetic + viscous, external, 1e-5);
      expect(viscous).toBeGreaterThan(0);
      expect(snapshots.at(-1).storedEnergy).toBeLessThan(0.95 * internal);
    },
  );
});

describe('long-term runs', () => {
  const aged = (section, loads, analysis) =>
    run(
      elastic({
        section: { response: 'ghali-favre', cracking: { fct: 3 }, ...section },
        loads,
        analysis: { type: 'long-term', steps: 1, timeSteps: 2, ...analysis },
      }),
    );

  it('creep less under a load that comes later', () => {
    const w = (age) => historyOf(aged({}, [...tipLoad(-2), ...tipLoad(-2, { age })]), 'B', 'uy', -1).at(-1);
    expect(w(365)).toBeLessThan(0.9 * w(28));
    expect(w(365)).toBeGreaterThan(0.6 * w(28));
  });

  it('curve by shrinkage as a bar restrains one face', () => {
    const bars = [{ area: 6, y: -0.16, material: 's' }];
    const result = aged({ bars }, tipLoad(-1e-6), { phi: 0, shrinkage: -3e-4 });
    // The force that would keep the bar's length, released on the transformed section.
    const extra = 6e-4 * (200 / 30 - 1);
    const shift = (0.16 * extra) / (0.08 + extra);
    const EI = ELASTIC_EI + 30e6 * (0.08 * shift ** 2 + extra * (0.16 - shift) ** 2);
    expectNear(historyOf(result, 'B', 'rz').at(-1), (2 * 200e6 * 6e-4 * 3e-4 * (0.16 - shift)) / EI, 1e-3);
  });
});

describe('a bad model', () => {
  it.each([
    ['mechanism', /^(nodes|members)/, { supports: { A: ['ux', 'uy'] } }],
    ['unknown-material', /^sections.s.material$/, { section: { material: 'x' } }],
    ['unknown-node', /^loads\[0\].node$/, { loads: [{ node: 'Z', fy: 1 }] }],
    ['impossible-parameter', /^materials.c.Et$/, { concrete: { law: 'steel', E: 10, fy: 1, Et: 20 } }],
    ['invalid-model', /^sections.s.bars\[0\].y$/, { section: { bars: [{ area: 1, y: 16, material: 's' }] } }],
    ['invalid-model', /^loads\[0\].fz$/, { loads: [{ node: 'B', fz: 1 }] }],
    ['band-too-long', /^materials.c.Gf$/, { concrete: { ...MAZARS_M, Gf: 0.001 } }],
  ])('is refused as %s, with its place', (code, field, options) => {
    const [first] = refusalOf(() => run(cantilever(options)));
    expect(first.code).toBe(code);
    expect(first.field).toMatch(field);
  });
});
