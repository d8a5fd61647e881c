import type { Component } from 'vue';
import type { Text } from '@main/model/text';

/** A tab of the middle of the window. */
export interface View {
  id: string;
  title: Text;
  /** Tabs run in this order. */
  order: number;
  component: Component;
  props?: object;
  /** It shows results: the window offers to process when there are none, and says when they are stale. */
  needsDesign?: boolean;
  /** It works in a project with no floors. */
  floorless?: boolean;
  /** It takes the inspector's room too. */
  wide?: boolean;
}
