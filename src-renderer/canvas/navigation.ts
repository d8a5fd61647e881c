import { onMounted, onUnmounted, shallowRef, type Ref, type ShallowRef } from 'vue';
import { distance, subtract, type Box, type Point } from '@main/model/geometry/vector';
import { fitted, panned, zoomed, type Camera } from './camera';

export interface Navigation {
  camera: ShallowRef<Camera>;
  /** Shows the home box whole, and keeps it so through resizing until the user moves the view. */
  fit(): void;
  /** Fits again if the user has not moved the view. */
  refit(): void;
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

/** Pan by dragging and zoom by the wheel, on any element. */
export function useNavigation(
  host: Readonly<Ref<HTMLElement | null>>,
  home: () => Box,
  onClick?: (event: PointerEvent) => void,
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
    show: (box) => moveTo(fitted(camera.value, box)),
    zoomBy: (factor) => moveTo(zoomed(camera.value, factor)),
  };

  function attach(element: HTMLElement): void {
    let press: { last: Point; dragging: boolean } | undefined;
    element.addEventListener('pointerdown', (event) => {
      element.setPointerCapture(event.pointerId);
      press = { last: pixelOf(element, event), dragging: false };
    });
    element.addEventListener('pointermove', (event) => {
      const pixel = pixelOf(element, event);
      if (!press || (!press.dragging && distance(pixel, press.last) < CLICK_SLACK)) return;
      moveTo(panned(camera.value, subtract(pixel, press.last)));
      press = { last: pixel, dragging: true };
    });
    element.addEventListener('pointerup', (event) => {
      if (press && !press.dragging && event.button === 0) onClick?.(event);
      press = undefined;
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
    camera.value = {
      ...camera.value,
      size: [Math.max(1, host.value.clientWidth), Math.max(1, host.value.clientHeight)],
    };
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
