import { warning, type Diagnostic } from '../../model/diagnostic';
import { sizeOf, type Box } from '../../model/geometry/vector';
import { floorPlan, type FloorPlan } from '../../model/plan/floor-plan';
import type { Project } from '../../model/project';
import { FACES, type DesignResult } from '../../model/results';
import { scheduleOf } from '../../model/steel-schedule';
import { text } from '../../model/text';
import type { Notation } from '../../model/units';
import { extentsOf, type Drawing } from '../entities';
import type { LevelName } from '../levels';
import { formworkPlan } from '../plans/formwork-plan';
import { steelPlan } from '../plans/steel-plan';
import {
  FORMWORK_NOTES,
  generalNotes,
  LAYER_NOTE,
  slabTable,
  STEEL_NOTES,
  type FloorOnSheet,
} from './floor-notes';
import { SCALES, USUAL_SCALE } from './paper';
import { fitsOn, planSheets, type Sheet, type SheetContent } from './sheet';
import { steelTables } from './steel-tables';
import { frameAndTitleBlock, type Issue } from './title-block';
import type { Paper } from '../../model/schema/sheet-setup';
import { beamSheets } from '../beams/beam-sheets';
import { punchingSheets } from '../punching/punching-sheets';

const SCREEN_ONLY: LevelName[] = ['reactions'];
const SMALLEST_FIRST: Paper[] = ['A3', 'A2', 'A1', 'A0'];

interface Layout {
  paper: Paper;
  drawings: Drawing[];
  extents: Box;
}

function plansAt(scale: number, plan: FloorPlan, { result, notation }: FloorOnSheet): Drawing[] {
  const options = { scale, notation, result };
  const steel = FACES.map((face) => steelPlan(plan, face, options));
  return [formworkPlan(plan, options), ...(plan.slabs.length > 0 ? steel : [])].map((drawing) => ({
    ...drawing,
    entities: drawing.entities.filter(({ level }) => !SCREEN_ONLY.includes(level)),
  }));
}

/** The wanted scale, or else the next that fits, on the wanted paper or the smallest that takes it. */
function chooseLayout(content: FloorOnSheet): Layout {
  const plan = floorPlan(content.floor);
  const { paper: wanted, scale: first = USUAL_SCALE } = content.project.sheets;
  const papers = wanted ? [wanted] : SMALLEST_FIRST;
  const largest = papers[papers.length - 1];
  for (let scale = first; ; scale = SCALES.find((next) => next > scale) ?? 2 * scale) {
    if (!fitsOn(largest, sizeOf(plan.box), scale)) continue;
    const drawings = plansAt(scale, plan, content);
    const extents = extentsOf(drawings.flatMap(({ entities }) => entities));
    const paper = papers.find((each) => fitsOn(each, sizeOf(extents), scale));
    if (paper || scale > 1000) return { paper: paper ?? largest, drawings, extents };
  }
}

function floorSheets(content: FloorOnSheet): SheetContent[] {
  const { floor, result, notation } = content;
  const { paper, drawings, extents } = chooseLayout(content);
  const panels = [
    [...slabTable(content), ...generalNotes(content, FORMWORK_NOTES)],
    ...FACES.map((face) => [
      ...steelTables(scheduleOf(result.bars.filter((group) => group.face === face)), notation.language),
      ...generalNotes(content, face === 'bottom' ? [...STEEL_NOTES, LAYER_NOTE] : STEEL_NOTES),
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
  const reduced = contents.filter(({ scale }) => wanted && scale && scale !== wanted);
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

export function projectSheets(
  project: Project,
  design: DesignResult,
  issue: Issue,
  notation: Notation,
): { sheets: Sheet[]; diagnostics: Diagnostic[] } {
  const contents = project.floors.flatMap((floor, index) =>
    floorSheets({ project, floor, result: design.floors[index], notation }),
  );
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  const sheets = contents.map((content, index) => {
    const number = `${twoDigits(index + 1)}/${twoDigits(contents.length)}`;
    const frame = frameAndTitleBlock(content, number, project, issue, notation.language);
    return { ...content, number, entities: [...content.entities, ...frame] };
  });
  return { sheets, diagnostics: scaleWarnings(project, contents) };
}
