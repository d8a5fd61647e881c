<script setup lang="ts">
import { watchEffect } from 'vue';
import { projectCode } from '@main/model/project';
import MenuBar from './commands/MenuBar.vue';
import { COMMANDS } from './commands/registry';
import { useShortcuts } from './commands/shortcuts';
import { useProject } from './project/project-store';
import StartPage from './start/StartPage.vue';
import { dialog } from './ui/dialogs';
import NoticeStack from './ui/NoticeStack.vue';
import StatusBar from './workspace/StatusBar.vue';
import WorkspaceWindow from './workspace/WorkspaceWindow.vue';
import FileDrop from './import/FileDrop.vue';

const store = useProject();
useShortcuts(COMMANDS);
watchEffect(() => {
  document.title = store.isOpen
    ? `${projectCode(store.project.number)} ${store.project.title} – Nervura`
    : 'Nervura';
});
</script>

<template>
  <div class="window">
    <MenuBar />
    <WorkspaceWindow v-if="store.isOpen" :key="store.project.number" />
    <StartPage v-else />
    <StatusBar />
  </div>
  <component :is="dialog.component" v-if="dialog" v-bind="dialog.props" />
  <NoticeStack />
  <FileDrop />
</template>

<style scoped>
.window {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100vh;
}
</style>
