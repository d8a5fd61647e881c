import { extentsOf, transformed, type Drawing, type Entity } from '../../drawing/entities';
import { error, Refusal } from '../../model/diagnostic';
import { scale, type Point } from '../../model/geometry/vector';
import type { ScheduleRow } from '../../model/steel-schedule';
import { text } from '../../model/text';
import { CM, tidy } from '../../model/units';
import { barSchedule } from './bar-schedule';
import { unitOf, type CadFile } from './cad-file';
import { explode } from './explode';

/** A CAD drawing in the one drawing model: in metres, for the screen, a sheet or a plan. */
export interface ShownDrawing extends Drawing {
  /** The point that it is placed by. */
  base: Point;
  /** Metres in a unit of its own coordinates. */
  unit: number;
  /** From its bar labels. */
  steel: ScheduleRow[];
  /** It draws its steel table itself. */
  hasTable: boolean;
}

const BRIGHTEST = 150;

/** CAD colours are chosen for a black screen; yellow would vanish on paper. */
function legible(colour: string): string {
  const channels = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  const brightness = 0.299 * channels[0] + 0.587 * channels[1] + 0.114 * channels[2];
  const dimmed = channels.map((value) => Math.round(value * Math.min(1, BRIGHTEST / brightness)));
  return `#${dimmed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function shownDrawing(cad: CadFile): ShownDrawing {
  const shapes = explode(cad);
  const steel = barSchedule(shapes);
  const { min, max } = extentsOf(shapes);
  if (![...min, ...max].every((value) => Math.abs(value) < 1e13)) {
    const message = text(
      'The drawing has coordinates far too large.',
      'O desenho tem coordenadas grandes demais.',
    );
    throw new Refusal(error('drawing-too-large', message, { element: cad.name }));
  }
  const dimmed = new Map<string, string>();
  const entities = shapes.map((shape): Entity => {
    if (shape.bar) delete shape.bar;
    if (!shape.colour) return shape;
    if (!dimmed.has(shape.colour)) dimmed.set(shape.colour, legible(shape.colour));
    return Object.assign(shape, { colour: dimmed.get(shape.colour) });
  });
  const unit = unitOf(cad);
  return {
    title: cad.name,
    scale: tidy((cad.scale * unit) / CM),
    entities: transformed(entities, unit, [0, 0]),
    base: scale(cad.base, unit),
    unit,
    steel,
    hasTable: entities.some(({ level }) => level === 'tables'),
  };
}
