import { shallowRef } from 'vue';
import type { Drawing } from '@main/drawing/entities';
import type { LevelName } from '@main/drawing/levels';
import { unique } from '@main/model/lists';

/** On the screen only: sheets always carry their levels. */
export const hiddenLevels = shallowRef<ReadonlySet<LevelName>>(new Set(['reactions']));

export function toggleLevel(name: LevelName): void {
  const next = new Set(hiddenLevels.value);
  if (!next.delete(name)) next.add(name);
  hiddenLevels.value = next;
}

const used = new WeakMap<Drawing, LevelName[]>();

/** Remembered, since an underlay is large and outlives many edits of the plan over it. */
export function levelsIn(drawing: Drawing): LevelName[] {
  const levels = used.get(drawing) ?? unique(drawing.entities.map(({ level }) => level));
  used.set(drawing, levels);
  return levels;
}
