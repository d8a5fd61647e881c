import { SIDES, type Beam, type Column, type ElementKind, type Floor } from '@main/model/project';
import { OCCUPANCIES, presetNames } from '@main/model/editing/load-presets';
import { COLUMN_STATUS_NAMES, FIXITY_NAMES, SIDE_NAMES } from '@main/model/terms';
import { text, type Text } from '@main/model/text';
import type { Quantity } from '@main/model/units';
import { columnCentre, columnDiameter, diameterOf, floorName, occupancy } from './field-access';
import { choiceField, flagField, numberField, textField, type Field } from './field';

export type Element = Floor[ElementKind][number];

export interface FieldGroup {
  title: Text;
  fields: Field[];
  folded?: boolean;
  /** Its fields are columns of the table of elements. */
  listed?: boolean;
  /** The group applies only to elements that pass this. */
  when?: (element: Element) => boolean;
}

export const NAME_FIELD = textField('id', text('Name', 'Nome'));
const AUTOMATIC = text('automatic', 'automático');
const COMPUTED = text('computed', 'calculado');
const SECTION = text('Section', 'Seção');
const LOADS = text('Loads besides self-weight', 'Cargas além do peso próprio');

const drop = (prefix = ''): Field => numberField(`${prefix}drop`, 'length', text('Drop', 'Rebaixo'));
const width = numberField('b', 'length', text('Width b', 'Largura b'));
export const intensities = (quantity: Quantity, prefix = ''): Field[] => [
  numberField(`${prefix}g`, quantity, text('Permanent g', 'Permanente g')),
  numberField(`${prefix}q`, quantity, text('Live q', 'Acidental q')),
];
const OCCUPANCY: Field = {
  ...choiceField(
    'loads.q',
    text('q by occupancy', 'q pelo uso'),
    presetNames(OCCUPANCIES),
    text('choose…', 'escolher…'),
  ),
  access: occupancy,
};
export const BEAM_SECTION = [width, numberField('h', 'length', text('Depth h', 'Altura h')), drop()];
const edgeName = (side: (typeof SIDES)[number]): Text =>
  text(
    SIDE_NAMES[side].en.replace(/^./, (letter) => letter.toUpperCase()) + ' edge',
    `Bordo ${SIDE_NAMES[side].pt}`,
  );

export const ELEMENT_FIELDS: Record<ElementKind, FieldGroup[]> = {
  slabs: [
    {
      title: text('Geometry', 'Geometria'),
      listed: true,
      fields: [
        textField('title', text('Room', 'Ambiente')),
        numberField('h', 'length', text('Thickness h', 'Espessura h'), text('least', 'mínima')),
        drop(),
        numberField('angle', 'angle', text('Direction x', 'Direção x'), AUTOMATIC),
      ],
    },
    { title: LOADS, listed: true, fields: [...intensities('areaLoad', 'loads.'), OCCUPANCY] },
    {
      title: text('Edges', 'Vinculação'),
      fields: [
        ...SIDES.map((side) => choiceField(`edges.${side}`, edgeName(side), FIXITY_NAMES, AUTOMATIC)),
        flagField('cantilever', text('Always apply γn', 'Aplicar sempre γn')),
      ],
    },
    {
      title: text('Imposed moments', 'Momentos impostos'),
      folded: true,
      fields: [
        numberField('moments.mx', 'moment', text('Sagging mx', 'Positivo mx'), COMPUTED),
        numberField('moments.my', 'moment', text('Sagging my', 'Positivo my'), COMPUTED),
        ...SIDES.map((side) =>
          numberField(
            `moments.${side}`,
            'moment',
            text(`Hogging, ${SIDE_NAMES[side].en}`, `Negativo ${SIDE_NAMES[side].pt}`),
            COMPUTED,
          ),
        ),
      ],
    },
  ],
  beams: [
    { title: SECTION, listed: true, fields: BEAM_SECTION, when: (beam) => !(beam as Beam).sections },
    { title: LOADS, listed: true, fields: intensities('lineLoad', 'loads.') },
    {
      title: text('Ends', 'Extremidades'),
      listed: true,
      fields: [
        flagField('hingedStart', text('Hinged at the start', 'Rótula no início')),
        flagField('hingedEnd', text('Hinged at the end', 'Rótula no fim')),
      ],
    },
  ],
  columns: [
    {
      title: SECTION,
      listed: true,
      when: (column) => !(column as Column).outline,
      fields: [
        numberField('b', 'length', text('Side b', 'Lado b')),
        numberField('h', 'length', text('Side h', 'Lado h')),
        numberField('angle', 'angle', text('Angle', 'Ângulo')),
      ],
    },
    {
      title: text('Round section', 'Seção circular'),
      listed: true,
      when: (column) => diameterOf(column as Column) !== undefined,
      fields: [{ ...numberField('b', 'length', text('Diameter', 'Diâmetro')), access: columnDiameter }],
    },
    {
      title: text('Position', 'Posição'),
      listed: true,
      fields: [
        { ...numberField('at.0', 'length', text('Centre x', 'Centro x')), access: columnCentre(0) },
        { ...numberField('at.1', 'length', text('Centre y', 'Centro y')), access: columnCentre(1) },
        choiceField('status', text('On this floor', 'Neste pavimento'), COLUMN_STATUS_NAMES),
      ],
    },
  ],
  walls: [
    {
      title: text('Support', 'Apoio'),
      listed: true,
      fields: [
        width,
        choiceField('support', text('Fixity', 'Vínculo'), {
          pinned: FIXITY_NAMES.pinned,
          fixed: FIXITY_NAMES.fixed,
        }),
      ],
    },
  ],
};

export const FLOOR_FIELDS: Field[] = [
  { ...textField('name', text('Name', 'Nome')), access: floorName },
  numberField('height', 'length', text('Storey height', 'Pé-direito')),
  numberField('repeat', 'count', text('Storeys like it', 'Repetições')),
];

export const PROJECT_FIELDS = [
  textField('title', text('Job', 'Obra')),
  textField('client', text('Client', 'Cliente')),
  textField('engineer', text('Engineer of record', 'Responsável técnico')),
];
