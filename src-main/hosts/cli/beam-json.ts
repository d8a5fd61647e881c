import type { BeamResult, SpanSummary } from '../../model/beam-results';
import { barCount, barLength, beamSchedule } from '../../model/beam-schedule';
import { massOf } from '../../model/steel-schedule';
import { CM, CM2, MM, tidy } from '../../model/units';

// A beam in `design --json`. Its names are public: add to them, never change them.

function spanJson({ moments, steel, shear, torsion, crackWidth, ...rest }: SpanSummary): object {
  const [AsStart, As, AsEnd] = steel.map((area) => area / CM2);
  const [MdStart, Md, MdEnd] = moments;
  return { ...rest, MdStart, Md, MdEnd, AsStart, As, AsEnd, Vd: shear, Td: torsion, crackWidth };
}

export function beamJson({ id, status, design }: BeamResult): object {
  if (!design) return { id, status, steelMass: 0, supports: [], spans: [], bars: [], stirrups: [] };
  return {
    id,
    status,
    steelMass: massOf(beamSchedule([design])),
    leastSection: design.leastSection,
    supports: design.layout.supports.map((support) => support.id),
    spans: design.spans.map(spanJson),
    bars: design.bars.map((bar) => {
      const { position, face, layer, type, from, to, hooks, loop } = bar;
      const [diameter, length] = [type.diameter / MM, barLength(bar) * CM].map(tidy);
      return { position, face, layer, count: barCount(bar), diameter, from, to, hooks, loop, length };
    }),
    stirrups: design.stirrups.map(({ from, to, type, spacing, count, loops }) => ({
      position: loops[0].position,
      diameter: tidy(type.diameter / MM),
      legs: 2 + 2 * (loops.at(1)?.each ?? 0),
      from,
      to,
      spacing,
      count,
    })),
  };
}
