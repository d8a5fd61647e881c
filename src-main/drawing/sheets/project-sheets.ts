import { warning, type Diagnostic } from '../../model/diagnostic';
import { sizeOf, type Box } from '../../model/geometry/vector';
import { floorPlan } from '../../model/plan/floor-plan';
import type { Project } from '../../model/project';
import { FACES, type DesignResult } from '../../model/results';
import type { Paper } from '../../model/schema/sheet-setup';
import { text } from '../../model/text';
import type { Notation } from '../../model/units';
import { beamSheets } from '../beams/beam-sheets';
import { extentsOf, type Drawing } from '../entities';
import { punchingSheets } from '../punching/punching-sheets';
import { composeSheet, type LooseDrawing } from './composed-sheets';
import {
  FORMWORK_NOTES,
  generalNotes,
  LAYER_NOTE,
  slabTable,
  STEEL_NOTES,
  type FloorOnSheet,
} from './floor-notes';
import { faceTables, printedPlan, type PlanPart } from './floor-parts';
import { SCALES, USUAL_SCALE } from './paper';
import { fitsOn, planSheets, type Sheet, type SheetContent } from './sheet';
import { frameAndTitleBlock, type Issue } from './title-block';
import { ribNotes, ribSections } from '../ribs/rib-sections';

const SMALLEST_FIRST: Paper[] = ['A3', 'A2', 'A1', 'A0'];

interface Layout {
  paper: Paper;
  drawings: Drawing[];
  extents: Box;
}

/** The wanted scale, or else the next that fits, on the wanted paper or the smallest that takes it. */
function chooseLayout(content: FloorOnSheet): Layout {
  const plan = floorPlan(content.floor);
  const parts: PlanPart[] = plan.slabs.length > 0 ? ['formwork', ...FACES] : ['formwork'];
  const { paper: wanted, scale: first = USUAL_SCALE } = content.project.sheets;
  const papers = wanted ? [wanted] : SMALLEST_FIRST;
  const largest = papers[papers.length - 1];
  for (let scale = first; ; scale = SCALES.find((next) => next > scale) ?? 2 * scale) {
    if (!fitsOn(largest, sizeOf(plan.box), scale)) continue;
    const drawings = parts.map((part) => printedPlan(part, plan, scale, content));
    const extents = extentsOf(drawings.flatMap(({ entities }) => entities));
    const paper = papers.find((each) => fitsOn(each, sizeOf(extents), scale));
    if (paper || scale > 1000) return { paper: paper ?? largest, drawings, extents };
  }
}

function floorSheets(content: FloorOnSheet): SheetContent[] {
  const { floor, notation } = content;
  const { paper, drawings, extents } = chooseLayout(content);
  const panels = [
    [...slabTable(content), ...ribSections(content), ...generalNotes(content, FORMWORK_NOTES)],
    ...FACES.map((face) => [
      ...faceTables(face, content),
      ...generalNotes(content, [
        ...STEEL_NOTES,
        ...ribNotes(content, face),
        ...(face === 'bottom' ? [LAYER_NOTE] : []),
      ]),
    ]),
  ];
  const continued = text('tables and notes', 'tabelas e notas')[notation.language];
  const plans = drawings.flatMap((drawing, index) =>
    planSheets(floor.name, paper, drawing, extents, panels[index], continued),
  );
  return [...plans, ...punchingSheets(content, paper), ...beamSheets(content, paper)];
}

function scaleWarnings(project: Project, contents: SheetContent[]): Diagnostic[] {
  const wanted = project.sheets.scale;
  const reduced = contents.filter(({ scale, planOrigin }) => wanted && planOrigin && scale !== wanted);
  return [...Map.groupBy(reduced, ({ floor }) => floor)].map(([floor, [{ paper, scale }]]) =>
    warning(
      'scale-reduced',
      text(
        `The plan does not fit ${paper} at 1:${wanted}; it is drawn at 1:${scale}.`,
        `A planta não cabe em ${paper} na escala 1:${wanted}; foi desenhada em 1:${scale}.`,
      ),
      { floor },
    ),
  );
}

export interface SheetOptions {
  /** What the engineer's own sheets may hold besides parts of floors. */
  drawings?: LooseDrawing[];
  /** What the engineer has put on formwork plans, in their coordinates. */
  onPlans?: (Drawing & { floor: string })[];
  /** Composes only the engineer's own sheets, numbered after this many. */
  after?: number;
}

/** The automatic sheets of every floor, then the engineer's own. */
export function projectSheets(
  project: Project,
  design: DesignResult,
  issue: Issue,
  notation: Notation,
  { drawings = [], onPlans = [], after }: SheetOptions = {},
): { sheets: Sheet[]; diagnostics: Diagnostic[] } {
  const floors = project.floors.map((floor, index) => ({
    project,
    floor,
    result: design.floors[index],
    notation,
    inserted: onPlans.filter((each) => each.floor === floor.name).flatMap(({ entities }) => entities),
  }));
  const composed = project.sheets.composed.map((sheet) => composeSheet(sheet, { floors, drawings }));
  const contents = [
    ...(after === undefined ? floors.flatMap(floorSheets) : []),
    ...composed.map(({ content }) => content),
  ];
  const twoDigits = (value: number): string => String(value + (after ?? 0)).padStart(2, '0');
  const sheets = contents.map((content, index) => {
    const number = `${twoDigits(index + 1)}/${twoDigits(contents.length)}`;
    const frame = frameAndTitleBlock(content, number, project, issue, notation.language);
    return { ...content, number, pens: project.sheets.pens, entities: [...content.entities, ...frame] };
  });
  return {
    sheets,
    diagnostics: [...scaleWarnings(project, contents), ...composed.flatMap(({ diagnostics }) => diagnostics)],
  };
}
