import { describe, expect, test } from 'vitest';
import { beamOn, entriesOf } from '../../testing/beams';
import { expectNear } from '../../testing/expectations';
import { box, designed, example, gridFloor } from '../../testing/floors';
import { designProject } from '../project-design';

const FYD = 500e3 / 1.15;
const valueOf = (beam, symbol) => Math.max(...entriesOf(beam, symbol).map(({ value }) => value));
const inputOf = (step, name) => step.inputs.find(({ symbol }) => symbol === name).value;
const columnsAt = (...places) => places.map((at, index) => ({ id: `P${index + 1}`, at, b: 0.2, h: 0.2 }));
const areaOf = ({ diameter }) => (Math.PI * diameter ** 2) / 4;
const PINNED = { analysis: { columnFixity: 0.001 } };
/** 20 kN/m with the self-weight of 20 × 50. */
const loads = { g: 17.5 };

describe('a simple span', () => {
  const { beam, design } = beamOn([0, 5], { loads }, { concrete: { fck: 25 } });
  const [span] = design.spans;

  test('takes w·ℓ²/8, with steel for the depth of its own bars', () => {
    expect(beam.status).toBe('passed');
    expectNear(span.moments[1], (1.4 * 20 * 25) / 8, 0.005);
    const spots = design.bars
      .filter(({ face, loop }) => face === 'bottom' && !loop)
      .flatMap((bar) => bar.spots);
    const d = spots.reduce((total, [, level]) => total + level, 0) / spots.length;
    const block = d - Math.sqrt(d ** 2 - (2 * span.moments[1]) / (((0.85 * 25e3) / 1.4) * 0.2));
    expectNear(valueOf(beam, 'A_{s,calc}'), span.moments[1] / (d - block / 2) / FYD, 1e-3);
  });

  test('cracks at 32.06 kN·m (regression), and deflects by Branson’s inertia and creep', () => {
    const [inertia] = entriesOf(beam, 'I_{eq}/I_{c}');
    expect(inputOf(inertia, 'M_{r}').toFixed(2)).toBe('32.06');
    const [Ecs, Ic, d] = [24.15e6, (0.2 * 0.5 ** 3) / 12, inputOf(entriesOf(beam, 'A_{s,calc}').at(-1), 'd')];
    const steel = (210e6 / Ecs) * span.steel[1];
    const x = (Math.sqrt(steel ** 2 + 0.4 * steel * d) - steel) / 0.2;
    const share = (32.06 / 62.5) ** 3;
    const equivalent = share * Ic + (1 - share) * ((0.2 * x ** 3) / 3 + steel * (d - x) ** 2);
    const immediate = (5 * 20 * 5 ** 4) / (384 * Ecs * equivalent);
    expectNear(span.deflection.longTerm, immediate * (1 + valueOf(beam, 'α_{f}')), 0.01);
  });

  test('has the crack width of 17.3.3.2', () => {
    const { type, spots } = design.bars.find(({ face }) => face === 'bottom');
    const [d, steel] = [spots[0][1], 15 * span.steel[1]];
    const x = (Math.sqrt(steel ** 2 + 0.4 * steel * d) - steel) / 0.2;
    const stress = 62.5 / (span.steel[1] * (d - x / 3));
    const ratio = span.steel[1] / (0.2 * (0.5 - d + 7.5 * type.diameter));
    const width =
      ((type.diameter / (12.5 * 2.25)) * stress * Math.min((3 * stress) / 2565, 4 / ratio + 45)) / 210e6;
    expectNear(span.crackWidth, width, 0.01);
  });

  test('is held by its columns for the least moment of 14.6.6.1 c)', () => {
    const [columns, own] = [
      (2 * 0.2 ** 4) / 12 / (design.layout.storeyHeight / 2),
      (0.2 * 0.5 ** 3) / 12 / 5,
    ];
    expect(span.moments[0]).toBeGreaterThanOrEqual((((1.4 * 20 * 25) / 12) * columns) / (columns + own));
  });
});

describe('continuous beams', () => {
  test('redistribution lowers the support’s moment, raises the span’s and tightens x/d', () => {
    const [elastic, relieved] = [1, 0.8].map((delta) => beamOn([0, 5, 10], { loads }, { beams: { delta } }));
    const [[, sagging, hogging], [, raised, lowered]] = [elastic, relieved].map(
      ({ design }) => design.spans[0].moments,
    );
    expectNear(lowered, 0.8 * hogging, 1e-3);
    expect(raised).toBeGreaterThan(sagging + 0.07 * hogging);
    const limits = entriesOf(relieved.beam, 'A_{s,calc}').map((step) => inputOf(step, '(x/d)_{lim}'));
    expectNear(Math.min(...limits), 0.288, 1e-9);
    expect(beamOn([0, 5, 10], {}, { beams: { delta: 0.8, sway: true } }).codes).toContain('redistribution');
  });

  test('a short span between long ones sags as if fixed (14.6.6.1 a)', () => {
    expectNear(beamOn([0, 6, 9, 15], { loads }).design.spans[1].moments[1], (1.4 * 20 * 9) / 24, 0.01);
  });

  test('a heavy live load is patterned', () => {
    const { design } = beamOn([0, 5, 10], { loads: { q: 30 } }, {}, { b: 0.12, h: 0.12 });
    const reaction = 1.4 * 5 * ((3 / 8) * 2.5 + (7 / 16) * 30);
    expectNear(design.spans[0].moments[1], reaction ** 2 / (2 * 1.4 * 32.5), 0.03);
  });

  test('a cantilever and a change of section are recognised', () => {
    const path = [0, 5, 6.5].map((x) => [x, 0]);
    const { beam, design } = beamOn([0, 5], {
      path,
      sections: [
        { b: 0.2, h: 0.6 },
        { b: 0.2, h: 0.5 },
      ],
      loads,
    });
    expect(design.spans.map(({ kind }) => kind)).toEqual(['span', 'cantilever']);
    expectNear(design.spans[1].moments[0], (1.4 * 20 * 1.5 ** 2) / 2, 0.01);
    expect([...new Set(design.stirrups.map(({ height }) => height))]).toHaveLength(2);
    expect(beam.status).toBe('passed');
  });
});

test('a cantilever that an edge beam barely lifts is still checked as one', () => {
  const arm = (id, y, g) => ({
    id,
    path: [
      [-4, y],
      [2, y],
    ],
    loads: { g },
  });
  const { result } = designed({
    columns: columnsAt(
      ...[0, 3, 6].flatMap((y) => [
        [-4, y],
        [0, y],
      ]),
    ),
    beams: [
      arm('V1', 0, 5),
      arm('V2', 3, 50),
      arm('V3', 6, 5),
      {
        id: 'V4',
        path: [
          [2, 0],
          [2, 6],
        ],
        b: 0.12,
        h: 0.6,
      },
    ],
  });
  const { forces, design } = result.beams[1];
  expect(forces.permanent.shear.at(-1)).toBeLessThan(0);
  expect(design.spans.map(({ kind }) => kind)).toEqual(['span', 'cantilever']);
});

describe('flanges', () => {
  const spanOf = (beam) =>
    designed(gridFloor([0, 5], [0, 4], {}, beam)).result.beams[0].design.layout.spans[0];

  test('a slab at one side adds a tenth of the span', () => {
    expect(spanOf({}).flange).toEqual({ face: 'top', width: expect.closeTo(0.7, 6), thickness: 0.12 });
  });

  test('an inverted beam has its flange below, and lifts its slab', () => {
    expect(spanOf({ drop: -0.38 })).toMatchObject({ flange: { face: 'bottom' }, hung: true });
  });
});

describe('the web', () => {
  test('model II takes fewer stirrups under a high shear, and shifts the diagram further', () => {
    const [first, second] = ['I', 'II'].map(
      (shearModel) => beamOn([0, 3], { loads: { g: 100 } }, { beams: { shearModel } }).beam,
    );
    expect(valueOf(second, 'A_{sw}/s')).toBeLessThan(0.9 * valueOf(first, 'A_{sw}/s'));
    expect(valueOf(second, 'a_{ℓ}')).toBeGreaterThan(valueOf(first, 'a_{ℓ}'));
  });

  test('a beam that carries another lifts its reaction', () => {
    const { result } = designed(
      {
        columns: columnsAt([0, 0], [4, 0], [2, 5]),
        beams: [
          {
            id: 'V1',
            path: [
              [0, 0],
              [4, 0],
            ],
          },
          {
            id: 'V2',
            path: [
              [2, 0],
              [2, 5],
            ],
            hingedStart: true,
            loads,
          },
        ],
      },
      PINNED,
    );
    const [carrier, carried] = result.beams;
    expect(carried.design.layout.supports).toMatchObject([{ id: 'V1', kind: 'beam' }, { id: 'P3' }]);
    expectNear(valueOf(carrier, 'A_{s,sus}'), (1.4 * 50) / FYD, 0.02);
    const { type, spacing } = carrier.design.stirrups.find(({ from, to }) => from < 2 && to > 2);
    expect(((2 * areaOf(type)) / spacing) * 0.5).toBeGreaterThan((1.4 * 50) / FYD);
  });

  describe('under a cantilever slab', () => {
    const floor = {
      columns: columnsAt([0, 0], [5, 0]).map((column) => ({ ...column, b: 0.3, h: 0.6 })),
      beams: [
        {
          id: 'V1',
          path: [
            [0, 0],
            [5, 0],
          ],
          b: 0.3,
          h: 0.6,
        },
      ],
      slabs: [{ id: 'L1', outline: box(0, 0, 5, 1.5), h: 0.2, loads: { g: 1, q: 2 } }],
    };
    const torque = (1.4 * 8 * 1.5 ** 2 * 2.35) / 2;

    test.each(['simplified', 'plate'])(
      'the torque of the %s method is resisted by stirrups and side bars',
      (method) => {
        const [beam] = designed(floor, { analysis: { method } }).result.beams;
        const { torsion } = beam.design.spans[0];
        expect(beam.status).toBe('passed');
        expectNear(torsion, torque, 0.02);
        const [{ type, spacing }] = beam.design.stirrups;
        // The wall is A/u = 10 cm thick.
        expect(areaOf(type) / spacing).toBeGreaterThan(torsion / (2 * 0.2 * 0.5 * 435e3));
        expect(beam.design.bars.some(({ face }) => face === 'side')).toBe(true);
      },
    );

    test('its torsion is never dropped', () => {
      const [beam] = designed(floor, { beams: { torsion: 'drop' } }).result.beams;
      expectNear(beam.design.spans[0].torsion, torque, 0.02);
    });
  });

  test('skin bars start above 60 cm', () => {
    const [none, skin] = [0.6, 0.8].map((h) =>
      beamOn([0, 6], { h }).design.bars.find(({ face }) => face === 'side'),
    );
    expect(none).toBeUndefined();
    expect((skin.spots.length / 2) * areaOf(skin.type)).toBeGreaterThanOrEqual(0.001 * 0.2 * 0.8);
  });

  test('a deep beam is flagged, and its tie runs whole from support to support', () => {
    const { design, codes } = beamOn([0, 3], { h: 2, loads: { g: 150 } }, {}, { b: 0.4, h: 0.4 });
    expect(codes).toEqual(['deep-beam']);
    const tie = design.bars.filter(({ face, from, to }) => face === 'bottom' && from < 0.1 && to > 2.9);
    const area = tie.reduce((total, { spots, type }) => total + spots.length * areaOf(type), 0);
    expect(area).toBeGreaterThan((1.4 * 160 * 9) / 8 / (0.2 * (3 + 4)) / FYD);
  });

  test('stirrups stand clear of a hole, and a hole near a support fails', () => {
    const withHole = (at) => beamOn([0, 6], { h: 0.6, loads, holes: [{ at, depth: 0.35, diameter: 0.1 }] });
    for (const at of [2.03, 3, 3.11]) {
      const { beam, design } = withHole(at);
      const places = design.stirrups.flatMap(({ from, to, count }) =>
        Array.from({ length: count }, (_, index) => from + ((to - from) * (index + 0.5)) / count),
      );
      expect(Math.min(...places.map((place) => Math.abs(place - at)))).toBeGreaterThan(
        0.05 + design.layout.cover,
      );
      expect(beam.status).toBe('passed');
    }
    expect(withHole(0.6).codes).toContain('web-hole');
  });
});

describe('covers', () => {
  test('against soil they are no less than table 7.2', () => {
    const covers = [false, true].map(
      (againstSoil) => beamOn([0, 4], { againstSoil }, { durability: { exposure: 'I' } }).design.layout.cover,
    );
    expect(covers).toEqual([0.025, 0.03]);
  });

  test('where two hogging beams cross, one’s top bars pass under the other’s', () => {
    const { result } = designed({
      columns: columnsAt([0, 0], [-5, 0], [5, 0], [0, -4], [0, 4]),
      beams: [
        {
          id: 'V1',
          path: [
            [-5, 0],
            [5, 0],
          ],
          loads,
        },
        {
          id: 'V2',
          path: [
            [0, -4],
            [0, 4],
          ],
          loads,
        },
      ],
    });
    const [upper, lower] = result.beams.map(({ design }, index) =>
      design.bars.find(
        ({ face, layer, from, to }) => face === 'top' && layer === 1 && from < 5 - index && to > 5 - index,
      ),
    );
    expect(lower.spots[0][1] - upper.spots[0][1]).toBeGreaterThanOrEqual(
      (upper.type.diameter + lower.type.diameter) / 2 - 1e-9,
    );
  });
});

describe('a beam that cannot be designed', () => {
  test('names its check, and the least section passes where one step less does not', () => {
    const heavy = { b: 0.15, h: 0.3, loads: { g: 30 } };
    const { beam, design, diagnostics } = beamOn([0, 6], heavy);
    const { b, h } = design.leastSection;
    expect(beam.status).toBe('failed');
    expect(diagnostics.find(({ code }) => code === 'deflection').remedy.en).toContain(
      `${100 * b}/${Math.round(100 * h)}`,
    );
    // The section is found under the same forces, so the added weight is taken off.
    const statusWith = (depth) =>
      beamOn([0, 6], { b, h: depth, loads: { g: 30 - 25 * (b * depth - 0.15 * 0.3) } }).beam.status;
    expect([statusWith(h), statusWith(h - 0.05)]).toEqual(['passed', 'failed']);
  });

  test('edited bars are checked and kept, not designed again', () => {
    const { steel } = beamOn([0, 5], { loads }).design;
    expect(beamOn([0, 5], { loads, steel }).beam.status).toBe('passed');
    const thin = { ...steel, bars: steel.bars.map((bar) => ({ ...bar, diameter: 6.3 })) };
    const { design, codes } = beamOn([0, 5], { loads, steel: thin });
    expect(design.steel).toEqual(thin);
    expect(codes).toEqual(expect.arrayContaining(['flexure', 'steel-minimum']));
  });
});

test.each(['house', 'apartment'])('the beams of the %s example pass', (name) => {
  const beams = designProject(example(name)).floors.flatMap((floor) => floor.beams);
  expect(new Set(beams.map(({ status }) => status))).toEqual(new Set(['passed']));
});
