import { onBeforeUnmount, onMounted, shallowRef, type ShallowRef } from 'vue';

/** The width and height of an element, kept up to date. */
export function useElementSize(element: Readonly<ShallowRef<Element | null>>): ShallowRef<[number, number]> {
  const size = shallowRef<[number, number]>([0, 0]);
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size.value = [contentRect.width, contentRect.height];
  });
  onMounted(() => element.value && observer.observe(element.value));
  onBeforeUnmount(() => observer.disconnect());
  return size;
}
