import {
  ELASTIC_FIELDS,
  type ElasticField,
  type LayerName,
  type SlabMap,
} from '@main/model/analysis-results';
import { text, type Text } from '@main/model/text';
import type { Quantity } from '@main/model/units';

/** Something that a colour map can show. */
export interface MapField {
  title: Text;
  /** The loads and the signs. */
  note: Text;
  quantity: Quantity;
  byLayer?: boolean;
  /** Diagrams hang under their axis, on the side in tension. */
  isDownward?: boolean;
  /** What its integral along a cut is. */
  total?: Quantity;
  values(map: SlabMap, layer: LayerName): number[];
}

export const LAYER_NAMES: Record<LayerName, Text> = {
  bottomX: text('Bottom, along x', 'Inferior, direção x'),
  bottomY: text('Bottom, along y', 'Inferior, direção y'),
  topX: text('Top, along x', 'Superior, direção x'),
  topY: text('Top, along y', 'Superior, direção y'),
};

const elastic = (name: ElasticField): Pick<MapField, 'quantity' | 'values'> => ({
  quantity: ELASTIC_FIELDS[name],
  values: (map) => map.elastic[name],
});
const moment = {
  note: text(
    'Under g + q, in each slab’s axes; sagging is positive',
    'Sob g + q, nos eixos de cada laje; positivo traciona embaixo',
  ),
  isDownward: true,
  total: 'beamMoment',
} as const;
const shear = {
  note: text('Under g + q, in each slab’s axes', 'Sob g + q, nos eixos de cada laje'),
  total: 'force',
} as const;
const steel = { quantity: 'steelPerMetre', byLayer: true, total: 'steelArea' } as const;

export const MAP_FIELDS = {
  deflection: {
    ...elastic('deflection'),
    title: text('Elastic deflection', 'Flecha elástica'),
    note: text('Under g + q, with no cracking or creep', 'Sob g + q, sem fissuração nem fluência'),
    isDownward: true,
  },
  mx: { ...elastic('mx'), ...moment, title: text('Moment mx', 'Momento mx') },
  my: { ...elastic('my'), ...moment, title: text('Moment my', 'Momento my') },
  mxy: {
    ...elastic('mxy'),
    ...moment,
    note: shear.note,
    title: text('Twisting moment mxy', 'Momento volvente mxy'),
  },
  shear: {
    title: text('Principal shear', 'Cortante principal'),
    note: text('√(vx² + vy²) under g + q', '√(vx² + vy²) sob g + q'),
    quantity: 'lineLoad',
    values: ({ elastic: { vx, vy } }) => vx.map((value, node) => Math.hypot(value, vy[node])),
  },
  vx: { ...elastic('vx'), ...shear, title: text('Shear vx', 'Cortante vx') },
  vy: { ...elastic('vy'), ...shear, title: text('Shear vy', 'Cortante vy') },
  designMoment: {
    title: text('Design moment', 'Momento de cálculo'),
    note: text('Ultimate envelope, after Wood and Armer', 'Envoltória última, por Wood e Armer'),
    quantity: 'moment',
    byLayer: true,
    total: 'beamMoment',
    values: (map, layer) => map.designMoment[layer],
  },
  required: {
    ...steel,
    title: text('Steel required', 'Armadura necessária'),
    note: text('Minima included', 'Com as armaduras mínimas'),
    values: (map, layer) => map.required[layer],
  },
  provided: {
    ...steel,
    title: text('Steel provided', 'Armadura detalhada'),
    note: text('The bars as designed, before any edit', 'As barras como dimensionadas, antes de edições'),
    values: (map, layer) => map.provided[layer],
  },
} satisfies Record<string, MapField>;

export type MapFieldName = keyof typeof MAP_FIELDS;

/** One slab's mesh with the value shown at each node. */
export interface Surface extends Pick<SlabMap, 'id' | 'points' | 'triangles' | 'grid'> {
  values: number[];
}

export const surfacesOf = (maps: SlabMap[], field: MapField, layer: LayerName): Surface[] =>
  maps.map((map) => ({
    id: map.id,
    points: map.points,
    triangles: map.triangles,
    grid: map.grid,
    values: field.values(map, layer),
  }));
