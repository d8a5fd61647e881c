import { add, type Point, scale } from '@main/model/geometry/vector';
import { formatSignificant } from '@main/model/significant';
import { usePreferences } from '../preferences/preferences-store';

// What is drawn over a model, in pixels, so that symbols keep their size.

export type Look = 'node' | 'support' | 'load' | 'name' | 'shape' | 'diagram' | 'band' | 'hinge' | 'bar';

export type Stroke = { look: Look; colour?: string } & ({ path: string } | { words: string; at: Point });

/** On screen, where a grillage's z points: slanted, so that it shows beside members along x and along y. */
export const UPWARDS: Point = [0.5, -0.866];

export const pixel = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
export const through = (points: readonly Point[]): string => `M${points.map(pixel).join('L')}`;
export const disc = (at: Point, r: number): string =>
  `M${pixel(at)}m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** An arrow along the unit vector `way` that ends at `tip`. */
export function arrow(tip: Point, way: Point, length: number): string {
  const back = add(tip, scale(way, -7));
  const wing: Point = [-3 * way[1], 3 * way[0]];
  return (
    through([add(tip, scale(way, -length)), back]) +
    `${through([tip, add(back, wing), add(back, scale(wing, -1))])}Z`
  );
}

export const spelled = (value: number, digits = 4): string =>
  formatSignificant(value, digits, usePreferences().language);

/** Leaves out each text that would cover one before it. */
export function legible(strokes: Stroke[]): Stroke[] {
  const taken: { at: Point; half: number }[] = [];
  return strokes.filter((stroke) => {
    if ('path' in stroke) return true;
    const own = { at: stroke.at, half: 3.3 * stroke.words.length + 3 };
    const clashes = taken.some(
      ({ at, half }) => Math.abs(at[0] - own.at[0]) < half + own.half && Math.abs(at[1] - own.at[1]) < 13,
    );
    return !clashes && taken.push(own) > 0;
  });
}
