import type { Face } from '../../../../model/results';
import type { Tee } from '../../../../model/ribs/rib-section';
import { text, type Text } from '../../../../model/text';
import { term, type Step } from '../../../../model/working';
import { limitMoment, MAXIMUM_STEEL_RATIO, type Strip } from '../../../../nbr6118/flexure';
import { steelOf } from '../../../../nbr6118/materials';
import { minimumRibSteel, ribFlexure } from '../../../../nbr6118/ribs';
import { minimumSlabSteel, type SteelDuty } from '../../../../nbr6118/slabs';
import { present } from '../../../../model/lists';
import type { SizedSlab } from '../../layout/slab-scan';
import { designRibLayer } from '../../ribbed/rib-layer';
import { designLayer, type LayerDemand, type LayerDesign } from '../../steel-layer';

/** The steel that a section needs, per metre. */
export interface Sizing {
  minimum: number;
  forMoment: (moment: number) => number;
}

/** The largest moments on some part of a layer. */
export interface Demand {
  ultimate: number;
  frequent: number;
  /** Of the strip over which the ultimate moment is a mean, or zero. */
  stripWidth: number;
}

/** From the cover to the centre of bars that are not yet chosen. */
const USUAL_INSET = 0.008;

/** One face of one section of a slab, with the row of table 19.1 that applies to it. */
export class LayerSection {
  readonly slab: SizedSlab;
  readonly face: Face;
  readonly h: number;
  readonly duty: SteelDuty;
  readonly tee: Tee | undefined;
  readonly cover: number;
  /** With bars of a usual size. */
  readonly estimate: Sizing;

  constructor(slab: SizedSlab, face: Face, h: number, duty: SteelDuty, tee?: Tee) {
    [this.slab, this.face, this.h, this.duty, this.tee] = [slab, face, h, duty, tee];
    this.cover = face === 'bottom' ? slab.covers.slabCover : slab.covers.slabTopCover;
    const d = Math.max(1e-3, h - (slab.criteria.slabs.steelDepth ?? this.cover + USUAL_INSET));
    this.estimate = this.sizing({ h, d, concrete: slab.concrete, steel: steelOf('CA-50', slab.criteria) });
  }

  /** The areas of `flexuralSteel` and `ribFlexure`, in a form cheap enough for every node. */
  sizing(strip: Strip): Sizing {
    const { tee, face, duty } = this;
    const most = MAXIMUM_STEEL_RATIO * strip.h;
    if (tee) {
      const section = { ...strip, tee, face };
      return {
        minimum: minimumRibSteel(section, duty.kind === 'edge' ? 0.67 : 1).value / tee.flange,
        forMoment: (moment) =>
          (ribFlexure(moment * tee.flange, section)?.area.value ?? most * tee.flange) / tee.flange,
      };
    }
    const [limit, block] = [limitMoment(strip).value, strip.concrete.blockStress * strip.d];
    return {
      minimum: present(minimumSlabSteel(duty, strip).at(-1)).value,
      forMoment: (moment) =>
        moment > limit
          ? most
          : (block / strip.steel.fyd) * (1 - Math.sqrt(1 - (2 * moment) / (block * strip.d))),
    };
  }

  design(label: Text, demand: Demand, details: Partial<LayerDemand> = {}): LayerDesign {
    const { slab, face, h, cover, duty, tee } = this;
    const ultimate: Step = {
      ...term('M_{d}', demand.ultimate, 'moment'),
      label: text('Design moment', 'Momento de cálculo'),
      clause: 'Wood (1968)',
      formula: demand.stripWidth > 0 ? '∫(|m| + |m_{xy}|)·dy/b' : '|m| + |m_{xy}|',
      ...(demand.stripWidth > 0 && {
        inputs: [term('b', demand.stripWidth, 'span')],
        note: text('The mean over a strip, at a peak.', 'Média em uma faixa, junto a um pico.'),
      }),
    };
    const { concrete, criteria } = slab;
    const whole = {
      label,
      face,
      ultimate,
      frequent: demand.frequent,
      duty,
      h,
      cover,
      concrete,
      criteria,
      ...details,
    };
    return tee ? designRibLayer(whole, tee) : designLayer(whole);
  }
}

export const requiredBy = ({ minimum, forMoment }: Sizing, moment: number): number =>
  Math.max(minimum, forMoment(moment));

export const noDemand = (): Demand => ({ ultimate: 0, frequent: 0, stripWidth: 0 });
