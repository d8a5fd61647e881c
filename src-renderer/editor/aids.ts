import { reactive } from 'vue';
import { text, type Text } from '@main/model/text';

export const SNAP_NAMES = {
  end: text('End', 'Extremidade'),
  middle: text('Middle', 'Ponto médio'),
  centre: text('Centre', 'Centro'),
  intersection: text('Intersection', 'Interseção'),
  perpendicular: text('Perpendicular', 'Perpendicular'),
  axis: text('Axis', 'Eixo'),
  face: text('Face', 'Face'),
  grid: text('Grid', 'Grade'),
} satisfies Record<string, Text>;

export type SnapKind = keyof typeof SNAP_NAMES;

export interface Aids {
  snaps: boolean;
  /** The kinds that are off while `snaps` is on; the grid does not depend on `snaps`. */
  without: Set<SnapKind>;
  ortho: boolean;
  gridStep: number;
}

export const usualAids = (): Aids => ({ snaps: true, without: new Set(), ortho: false, gridStep: 0.05 });

/** The same in every editor. */
export const aids: Aids = reactive(usualAids());
