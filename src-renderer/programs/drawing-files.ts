import { castDraft } from 'immer';
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { error, Refusal, valueOf } from '@main/model/diagnostic';
import { drawsByItself, type DrawingFile } from '@main/model/schema/project-drawings';
import { compareNames, fold, text } from '@main/model/text';
import type { InputOf } from '@main/service/api';
import type { PickedFiles } from '../host/pick-files';
import { bridge, call } from '../host/service';
import { usePreferences } from '../preferences/preferences-store';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';

export const DRAWINGS_VIEW = 'drawings';

/** The project's programs and drawing files, and which of them is on show. */
export const useDrawingFiles = defineStore('drawingFiles', () => {
  const store = useProject();
  const wanted = ref('');
  const files = computed(() => store.project.drawings.toSorted((a, b) => compareNames(a.name, b.name)));
  const current = computed(
    () =>
      files.value.find(({ name }) => name === wanted.value) ??
      files.value.find(drawsByItself) ??
      files.value.at(0),
  );

  const has = (wantedName: string): boolean =>
    files.value.some(({ name }) => fold(name) === fold(wantedName));

  function show(name: string): void {
    [wanted.value, useWorkspace().view] = [name, DRAWINGS_VIEW];
  }

  /** A file replaces one of its name, and stays where that was placed. */
  function add(added: DrawingFile[]): void {
    store.edit(({ drawings }) => {
      for (const file of added) {
        const index = drawings.findIndex(({ name }) => fold(name) === fold(file.name));
        const onPlan = drawings[index]?.onPlan;
        drawings.splice(
          index < 0 ? drawings.length : index,
          1,
          castDraft({ ...file, ...(onPlan && { onPlan }) }),
        );
      }
    });
    show((added.find(drawsByItself) ?? added[0]).name);
  }

  async function addPicked(picked: PickedFiles | undefined): Promise<void> {
    if (picked?.length) add(await call('keepFiles', { files: picked }));
  }

  function create(name: string, source: string): void {
    if (!has(name)) return add([{ name, source }]);
    throw new Refusal(error('duplicate-name', text(`${name} already exists.`, `${name} já existe.`)));
  }

  function change(name: string, changes: Partial<DrawingFile>): void {
    store.edit(({ drawings }) => Object.assign(drawings.find((file) => file.name === name) ?? {}, changes));
  }

  function remove(name: string): void {
    store.edit((project) => (project.drawings = project.drawings.filter((file) => file.name !== name)));
  }

  async function output(
    how: 'saveFile' | 'printFile',
    format: InputOf<'exportDrawing'>['format'],
  ): Promise<void> {
    await store.save();
    if (!current.value) return;
    const { language } = usePreferences();
    const input = { number: store.project.number, file: current.value, language, format };
    valueOf(await bridge[how](await call('exportDrawing', input)));
  }

  return { files, current, has, show, add, addPicked, create, change, remove, output };
});
