import { type Ref, ref, useTemplateRef, watch } from "vue";

/** The width in pixels of the element with this `ref`, or 0 until it is laid out. */
export function useWidth(name: string): Ref<number> {
  const frame = useTemplateRef<HTMLElement>(name);
  const width = ref(0);
  watch(frame, (element, _, onCleanup) => {
    const resizing = new ResizeObserver(([{ contentRect }]) => (width.value = Math.floor(contentRect.width)));
    if (element) resizing.observe(element);
    onCleanup(() => resizing.disconnect());
  });
  return width;
}
