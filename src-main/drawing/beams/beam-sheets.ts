import type { BeamResult } from '../../model/beam-results';
import { beamSchedule } from '../../model/beam-schedule';
import { grow, sizeOf, type Box, type Point } from '../../model/geometry/vector';
import { minBy, sum } from '../../model/lists';
import type { Paper } from '../../model/schema/sheet-setup';
import { KIND_NAMES } from '../../model/terms';
import { compareNames, text, type Language } from '../../model/text';
import { transformed } from '../entities';
import { generalNotes, type FloorOnSheet } from '../sheets/floor-notes';
import { PANEL_GAP, type Panel } from '../sheets/panels';
import { paperAreas, SCALES, USUAL_SCALE } from '../sheets/paper';
import { panelSheets, type SheetContent } from '../sheets/sheet';
import { steelTables } from '../sheets/steel-tables';
import { beamPanel } from './beam-detail';

const NOTES = [
  text(
    'Each bar is drawn out in line with its place. The dimension under it runs from its start to the face of a support. Lengths are to outer faces, with no deduction for bends.',
    'Cada barra é desenhada no alinhamento da sua posição. A cota sob ela vai do seu início à face de um apoio. Comprimentos pelas faces externas, sem desconto de dobras.',
  ),
  text(
    'Stirrups are closed, with hooks at 135°, and spread evenly over their zone. They go on through the beams that this one carries.',
    'Os estribos são fechados, com ganchos a 135°, e distribuídos por igual no trecho. Continuam através das vigas que nela se apoiam.',
  ),
  text(
    'Hairpins lie flat, closed at the end of the beam. Top legs that pass the soffit are set before the column is cast.',
    'Os grampos ficam na horizontal, fechados na extremidade da viga. Dobras superiores que passam do fundo são posicionadas antes de concretar o pilar.',
  ),
];

const BEAM_GAP = 11;
const LARGER_PAPERS: Paper[] = ['A3', 'A2', 'A1', 'A0'];
/** The width that a beam's figures and labels take beyond its length, mm. */
const MARGINS = 25;

const roomOn = (paper: Paper): Box => grow(paperAreas(paper).main, -PANEL_GAP - 1);

interface Detail {
  beam: BeamResult;
  panel: Panel;
  scale: number;
}

/** At the usual scale, or at the first that fits. */
function detailOf(beam: BeamResult, [width, height]: Point, language: Language): Detail {
  for (let scale = USUAL_SCALE; ; scale = SCALES.find((next) => next > scale) ?? 2 * scale) {
    const panel = beamPanel(beam, { scale, language, width });
    if ((panel.width <= width && panel.height <= height) || scale >= 1000) return { beam, panel, scale };
  }
}

type Placed = Detail & { at: Point };

/** The highest place, and of those the leftmost, that is under everything already over its width. */
function placeOn(placed: Placed[], { width, height }: Panel, room: Box): Point | undefined {
  const lefts = [room.min[0], ...placed.map(({ at, panel }) => at[0] + panel.width + BEAM_GAP)].filter(
    (x) => x + width <= room.max[0] + 1e-6,
  );
  const places = lefts.map((x): Point => {
    const above = placed.filter(
      ({ at, panel }) => at[0] < x + width + BEAM_GAP - 1e-6 && x < at[0] + panel.width + BEAM_GAP - 1e-6,
    );
    return [x, Math.min(room.max[1], ...above.map(({ at, panel }) => at[1] - panel.height - BEAM_GAP))];
  });
  return minBy(
    places.filter(([, y]) => y - height >= room.min[1] - 1e-6),
    ([x, y]) => x * 1e-3 - y,
  );
}

/** Beams in order of name, packed onto sheets that each have the steel table of their own beams. */
export function beamSheets(content: FloorOnSheet, planPaper: Paper): SheetContent[] {
  const { project, floor, result, notation } = content;
  const { language } = notation;
  const beams = result.beams.toSorted((a, b) => compareNames(a.id, b.id));
  const longest = Math.max(
    0,
    ...beams.map(({ design }) => (design ? design.layout.extent[1] - design.layout.extent[0] : 0)),
  );
  // The plans' paper, unless the engineer left the choice open and a larger one keeps the usual scale.
  const roomy = LARGER_PAPERS.slice(Math.max(1, LARGER_PAPERS.indexOf(planPaper))).find(
    (each) => sizeOf(roomOn(each))[0] >= (longest * 1000) / USUAL_SCALE + MARGINS,
  );
  const paper = project.sheets.paper ?? roomy ?? 'A0';
  const room = roomOn(paper);
  const { side } = paperAreas(paper);
  const notes = generalNotes(content, NOTES);
  const panelsOf = (some: Detail[]): Panel[] => [
    ...steelTables(beamSchedule(some.flatMap(({ beam }) => beam.design ?? [])), language),
    ...notes,
  ];
  const fitsBeside = (panels: Panel[]): boolean =>
    side !== undefined && sum(panels, ({ height }) => height + PANEL_GAP) + PANEL_GAP <= sizeOf(side)[1];

  const pages: Placed[][] = [];
  for (const detail of beams.map((beam) => detailOf(beam, sizeOf(room), language))) {
    const page = pages.at(-1);
    const hasTableRoom = page && (!fitsBeside(panelsOf(page)) || fitsBeside(panelsOf([...page, detail])));
    const at = hasTableRoom && placeOn(page, detail.panel, room);
    if (at) page.push({ ...detail, at });
    else pages.push([{ ...detail, at: [room.min[0], room.max[1]] }]);
  }

  return pages.flatMap((page) => {
    const names = page.map(({ beam }) => beam.id);
    const title = `${KIND_NAMES.beams.many[language]} ${names.length > 2 ? [names[0], names.at(-1)].join(text(' to ', ' a ')[language]) : names.join(', ')}`;
    const base = { floor: floor.name, title, paper };
    const entities = page.flatMap(({ panel, at }) => transformed(panel.entities, 1, at));
    const scale = page.every((each) => each.scale === page[0].scale) ? page[0].scale : undefined;
    const panels = panelsOf(page);
    if (!side || !fitsBeside(panels)) {
      const continued = text('tables and notes', 'tabelas e notas')[language];
      return [
        { ...base, scale, entities },
        ...panelSheets({ ...base, title: `${title} (${continued})` }, panels),
      ];
    }
    let y = side.max[1];
    const tables = panels.flatMap((panel) =>
      transformed(panel.entities, 1, [
        side.min[0] + PANEL_GAP,
        (y -= PANEL_GAP + panel.height) + panel.height,
      ]),
    );
    return [{ ...base, scale, entities: [...entities, ...tables] }];
  });
}
