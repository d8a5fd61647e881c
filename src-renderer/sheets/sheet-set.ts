import { ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import type { Project } from '@main/model/project';
import type { ResultOf } from '@main/service/api';
import { call } from '../host/service';
import { usePreferences } from '../preferences/preferences-store';
import { useProject } from '../project/project-store';

export type SheetSet = ResultOf<'sheets'>;

/** The project differs only in what lies on the engineer's own sheets. */
function onlyRearranged(before: Project, after: Project): boolean {
  const isSame = <T extends object>(a: T, b: T, but: keyof T): boolean =>
    (Object.keys({ ...a, ...b }) as (keyof T)[]).every((key) => key === but || a[key] === b[key]);
  return (
    isSame(before, after, 'sheets') &&
    isSame(before.sheets, after.sheets, 'composed') &&
    before.sheets.composed.length === after.sheets.composed.length
  );
}

/** The sheets of the open project, composed again whenever it changes. It processes first if need be. */
export function useSheetSet(): {
  set: ShallowRef<SheetSet | undefined>;
  isBusy: Ref<boolean>;
  compose: () => Promise<void>;
} {
  const [store, preferences] = [useProject(), usePreferences()];
  const set = shallowRef<SheetSet>();
  const isBusy = ref(false);
  const settings = (): string => JSON.stringify([preferences.notation, store.revisions]);
  let shown: { project: Project; settings: string } | undefined;
  let requests = 0;

  async function composed(): Promise<SheetSet> {
    await store.save();
    if (!store.design || store.isStale) await store.process();
    const { project } = store;
    const isRearranged = shown?.settings === settings() && onlyRearranged(shown.project, project);
    const kept = isRearranged ? set.value?.sheets.filter(({ placed }) => !placed) : undefined;
    const fresh = await call('sheets', {
      number: project.number,
      notation: preferences.notation,
      after: kept?.length,
    });
    if (!kept) return fresh;
    const ofFloors = set.value?.diagnostics.filter(({ code }) => code === 'scale-reduced') ?? [];
    return { ...fresh, sheets: [...kept, ...fresh.sheets], diagnostics: [...ofFloors, ...fresh.diagnostics] };
  }

  async function compose(): Promise<void> {
    const request = ++requests;
    const wanted = { project: store.project, settings: settings() };
    let next: SheetSet | undefined;
    isBusy.value = true;
    try {
      next = await composed();
    } finally {
      if (request === requests) [set.value, isBusy.value, shown] = [next, false, next && wanted];
    }
  }

  watch([() => store.project, settings], compose, { immediate: true });
  return { set, isBusy, compose };
}
