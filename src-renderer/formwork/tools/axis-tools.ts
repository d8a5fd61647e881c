import { Hash } from '@lucide/vue';
import { pieceOf, rounded, type Piece } from '@main/model/editing/items';
import type { Point, Segment } from '@main/model/geometry/vector';
import { text } from '@main/model/text';
import { CM, parseDecimal } from '@main/model/units';
import { activeNavigation } from '../../canvas/navigation';
import { toolValues } from '../../editor/options';
import { refuse, twoPoints } from '../../editor/steps';
import type { Tool } from '../../editor/tool';
import { textField } from '../../inspector/field';
import { add } from '../floor-edits';
import { previewOf } from '../floor-figures';
import { AxisIcon } from '../icons';

const axis = ({ from, to }: Segment): Piece =>
  pieceOf('axes', { name: '1', from: rounded(from), to: rounded(to) });

export const axisTool: Tool = {
  label: text('Axis', 'Eixo'),
  help: text(
    'Columns and beams snap to axes, and the plan is dimensioned from them. A floor with none gets automatic ones.',
    'Pilares e vigas capturam os eixos, e a planta é cotada a partir deles. Sem eixos, o pavimento recebe eixos automáticos.',
  ),
  icon: AxisIcon,
  shortcut: 'E',
  start: () =>
    twoPoints(
      [text('Start of the axis', 'Início do eixo'), text('End of the axis', 'Fim do eixo')],
      (segment) => add(axis(segment)),
    ),
};

const grid = toolValues({ x: '400 400 400', y: '2x450' });
const OVERRUN = 0.8;
const MOST_SPANS = 60;

/** Distances from the first axis, for spans written as `400 3x350,5`. */
function stations(spans: string): number[] {
  const lengths = spans
    .split(/[\s;]+/)
    .filter(Boolean)
    .flatMap((word) => {
      const [, times = '1', written] = /^(?:(\d{1,2})[x×*])?(.*)$/i.exec(word) ?? [];
      const length = parseDecimal(written) ?? 0;
      if (length < 1 || length > 1e4)
        refuse(text(`"${word}" is not a span in cm.`, `"${word}" não é um vão em cm.`));
      return Array<number>(Number(times)).fill(length * CM);
    });
  if (lengths.length > MOST_SPANS) refuse(text('There are too many spans.', 'Há vãos demais.'));
  return lengths.reduce((places, length) => [...places, places[places.length - 1] + length], [0]);
}

function gridAt([x0, y0]: Point): Piece[] {
  const [xs, ys] = [stations(grid.x).map((x) => x0 + x), stations(grid.y).map((y) => y0 + y)];
  const [right, top] = [Math.max(...xs), Math.max(...ys)];
  return [
    ...xs.map((x) => axis({ from: [x, y0 - OVERRUN], to: [x, top + OVERRUN] })),
    ...ys.toReversed().map((y) => axis({ from: [x0 - OVERRUN, y], to: [right + OVERRUN, y] })),
  ];
}

export const gridTool: Tool = {
  label: text('Grid of axes', 'Malha de eixos'),
  help: text(
    'Give the spans in cm, separated by spaces; 3x400 repeats one. Then click the lower left crossing.',
    'Informe os vãos em cm, separados por espaço; 3x400 repete um vão. Depois clique no cruzamento inferior esquerdo.',
  ),
  icon: Hash,
  shortcut: 'Shift+E',
  once: true,
  options: {
    values: grid,
    fields: [
      { field: textField('x', text('Spans in x', 'Vãos em x')) },
      { field: textField('y', text('Spans in y', 'Vãos em y')) },
    ],
  },
  start: () => ({
    prompt: text('Lower left crossing', 'Cruzamento inferior esquerdo'),
    preview: ({ at }) => previewOf(...gridAt(at)),
    point({ at }) {
      add(...gridAt(at));
      activeNavigation.value?.fit();
    },
  }),
};
