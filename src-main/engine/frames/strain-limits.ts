import type { FrameBar } from './frame-bars';
import type { FrameStructure } from './frame-structure';

interface Limit {
  y: number;
  material: string;
  least: number;
  most: number;
}

export interface PassedLimit {
  member: number;
  material: string;
  strain: number;
}

/** Watches the faces and bars of the sections whose materials have a limit of strain. */
export class StrainLimits {
  private readonly structure: FrameStructure;
  private readonly watched: { bar: FrameBar; limits: Limit[] }[];

  constructor(structure: FrameStructure) {
    const { materials } = structure.model;
    this.structure = structure;
    this.watched = structure.bars.flatMap((bar) => {
      const { shape, given } = bar.prepared;
      const faces = shape.strips.flatMap(({ bottom, top, material }) =>
        [bottom, top].map((y) => ({ y, material })),
      );
      const limits = [...faces, ...shape.bars].flatMap(({ y, material }) => {
        const { maxElongation: most = Infinity, maxShortening = Infinity } = materials[material];
        return Math.min(most, maxShortening) < Infinity ? [{ y, material, least: -maxShortening, most }] : [];
      });
      return limits.length > 0 && !bar.rigid && given.response === 'fibres' ? [{ bar, limits }] : [];
    });
  }

  /** The first one passed in the committed state. */
  passed(): PassedLimit | undefined {
    for (const { bar, limits } of this.watched) {
      for (const station of bar.element.report(this.structure.histories.committed, bar.at).stations) {
        for (const { y, material, least, most } of limits) {
          const strain = station.strain.axial - y * station.strain.curvature;
          if (strain < least || strain > most) return { member: bar.member, material, strain };
        }
      }
    }
    return undefined;
  }
}
