import type { BeamDesign, BeamLayout, BeamSupport } from '../../model/beam-results';
import { centimetres } from '../../model/beam-schedule';
import type { Point } from '../../model/geometry/vector';
import { consecutivePairs } from '../../model/lists';
import { text, type Language } from '../../model/text';
import { DEGREE, formatNumber } from '../../model/units';
import { sectionAt } from '../../nbr6118/beams/context';
import { stirrupPlaces } from '../../nbr6118/beams/placement';
import type { Annotator, Spot } from '../annotator';
import { tickedLine } from '../dimension';
import { line, rectangle, type Entity } from '../entities';
import type { LevelName } from '../levels';
import { zoneLabel } from './beam-labels';

/** A beam's page, in millimetres of paper: x runs along the path, and the floor's level is at y = 0. */
export interface BeamPage {
  page: Annotator;
  /** Millimetres of paper in a metre of beam. */
  factor: number;
  language: Language;
}

export const BAR_LEVELS = { top: 'topBars', bottom: 'bottomBars', side: 'detail' } as const satisfies Record<
  string,
  LevelName
>;

/** How far columns are drawn past the beam, mm. */
const STUB = 5;

/** The highest and the lowest level of the concrete. */
export function levelsOf({ sections }: BeamLayout): [number, number] {
  return [
    Math.min(...sections.map(({ drop }) => drop)),
    Math.max(...sections.map(({ drop, h }) => drop + h)),
  ];
}

/** The levels of the faces beside a support, whichever side is higher or lower. */
function levelsAt(layout: BeamLayout, { from, to }: BeamSupport): [number, number] {
  return levelsOf({ ...layout, sections: [from - 0.01, to + 0.01].map((at) => sectionAt(layout, at)) });
}

function outline(layout: BeamLayout, at: (s: number, level: number) => Point): Entity[] {
  const { sections, extent, supports } = layout;
  const parts = sections.map((section, index) => ({
    ...section,
    from: index === 0 ? extent[0] : section.from,
    to: index === sections.length - 1 ? extent[1] : section.to,
  }));
  const top = parts.flatMap(({ from, to, drop }) => [at(from, drop), at(to, drop)]);
  const soffit = parts.flatMap(({ from, to, drop, h }) => [at(from, drop + h), at(to, drop + h)]);
  const concrete: Entity = {
    kind: 'path',
    level: 'detail',
    points: [...top, ...soffit.reverse()],
    closed: true,
  };
  const crossing = [...layout.carried, ...supports].flatMap(({ from, to, levels }) =>
    levels ? [rectangle('contours', { min: at(from, levels[1]), max: at(to, levels[0]) })] : [],
  );
  const upright = supports
    .filter(({ kind }) => kind !== 'beam')
    .flatMap((support) => {
      const [high, low] = levelsAt(layout, support);
      const faces = [support.from, support.to].filter((s) => !support.goesOn || !extent.includes(s));
      const stubs = faces.flatMap((s) => {
        const [[x, upper], [, lower]] = [at(s, high), at(s, low)];
        const { drop, h } = sectionAt(layout, s + (s === support.from ? -0.01 : 0.01));
        return [
          line('detail', at(s, drop + h), [x, lower - STUB]),
          ...(support.continues ? [line('detail', at(s, drop), [x, upper + STUB])] : []),
        ];
      });
      return [...stubs, ...faces.map((s) => line('contours', at(s, high), at(s, low)))];
    });
  return [concrete, ...crossing, ...upright];
}

/** The cage as it stands in the concrete. */
function cage({ bars, stirrups }: BeamDesign, at: (s: number, level: number) => Point): Entity[] {
  const loops = stirrups.flatMap((zone) =>
    stirrupPlaces(zone).map((s) => line('base', at(s, zone.level), at(s, zone.level + zone.height))),
  );
  const lengthwise = bars.flatMap(({ face, from, to, hooks, spots }) =>
    [...new Set(spots.map(([, level]) => level))].map((level) => {
      const [first, last] = hooks.map((leg) => level + (face === 'top' ? leg : face === 'bottom' ? -leg : 0));
      return line('detail', at(from, first), at(from, level), at(to, level), at(to, last));
    }),
  );
  return [...loops, ...lengthwise];
}

const around = ([x, y]: Point, rows: number[], shifts = [0, -4, 4, -8, 8]): Spot[] =>
  rows.flatMap((rise, row) =>
    shifts.map((shift) => ({
      at: [x + shift, y + rise] as Point,
      penalty: 0.7 * row + 0.05 * Math.abs(shift),
    })),
  );

/** The outline with its supports, cage and holes. */
export function drawElevation({ page, factor, language }: BeamPage, design: BeamDesign): void {
  const { layout } = design;
  const at = (s: number, level: number): Point => [s * factor, -level * factor];
  const [high, low] = levelsOf(layout);
  page.draw(cage(design, at), 0.2);
  page.draw(outline(layout, at));
  for (const { at: s, depth, diameter } of layout.holes) {
    const centre = at(s, sectionAt(layout, s).drop + depth);
    page.draw([{ kind: 'circle', level: 'detail', centre, radius: (diameter / 2) * factor }]);
    const name = text(
      `hole Ø${centimetres(diameter)}, ${centimetres(depth)} from the top`,
      `furo Ø${centimetres(diameter)}, a ${centimetres(depth)} do topo`,
    );
    page.write({ level: 'notes', lines: [name[language]] }, around(at(s, high), [5.8, 9.1]), centre);
  }
  for (const { id, from, to } of layout.supports)
    page.write(
      { level: 'names', lines: [id], height: 2.5, bold: true },
      around(at((from + to) / 2, low), [-STUB - 2.6], [0, -3, 3, -6, 6]),
    );
  for (const { id, from, to } of layout.carried)
    page.write({ level: 'names', lines: [id] }, around(at((from + to) / 2, high), [2.5, 5.8]));
  for (const { at: s, angle } of layout.bends) {
    const turn = `${angle > 0 ? '+' : '-'}${formatNumber(Math.abs(angle) / DEGREE, 0, language)}°`;
    page.draw([line('axes', at(s, high - 0.04), at(s, low + 0.04))]);
    page.tryWrite({ level: 'notes', lines: [turn] }, around(at(s, high), [2.5, 5.8]));
  }
}

/** Under the elevation's names, mm. */
export const BELOW_NAMES = STUB + 5;

/** The stirrup zones on one line, and the clear spans and supports on the next. */
export function drawChains({ page, factor }: BeamPage, { layout, stirrups }: BeamDesign, top: number): void {
  const chain = (level: LevelName, from: number, to: number, y: number): void =>
    page.draw(tickedLine(level, { from: [from * factor, y], to: [to * factor, y] }, 1), 0.5);
  const zones = top - 7.5;
  for (const { from, to } of stirrups) chain('ranges', from, to, zones);
  // The shortest zones have the least choice of place.
  for (const zone of stirrups.toSorted((a, b) => a.to - a.from - (b.to - b.from))) {
    const middle: Point = [((zone.from + zone.to) / 2) * factor, zones];
    page.write(
      { level: 'barLabels', lines: [zoneLabel(zone)] },
      around(middle, [2.1, 5.3], [0, -2, 2, -4, 4]),
      middle,
    );
    const isWholeSpan = layout.spans.some(
      ({ clear }) => Math.abs(clear[0] - zone.from) + Math.abs(clear[1] - zone.to) < 0.011,
    );
    if (!isWholeSpan)
      page.write(
        { level: 'dimensions', lines: [String(Math.round(100 * (zone.to - zone.from)))] },
        around(middle, [-1.9], [0, -1.5, 1.5]),
        middle,
      );
  }
  const marks = [
    layout.extent[0],
    ...layout.supports.flatMap(({ from, to }) => [from, to]),
    ...layout.sections
      .slice(1)
      .map(({ from }) => from)
      .filter((s) => !layout.supports.some(({ from, to }) => s > from && s < to)),
    ...layout.holes.map(({ at }) => at),
    layout.extent[1],
  ];
  for (const [from, to] of consecutivePairs(marks.sort((a, b) => a - b)).filter(([a, b]) => b - a > 0.015)) {
    if (layout.supports.some((each) => each.goesOn && each.from === from && each.to === to)) continue;
    const middle: Point = [((from + to) / 2) * factor, zones - 8];
    chain('dimensions', from, to, middle[1]);
    page.write(
      { level: 'dimensions', lines: [centimetres(Math.round((to - from) * 200) / 200)] },
      around(middle, [1.9, -2.1], [0, -2, 2]),
      middle,
    );
  }
}
