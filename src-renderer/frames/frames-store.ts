import { castDraft } from 'immer';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { type Diagnostic, diagnosticsOf } from '@main/model/diagnostic';
import { type FrameModel, type FrameModelInput, frameModelSchema } from '@main/model/frames/frame-model';
import type { ModelResult } from '@main/model/frames/frame-results';
import { present } from '@main/model/lists';
import { validate } from '@main/model/validation';
import { call } from '../host/service';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';

export const FRAMES_VIEW = 'frames';

export const nodeKey = (name: string): string => `n${name}`;
export const memberKey = (index: number): string => `m${index}`;

export interface Outcome {
  result?: ModelResult;
  diagnostics: Diagnostic[];
}

/** The model on screen, its selection and its last run. Results are not saved. */
export const useFrames = defineStore('frames', () => {
  const store = useProject();
  const wanted = ref(0);
  const keys = shallowRef<readonly string[]>([]);
  const wantsResults = ref(false);
  const isRunning = ref(false);
  /** A run belongs to the very model that it was made of, so an edit hides it and an undo brings it back. */
  const last = shallowRef<Outcome & { model: FrameModel }>();

  const index = computed(() => Math.max(0, Math.min(wanted.value, store.project.models.length - 1)));
  const model = computed(() => store.project.models.at(index.value));
  const outcome = computed((): Outcome | undefined =>
    last.value?.model === model.value ? last.value : undefined,
  );
  const result = computed(() => (wantsResults.value ? outcome.value?.result : undefined));
  const nodes = computed(() =>
    Object.keys(model.value?.nodes ?? {}).filter((name) => keys.value.includes(nodeKey(name))),
  );
  const members = computed(() =>
    [...(model.value?.members.keys() ?? [])].filter((k) => keys.value.includes(memberKey(k))),
  );

  function show(position: number): void {
    [wanted.value, keys.value] = [position, []];
    useWorkspace().view = FRAMES_VIEW;
  }

  /** One undoable step. It throws a `Refusal`, and changes nothing, if a value is out of range. */
  function set(next: object): void {
    // The round trip drops the keys that were set to undefined.
    const { value } = validate(frameModelSchema, JSON.parse(JSON.stringify(next)));
    store.edit(({ models }) => (models[index.value] = castDraft(value)));
  }

  /** For what no result depends on. */
  function annotate(change: Partial<Pick<FrameModel, 'title' | 'measured'>>): void {
    const kept = outcome.value;
    set({ ...model.value, ...change });
    if (kept) last.value = { ...kept, model: present(model.value) };
  }

  function add(given: FrameModelInput): void {
    const { value } = validate(frameModelSchema, given);
    store.edit(({ models }) => models.push(castDraft(value)));
    show(store.project.models.length - 1);
  }

  function remove(): void {
    store.edit(({ models }) => models.splice(index.value, 1));
    keys.value = [];
  }

  async function run(): Promise<void> {
    const analysed = present(model.value);
    isRunning.value = true;
    try {
      const found = await call('analyzeModel', { model: analysed });
      last.value = { model: analysed, result: found, diagnostics: found.diagnostics };
      wantsResults.value = true;
    } catch (thrown) {
      last.value = { model: analysed, diagnostics: diagnosticsOf(thrown) };
    } finally {
      isRunning.value = false;
    }
  }

  watch(
    () => store.project.number,
    () => ([wanted.value, keys.value, last.value] = [0, [], undefined]),
  );

  return {
    index,
    model,
    keys,
    nodes,
    members,
    outcome,
    result,
    wantsResults,
    isRunning,
    show,
    set,
    annotate,
    add,
    remove,
    run,
  };
});

export const currentModel = (): FrameModel => present(useFrames().model);
