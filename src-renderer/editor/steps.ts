import { error, Refusal } from '@main/model/diagnostic';
import { normalizeRing, selfCrossing, signedArea, type Ring } from '@main/model/geometry/polygon';
import { boxOf, cornersOf, distance, type Box, type Point, type Segment } from '@main/model/geometry/vector';
import { text, type Text } from '@main/model/text';
import type { Mark, Next, Step } from './tool';

// The gestures that many tools share.

export const refuse = (message: Text): never => {
  throw new Refusal(error('gesture-refused', message));
};

export const CHAIN_PROMPT = text(
  'Next point; Enter or the right button ends the chain',
  'Próximo ponto; Enter ou o botão direito encerra',
);

export const guide = (...points: Point[]): Mark => ({ look: 'guide', lines: [points] });

export function apart(from: Point, to: Point): Segment {
  return distance(from, to) > 1e-3
    ? { from, to }
    : refuse(text('The two points coincide.', 'Os dois pontos coincidem.'));
}

export function twoPoints(
  prompts: [Text, Text],
  done: (segment: Segment) => Next,
  preview: (segment: Segment) => Mark[] = ({ from, to }) => [guide(from, to)],
): Step {
  return {
    prompt: prompts[0],
    point: ({ at: base }) => ({
      prompt: prompts[1],
      base,
      preview: ({ at }) => preview(apart(base, at)),
      point: ({ at }) => done(apart(base, at)),
    }),
  };
}

function enclosing(points: Ring): Ring {
  const ring = normalizeRing(points);
  if (ring.length > 2 && selfCrossing(ring))
    refuse(text('The outline crosses itself.', 'O contorno cruza a si mesmo.'));
  return ring.length > 2 && signedArea(ring) > 1e-4
    ? ring
    : refuse(text('The outline encloses no area.', 'O contorno não delimita área.'));
}

function rectangle(done: (ring: Ring) => Next): Step {
  const ringOf = ({ from, to }: Segment): Ring => cornersOf(boxOf([from, to]));
  return {
    prompt: text('First corner', 'Primeiro canto'),
    point: ({ at: base }) => ({
      prompt: text('Opposite corner, or @width,height', 'Canto oposto, ou @largura,altura'),
      base,
      slants: true,
      preview: ({ at }) => [{ look: 'preview', region: [ringOf({ from: base, to: at })] }],
      point: ({ at }) => done(enclosing(ringOf({ from: base, to: at }))),
    }),
  };
}

function polygon(done: (ring: Ring) => Next, points: Point[] = []): Step {
  const canClose = points.length > 2;
  return {
    prompt: canClose
      ? text(
          'Next corner; Enter closes, Backspace goes back',
          'Próximo vértice; Enter fecha, Backspace volta',
        )
      : points.length > 0
        ? text('Next corner', 'Próximo vértice')
        : text('First corner', 'Primeiro vértice'),
    base: points.at(-1),
    preview: ({ at }) => [{ look: 'preview', region: [[...points, at]], dots: points.slice(0, 1) }],
    point: ({ at, reach }) =>
      canClose && distance(at, points[0]) <= 2 * reach
        ? done(enclosing(points))
        : polygon(done, [...points, at]),
    enter: points.length > 0 ? () => done(enclosing(points)) : undefined,
  };
}

export const SHAPES = { rectangle: text('Rectangle', 'Retângulo'), polygon: text('Polygon', 'Polígono') };
export type Shape = keyof typeof SHAPES;

export const outline = (shape: Shape, done: (ring: Ring) => Next): Step =>
  shape === 'rectangle' ? rectangle(done) : polygon(done);

/** A box from `corner`. Drawn to the left, it is a crossing window. */
export function windowFrom(corner: Point, done: (box: Box, crossing: boolean) => Next): Step {
  return {
    prompt: text(
      'Opposite corner: rightwards takes what is inside, leftwards all that it touches',
      'Canto oposto: para a direita, o que fica dentro; para a esquerda, tudo o que tocar',
    ),
    picks: true,
    preview: ({ at }) => [
      { look: at[0] < corner[0] ? 'crossing' : 'window', region: [cornersOf(boxOf([corner, at]))] },
    ],
    point: ({ at }) => done(boxOf([corner, at]), at[0] < corner[0]),
  };
}

/** Stretches end to end, each of them an edit of its own. */
export function chain(done: (segment: Segment) => void, base?: Point): Step {
  if (!base) return { prompt: text('First point', 'Primeiro ponto'), point: ({ at }) => chain(done, at) };
  return {
    prompt: CHAIN_PROMPT,
    base,
    preview: ({ at }) => [{ look: 'preview', lines: [[base, at]] }],
    point({ at }) {
      done(apart(base, at));
      return chain(done, at);
    },
    enter: () => undefined,
  };
}
