import { describe, expect, test } from 'vitest';
import { usualAids } from './aids';
import { entityTargets, indexTargets, lineTargets, pointTarget } from './snap-targets';
import { snapped } from './snapping';
import { typedPoint } from './typed-input';

const rounded = (point) => point.map((value) => Number(value.toFixed(6)) + 0);

describe('typed input', () => {
  const read = (typed) => typedPoint(typed, [1, 2], [4, 6]);

  test.each([
    ['350,40', [3.5, 0.4]],
    ['12.5,-40', [0.125, -0.4]],
    ['12,5;40,25', [0.125, 0.4025]],
    ['@100,-50', [2, 1.5]],
    [' @ 0,5 ; 0 ', [1.005, 2]],
    ['@200<90', [1, 4]],
    ['@100,5<-180', [-0.005, 2]],
    ['500', [4, 6]],
    ['12,5;', [1.075, 2.1]],
    ['12.5', [1.075, 2.1]],
  ])('%s', (typed, expected) => {
    expect(rounded(read(typed).at)).toEqual(expected);
  });

  test('what could mean two things, or nothing, is refused with the cause', () => {
    expect(read('12,5,40').problem.en).toContain('semicolon');
    for (const typed of ['abc', '@', '1;2;3', '5<', '1.234,5;2', '5,'])
      expect(read(typed).problem.en).toContain('Type a length');
    expect(typedPoint('@1,1').problem.en).toContain('no point to measure from');
    expect(typedPoint('100', [0, 0]).problem.en).toContain('direction');
  });
});

describe('snaps', () => {
  const sources = [
    indexTargets([
      ...lineTargets(
        [
          [0, 0],
          [10, 0],
        ],
        'axis',
      ),
      ...lineTargets(
        [
          [0, 0.1],
          [10, 0.1],
        ],
        'face',
      ),
      ...lineTargets(
        [
          [3, -2],
          [3, 5],
        ],
        'axis',
      ),
      pointTarget([7.01, 4.02], 'axis'),
    ]),
    indexTargets(
      entityTargets([
        { kind: 'circle', level: 'underlay', centre: [20.01, 0], radius: 2, arc: [0, Math.PI / 2] },
      ]),
    ),
  ];
  const snap = (cursor, constraints = {}, aids = {}) => {
    const { at, kind } = snapped(cursor, 0.2, sources, constraints, { ...usualAids(), ...aids });
    return [rounded(at), kind];
  };

  test.each([
    [[9.9, 0.06], {}, [10, 0], 'end'],
    [[5.05, -0.05], {}, [5, 0], 'middle'],
    [[3.04, 0.07], {}, [3, 0], 'intersection'],
    [[3.04, 0.04], { prefersFaces: true }, [3, 0], 'intersection'],
    [[7.1, 4.1], {}, [7.01, 4.02], 'centre'],
    [[8.1, -0.05], { base: [8.03, 3] }, [8.03, 0], 'perpendicular'],
    [[6.52, 0.06], {}, [6.5, 0], 'axis'],
    [[6.52, 0.04], { prefersFaces: true }, [6.5, 0.1], 'face'],
    [[20, 2.1], {}, [20.01, 2], 'end'],
    [[5.12, 2.34], {}, [5.1, 2.35], undefined],
    [[9.02, 3.05], { base: [6.01, 3.01] }, [9.01, 3.01], undefined],
    [[3.1, 2.3], { base: [6, 4], rail: [1, 0] }, [3, 4], 'axis'],
  ])('from %j with %j', (cursor, constraints, at, kind) => {
    expect(snap(cursor, constraints)).toEqual([at, kind]);
  });

  test('ortho holds the nearer direction, and every kind can be turned off', () => {
    expect(snap([9.02, 4], { base: [6, 3] }, { ortho: true })[0]).toEqual([9, 3]);
    expect(snap([5.06, -0.05], {}, { without: new Set(['middle']) })).toEqual([[5.05, 0], 'axis']);
    expect(snap([9.91, 0.06], {}, { snaps: false, without: new Set(['grid']) })[0]).toEqual([9.91, 0.06]);
  });
});
