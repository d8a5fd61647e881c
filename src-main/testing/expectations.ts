import { expect } from 'vitest';
import { overlap } from '../drawing/obstacles';
import { textCorners } from '../drawing/entities';
import { boxesTouch, boxOf } from '../model/geometry/vector';
import { Refusal } from '../model/diagnostic';

/** `tolerance` is a fraction of the expected value. */
export function expectNear(value, expected, tolerance) {
  expect(Math.abs(value - expected), `${value} against ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

/** The diagnostics that some work is refused with. */
export function refusalOf(work) {
  try {
    work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.diagnostics;
    throw thrown;
  }
  throw new Error('It was not refused');
}

/** Every pair of texts that overlap. */
export function textClashes(entities) {
  const texts = entities
    .filter(({ kind }) => kind === 'text')
    .map((entity) => ({ text: entity.text, figure: textCorners(entity), box: boxOf(textCorners(entity)) }));
  return texts.flatMap((a, index) =>
    texts
      .slice(0, index)
      .filter((b) => boxesTouch(a.box, b.box) && overlap(a.figure, b.figure))
      .map((b) => `${a.text} | ${b.text}`),
  );
}
