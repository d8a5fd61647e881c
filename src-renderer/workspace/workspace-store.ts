import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch, type Component } from 'vue';
import type { Place } from '@main/model/diagnostic';
import type { Point } from '@main/model/geometry/vector';
import { floorPlan } from '@main/model/plan/floor-plan';
import { ELEMENT_KINDS, type ElementKind } from '@main/model/project';
import { isFailure } from '@main/model/results';
import { useProject } from '../project/project-store';

export interface ElementRef {
  kind: ElementKind;
  index: number;
  id: string;
}

const PLAN_VIEWS = ['formwork', 'bottom', 'top'];

/** What the user is looking at: the floor, the tab and the selection. None of it is saved. */
export const useWorkspace = defineStore('workspace', () => {
  const store = useProject();
  const view = ref('formwork');
  const wantedFloor = ref(0);
  /** Names of elements, and keys of the other items of the plan. */
  const selectedIds = shallowRef<readonly string[]>([]);
  /** The inspector shows the project's own data. */
  const showsProject = ref(false);
  /** An element that the plan should zoom to; the plan clears it. */
  const zoomTarget = ref<string>();
  /** A view's own panel, in the place of the inspector. */
  const inspector = shallowRef<Component>();
  const cursor = shallowRef<Point>();

  const floorIndex = computed(() =>
    Math.max(0, Math.min(wantedFloor.value, store.project.floors.length - 1)),
  );
  const floor = computed(() => store.project.floors.at(floorIndex.value));
  const plan = computed(() => floor.value && floorPlan(floor.value));
  const result = computed(() => store.design?.result.floors.find(({ name }) => name === floor.value?.name));
  /** By the element's name; empty while the results are stale. */
  const statuses = computed(() => {
    const { slabs = [], beams = [], punching = [] } = (store.isStale ? undefined : result.value) ?? {};
    // A wall may have several results, and a failure must be the one that stays.
    const all = [...slabs, ...beams, ...punching];
    return new Map(
      [...all, ...all.filter(({ status }) => isFailure(status))].map(({ id, status }) => [id, status]),
    );
  });
  const selection = computed((): ElementRef[] => {
    const wanted = new Set(selectedIds.value);
    return ELEMENT_KINDS.flatMap((kind) =>
      (floor.value?.[kind] ?? []).flatMap(({ id }, index) => (wanted.has(id) ? [{ kind, index, id }] : [])),
    );
  });

  function select(ids: readonly string[]): void {
    [selectedIds.value, showsProject.value] = [ids, false];
  }

  function toggle(id: string): void {
    const others = selectedIds.value.filter((other) => other !== id);
    select(others.length < selectedIds.value.length ? others : [...others, id]);
  }

  function showFloor(index: number): void {
    wantedFloor.value = index;
    select([]);
  }

  /** Selects the element that a diagnostic names, and zooms a plan to it. */
  function reveal(place: Place): void {
    const index = store.project.floors.findIndex(({ name }) => name === place.floor);
    if (index >= 0) showFloor(index);
    if (!PLAN_VIEWS.includes(view.value)) view.value = 'formwork';
    if (place.element) select([(zoomTarget.value = place.element)]);
  }

  watch(
    () => store.isOpen && store.project.number,
    () => {
      showFloor(0);
      const { floors, drawings } = store.project;
      view.value = floors.length > 0 ? 'formwork' : drawings.length > 0 ? 'drawings' : 'criteria';
    },
    { immediate: true, flush: 'sync' },
  );

  // An undo that changes another floor shows that floor.
  watch(
    () => store.project.floors,
    (floors, before) => {
      const changed = floors.flatMap((each, index) => (each === before[index] ? [] : [index]));
      const isOneEdit = floors.length === before.length && changed.length === 1 && store.canRedo;
      if (isOneEdit && changed[0] !== floorIndex.value) showFloor(changed[0]);
    },
  );

  return {
    view,
    floorIndex,
    floor,
    plan,
    result,
    statuses,
    selection,
    showsProject,
    zoomTarget,
    cursor,
    inspector,
    selectedIds,
    select,
    toggle,
    showFloor,
    reveal,
  };
});
