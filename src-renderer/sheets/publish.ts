import { valueOf } from '@main/model/diagnostic';
import type { OutputKind } from '@main/service/api';
import { bridge, call } from '../host/service';
import { usePreferences } from '../preferences/preferences-store';
import { useProject } from '../project/project-store';

/** Processes first if need be, so that the window shows the very results that go on paper. */
export async function publish(
  how: 'saveFile' | 'printFile',
  kinds: OutputKind[],
  only?: number[],
): Promise<void> {
  const store = useProject();
  await store.save();
  if (!store.design || store.isStale) await store.process();
  const file = await call('export', {
    number: store.project.number,
    notation: usePreferences().notation,
    kinds,
    only,
  });
  valueOf(await bridge[how](file));
}
