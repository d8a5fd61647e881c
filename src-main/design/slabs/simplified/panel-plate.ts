import { RectangularPlate, type PlateField } from '../../../engine/analyses/rectangular-plate';
import { toLocal, type Point } from '../../../model/geometry/vector';
import { recordOf } from '../../../model/lists';
import { SIDES, type Load, type Side } from '../../../model/project';
import { POISSON } from '../../../nbr6118/materials';
import type { Force } from '../local-loads';
import type { Panel } from './panel';

/** The solutions of a panel's plate. They do not depend on its thickness, so they serve every trial of it. */
export class PanelPlate {
  readonly plate: RectangularPlate;
  readonly unitPressure: PlateField;
  private readonly local: Record<keyof Load, PlateField> | undefined;
  private released: RectangularPlate | undefined;
  private readonly edgeFields = new Map<Side, PlateField>();

  constructor({ rectangle, sides, slab }: Panel, forces: Force[]) {
    const places = [
      ...slab.pointLoads.map(({ at }) => at),
      ...slab.lineLoads.flatMap(({ from, to }) => [from, to]),
    ];
    const refineAt = places.map((point): Point => toLocal(rectangle, point));
    this.plate = new RectangularPlate({
      lx: rectangle.lx,
      ly: rectangle.ly,
      sides,
      poisson: POISSON,
      refineAt,
    });
    this.unitPressure = this.plate.solve({ pressure: 1 });
    const under = (kind: keyof Load): PlateField =>
      this.plate.solve({ forces: forces.map((force) => ({ at: force.at, value: force[kind] })) });
    this.local = forces.length > 0 ? { g: under('g'), q: under('q') } : undefined;
  }

  /** Under a pressure, the factored local loads, and sagging moments along some sides. */
  field(pressure: number, factors: Load, edgeMoments: Partial<Record<Side, number>> = {}): PlateField {
    const terms: [PlateField, number][] = [[this.unitPressure, pressure]];
    if (this.local) terms.push([this.local.g, factors.g], [this.local.q, factors.q]);
    for (const side of SIDES) {
      const moment = edgeMoments[side] ?? 0;
      if (moment !== 0) terms.push([this.edgeField(side), moment]);
    }
    return this.plate.superpose(terms);
  }

  /** Found with every support pinned, which overstates the effect when other sides are fixed. */
  private edgeField(side: Side): PlateField {
    const { spec } = this.plate;
    const sides = recordOf(SIDES, (each) => (spec.sides[each] === 'free' ? 'free' : 'pinned'));
    this.released ??= new RectangularPlate({ ...spec, sides });
    const field = this.edgeFields.get(side) ?? this.released.solve({ edgeMoment: side });
    this.edgeFields.set(side, field);
    return field;
  }
}

export function largest(values: Iterable<number>): number {
  let result = 0;
  for (const value of values) result = Math.max(result, value);
  return result;
}
