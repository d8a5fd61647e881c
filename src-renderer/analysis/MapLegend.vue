<script setup lang="ts">
import { computed } from 'vue';
import type { Quantity } from '@main/model/units';
import { figure, t, unit } from '../preferences/spelling';
import type { ColourScale } from './colour-scale';

const { scale, quantity } = defineProps<{ scale: ColourScale; quantity: Quantity }>();

/** From the top down. Each band is labelled with its lower limit; the end bands run on to the extremes. */
const bands = computed(() =>
  scale.colours
    .map((colour, index) => ({
      background: `rgb(${colour.join(' ')})`,
      limit:
        index > 0 ? figure(scale.limits[index - 1], quantity).replace(/[.,]0+$|([.,]\d*[1-9])0+$/, '$1') : '',
    }))
    .toReversed(),
);
</script>

<template>
  <figure :aria-label="t('Legend', 'Legenda')">
    <b>{{ unit(quantity) }}</b>
    <span class="extreme"
      ><span class="faint">{{ t('max', 'máx') }}</span> {{ figure(scale.most, quantity) }}</span
    >
    <ul>
      <li v-for="({ background, limit }, index) in bands" :key="index">
        <i :style="{ background }" /><span>{{ limit }}</span>
      </li>
    </ul>
    <span class="extreme"
      ><span class="faint">{{ t('min', 'mín') }}</span> {{ figure(scale.least, quantity) }}</span
    >
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 92px;
  gap: 4px;
  padding: 10px 4px 10px 10px;
  background: var(--canvas);
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

ul {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

li {
  position: relative;
  flex: 0 1 24px;
  min-height: 0;
}

i {
  position: absolute;
  inset: 0 auto 0 0;
  width: 18px;
  border-inline: 1px solid var(--line-strong);
}

li span {
  position: absolute;
  bottom: -8px;
  left: 24px;
}
</style>
