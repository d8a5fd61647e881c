import { describe, expect, it } from 'vitest';
import { text } from '../model/text';
import { CASES, runCase, runValidation } from './run-cases';

describe('the quick validation cases', () => {
  it.each(CASES.filter(({ slow }) => !slow).map((each) => [`${each.source}/${each.id}`, each] as const))(
    '%s',
    async (_, each) => {
      const { cases, diagnostics } = await runCase(each);
      expect(cases.filter(({ passed }) => !passed)).toEqual([]);
      expect(diagnostics).toEqual([]);
      expect(cases.length).toBeGreaterThan(0);
    },
  );
});

describe('the runner', () => {
  const sample = {
    source: '000',
    id: 'sample',
    title: text('Sample', 'Amostra'),
    values: ['near', 'far', 'missing'].map((key) => ({
      key,
      origin: 'closed-form' as const,
      expected: 10,
      tolerance: 0.01,
    })),
  };

  it('fails a value that is out of tolerance or missing', async () => {
    const { cases, diagnostics } = await runCase({ ...sample, run: () => ({ near: 10.09, far: 10.11 }) });
    expect(cases.map(({ passed, computed }) => [passed, computed])).toEqual([
      [true, 10.09],
      [false, 10.11],
      [false, null],
    ]);
    expect(diagnostics).toMatchObject([{ code: 'validation-failed', element: '000/sample' }]);
  });

  it('fails every value of a run that throws', async () => {
    const { cases } = await runCase({ ...sample, run: () => Promise.reject(new Error('broken')) });
    expect(cases.some(({ passed }) => passed)).toBe(false);
  });

  it('gives each value its own id', () => {
    const ids = CASES.flatMap(({ source, id, values }) =>
      values.map(({ key, origin }) => [source, id, key, origin].join()),
    );
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  });

  it('refuses an unknown source', async () => {
    await expect(runValidation('999')).rejects.toThrow(/no cases of source "999"/);
  });
});
