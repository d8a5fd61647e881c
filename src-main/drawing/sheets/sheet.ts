import { centreOf, grow, scale, sizeOf, subtract, type Box, type Point } from '../../model/geometry/vector';
import { range } from '../../model/lists';
import type { Paper } from '../../model/schema/sheet-setup';
import { extentsOf, label, line, SMALL_TEXT, transformed, type Drawing, type Entity } from '../entities';
import { PANEL_GAP, type Panel } from './panels';
import { paperAreas } from './paper';
import type { LevelName } from '../levels';

/** A sheet before it has its frame and number. Entities are in millimetres from the lower left corner. */
export interface SheetContent {
  floor: string;
  title: string;
  paper: Paper;
  scale?: number;
  /** Where on paper the origin of the plan's coordinates falls. */
  planOrigin?: Point;
  entities: Entity[];
  /** On a sheet that the engineer lays out, the room that each placement takes; none for one that is missing. */
  placed?: (Box | undefined)[];
}

export interface Sheet extends SheetContent {
  /** Such as `02/06`. */
  number: string;
  /** The line weights that replace the levels' own, mm. */
  pens: Partial<Record<LevelName, number>>;
}

const CAPTION_HEIGHT = 20;

function planArea(paper: Paper): Box {
  const { min, max } = grow(paperAreas(paper).main, -PANEL_GAP);
  return { min: [min[0], min[1] + CAPTION_HEIGHT], max };
}

/** `size` is in metres. */
export function fitsOn(paper: Paper, size: Point, drawingScale: number): boolean {
  const room = sizeOf(planArea(paper));
  return size.every((length, axis) => (length * 1000) / drawingScale <= room[axis]);
}

/** The title, and a scale bar by which a print can be checked. */
function caption({ title, scale: drawingScale }: Drawing, [x, y]: Point): Entity[] {
  const step = [0.5, 1, 2, 5, 10, 20].find((metres) => (metres * 1000) / drawingScale >= 10) ?? 20;
  const marks = range(4).map((index) => ({
    metres: index * step,
    x: x + (index * step * 1000) / drawingScale,
  }));
  return [
    label('tables', `${title.toUpperCase()}   1:${drawingScale}`, [x, y - 9], 4, { bold: true }),
    line('tables', [x, y - 13], [marks[3].x, y - 13]),
    ...marks.flatMap((mark, index) => [
      line('tables', [mark.x, y - 12], [mark.x, y - 14]),
      ...(index % 2 === 0
        ? [
            label('tables', `${mark.metres}${index ? ' m' : ''}`, [mark.x, y - 17.2], SMALL_TEXT, {
              align: 'centre',
            }),
          ]
        : []),
    ]),
  ];
}

/** A drawing at its scale, with its title under it. */
export function drawingPanel(drawing: Drawing): Panel {
  const onPaper = transformed(drawing.entities, 1000 / drawing.scale, [0, 0]);
  const entities = [...onPaper, ...caption(drawing, extentsOf(onPaper).min)];
  const box = extentsOf(entities);
  const [width, height] = sizeOf(box);
  return { width, height, entities: transformed(entities, 1, [-box.min[0], -box.max[1]]) };
}

/** Takes from `queue` the panels that fit the area, down each column and then across. */
function fill(area: Box, queue: Panel[], mustTakeOne: boolean): Entity[] {
  const { min, max } = grow(area, -PANEL_GAP);
  const entities: Entity[] = [];
  let [x, y, columnWidth] = [min[0], max[1], 0];
  while (queue.length > 0) {
    const [panel] = queue;
    if (y - panel.height < min[1] && columnWidth > 0)
      [x, y, columnWidth] = [x + columnWidth + 2 * PANEL_GAP, max[1], 0];
    const fits = x + panel.width <= max[0] + 1e-6 && y - panel.height >= min[1];
    if (!fits && !(mustTakeOne && entities.length === 0)) break;
    entities.push(...transformed(panel.entities, 1, [x, y]));
    [y, columnWidth] = [y - panel.height - PANEL_GAP, Math.max(columnWidth, panel.width)];
    queue.shift();
  }
  return entities;
}

/** As many sheets as the panels need. */
export function panelSheets(base: Omit<SheetContent, 'entities'>, panels: Panel[]): SheetContent[] {
  const { main, side } = paperAreas(base.paper);
  const queue = [...panels];
  const sheets: SheetContent[] = [];
  while (queue.length > 0)
    sheets.push({
      ...base,
      entities: [...fill(main, queue, true), ...(side ? fill(side, queue, false) : [])],
    });
  return sheets;
}

/** A plan at true scale with panels beside it; those that do not fit go on to further sheets. `extents` centres it. */
export function planSheets(
  floor: string,
  paper: Paper,
  drawing: Drawing,
  extents: Box,
  panels: Panel[],
  continued: string,
): SheetContent[] {
  const factor = 1000 / drawing.scale;
  const planOrigin = subtract(centreOf(planArea(paper)), scale(centreOf(extents), factor));
  const plan = transformed(drawing.entities, factor, planOrigin);
  const { side } = paperAreas(paper);
  const queue = [...panels];
  const corner = plan.length > 0 ? extentsOf(plan).min : planArea(paper).min;
  const left = Math.min(corner[0] + 2, planArea(paper).max[0] - 125);
  const entities = [
    ...plan,
    ...caption(drawing, [left, corner[1]]),
    ...(side ? fill(side, queue, false) : []),
  ];
  return [
    { floor, title: drawing.title, paper, scale: drawing.scale, planOrigin, entities },
    ...panelSheets({ floor, title: `${drawing.title} (${continued})`, paper }, queue),
  ];
}
