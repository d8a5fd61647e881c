import { reactive } from 'vue';
import type { Face } from '@main/model/results';
import { text } from '@main/model/text';
import type { VerifyField } from '@main/model/verify-results';
import type { MapField } from '../analysis/map-fields';

export interface VerifyMap extends Pick<MapField, 'title' | 'note' | 'quantity'> {
  field(face: Face): VerifyField;
}

export const VERIFY_MAPS = {
  deflection: {
    title: text('Deflection', 'Flecha'),
    note: text('Click a slab for the curves of that point', 'Clique em uma laje para ver as curvas do ponto'),
    quantity: 'deflection',
    field: () => 'deflection',
  },
  damage: {
    title: text('Cracks and damage', 'Fissuras e dano'),
    note: text(
      'Strokes run along the cracks; colour is the share of stiffness lost across them',
      'Os traços seguem as fissuras; a cor é a fração da rigidez perdida através delas',
    ),
    quantity: 'ratio',
    field: (face) => `${face}Damage`,
  },
  width: {
    title: text('Crack width', 'Abertura de fissuras'),
    note: text(
      'By 17.3.3.2, in service and only where bars cross the crack',
      'Por 17.3.3.2, em serviço e só onde há barras cruzando a fissura',
    ),
    quantity: 'crack',
    field: (face) => `${face}Width`,
  },
  steel: {
    title: text('Steel stress', 'Tensão no aço'),
    note: text(
      'Mean tension along the most stressed bars; at a crack it is higher',
      'Tração média ao longo das barras mais solicitadas; na fissura ela é maior',
    ),
    quantity: 'stress',
    field: (face) => `${face}Steel`,
  },
} satisfies Record<string, VerifyMap>;

export type VerifyMapName = keyof typeof VERIFY_MAPS;

/** It stays as the user left it from one tab to the next. */
export const shown = reactive<{ subject: 'maps' | 'table'; map: VerifyMapName; face: Face }>({
  subject: 'maps',
  map: 'deflection',
  face: 'bottom',
});
