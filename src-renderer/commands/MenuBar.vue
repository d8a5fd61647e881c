<script setup lang="ts">
import { Check } from '@lucide/vue';
import {
  MenubarContent,
  MenubarItem,
  MenubarMenu,
  MenubarPortal,
  MenubarRoot,
  MenubarSeparator,
  MenubarTrigger,
} from 'reka-ui';
import icon from '../../resources/icons/icon.svg';
import { findCommand } from '../help/commands';
import { say } from '../preferences/spelling';
import { processProject, redo, undo } from '../project/commands';
import { useProject } from '../project/project-store';
import { printSheets } from '../sheets/commands';
import { isEnabled, MENUS } from './command';
import CommandButton from './CommandButton.vue';
import { COMMANDS } from './registry';

const store = useProject();
const menus = Object.entries(MENUS)
  .map(([id, { title, groups }]) => {
    const byGroup = Map.groupBy(
      COMMANDS.filter(({ menu }) => menu === id),
      ({ group }) => group,
    );
    const names = [...new Set([...groups, ...byGroup.keys()])].filter((name) => byGroup.has(name));
    return { id, title, groups: names.map((name) => byGroup.get(name) ?? []) };
  })
  .filter(({ groups }) => groups.length > 0);
</script>

<template>
  <header class="row">
    <img :src="icon" alt="" width="20" height="20" />
    <MenubarRoot class="grow">
      <MenubarMenu v-for="menu in menus" :key="menu.id">
        <MenubarTrigger>{{ say(menu.title) }}</MenubarTrigger>
        <MenubarPortal>
          <MenubarContent class="popup" :side-offset="3" align="start" @close-auto-focus.prevent>
            <template v-for="(group, index) in menu.groups" :key="index">
              <MenubarSeparator v-if="index > 0" class="separator" />
              <MenubarItem
                v-for="command in group"
                :key="command.label.en"
                class="item row"
                :disabled="!isEnabled(command)"
                @select="command.run()"
              >
                <span class="mark row">
                  <Check v-if="command.checked?.()" />
                  <component :is="command.icon" v-else-if="command.icon" class="faint" />
                </span>
                <span class="grow">{{ say(command.label) }}</span>
                <kbd class="faint" aria-hidden="true">{{ command.shortcut }}</kbd>
              </MenubarItem>
            </template>
          </MenubarContent>
        </MenubarPortal>
      </MenubarMenu>
    </MenubarRoot>
    <CommandButton :command="findCommand" />
    <template v-if="store.isOpen">
      <CommandButton :command="undo" />
      <CommandButton :command="redo" />
      <CommandButton :command="printSheets" />
      <CommandButton :command="processProject" look="primary" />
    </template>
  </header>
</template>

<style scoped>
header {
  height: 36px;
  padding: 0 8px 0 10px;
  border-bottom: 1px solid var(--line);
}

.item {
  min-width: 220px;
  height: 24px;
  padding: 0 8px 0 6px;
  border-radius: var(--radius);
  outline: none;
  cursor: default;
}

.item[data-highlighted] {
  background: var(--accent-soft);
}

.item[data-disabled] {
  opacity: 0.42;
}

.mark {
  width: 18px;
}

kbd {
  margin-left: 24px;
  font: inherit;
  font-size: 11.5px;
}

.separator {
  height: 1px;
  margin: 4px 2px;
  background: var(--line);
}
</style>
