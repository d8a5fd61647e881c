import type { DxfRecord } from './read-records';

const FIRST_NINE = [
  '#ff0000',
  '#ffff00',
  '#00ff00',
  '#00ffff',
  '#0000ff',
  '#ff00ff',
  '',
  '#808080',
  '#c0c0c0',
];
const GREYS = [51, 80, 105, 130, 190];
const BRIGHTNESS = [255, 204, 153, 127, 76];

const hex = (channels: number[]): string =>
  `#${channels.map((value) => Math.floor(value).toString(16).padStart(2, '0')).join('')}`;

/** A colour of AutoCAD's index. Black and white have none, since they follow the background. */
export function indexedColour(index: number): string | undefined {
  if (index < 10) return FIRST_NINE[index - 1] || undefined;
  if (index >= 250) return index < 255 ? hex([0, 1, 2].map(() => GREYS[index - 250])) : undefined;
  // 24 hues, each in five shades, full and pale.
  const hue = (Math.floor(index / 10) - 1) / 4;
  const [value, saturation] = [BRIGHTNESS[Math.floor((index % 10) / 2)], index % 2 ? 0.5 : 1];
  const channel = (sector: number): number => {
    const place = (sector + hue) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(place, 4 - place, 1)));
  };
  return hex([5, 3, 1].map(channel));
}

const [BY_BLOCK, BY_LAYER] = [0, 256];

export function colourOf(record: DxfRecord, ofLayer?: string, ofBlock?: string): string | undefined {
  const trueColour = record.number(420, Number.NaN) & 0xffffff;
  if (trueColour > 0 && trueColour < 0xffffff) return `#${trueColour.toString(16).padStart(6, '0')}`;
  const index = Math.abs(record.number(62, BY_LAYER));
  return index === BY_LAYER ? ofLayer : index === BY_BLOCK ? ofBlock : indexedColour(index);
}
