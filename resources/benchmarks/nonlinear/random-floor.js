/**
 * Up to 3 × 2 bays of random sizes, thicknesses and loads, on beams or flat, some with a balcony.
 * @param {number} seed
 */
export function randomFloor(seed) {
  let state = 7919 * seed;
  const between = (/** @type {number} */ low, /** @type {number} */ high) => {
    state = (state * 48271) % 2147483647;
    return Math.round(100 * (low + ((high - low) * state) / 2147483647)) / 100;
  };
  const lines = (/** @type {number} */ most) => {
    let at = 0;
    return [0, ...Array.from({ length: Math.floor(between(1, most + 0.99)) }, () => (at += between(3, 7)))];
  };
  const [xs, ys, isFlat] = [lines(3), lines(2), seed % 3 === 0];
  const [right, top] = [xs[xs.length - 1], ys[ys.length - 1]];
  const bays = ys.slice(1).flatMap((y, j) => xs.slice(1).map((x, i) => [xs[i], ys[j], x, y]));
  if (seed % 2 === 0) bays.push([0, -between(1, 1.8), xs[1], 0]);
  const paths = [
    ...ys.map((y) => [
      [0, y],
      [right, y],
    ]),
    ...xs.map((x) => [
      [x, 0],
      [x, top],
    ]),
  ];
  const floor = {
    columns: ys
      .flatMap((y) => xs.map((x) => [x, y]))
      .map((at, index) => ({ id: `P${index + 1}`, at, b: 0.3, h: between(0.3, 0.6) })),
    beams: isFlat
      ? []
      : paths.map((path, index) => ({
          id: `V${index + 1}`,
          path,
          b: 0.2,
          h: between(0.45, 0.7),
          loads: { g: between(0, 8) },
        })),
    slabs: bays.map(([x0, y0, x1, y1], index) => ({
      id: `L${index + 1}`,
      outline: [
        [x0, y0],
        [x1, y0],
        [x1, y1],
        [x0, y1],
      ],
      h: isFlat ? 0.22 : between(0.1, 0.15),
      loads: { g: between(0.5, 3), q: between(1.5, 5) },
    })),
  };
  return {
    format: 'nervura-project',
    version: 1,
    criteria: { concrete: { fck: 25 + 5 * (seed % 4) } },
    floors: [floor],
  };
}
