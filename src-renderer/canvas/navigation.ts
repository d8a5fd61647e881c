import { onMounted, onUnmounted, shallowRef, type Ref, type ShallowRef } from 'vue';
import { distance, subtract, type Box, type Point } from '@main/model/geometry/vector';
import { fitted, panned, toWorld, zoomed, type Camera } from './camera';

export interface Navigation {
  camera: ShallowRef<Camera>;
  /** Shows the home box whole, and keeps it so through resizing until the user moves the view. */
  fit(): void;
  /** Fits again if the user has not moved the view. */
  refit(): void;
  /** Keeps the view as it is from now on, as if the user had moved it. */
  hold(): void;
  show(box: Box): void;
  zoomBy(factor: number): void;
}

/** The view that the zoom commands act on. */
export const activeNavigation = shallowRef<Navigation>();

/** A press that moves less than this, in pixels, is a click. */
const CLICK_SLACK = 4;

export function pixelOf(element: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** What an editor does with the main button, which then pans no more. */
export interface Gestures {
  /** The pointer has left the place where the button went down. */
  drag(press: PointerEvent): void;
  drop(event: PointerEvent): void;
  /** A click of the right button. */
  confirm(): void;
  /** While true, the main button pans after all. */
  pans(): boolean;
}

/** Pan by dragging and zoom by the wheel, on any element. */
export function useNavigation(
  host: Readonly<Ref<HTMLElement | null>>,
  home: () => Box,
  onClick?: (event: PointerEvent) => void,
  gestures?: Gestures,
): Navigation {
  const camera = shallowRef<Camera>({ centre: [0, 0], zoom: 1, size: [1, 1] });
  let isHome = true;
  const moveTo = (next: Camera): void => {
    [camera.value, isHome] = [next, false];
  };
  const navigation: Navigation = {
    camera,
    fit: () => {
      [camera.value, isHome] = [fitted(camera.value, home()), true];
    },
    refit: () => isHome && navigation.fit(),
    hold: () => moveTo(camera.value),
    show: (box) => moveTo(fitted(camera.value, box)),
    zoomBy: (factor) => moveTo(zoomed(camera.value, factor)),
  };

  function attach(element: HTMLElement): void {
    let press: { event: PointerEvent; last: Point; dragging: boolean; edits: boolean } | undefined;
    element.addEventListener('pointerdown', (event) => {
      element.setPointerCapture(event.pointerId);
      const edits = event.button === 0 && gestures?.pans() === false;
      press = { event, last: pixelOf(element, event), dragging: false, edits };
    });
    element.addEventListener('pointermove', (event) => {
      const pixel = pixelOf(element, event);
      if (!press || (!press.dragging && distance(pixel, press.last) < CLICK_SLACK)) return;
      if (!press.edits) moveTo(panned(camera.value, subtract(pixel, press.last)));
      else if (!press.dragging) gestures?.drag(press.event);
      press = { ...press, last: pixel, dragging: true };
    });
    element.addEventListener('pointerup', (event) => {
      const ended = press;
      press = undefined;
      if (!ended) return;
      // The splitters measure themselves at any release, which would lay the window out in the middle of an edit.
      element.addEventListener('mouseup', (release) => release.stopPropagation(), { once: true });
      if (ended.dragging) return void (ended.edits && gestures?.drop(event));
      if (event.button === 0) onClick?.(event);
      if (event.button === 2) gestures?.confirm();
    });
    element.addEventListener('pointercancel', () => (press = undefined));
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      moveTo(zoomed(camera.value, Math.exp(-event.deltaY / 500), pixelOf(element, event)));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
  }

  function measure(): void {
    if (!host.value) return;
    const size: Point = [Math.max(1, host.value.clientWidth), Math.max(1, host.value.clientHeight)];
    // The top left corner stays, so that nothing slides under the cursor when a panel opens.
    camera.value = { ...camera.value, size, centre: toWorld(camera.value, [size[0] / 2, size[1] / 2]) };
    navigation.refit();
  }
  const observer = new ResizeObserver(measure);

  onMounted(() => {
    if (!host.value) return;
    attach(host.value);
    measure();
    observer.observe(host.value);
    activeNavigation.value = navigation;
  });
  onUnmounted(() => {
    observer.disconnect();
    if (activeNavigation.value === navigation) activeNavigation.value = undefined;
  });
  return navigation;
}
