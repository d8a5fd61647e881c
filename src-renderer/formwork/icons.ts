import { createLucideIcon } from '@lucide/vue';
import type { Component } from 'vue';

// Icons for what only a structural plan has, in the strokes of the others.

const icon = (name: string, ...paths: string[]): Component =>
  createLucideIcon(
    name,
    paths.map((d) => ['path', { d, key: d }]),
  );

export const AxisIcon = icon(
  'axis',
  'M8 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  'M12 10v5',
  'M12 18v.01',
  'M12 21v1',
);
export const ColumnIcon = icon('column', 'M7 3h10v18H7z', 'M7 11l8-8', 'M7 19L17 9');
export const BeamIcon = icon('beam', 'M2 6h4v12H2z', 'M18 6h4v12h-4z', 'M6 9h12', 'M6 15h12');
export const SlabIcon = icon('slab', 'M3 3h18v18H3z', 'M8 12h8', 'M12 8v8');
export const CantileverIcon = icon('cantilever', 'M4 3v18', 'M4 8h17v5H4');
export const FreeEdgeIcon = icon('free-edge', 'M3 20V5', 'M21 20V5', 'M3 20h18', 'M7 5h2', 'M15 5h2');
export const DropIcon = icon('drop', 'M2 8h6v8h8V8h6');
export const RibsIcon = icon('ribs', 'M2 6h20', 'M2 11h3v7h3v-7h8v7h3v-7h3');
export const CapitalIcon = icon('capital', 'M2 4h20', 'M5 4v6h14V4', 'M10 10v11', 'M14 10v11');
export const LineLoadIcon = icon(
  'line-load',
  'M3 5h18',
  'M5 5v13',
  'M12 5v13',
  'M19 5v13',
  'M3 16l2 3 2-3',
  'M10 16l2 3 2-3',
  'M17 16l2 3 2-3',
);
