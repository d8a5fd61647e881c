const [STOREYS, BAYS] = [10, 5];
export const ROOF = `0/${STOREYS}`;

/** @param {number} count */
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/**
 * @param {number} b
 * @param {number} h
 * @param {number} area
 */
function section(b, h, area) {
  const bars = [-1, 1].map((side) => ({ area, y: side * (h / 2 - 0.05), material: 's' }));
  return { shape: 'rectangle', b, h, material: 'c', rule: 'layers', points: 20, bars };
}

/**
 * The element is that of OpenSees's dispBeamColumn: cubic deflection and a constant axial strain.
 * @param {'static' | 'dynamic'} type
 */
export function tallFrame(type) {
  const joints = upTo(BAYS + 1).flatMap((i) => upTo(STOREYS + 1).map((j) => ({ i, j, name: `${i}/${j}` })));
  const raised = joints.filter(({ j }) => j > 0);
  const element = { divisions: 4, points: 4, axialStrain: 'constant' };
  const history = type === 'dynamic' ? { history: { shape: 'sine', frequency: 1 } } : {};
  const own =
    type === 'static'
      ? { control: 'displacement', node: ROOF, dof: 'ux', path: [0.25], steps: 100 }
      : { dt: 0.005, duration: 10, steps: 10 };
  return {
    materials: {
      c: { law: 'concrete', fck: 30, E: 30_000, fc: 38, fct: 2.9, density: 0 },
      s: { law: 'steel', E: 210_000, fy: 500, Et: 2100, density: 0 },
    },
    sections: { column: section(0.5, 0.5, 20), beam: section(0.25, 0.55, 12) },
    nodes: Object.fromEntries(joints.map(({ i, j, name }) => [name, [5 * i, 3 * j]])),
    members: raised.flatMap(({ i, j, name }) => [
      { nodes: [`${i}/${j - 1}`, name], section: 'column', ...element },
      ...(i > 0 ? [{ nodes: [`${i - 1}/${j}`, name], section: 'beam', ...element }] : []),
    ]),
    supports: Object.fromEntries(upTo(BAYS + 1).map((i) => [`${i}/0`, ['ux', 'uy', 'rz']])),
    masses: Object.fromEntries(raised.map(({ name }) => [name, 15_000])),
    loads: [
      ...raised.map(({ name }) => ({ node: name, fy: -150, held: true })),
      ...upTo(STOREYS).map((j) => ({ node: `0/${j + 1}`, fx: 10 * (j + 1), ...history })),
    ],
    analysis: { type, tolerance: 1e-6, ...own },
  };
}
