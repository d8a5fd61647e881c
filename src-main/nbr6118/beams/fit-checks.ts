import { maxBy, minBy, sum } from '../../model/lists';
import { FACES, type Face } from '../../model/results';
import { text } from '../../model/text';
import { check, term, type Check } from '../../model/working';
import { columnAt, faceLevel, leastGap, OTHER_FACE, sectionsAlong } from './context';
import { labelAt, type Reinforced } from './detailing';
import { overlapOf, type PlacedBar } from './placement';
import { areaOf, barsAt } from './resistance';

interface Gap {
  at: number;
  found: number;
  least: number;
}

const breadth = ({ spots, type }: PlacedBar): number => spots.length * type.diameter;
/** Overlaps longer than this many times ℓb are not laps, and their bars need full gaps. */
const LONGEST_LAP = 3.5;

/** The layers of one face at a section. Lapped bars touch: side by side, or one on the other where no layer is in the way. */
function gapsAt({ context, bars, laps }: Reinforced, at: number, face: Face): Gap[] {
  const present = barsAt(bars, at, face);
  return [...Map.groupBy(present, ({ layer }) => layer)].flatMap(([layer, all]) =>
    // Bars from either side of a step pass each other at different levels.
    all
      .filter((bar, index) => all.findIndex((other) => Math.abs(other.level - bar.level) < 0.03) === index)
      .flatMap((first) => {
        const row = all.filter(({ level }) => Math.abs(level - first.level) < 0.03);
        const families = [...Map.groupBy(row, ({ host }) => host)];
        const isLap =
          families.length <= 2 &&
          (families.length < 2 ||
            overlapOf(families[0][0], families[1][0]) <=
              LONGEST_LAP * Math.max(...row.map(({ anchorage }) => anchorage.basic)));
        const least = leastGap(context, Math.max(...row.map(({ type }) => type.diameter)), face);
        const own = families.flatMap(([, members]) => {
          const spots = members
            .flatMap(({ spots: some, type }) => some.map(([offset]) => [offset, type.diameter / 2]))
            .sort((a, b) => a[0] - b[0]);
          return spots
            .slice(1)
            .map(([offset, radius], index) => offset - spots[index][0] - radius - spots[index][1]);
        });
        const spliced = laps.filter(({ bar, from, to }) => row.includes(bar) && from <= at && at <= to);
        const mayStack = isLap && !present.some((other) => other.layer === layer + 1);
        if ((families.length > 1 || spliced.length > 0) && !mayStack) {
          const counts = families.map(([, members]) => sum(members, ({ spots }) => spots.length));
          const places = isLap ? Math.max(...counts) : sum(counts, Number);
          own.push(
            (Math.min(...row.map(({ room }) => room)) -
              sum(row, breadth) -
              sum(spliced, ({ bar }) => breadth(bar))) /
              Math.max(1, places - 1),
          );
        }
        return own.length > 0 ? [{ at, found: Math.min(...own), least }] : [];
      }),
  );
}

/** The least clear height between bars that are not of one layer. Side bars of two spans lap each other. */
function uprightGap(bars: PlacedBar[]): number {
  let least = Infinity;
  bars.forEach((bar, index) => {
    for (const other of bars.slice(0, index + 1)) {
      if (bar.face === other.face && (bar.face === 'side' ? bar !== other : bar.layer === other.layer))
        continue;
      const levels = ({ face, spots, level }: PlacedBar): number[] =>
        face === 'side' ? spots.map((spot) => spot[1]) : [level];
      for (const a of levels(bar))
        for (const b of levels(other))
          if (bar !== other || a !== b)
            least = Math.min(least, Math.abs(a - b) - (bar.type.diameter + other.type.diameter) / 2);
    }
  });
  return least;
}

/** A place just inside each end of every bar and lap, outside the supports: the bars present change nowhere else. */
function telltalePlaces({ context, bars, laps }: Reinforced): number[] {
  const { spans } = context.layout;
  const marks = [...bars, ...laps, ...spans.map(({ clear: [from, to] }) => ({ from, to }))].flatMap(
    ({ from, to }) => [from - 0.002, from + 0.002, to - 0.002, to + 0.002],
  );
  return [...new Set(marks)].filter((at) => spans.some(({ clear }) => clear[0] < at && at < clear[1]));
}

const GAP_NAMES: Record<Face, ReturnType<typeof text>> = {
  bottom: text('Clear gap between bottom bars', 'Espaço livre entre as barras inferiores'),
  top: text(
    'Clear gap between top bars, with the vibrator',
    'Espaço livre entre as barras superiores, com o vibrador',
  ),
};

/** 9.5.2.2 for groups that were drawn apart and hand their force to each other. */
function spliceChecks({ bars, demand, resisted }: Reinforced): Check[] {
  const hosts = bars.filter(
    (bar) => bar.face !== 'side' && !bar.loop && bar.host.from === bar.from && bar.host.to === bar.to,
  );
  return hosts.flatMap((first) =>
    hosts.flatMap((second) => {
      const face = first.face as Face;
      const isSplice =
        second.face === face &&
        first.layer === second.layer &&
        first.from < second.from &&
        first.to < second.to &&
        second.from < first.to &&
        Math.abs(first.level - second.level) < 0.03;
      if (!isSplice) return [];
      const usages = [second.from, first.to].map((end) => {
        const index = demand.stations.findIndex(
          ({ at }, next, all) =>
            at >= end && next > 0 && all[next - 1].at < end && at - all[next - 1].at < 0.14,
        );
        return index < 0
          ? 0
          : Math.min(1, demand.stations[index].demand[face] / Math.max(1e-6, resisted[face][index].moment));
      });
      if (Math.min(...usages) === 0) return [];
      const { anchorage, type } = minBy([first, second], (bar) => -bar.anchorage.basic) ?? first;
      const length = Math.max(2 * anchorage.basic * Math.max(0.3, ...usages), 15 * type.diameter, 0.2);
      return [
        check(
          'lap',
          labelAt(text('Lap', 'Traspasse'), second.from),
          '9.5.2.2',
          term('ℓ_{0t}', length, 'length'),
          term('ℓ', overlapOf(first, second), 'length'),
        ),
      ];
    }),
  );
}

/** Table 9.3: no more than half of the steel is lapped at once where it lies in several layers. */
function lapShareChecks({ bars, laps }: Reinforced): Check[] {
  return laps.flatMap((lap) => {
    const at = (lap.from + lap.to) / 2;
    const all = barsAt(bars, at, lap.bar.face);
    if (!lap.stressed || all.every(({ layer }) => layer === all[0].layer)) return [];
    const together = laps.filter(
      (other) => other.bar.face === lap.bar.face && overlapOf(other, lap) > -0.2 * (lap.to - lap.from) + 1e-6,
    );
    const share = areaOf(together.map(({ bar }) => bar)) / areaOf(all);
    return [
      check(
        'lap',
        labelAt(text('Share of the bars lapped together', 'Proporção de barras emendadas'), at),
        '9.5.2.1',
        term('A_{0}/A_{s}', share, 'ratio'),
        term('lim', 0.5, 'ratio'),
      ),
    ];
  });
}

/** How far a bar or its leg goes into the cover. */
function trespassOf({ context: { layout } }: Reinforced, bar: PlacedBar): number {
  const { cover, extent } = layout;
  const radius = bar.type.diameter / 2;
  const across = sectionsAlong(layout, bar.from, bar.to).flatMap((section) => {
    const [top, soffit] = [section.drop + cover, section.drop + section.h - cover];
    return bar.spots.flatMap(([, level]) => [top - level + radius, level + radius - soffit]);
  });
  const legs = [bar.from, bar.to].map((end, index) => {
    if (bar.face === 'side') return bar.hooks[index];
    if (bar.face === 'top' && columnAt(layout, end)) return bar.hooks[index] - layout.storeyHeight;
    const inner = index
      ? sectionsAlong(layout, bar.from, end).at(-1)
      : sectionsAlong(layout, end, bar.to).at(0);
    return inner
      ? bar.hooks[index] - (Math.abs(faceLevel(inner, OTHER_FACE[bar.face]) - bar.level) + radius - cover)
      : 0;
  });
  return Math.max(0, extent[0] + cover - bar.from, bar.to - extent[1] + cover, ...across, ...legs);
}

/** That the bars can be built as drawn. The rarer checks show only when they fail. */
export function fitChecks(beam: Reinforced): Check[] {
  const places = telltalePlaces(beam);
  const gaps = FACES.flatMap((face) => {
    const worst = minBy(
      places.flatMap((at) => gapsAt(beam, at, face)),
      ({ found, least }) => found - least,
    );
    // Places are kept to a hundredth of a millimetre.
    return worst
      ? [
          check(
            'bar-gap',
            labelAt(GAP_NAMES[face], worst.at),
            '18.3.2.2',
            term('a_{min}', worst.least, 'length'),
            term('a', Math.round(worst.found * 1e4) / 1e4, 'length'),
          ),
        ]
      : [];
  });
  const rare: Check[] = [...spliceChecks(beam), ...lapShareChecks(beam)];
  const steps = beam.context.layout.sections.slice(1).map(({ from }) => from);
  const [start, end] = beam.context.layout.extent;
  for (const at of places) {
    const [bottom, top] = FACES.map((face) => barsAt(beam.bars, at, face));
    // Bars stop a cover short of a step or an end.
    if ([start, ...steps, end].some((edge) => Math.abs(edge - at) < beam.context.layout.cover + 0.015))
      continue;
    const corners = sum([bottom, top], (bars) =>
      Math.min(
        2,
        sum(bars, ({ layer, spots }) => (layer === 1 ? spots.length : 0)),
      ),
    );
    if (corners < 4)
      rare.push(
        check(
          'corner-bars',
          labelAt(text('Bars in the corners of the stirrups', 'Barras nos cantos dos estribos'), at),
          '18.3.3.2',
          term('n_{min}', 4, 'count'),
          term('n', corners, 'count'),
        ),
      );
    const between = uprightGap([...top, ...barsAt(beam.bars, at, 'side'), ...bottom]);
    if (between < 0.02 - 1e-4)
      rare.push(
        check(
          'bar-gap',
          labelAt(text('Clear gap between layers', 'Espaço livre entre camadas'), at),
          '18.3.2.2',
          term('a_{min}', 0.02, 'length'),
          term('a', between, 'length'),
        ),
      );
  }
  const outermost = maxBy(beam.bars, (bar) => trespassOf(beam, bar));
  if (outermost) {
    const { cover } = beam.context.layout;
    const left = cover - Math.round(trespassOf(beam, outermost) * 1e3) / 1e3;
    rare.push(
      check(
        'bar-outside',
        labelAt(text('Cover of the bars that start', 'Cobrimento das barras que começam'), outermost.from),
        '7.4.7',
        term('c', cover, 'length'),
        term('c_{ef}', left, 'length'),
      ),
    );
  }
  const failed = rare.filter(({ passed }) => !passed);
  return [
    ...gaps,
    ...failed.filter(({ code }, index) => failed.findIndex((other) => other.code === code) === index),
  ];
}
