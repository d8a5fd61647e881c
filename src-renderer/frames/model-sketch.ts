import { segmentOf } from '@main/model/frames/editing';
import { type FrameModel, type Load, memberIndex } from '@main/model/frames/frame-model';
import {
  add,
  between,
  directionOf,
  distance,
  lengthOf,
  move,
  type Point,
  pointAlong,
  scale,
} from '@main/model/geometry/vector';
import { range } from '@main/model/lists';
import { type Camera, toScreen } from '../canvas/camera';
import { axesOf } from './frame-selection';
import { arrow, disc, pixel, spelled, type Stroke, through, UPWARDS } from './sketch';

/** On screen, each force's positive direction. */
const WAYS = { x: [1, 0], y: [0, -1], z: UPWARDS } satisfies Record<string, Point>;
const AXES = ['x', 'y', 'z'] as const;
/** With more nodes or loads than this, their texts would hide the model. */
const MOST_NAMES = 40;

function supportPath(held: readonly string[]): string {
  const moves = held.filter((name) => name.startsWith('u'));
  if (held.length === 3) return 'm-8-5h16v10h-16z';
  if (held.length > moves.length) return 'm-6-6h12v12h-12zm-3 16h18';
  if (moves.join() === 'ux') return 'l-12-7v14zm-16-9v18';
  return moves.join() === 'uy' ? 'l-7 12h14zm-9 16h18' : 'l-7 12h14z';
}

function forceStrokes(load: Load, at: Point): Stroke[] {
  return AXES.flatMap((axis): Stroke[] => {
    const [force = 0, moment = 0] = [load[`f${axis}`], load[`m${axis}`]];
    const way = scale(WAYS[axis], Math.sign(force));
    const pushing: Stroke[] = [
      { look: 'load', path: arrow(move(at, way, -4), way, 42) },
      {
        look: 'load',
        words: `${spelled(Math.abs(force))} kN`,
        at: add(move(at, way, -52), [0, axis === 'x' ? -10 : -3]),
      },
    ];
    const turning: Stroke = {
      look: 'load',
      words: `${axis === 'z' ? (moment > 0 ? '↺' : '↻') : `M${axis}`} ${spelled(axis === 'z' ? Math.abs(moment) : moment)} kN·m`,
      at: add(at, [44, axis === 'x' ? 28 : 14]),
    };
    return [...(force ? pushing : []), ...(moment ? [turning] : [])];
  });
}

function lineStrokes(load: Load, from: Point, to: Point): Stroke[] {
  const count = Math.max(1, Math.round(distance(from, to) / 22));
  const torque: Stroke = {
    look: 'load',
    words: `t ${spelled(load.torque ?? 0)} kN·m/m`,
    at: add(between(from, to, 0.5), [0, 14]),
  };
  const forces = AXES.flatMap((axis): Stroke[] => {
    const q = load[`q${axis}`] ?? 0;
    const way = scale(WAYS[axis], Math.sign(q));
    const arrows = range(count + 1).map((k) => arrow(move(between(from, to, k / count), way, -2), way, 18));
    const strokes: Stroke[] = [
      { look: 'load', path: arrows.join('') + through([from, to].map((end) => move(end, way, -20))) },
      {
        look: 'load',
        words: `${spelled(Math.abs(q), 3)} kN/m`,
        at: move(between(from, to, 0.5), way, axis === 'x' ? -50 : -30),
      },
    ];
    return q ? strokes : [];
  });
  return load.torque ? [...forces, torque] : forces;
}

function loadStrokes(model: FrameModel, load: Load, camera: Camera): Stroke[] {
  if (load.node !== undefined)
    return Object.hasOwn(model.nodes, load.node)
      ? forceStrokes(load, toScreen(camera, model.nodes[load.node]))
      : [];
  const index = memberIndex(model, load.member ?? '');
  if (index < 0 || !model.members[index].nodes.every((node) => Object.hasOwn(model.nodes, node))) return [];
  const segment = segmentOf(model, model.members[index]);
  const placeOf = (length: number): Point => toScreen(camera, pointAlong(segment, length));
  return [
    ...lineStrokes(load, placeOf(load.from ?? 0), placeOf(load.to ?? lengthOf(segment))),
    ...(load.at === undefined ? [] : forceStrokes(load, placeOf(load.at))),
  ];
}

function releaseStrokes(model: FrameModel, camera: Camera): Stroke[] {
  return axesOf(model).flatMap(({ index, line }) => {
    const { release, element } = model.members[index];
    const ends = line.map((end) => toScreen(camera, end));
    return ['start', 'end'].flatMap((end, side): Stroke[] => {
      const inwards = directionOf({ from: ends[side], to: ends[1 - side] });
      const isFree = release === end || release === 'both' || element === 'truss';
      return isFree ? [{ look: 'hinge', path: disc(move(ends[side], inwards, 7), 3.5) }] : [];
    });
  });
}

/** Nodes, supports and releases and, while editing, loads and masses. */
export function modelSketch(model: FrameModel, camera: Camera, withLoads: boolean): Stroke[] {
  const nodes = Object.entries(model.nodes);
  const atNodes = nodes.flatMap(([name, place]): Stroke[] => {
    const at = toScreen(camera, place);
    const [held = [], springs = {}, mass = 0] = [
      model.supports[name],
      model.springs[name],
      model.masses[name],
    ];
    const strokes: Stroke[] = withLoads ? [{ look: 'node', path: disc(at, mass > 0 ? 6 : 2) }] : [];
    if (held.length > 0) strokes.push({ look: 'support', path: `M${pixel(at)}${supportPath(held)}` });
    if (Object.values(springs).some((stiffness) => stiffness > 1))
      strokes.push({ look: 'support', path: `M${pixel(at)}m7 7l4-2v6l4-2v6l4-2` });
    if (nodes.length <= MOST_NAMES)
      strokes.push({ look: 'name', words: name, at: add(at, [-9 - 3 * name.length, -10]) });
    return strokes;
  });
  const loads = withLoads ? model.loads.flatMap((load) => loadStrokes(model, load, camera)) : [];
  const isCrowded = model.loads.length > MOST_NAMES && camera.zoom < 120;
  return [
    ...atNodes,
    ...releaseStrokes(model, camera),
    ...loads.filter((each) => !isCrowded || 'path' in each),
  ];
}
