import type { Component } from 'vue';
import type { ElementKind } from '@main/model/project';

/** A part of the inspector for one selected element. Its component takes `element`, an `ElementRef`. */
export interface InspectorPanel {
  kind: ElementKind;
  tab: 'data' | 'results';
  component: Component;
}
