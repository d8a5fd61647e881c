import { expect, it } from 'vitest';
import { colourScale } from './colour-scale';
import { paintBands } from './paint-map';
import { cutThrough, valueAt } from './sample-map';

/** A 10 × 10 m square of 1 m cells, less the cell at (4, 4). */
function surfaceOf(field) {
  const nodes = Array.from({ length: 121 }, (_, node) => [node % 11, Math.floor(node / 11)]);
  const triangles = nodes.flatMap(([x, y], n) =>
    x === 10 || y === 10 || (x === 4 && y === 4) ? [] : [n, n + 1, n + 12, n, n + 12, n + 11],
  );
  return { id: 'L1', points: nodes.flat(), triangles, values: nodes.map(([x, y]) => field(x, y)) };
}
const plane = surfaceOf((x, y) => 2 * x - y);
const integral = (pieces) => pieces.reduce((sum, [a, b]) => sum + ((b[0] - a[0]) * (a[1] + b[1])) / 2, 0);

it('reads a plane exactly, and nothing in a hole', () => {
  expect(valueAt([plane], [7.3, 2.9])).toEqual({ id: 'L1', value: expect.closeTo(11.7, 12) });
  expect(valueAt([plane], [4.5, 4.5])).toBeUndefined();
});

it('integrates along a cut once, also along the sides of triangles and across a hole', () => {
  expect(integral(cutThrough([plane], { from: [-2, 2], to: [12, 2] }))).toBeCloseTo(80, 9);
  expect(integral(cutThrough([plane], { from: [0, 4.5], to: [10, 4.5] }))).toBeCloseTo(55 - 4.5, 9);
  expect(integral(cutThrough([plane], { from: [10, 0], to: [2, 1] }))).toBeCloseTo(
    11.5 * Math.hypot(8, 1),
    9,
  );
});

it('has round limits with one at zero, finer on the weak side, and survives an even field', () => {
  const limitsOf = (field) => colourScale([surfaceOf(field)], 'light').limits;
  expect(colourScale([plane], 'light')).toMatchObject({
    limits: [-8, -6, -4, -2, 0, 5, 10, 15],
    least: -10,
    most: 20,
  });
  expect(
    [limitsOf((x) => x / 2), limitsOf((x) => -x / 2)].map((limits) => [limits[0], limits.at(-1)]),
  ).toEqual([
    [0.5, 4.5],
    [-4.5, -0.5],
  ]);
  for (const value of [0, 3e-4, -7]) {
    const { limits, colours } = colourScale([surfaceOf(() => value)], 'dark');
    expect(colours).toHaveLength(limits.length + 1);
  }
});

it('tells bands of one sign apart by lightness alone', () => {
  for (const theme of ['light', 'dark']) {
    for (const sign of [1, -1]) {
      const greys = colourScale([surfaceOf((x) => sign * x)], theme).colours.map(
        ([r, g, b]) => 0.3 * r + 0.59 * g + 0.11 * b,
      );
      const steps = greys
        .slice(1)
        .map((grey, index) => (grey - greys[index]) * Math.sign(greys.at(-1) - greys[0]));
      expect(Math.min(...steps)).toBeGreaterThan(10);
    }
  }
});

it('paints each pixel with the legend’s colour for its value', () => {
  const plane = surfaceOf((x, y) => 2 * x - y + 0.013);
  const scale = colourScale([plane], 'light');
  const picture = { pixels: new Uint32Array(2500), width: 50, height: 50 };
  paintBands(picture, { centre: [5, 5], zoom: 5, size: [50, 50] }, plane, scale);
  const bytes = new Uint8Array(picture.pixels.buffer);
  const expected = Array.from(picture.pixels.keys()).flatMap((pixel) => {
    const found = valueAt([plane], [((pixel % 50) + 0.5) / 5, 10 - (Math.floor(pixel / 50) + 0.5) / 5]);
    return found
      ? [...scale.colours[scale.limits.filter((limit) => limit <= found.value).length], 255]
      : [0, 0, 0, 0];
  });
  expect([...bytes]).toEqual(expected);
});
