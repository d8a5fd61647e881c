import { Copy, FlipVertical2, LayoutGrid, Move, RotateCcw } from '@lucide/vue';
import { reflection, rotation, translation, type Affine } from '@main/model/editing/affine';
import {
  angleOf,
  directionOf,
  leftOf,
  move,
  scale,
  subtract,
  type Point,
  type Segment,
} from '@main/model/geometry/vector';
import { range } from '@main/model/lists';
import { text, type Text } from '@main/model/text';
import { DEGREE } from '@main/model/units';
import { flagField } from '../inspector/field';
import { numberOption, toolValues } from './options';
import { choosing, type Selectable } from './select-tool';
import { apart, guide, refuse, twoPoints } from './steps';
import type { Mark, Step, Tool } from './tool';

/** An edit that is worked out, and not yet made. */
export interface Proposal {
  marks(): Mark[];
  apply(): void;
}

/** What these tools need of a document. Both act on its selection. */
export interface Transformable extends Selectable {
  transformed(map: Affine, dragsAttached: boolean): Proposal;
  copied(maps: Affine[]): Proposal;
}

const BASE = text('Base point', 'Ponto de base');
const MOST_COPIES = 400;

/** Asks for things first, unless some are selected already. */
function withSelection(document: Selectable, then: () => Step): Step {
  const asking = (): Step => ({
    ...choosing(document, text('Select, then press Enter', 'Selecione e tecle Enter'), asking, true),
    enter: () => (document.selected().length > 0 ? then() : undefined),
  });
  return document.selected().length > 0 ? then() : asking();
}

const byTwoPoints = (prompts: [Text, Text], propose: (segment: Segment) => Proposal): Step =>
  twoPoints(
    prompts,
    (segment) => propose(segment).apply(),
    (segment) => [guide(segment.from, segment.to), ...propose(segment).marks()],
  );

const along = ({ from, to }: Segment): Affine => translation(subtract(to, from));

function moveTool(document: Transformable): Tool {
  const values = toolValues({ drags: true });
  return {
    label: text('Move', 'Mover'),
    help: text(
      'Whatever ends on a moved element, or lies along it, follows.',
      'O que termina em um elemento movido, ou corre sobre ele, acompanha.',
    ),
    icon: Move,
    shortcut: 'M',
    once: true,
    options: {
      values,
      fields: [{ field: flagField('drags', text('Drag the attached', 'Levar os ligados')) }],
    },
    start: () =>
      withSelection(document, () =>
        byTwoPoints([BASE, text('Where to', 'Ponto de destino')], (segment) =>
          document.transformed(along(segment), values.drags),
        ),
      ),
  };
}

function copyTool(document: Transformable): Tool {
  const copying = (base: Point): Step => ({
    prompt: text('Where the copy goes; Enter ends', 'Posição da cópia; Enter encerra'),
    base,
    preview: ({ at }) => document.copied([along(apart(base, at))]).marks(),
    point({ at }) {
      document.copied([along(apart(base, at))]).apply();
      return copying(base);
    },
    enter: () => undefined,
  });
  return {
    label: text('Copy', 'Copiar'),
    help: text(
      'Each click places a copy, under the next free name.',
      'Cada clique lança uma cópia, com o próximo nome livre.',
    ),
    icon: Copy,
    shortcut: 'C',
    once: true,
    start: () => withSelection(document, () => ({ prompt: BASE, point: ({ at }) => copying(at) })),
  };
}

function arrayTool(document: Transformable): Tool {
  const values = toolValues({ count: 3, rows: 1, rowSpacing: 4 });
  const maps = (step: Segment): Affine[] => {
    const [count, rows] = [Math.round(values.count), Math.round(values.rows)];
    if (count * rows * document.selected().length > MOST_COPIES)
      refuse(
        text(
          `That is over ${MOST_COPIES} elements at once.`,
          `São mais de ${MOST_COPIES} elementos de uma vez.`,
        ),
      );
    return range(count * rows)
      .slice(1)
      .map((index) =>
        translation(
          move(
            scale(subtract(step.to, step.from), index % count),
            leftOf(directionOf(step)),
            Math.floor(index / count) * values.rowSpacing,
          ),
        ),
      );
  };
  return {
    label: text('Array', 'Repetir em série'),
    help: text(
      'The two points give the step from one copy to the next. Counts include the original, and further rows go to the left of the step.',
      'Os dois pontos dão o passo entre as cópias. As quantidades incluem o original, e as demais fileiras ficam à esquerda do passo.',
    ),
    icon: LayoutGrid,
    shortcut: 'Shift+C',
    once: true,
    options: {
      values,
      fields: [
        numberOption('count', 'count', text('In each row', 'Por fileira'), { min: 2, max: 100 }),
        numberOption('rows', 'count', text('Rows', 'Fileiras'), { min: 1, max: 100 }),
        numberOption(
          'rowSpacing',
          'length',
          text('Between rows', 'Entre fileiras'),
          { min: -100, max: 100 },
          { when: () => values.rows > 1 },
        ),
      ],
    },
    start: () =>
      withSelection(document, () =>
        byTwoPoints(
          [BASE, text('The same point on the first copy', 'O mesmo ponto na primeira cópia')],
          (step) => document.copied(maps(step)),
        ),
      ),
  };
}

const keepOption = { field: flagField('keeps', text('Keep the original', 'Manter o original')) };

function rotateTool(document: Transformable): Tool {
  const values = toolValues({ keeps: false });
  const turning = (base: Point): Step => {
    const by = (angle: number): Proposal =>
      values.keeps
        ? document.copied([rotation(angle, base)])
        : document.transformed(rotation(angle, base), false);
    const towards = (at: Point): Proposal => by(angleOf(directionOf(apart(base, at))));
    return {
      prompt: text(
        'Angle in degrees, or a point that gives it',
        'Ângulo em graus, ou um ponto que o indique',
      ),
      base,
      preview: ({ at }) => [guide(base, at), ...towards(at).marks()],
      point: ({ at }) => towards(at).apply(),
      number: (degrees) => by(degrees * DEGREE).apply(),
    };
  };
  return {
    label: text('Rotate', 'Girar'),
    help: text('Angles are counter-clockwise.', 'Os ângulos são anti-horários.'),
    icon: RotateCcw,
    shortcut: 'G',
    once: true,
    options: { values, fields: [keepOption] },
    start: () =>
      withSelection(document, () => ({
        prompt: text('Centre of rotation', 'Centro do giro'),
        point: ({ at }) => turning(at),
      })),
  };
}

function mirrorTool(document: Transformable): Tool {
  const values = toolValues({ keeps: true });
  return {
    label: text('Mirror', 'Espelhar'),
    help: text(
      'What lies on the mirror line itself is not doubled.',
      'O que está sobre a própria linha do espelho não é duplicado.',
    ),
    icon: FlipVertical2,
    shortcut: 'I',
    once: true,
    options: { values, fields: [keepOption] },
    start: () =>
      withSelection(document, () =>
        byTwoPoints(
          [
            text('First point of the mirror line', 'Primeiro ponto do espelho'),
            text('Second point', 'Segundo ponto'),
          ],
          (line) =>
            values.keeps
              ? document.copied([reflection(line)])
              : document.transformed(reflection(line), false),
        ),
      ),
  };
}

export const transformTools = (document: Transformable): Tool[] =>
  [moveTool, copyTool, arrayTool, rotateTool, mirrorTool].map((make) => make(document));
