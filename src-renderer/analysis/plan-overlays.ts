import { Annotator, readable, type Caption } from '@main/drawing/annotator';
import { line, outlines, type Drawing } from '@main/drawing/entities';
import { baseLines } from '@main/drawing/plans/plan-lines';
import { nameBand, nameColumn, spotsInside } from '@main/drawing/plans/plan-names';
import { contourLines, linkMarks } from '@main/drawing/punching/joint-entities';
import type { BeamForces } from '@main/model/beam-results';
import { segmentsOf } from '@main/model/geometry/polygon';
import {
  boxOf,
  directionOf,
  leftOf,
  lengthOf,
  move,
  pointAlong,
  sizeOf,
  type Point,
  type Segment,
} from '@main/model/geometry/vector';
import { maxBy, present, splitRuns, sum } from '@main/model/lists';
import { builtCapitals } from '@main/model/plan/capitals';
import type { FloorPlan } from '@main/model/plan/floor-plan';
import type { PunchingResult } from '@main/model/punching-results';
import { isFailure, type FloorResult } from '@main/model/results';
import { STATUS_NAMES } from '@main/model/terms';
import { text } from '@main/model/text';
import { formatFixed, formatValue, type Notation } from '@main/model/units';
import { BEAM_FIELDS, beamValues, type BeamField } from './beam-diagrams';

// What the analysis tab draws over the formwork. Texts grow with the floor, to stay legible with all of it in view.

/** Legible on both backgrounds. */
const DIAGRAM_COLOUR = '#2b83d8';

export function overlayScale({ box }: FloorPlan): number {
  const [width, height] = sizeOf(box);
  return Math.max(25, 11 * Math.max(width / 1.5, height));
}

function overlay(plan: FloorPlan, draw: (page: Annotator) => void): Drawing {
  const scale = overlayScale(plan);
  const page = new Annotator(scale);
  draw(page);
  return { title: '', scale, entities: page.entities };
}

/** Line weights follow the scale, so these are drawn for a smaller one than the texts. */
export function formworkOutline(plan: FloorPlan): Drawing {
  const entities = [
    ...baseLines(plan),
    ...outlines(
      'capitals',
      builtCapitals(plan).flatMap(({ region }) => region),
    ),
    ...outlines(
      'columns',
      plan.columns.map(({ ring }) => ring),
    ),
  ];
  return { title: '', scale: overlayScale(plan) / 3, entities };
}

export const slabNames = (plan: FloorPlan, { slabs }: FloorResult, { language }: Notation): Drawing =>
  overlay(plan, (page) => {
    for (const { slab, clear } of plan.slabs.filter((shape) => shape.clear.length > 0)) {
      const status = slabs.find(({ id }) => id === slab.id)?.status;
      const verdict = status && isFailure(status) ? [STATUS_NAMES[status][language]] : [];
      page.tryWrite(
        { level: verdict.length > 0 ? 'warnings' : 'names', lines: [slab.id, ...verdict] },
        spotsInside(clear).slice(0, 5),
      );
    }
  });

export const reactionLabels = (plan: FloorPlan, result: FloorResult, notation: Notation): Drawing =>
  overlay(plan, (page) => {
    const captionOf = (force: number, lines: (value: string) => string[]): Caption => ({
      level: force < 0 ? 'warnings' : 'names',
      lines: lines(formatValue(force, 'force', notation)),
      bold: true,
      height: 2.4,
    });
    for (const { id, g, q } of result.columns) {
      const shape = plan.bearing.find(({ column }) => column.id === id);
      if (shape)
        nameColumn(
          page,
          shape,
          captionOf(g + q, (value) => [value, id]),
        );
    }
    for (const { id, g, q } of result.walls) {
      const band = maxBy(
        plan.walls.filter((each) => each.id === id),
        lengthOf,
      );
      if (band)
        nameBand(
          page,
          band,
          captionOf(g + q, (value) => [`${id}: ${value}`]),
        );
    }
  });

export const punchingShapes = (joints: PunchingResult[]): Drawing => ({
  title: '',
  scale: 25,
  entities: joints.flatMap((joint) => [...contourLines(joint), ...joint.links.flatMap(linkMarks)]),
});

export const punchingLabels = (plan: FloorPlan, joints: PunchingResult[], { language }: Notation): Drawing =>
  overlay(plan, (page) => {
    for (const { id, at, status, ratio, links, contours } of joints) {
      const value = ratio === undefined ? '?' : formatFixed(ratio, 2, language);
      const remark = isFailure(status)
        ? STATUS_NAMES[status]
        : links.length > 0
          ? text('with links', 'armada')
          : undefined;
      const lines = [value, [id, remark?.[language].toLowerCase()].filter(Boolean).join(' ')];
      const { max: top } = boxOf([at, ...contours.flatMap(({ paths }) => paths.flat())]);
      const rise = 4 * page.mm;
      const spots = [1, -1].map((side) => ({
        at: move(at, [0, side], top[1] - at[1] + rise),
        penalty: side < 0 ? 0.1 : 0,
      }));
      page.write(
        {
          level: isFailure(status) ? 'warnings' : links.length > 0 ? 'stirrups' : 'names',
          lines,
          bold: true,
          height: 2.4,
        },
        spots,
        at,
      );
    }
  });

/** The point of a path at a distance along it, and the side on which a diagram's positive values go. */
function stationOn(
  stretches: Segment[],
  station: number,
  isDownward: boolean,
): { at: Point; side: Point; along: Point } {
  let left = station;
  let index = 0;
  while (index < stretches.length - 1 && left > lengthOf(stretches[index]))
    left -= lengthOf(stretches[index++]);
  const along = readable(directionOf(stretches[index]));
  return {
    at: pointAlong(stretches[index], left),
    along,
    side: move([0, 0], leftOf(along), isDownward ? -1 : 1),
  };
}

/** Every beam's diagram, folded flat onto the plan, all to one scale. */
export const beamDiagrams = (
  plan: FloorPlan,
  beams: BeamForces[],
  field: BeamField,
  notation: Notation,
): Drawing =>
  overlay(plan, (page) => {
    const { quantity, isDownward } = BEAM_FIELDS[field];
    const all = beams.flatMap((forces) => {
      const beam = plan.floor.beams.find(({ id }) => id === forces.id);
      const stretches = segmentsOf(beam?.path ?? []).filter((stretch) => lengthOf(stretch) > 0);
      return stretches.length > 0 ? [{ stretches, values: beamValues(forces, field) }] : [];
    });
    const largest = Math.max(
      1e-9,
      ...all.map(({ values }) => Math.abs(maxBy(values, ([, value]) => Math.abs(value))?.[1] ?? 0)),
    );
    const usualLength = sum(all, ({ values }) => values.at(-1)?.[0] ?? 0) / all.length;
    const factor = Math.min(7 * page.mm, usualLength / 5) / largest;
    const peaks = all.flatMap(({ stretches, values }) => {
      const placed = values.map(([station, value]) => ({
        value,
        ...stationOn(stretches, station, isDownward),
      }));
      const tips = placed.map(({ at, side, value }) => move(at, side, value * factor));
      const outline =
        placed.length > 1 ? [line('notes', placed[0].at, ...tips, present(placed.at(-1)).at)] : [];
      page.draw(
        outline.map((entity) => ({ ...entity, colour: DIAGRAM_COLOUR })),
        0,
      );
      return splitRuns(placed, ([first], { value }) => first.value >= 0 === value >= 0).map((run) =>
        present(maxBy(run, ({ value }) => Math.abs(value))),
      );
    });
    const shown = peaks
      .filter(({ value }) => Math.abs(value) > largest / 20)
      .sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
    for (const { at, side, along, value } of shown) {
      const spot = {
        at: move(at, side, value * factor + Math.sign(value) * 1.8 * page.mm),
        direction: along,
      };
      page.tryWrite({ level: 'names', lines: [formatValue(value, quantity, notation)] }, [spot]);
    }
  });
