/** The sagging moment that x bars must resist (Wood, 1968). Swap `mx` and `my` for y; negate both for top bars. */
export function woodArmer(mx: number, my: number, mxy: number): number {
  const twist = Math.abs(mxy);
  return Math.max(0, my + twist >= 0 ? mx + twist : mx + twist ** 2 / Math.abs(my));
}
