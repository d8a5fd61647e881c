// Metrics of Arimo, which has the widths of Arial, in thousandths of an em.

const ASCII_WIDTHS = (
  '278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 ' +
  '278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 ' +
  '611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 ' +
  '556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584'
)
  .split(' ')
  .map(Number);
const OTHER_WIDTHS: Partial<Record<string, number>> = {
  '²': 333,
  '³': 333,
  '·': 333,
  '×': 584,
  '–': 556,
  '—': 1000,
};
const UNLISTED_WIDTH = 778;
/** A little more than the mean widening of bold letters. */
const BOLD_WIDENING = 1.08;

/** A text's height is that of its capitals, as in CAD programs. */
export const CAP_HEIGHT = 0.688;
/** Below the baseline, over the height of capitals. */
export const DESCENT = 0.3;

export function textWidth(value: string, height: number, bold = false): number {
  let width = 0;
  for (const letter of value.normalize('NFD').replace(/\p{M}/gu, '')) {
    width += ASCII_WIDTHS[letter.charCodeAt(0) - 32] ?? OTHER_WIDTHS[letter] ?? UNLISTED_WIDTH;
  }
  return (width / 1000) * (height / CAP_HEIGHT) * (bold ? BOLD_WIDENING : 1);
}

/** Breaks a text into lines no wider than `width`; a single long word is cut. */
export function wrap(value: string, height: number, width: number, bold = false): string[] {
  const lines: string[] = [];
  for (const word of value.split(/\s+/).filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, height, bold) <= width) lines[lines.length - 1] = joined;
    else lines.push(shorten(word, height, width, bold));
  }
  return lines;
}

export function shorten(value: string, height: number, width: number, bold = false): string {
  if (textWidth(value, height, bold) <= width) return value;
  let kept = value;
  while (kept && textWidth(`${kept}...`, height, bold) > width) kept = kept.slice(0, -1);
  return `${kept}...`;
}
