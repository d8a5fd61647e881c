import { sum } from '../lists';
import type { BarSection } from './sections';

export interface ShapeStrip {
  b: number;
  bottom: number;
  top: number;
  material: string;
}

/** A section about the centroid of its gross area, where the axis of a member passes. */
export interface SectionShape {
  strips: ShapeStrip[];
  /** `y` from the centroid; areas in cm². */
  bars: BarSection['bars'];
  area: number;
  inertia: number;
  bottom: number;
  top: number;
}

function layersOf(section: BarSection): { b: number; h: number; material?: string }[] {
  switch (section.shape) {
    case 'rectangle':
      return [{ b: section.b, h: section.h }];
    case 'T':
      return [
        { b: section.b, h: section.h - section.hf },
        { b: section.bf, h: section.hf },
      ];
    case 'I':
      return [
        { b: section.bi, h: section.hi },
        { b: section.b, h: section.h - section.hf - section.hi },
        { b: section.bf, h: section.hf },
      ];
    case 'layers':
      return section.layers;
    case 'general': {
      const h = Math.sqrt((12 * section.I) / section.A);
      return [{ b: section.A / h, h }];
    }
  }
}

export function shapeOf(section: BarSection): SectionShape {
  let depth = 0;
  const stacked = layersOf(section).map(({ b, h, material = section.material }) => {
    depth += h;
    return { b, bottom: depth - h, top: depth, material };
  });
  const area = sum(stacked, ({ b, bottom, top }) => b * (top - bottom));
  const centroid = sum(stacked, ({ b, bottom, top }) => (b * (top ** 2 - bottom ** 2)) / 2) / area;
  const strips = stacked.map((strip) => ({
    ...strip,
    bottom: strip.bottom - centroid,
    top: strip.top - centroid,
  }));
  return {
    strips,
    bars: section.bars.map((bar) => ({ ...bar, y: bar.y + depth / 2 - centroid })),
    area,
    inertia: sum(strips, ({ b, bottom, top }) => (b * (top ** 3 - bottom ** 3)) / 3),
    bottom: -centroid,
    top: depth - centroid,
  };
}
