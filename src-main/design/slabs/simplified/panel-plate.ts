import { RectangularPlate, type PlateField } from '../../../engine/analyses/rectangular-plate';
import { recordOf } from '../../../model/lists';
import { SIDES, type Load, type Side } from '../../../model/project';
import type { Force } from '../local-loads';
import { idealise } from './idealisation';
import type { Panel } from './panel';

/** The solutions of a panel's plate. They do not depend on its thickness, so they serve every trial of it. */
export class PanelPlate {
  readonly plate: RectangularPlate;
  readonly unitPressure: PlateField;
  /** The pressure that stands for local loads, where the criteria spread them; the plate then has none. */
  readonly spread: Load;
  private readonly local: Record<keyof Load, PlateField> | undefined;
  private released: PanelPlate | undefined;
  private readonly input: [Panel, Force[]];
  private readonly edgeFields = new Map<Side, PlateField>();

  constructor(panel: Panel, forces: Force[]) {
    const { spec, forces: applied, spread } = idealise(panel, forces);
    this.spread = spread;
    this.input = [panel, forces];
    this.plate = new RectangularPlate(spec);
    this.unitPressure = this.plate.solve({ pressure: 1 });
    const under = (kind: keyof Load): PlateField =>
      this.plate.solve({ forces: applied.map((force) => ({ at: force.at, value: force[kind] })) });
    this.local = applied.length > 0 ? { g: under('g'), q: under('q') } : undefined;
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

  /** The same plate with every support pinned. */
  get pinned(): PanelPlate {
    const [panel, forces] = this.input;
    const sides = recordOf(SIDES, (side) => (panel.sides[side] === 'free' ? 'free' : 'pinned'));
    return (this.released ??= new PanelPlate({ ...panel, sides }, forces));
  }

  /** Found with every support pinned, which overstates the effect when other sides are fixed. */
  private edgeField(side: Side): PlateField {
    const field = this.edgeFields.get(side) ?? this.pinned.plate.solve({ edgeMoment: side });
    this.edgeFields.set(side, field);
    return field;
  }
}

export function largest(values: Iterable<number>): number {
  let result = 0;
  for (const value of values) result = Math.max(result, value);
  return result;
}
