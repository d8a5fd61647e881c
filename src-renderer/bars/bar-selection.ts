import { computed, ref } from 'vue';
import { defineStore } from 'pinia';
import type { BarEdit } from '@main/model/schema/bar-edits';
import { blankEdit } from '@main/nbr6118/bar-edits/matching';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';

export type BarChanges = Pick<BarEdit, 'diameter' | 'spacing' | 'start' | 'end' | 'label'>;
const CHANGEABLE = ['diameter', 'spacing', 'start', 'end', 'label'] as const;

/** The picked group of slab bars, and the edits of the floor in view. */
export const useBars = defineStore('bars', () => {
  const [store, workspace] = [useProject(), useWorkspace()];
  const picked = ref<number>();
  const group = computed(() =>
    picked.value === undefined ? undefined : workspace.result?.bars[picked.value],
  );
  const edit = computed(() =>
    group.value?.edit === undefined ? undefined : workspace.floor?.barEdits[group.value.edit],
  );
  const lost = computed(() => {
    const applied = new Set(workspace.result?.bars.map((each) => each.edit));
    return [...(workspace.floor?.barEdits.keys() ?? [])].filter((index) => !applied.has(index));
  });

  function discard(indices: readonly (number | undefined)[]): void {
    store.edit(({ floors }) => {
      const floor = floors[workspace.floorIndex];
      floor.barEdits = floor.barEdits.filter((_, index) => !indices.includes(index));
    });
  }

  /** `undefined` goes back to the designed value. */
  function change(changes: BarChanges): void {
    if (!group.value) return;
    const index = group.value.edit;
    const entries = Object.entries({ ...(edit.value ?? blankEdit(group.value)), ...changes });
    const next = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as BarEdit;
    if (CHANGEABLE.every((key) => next[key] === undefined))
      return index === undefined ? undefined : discard([index]);
    store.edit(({ floors }) => {
      const { barEdits } = floors[workspace.floorIndex];
      Object.assign(barEdits, { [index ?? barEdits.length]: next });
    });
  }

  return { picked, group, edit, lost, change, discard };
});
