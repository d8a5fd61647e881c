import { closeGaps, difference, intersection } from '../../model/geometry/boolean';
import { normalizeRing, regionBox, signedArea, type Region, type Ring } from '../../model/geometry/polygon';
import {
  boxesTouch,
  boxOf,
  cornersOf,
  grow,
  toLocal,
  type Box,
  type Frame,
  type Segment,
} from '../../model/geometry/vector';
import { minBy, present } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { ribLayout } from '../../model/ribs/rib-layout';
import type { LaidGroup } from '../slabs/layout/bar-groups';
import { inFrame } from '../slabs/layout/slab-scan';
import type { SlabOutcome } from '../slabs/slab-method';
import type { Surroundings } from './joint';

/** In slab thicknesses: beyond the farthest contour, opening and anchorage that can matter. */
const REACH = 16;

const crosses = ({ min, max }: Box, { from, to }: Segment): boolean =>
  Math.min(from[0], to[0]) <= max[0] &&
  Math.max(from[0], to[0]) >= min[0] &&
  Math.min(from[1], to[1]) <= max[1] &&
  Math.max(from[1], to[1]) >= min[1];

/** Cuts out of a floor what lies near each support. */
export class FloorAround {
  private readonly plan: FloorPlan;
  private readonly slabs: { outcome: SlabOutcome; box: Box }[];
  private readonly plate: Region;
  private readonly body: Region;
  private readonly openings: Ring[];
  private readonly groups: { group: LaidGroup; box: Box }[];

  constructor(plan: FloorPlan, outcomes: SlabOutcome[], groups: LaidGroup[]) {
    this.plan = plan;
    this.slabs = outcomes.map((outcome) => ({ outcome, box: regionBox(outcome.slab.region) }));
    const slabs = closeGaps(plan.slabs.flatMap(({ region }) => region));
    this.body = closeGaps([...slabs, ...plan.supports]);
    this.plate = difference(
      slabs,
      plan.beams.map(({ ring }) => normalizeRing(ring)),
    );
    // A notch in an edge is no hole of the floor, and a shaft between slabs is no opening of a slab.
    const holes = this.body.filter((ring) => signedArea(ring) < 0);
    const drawn = plan.slabs.flatMap(({ slab, outline }) =>
      intersection(slab.openings.map(normalizeRing), [outline]),
    );
    this.openings = [...holes, ...difference(drawn, this.body)];
    this.groups = groups.map((group) => ({
      group,
      box: boxOf(group.bars.flatMap(({ from, to }) => [from, to])),
    }));
  }

  slabsOn(region: Region): SlabOutcome[] {
    const box = regionBox(region);
    return this.slabs
      .filter(
        (slab) => boxesTouch(box, slab.box) && intersection(region, slab.outcome.slab.region).length > 0,
      )
      .map(({ outcome }) => outcome);
  }

  /** `slabs` are those on the support, and `head` its outline with any capital. */
  near(frame: Frame, head: Ring, slabs: SlabOutcome[], depth = 0): Surroundings {
    const box = boxOf(head);
    const size = Math.max(box.max[0] - box.min[0], box.max[1] - box.min[1]);
    const window = grow(box, size + 1 + REACH * Math.max(depth, ...slabs.map(({ h }) => h)));
    const cut = (region: Region): Region => inFrame(frame, intersection([cornersOf(window)], region));
    const ribbed = this.slabs
      .filter((slab) => boxesTouch(window, slab.box))
      .flatMap(({ outcome }) => ribLayout(this.plan, outcome.slab)?.ribbed ?? []);
    const groups = this.groups.filter((each) => boxesTouch(window, each.box));
    return {
      slab: present(minBy(slabs, ({ slab }) => slab.concrete.fck)).slab,
      slabIds: slabs.map(({ slab }) => slab.id),
      h:
        Math.min(...slabs.map(({ slab, h }) => slab.slab.drop + h)) -
        Math.max(...slabs.map(({ slab }) => slab.slab.drop)),
      body: cut(this.body),
      plate: cut(this.plate),
      ribbed: ribbed.length > 0 ? cut(ribbed) : [],
      openings: [
        ...inFrame(
          frame,
          this.openings.filter((ring) => boxesTouch(window, boxOf(ring))),
        ),
      ],
      bars: groups.map(({ group }) => ({
        ...group,
        bars: group.bars
          .filter((bar) => crosses(window, bar))
          .map(({ from, to }) => ({ from: toLocal(frame, from), to: toLocal(frame, to) })),
      })),
    };
  }
}
