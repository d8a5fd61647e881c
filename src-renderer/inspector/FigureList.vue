<script setup lang="ts">
defineProps<{ figures: [name: string, value: string][] }>();
</script>

<template>
  <dl>
    <template v-for="[name, value] in figures" :key="name">
      <dt>{{ name }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 3px 10px;
  margin: 0;
}

dd {
  margin: 0;
  font-variant-numeric: tabular-nums;
  font-weight: 500;
  text-align: right;
}
</style>
