import { MousePointer2 } from '@lucide/vue';
import { distance, type Point } from '@main/model/geometry/vector';
import { minBy, unique } from '@main/model/lists';
import { text, type Text } from '@main/model/text';
import { markOf, type Figures } from './figures';
import { windowFrom } from './steps';
import type { Pointer, Step, Tool } from './tool';

/** What selecting needs of a document. */
export interface Selectable {
  figures(): Figures;
  selected(): readonly string[];
  select(keys: readonly string[]): void;
  /** The handles of the selection, each with the gesture that it starts. */
  grips(): { at: Point; start(): Step }[];
  /** The gesture that dragging a thing starts, or nothing if a drag over it draws a window. */
  dragOf(key: string, at: Point): Step | undefined;
}

const toggled = (keys: readonly string[], key: string): string[] =>
  keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key];

/** Clicks and windows that change the selection; `then` is the state after each. */
export function choosing(
  document: Selectable,
  prompt: Text,
  then: () => Step | undefined,
  keeps = false,
): Step {
  const window = ({ at, adds }: Pointer): Step =>
    windowFrom(at, (box, crossing) => {
      const keys = document
        .figures()
        .inWindow(box, crossing)
        .map(({ key }) => key);
      document.select(adds || keeps ? unique([...document.selected(), ...keys]) : keys);
      return then();
    });
  return {
    prompt,
    picks: true,
    preview: ({ at, reach }) =>
      document
        .figures()
        .at(at, reach)
        .slice(0, 1)
        .map((figure) => markOf(figure, 'hover')),
    drag: window,
    point({ at, reach, adds }) {
      const [keys, selected] = [
        document
          .figures()
          .at(at, reach)
          .map(({ key }) => key),
        document.selected(),
      ];
      if (adds || keeps) {
        if (keys.length > 0) document.select(toggled(selected, keys[0]));
      } else {
        // Clicking again reaches what lies under the selected thing.
        const next = selected.length === 1 ? (keys.indexOf(selected[0]) + 1) % (keys.length || 1) : 0;
        document.select(keys.slice(next, next + 1));
      }
      return then();
    },
  };
}

export function selectTool(document: Selectable): Tool {
  const gripAt = ({ at, reach, adds }: Pointer): Step | undefined => {
    const nearest = minBy(document.grips(), (grip) => distance(grip.at, at));
    return nearest && !adds && distance(nearest.at, at) <= 1.4 * reach ? nearest.start() : undefined;
  };
  const dragAt = ({ at, reach, adds }: Pointer): Step | undefined => {
    const keys = adds
      ? []
      : document
          .figures()
          .at(at, reach)
          .map(({ key }) => key);
    const key = keys.find((each) => document.selected().includes(each)) ?? keys.at(0);
    return key === undefined
      ? undefined
      : (document.dragOf(key, at) ?? (key === keys[0] ? undefined : document.dragOf(keys[0], at)));
  };
  const prompt = text(
    'Click or drag a window to select. The wheel zooms and the right button pans',
    'Clique ou arraste uma janela para selecionar. A roda aproxima e o botão direito desloca',
  );
  return {
    label: text('Select', 'Selecionar'),
    icon: MousePointer2,
    start() {
      const step = choosing(document, prompt, () => undefined);
      return {
        ...step,
        point: (pointer) => gripAt(pointer) ?? step.point?.(pointer),
        drag: (pointer) => gripAt(pointer) ?? dragAt(pointer) ?? step.drag?.(pointer),
      };
    },
  };
}
