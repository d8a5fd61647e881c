// The benchmark's floor, as a project and as a CalculiX deck.

const BAY = 6;
const THICKNESS = 0.2;
const LOADS = { g: 1, q: 2 };

/**
 * @param {number} count
 * @returns {number[]} From 0 to `count`.
 */
const upTo = (count) => Array.from({ length: count + 1 }, (_, index) => index);

/**
 * @param {number} bays Along each side.
 * @param {number} meshSize
 * @returns {object}
 */
export function flatSlab(bays, meshSize) {
  const side = bays * BAY;
  const places = upTo(bays).flatMap((row) => upTo(bays).map((column) => [column * BAY, row * BAY]));
  const columns = places.map((at, index) => ({ id: `P${index + 1}`, at, b: 0.4, h: 0.4 }));
  const outline = [
    [0, 0],
    [side, 0],
    [side, side],
    [0, side],
  ];
  return {
    criteria: { concrete: { fck: 30 }, analysis: { method: 'plate', meshSize } },
    floors: [{ columns, slabs: [{ id: 'L1', outline, h: THICKNESS, loads: LOADS }] }],
  };
}

/**
 * One load case on S8R shells, with a point support for each column. CalculiX makes 21 equations of each shell.
 * @param {number} bays
 * @param {number} perBay Shells along the side of a bay.
 * @returns {string}
 */
export function calculixDeck(bays, perBay) {
  const count = bays * perBay;
  const step = BAY / perBay / 2;
  const node = (/** @type {number} */ i, /** @type {number} */ j) => j * (2 * count + 1) + i + 1;
  const nodes = upTo(2 * count).flatMap((j) =>
    upTo(2 * count).flatMap((i) =>
      i % 2 && j % 2 ? [] : `${node(i, j)}, ${(i * step).toFixed(6)}, ${(j * step).toFixed(6)}, 0`,
    ),
  );
  const order = [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
    [1, 0],
    [2, 1],
    [1, 2],
    [0, 1],
  ];
  const shells = upTo(count - 1).flatMap((j) =>
    upTo(count - 1).map((i) =>
      [j * count + i + 1, ...order.map(([a, b]) => node(2 * i + a, 2 * j + b))].join(', '),
    ),
  );
  const supports = upTo(bays).flatMap((j) =>
    upTo(bays).map((i) => `${node(2 * perBay * i, 2 * perBay * j)}, 1, 3`),
  );
  return [
    ['*NODE, NSET=NALL', ...nodes],
    ['*ELEMENT, TYPE=S8R, ELSET=SLAB', ...shells],
    ['*BOUNDARY', ...supports],
    ['*MATERIAL, NAME=C30', '*ELASTIC', '26838000, 0.2'],
    ['*SHELL SECTION, ELSET=SLAB, MATERIAL=C30', THICKNESS],
    ['*STEP', '*STATIC', '*DLOAD', `SLAB, P, ${25 * THICKNESS + LOADS.g + LOADS.q}`],
    ['*NODE FILE', 'U', '*END STEP', ''],
  ]
    .flat()
    .join('\n');
}
