import { shallowRef } from 'vue';
import type { LevelName } from '@main/drawing/levels';

/** On the screen only: sheets always carry their levels. */
export const hiddenLevels = shallowRef<ReadonlySet<LevelName>>(new Set(['reactions']));

export function toggleLevel(name: LevelName): void {
  const next = new Set(hiddenLevels.value);
  if (!next.delete(name)) next.add(name);
  hiddenLevels.value = next;
}
