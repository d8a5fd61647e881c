export const rectangleInertia = (b: number, h: number): number => (b * h ** 3) / 12;

/** Saint-Venant's constant, by Roark's approximation. */
export function rectangleTorsionConstant(b: number, h: number): number {
  const [thin, wide] = [Math.min(b, h), Math.max(b, h)];
  const ratio = thin / wide;
  return wide * thin ** 3 * (1 / 3 - 0.21 * ratio * (1 - ratio ** 4 / 12));
}
