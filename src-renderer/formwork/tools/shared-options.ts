import { pathOfKind, type ItemKind } from '@main/model/editing/items';
import { OCCUPANCIES, presetNames, type Occupancy } from '@main/model/editing/load-presets';
import { limitsAt } from '@main/model/limits';
import { text, type Text } from '@main/model/text';
import type { Quantity } from '@main/model/units';
import { choiceOption, numberOption } from '../../editor/options';
import { SHAPES } from '../../editor/steps';
import type { ToolOption } from '../../editor/tool';

/** An option with the limits of the field at `path` in an item. It is kept under the path's last key. */
export function fieldOption(
  kind: ItemKind,
  path: string,
  quantity: Quantity,
  label: Text,
  extras?: Parameters<typeof numberOption>[4],
): ToolOption {
  const keys = path.split('.');
  return numberOption(
    keys[keys.length - 1],
    quantity,
    label,
    limitsAt(['floors', 0, ...pathOfKind(kind), ...keys]),
    extras,
  );
}

export const PERMANENT = text('Permanent g', 'Permanente g');
export const LIVE = text('Live q', 'Acidental q');
export const SHAPE_OPTION = choiceOption('shape', text('Outline', 'Contorno'), SHAPES, { restarts: true });

/** An occupancy sets q, and typing q clears the occupancy. */
export function areaLoadOptions(values: { use?: Occupancy; g: number; q: number }): ToolOption[] {
  return [
    choiceOption('use', text('Occupancy', 'Uso'), presetNames(OCCUPANCIES), {
      blank: text('other', 'outro'),
      changed: () => (values.q = values.use ? OCCUPANCIES[values.use].load : values.q),
    }),
    fieldOption('areaLoads', 'q', 'areaLoad', LIVE, { changed: () => (values.use = undefined) }),
    fieldOption('areaLoads', 'g', 'areaLoad', PERMANENT),
  ];
}
