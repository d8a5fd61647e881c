import { OUTCOME, STRAINS, type LayeredPlate } from '../../engine/analyses/layered-plate';
import { triangleArea } from '../../engine/mesh/triangles';
import { angleOf, toGlobal } from '../../model/geometry/vector';
import { recordOf, sum } from '../../model/lists';
import { packField } from '../../model/packed-field';
import { FACES, type Face } from '../../model/results';
import {
  VERIFY_FIELDS,
  type VerifyField,
  type VerifyFrame,
  type VerifyMesh,
} from '../../model/verify-results';
import { crackAt, CrackWidths } from './crack-widths';
import { deflectionsOf } from './floor-run';
import type { FloorModel } from './model/floor-model';

export type Fields = Record<VerifyField, Float64Array>;

/** Turns what the elements hold into fields at the nodes of the slabs' own meshes, laid end to end. */
export class Readings {
  /** Where each slab's nodes start, and where the last end. */
  readonly starts: number[] = [0];
  private readonly model: FloorModel;
  private readonly elementOf: Int32Array;
  private readonly widths: CrackWidths;

  constructor(model: FloorModel) {
    const { parts, mesh } = model.structure;
    this.model = model;
    parts.forEach(({ nodeOf }, slab) => this.starts.push(this.starts[slab] + nodeOf.length));
    this.elementOf = new Int32Array(mesh.labels.length).fill(-1);
    model.triangles.forEach((triangle, element) => (this.elementOf[triangle] = element));
    this.widths = new CrackWidths(model, this.elementOf);
  }

  meshes(): VerifyMesh[] {
    const { parts, frame, slabs } = this.model.structure;
    return parts.map(({ points, triangles }, slab) => ({
      id: slabs[slab].id,
      points: Array.from(
        points,
        (_, at) => Math.round(1e4 * toGlobal(frame, [points[at & ~1], points[at | 1]])[at & 1]) / 1e4,
      ),
      triangles: [...triangles],
    }));
  }

  /** Each node has the mean of the triangles around it. Widths mean nothing at design strengths, and stay zero. */
  fields(plate: LayeredPlate): Fields {
    const { structure, steel } = this.model;
    const { outcomes, materials } = plate;
    const size = sum(structure.parts, ({ nodeOf }) => nodeOf.length);
    const fields = recordOf(VERIFY_FIELDS, () => new Float64Array(size));
    const deflections = deflectionsOf(plate);
    for (const face of FACES) {
      const [damages, angles, widths, stresses] = (['Damage', 'Angle', 'Width', 'Steel'] as const).map(
        (name) => fields[`${face}${name}`],
      );
      const [areas, areasOffBeams, cosines] = [0, 1, 2].map(() => new Float64Array(size));
      structure.parts.forEach((part, slab) => {
        part.nodeOf.forEach((node, own) => (fields.deflection[this.starts[slab] + own] = deflections[node]));
        part.triangleOf.forEach((triangle, own) => {
          const element = this.elementOf[triangle];
          if (element < 0) return;
          const [area, at, sheets] = [triangleArea(part, own), crackAt(element, face), steel[element]];
          const damage = outcomes[at];
          const areaOffBeams = this.widths.isInBeam(element) ? 0 : area;
          const width =
            damage > 0 && areaOffBeams > 0 && materials.tension !== 'safe'
              ? this.widths.at(plate, element, face)
              : 0;
          let stress = 0;
          for (let k = 0; k < sheets.length; k++) {
            if (sheets[k].face === face)
              stress = Math.max(stress, materials.steel.stress[materials.steel.starts[element] + k]);
          }
          for (let corner = 3 * own; corner < 3 * own + 3; corner++) {
            const node = this.starts[slab] + part.triangles[corner];
            areas[node] += area;
            areasOffBeams[node] += areaOffBeams;
            damages[node] += area * damage;
            widths[node] += area * width;
            stresses[node] += area * stress;
            cosines[node] += area * damage * outcomes[at + 1];
            angles[node] += area * damage * outcomes[at + 2];
          }
        });
      });
      const turn = angleOf(structure.frame.axis) + 2.5 * Math.PI;
      for (let node = 0; node < size; node++) {
        angles[node] = damages[node] > 0 ? (Math.atan2(angles[node], cosines[node]) / 2 + turn) % Math.PI : 0;
        const share = areas[node] > 0 ? 1 / areas[node] : 0;
        damages[node] *= share;
        widths[node] /= areasOffBeams[node] || 1;
        stresses[node] *= share;
      }
    }
    return fields;
  }

  largest(field: Float64Array, slab: number): number {
    return field
      .subarray(this.starts[slab], this.starts[slab + 1])
      .reduce((most, value) => Math.max(most, value), 0);
  }
}

export const packFields = (fields: Fields): VerifyFrame['fields'] =>
  recordOf(VERIFY_FIELDS, (name) => packField(fields[name], name === 'deflection' ? 2 : 1));

/** The largest shortening of concrete at a face, as a positive number. */
export function largestShortening({ outcomes, materials }: LayeredPlate): number {
  let most = 0;
  materials.sections.forEach(({ top, bottom, centroid }, element) => {
    const at = OUTCOME * element + STRAINS;
    for (const z of [top - centroid, bottom - centroid]) {
      const x = outcomes[at] + z * outcomes[at + 3];
      const y = outcomes[at + 1] + z * outcomes[at + 4];
      const shear = outcomes[at + 2] + z * outcomes[at + 5];
      most = Math.max(most, (Math.sqrt((x - y) ** 2 + shear ** 2) - x - y) / 2);
    }
  });
  return most;
}

/** The faces in which an element's bars have yielded in tension. */
export function yieldedFaces({ steel }: FloorModel, { materials }: LayeredPlate, element: number): Face[] {
  const { starts, stress, fy } = materials.steel;
  return steel[element]
    .filter((_, k) => stress[starts[element] + k] >= fy[starts[element] + k])
    .map(({ face }) => face);
}
