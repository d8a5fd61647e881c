import { describe, expect, it } from 'vitest';
import { resolveCriteria } from '../../model/criteria';
import { distanceToRegion } from '../../model/geometry/polygon';
import { distance, lengthOf } from '../../model/geometry/vector';
import { isCheck } from '../../model/working';
import { concreteOf } from '../../nbr6118/materials';
import {
  criticalPerimeter,
  linkStrength,
  momentShare,
  plainResistance,
  strutResistance,
} from '../../nbr6118/punching';
import { expectNear } from '../../testing/expectations';
import { box } from '../../testing/floors';
import { punched } from '../../testing/punching';

const D = 0.16;
const { PI } = Math;
/** τRd1 for d = 16 cm, ρ = 1 % and C30, in kN/m². */
const TAU_RD1 = 130 * (1 + Math.sqrt(20 / 16)) * Math.cbrt(30);

function valueOf({ result }, contour, symbol) {
  const { entries } = result.working.find(({ title }) => title.en.endsWith(`contour ${contour}`));
  return entries.find((entry) => !isCheck(entry) && entry.symbol === symbol)?.value;
}

describe('the rules of 19.5', () => {
  const concrete = concreteOf(resolveCriteria({ concrete: { fck: 30 } }));

  it('give a 40 × 40 column 494.3 kN, and 466.7 kN once ke is capped', () => {
    const u = criticalPerimeter('interior', 0.4, 0.4, D).value;
    const capacity = (edition) => plainResistance({ d: D, rho: 0.01, concrete, edition }).value * u * D;
    expect([u, capacity('2014'), capacity('2023')]).toEqual([
      expect.closeTo(3.611, 3),
      expect.closeTo(494.3, 1),
      expect.closeTo(466.7, 1),
    ]);
    expectNear(strutResistance(concrete).value, (0.27 * 0.88 * 30000) / 1.4, 1e-12);
  });

  it('reproduce table 19.2 and the strengths of links', () => {
    expect([0.2, 0.5, 1, 2, 3, 9].map(momentShare)).toEqual(
      [0.45, 0.45, 0.6, 0.7, 0.8, 0.8].map((k) => expect.closeTo(k, 12)),
    );
    const strengths = [
      ['studs', 0.14],
      ['stirrups', 0.15],
      ['stirrups', 0.25],
      ['studs', 0.5],
    ];
    expect(strengths.map(([kind, h]) => linkStrength(kind, h, 434783).value)).toEqual(
      [300e3, 250e3, 342.5e3, 434783].map((f) => expect.closeTo(f, 3)),
    );
  });
});

describe('contours against their closed forms', () => {
  const [c1, c2] = [0.6, 0.3];
  const column = { b: c1, h: c2 };

  it('an interior column with two moments', () => {
    const design = punched({ column, force: 250, moment: [-20, 10] });
    const u = 2 * (c1 + c2) + 4 * PI * D;
    const wp = (a, b) => a ** 2 / 2 + a * b + 4 * b * D + 16 * D ** 2 + 2 * PI * D * a;
    expect(design.result.position).toBe('interior');
    expectNear(
      valueOf(design, 'C′', 'τ_{Sd}'),
      (1.4 * (250 / u + (0.7 * 20) / wp(c1, c2) + (0.45 * 10) / wp(c2, c1))) / D,
      1e-3,
    );
    expectNear(valueOf(design, 'C′', 'τ_{Rd1}'), TAU_RD1, 1e-6);
    expectNear(valueOf(design, 'C', 'τ_{Sd}'), 350 / (1.8 * D), 1e-3);
  });

  it('a round column', () => {
    const outline = Array.from({ length: 96 }, (_, i) => [
      0.25 * Math.cos((i * PI) / 48),
      0.25 * Math.sin((i * PI) / 48),
    ]);
    const design = punched({ column: { outline }, force: 200, moment: [15, 0] });
    expectNear(
      valueOf(design, 'C′', 'τ_{Sd}'),
      (1.4 * (200 / (PI * (0.5 + 4 * D)) + (0.6 * 15) / (0.5 + 4 * D) ** 2)) / D,
      1e-3,
    );
  });

  const a = Math.min(1.5 * D, c1 / 2);
  const edge = {
    u: 2 * a + c2 + 2 * PI * D,
    wp1: c1 ** 2 / 2 + (c1 * c2) / 2 + 2 * c2 * D + 8 * D ** 2 + PI * D * c1,
    wp2: c2 ** 2 / 4 + c1 * c2 + 4 * c1 * D + 8 * D ** 2 + PI * D * c2,
    outline: box(-c1 / 2, -6, 6, 6),
  };
  const eccentricity = (a * c1 - a ** 2 + (c1 * c2) / 2 + 2 * c2 * D + 8 * D ** 2 + PI * D * c1) / edge.u;

  it.each([
    ['beyond F·e*', 70, 70 - 100 * eccentricity],
    ['within F·e*', 20, 0],
    ['towards the edge', -15, 15],
  ])('an edge column with its moment %s', (_, moment, counted) => {
    const design = punched({ column, slab: { outline: edge.outline }, force: 100, moment: [moment, 8] });
    expect(design.result.position).toBe('edge');
    const expected = (1.4 * (100 / edge.u + (0.7 * counted) / edge.wp1 + (0.45 * 8) / edge.wp2)) / D;
    expectNear(valueOf(design, 'C′', 'τ_{Sd}'), expected, 1e-3);
    expectNear(valueOf(design, 'C′', 'ρ'), 0.01, 0.04);
  });

  it('a corner column takes each edge in turn', () => {
    const design = punched({
      column,
      slab: { outline: box(-c1 / 2, -c2 / 2, 6, 6) },
      force: 50,
      moment: [40, 22],
    });
    const b = Math.min(1.5 * D, c2 / 2);
    const u = a + b + PI * D;
    const part = (k, moment, c, other, own, across) => {
      const e = (c * own - own ** 2 + across * c + 4 * across * D + 8 * D ** 2 + PI * D * c) / (2 * u);
      return (
        (k * (moment - 50 * e)) /
        (c ** 2 / 4 + (c * other) / 2 + 2 * other * D + 4 * D ** 2 + (PI * D * c) / 2)
      );
    };
    expect(design.result.position).toBe('corner');
    const worst = Math.max(part(0.7, 40, c1, c2, a, b), part(0.45, 22, c2, c1, b, a));
    expectNear(valueOf(design, 'C′', 'τ_{Sd}'), (1.4 * (50 / u + worst)) / D, 1e-3);
  });

  it('an outline through the centre of an edge column keeps the reduced perimeter', () => {
    expectNear(
      valueOf(punched({ column, slab: { outline: box(0, -6, 6, 6) }, force: 100 }), 'C′', 'u*'),
      edge.u,
      1e-3,
    );
  });

  it('an opening casts its shadow only from within 8·d', () => {
    const perimeter = (x) =>
      valueOf(punched({ slab: { openings: [box(x, -0.2, x + 0.4, 0.2)] } }), 'C′', 'u');
    const whole = 1.6 + 4 * PI * D;
    expectNear(perimeter(1), whole - (0.4 * (0.2 + 2 * D)) / 1, 1e-3);
    expectNear(perimeter(0.2 + 8 * D + 0.01), whole, 1e-3);
  });

  it('an L-shaped column counts as its enclosing polygon, and a wall-column by its ends', () => {
    const outline = [
      [0, 0],
      [0.6, 0],
      [0.6, 0.2],
      [0.2, 0.2],
      [0.2, 0.6],
      [0, 0.6],
    ];
    expectNear(
      valueOf(punched({ column: { outline } }), 'C′', 'u'),
      1.6 + 0.4 * Math.SQRT2 + 4 * PI * D,
      1e-3,
    );
    expectNear(valueOf(punched({ column: { b: 2.5, h: 0.2 } }), 'C′', 'u'), 2.4 + 4 * PI * D, 1e-3);
  });

  it('gives the same result turned and at survey coordinates', () => {
    const floor = {
      column,
      slab: { outline: edge.outline, openings: [box(0.8, 0.4, 1.1, 0.7)] },
      force: 190,
      moment: [70, 8],
    };
    const [plain, moved] = [punched(floor), punched({ ...floor, place: [30, [153200, 7204680]] })];
    expect(plain.result.links).toHaveLength(1);
    expectNear(moved.result.ratio, plain.result.ratio, 1e-4);
    expect(moved.result.links[0].lines.flat()).toHaveLength(plain.result.links[0].lines.flat().length);
  });
});

it('finds the worst of all subsets of the live load', () => {
  const live = [
    [40, 25, -3],
    [35, -22, 6],
    [-12, 18, 9],
    [20, 2, -14],
  ].map(([force, ...moment]) => ({ force, moment }));
  const slab = { outline: box(-0.2, -6, 6, 6) };
  const bySubset = Array.from({ length: 16 }, (_, mask) => {
    const parts = live.filter((_, i) => mask & (1 << i));
    const total = (of) => parts.reduce((sum, part) => sum + of(part), 0);
    const moment = [20 + total((p) => p.moment[0]), total((p) => p.moment[1])];
    return punched({ slab, force: 60 + total((p) => p.force), moment }).result.plainRatio;
  });
  expectNear(
    punched({ slab, force: 60, moment: [20, 0], live }).result.plainRatio,
    Math.max(...bySubset),
    1e-9,
  );
});

describe('links', () => {
  it.each([
    ['studs', 400],
    ['studs', 520],
    ['studs', 620],
    ['stirrups', 480],
  ])('%s for %i kN keep the distances of figure 20.3 and satisfy C′ and C″', (reinforcement, force) => {
    const design = punched({
      force,
      criteria: { punching: { reinforcement }, standard: { edition: '2023' } },
    });
    const {
      status,
      links: [links],
    } = design.result;
    expect([status, links.kind]).toEqual(['passed', reinforcement]);
    const reachOf = (point) => distanceToRegion([box(-0.2, -0.2, 0.2, 0.2)], point);
    const rings = [...Map.groupBy(links.lines.flat(), (point) => Math.round(reachOf(point) * 100))].sort(
      ([p], [q]) => p - q,
    );
    expect(rings.length).toBeGreaterThanOrEqual(3);
    rings.forEach(([reach, points], index) => {
      expect(reach - (rings[index - 1]?.[0] ?? 0)).toBeLessThanOrEqual(100 * D * (index ? 0.75 : 0.5));
      const gaps = points.map((point, i) => distance(point, points[(i + 1) % points.length]));
      expect(Math.max(...gaps)).toBeLessThanOrEqual(2 * D + 0.002);
      expect(Math.min(...gaps)).toBeGreaterThan(3 * links.type.diameter);
    });

    const concrete = 2 * Math.cbrt(30) * 1000;
    const asw = (Math.min(...rings.map(([, points]) => points.length)) * PI * links.type.diameter ** 2) / 4;
    const fywd = reinforcement === 'studs' ? 333750 : 296250;
    expect(0.1 * concrete * (1.6 + 4 * PI * D) * D + (1.5 * D * asw * fywd) / links.spacing).toBeGreaterThan(
      1.4 * force,
    );
    expect(0.13 * concrete * (1.6 + 2 * PI * (rings.at(-1)[0] / 100 + 2 * D)) * D).toBeGreaterThan(
      1.4 * force,
    );
  });

  it('are left out where the concrete suffices, unless the joint braces the building', () => {
    expect(punched({ force: 300 }).result.links).toEqual([]);
    expect(punched({ force: 300, criteria: { punching: { bracing: true } } }).result.links).toHaveLength(1);
  });
});

describe('verdicts', () => {
  it('warns where only the 2014 edition lets it pass', () => {
    const design = punched({ force: 480 / 1.4 });
    expect([design.result.status, design.codes, design.result.links]).toEqual([
      'approximate',
      ['punching-2014-only'],
      [],
    ]);
    expect(
      punched({ force: 480 / 1.4, criteria: { standard: { edition: '2023' } } }).result.links,
    ).toHaveLength(1);
  });

  it.each([
    ['punching', { force: 400, criteria: { punching: { reinforcement: 'none' } } }],
    ['punching-strut', { force: 1000 }],
    ['punching', { rho: 0 }],
    ['thickness', { force: 100, slab: { h: 0.15 } }],
    ['punching-no-contour', { slab: { outline: box(-0.4, -0.4, 0.4, 0.4) } }],
    ['punching-solid', { slab: { ribs: { x: { spacing: 0.6, width: 0.1 }, solidAtColumns: 0.2 } } }],
  ])('fails with %s', (code, floor) => {
    const { result, codes } = punched(floor);
    expect(codes).toContain(code);
    expect(['failed', 'refused']).toContain(result.status);
    expect(JSON.stringify(result)).not.toContain('null');
  });

  it('leaves alone a column that beams reach in two directions', () => {
    const beams = [
      {
        id: 'V1',
        path: [
          [-6, 0],
          [6, 0],
        ],
      },
      {
        id: 'V2',
        path: [
          [0, -6],
          [0, 6],
        ],
      },
    ];
    expect(punched({ beams }).punching).toEqual([]);
    expectNear(valueOf(punched({ beams: [beams[0]] }), 'C′', 'u'), 1.2 + 4 * PI * D, 1e-3);
  });
});

describe('capitals', () => {
  const withCapital = (side, force = 400) =>
    punched({ force, column: { capital: { b: side, h: side, depth: 0.35 } } });
  const names = ({ result }) => result.contours.map(({ name }) => name);

  it('have the contours that 19.5.2.5 asks for', () => {
    const [short, middling, long] = [0.9, 1.3, 2].map((side) => withCapital(side));
    expect([short, middling, long].map(names)).toEqual([
      ['C', 'C′2'],
      ['C', 'C′1'],
      ['C', 'C′1', 'C′2'],
    ]);
    expectNear(valueOf(short, 'C′2', 'τ_{Sd}'), 560 / ((3.6 + 4 * PI * D) * D), 1e-3);
    expectNear(valueOf(middling, 'C′1', 'τ_{Sd}'), 560 / ((1.6 + 4 * PI * 0.31) * D), 1e-3);
    expectNear(valueOf(long, 'C′1', 'τ_{Sd}'), 560 / ((1.6 + 4 * PI * 0.31) * 0.31), 1e-3);
    expectNear(valueOf(long, 'C′2', 'τ_{Sd}'), 560 / ((8 + 4 * PI * D) * D), 1e-3);
  });

  it('hold their own links, as tall as they are', () => {
    const [links] = withCapital(2.4, 800).result.links;
    expect(links.height).toBeCloseTo(0.3);
    expect(Math.max(...links.lines.flat(2).map(Math.abs))).toBeLessThan(1.2);
  });
});

it.each([
  ['interior', box(-6, -6, 6, 6), 400, 4],
  ['edge', box(-0.2, -6, 6, 6), 150, 3],
  ['corner', box(0, 0, 6, 6), 70, 2],
])('integrity bars cross the faces of the column and pass its contours: %s', (_, outline, force, faces) => {
  const { bars, result } = punched({ force, slab: { outline } });
  const reach = Math.max(...result.contours.at(-1).paths.flat(2));
  const crossings = bars.flatMap(({ bars: each, type }) =>
    each.flatMap((bar) => {
      const axis = Math.abs(bar.to[0] - bar.from[0]) > lengthOf(bar) / 2 ? 0 : 1;
      expect(Math.abs(bar.from[1 - axis])).toBeLessThan(0.17);
      const held = [bar.from, bar.to].filter((end) => Math.abs(end[axis]) > reach + 25 * type.diameter);
      return held.map((end) => ({
        face: `${axis}${Math.sign(end[axis])}`,
        area: (PI * type.diameter ** 2) / 4,
      }));
    }),
  );
  expect(new Set(crossings.map(({ face }) => face)).size).toBe(faces);
  expect(crossings.reduce((sum, { area }) => sum + area, 0) * 434783).toBeGreaterThanOrEqual(
    1.5 * 1.2 * force,
  );
});

describe('walls', () => {
  const along = (step) =>
    Array.from({ length: Math.round(6 / step) + 1 }, (_, i) => ({
      at: [i * step, 0],
      permanent: 300 * step * (i ? 1 : 0.5),
      live: [],
    }));

  it.each([0.1, 0.25])('an end inside the slab takes its last 1.5·h, with nodes %d m apart', (step) => {
    const design = punched({
      column: null,
      walls: [
        {
          id: 'A1',
          path: [
            [0, 0],
            [6, 0],
          ],
        },
      ],
      wallReactions: along(step),
    });
    expect(design.punching.map(({ position }) => position)).toEqual(['wall-end']);
    expectNear(valueOf(design, 'C′', 'τ_{Sd}'), (1.4 * 300 * 0.3) / ((0.8 + 2 * PI * D) * D), 1e-3);
  });

  it('a corner has a quarter of a contour', () => {
    const design = punched({
      column: null,
      walls: [
        {
          id: 'A1',
          path: [
            [6, 0],
            [0, 0],
            [0, -6],
          ],
        },
      ],
      wallReactions: along(0.1),
    });
    expect(design.punching.map(({ position }) => position)).toEqual(['wall-corner']);
    expectNear(valueOf(design, 'C′', 'u'), 0.8 + PI * D, 1e-3);
  });
});
