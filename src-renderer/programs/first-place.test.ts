import { expect, it } from 'vitest';
import { firstPlace } from './first-place';

const floor = {
  columns: [{ at: [10, 20] }],
  beams: [
    {
      path: [
        [10, 20],
        [30, 26],
      ],
    },
  ],
  slabs: [],
};

it('leaves a drawing that lies over the plan, and centres one that misses it', () => {
  expect(firstPlace([1, 1], { min: [9, 19], max: [15, 22] }, floor)).toEqual([1, 1]);
  expect(firstPlace([1, 1], { min: [0, 0], max: [4, 2] }, floor)).toEqual([19, 23]);
  expect(firstPlace([1, 1], { min: [0, 0], max: [4, 2] }, { columns: [], beams: [], slabs: [] })).toEqual([
    1, 1,
  ]);
});
