import fc from 'fast-check';
import { expect, test } from 'vitest';
import { barLength } from '../../model/beam-schedule';
import { box, designed } from '../../testing/floors';

// The judge below shares no code with the design. It sees the elastic forces, the concrete and the bars as cut.

const FYD = 500e3 / 1.15;
const STEP = 0.02;

function concreteOf(fck) {
  const over = Math.max(0, fck - 50);
  const fctm = fck <= 50 ? 0.3 * fck ** (2 / 3) : 2.12 * Math.log(1 + 0.11 * fck);
  return {
    stress: (0.85 * (1 - over / 200) * fck * 1000) / 1.4,
    lambda: 0.8 - over / 400,
    strain: over ? 0.0026 + 0.035 * ((90 - fck) / 100) ** 4 : 0.0035,
    fctd: (700 * fctm) / 1.4,
    limit: over ? 0.35 : 0.45,
  };
}

const sectionAt = ({ sections }, s) => sections.find(({ to }) => s <= to) ?? sections.at(-1);

/** The force that one bar can have at `s`, over its strength. */
function anchored(bar, level, s, layout, { fctd }, stretched) {
  const { diameter } = bar.type;
  const { h, drop } = sectionAt(layout, s);
  const isGood = h < 0.6 ? drop + h - level <= 0.3 : level - drop >= 0.3;
  const lb = Math.max((diameter * FYD) / (4 * 2.25 * (isGood ? 1 : 0.7) * fctd), 25 * diameter);
  const radius = (diameter < 0.02 ? 2.5 : 4) * diameter;
  const shares = [s - bar.from, bar.to - s].map((run, end) => {
    if (bar.loop === ['start', 'end'][end]) return run / Math.max(radius + 5.5 * diameter, 0.06);
    const leg = stretched && bar.hooks[end] >= radius + 9 * diameter - 1e-6 ? bar.hooks[end] : 0;
    const tip = end ? bar.to : bar.from;
    const support = layout.supports.find(({ from, to }) => from - 0.15 <= tip && tip <= to + 0.15);
    if (leg && support?.confines && bar.face === 'bottom')
      return Number(run >= radius + 5.5 * diameter - 1e-6);
    const alongBar =
      leg && (bar.face === 'top' || !support) ? run + leg - diameter - 0.43 * (radius + diameter / 2) : run;
    return alongBar < 10 * diameter - 1e-6 ? 0 : Math.max(alongBar / lb, leg ? run / (0.7 * lb) : 0);
  });
  return Math.max(0, Math.min(1, ...shares));
}

function resisted({ layout, bars }, span, s, face, concrete) {
  const { b, h, drop } = sectionAt(layout, s);
  const rows = bars
    .filter((bar) => bar.face !== 'side' && bar.from <= s && s <= bar.to)
    .flatMap((bar) =>
      bar.spots.map(([, level]) => ({
        pulls: bar.face === face,
        depth: face === 'bottom' ? level - drop : drop + h - level,
        area:
          ((Math.PI * bar.type.diameter ** 2) / 4) *
          anchored(bar, level, s, layout, concrete, bar.face === face),
      })),
    );
  const total = (some, value) => some.reduce((sum, row) => sum + value(row), 0);
  const pulling = rows.filter(({ pulls, area }) => pulls && area > 0);
  if (pulling.length === 0) return 0;
  const d = total(pulling, ({ area, depth }) => area * depth) / total(pulling, ({ area }) => area);
  const flange = span.flange && span.flange.face !== face ? span.flange : { width: b, thickness: 0 };
  const force = ({ area, depth }, x) =>
    area * Math.max(-FYD, Math.min(FYD, (210e6 * concrete.strain * (depth - x)) / x));
  const pushes = (x) => {
    const [a, inFlange] = [concrete.lambda * x, Math.min(concrete.lambda * x, flange.thickness)];
    return [
      { force: concrete.stress * b * a, depth: a / 2 },
      { force: concrete.stress * (flange.width - b) * inFlange, depth: inFlange / 2 },
      ...rows
        .filter(({ pulls }) => !pulls)
        .map((row) => ({ force: Math.max(0, -force(row, x)), depth: row.depth })),
    ];
  };
  let [low, x] = [0, concrete.limit * d];
  for (let step = 0; step < 16; step++) {
    const middle = (low + x) / 2;
    if (total(pushes(middle), (each) => each.force) > total(pulling, (row) => force(row, middle))) x = middle;
    else low = middle;
  }
  return total(pushes(x), (each) => each.force * (d - each.depth));
}

function envelopeAt({ stations, permanent, live }, key, s, sign) {
  const next = Math.min(stations.length - 1, Math.max(1, stations.findLastIndex((at) => at < s) + 1));
  const share = Math.max(
    0,
    Math.min(1, (s - stations[next - 1]) / (stations[next] - stations[next - 1] || 1)),
  );
  const value = ({ [key]: values }) => sign * (values[next - 1] + share * (values[next] - values[next - 1]));
  return 1.4 * live.reduce((sum, part) => sum + Math.max(0, value(part)), value(permanent));
}

const stepsOver = (from, to) =>
  Array.from({ length: Math.floor((to - from) / STEP) + 1 }, (_, index) => from + index * STEP);

function uncovered({ forces, design }, fck) {
  const concrete = concreteOf(fck);
  return design.layout.spans.flatMap((span) => {
    const places = stepsOver(span.from + 1e-4, span.to - 1e-4);
    const shear = Math.max(
      ...places.flatMap((s) => [1, -1].map((sign) => envelopeAt(forces, 'shear', s, sign))),
    );
    const { b, h } = sectionAt(design.layout, (span.from + span.to) / 2);
    const d = h - design.layout.cover - 0.0103;
    const carried = shear - 0.6 * concrete.fctd * b * d;
    const reach = Math.floor(
      ((carried > 0 ? Math.min(1, Math.max(0.5, shear / (2 * carried))) : 1) * d) / STEP,
    );
    return Object.entries({ bottom: 1, top: -1 }).flatMap(([face, sign]) => {
      const moments = places.map((s) => envelopeAt(forces, 'moment', s, sign));
      return places.flatMap((s, index) => {
        const moment = Math.max(...moments.slice(Math.max(0, index - reach), index + reach + 1));
        if (s < span.clear[0] || s > span.clear[1] || moment <= 0.05) return [];
        const capacity = resisted(design, span, s, face, concrete);
        return capacity >= moment
          ? []
          : [`${face} at ${s.toFixed(2)}: ${moment.toFixed(2)} > ${capacity.toFixed(2)}`];
      });
    });
  });
}

function crowded({ design: { layout, bars, stirrups } }) {
  const stirrup = Math.max(...stirrups.map(({ type }) => type.diameter));
  const isInSpan = (from, to) =>
    layout.spans.some(({ clear }) => Math.min(to, clear[1]) - Math.max(from, clear[0]) > 0.01);
  return bars.flatMap((bar, index) => {
    const faults = barLength(bar) > 1200 ? ['longer than the stock'] : [];
    const radius = bar.type.diameter / 2;
    for (const { from, to, b, h, drop } of layout.sections.filter((each) =>
      isInSpan(Math.max(each.from, bar.from), Math.min(each.to, bar.to)),
    )) {
      const inset = layout.cover + stirrup + radius - 1e-4;
      if (bar.spots.some(([x, y]) => Math.abs(x) > b / 2 - inset || y < drop + inset || y > drop + h - inset))
        faults.push(`in the cover, ${from} to ${to}`);
    }
    for (const other of bars.slice(0, index + 1)) {
      const [from, to] = [Math.max(bar.from, other.from), Math.min(bar.to, other.to)];
      const isStaggered = (bar.from - other.from) * (bar.to - other.to) > 0;
      const isLap =
        bar.face === other.face &&
        bar.layer === other.layer &&
        isStaggered &&
        to - from < 200 * Math.max(bar.type.diameter, other.type.diameter);
      if (!isInSpan(from, to) || isLap) continue;
      const thickest = Math.max(bar.type.diameter, other.type.diameter);
      const [across, upright] = [
        Math.max(thickest, 1.2 * 0.019, bar.face === 'top' && other.face === 'top' ? 0.03 : 0),
        Math.max(0.02, thickest),
      ];
      const both = radius + other.type.diameter / 2 - 1e-4;
      const isTight = (a) => (b) =>
        a !== b && Math.abs(a[0] - b[0]) - both < across && Math.abs(a[1] - b[1]) - both < upright;
      if (bar.spots.some((spot) => other.spots.some(isTight(spot))))
        faults.push(`too close to N${other.position}`);
    }
    return faults.map((fault) => `N${bar.position} ${fault}`);
  });
}

const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);
const continuousBeams = fc.record({
  spans: fc.array(tenths(2, 8), { minLength: 1, maxLength: 4 }),
  overhangs: fc.tuple(...[0, 1].map(() => fc.constantFrom(0, 0, 0, 0.8, 1.6))),
  b: fc.constantFrom(0.14, 0.2, 0.25, 0.4),
  h: fc.constantFrom(0.4, 0.5, 0.6, 0.8),
  fck: fc.constantFrom(25, 30, 50, 70, 90),
  g: tenths(2, 35),
  q: tenths(0, 20),
  point: fc.record({ share: tenths(0.1, 0.9), force: tenths(0, 80) }),
  column: fc.tuple(fc.constantFrom(0.2, 0.4, 0.8), fc.constantFrom(0.2, 0.6)),
  columnFixity: fc.constantFrom(0.001, 1),
  slab: fc.boolean(),
  step: fc.constantFrom(0, 0, 0, 0.15),
});

function floorOf({ spans, overhangs, b, h, g, q, point, column, slab, step }) {
  const xs = spans.reduce((all, span) => [...all, all.at(-1) + span], [0]);
  const [start, end] = [-overhangs[0], xs.at(-1) + overhangs[1]];
  const at = start + point.share * (end - start);
  // The depth changes at the second column, or in the middle of a single span.
  const change = xs.length > 2 ? xs[1] : xs[1] / 2;
  const beam = {
    id: 'V1',
    path: [start, change, end].map((x) => [x, 0]),
    sections: [
      { b, h },
      { b, h: h + step },
    ],
    loads: { g, q },
    lineLoads: [{ from: [at - 0.05, 0], to: [at + 0.05, 0], g: 10 * point.force }],
  };
  return {
    columns: xs.map((x, index) => ({ id: `P${index + 1}`, at: [x, 0], b: column[0], h: column[1] })),
    beams: [beam],
    walls: slab
      ? [
          {
            id: 'A1',
            path: [
              [start, 2],
              [end, 2],
            ],
          },
        ]
      : [],
    slabs: slab ? [{ id: 'L1', outline: box(start, 0, end, 2), h: 0.1 }] : [],
  };
}

test('the drawn bars of random continuous beams cover the shifted envelope, and keep their gaps', () => {
  const runs = 50;
  let passed = 0;
  fc.assert(
    fc.property(continuousBeams, (input) => {
      const { result, diagnostics } = designed(floorOf(input), {
        concrete: { fck: input.fck },
        analysis: { columnFixity: input.columnFixity },
      });
      const [beam] = result.beams;
      if (beam.status === 'failed') {
        expect(
          diagnostics.filter(({ element, severity }) => element === 'V1' && severity === 'error'),
        ).not.toEqual([]);
        return;
      }
      passed++;
      expect(uncovered(beam, input.fck)).toEqual([]);
      expect(crowded(beam)).toEqual([]);
    }),
    { seed: 6118, numRuns: runs, endOnFailure: true },
  );
  expect(passed).toBeGreaterThan(0.7 * runs);
});
