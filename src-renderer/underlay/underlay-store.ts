import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { CadDrawing } from '@main/drawing/cad-drawing';
import { extentsOf, type Drawing } from '@main/drawing/entities';
import { columnOutlines, placedEntities } from '@main/drawing/underlay';
import { boxOf } from '@main/model/geometry/vector';
import { entityTargets, indexTargets } from '../editor/snap-targets';
import { SpatialIndex } from '../editor/spatial-index';
import { call } from '../host/service';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';

/** The drawing under the floor in view. Nothing here is computed again while only the floor is edited. */
export const useUnderlay = defineStore('underlay', () => {
  const [store, workspace] = [useProject(), useWorkspace()];
  /** By project and digest; `null` where the store lacks the file. */
  const files = shallowRef(new Map<string, CadDrawing | null>());
  /** Changes when the plan should show the whole underlay. */
  const framing = ref(0);

  const settings = computed(() => (store.isOpen ? workspace.floor?.drafting.underlay : undefined));
  const keyOf = (digest: string): string => `${store.project.number} ${digest}`;
  const key = computed(() => settings.value && keyOf(settings.value.digest));
  const file = computed(() => (key.value ? files.value.get(key.value) : undefined));

  const drawing = computed((): Drawing | undefined =>
    file.value && settings.value
      ? { title: settings.value.name, scale: 50, entities: placedEntities(file.value, settings.value) }
      : undefined,
  );
  const box = computed(() =>
    drawing.value?.entities.length ? extentsOf(drawing.value.entities) : undefined,
  );
  const targets = computed(() => drawing.value && indexTargets(entityTargets(drawing.value.entities)));
  const outlines = computed(() => new SpatialIndex(columnOutlines(drawing.value?.entities ?? []), boxOf));

  function remember(wanted: string, json: string | undefined): CadDrawing | null {
    const read = json ? (JSON.parse(json) as CadDrawing) : null;
    const ofProject = [...files.value].filter(([other]) => other.startsWith(keyOf('')));
    files.value = new Map([...ofProject, [wanted, read]]);
    return read;
  }

  watch(
    key,
    async (wanted) => {
      if (!wanted || !settings.value || files.value.has(wanted)) return;
      const { digest, name } = settings.value;
      remember(wanted, await call('loadUnderlay', { number: store.project.number, digest, name }));
    },
    { immediate: true },
  );
  // Indexed ahead, so that the first snap does not wait for it.
  watch(drawing, () => setTimeout(() => targets.value, 50));

  return {
    settings,
    file,
    drawing,
    box,
    targets,
    outlines,
    framing,
    keep: (digest: string, json: string) => remember(keyOf(digest), json),
  };
});
