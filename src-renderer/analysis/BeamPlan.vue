<script setup lang="ts">
import { computed } from 'vue';
import type { FloorPlan } from '@main/model/plan/floor-plan';
import type { FloorResult } from '@main/model/results';
import { usePreferences } from '../preferences/preferences-store';
import { say, t, unit } from '../preferences/spelling';
import SelectField from '../ui/SelectField.vue';
import { useWorkspace } from '../workspace/workspace-store';
import { choice } from './analysis-choice';
import { BEAM_FIELDS, beamForcesOf, beamPieces, type BeamField } from './beam-diagrams';
import DiagramChart from './DiagramChart.vue';
import { beamDiagrams } from './plan-overlays';
import ResultPlan from './ResultPlan.vue';
import SubjectBar from './SubjectBar.vue';

const { plan, result } = defineProps<{ plan: FloorPlan; result: FloorResult }>();
const [workspace, preferences] = [useWorkspace(), usePreferences()];

const field = computed(() => BEAM_FIELDS[choice.beamField]);
const beams = computed(() => beamForcesOf(result));
const overlays = computed(() => [beamDiagrams(plan, beams.value, choice.beamField, preferences.notation)]);
const chosen = computed(() => beams.value.find(({ id }) => id === workspace.selection[0]?.id));
const options = computed(() =>
  Object.entries(BEAM_FIELDS).map(([name, { title }]): [BeamField, string] => [
    name as BeamField,
    say(title),
  ]),
);
const note = computed(() => {
  const symbol = unit(field.value.quantity);
  return beams.value.length > 0
    ? t(
        `In ${symbol}, under g + q. Click a beam for its own diagram`,
        `Em ${symbol}, sob g + q. Clique em uma viga para ver o seu diagrama`,
      )
    : t('No beam of this floor was analysed', 'Nenhuma viga deste pavimento foi analisada');
});
</script>

<template>
  <SubjectBar :note>
    <SelectField
      :label="t('Diagram', 'Diagrama')"
      :value="choice.beamField"
      :options
      :commit="(name) => (choice.beamField = name)"
    />
  </SubjectBar>
  <ResultPlan :plan :overlays :label="say(field.title)" />
  <DiagramChart
    v-if="chosen"
    :label="`${chosen.id}: ${say(field.title)} (${unit(field.quantity)})`"
    :pieces="beamPieces(chosen, choice.beamField)"
    :length="chosen.stations.at(-1) || 1"
    :quantity="field.quantity"
    :is-downward="field.isDownward"
  />
</template>
