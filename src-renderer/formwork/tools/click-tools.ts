import { pieceOf, updated, type Item, type ItemKind, type Piece } from '@main/model/editing/items';
import { present } from '@main/model/lists';
import { text, type Text } from '@main/model/text';
import { markOf } from '../../editor/figures';
import { choiceOption, toolValues } from '../../editor/options';
import { refuse, windowFrom } from '../../editor/steps';
import type { Pointer, Step, Tool } from '../../editor/tool';
import { currentFloor, setFloor } from '../floor-edits';
import { shapeOf } from '../floor-figures';
import { useFloorView } from '../floor-view-store';
import { CapitalIcon, DropIcon, RibsIcon } from '../icons';
import { fieldOption } from './shared-options';

/** Gives fields to the element clicked, or to all in a window. */
function giving<Kind extends ItemKind>(
  kinds: Kind[],
  prompt: Text,
  fields: (piece: Piece<Kind>) => object,
): Step {
  const view = useFloorView();
  const itemsFor = (figures: { key: string }[]): Item[] =>
    figures
      .map(({ key }) => present(view.items.find((item) => item.key === key)))
      .filter(({ kind }) => kinds.includes(kind as Kind));
  const under = ({ at, reach }: Pointer): Item[] => itemsFor(view.figures.at(at, reach)).slice(0, 1);
  const give = (items: Item[]): void => {
    if (items.length === 0) refuse(prompt);
    const changed = (item: Item): unknown =>
      pieceOf(item.kind, { ...item.value, ...fields(item as Piece as Piece<Kind>) }).value;
    setFloor(items.reduce((floor, item) => updated(floor, item.path, () => changed(item)), currentFloor()));
  };
  return {
    prompt,
    picks: true,
    preview: (pointer) => under(pointer).map((item) => markOf(shapeOf(item), 'preview')),
    point: (pointer) => give(under(pointer)),
    drag: ({ at }) => windowFrom(at, (box, crossing) => give(itemsFor(view.figures.inWindow(box, crossing)))),
  };
}

const dropValues = toolValues({ drop: 0.05 });

export const dropTool: Tool = {
  label: text('Drop', 'Rebaixo'),
  help: text(
    'Lowers the top of a whole slab or beam. A negative value raises it, and zero removes the drop.',
    'Rebaixa a face superior de uma laje ou viga inteira. Um valor negativo a eleva, e zero desfaz o rebaixo.',
  ),
  icon: DropIcon,
  shortcut: 'R',
  options: { values: dropValues, fields: [fieldOption('slabs', 'drop', 'length', text('Drop', 'Rebaixo'))] },
  start: () =>
    giving(
      ['slabs', 'beams'],
      text('Click a slab or a beam', 'Clique em uma laje ou viga'),
      ({ kind, value }) => {
        const { drop } = dropValues;
        return kind === 'beams' && value.sections
          ? { drop, sections: value.sections.map((each) => ({ ...each, drop })) }
          : { drop };
      },
    ),
};

const DIRECTIONS = {
  both: text('Both directions', 'Nas duas direções'),
  x: text('Along x only', 'Só em x'),
  y: text('Along y only', 'Só em y'),
};
const ribs = toolValues({
  directions: 'both' as keyof typeof DIRECTIONS,
  h: 0.25,
  topping: 0.05,
  spacing: 0.6,
  width: 0.1,
});

export const ribsTool: Tool = {
  label: text('Ribs', 'Nervuras'),
  help: text(
    'Makes a slab ribbed. Its properties have the fillers and the rest.',
    'Torna uma laje nervurada. O enchimento e os demais dados ficam nas propriedades dela.',
  ),
  icon: RibsIcon,
  shortcut: 'N',
  options: {
    values: ribs,
    fields: [
      choiceOption('directions', text('Ribs', 'Nervuras'), DIRECTIONS),
      fieldOption('slabs', 'h', 'length', text('Whole depth', 'Altura total')),
      fieldOption('slabs', 'ribs.topping', 'length', text('Topping', 'Capa')),
      fieldOption('slabs', 'ribs.x.spacing', 'length', text('Between axes', 'Entre eixos')),
      fieldOption('slabs', 'ribs.x.width', 'length', text('Rib width', 'Largura')),
    ],
  },
  start: () =>
    giving(['slabs'], text('Click a slab', 'Clique em uma laje'), ({ value }) => {
      const { directions, h, topping, spacing, width } = ribs;
      const families = (directions === 'both' ? ['x', 'y'] : [directions]).map((axis) => [
        axis,
        { spacing, width },
      ]);
      const kept = Object.entries(value.ribs ?? {}).filter(([key]) => key !== 'x' && key !== 'y');
      return { h, ribs: { ...Object.fromEntries([...kept, ...families]), topping } };
    }),
};

const capital = toolValues({ b: 1.6, h: 1.6, depth: 0.3 });

export const capitalTool: Tool = {
  label: text('Capital', 'Capitel'),
  help: text(
    'Thickens the slab around a column. The depth includes the slab.',
    'Engrossa a laje em volta de um pilar. A altura inclui a laje.',
  ),
  icon: CapitalIcon,
  options: {
    values: capital,
    fields: [
      fieldOption('columns', 'capital.b', 'length', text('Side b', 'Lado b')),
      fieldOption('columns', 'capital.h', 'length', text('Side h', 'Lado h')),
      fieldOption('columns', 'capital.depth', 'length', text('Whole depth', 'Altura total')),
    ],
  },
  start: () =>
    giving(['columns'], text('Click a column', 'Clique em um pilar'), () => ({ capital: { ...capital } })),
};
