import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALL_CRITERIA, withCriterion } from '../../model/criteria';
import { criteriaSchema } from '../../model/criteria/schema';
import { refusalOf } from '../../testing/expectations';
import { textFile } from '../../testing/floors';
import { manglings, resultOrDiagnostics, savedVariants } from '../../testing/legacy-texts';
import { textBytes } from './dialect';
import { CRITERIA_BY_NAME, nameOf } from './names';
import { parseInl, readInl } from './read-inl';
import { writeInl } from './write-inl';

const SAMPLE = `$ Critérios do edifício São João
KL9 = 1
ENGPAR 0.8
RECOBR 2   $ cm
KL11 1
KL4 NÃO
KL17 0
CONCRETE_FCK 300
STEEL_BARS 8 'CA-50' 0.395; -
   5 'CA-60' 0.154 NAO
FIM
`;

it('reads the names and units of TQS', () => {
  expect(readInl(textFile('PRJ-0007.INL', SAMPLE))).toEqual({
    diagnostics: [],
    value: {
      concrete: { fck: 30 },
      durability: { slabCover: 0.02 },
      simplified: { process: 'modified', hoggingFactor: 0.8, edgeBars: false, shear: 'nb1' },
      slabs: { bottomHooks: true },
      steel: {
        bars: [
          { diameter: 8, grade: 'CA-50', mass: 0.395, use: true },
          { diameter: 5, grade: 'CA-60', mass: 0.154, use: false },
        ],
      },
    },
  });
});

function valuesOf(criterion) {
  if (criterion.kind === 'flag') return fc.boolean();
  if (criterion.kind === 'choice') return fc.constantFrom(...Object.keys(criterion.options));
  if (criterion.kind === 'bars') return fc.subarray(criterion.default, { minLength: 1 });
  const { min, max } = criterion;
  const within = fc.nat(1000).map((step) => Number((min + ((max - min) * step) / 1000).toPrecision(8)));
  return criterion.default === null ? fc.option(within) : within;
}

const anyCriteria = fc
  .tuple(...ALL_CRITERIA.map(({ criterion }) => fc.option(valuesOf(criterion), { nil: undefined, freq: 3 })))
  .map((values) => values.reduce((all, value, index) => withCriterion(all, ALL_CRITERIA[index], value), {}));

it('gives every criterion of the schema a name of its own', () => {
  expect(ALL_CRITERIA.filter((entry) => CRITERIA_BY_NAME.get(nameOf(entry)) !== entry)).toEqual([]);
});

it('writes any criteria and reads them back, afresh or over another text', () => {
  const property = fc.property(anyCriteria, anyCriteria, (first, second) => {
    const written = writeInl(first);
    expect(readInl({ name: 'a.inl', bytes: textBytes(written) })).toEqual({ value: first, diagnostics: [] });
    expect(parseInl(writeInl(second, written)).value).toEqual(second);
  });
  fc.assert(property, { seed: 2, numRuns: 15 });
});

it('lists the defaults as comments that read as the defaults', () => {
  const uncommented = writeInl({}).replace(/^\$ (?=[A-Z][A-Z\d_]+ | {3})/gm, '');
  const defaults = ALL_CRITERIA.reduce(
    (all, entry) => withCriterion(all, entry, entry.criterion.default),
    {},
  );
  expect(parseInl(uncommented).value).toEqual(defaults);
});

it('keeps comments and unknown criteria when it writes over a text', () => {
  const previous = SAMPLE.replace('FIM', 'KL99 3\nVEC 0.9\nFIM');
  const { value, diagnostics } = parseInl(previous);
  expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([
    ['unknown-word', 11],
    ['criterion-not-applied', 12],
  ]);
  expect(writeInl(value, previous)).toBe(previous);
  const changed = writeInl({ ...value, concrete: { fck: 35, alphaE: 1.2 } }, previous);
  expect(changed).toMatch(
    /São João[^]*RECOBR 2 {3}\$ cm[^]*CONCRETE_FCK 350[^]*KL99 3[^]*CONCRETE_ALPHAE 1.2 .*\nFIM/,
  );
});

it('reports every error with its line, and guesses no code that the manual does not explain', () => {
  const found = refusalOf(() =>
    readInl(textFile('a.inl', 'KL9 3\nRECOBR 0.025\nENGPAR 0,7\nKL4 1\nKL11 1 1')),
  );
  expect(found.map(({ code, line, file }) => `${file}:${line} ${code}`)).toEqual([
    'a.inl:1 syntax',
    'a.inl:2 out-of-range',
    'a.inl:3 syntax',
    'a.inl:4 syntax',
    'a.inl:5 syntax',
  ]);
  expect(found[1].message.en).toBe('RECOBR must lie between 1 and 8 cm; found 0.025.');
});

it('takes nothing from a file in another layout', () => {
  const positional = '   12 // versão\n  2.5 // cobrimento\nKL11 1\n';
  expect(refusalOf(() => readInl(textFile('a.inl', positional))).map(({ code }) => code)).toEqual([
    'other-layout',
  ]);
});

it('reads alike however it was saved', () => {
  const clean = readInl(textFile('a.inl', SAMPLE));
  for (const [how, bytes] of savedVariants(SAMPLE))
    expect(readInl({ name: 'a.inl', bytes }), how).toEqual(clean);
});

it('gives only valid criteria or diagnostics for mangled files', () => {
  const schema = criteriaSchema('project');
  const property = fc.property(manglings(SAMPLE), (bytes) => {
    const read = resultOrDiagnostics(() => readInl({ name: 'a.inl', bytes }));
    if (read) expect(schema.parse(read.value)).toEqual(read.value);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
