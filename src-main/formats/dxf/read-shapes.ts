import { mapEntity } from '../../drawing/cad-drawing';
import { line, type CircleEntity, type Entity } from '../../drawing/entities';
import { translation, type Affine } from '../../model/editing/affine';
import {
  angleOf,
  between,
  distance,
  leftOf,
  move,
  scale,
  subtract,
  type Point,
} from '../../model/geometry/vector';
import { range } from '../../model/lists';
import { DEGREE } from '../../model/units';
import type { DxfRecord } from './read-records';
import { paragraphs, singleLine } from './read-texts';

const TURN = 2 * Math.PI;

/** From an entity's own axes to the plan, by the format's arbitrary-axis rule. */
export function objectAxes(record: DxfRecord): Affine {
  const normal = [record.number(210), record.number(220), record.number(230, 1)];
  const [nx, ny, nz] = normal.map((value) => value / Math.hypot(...normal));
  if (!(nz < 1)) return translation([0, 0]);
  const across = Math.abs(nx) < 1 / 64 && Math.abs(ny) < 1 / 64 ? [nz, 0, -nx] : [-ny, nx, 0];
  const [ax, ay, az] = across.map((value) => value / Math.hypot(...across));
  const elevation = record.number(38, record.number(30));
  return { origin: scale([nx, ny], elevation), x: [ax, ay], y: [ny * az - nz * ay, nz * ax - nx * az] };
}

function arc(centre: Point, radius: number, start: number, end: number): CircleEntity {
  const sweep = (((end - start) % TURN) + TURN) % TURN || TURN;
  return { kind: 'circle', level: 'underlay', centre, radius, arc: [start, start + sweep] };
}

interface Vertex {
  at: Point;
  /** The tangent of a quarter of the angle that the next side turns through. */
  bulge: number;
}

/** Straight runs become paths, and each bulged side an exact arc. */
function polyline(vertices: Vertex[], closed: boolean): Entity[] {
  if (vertices.length < 2) return [];
  const isStraight = ({ bulge }: Vertex): boolean => Math.abs(bulge) < 1e-6;
  if (vertices.every(isStraight))
    return [{ ...line('underlay'), points: vertices.map(({ at }) => at), closed }];
  const entities: Entity[] = [];
  let run = [vertices[0].at];
  const endRun = (): unknown => run.length > 1 && entities.push({ ...line('underlay'), points: run });
  vertices.slice(0, closed ? undefined : -1).forEach((vertex, index) => {
    const [{ at: from, bulge }, to] = [vertex, vertices[(index + 1) % vertices.length].at];
    if (isStraight(vertex) || distance(from, to) === 0) return void run.push(to);
    const centre = move(between(from, to, 0.5), leftOf(subtract(to, from)), (1 / bulge - bulge) / 4);
    const [start, end] = (bulge > 0 ? [from, to] : [to, from]).map((at) => angleOf(subtract(at, centre)));
    endRun();
    entities.push(arc(centre, distance(centre, from), start, end));
    run = [to];
  });
  endRun();
  return entities;
}

function lightPolyline(record: DxfRecord): Entity[] {
  const vertices: Vertex[] = [];
  for (const [code, value] of record.groups) {
    const last = vertices.at(-1);
    if (code === 10) vertices.push({ at: [Number(value), 0], bulge: 0 });
    else if (last && code === 20) last.at = [last.at[0], Number(value)];
    else if (last && code === 42) last.bulge = Number(value);
  }
  return polyline(vertices, Boolean(record.number(70) & 1));
}

const [MESH, SPLINE_FRAME] = [16 | 64, 16];

function heavyPolyline(record: DxfRecord): Entity[] {
  if (record.number(70) & MESH) return [];
  const vertices = record.children
    .filter((vertex) => !(vertex.number(70) & SPLINE_FRAME))
    .map((vertex) => ({ at: vertex.point(10), bulge: vertex.number(42) }));
  return polyline(vertices, Boolean(record.number(70) & 1));
}

function ellipse(record: DxfRecord): Entity[] {
  const major = record.point(11);
  const minor = scale(leftOf(major), record.number(40, 1) * Math.sign(record.number(230, 1)));
  const unit = arc([0, 0], 1, record.number(41), record.number(42, TURN));
  const isWhole = Math.abs(Math.abs(record.number(42, TURN) - record.number(41)) - TURN) < 1e-6;
  return [
    mapEntity(isWhole ? { ...unit, arc: undefined } : unit, { origin: record.point(10), x: major, y: minor }),
  ];
}

const STEPS_PER_SPAN = 8;

/** By de Boor (1972), in homogeneous coordinates. A spline given only by its fit points is drawn through them. */
function spline(record: DxfRecord): Entity[] {
  const [controls, knots, weights] = [record.points(10), record.numbers(40), record.numbers(41)];
  const degree = record.number(71, 3);
  if (degree < 1 || controls.length <= degree || knots.length !== controls.length + degree + 1)
    return polyline(
      record.points(11).map((at) => ({ at, bulge: 0 })),
      Boolean(record.number(70) & 1),
    );
  const pointAt = (span: number, t: number): Point => {
    const d = range(degree + 1).map((j) => {
      const weight = weights[j + span - degree] ?? 1;
      return [...scale(controls[j + span - degree], weight), weight];
    });
    for (let round = 1; round <= degree; round++) {
      for (let j = degree; j >= round; j--) {
        const [low, high] = [knots[j + span - degree], knots[j + span + 1 - round]];
        d[j] = d[j].map((value, k) => d[j - 1][k] + ((t - low) / (high - low)) * (value - d[j - 1][k]));
      }
    }
    return scale([d[degree][0], d[degree][1]], 1 / d[degree][2]);
  };
  const points = range(controls.length)
    .filter((span) => span >= degree && knots[span + 1] > knots[span])
    .flatMap((span, order) =>
      range(STEPS_PER_SPAN + 1)
        .slice(order === 0 ? 0 : 1)
        .map((step) =>
          pointAt(span, knots[span] + ((knots[span + 1] - knots[span]) * step) / STEPS_PER_SPAN),
        ),
    );
  return points.length > 1 ? [{ ...line('underlay'), points }] : [];
}

function solid(record: DxfRecord): Entity[] {
  const isTriangle = record.string(13) === undefined || distance(record.point(12), record.point(13)) === 0;
  const points = (isTriangle ? [10, 11, 12] : [10, 11, 13, 12]).map((code) => record.point(code));
  return [{ ...line('underlay'), points, closed: true, filled: true }];
}

type Reader = (record: DxfRecord) => Entity[];

const inOwnAxes =
  (read: Reader): Reader =>
  (record) =>
    record.string(230) === undefined
      ? read(record)
      : read(record).map((entity) => mapEntity(entity, objectAxes(record)));

/** What each kind of entity draws, in the coordinates of the block or drawing that holds it. */
export const SHAPES: Partial<Record<string, Reader>> = {
  LINE: (record) => [line('underlay', record.point(10), record.point(11))],
  LEADER: (record) =>
    polyline(
      record.points(10).map((at) => ({ at, bulge: 0 })),
      false,
    ),
  ELLIPSE: ellipse,
  SPLINE: spline,
  MTEXT: paragraphs,
  LWPOLYLINE: inOwnAxes(lightPolyline),
  POLYLINE: inOwnAxes(heavyPolyline),
  CIRCLE: inOwnAxes((record) => [
    { kind: 'circle', level: 'underlay', centre: record.point(10), radius: Math.abs(record.number(40)) },
  ]),
  ARC: inOwnAxes((record) => [
    arc(
      record.point(10),
      Math.abs(record.number(40)),
      record.number(50) * DEGREE,
      record.number(51) * DEGREE,
    ),
  ]),
  SOLID: inOwnAxes(solid),
  TRACE: inOwnAxes(solid),
  TEXT: inOwnAxes((record) => singleLine(record, 73)),
  ATTRIB: inOwnAxes((record) => (record.number(70) & 1 ? [] : singleLine(record, 74))),
};
