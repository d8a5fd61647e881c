<script setup lang="ts">
import DialogFrame from './DialogFrame.vue';

defineProps<{ title: string; message: string; action: string; submit: () => unknown }>();
</script>

<template>
  <DialogFrame :title :action :submit>
    <p>{{ message }}</p>
  </DialogFrame>
</template>
