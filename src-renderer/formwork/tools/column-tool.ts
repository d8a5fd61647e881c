import { Grid3x3 } from '@lucide/vue';
import { chained, rotation, translation } from '@main/model/editing/affine';
import { columnFromOutline } from '@main/model/editing/column-from-outline';
import { pieceOf, rounded, type Piece } from '@main/model/editing/items';
import { transformedPiece } from '@main/model/editing/transform';
import { centroidOf, distanceToRegion } from '@main/model/geometry/polygon';
import { distance, distanceToSegment, meeting, pointAlong, type Point } from '@main/model/geometry/vector';
import { lOutline, roundOutline } from '@main/model/plan/column-sections';
import { columnShape } from '@main/model/plan/members';
import { COLUMN_STATUS_NAMES } from '@main/model/terms';
import { text, type Text } from '@main/model/text';
import { DEGREE } from '@main/model/units';
import type { Command } from '../../commands/command';
import { choiceOption, nextChoice, numberOption, toolValues } from '../../editor/options';
import { outline, refuse } from '../../editor/steps';
import type { Tool } from '../../editor/tool';
import { hasFloors } from '../../project/project-store';
import { add, currentFloor } from '../floor-edits';
import { previewOf } from '../floor-figures';
import { ColumnIcon } from '../icons';
import { fieldOption } from './shared-options';

const SECTIONS = {
  rectangle: text('Rectangle', 'Retangular'),
  circle: text('Circle', 'Circular'),
  l: text('L', 'Em L'),
  polygon: text('Polygon', 'Poligonal'),
};

/** Each with its place in the box around the section, before it is turned. */
const ANCHORS = {
  centre: [text('Centre', 'Centro'), [0, 0]],
  lowerLeft: [text('Lower left corner', 'Canto inferior esquerdo'), [-1, -1]],
  lowerRight: [text('Lower right corner', 'Canto inferior direito'), [1, -1]],
  upperRight: [text('Upper right corner', 'Canto superior direito'), [1, 1]],
  upperLeft: [text('Upper left corner', 'Canto superior esquerdo'), [-1, 1]],
  left: [text('Left face', 'Face esquerda'), [-1, 0]],
  lower: [text('Lower face', 'Face inferior'), [0, -1]],
  right: [text('Right face', 'Face direita'), [1, 0]],
  upper: [text('Upper face', 'Face superior'), [0, 1]],
} satisfies Record<string, [Text, Point]>;

const values = toolValues({
  section: 'rectangle' as keyof typeof SECTIONS,
  b: 0.2,
  h: 0.4,
  diameter: 0.3,
  legX: 0.6,
  legY: 0.6,
  thickness: 0.2,
  angle: 0,
  anchor: 'centre' as keyof typeof ANCHORS,
  status: 'continues',
});

/** The section about the origin, and the size of the box around it. */
function section(): [fields: object, size: Point] {
  const { b, h, diameter, legX, legY, thickness } = values;
  if (values.section === 'circle') return [{ outline: roundOutline([0, 0], diameter) }, [diameter, diameter]];
  if (values.section !== 'l') return [{ b, h }, [b, h]];
  if (thickness >= Math.min(legX, legY))
    refuse(
      text('The legs must be longer than they are thick.', 'As abas devem ser maiores que a espessura.'),
    );
  const outline = lOutline(legX, legY, thickness);
  return [{ outline, at: centroidOf(outline) }, [legX, legY]];
}

function columnAt(at: Point): Piece {
  const [fields, [width, height]] = section();
  const [u, v] = ANCHORS[values.anchor][1];
  const map = chained(
    translation([(-u * width) / 2, (-v * height) / 2]),
    rotation(values.angle * DEGREE),
    translation(at),
  );
  return transformedPiece(pieceOf('columns', { id: 'P', at: [0, 0], status: values.status, ...fields }), map);
}

export const hasColumnAt = (at: Point): boolean =>
  currentFloor().columns.some((column) => distanceToRegion([columnShape(column).ring], at) === 0);

function place(at: Point): void {
  const column = columnAt(at) as Piece<'columns'>;
  if (hasColumnAt(column.value.at)) refuse(text('There is a column here already.', 'Já há um pilar aqui.'));
  add(column);
}

/** In reading order. */
function freeCrossings(): Point[] {
  const { axes } = currentFloor().drafting;
  const crossings = axes.flatMap((a, index) =>
    axes.slice(0, index).flatMap((b) => {
      const at = meeting(a, b)?.[0];
      const point = at === undefined ? undefined : rounded(pointAlong(a, at));
      return point && [a, b].every((axis) => distanceToSegment(axis, point) < 1e-3) ? [point] : [];
    }),
  );
  return crossings
    .filter(
      (at, index) => !hasColumnAt(at) && crossings.findIndex((other) => distance(other, at) < 0.05) === index,
    )
    .sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}

export const columnsAtCrossings: Command = {
  label: text('A column at every crossing of axes', 'Um pilar em cada cruzamento de eixos'),
  menu: 'draw',
  group: 'structure',
  icon: Grid3x3,
  enabled: () => hasFloors() && freeCrossings().length > 0,
  run: () => add(...freeCrossings().map(columnAt)),
};

const is = (...sections: (keyof typeof SECTIONS)[]): { when(): boolean } => ({
  when: () => sections.includes(values.section),
});
const SIDE = { min: 0.05, max: 50 };

export const columnTool: Tool = {
  label: text('Column', 'Pilar'),
  help: text('Each click places a column.', 'Cada clique lança um pilar.'),
  icon: ColumnIcon,
  shortcut: 'P',
  options: {
    values,
    fields: [
      choiceOption('section', text('Section', 'Seção'), SECTIONS, { restarts: true }),
      fieldOption('columns', 'b', 'length', text('Side b', 'Lado b'), is('rectangle')),
      fieldOption('columns', 'h', 'length', text('Side h', 'Lado h'), is('rectangle')),
      numberOption('diameter', 'length', text('Diameter', 'Diâmetro'), SIDE, is('circle')),
      numberOption('legX', 'length', text('Leg in x', 'Aba em x'), SIDE, is('l')),
      numberOption('legY', 'length', text('Leg in y', 'Aba em y'), SIDE, is('l')),
      numberOption('thickness', 'length', text('Thickness', 'Espessura'), SIDE, is('l')),
      fieldOption('columns', 'angle', 'angle', text('Angle', 'Ângulo'), is('rectangle', 'l')),
      choiceOption(
        'anchor',
        text('Anchor', 'Inserir por'),
        Object.fromEntries(Object.entries(ANCHORS).map(([key, [name]]) => [key, name])),
        is('rectangle', 'circle', 'l'),
      ),
      choiceOption('status', text('On this floor', 'Neste pavimento'), COLUMN_STATUS_NAMES),
    ],
  },
  actions: [columnsAtCrossings],
  cycle: () => (values.anchor = nextChoice(ANCHORS, values.anchor)),
  turn: () => (values.angle = (values.angle + 90) % 360),
  start: () =>
    values.section === 'polygon'
      ? outline('polygon', (ring) => add(columnFromOutline(ring, { status: values.status })))
      : {
          prompt: text('Position of the column', 'Posição do pilar'),
          get prefersFaces() {
            return values.anchor !== 'centre';
          },
          preview: ({ at }) => previewOf(columnAt(at)),
          point: ({ at }) => place(at),
        },
};
