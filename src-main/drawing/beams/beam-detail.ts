import type { BeamDesign, BeamResult } from '../../model/beam-results';
import { centimetres } from '../../model/beam-schedule';
import { sizeOf, type Point } from '../../model/geometry/vector';
import { unique } from '../../model/lists';
import { isFailure } from '../../model/results';
import { text, type Language } from '../../model/text';
import { failedChecks } from '../../model/working';
import { Annotator } from '../annotator';
import { extentsOf, label, line, SMALL_TEXT, transformed, type Drawing, type Entity } from '../entities';
import { textWidth, wrap } from '../font';
import type { Panel } from '../sheets/panels';
import { sizesLabel } from './beam-labels';
import { cutsOf, sectionFigure, stirrupFigures, type Cut } from './cross-sections';
import { drawOutBars } from './drawn-out-bars';
import { BELOW_NAMES, drawChains, drawElevation, levelsOf, type BeamPage } from './elevation';

export interface DetailOptions {
  /** Of the elevation. */
  scale: number;
  language: Language;
  /** The room across the sheet, mm. Sections that do not fit beside the elevation go under it. */
  width?: number;
}

const FIGURE_GAP = 7;

function drawCutMarks({ page, factor }: BeamPage, cuts: Cut[], [top, bottom]: Point): void {
  for (const { name, at } of cuts) {
    const x = at * factor;
    page.draw([
      line('notes', [x, top + 0.8], [x, top + 3.5]),
      line('notes', [x, bottom - 0.8], [x, bottom - 3.5]),
    ]);
    const spots = [top + 2.4, bottom - 2.4].flatMap((y, row) =>
      [1.9, -1.9].map((dx) => ({ at: [x + dx, y] as Point, penalty: 0.3 * row })),
    );
    page.write({ level: 'notes', lines: [name], bold: true }, spots);
  }
}

function elevationWithBars(design: BeamDesign, cuts: Cut[], { scale, language }: DetailOptions): Entity[] {
  const { layout, bars } = design;
  const paper = { page: new Annotator(1000), factor: 1000 / scale, language };
  const [top, bottom] = levelsOf(layout).map((level) => -level * paper.factor);
  drawElevation(paper, design);
  drawCutMarks(paper, cuts, [top, bottom]);
  drawChains(paper, design, bottom - BELOW_NAMES + 1);
  const { min, max } = extentsOf(paper.page.entities);
  // As in the beam: inner layers nearest, and in each layer the shortest bars.
  const ordered = bars.toSorted((a, b) => b.layer - a.layer || a.to - a.from - (b.to - b.from));
  const of = (face: string): typeof bars => ordered.filter((bar) => bar.face === face);
  drawOutBars(paper, layout, of('top'), max[1] + 1.5, 1);
  drawOutBars(paper, layout, of('bottom'), drawOutBars(paper, layout, of('side'), min[1] - 4, -1), -1);
  return paper.page.entities;
}

/** Sets figures in rows from an upper left corner, going on to a new row at `limit`. */
function inRows(figures: Entity[][], [left, top]: Point, limit: number): Entity[] {
  let [x, y, lowest] = [left, top, top];
  return figures.flatMap((entities) => {
    const box = extentsOf(entities);
    const [width, height] = sizeOf(box);
    if (x > left && x + width > limit) [x, y] = [left, lowest - FIGURE_GAP / 2];
    const moved = transformed(entities, 1, [x - box.min[0], y - box.max[1]]);
    [x, lowest] = [x + width + FIGURE_GAP, Math.min(lowest, y - height)];
    return moved;
  });
}

function withSections(design: BeamDesign, options: DetailOptions): Entity[] {
  const { language, width = Infinity } = options;
  const cuts = cutsOf(design);
  const elevation = elevationWithBars(design, cuts, options);
  const [high, low] = levelsOf(design.layout);
  const scale = Math.min(options.scale / 2, low - high > 1 ? 25 : 20);
  const figures = [
    ...cuts.map((cut) => sectionFigure(design, cut, scale, language)),
    ...stirrupFigures(design, scale, language),
  ];
  const { min, max } = extentsOf(elevation);
  const beside = inRows(figures, [max[0] + FIGURE_GAP, max[1]], Math.min(min[0] + width, max[0] + 170));
  const fits = extentsOf(beside).max[0] - min[0] <= width && extentsOf(beside).min[1] > min[1] - 45;
  return [
    ...elevation,
    ...(fits
      ? beside
      : inRows(
          figures,
          [min[0], min[1] - FIGURE_GAP / 2],
          min[0] + Math.min(width, Math.max(170, max[0] - min[0])),
        )),
  ];
}

function notesOf(
  { design, working, status }: BeamResult,
  language: Language,
): { notes: string[]; warnings: string[] } {
  if (!design)
    return {
      notes: [],
      warnings: [text('NOT DESIGNED – DO NOT BUILD.', 'NÃO DIMENSIONADA – NÃO EXECUTAR.')[language]],
    };
  const { layout, spans, leastSection, edited } = design;
  const extra = centimetres(layout.extraTopCover);
  const notes = [
    text(`Cover ${centimetres(layout.cover)}`, `Cobrimento ${centimetres(layout.cover)}`),
    ...(layout.extraTopCover > 0
      ? [
          text(
            `${extra} more at the top, under crossing bars`,
            `mais ${extra} no topo, sob as barras que cruzam`,
          ),
        ]
      : []),
    ...(layout.spans.some(({ flange }) => flange?.face === 'bottom') ? [text('inverted', 'invertida')] : []),
    ...(spans.some(({ deep }) => deep) ? [text('deep beam (22.4)', 'viga-parede (22.4)')] : []),
    ...(layout.bends.length > 0
      ? [text('turns in plan, drawn unrolled', 'dobra em planta, desenhada desenvolvida')]
      : []),
    ...(edited ? [text('bars edited', 'barras editadas')] : []),
  ].map((note) => note[language]);
  if (!isFailure(status)) return { notes, warnings: [] };
  const failed = failedChecks(working);
  const causes = unique(failed.map(({ code }) => code)).flatMap(
    (code) => failed.find((each) => each.code === code) ?? [],
  );
  const size = leastSection && `${centimetres(leastSection.b)}/${centimetres(leastSection.h)}`;
  const warnings = [
    text('FAILS – DO NOT BUILD.', 'NÃO ATENDE – NÃO EXECUTAR.')[language],
    ...causes.map(({ label: name, clause }) => `${name[language]} (${clause}).`),
    ...(size
      ? [text(`Least section that passes: ${size}.`, `Menor seção que atende: ${size}.`)[language]]
      : []),
  ];
  return { notes, warnings };
}

/** A beam's whole detail, in mm of paper. One that fails is crossed out. */
export function beamPanel(beam: BeamResult, options: DetailOptions): Panel {
  const { id, design, status } = beam;
  const body = design ? withSections(design, options) : [];
  const { min, max } = design ? extentsOf(body) : { min: [0, -12] as Point, max: [70, 0] as Point };
  const { notes, warnings } = notesOf(beam, options.language);
  const room = Math.max(max[0] - min[0], 110);
  const lines = [
    ...wrap(
      [design ? `1:${options.scale}` : '', notes.join('; ')].filter(Boolean).join(' – '),
      SMALL_TEXT,
      room,
    ).map((value) => ({ value, isWarning: false })),
    ...wrap(warnings.join(' '), 2.5, room, true).map((value) => ({ value, isWarning: true })),
  ];
  const base = max[1] + 2.5 + 4 * lines.length;
  const heading = [
    label('names', id, [min[0], base + 0.5], 4.5, { bold: true }),
    ...(design
      ? [label('names', sizesLabel(design.layout), [min[0] + textWidth(id, 4.5, true) + 3, base + 0.5], 3)]
      : []),
    ...lines.map(({ value, isWarning }, index) =>
      label(
        isWarning ? 'warnings' : 'notes',
        value,
        [min[0], base - 4 * (index + 1)],
        isWarning ? 2.5 : SMALL_TEXT,
        { bold: isWarning },
      ),
    ),
  ];
  const cross = isFailure(status)
    ? [line('warnings', min, max), line('warnings', [min[0], max[1]], [max[0], min[1]])]
    : [];
  const entities = [...body, ...heading, ...cross];
  const box = extentsOf(entities);
  const [width, height] = sizeOf(box);
  return { width, height, entities: transformed(entities, 1, [-box.min[0], -box.max[1]]) };
}

export function beamDrawing(beam: BeamResult, options: DetailOptions): Drawing {
  const { scale } = options;
  return {
    title: beam.id,
    scale,
    entities: transformed(beamPanel(beam, options).entities, scale / 1000, [0, 0]),
  };
}
