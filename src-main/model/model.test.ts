import { describe, expect, it } from 'vitest';
import { refusalOf } from '../testing/expectations';
import { box, example } from '../testing/floors';
import { ALL_CRITERIA, resolveCriteria, withCriterion } from './criteria';
import { limitsAt } from './limits';
import { parseProject } from './parse-project';
import { displayToFile, fileToDisplay, formatQuantity, parseDecimal } from './units';

const withSlab = (slab) => ({
  floors: [{ name: 'Tipo', slabs: [{ id: 'L1', outline: box(0, 0, 4, 4), ...slab }] }],
});

describe('a project', () => {
  it('names the floor, the element, the field and the cause of a bad value', () => {
    const [problem] = refusalOf(() => parseProject(withSlab({ h: -0.1 })));
    expect(problem).toMatchObject({
      code: 'invalid-field',
      floor: 'Tipo',
      element: 'L1',
      field: 'floors[0].slabs[0].h',
    });
    expect(problem.message.en).toBe('"h" must be at least 0.04; found -0.1.');
  });

  it.each([
    [
      'an outline that crosses itself',
      withSlab({
        outline: [
          [0, 0],
          [4, 4],
          [4, 0],
          [0, 3],
        ],
      }),
      'invalid-geometry',
    ],
    ['a plan in centimetres', withSlab({ outline: box(0, 0, 400, 400) }), 'invalid-geometry'],
    ['a number as text', withSlab({ h: '0,12' }), 'invalid-field'],
    ['a strength below any class', { criteria: { concrete: { fck: 10 } } }, 'invalid-field'],
    ['two floors of one name', { floors: [{ name: 'A' }, { name: 'A' }] }, 'duplicate-name'],
    ['a newer version', { version: 99 }, 'newer-version'],
  ])('is refused for %s', (_, data, code) => {
    expect(refusalOf(() => parseProject(data))[0].code).toBe(code);
  });

  it('reports an unknown key and reads the rest', () => {
    const { value, diagnostics } = parseProject(withSlab({ h: 0.1, thickness: 0.2 }));
    expect(diagnostics).toMatchObject([{ code: 'unknown-key', field: 'floors[0].slabs[0].thickness' }]);
    expect(value.floors[0].slabs[0].h).toBe(0.1);
  });

  it('is unchanged by being read again', () => {
    const project = example('apartment');
    expect(parseProject(JSON.parse(JSON.stringify(project)))).toEqual({ value: project, diagnostics: [] });
  });

  it('tells a field its limits', () => {
    expect(limitsAt(['floors', 0, 'slabs', 3, 'loads', 'q'])).toEqual({ min: 0, max: 1e4 });
  });
});

describe('criteria', () => {
  it('are overridden by the floor and then by the element', () => {
    const { concrete } = resolveCriteria(
      { concrete: { fck: 30, alphaE: 0.9 } },
      { concrete: { fck: 35 } },
      { concrete: { fck: 40 } },
    );
    expect(concrete).toMatchObject({ fck: 40, alphaE: 0.9, gammaC: 1.4 });
  });

  it('all have defaults that their own schema accepts', () => {
    const criteria = ALL_CRITERIA.reduce(
      (all, entry) => withCriterion(all, entry, entry.criterion.default),
      {},
    );
    expect(parseProject({ criteria }).value.criteria).toEqual(criteria);
  });
});

describe('numbers', () => {
  it.each([
    ['12,5', 12.5],
    [' 12.5 ', 12.5],
    ['−3', -3],
    [',5', 0.5],
    ['1.234,5', undefined],
    ['', undefined],
    ['1e3', undefined],
  ])('"%s" reads as %s', (typed, value) => {
    expect(parseDecimal(typed)).toBe(value);
  });

  it('convert between the file and the screen with no noise', () => {
    expect([
      fileToDisplay(0.07, 'length', 'kN'),
      fileToDisplay(25, 'stress', 'tf'),
      displayToFile(0.15, 'areaLoad', 'tf'),
    ]).toEqual([7, 250, 1.5]);
    expect(formatQuantity(12.99, 'moment', { language: 'pt', units: 'tf' })).toBe('1,299 tf·m/m');
  });
});
