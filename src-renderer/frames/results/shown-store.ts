import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { ElementState } from '@main/model/frames/frame-results';
import { clamp, maxBy } from '@main/model/lists';
import { useFrames } from '../frames-store';

export type Picture = 'shape' | 'N' | 'V' | 'M' | 'damage';

/** One step or one mode, with the largest values of the whole run, so that its scale stays through the steps. */
export interface ShownState {
  picture: Picture;
  displacements: number[];
  rotations: [number, number][];
  /** None in a mode. */
  elements?: ElementState[];
  largest: number;
  /** The user's factor on the scale; a mode swings through it. */
  gain: number;
}

/** Which step or mode of the results is on screen, and how. */
export const useShown = defineStore('shown frame results', () => {
  const frames = useFrames();
  const picture = ref<Picture>('shape');
  const gain = ref(1);
  const wantedSnapshot = ref(Infinity);
  const wantedMode = ref(0);
  /** Of a swinging mode, in radians. */
  const phase = ref(0);

  const snapshots = computed(() => frames.result?.snapshots ?? []);
  const position = computed(() => clamp(wantedSnapshot.value, 0, snapshots.value.length - 1));
  const snapshot = computed(() => snapshots.value.at(position.value));
  const mode = computed(() =>
    picture.value === 'shape' ? frames.result?.modes.at(wantedMode.value) : undefined,
  );

  const largest = computed(() => {
    const [name, moving] = [picture.value, frames.model?.kind === 'grillage' ? 1 : 2];
    const sizes = snapshots.value.map(({ displacements, elements }) => {
      const values =
        name === 'shape' || name === 'damage'
          ? displacements.filter((_, k) => k % 3 < moving)
          : elements.flatMap((each) => each[name]);
      return Math.abs(maxBy(values, Math.abs) ?? 0);
    });
    return Math.max(0, ...sizes);
  });

  const state = computed((): ShownState | undefined => {
    if (mode.value)
      return { ...mode.value, picture: 'shape', largest: 1, gain: gain.value * Math.cos(phase.value) };
    if (!snapshot.value) return undefined;
    const { displacements, elements } = snapshot.value;
    const rotations = elements.map((each) => each.rotations);
    return {
      picture: picture.value,
      displacements,
      rotations,
      elements,
      largest: largest.value,
      gain: gain.value,
    };
  });

  watch(
    () => frames.outcome?.result,
    (result) => {
      if (!result) return;
      [wantedSnapshot.value, wantedMode.value, phase.value] = [Infinity, 0, 0];
      if (result.modes.length > 0) picture.value = 'shape';
    },
  );

  return { picture, gain, wantedSnapshot, wantedMode, phase, position, snapshot, mode, state };
});
