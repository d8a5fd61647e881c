import { centroidOf } from '../../model/geometry/polygon';
import { angleOf, directionOf, leftOf, lengthOf, middleOf, move } from '../../model/geometry/vector';
import { maxBy, present } from '../../model/lists';
import { roundDiameter } from '../../model/plan/column-sections';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { Load } from '../../model/project';
import type { FloorResult } from '../../model/results';
import { text, type Language } from '../../model/text';
import { DEGREE, formatNumber, formatQuantity, type Notation, type Quantity } from '../../model/units';
import { Annotator, type Caption } from '../annotator';
import { line, outlines, type Drawing, type Entity } from '../entities';
import { dimensionBay, drawAxes, planFrame } from './plan-axes';
import { drawDrafting } from './plan-drafting';
import { locateColumn, locateOutline, locateSlab } from './plan-locations';
import { bandFaces, crossOut, hatch, voidsOf } from './plan-lines';
import { centimetres, markFailures, nameBand, nameColumn, spotsInside } from './plan-names';
import { drawCapitals } from '../punching/capitals';
import { drawRibs } from './plan-ribs';

export interface PlanOptions {
  scale: number;
  notation: Notation;
  /** Gives chosen thicknesses, and marks what fails. */
  result?: FloorResult;
}

export const FORMWORK_TITLE = text('Formwork plan', 'Planta de fôrmas');

/** Such as `(-5)` for a top face 5 cm below the floor. */
const levelNote = (drop: number, language: Language): string =>
  drop === 0 ? '' : ` (${drop > 0 ? '-' : '+'}${centimetres(Math.abs(drop), language)})`;

function drawMembers(page: Annotator, plan: FloorPlan): void {
  page.draw(
    outlines(
      'slabs',
      plan.slabs.flatMap(({ clear }) => clear),
    ),
    0.5,
  );
  page.draw(outlines('beams', bandFaces(plan, plan.beams)));
  page.draw(outlines('walls', bandFaces(plan, plan.walls)));
  for (const { column, ring } of plan.columns) {
    const angles = { starts: [], continues: [1], ends: [1, -1] }[column.status];
    page.draw(outlines('columns', [ring]), 2);
    page.draw(
      angles.flatMap((sign) => hatch('hatching', [ring], (sign * Math.PI) / 4, 1.2 * page.mm)),
      0.3,
    );
  }
}

function nameMembers(
  page: Annotator,
  plan: FloorPlan,
  { notation: { language }, result }: PlanOptions,
): void {
  const size = (...lengths: number[]): string =>
    lengths.map((length) => centimetres(length, language)).join('/');
  const frameAngle = angleOf(planFrame(plan).axis) / DEGREE;
  for (const shape of plan.columns) {
    const { id, b, h, angle, outline } = shape.column;
    const diameter = outline && roundDiameter(outline);
    const turn = (((angle - frameAngle) % 90) + 90) % 90;
    const skew = Math.min(turn, 90 - turn) > 0.05 ? ` ${formatNumber(turn, 1, language)}°` : '';
    nameColumn(page, shape, {
      level: 'names',
      lines: diameter ? [id, `Ø${size(diameter)}`] : outline ? [id] : [id, size(b, h) + skew],
      height: 2.5,
      bold: true,
    });
  }
  for (const { slab, clear, region } of plan.slabs) {
    const h = slab.h ?? result?.slabs.find(({ id }) => id === slab.id)?.h;
    const lines = [slab.id, `h=${h ? size(h) : '?'}${levelNote(slab.drop, language)}`];
    if (region.length > 0)
      page.write(
        { level: 'names', lines, height: 3, bold: true },
        spotsInside(clear.length > 0 ? clear : region),
      );
  }
  const sections = Map.groupBy(
    plan.beams,
    ({ id, b, h, drop }) => `${id} ${size(b, h)}${levelNote(drop, language)}`,
  );
  for (const [name, bands] of [...sections, ...Map.groupBy(plan.walls, ({ id }) => id)]) {
    nameBand(page, present(maxBy<(typeof bands)[number]>(bands, lengthOf)), {
      level: 'names',
      lines: [name],
      height: 2.2,
    });
  }
}

function drawLoads(page: Annotator, plan: FloorPlan, notation: Notation): void {
  const caption = ({ g, q }: Load, quantity: Quantity): Caption => ({
    level: 'loads',
    lines: [formatQuantity(g + q, quantity, notation)],
  });
  for (const { lineLoads, ...owner } of [...plan.floor.slabs, ...plan.floor.beams]) {
    const clear = ('b' in owner ? owner.b / 2 : 0) + 2 * page.mm;
    for (const load of lineLoads) {
      const direction = directionOf(load);
      const spots = [1, -1].map((side) => ({
        at: move(middleOf(load), leftOf(direction), side * clear),
        direction,
      }));
      page.draw([line('loads', load.from, load.to)], 0.5);
      page.tryWrite(caption(load, 'lineLoad'), spots);
    }
  }
  for (const { slab } of plan.slabs) {
    for (const load of slab.pointLoads) {
      page.draw([{ kind: 'circle', level: 'loads', centre: load.at, radius: 0.8 * page.mm, filled: true }]);
      page.tryWrite(
        caption(load, 'force'),
        [1, -1].map((side) => ({ at: move(load.at, [0, side], 3 * page.mm) })),
      );
    }
    for (const load of slab.areaLoads) {
      page.draw(outlines('loads', [load.outline]), 0.5);
      page.tryWrite(caption(load, 'areaLoad'), [
        { at: centroidOf(load.outline) },
        ...spotsInside([load.outline]),
      ]);
    }
  }
}

/** The members and their names alone, which stay legible at the size of a page. */
export function keyPlan(plan: FloorPlan, { scale, notation, result }: PlanOptions): Entity[] {
  const page = new Annotator(scale);
  const caption = (id: string, bold = false): Caption => ({ level: 'names', lines: [id], height: 2, bold });
  drawMembers(page, plan);
  for (const { slab, region } of plan.slabs.filter(({ region }) => region.length > 0))
    page.write(caption(slab.id, true), spotsInside(region));
  for (const shape of plan.columns) nameColumn(page, shape, caption(shape.column.id));
  for (const [id, bands] of Map.groupBy(plan.beams, ({ id }) => id))
    nameBand(page, present(maxBy(bands, lengthOf)), caption(id));
  markFailures(page, plan, result, notation.language);
  return page.entities;
}

/** Loads and reactions go on their own levels, and last, so that they move no other text. */
export function formworkPlan(plan: FloorPlan, options: PlanOptions): Drawing {
  const { scale, notation, result } = options;
  const { language } = notation;
  const page = new Annotator(scale);
  const [frame, voids] = [planFrame(plan), voidsOf(plan)];
  drawMembers(page, plan);
  page.draw(
    voids.flatMap((region) => crossOut('openings', region, frame.axis)),
    0.3,
  );
  drawCapitals(page, plan, language);
  drawDrafting(page, plan.floor.drafting, language);
  const grid = drawAxes(page, plan, language);
  for (const shape of plan.columns) locateColumn(page, grid, shape, language);
  nameMembers(page, plan, options);
  markFailures(page, plan, result, language);
  for (const region of [...plan.slabs.map(({ clear }) => clear), ...voids])
    dimensionBay(page, region, frame, language);
  for (const opening of plan.floor.slabs.flatMap(({ openings }) => openings))
    locateOutline(page, grid, opening, language);
  for (const { outline } of plan.slabs) locateSlab(page, grid, outline, plan.supports, language);
  drawRibs(page, plan, language);
  drawLoads(page, plan, notation);
  for (const shape of plan.bearing) {
    const reaction = result?.columns.find(({ id }) => id === shape.column.id);
    if (reaction)
      nameColumn(page, shape, {
        level: 'reactions',
        lines: [formatQuantity(reaction.g + reaction.q, 'force', notation)],
      });
  }
  return { title: FORMWORK_TITLE[language], scale, entities: page.entities };
}
