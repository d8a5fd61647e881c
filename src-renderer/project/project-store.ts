import { produce, type Draft } from 'immer';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { sharesDesignInput } from '@main/model/design-input';
import type { Diagnostic } from '@main/model/diagnostic';
import { checkEdit, parseProject } from '@main/model/parse-project';
import type { Project } from '@main/model/project';
import type { DesignResult } from '@main/model/results';
import { withBarEdits } from '@main/nbr6118/bar-edits';
import type { ProjectState, Revision, Stored } from '@main/service/api';
import { call } from '../host/service';
import { recorded, redone, startHistory, undone, type History } from './history';

/** The open project. Every edit is checked, can be undone, and goes to the store at once. */
export const useProject = defineStore('project', () => {
  const isOpen = ref(false);
  const history = shallowRef(startHistory(parseProject({}).value));
  const project = computed(() => history.value.present);
  /** What the store holds, as far as it has acknowledged. */
  const saved = shallowRef<ProjectState>();
  const saveFailed = ref(false);
  const storedDesign = shallowRef<Stored<DesignResult>>();
  const editedResult = computed(
    () => storedDesign.value && withBarEdits(project.value, storedDesign.value.result),
  );
  const design = computed(
    () => storedDesign.value && editedResult.value && { ...storedDesign.value, result: editedResult.value },
  );
  /** What reading the project's files had to report. */
  const importNotes = shallowRef<Diagnostic[]>([]);
  let saving: Promise<unknown> = Promise.resolve();

  const isSaved = computed(() => saved.value?.project === project.value);
  const revisions = computed(() => saved.value?.revisions ?? []);
  const isStale = computed(() => {
    const isSameModel = saved.value && sharesDesignInput(saved.value.project, project.value);
    return (
      design.value !== undefined && !(isSameModel && saved.value?.fingerprint === design.value.fingerprint)
    );
  });

  async function writeLatest(): Promise<void> {
    const latest = project.value;
    if (!isOpen.value || isSaved.value) return;
    try {
      saved.value = { ...(await call('saveProject', { project: latest })), project: latest };
      saveFailed.value = false;
    } catch (thrown) {
      saveFailed.value = true;
      throw thrown;
    }
  }

  /** Resolves once the store holds what the window shows. Await it before any call that reads the stored project. */
  function save(): Promise<void> {
    const written = saving.then(writeLatest);
    saving = written.catch(() => undefined);
    return written;
  }

  function moveTo(next: History<Project>): void {
    history.value = next;
    void save();
  }

  /** One undoable step. It throws a `Refusal`, and changes nothing, if the result is not a valid project. */
  function edit(recipe: (draft: Draft<Project>) => unknown): void {
    const next = produce(project.value, (draft) => void recipe(draft));
    checkEdit(project.value, next);
    moveTo(recorded(history.value, next));
  }

  async function close(): Promise<void> {
    await save();
    isOpen.value = false;
  }

  async function open(number: number, notes: Diagnostic[] = []): Promise<void> {
    await save();
    const { design: stored, ...state } = await call('openProject', { number });
    history.value = startHistory(state.project);
    [saved.value, storedDesign.value, importNotes.value, isOpen.value] = [state, stored, notes, true];
  }

  async function process(): Promise<void> {
    await save();
    const { number } = project.value;
    const result = await call('design', { number });
    if (project.value.number === number) storedDesign.value = result;
  }

  function setRevisions(list: Revision[]): void {
    if (saved.value) saved.value = { ...saved.value, revisions: list };
  }

  return {
    isOpen,
    project,
    isSaved,
    saveFailed,
    design,
    isStale,
    importNotes,
    revisions,
    canUndo: computed(() => isOpen.value && history.value.past.length > 0),
    canRedo: computed(() => isOpen.value && history.value.future.length > 0),
    undo: () => moveTo(undone(history.value)),
    redo: () => moveTo(redone(history.value)),
    edit,
    save,
    open,
    close,
    process,
    setRevisions,
  };
});

/** For commands that need floors to work on, which the office's criteria have none of. */
export const hasFloors = (): boolean => useProject().isOpen && useProject().project.floors.length > 0;
