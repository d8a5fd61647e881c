import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import type { Drawing } from '@main/drawing/entities';
import { hasErrors } from '@main/model/diagnostic';
import type { ResultOf } from '@main/service/api';
import { call } from '../host/service';
import { usePreferences } from '../preferences/preferences-store';
import { useProject } from '../project/project-store';
import { notify } from '../ui/notices';
import { useWorkspace } from '../workspace/workspace-store';

/** The drawings that the user has put on the current floor's plan, in its coordinates. */
export function usePlacedDrawings(): ComputedRef<Drawing[]> {
  const [store, workspace, preferences] = [useProject(), useWorkspace(), usePreferences()];
  const placed = shallowRef<ResultOf<'drawOnPlans'>['onPlans']>([]);
  watch(
    [() => store.project.drawings, () => preferences.language],
    async ([files, language]) => {
      if (!files.some(({ onPlan }) => onPlan)) return void (placed.value = []);
      await store.save();
      const { onPlans, diagnostics } = await call('drawOnPlans', { number: store.project.number, language });
      if (files !== store.project.drawings) return;
      placed.value = onPlans;
      if (hasErrors(diagnostics)) notify(...diagnostics.slice(0, 3));
    },
    { immediate: true },
  );
  return computed(() => placed.value.filter(({ floor }) => floor === workspace.floor?.name));
}
