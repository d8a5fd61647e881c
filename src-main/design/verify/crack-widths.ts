import { CRACKS, FORCES, OUTCOME, STRAINS, type LayeredPlate } from '../../engine/analyses/layered-plate';
import { Locator } from '../../engine/mesh/locator';
import { centreAlong, triangleArea, triangleCentre } from '../../engine/mesh/triangles';
import { closestPoint, distance, grow, toGlobal } from '../../model/geometry/vector';
import type { Face } from '../../model/results';
import { barArea, steelOf } from '../../nbr6118/materials';
import { crackWidth } from '../../nbr6118/service';
import type { DrawnSheet } from './model/drawn-steel';
import type { FloorModel } from './model/floor-model';

/** Thinner steel than this, in m²/m, does not control a crack. */
const LEAST_STEEL = 0.3e-4;
/** The compression acts about this share of d below its face. */
const COMPRESSION_DEPTH = 0.1;
/** In thicknesses, to each side of a point: the band whose bars share the force across its crack. */
const BAND = { along: 2, across: 0.5 };

/** In thicknesses: no crack gathers the extension of a longer stretch of its face. */
const WIDEST_SPACING = 4;

export const crackAt = (element: number, face: Face): number =>
  OUTCOME * element + CRACKS + (face === 'top' ? 0 : 3);

/**
 * 17.3.3.2 across the crack of a face. Forces and bars are means over a band along the crack, since at a column's
 * corner the force of one element grows without limit as the mesh is refined.
 */
export class CrackWidths {
  private readonly model: FloorModel;
  private readonly elementOf: Int32Array;
  /** By element: 1 off the beams, 2 within one, 0 until it is asked. */
  private readonly places: Uint8Array;
  private locator?: Locator;
  /** Of each element asked about: its neighbours in the same zone, each as element, area, and offset in x and y. */
  private readonly nearby = new Map<number, Float32Array>();

  /** `elementOf` is by triangle of the mesh. */
  constructor(model: FloorModel, elementOf: Int32Array) {
    this.model = model;
    this.elementOf = elementOf;
    this.places = new Uint8Array(model.triangles.length);
  }

  /** The slabs' mesh runs on to the axes of beams, where the bars, and the check of cracks, are the beam's. */
  isInBeam(element: number): boolean {
    if (this.places[element] === 0) {
      const { frame, mesh, plan } = this.model.structure;
      const centre = toGlobal(frame, triangleCentre(mesh, this.model.triangles[element]));
      const isInside = plan.beams.some((band) => distance(closestPoint(band, centre), centre) < band.b / 2);
      this.places[element] = isInside ? 2 : 1;
    }
    return this.places[element] === 2;
  }

  /** Zero where no bars cross the crack. */
  at({ outcomes, materials }: LayeredPlate, element: number, face: Face): number {
    const { steel, slabs, structure, triangles } = this.model;
    const { top, bottom, centroid, ageing } = materials.sections[element];
    const h = bottom - top;
    const [cos, sin] = [outcomes[crackAt(element, face) + 1], outcomes[crackAt(element, face) + 2]];
    /** `shear` is 1 for forces and 1/2 for strains. */
    const normal = (at: number, shear = 1): number =>
      (outcomes[at] * (1 + cos) + outcomes[at + 1] * (1 - cos)) / 2 + shear * outcomes[at + 2] * sin;
    const squareAcross = (x: number, y: number): number =>
      (x * x * (1 + cos) + y * y * (1 - cos)) / 2 + x * y * sin;

    const near = this.neighboursOf(element, BAND.along * h);
    let [band, force, moment, area, level, most] = [0, 0, 0, 0, 0, 0];
    let main: DrawnSheet | undefined;
    for (let k = 0; k < near.length; k += 4) {
      if (squareAcross(near[k + 2], near[k + 3]) > (BAND.across * h) ** 2) continue;
      const other = near[k];
      const weight = near[k + 1];
      band += weight;
      force += weight * normal(OUTCOME * other + FORCES);
      moment += weight * normal(OUTCOME * other + FORCES + 3);
      for (const sheet of steel[other]) {
        if (sheet.face !== face) continue;
        const crossing = sheet.area * squareAcross(sheet.cos, sheet.sin);
        area += weight * crossing;
        level += weight * crossing * sheet.level;
        if (crossing > most) [main, most] = [sheet, crossing];
      }
    }
    if (!main || area < LEAST_STEEL * band) return 0;

    const [sign, compressed] = face === 'bottom' ? [1, top] : [-1, bottom];
    const d = sign * (level / area - compressed);
    const lever = centroid - (compressed + sign * COMPRESSION_DEPTH * d);
    const opening = (sign * (moment + lever * force)) / band;
    if (opening <= 0) return 0;
    const { concrete, criteria } = slabs[structure.zones[structure.mesh.labels[triangles[element]]].slab];
    const strip = { h, d, concrete, steel: steelOf(main.grade, criteria) };
    const width = crackWidth(opening, strip, main.diameter, (barArea(main.diameter) * band) / area).value;
    // State II alone would open a shallow crack wide wherever few bars cross it, though the slab around holds it shut.
    const strains = OUTCOME * element + STRAINS;
    const z = (face === 'top' ? top : bottom) - centroid;
    const extension = normal(strains, 0.5) + z * normal(strains + 3, 0.5) - ageing.shrinkage;
    return Math.min(width, Math.max(0, extension) * WIDEST_SPACING * h);
  }

  private neighboursOf(element: number, reach: number): Float32Array {
    const known = this.nearby.get(element);
    if (known) return known;
    const { mesh } = this.model.structure;
    const own = this.model.triangles[element];
    const centre = [centreAlong(mesh, own, 0), centreAlong(mesh, own, 1)] as const;
    const records: number[] = [];
    this.locator ??= new Locator(mesh);
    for (const triangle of this.locator.within(grow({ min: centre, max: centre }, reach))) {
      const x = centreAlong(mesh, triangle, 0) - centre[0];
      const y = centreAlong(mesh, triangle, 1) - centre[1];
      const isNear = mesh.labels[triangle] === mesh.labels[own] && x * x + y * y <= reach * reach;
      if (isNear && !this.isInBeam(this.elementOf[triangle])) {
        records.push(this.elementOf[triangle], triangleArea(mesh, triangle), x, y);
      }
    }
    const packed = Float32Array.from(records);
    this.nearby.set(element, packed);
    return packed;
  }
}
