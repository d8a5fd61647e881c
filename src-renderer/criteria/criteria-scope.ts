import { computed, ref, type ComputedRef } from 'vue';
import {
  resolveCriteria,
  withCriterion,
  type Criteria,
  type CriteriaOverrides,
  type CriterionEntry,
  type CriterionValue,
} from '@main/model/criteria';
import type { Scope } from '@main/model/criteria/criterion';
import { projectCode } from '@main/model/project';
import { KIND_NAMES } from '@main/model/terms';
import { valueAt } from '@main/model/validation';
import { setAt, type Path } from '../inspector/field';
import { say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';

export const wantedScope = ref<Scope>('project');

export function editCriteria(scope: Scope): void {
  wantedScope.value = scope;
  useWorkspace().view = 'criteria';
}

/** The criteria of the project, the floor in view or the selected element. */
export interface CriteriaLayer {
  scope: Scope;
  name: string;
  own: CriteriaOverrides;
  inherited: Criteria;
  resolved: Criteria;
  /** One undoable step. `undefined` inherits again. */
  set(changes: [Pick<CriterionEntry, 'group' | 'key'>, CriterionValue | undefined][]): void;
}

/** From the project down. */
export function useCriteriaLayers(): ComputedRef<CriteriaLayer[]> {
  const [store, workspace] = [useProject(), useWorkspace()];
  return computed(() => {
    const places: [Scope, string, Path][] = [
      ['project', `${t('Project', 'Projeto')} ${projectCode(store.project.number)}`, []],
    ];
    const floor = ['floors', workspace.floorIndex];
    const [element, another] = workspace.selection;
    if (workspace.floor) places.push(['floor', `${t('Floor', 'Pavimento')} ${workspace.floor.name}`, floor]);
    if (element && !another && element.kind !== 'walls') {
      places.push([
        'element',
        `${say(KIND_NAMES[element.kind].one)} ${element.id}`,
        [...floor, element.kind, element.index],
      ]);
    }
    const stated = places.map(
      ([, , path]) => valueAt(store.project, [...path, 'criteria']) as CriteriaOverrides,
    );
    return places.map(([scope, name, path], depth): CriteriaLayer => ({
      scope,
      name,
      own: stated[depth],
      inherited: resolveCriteria(...stated.slice(0, depth)),
      resolved: resolveCriteria(...stated.slice(0, depth + 1)),
      set: (changes) => {
        const next = changes.reduce(
          (criteria, [entry, value]) => withCriterion(criteria, entry, value),
          stated[depth],
        );
        store.edit((draft) => setAt(draft, [...path, 'criteria'], next));
      },
    }));
  });
}
