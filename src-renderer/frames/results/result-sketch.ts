import { type FrameModel, LINK_SECTION } from '@main/model/frames/frame-model';
import type { ElementState, ModelResult } from '@main/model/frames/frame-results';
import { shapeOf } from '@main/model/frames/section-shape';
import {
  add,
  areParallel,
  between,
  boxOf,
  directionOf,
  distance,
  move,
  type Point,
  rightOf,
  scale,
  sizeOf,
} from '@main/model/geometry/vector';
import { maxBy, range } from '@main/model/lists';
import { type Camera, toScreen } from '../../canvas/camera';
import { disc, spelled, type Stroke, through, UPWARDS } from '../sketch';
import type { ShownState } from './shown-store';

/** The largest ordinate is this share of the model's size. */
const REACH = 0.09;
const SAMPLES = range(7).map((k) => k / 6);
const LEAST_DEPTH = 10;

/** From intact grey through amber to dark red. */
export function damageColour(damage: number): string {
  const share = Math.round(9 * damage) / 9;
  return share === 0 ? 'light-dark(#dce0e6, #414d60)' : `hsl(${52 - 52 * share} 90% ${72 - 32 * share}%)`;
}

/** An element on screen. `up` is where its positive ordinates go, and `across` is to its left. */
interface Placed {
  index: number;
  member: number;
  ends: [number, number];
  from: Point;
  to: Point;
  length: number;
  up: Point;
  across: Point;
}

function deformed({ kind }: FrameModel, elements: Placed[], state: ShownState, factor: number): Stroke[] {
  const { displacements: u, rotations } = state;
  const shiftOf = (point: number): Point =>
    kind === 'grillage' ? scale(UPWARDS, u[3 * point]) : [u[3 * point], -u[3 * point + 1]];
  const strokes = elements.map(({ index, ends, from, to, length, up }): Stroke => {
    const [first, second] = rotations[index];
    const [start, end] = [from, to].map((at, side) => add(at, scale(shiftOf(ends[side]), factor)));
    const bow = (s: number): number => length * s * (1 - s) * (first * (1 - s) - second * s);
    return {
      look: 'shape',
      path: through(SAMPLES.map((s) => move(between(start, end, s), up, factor * bow(s)))),
    };
  });
  const tips = elements.flatMap(({ ends, from, to }) =>
    [from, to].map((at, side) => ({ at, shift: shiftOf(ends[side]) })),
  );
  const farthest = maxBy(tips, ({ shift }) => Math.hypot(...shift));
  if (!farthest || !state.elements) return strokes;
  const at = add(add(farthest.at, scale(farthest.shift, factor)), [0, farthest.shift[1] < 0 ? -14 : 14]);
  return [...strokes, { look: 'shape', words: `${spelled(1000 * Math.hypot(...farthest.shift))} mm`, at }];
}

/** The shears are the slopes of the moment, so a line load shows as its parabola. */
function valueAt(state: ElementState, name: 'N' | 'V' | 'M', s: number, length: number): number {
  const [start, end] = state[name];
  const straight = start + s * (end - start);
  return name === 'M' ? straight + (length * s * (1 - s) * (state.V[0] - state.V[1])) / 2 : straight;
}

function diagram(
  elements: Placed[],
  states: ElementState[],
  name: 'N' | 'V' | 'M',
  factor: number,
  largest: number,
): Stroke[] {
  // Moments are drawn on the side in tension.
  const sign = name === 'M' ? -1 : 1;
  const atPoints = Map.groupBy(
    elements.flatMap((element) => [0, 1].map((side) => ({ element, side }))),
    ({ element, side }) => element.ends[side],
  );
  /** At an end of an element, where the next one in line takes the value further. */
  const goesOn = (own: Placed, s: number, value: number): boolean =>
    Number.isInteger(s) &&
    (atPoints.get(own.ends[s]) ?? []).some(({ element, side }) => {
      const further = valueAt(states[element.index], name, side === 0 ? 0.02 : 0.98, element.length);
      return element !== own && areParallel(own, element) && further / value > 1 + 1e-6;
    });
  const byMember = [...Map.groupBy(elements, ({ member }) => member).values()].map((own) => {
    const ordinates = own.flatMap((element) =>
      SAMPLES.map((s) => {
        const { index, from, to, length, up } = element;
        const value = valueAt(states[index], name, s, length);
        return {
          value,
          up,
          isPassed: goesOn(element, s, value),
          tip: move(between(from, to, s), up, sign * factor * value),
        };
      }),
    );
    const outline = [own[0].from, ...ordinates.map(({ tip }) => tip), own[own.length - 1].to];
    const peaks = [1, -1].flatMap((side) => {
      const peak = maxBy(ordinates, ({ value }) => side * value);
      const alike = ordinates.filter(({ value }) => Math.abs(value - (peak?.value ?? 0)) < 1e-6 * largest);
      return peak && !peak.isPassed && side * peak.value > 0.01 * largest ? [alike[alike.length >> 1]] : [];
    });
    return { path: `${through(outline)}Z`, peaks };
  });
  // The last texts win their place.
  const peaks = byMember.flatMap((each) => each.peaks).sort((a, b) => Math.abs(a.value) - Math.abs(b.value));
  return [
    ...byMember.map(({ path }): Stroke => ({ look: 'diagram', path })),
    ...peaks.map(({ value, up, tip }): Stroke => {
      const way = sign * Math.sign(value);
      return { look: 'diagram', words: spelled(value), at: add(tip, [20 * way * up[0], 10 * way * up[1]]) };
    }),
  ];
}

function damaged(
  { members, sections }: FrameModel,
  elements: Placed[],
  states: ElementState[],
  zoom: number,
): Stroke[] {
  return elements.flatMap(({ index, member, from, to, across }) => {
    const { bands, damage, hinges } = states[index];
    const section = sections[members[member].section];
    const { top, bottom } = shapeOf(section);
    const depth = Math.max(LEAST_DEPTH, Math.min(top - bottom, 0.6) * zoom);
    const cell = (s: number[], y: number[], value: number): Stroke => {
      const corner = (i: number, j: number): Point =>
        move(between(from, to, s[i]), across, depth * (y[j] - 0.5));
      return {
        look: 'band',
        colour: damageColour(value),
        path: `${through([corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)])}Z`,
      };
    };
    if (!bands) return cell([0, 1], [0, 1], hinges ? 0 : damage);
    return bands.flatMap((digits, half) =>
      range(digits.length).map((k) =>
        cell([half / 2, (half + 1) / 2], [k / digits.length, (k + 1) / digits.length], Number(digits[k]) / 9),
      ),
    );
  });
}

/** A disc is a damaged hinge; a ring around it, or on a member, means that steel has yielded. */
function hingeMarks(elements: Placed[], states: ElementState[]): Stroke[] {
  const marks = elements.flatMap(({ index, from, to }) => {
    const { hinges, yielded } = states[index];
    if (!hinges) return yielded ? [{ at: between(from, to, 0.5), damage: 0, hasYielded: true }] : [];
    const inset = Math.min(0.3, 16 / distance(from, to));
    return hinges.map(({ damage, plasticRotation }, side) => ({
      at: between(from, to, side === 0 ? inset : 1 - inset),
      damage,
      hasYielded: plasticRotation !== 0,
    }));
  });
  return [
    ...marks
      .filter(({ hasYielded }) => hasYielded)
      .map(({ at, damage }): Stroke => ({ look: 'bar', path: disc(at, damage > 0 ? 8 : 4) })),
    ...marks
      .filter(({ damage }) => damage > 0)
      .map(({ at, damage }): Stroke => ({
        look: 'node',
        colour: damageColour(Math.max(damage, 0.06)),
        path: disc(at, 6),
      })),
  ];
}

export function resultSketch(
  model: FrameModel,
  { mesh }: ModelResult,
  state: ShownState,
  camera: Camera,
): Stroke[] {
  const { picture, largest, gain, elements: states = [] } = state;
  const elements = mesh.elements.map(({ member, ends }, index): Placed => {
    const [from, to] = ends.map((point) => toScreen(camera, mesh.points[point]));
    // Screen y points down, which turns left into right.
    const across = rightOf(directionOf({ from, to }));
    const length = distance(mesh.points[ends[0]], mesh.points[ends[1]]);
    return {
      index,
      member,
      ends,
      from,
      to,
      length,
      across,
      up: model.kind === 'grillage' ? UPWARDS : across,
    };
  });
  const beams = elements.filter(({ member }) => model.members[member].section !== LINK_SECTION);
  const reach = REACH * Math.max(...sizeOf(boxOf(mesh.points)));
  if (picture === 'damage')
    return [...damaged(model, beams, states, camera.zoom * gain), ...hingeMarks(elements, states)];
  // Large displacements are drawn true, since scaling would bend the wrong way what has turned.
  const byUnit = picture === 'shape' && state.elements ? Math.max(1, reach / largest) : reach / largest;
  const factor = largest > 1e-9 ? gain * camera.zoom * byUnit : 0;
  return picture === 'shape'
    ? deformed(model, elements, state, factor)
    : diagram(beams, states, picture, factor, largest);
}
