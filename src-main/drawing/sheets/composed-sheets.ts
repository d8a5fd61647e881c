import { warning, type Diagnostic } from '../../model/diagnostic';
import { add, boxesTouch, grow, type Box } from '../../model/geometry/vector';
import { unique } from '../../model/lists';
import { floorPlan } from '../../model/plan/floor-plan';
import type { ComposedSheet, Placement } from '../../model/schema/sheet-setup';
import { text, type Text } from '../../model/text';
import { transformed, type Drawing } from '../entities';
import { faceTables, isPlanPart, PART_NAMES, printedPlan } from './floor-parts';
import {
  FORMWORK_NOTES,
  generalNotes,
  LAYER_NOTE,
  slabTable,
  STEEL_NOTES,
  type FloorOnSheet,
} from './floor-notes';
import { stacked, type Panel } from './panels';
import { paperAreas, USUAL_SCALE } from './paper';
import { drawingPanel, type SheetContent } from './sheet';
import { ribNotes, ribSections } from '../ribs/rib-sections';
import { FACES } from '../../model/results';

/** A drawing that is no part of a floor, with any tables that go under it. */
export interface LooseDrawing extends Drawing {
  panels?: Panel[];
}

export interface Placeable {
  floors: FloorOnSheet[];
  drawings: LooseDrawing[];
}

function panelOf({ part, of, scale }: Placement, { floors, drawings }: Placeable): Panel | undefined {
  if (part === 'drawing') {
    const drawing = drawings.find(({ title }) => title === of);
    return (
      drawing &&
      stacked([drawingPanel({ ...drawing, scale: scale ?? drawing.scale }), ...(drawing.panels ?? [])])
    );
  }
  const content = floors.find(({ floor }) => floor.name === of);
  if (!content) return undefined;
  if (isPlanPart(part)) {
    const drawing = printedPlan(
      part,
      floorPlan(content.floor),
      scale ?? content.project.sheets.scale ?? USUAL_SCALE,
      content,
    );
    return drawingPanel({ ...drawing, title: `${of} – ${drawing.title}` });
  }
  if (part === 'notes')
    return stacked(
      generalNotes(content, [
        ...FORMWORK_NOTES,
        ...STEEL_NOTES,
        LAYER_NOTE,
        ...FACES.flatMap((face) => ribNotes(content, face)),
      ]),
    );
  return stacked(
    part === 'slabTable'
      ? [...slabTable(content), ...ribSections(content)]
      : faceTables(part === 'topTable' ? 'top' : 'bottom', content),
  );
}

export const placementName = ({ part, of }: Pick<Placement, 'part' | 'of'>): Text =>
  part === 'drawing'
    ? text(of, of)
    : text(`${of} – ${PART_NAMES[part].en}`, `${of} – ${PART_NAMES[part].pt}`);

function problemWith(
  box: Box | undefined,
  earlier: (Box | undefined)[],
  { paper }: ComposedSheet,
): [string, Text] | undefined {
  if (!box) return ['placement-missing', text('is no longer in the project', 'não está mais no projeto')];
  const { frame, titleBlock } = paperAreas(paper);
  if ([0, 1].some((axis) => box.min[axis] < frame.min[axis] || box.max[axis] > frame.max[axis])) {
    return ['placement-outside', text('runs out of the frame', 'sai da moldura')];
  }
  const covers = [titleBlock, ...earlier].some((other) => other && boxesTouch(grow(box, -0.5), other));
  return covers
    ? [
        'placement-overlap',
        text('covers the title block or another drawing', 'cobre o carimbo ou outro desenho'),
      ]
    : undefined;
}

/** A sheet that the engineer has laid out. */
export function composeSheet(
  sheet: ComposedSheet,
  placeable: Placeable,
): { content: SheetContent; diagnostics: Diagnostic[] } {
  const { title, paper, placements } = sheet;
  const panels = placements.map((placement) => panelOf(placement, placeable));
  const boxes = panels.map((panel, index): Box | undefined => {
    const { at } = placements[index];
    return panel && { min: add(at, [0, -panel.height]), max: add(at, [panel.width, 0]) };
  });
  const diagnostics = placements.flatMap((placement, index) => {
    const [code, cause] = problemWith(boxes[index], boxes.slice(0, index), sheet) ?? [];
    const name = placementName(placement);
    return code && cause
      ? [warning(code, text(`"${name.en}" ${cause.en}.`, `"${name.pt}" ${cause.pt}.`), { element: title })]
      : [];
  });
  const floor = unique(placements.filter(({ part }) => part !== 'drawing').map(({ of }) => of)).join(', ');
  const entities = panels.flatMap((panel, index) =>
    transformed(panel?.entities ?? [], 1, placements[index].at),
  );
  return { content: { floor, title, paper, entities, placed: boxes }, diagnostics };
}
