<script setup lang="ts">
import { computed } from 'vue';
import { extentsOf, type Entity } from '@main/drawing/entities';
import type { Point } from '@main/model/geometry/vector';
import type { DrawingFile } from '@main/model/schema/project-drawings';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import { useDrawingFiles } from './drawing-files';
import { firstPlace } from './first-place';

const { file, base, entities } = defineProps<{
  file: DrawingFile;
  /** The drawing's own base point. */
  base: Point;
  entities: readonly Entity[];
}>();
const store = useProject();
const drawings = useDrawingFiles();

const floors = computed((): [string | undefined, string][] => [
  [undefined, t('None', 'Nenhuma')],
  ...store.project.floors.map(({ name }): [string, string] => [name, name]),
]);

function place(changes: Partial<NonNullable<DrawingFile['onPlan']>>): void {
  const { floor, ...rest } = { at: [base[0], base[1]] as const, angle: 0, ...file.onPlan, ...changes };
  drawings.change(file.name, { onPlan: floor === undefined ? undefined : { floor, ...rest } });
}

function putOn(name: string | undefined): void {
  const floor = store.project.floors.find((each) => each.name === name);
  if (!floor || file.onPlan || entities.length === 0) return place({ floor: name });
  place({ floor: name, at: firstPlace(base, extentsOf(entities), floor) });
}

function moveAlong(axis: number, value = 0): void {
  const [x, y] = file.onPlan?.at ?? base;
  place({ at: axis === 0 ? [value, y] : [x, value] });
}
</script>

<template>
  <div class="options placement">
    <label class="row">
      {{ t('On the formwork plan', 'Na planta de fôrmas') }}
      <SelectField
        :label="t('On the formwork plan', 'Na planta de fôrmas')"
        :value="file.onPlan?.floor"
        :options="floors"
        :commit="putOn"
      />
    </label>
    <template v-if="file.onPlan">
      <label v-for="(name, axis) in ['x', 'y']" :key="name" class="row number">
        {{ name }}
        <NumberField
          :label="name"
          quantity="length"
          :value="file.onPlan.at[axis]"
          :commit="(value) => moveAlong(axis, value)"
        />
      </label>
      <label class="row number">
        {{ t('Angle', 'Ângulo') }}
        <NumberField
          :label="t('Angle', 'Ângulo')"
          quantity="angle"
          :min="-360"
          :max="360"
          :value="file.onPlan.angle"
          :commit="(angle = 0) => place({ angle })"
        />
      </label>
    </template>
  </div>
</template>

<style scoped>
.placement {
  border-top: 1px solid var(--line);
  border-bottom: 0;
}

select {
  max-width: 130px;
}

.number > :deep(.field) {
  width: 84px;
}
</style>
