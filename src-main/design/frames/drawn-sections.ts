import type { BeamDesign } from '../../model/beam-results';
import type { Criteria } from '../../model/criteria';
import { LINK_SECTION } from '../../model/frames/frame-model';
import type { MaterialInput } from '../../model/frames/materials';
import type { BarSectionInput } from '../../model/frames/sections';
import { sum } from '../../model/lists';
import { CM2, MPA } from '../../model/units';
import { barArea, concreteOf, steelOf } from '../../nbr6118/materials';

export type Response = NonNullable<BarSectionInput['response']>;

/** The slope of the steel after yield, over its modulus. */
const HARDENING = 0.01;

const short = (value: number): number => Number(value.toPrecision(4));

/** The materials and sections of designed beams, each named once. */
export class DrawnSections {
  readonly materials: Record<string, MaterialInput> = {};
  readonly sections: Record<string, BarSectionInput> = {};
  private readonly names = new Map<string, string>();
  private readonly response: Response;

  constructor(response: Response) {
    this.response = response;
  }

  /** Its flange counts only where it is in compression. */
  at(
    id: string,
    { layout, bars, stirrups }: BeamDesign,
    criteria: Criteria,
    place: number,
    isSagging: boolean,
  ): string {
    const covers = ({ from, to }: { from: number; to: number }): boolean => place >= from && place <= to;
    const { b, h, drop } = layout.sections.find(covers) ?? layout.sections[0];
    const flange = layout.spans.find(covers)?.flange;
    const { fck } = criteria.concrete;
    const material = `C${fck}`;
    this.materials[material] = { law: 'concrete', fck, E: Math.round(concreteOf(criteria).Ecs / MPA) };

    const rows = Map.groupBy(
      bars
        .filter(covers)
        .flatMap(({ type, spots }) => spots.map(([, level]) => ({ type, y: short(drop + h / 2 - level) }))),
      ({ type, y }) => `${type.grade} ${y}`,
    );
    const zone = stirrups.find(covers);
    const legs = zone ? 2 * sum(zone.loops, ({ each }) => each) : 0;
    const isT = isSagging && flange?.face === 'top' && flange.thickness < h && flange.width > b;
    const section: BarSectionInput = {
      ...(isT ? { shape: 'T', bf: short(flange.width), hf: flange.thickness } : { shape: 'rectangle' }),
      b,
      h,
      material,
      bars: [...rows.values()].map((row) => {
        const [
          {
            type: { grade },
            y,
          },
        ] = row;
        const { fyd, Es } = steelOf(grade, criteria);
        const fy = short((fyd * criteria.steel.gammaS) / MPA);
        this.materials[grade] = { law: 'steel', E: Es / MPA, fy, Et: (HARDENING * Es) / MPA };
        return { area: short(sum(row, ({ type }) => barArea(type.diameter)) / CM2), y, material: grade };
      }),
      response: this.response,
      torsionFactor: Math.max(1e-3, criteria.analysis.beamTorsion),
      ...(zone && legs > 0 && { stirrups: short((legs * barArea(zone.type.diameter)) / zone.spacing / CM2) }),
    };
    const key = JSON.stringify(section);
    const name = this.names.get(key) ?? `${id.slice(0, 60)} S${this.names.size + 1}`;
    this.names.set(key, name);
    this.sections[name] = section;
    return name;
  }

  /** The links are weightless, and stiff beside any beam. */
  addLink(): void {
    this.materials[LINK_SECTION] = { law: 'elastic', E: 30_000, density: 0 };
    this.sections[LINK_SECTION] = { shape: 'rectangle', b: 1, h: 1, material: LINK_SECTION };
  }
}
