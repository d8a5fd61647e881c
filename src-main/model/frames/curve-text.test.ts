import { expect, it } from 'vitest';
import { refusalOf } from '../../testing/expectations';
import { curveCsv, readCurve } from './curve-text';

const POINTS = [
  [0.5, 2],
  [-1.25, 3e-7],
];

it.each([
  'w;P\r\n0,5;2\r\n-1,25;3E-07\r\n;\r\n',
  'w,P\n0.5,2\n\n-1.25, 3e-7',
  '0,5\t2\r-1,25\t3e-7',
  '  0,5   2\n−1,25 3e-7\n',
  '"0,5",2\n"-1,25",3e-7',
  ...['pt', 'en'].map((language) =>
    curveCsv(
      [0, 1].map((k) => ({ name: 'w (mm)', values: POINTS.map((point) => point[k]) })),
      language,
    ),
  ),
])('reads the curve in %j', (content) => {
  expect(readCurve(content, 'ensaio.csv')).toEqual(POINTS);
});

it.each(['1;2\n3;x', 'w;P\nn/a;2\n3;4'])('refuses the line of %j that is no point', (content) => {
  expect(refusalOf(() => readCurve(content, 'ensaio.csv'))).toMatchObject([{ file: 'ensaio.csv', line: 2 }]);
});
