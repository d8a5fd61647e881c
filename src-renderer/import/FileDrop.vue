<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { onMounted, onUnmounted, ref } from 'vue';
import { isDrawingFile, isLegacyFile } from '@main/model/file-kinds';
import { droppedFiles } from '../host/pick-files';
import { t } from '../preferences/spelling';
import { useDrawingFiles } from '../programs/drawing-files';
import { useProject } from '../project/project-store';
import { dialog } from '../ui/dialogs';
import { reportThrown } from '../ui/notices';
import { importFiles } from './import-files';

const isOver = ref(false);

const isLooseDrawing = ({ name }: { name: string }): boolean => !name.includes('/') && isDrawingFile(name);

async function take(transfer: DataTransfer): Promise<void> {
  const files = await droppedFiles(transfer, isLegacyFile);
  if (useProject().isOpen && files.length > 0 && files.every(isLooseDrawing))
    await useDrawingFiles().addPicked(files);
  else await importFiles(files);
}

function follow(event: DragEvent): void {
  const { type, dataTransfer, defaultPrevented, relatedTarget } = event;
  if (!dataTransfer?.types.includes('Files')) return;
  // Left alone, the window would go to the dropped file.
  event.preventDefault();
  const isOurs = !defaultPrevented && !dialog.value;
  isOver.value = isOurs && (type === 'dragover' || (type === 'dragleave' && relatedTarget !== null));
  if (isOurs && type === 'drop') take(dataTransfer).catch(reportThrown);
}

const EVENTS = ['dragover', 'dragleave', 'drop'] as const;
onMounted(() => EVENTS.forEach((type) => window.addEventListener(type, follow)));
onUnmounted(() => EVENTS.forEach((type) => window.removeEventListener(type, follow)));
</script>

<template>
  <div v-if="isOver" class="empty drop">
    <FolderOpen />
    {{ t('Drop a TQS folder, a project or drawings', 'Solte uma pasta do TQS, um projeto ou desenhos') }}
  </div>
</template>

<style scoped>
.drop {
  position: fixed;
  z-index: 30;
  inset: 10px;
  height: auto;
  border: 2px dashed var(--accent);
  border-radius: 10px;
  background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  color: var(--accent);
  font-size: 16px;
  pointer-events: none;
}

.drop svg {
  width: 40px;
  height: 40px;
}
</style>
