<script setup lang="ts">
import { Check, CircleX } from '@lucide/vue';
import { failedChecks, isCheck, spellEntry, type Chapter } from '@main/model/working';
import { usePreferences } from '../preferences/preferences-store';
import { say, t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import FormulaText from './FormulaText.vue';

defineProps<{ chapters: Chapter[]; unfolded?: boolean }>();
const preferences = usePreferences();
const fails = (chapter: Chapter): boolean => failedChecks([chapter]).length > 0;
</script>

<template>
  <FoldingSection
    v-for="(chapter, index) in chapters"
    :key="index"
    :title="say(chapter.title)"
    :folded="!unfolded && !fails(chapter)"
  >
    <template #badge>
      <CircleX v-if="fails(chapter)" class="failed" />
      <Check v-else-if="chapter.entries.some(isCheck)" class="passed" />
    </template>
    <div
      v-for="(entry, line) in chapter.entries"
      :key="line"
      class="entry"
      :class="isCheck(entry) && (entry.passed ? 'holds' : 'fails')"
    >
      <div class="name faint">
        <span class="grow">
          {{ say(entry.label) }}
          <b v-if="isCheck(entry)" :class="entry.passed ? 'passed' : 'failed'">{{
            entry.passed ? t('passes', 'atende') : t('fails', 'não atende')
          }}</b>
        </span>
        <span v-if="entry.clause" class="clause">{{ entry.clause }}</span>
      </div>
      <FormulaText :formula="spellEntry(entry, preferences.notation).statement" />
      <FormulaText class="small faint" :formula="spellEntry(entry, preferences.notation).inputs" />
      <span v-if="!isCheck(entry) && entry.note" class="small faint">{{ say(entry.note) }}</span>
    </div>
  </FoldingSection>
</template>

<style scoped>
.entry {
  display: grid;
  padding-left: 8px;
  border-left: 2px solid var(--line);
}

.holds {
  border-color: var(--pass);
}

.fails {
  border-color: var(--fail);
  background: var(--fail-soft);
}

.name {
  display: flex;
  gap: 8px;
}

.name,
.small {
  font-size: 11.5px;
}

.clause {
  white-space: nowrap;
}

b {
  font-weight: 600;
}
</style>
