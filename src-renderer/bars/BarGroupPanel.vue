<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import { computed } from 'vue';
import { resolveCriteria } from '@main/model/criteria';
import { directionOf } from '@main/model/geometry/vector';
import { unique } from '@main/model/lists';
import { EDIT_LIMITS } from '@main/model/schema/bar-edits';
import { diameterLabel, groupLabel } from '@main/model/steel-schedule';
import { text } from '@main/model/text';
import { MM, tidy } from '@main/model/units';
import { failedChecks } from '@main/model/working';
import { GroupEditor } from '@main/nbr6118/bar-edits/edited-groups';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import StatusMark from '../ui/StatusMark.vue';
import WorkingChapters from '../working/WorkingChapters.vue';
import { useWorkspace } from '../workspace/workspace-store';
import { useBars } from './bar-selection';

const [store, workspace, bars] = [useProject(), useWorkspace(), useBars()];

const chapters = computed(() => {
  const { floor, result } = workspace;
  if (!bars.group || !floor || !result) return [];
  const entries =
    bars.group.recheck ?? new GroupEditor(floor, result, store.project.criteria).checksOf(bars.group);
  return [{ title: text('Required against provided', 'Necessário e efetivo'), entries }];
});

const diameter = computed(() => tidy((bars.group?.type.diameter ?? 0) / MM));
const sizes = computed(() => {
  const listed = resolveCriteria(store.project.criteria).steel.bars.map((size) => size.diameter);
  return unique([...listed, diameter.value])
    .sort((a, b) => a - b)
    .map((size): [number, string] => [size, `Ø${diameterLabel(size * MM)}`]);
});

/** The two ends, named as they lie on the screen. */
const ends = computed(() => {
  const [x, y] = bars.group ? directionOf(bars.group.bars[0]) : [1, 0];
  const isLevel = Math.abs(x) > Math.abs(y);
  const names = isLevel
    ? [t('Longer at the left', 'Acréscimo à esquerda'), t('Longer at the right', 'Acréscimo à direita')]
    : [t('Longer below', 'Acréscimo embaixo'), t('Longer above', 'Acréscimo em cima')];
  const keys = ['start', 'end'] as const;
  return ((isLevel ? x : y) > 0 ? keys : keys.toReversed()).map((key, index) => ({
    key,
    name: names[index],
  }));
});
</script>

<template>
  <aside v-if="bars.group" class="stack" :aria-label="t('Bars', 'Barras')">
    <header class="row">
      <h2 class="grow clip">{{ groupLabel(bars.group) }}</h2>
      <StatusMark
        v-if="!store.isStale"
        :status="failedChecks(chapters).length > 0 ? 'failed' : 'passed'"
        named
      />
    </header>
    <div class="scroll">
      <div class="fields">
        <p class="faint">
          {{ bars.group.slabs.join(', ')
          }}<template v-if="bars.group.designedAs">
            · {{ t('designed as', 'calculado:') }} {{ bars.group.designedAs }}</template
          >
        </p>
        <label
          >{{ t('Diameter', 'Bitola')
          }}<SelectField
            :value="diameter"
            :label="t('Diameter', 'Bitola')"
            :options="sizes"
            :commit="(size) => bars.change({ diameter: size })"
        /></label>
        <label v-if="bars.group.spacing && !bars.group.perRib">
          {{ t('Spacing', 'Espaçamento') }}
          <NumberField
            :value="bars.group.spacing"
            quantity="length"
            :label="t('Spacing', 'Espaçamento')"
            v-bind="EDIT_LIMITS.spacing"
            optional
            :commit="(spacing) => bars.change({ spacing })"
          />
        </label>
        <label v-for="{ key, name } in ends" :key>
          {{ name }}
          <NumberField
            :value="bars.edit?.[key]"
            quantity="length"
            :label="name"
            v-bind="EDIT_LIMITS.extension"
            optional
            :placeholder="t('as needed', 'o necessário')"
            :commit="(length) => bars.change({ [key]: length })"
          />
        </label>
        <p class="faint">
          {{ t('Drag the label in the drawing to move it.', 'Arraste o texto no desenho para movê-lo.') }}
        </p>
        <button v-if="bars.edit" class="outlined" @click="bars.discard([bars.group.edit])">
          <RotateCcw />{{ t('Back to the designed bars', 'Voltar às barras calculadas') }}
        </button>
      </div>
      <WorkingChapters :chapters unfolded />
    </div>
  </aside>
</template>

<style scoped>
header {
  flex: none;
  height: 38px;
  padding: 0 12px;
}

h2 {
  font-size: 14px;
  font-weight: 600;
}

.fields {
  display: grid;
  gap: 6px;
  padding: 0 12px 10px;
}

label {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  align-items: baseline;
}

button {
  justify-self: start;
}
</style>
