import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { sharesDesignInput } from '@main/model/design-input';
import type { Point } from '@main/model/geometry/vector';
import type { Project } from '@main/model/project';
import { lastingFrame } from '@main/model/verify-maps';
import type { RunName, VerifyOptions, VerifyResult } from '@main/model/verify-results';
import { call } from '../host/service';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';

const hasSameBars = (a: Project, b: Project): boolean =>
  sharesDesignInput(a, b) && a.floors.every(({ barEdits }, index) => barEdits === b.floors[index].barEdits);

/** The nonlinear check of the open project, and the state of it that is on show. */
export const useVerify = defineStore('verify', () => {
  const [store, workspace] = [useProject(), useWorkspace()];
  /** `of` is the project that was checked; absent when it was already another when it was opened. */
  const checked = shallowRef<{ result: VerifyResult; of?: Project }>();
  const options = reactive<VerifyOptions>({ collapse: false, thicken: false });
  const wantedRun = ref<RunName>('time');
  const wantedStep = ref<number>();
  /** Where the curves are read. */
  const point = shallowRef<Point>();

  const isStale = computed(
    () => checked.value && !(checked.value.of && hasSameBars(checked.value.of, store.project)),
  );
  const floor = computed(() =>
    checked.value?.result.floors.find(({ name }) => name === workspace.floor?.name),
  );
  const runName = computed({
    get: (): RunName => (floor.value?.runs[wantedRun.value].length ? wantedRun.value : 'loading'),
    set: (name) => ([wantedRun.value, wantedStep.value] = [name, undefined]),
  });
  const frames = computed(() => floor.value?.runs[runName.value] ?? []);
  const step = computed({
    get: () => Math.min(wantedStep.value ?? lastingFrame(frames.value), frames.value.length - 1),
    set: (index) => (wantedStep.value = index),
  });

  async function run(): Promise<void> {
    if (!store.design || store.isStale) await store.process();
    const of = store.project;
    await store.save();
    const result = await call('verify', { number: of.number, ...options });
    if (store.project.number === of.number) [checked.value, wantedStep.value] = [{ result, of }, undefined];
  }

  async function load(): Promise<void> {
    checked.value = undefined;
    if (!store.isOpen) return;
    const of = store.project;
    await store.save();
    const stored = await call('verification', { number: of.number });
    if (stored && store.project.number === of.number) {
      checked.value ??= { result: stored.result, of: stored.isCurrent ? of : undefined };
    }
  }

  watch(() => store.isOpen && store.project.number, load, { immediate: true });
  watch([() => store.project.number, () => workspace.floorIndex], () => (point.value = undefined));

  const diagnostics = computed(() => checked.value?.result.diagnostics ?? []);
  return { options, floor, diagnostics, isStale, runName, frames, step, point, run };
});
