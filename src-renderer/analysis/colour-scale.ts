import { clamp, range } from '@main/model/lists';
import { tidy } from '@main/model/units';
import type { Surface } from './map-fields';

export type Colour = readonly [red: number, green: number, blue: number];

/** Bands that meet at zero. The first and the last also take whatever lies beyond them. */
export interface ColourScale {
  /** Between the bands, rising. */
  limits: number[];
  colours: Colour[];
  least: number;
  most: number;
}

// Blue against orange, each with its lightness running one way: all common colour blindness tells these apart.
// Zero is nearest the background, so that lines and names stay legible over most of a map.
const RAMPS: Record<'light' | 'dark', Record<'positive' | 'negative', Colour[]>> = {
  light: {
    positive: [
      [244, 250, 226],
      [178, 225, 196],
      [92, 184, 208],
      [44, 123, 188],
      [33, 66, 146],
    ],
    negative: [
      [255, 244, 226],
      [253, 210, 150],
      [244, 158, 74],
      [204, 101, 22],
      [135, 56, 8],
    ],
  },
  dark: {
    positive: [
      [25, 38, 62],
      [31, 76, 128],
      [40, 126, 176],
      [96, 184, 204],
      [204, 238, 220],
    ],
    negative: [
      [54, 38, 28],
      [112, 62, 24],
      [176, 100, 28],
      [230, 154, 70],
      [255, 220, 166],
    ],
  },
};

const MOST_BANDS = 12;
const WEAK_BANDS = 5;
/** Peaks at the corners of columns grow as the mesh is refined; this share of the area, at each end, may run off the scale. */
const PEAK_SHARE = 0.004;

function colourOn(ramp: Colour[], fraction: number): Colour {
  const at = clamp(fraction, 0, 1) * (ramp.length - 1);
  const index = Math.min(Math.floor(at), ramp.length - 2);
  const mix = (channel: number): number =>
    Math.round(ramp[index][channel] + (at - index) * (ramp[index + 1][channel] - ramp[index][channel]));
  return [mix(0), mix(1), mix(2)];
}

/** The least of 1, 2, 2.5 and 5 times a power of ten that reaches `wanted`. */
export function roundStep(wanted: number): number {
  const power = 10 ** Math.floor(Math.log10(wanted));
  return tidy(power * ([1, 2, 2.5, 5].find((factor) => factor * power >= wanted * (1 - 1e-9)) ?? 10));
}

/** The range of values less the peaks. */
function bulkOf(surfaces: Surface[], least: number, most: number): [number, number] {
  const bins = new Float64Array(2000);
  const width = (most - least) / bins.length;
  let total = 0;
  for (const { points, triangles, values } of surfaces) {
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = [2 * triangles[i], 2 * triangles[i + 1], 2 * triangles[i + 2]];
      const area = Math.abs(
        (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
          (points[c] - points[a]) * (points[b + 1] - points[a + 1]),
      );
      for (let k = i; k < i + 3; k++)
        bins[Math.min(bins.length - 1, Math.floor((values[triangles[k]] - least) / width))] += area;
      total += 3 * area;
    }
  }
  const skipped = (ordered: Float64Array): number => {
    let passed = 0;
    return ordered.findIndex((area) => (passed += area) > PEAK_SHARE * total);
  };
  return [least + width * skipped(bins), most - width * skipped(bins.toReversed())];
}

export function colourScale(surfaces: Surface[], theme: keyof typeof RAMPS): ColourScale {
  let [least, most] = [Infinity, -Infinity];
  for (const { values } of surfaces) {
    for (const value of values) [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  if (least > most) [least, most] = [0, 0];
  const bulk = most > least ? bulkOf(surfaces, least, most) : [least, most];
  const [low, high] = bulk[1] - bulk[0] > (most - least) / 100 ? bulk : [least, most];
  const step = roundStep((Math.max(high, 0) - Math.min(low, 0)) / (MOST_BANDS - 1) || 1e-4);
  const longest = Math.max(1, Math.ceil(Math.max(high, -low) / step - 1e-9));
  const sideOf = (reach: number, ramp: Colour[], fewest: number): { limits: number[]; colours: Colour[] } => {
    // A trace of the other sign, such as round-off at a support, earns no band. A weak side, such as the sagging of
    // a flat slab beside its hogging, gets narrower ones.
    const isTrace = reach < 0.1 * step;
    const own = isTrace ? step : Math.min(step, roundStep(reach / WEAK_BANDS));
    const count = isTrace ? fewest : Math.ceil(reach / own - 1e-9);
    return {
      limits: range(count).map((band) => tidy(band * own)),
      colours: range(count).map((band) => colourOn(ramp, (band + 0.5) / Math.max(longest, count))),
    };
  };
  const below = sideOf(-low, RAMPS[theme].negative, 0);
  const above = sideOf(high, RAMPS[theme].positive, below.colours.length > 0 ? 0 : 1);
  const edges = [...below.limits.map((limit) => -limit).toReversed(), ...above.limits];
  return {
    // Zero is the inner edge of both sides, and a limit only between the two.
    limits: edges.filter((_, index) => index !== Math.max(0, below.limits.length - 1)),
    colours: [...below.colours.toReversed(), ...above.colours],
    least,
    most,
  };
}

export function bandOf({ limits }: ColourScale, value: number): number {
  let band = 0;
  while (band < limits.length && value >= limits[band]) band++;
  return band;
}
