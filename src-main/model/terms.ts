import type { DraftingKind, PartKind } from './editing/items';
import type { Column, ElementKind, Fixity, Side } from './project';
import type { Face, SlabDesign, SlabStatus } from './results';
import { text, type Text } from './text';

// The names of things that the screen, the sheets and the report share.

export const SIDE_NAMES: Record<Side, Text> = {
  left: text('left', 'esquerdo'),
  right: text('right', 'direito'),
  bottom: text('lower', 'inferior'),
  top: text('upper', 'superior'),
};

export const FIXITY_NAMES: Record<Fixity, Text> = {
  pinned: text('pinned', 'apoiado'),
  fixed: text('fixed', 'engastado'),
  free: text('free', 'livre'),
};

export const BEHAVIOUR_NAMES: Record<SlabDesign['behaviour'], Text> = {
  'two-way': text('Two-way', 'Armada em cruz'),
  'one-way': text('One-way', 'Armada em uma direção'),
  cantilever: text('Cantilever', 'Em balanço'),
};

export const STATUS_NAMES: Record<SlabStatus, Text> = {
  passed: text('Passes', 'Atende'),
  approximate: text('Passes, with reservations', 'Atende, com ressalvas'),
  failed: text('Fails', 'Não atende'),
  refused: text('Not designed', 'Não dimensionada'),
};

export const FACE_NAMES: Record<Face, Text> = {
  bottom: text('Bottom steel', 'Armadura inferior'),
  top: text('Top steel', 'Armadura superior'),
};

export const KIND_NAMES: Record<ElementKind, { one: Text; many: Text }> = {
  columns: { one: text('Column', 'Pilar'), many: text('Columns', 'Pilares') },
  beams: { one: text('Beam', 'Viga'), many: text('Beams', 'Vigas') },
  walls: { one: text('Wall', 'Parede'), many: text('Walls', 'Paredes') },
  slabs: { one: text('Slab', 'Laje'), many: text('Slabs', 'Lajes') },
};

export const ITEM_NAMES: Record<PartKind | DraftingKind, { one: Text; many: Text }> = {
  openings: { one: text('Opening', 'Abertura'), many: text('Openings', 'Aberturas') },
  solidRegions: {
    one: text('Solid region', 'Região maciça'),
    many: text('Solid regions', 'Regiões maciças'),
  },
  lineLoads: { one: text('Line load', 'Carga linear'), many: text('Line loads', 'Cargas lineares') },
  pointLoads: {
    one: text('Point load', 'Carga concentrada'),
    many: text('Point loads', 'Cargas concentradas'),
  },
  areaLoads: { one: text('Area load', 'Carga de área'), many: text('Area loads', 'Cargas de área') },
  axes: { one: text('Axis', 'Eixo'), many: text('Axes', 'Eixos') },
  freeEdges: { one: text('Free edge', 'Bordo livre'), many: text('Free edges', 'Bordos livres') },
  dimensions: { one: text('Dimension', 'Cota'), many: text('Dimensions', 'Cotas') },
  notes: { one: text('Text', 'Texto'), many: text('Texts', 'Textos') },
};

export const COLUMN_STATUS_NAMES: Record<Column['status'], Text> = {
  continues: text('continues', 'continua'),
  starts: text('starts', 'nasce'),
  ends: text('ends', 'morre'),
};
