<script setup lang="ts">
import { computed } from 'vue';
import { CRITERIA } from '@main/model/criteria';
import { distance, type Point } from '@main/model/geometry/vector';
import { minBy } from '@main/model/lists';
import { usePreferences } from '../preferences/preferences-store';
import { measure, say, t, unit } from '../preferences/spelling';
import { useWorkspace } from '../workspace/workspace-store';
import { choice, SUBJECTS } from './analysis-choice';
import BeamPlan from './BeamPlan.vue';
import MethodTable from './MethodTable.vue';
import { punchingLabels, punchingShapes, reactionLabels } from './plan-overlays';
import ResultPlan from './ResultPlan.vue';
import SlabMaps from './SlabMaps.vue';
import SubjectBar from './SubjectBar.vue';

const PICK_REACH = 1;
const [workspace, preferences] = [useWorkspace(), usePreferences()];

/** The reactions or the punching ratios. */
const labelled = computed(() => {
  const { plan, result } = workspace;
  if (!plan || !result) return { overlays: [], note: '' };
  if (choice.subject === 'reactions') {
    const [reaction, load] = [result.totalReaction, result.totalLoad].map((force) => measure(force, 'force'));
    return {
      overlays: [reactionLabels(plan, result, preferences.notation)],
      note: t(
        `In ${unit('force')}, under g + q. They sum to ${reaction}, for ${load} of load`,
        `Em ${unit('force')}, sob g + q. Somam ${reaction}, para ${load} de carga`,
      ),
    };
  }
  return {
    overlays: [punchingShapes(result.punching), punchingLabels(plan, result.punching, preferences.notation)],
    note:
      result.punching.length > 0
        ? t(
            'The largest τSd/τRd of each support, links included. Click one for its working',
            'Maior τSd/τRd de cada apoio, já com a armadura. Clique em um para ver a memória',
          )
        : t(
            'No slab bears straight on a column or on the end of a wall',
            'Nenhuma laje se apoia direto em pilar ou em ponta de parede',
          ),
  };
});

/** A column is a few pixels wide on a whole floor, so a click anywhere near one means it. */
function pickSupport(at: Point): boolean {
  const supports = choice.subject === 'punching' ? workspace.result?.punching : workspace.result?.columns;
  const nearest = minBy<{ id: string; at: Point }>(supports ?? [], (support) => distance(support.at, at));
  const isNear = nearest !== undefined && distance(nearest.at, at) < PICK_REACH;
  if (isNear) workspace.select([nearest.id]);
  return isNear;
}
</script>

<template>
  <div v-if="workspace.plan && workspace.result" class="stack">
    <MethodTable v-if="choice.subject === 'methods'" :result="workspace.result" />
    <BeamPlan v-else-if="choice.subject === 'beams'" :plan="workspace.plan" :result="workspace.result" />
    <template v-else-if="choice.subject !== 'reactions' && !workspace.result.analysis">
      <SubjectBar />
      <p class="empty">
        <b>{{ say(CRITERIA.analysis.method.options[workspace.result.method]) }}</b>
        {{
          t(
            'Maps and punching need a mesh. Choose finite elements or the grillage in the criteria.',
            'Mapas e punção precisam de malha. Escolha elementos finitos ou grelha nos critérios.',
          )
        }}
      </p>
    </template>
    <SlabMaps
      v-else-if="choice.subject === 'maps' && workspace.result.analysis"
      :plan="workspace.plan"
      :result="workspace.result"
      :analysis="workspace.result.analysis"
    />
    <template v-else>
      <SubjectBar :note="labelled.note" />
      <ResultPlan
        :plan="workspace.plan"
        :overlays="labelled.overlays"
        :margin="10"
        :take-click="pickSupport"
        :label="say(SUBJECTS[choice.subject])"
      />
    </template>
  </div>
</template>
