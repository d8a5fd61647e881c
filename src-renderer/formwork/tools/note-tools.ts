import { RulerDimensionLine, Type } from '@lucide/vue';
import { dimensionLine } from '@main/drawing/plans/plan-drafting';
import { pieceOf, type Piece } from '@main/model/editing/items';
import type { Point, Segment } from '@main/model/geometry/vector';
import { text } from '@main/model/text';
import { choiceOption, nextChoice, toolValues } from '../../editor/options';
import { apart, twoPoints } from '../../editor/steps';
import type { Step, Tool } from '../../editor/tool';
import { add } from '../floor-edits';
import { previewOf } from '../floor-figures';
import { fieldOption } from './shared-options';

const DIRECTIONS = {
  aligned: text('Aligned with the points', 'Alinhada aos pontos'),
  horizontal: text('Horizontal', 'Horizontal'),
  vertical: text('Vertical', 'Vertical'),
};
const dimension = toolValues({ direction: 'aligned' as keyof typeof DIRECTIONS });

function placing(points: Segment): Step {
  const through = (at: Point): Piece => {
    const direction = { aligned: {}, horizontal: { angle: 0 }, vertical: { angle: 90 } }[dimension.direction];
    const piece = pieceOf('dimensions', { ...points, at, ...direction });
    const { from, to } = dimensionLine(piece.value);
    apart(from, to);
    return piece;
  };
  return {
    prompt: text('Where the dimension line goes', 'Posição da linha de cota'),
    preview: ({ at }) => previewOf(through(at)),
    point: ({ at }) => add(through(at)),
  };
}

export const dimensionTool: Tool = {
  label: text('Dimension', 'Cota'),
  help: text(
    'Axes, columns and bays are dimensioned without asking. Add here whatever else the site needs.',
    'Eixos, pilares e vãos são cotados automaticamente. Acrescente aqui o que mais a obra precisar.',
  ),
  icon: RulerDimensionLine,
  shortcut: 'D',
  options: {
    values: dimension,
    fields: [choiceOption('direction', text('Direction', 'Direção'), DIRECTIONS)],
  },
  cycle: () => (dimension.direction = nextChoice(DIRECTIONS, dimension.direction)),
  start: () =>
    twoPoints([text('First point', 'Primeiro ponto'), text('Second point', 'Segundo ponto')], placing),
};

const note = toolValues({ height: 2.5, angle: 0 });

export const textTool: Tool = {
  label: text('Text', 'Texto'),
  help: text('A note that is printed on the formwork plan.', 'Uma anotação que sai na planta de fôrmas.'),
  icon: Type,
  shortcut: 'T',
  options: {
    values: note,
    fields: [
      fieldOption('notes', 'height', 'diameter', text('Height on paper', 'Altura no papel')),
      fieldOption('notes', 'angle', 'angle', text('Angle', 'Ângulo')),
    ],
  },
  turn: () => (note.angle = note.angle === 0 ? 90 : 0),
  start: () => ({
    prompt: text('Where the text starts', 'Início do texto'),
    point: ({ at }) => ({
      prompt: text('Type the text and press Enter', 'Digite o texto e tecle Enter'),
      preview: () => [{ look: 'preview', dots: [at] }],
      words: (typed) => add(pieceOf('notes', { at, text: typed, ...note })),
    }),
  }),
};
