import type { Ring } from '../geometry/polygon';
import { columnShape, type ColumnShape } from './members';

/** The whole rectangle of a column's capital, which may reach beyond the slab. */
export function capitalRing({ column }: ColumnShape): Ring | undefined {
  return column.capital && columnShape({ ...column, ...column.capital, outline: undefined }).ring;
}
