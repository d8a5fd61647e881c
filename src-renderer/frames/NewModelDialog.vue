<script setup lang="ts">
import { t } from '../preferences/spelling';
import DialogFrame from '../ui/DialogFrame.vue';
import TemplateGallery from './TemplateGallery.vue';
</script>

<template>
  <DialogFrame :title="t('New frame or grillage', 'Novo pórtico ou grelha')" :width="666"
    ><TemplateGallery
  /></DialogFrame>
</template>
