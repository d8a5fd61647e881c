import { ArrowDownToDot, Weight } from '@lucide/vue';
import { pieceOf } from '@main/model/editing/items';
import { MASONRY, presetNames, type Masonry, type Occupancy } from '@main/model/editing/load-presets';
import { text } from '@main/model/text';
import { tidy } from '@main/model/units';
import { choiceOption, numberOption, toolValues } from '../../editor/options';
import { chain, outline, type Shape } from '../../editor/steps';
import type { Tool } from '../../editor/tool';
import { flagField } from '../../inspector/field';
import { add } from '../floor-edits';
import { LineLoadIcon } from '../icons';
import { areaLoadOptions, fieldOption, LIVE, PERMANENT, SHAPE_OPTION } from './shared-options';

const point = toolValues({ g: 5, q: 0 });

export const pointLoadTool: Tool = {
  label: text('Point load', 'Carga concentrada'),
  help: text(
    'It goes on the slab under it or, spread over 20 cm, on a beam.',
    'Vai para a laje por baixo dela ou, distribuída em 20 cm, para uma viga.',
  ),
  icon: ArrowDownToDot,
  options: {
    values: point,
    fields: [
      fieldOption('pointLoads', 'g', 'force', PERMANENT),
      fieldOption('pointLoads', 'q', 'force', LIVE),
    ],
  },
  start: () => ({
    prompt: text('Position of the load', 'Posição da carga'),
    preview: ({ at }) => [{ look: 'preview', dots: [at] }],
    point: ({ at }) => add(pieceOf('pointLoads', { at, ...point })),
  }),
};

const line = toolValues({ wall: 'clay14' as Masonry | undefined, height: 2.7, g: 0, q: 0, masonry: true });

function weighWall(): void {
  if (line.wall) [line.g, line.masonry] = [tidy(MASONRY[line.wall].load * line.height), true];
}
weighWall();

export const lineLoadTool: Tool = {
  label: text('Line load', 'Carga linear'),
  help: text(
    'Draw along the wall. A beam takes the lengths over it, and each slab those that cross it. The presets have 2 cm of render on each face.',
    'Desenhe sobre a parede. Cada viga recebe os trechos sobre ela, e cada laje os que a cruzam. Os tipos de alvenaria têm 2 cm de revestimento por face.',
  ),
  icon: LineLoadIcon,
  shortcut: 'Q',
  options: {
    values: line,
    fields: [
      choiceOption('wall', text('Wall', 'Alvenaria'), presetNames(MASONRY), {
        blank: text('other load', 'outra carga'),
        changed: weighWall,
      }),
      numberOption(
        'height',
        'length',
        text('Height', 'Altura'),
        { min: 0.1, max: 30 },
        { when: () => line.wall !== undefined, changed: weighWall },
      ),
      fieldOption('lineLoads', 'g', 'lineLoad', PERMANENT, { changed: () => (line.wall = undefined) }),
      fieldOption('lineLoads', 'q', 'lineLoad', LIVE),
      { field: flagField('masonry', text('Is masonry', 'É alvenaria')), when: () => line.wall === undefined },
    ],
  },
  start: () =>
    chain((segment) =>
      add(pieceOf('lineLoads', { ...segment, g: line.g, q: line.q, masonry: line.masonry })),
    ),
};

const area = toolValues({ shape: 'rectangle' as Shape, use: undefined as Occupancy | undefined, g: 1, q: 0 });

export const areaLoadTool: Tool = {
  label: text('Area load', 'Carga de área'),
  help: text(
    'It adds to the slab’s own loads, inside the outline.',
    'Soma-se às cargas da própria laje, dentro do contorno.',
  ),
  icon: Weight,
  shortcut: 'Shift+Q',
  options: { values: area, fields: [SHAPE_OPTION, ...areaLoadOptions(area)] },
  start: () =>
    outline(area.shape, (ring) => add(pieceOf('areaLoads', { outline: ring, g: area.g, q: area.q }))),
};
