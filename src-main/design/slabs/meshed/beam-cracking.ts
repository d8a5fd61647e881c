import { maxBy, present, sum } from '../../../model/lists';
import type { Load } from '../../../model/project';
import type { Face } from '../../../model/results';
import { combinationFactors } from '../../../nbr6118/combinations';
import { coversOf } from '../../../nbr6118/durability';
import { steelOf } from '../../../nbr6118/materials';
import { minimumRibSteel, ribFlexure, ribStiffnessRatio } from '../../../nbr6118/ribs';
import type { SolvedBar } from './beam-forces';
import type { FloorStiffness } from './model/floor-stiffness';

/** From the cover to the centre of a beam's main bars. */
const BAR_INSET = 0.015;
/** A span that sags less than this share of its hogging is a cantilever. */
const LEAST_SAGGING = 0.2;

/** Branson's inertia over the gross one, for the sustained and for the whole load. */
export interface Cracking {
  quasiPermanent: number;
  characteristic: number;
}

function momentOf({ ends }: SolvedBar, sign: number, { g, q }: Load): number {
  return Math.max(
    ...ends.map(
      ({ cases: [permanent, ...live] }) =>
        g * sign * permanent.moment + q * sum(live, ({ moment }) => Math.max(0, sign * moment)),
    ),
  );
}

function spanCracking(bars: SolvedBar[], stiffness: FloorStiffness): Cracking {
  const { criteria, concrete } = stiffness.bars[bars[0].index];
  const factors = combinationFactors(criteria.loads);
  const [sagging, hogging] = [1, -1].map((sign) => {
    const critical = present(maxBy(bars, (bar) => momentOf(bar, sign, factors.ultimate)));
    return { critical, sign, ultimate: Math.max(0, momentOf(critical, sign, factors.ultimate)) };
  });
  const { critical, sign, ultimate } =
    sagging.ultimate > LEAST_SAGGING * hogging.ultimate ? sagging : hogging;
  const { b, h, drop } = critical.bar.band;
  const flanges = stiffness.bars[critical.index].flanges.filter(({ top }) => top <= drop + 0.05);
  const topping = Math.min(h, ...flanges.map(({ depth }) => depth));
  const face: Face = sign > 0 ? 'bottom' : 'top';
  const section = {
    tee: { h, topping, flange: b + sum(flanges, ({ width }) => width), web: b, soffit: b },
    face,
    d: Math.max(h / 2, h - coversOf(criteria.durability).beamCover - BAR_INSET),
    concrete,
    steel: steelOf('CA-50', criteria),
  };
  const byLever = ultimate / (0.75 * section.d * section.steel.fyd);
  const area = Math.max(ribFlexure(ultimate, section)?.area.value ?? byLever, minimumRibSteel(section).value);
  const under = (load: Load): number =>
    ribStiffnessRatio(momentOf(critical, sign, load), section, area).value;
  return { quasiPermanent: under(factors.quasiPermanent), characteristic: under(factors.characteristic) };
}

/** At each node of a beam, from its span's critical section with the steel that its moment asks for. */
export function beamCracking(bars: SolvedBar[], stiffness: FloorStiffness): Map<number, Cracking> {
  const spans = Map.groupBy(
    bars.filter(({ bar }) => !bar.isRigid),
    ({ bar }) => bar.span,
  );
  return new Map(
    [...spans.values()].flatMap((span) => {
      const cracking = spanCracking(span, stiffness);
      return span.flatMap(({ bar }) => bar.nodes.map((node) => [node, cracking] as const));
    }),
  );
}
