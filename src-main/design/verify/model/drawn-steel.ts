import { Locator } from '../../../engine/mesh/locator';
import { centreAlong } from '../../../engine/mesh/triangles';
import type { SteelSheet } from '../../../engine/sections/steel-sheets';
import type { BeamDesign } from '../../../model/beam-results';
import type { Criteria } from '../../../model/criteria';
import type { SteelGrade } from '../../../model/criteria/criterion';
import {
  boxOf,
  directionOf,
  grow,
  leftOf,
  lengthOf,
  toLocal,
  type Point,
  type Segment,
} from '../../../model/geometry/vector';
import type { BarGroup, BarType, Face } from '../../../model/results';
import { CM2, MM } from '../../../model/units';
import { basicAnchorage, HOOK_FACTOR } from '../../../nbr6118/anchorage';
import { barArea, steelOf } from '../../../nbr6118/materials';
import type { SizedSlab } from '../../slabs/layout/slab-scan';
import type { BeamBar } from '../../slabs/meshed/model/beam-bars';
import { meshDirection, slabAxis } from '../../slabs/meshed/model/floor-mesh';
import type { FloorStructure } from '../../slabs/meshed/model/floor-structure';

/** Its `fy` is the characteristic one. */
export interface DrawnSheet extends SteelSheet {
  face: Face;
  diameter: number;
  grade: SteelGrade;
}

/** The bar that a slab's uniform `reinforcement` is taken to be made of. */
const UNIFORM_BAR = { diameter: 10 * MM, grade: 'CA-50' } as const;
/** Bars laid together, with no spacing, act on a strip this wide. */
const BUNDLE_WIDTH = 0.06;

const yieldOf = (grade: SteelGrade, criteria: Criteria): number =>
  steelOf(grade, criteria).fyd * criteria.steel.gammaS;

function uniformSheets(structure: FloorStructure, slab: SizedSlab): DrawnSheet[] {
  const { reinforcement: given, drop } = slab.slab;
  if (!given) return [];
  const { slabCover, slabTopCover } = slab.covers;
  const x = meshDirection(structure.frame, slabAxis(slab));
  const depth = (cover: number): number =>
    Math.min(slab.h, given.depth ?? slab.h - cover - UNIFORM_BAR.diameter);
  const layer = (face: Face, area: number, [cos, sin]: Point): DrawnSheet => ({
    ...UNIFORM_BAR,
    face,
    area: area * CM2,
    level: drop + (face === 'bottom' ? depth(slabCover) : slab.h - depth(slabTopCover)),
    cos,
    sin,
    fy: yieldOf(UNIFORM_BAR.grade, slab.criteria),
  });
  return [
    layer('bottom', given.bottomX, x),
    layer('bottom', given.bottomY, leftOf(x)),
    layer('top', given.topX, x),
    layer('top', given.topY, leftOf(x)),
  ].filter(({ area }) => area > 0);
}

/** The share of a triangle that lies below `t`, given the heights of its corners in rising order. */
function shareBelow(low: number, middle: number, high: number, t: number): number {
  if (t <= low || t >= high) return t <= low ? 0 : 1;
  return t < middle
    ? (t - low) ** 2 / ((high - low) * (middle - low))
    : 1 - (high - t) ** 2 / ((high - low) * (high - middle));
}

/** How much of a bar works at some way along it: it takes up force over its anchorage length from each end. */
function developed(at: number, length: number, hooks: readonly [number, number], anchorage: number): number {
  if (at < 0 || at > length) return 0;
  const fromStart = at / anchorage + (hooks[0] > 0 ? 1 - HOOK_FACTOR : 0);
  return Math.min(1, fromStart, (length - at) / anchorage + (hooks[1] > 0 ? 1 - HOOK_FACTOR : 0));
}

const anchorageOf = (
  { diameter, grade }: BarType,
  { concrete, criteria }: Pick<SizedSlab, 'concrete' | 'criteria'>,
): number => basicAnchorage({ diameter, concrete, steel: steelOf(grade, criteria), bond: 'good' }).value;

/** The steel per metre that a group's bars give each triangle, each bar acting on a strip as wide as the spacing. */
function smear(
  structure: FloorStructure,
  locator: Locator,
  group: BarGroup,
  anchorage: number,
): Map<number, number> {
  const { mesh, frame } = structure;
  const { points, triangles } = mesh;
  const width = group.spacing ?? BUNDLE_WIDTH;
  const density = barArea(group.type.diameter) / width;
  const areas = new Map<number, number>();
  for (const drawn of group.bars) {
    const bar: Segment = { from: toLocal(frame, drawn.from), to: toLocal(frame, drawn.to) };
    const [[x, y], [c, s], length] = [bar.from, directionOf(bar), lengthOf(bar)];
    const offset = (corner: number): number =>
      (points[2 * triangles[corner] + 1] - y) * c - (points[2 * triangles[corner]] - x) * s;
    for (const triangle of locator.within(grow(boxOf([bar.from, bar.to]), width / 2))) {
      const a = offset(3 * triangle);
      const b = offset(3 * triangle + 1);
      const d = offset(3 * triangle + 2);
      const low = Math.min(a, b, d);
      const high = Math.max(a, b, d);
      if (low >= width / 2 || high <= -width / 2) continue;
      const middle = a + b + d - low - high;
      const along = (centreAlong(mesh, triangle, 0) - x) * c + (centreAlong(mesh, triangle, 1) - y) * s;
      const share = shareBelow(low, middle, high, width / 2) - shareBelow(low, middle, high, -width / 2);
      const area = density * share * developed(along, length, group.hooks, anchorage);
      if (area > 0) areas.set(triangle, (areas.get(triangle) ?? 0) + area);
    }
  }
  return areas;
}

/** From its face to the axis of a group's bars, as its design took it. */
function axisDepth({ demand, face, type }: BarGroup, { covers }: SizedSlab): number {
  return demand
    ? demand.h - demand.d
    : (face === 'top' ? covers.slabTopCover : covers.slabCover) + 1.5 * type.diameter;
}

/** By triangle of the mesh. A slab's uniform `reinforcement` replaces every bar drawn in it. */
export function slabSteel(
  structure: FloorStructure,
  slabs: SizedSlab[],
  groups: readonly BarGroup[],
): DrawnSheet[][] {
  const { mesh, zones, frame } = structure;
  const uniform = slabs.map((slab) => uniformSheets(structure, slab));
  const sheets = Array.from(mesh.labels, (label) => [...uniform[zones[label].slab]]);
  if (sheets.length === 0) return sheets;
  const locator = new Locator(mesh);
  for (const group of groups) {
    const own = slabs.filter(({ id }) => group.slabs.includes(id));
    if (own.length === 0 || group.bars.length === 0) continue;
    const { face, type } = group;
    const [cos, sin] = meshDirection(frame, directionOf(group.bars[0]));
    const fy = yieldOf(type.grade, own[0].criteria);
    for (const [triangle, area] of smear(structure, locator, group, anchorageOf(type, own[0]))) {
      const slab = slabs[zones[mesh.labels[triangle]].slab];
      // A bar that pokes past a beam's axis is anchored there, and does not reinforce the slab beyond.
      if (slab.slab.reinforcement || (face === 'bottom' && !own.includes(slab))) continue;
      const depth = Math.min(axisDepth(group, slab), slab.h / 2);
      const level = slab.slab.drop + (face === 'top' ? depth : slab.h - depth);
      sheets[triangle].push({ face, area, level, cos, sin, fy, diameter: type.diameter, grade: type.grade });
    }
  }
  return sheets;
}

/** The bars at the middle of a piece of beam. */
export function beamSteel(
  piece: BeamBar,
  design: BeamDesign,
  material: Pick<SizedSlab, 'concrete' | 'criteria'>,
): DrawnSheet[] {
  const at = (piece.start + piece.end) / 2;
  return design.bars.flatMap(({ face, type, from, to, hooks, spots }) => {
    const share = developed(at - from, to - from, hooks, anchorageOf(type, material));
    if (share === 0) return [];
    const common = {
      cos: 1,
      sin: 0,
      fy: yieldOf(type.grade, material.criteria),
      diameter: type.diameter,
      grade: type.grade,
    };
    return [...Map.groupBy(spots, ([, level]) => level)].map(([level, { length }]) => ({
      ...common,
      face: face === 'top' ? face : 'bottom',
      area: share * length * barArea(type.diameter),
      level,
    }));
  });
}
