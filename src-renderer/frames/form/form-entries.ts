import { z } from 'zod';
import { FREEDOMS } from '@main/model/frames/analyses';
import type { FrameModel } from '@main/model/frames/frame-model';
import * as published from '@main/model/frames/published-materials';
import { unwrapped } from '@main/model/schema/walk';
import { type FieldName, fieldName, RARE } from './field-names';

// Forms are read off the model's schema, so that every option of the file can be reached on screen.

export type Values = Record<string, unknown>;
export type Choice = string | number | undefined;
type Schema = z.core.$ZodType;

export type Entry = FieldName & { key: string; optional: boolean; rare: boolean } & (
    | { kind: 'number'; min: number; max: number }
    | { kind: 'flag' | 'numbers' | 'pairs' }
    | { kind: 'choice'; choices: Choice[]; isName?: boolean }
    | { kind: 'group' | 'list'; schema: Schema }
  );

const variantsOf = (union: z.ZodDiscriminatedUnion): Map<unknown, z.ZodObject> =>
  new Map(
    (union.options as z.ZodObject[]).map((each) => [
      (each.shape[union.def.discriminator] as z.ZodLiteral).value,
      each,
    ]),
  );

const objectOf = (schema: Schema, values: Values): z.ZodObject =>
  (schema instanceof z.ZodDiscriminatedUnion
    ? variantsOf(schema).get(values[schema.def.discriminator])
    : schema) as z.ZodObject;

function namesFor(key: string, model: FrameModel): readonly string[] | undefined {
  if (key === 'dof') return FREEDOMS[model.kind];
  return key === 'material' || key === 'section' || key === 'node'
    ? Object.keys(model[`${key}s`])
    : undefined;
}

export function entriesOf(schema: Schema, values: Values, parent: string, model: FrameModel): Entry[] {
  return Object.entries(objectOf(schema, values).shape).flatMap(([key, wrapped]): Entry[] => {
    const own = unwrapped(wrapped as Schema);
    const optional = wrapped instanceof z.ZodOptional;
    const base = {
      ...fieldName(parent, key),
      key,
      optional,
      rare: RARE.has(key) || RARE.has(`${parent}.${key}`),
    };
    const names = namesFor(key, model);
    if (names) return [{ ...base, kind: 'choice', choices: [...names], isName: true }];
    if (schema instanceof z.ZodDiscriminatedUnion && key === schema.def.discriminator)
      return [{ ...base, kind: 'choice', choices: [...variantsOf(schema).keys()] as Choice[] }];
    if (own instanceof z.ZodNumber)
      return [{ ...base, kind: 'number', min: own.minValue ?? -Infinity, max: own.maxValue ?? Infinity }];
    if (own instanceof z.ZodBoolean) return [{ ...base, kind: 'flag' }];
    if (own instanceof z.ZodEnum) return [{ ...base, kind: 'choice', choices: own.options }];
    if (own instanceof z.ZodLiteral)
      return [{ ...base, kind: 'choice', choices: [...own.values] as Choice[] }];
    if (own instanceof z.ZodObject || own instanceof z.ZodDiscriminatedUnion)
      return [{ ...base, kind: 'group', schema: own }];
    if (!(own instanceof z.ZodArray)) return [];
    if (own.element instanceof z.ZodObject) return [{ ...base, kind: 'list', schema: own.element }];
    return [{ ...base, kind: own.element instanceof z.ZodTuple ? 'pairs' : 'numbers' }];
  });
}

const HINGE = { Mcr: 25, Mp: 100, Mu: 120, phiPu: 0.015 };

/** First values for a part that is switched on or added, by its key or by its variant. */
export function starterOf(name: string, model: FrameModel): Values {
  const steel = Object.keys(model.materials).find((key) => model.materials[key].law === 'steel');
  const starters: Partial<Record<string, Values>> = {
    elastic: { E: 30_000 },
    steel: { E: 210_000, fy: 500 },
    concrete: { fck: 30 },
    mazars: published.MAZARS_M,
    cervera: published.CERVERA_1,
    'la-borderie': published.LA_BORDERIE_A,
    pituba: published.PITUBA,
    sliding: published.SLIDING_H2,
    compression: published.SLIDING_H2.compression,
    layers: { b: 0.2, h: 0.1 },
    bars: { area: 2, y: 0, material: steel ?? Object.keys(model.materials).at(0) },
    sagging: HINGE,
    hogging: HINGE,
    power: { m: 1, n: 1 },
    joint: { stiffness: 1e5 },
    damping: { ratio: 0.03 },
    release: { node: Object.keys(model.nodes).at(-1), dof: FREEDOMS[model.kind][0], displacement: 0.001 },
    history: { shape: 'step' },
    probes: { at: 0 },
  };
  return starters[name] ?? {};
}

/** For whatever a variant needs that the one before did not have. */
const NEEDED: Values = {
  ...{ b: 0.2, h: 0.5, bf: 0.8, hf: 0.1, bi: 0.4, hi: 0.1, A: 0.1, I: 0.002, layers: [{ b: 0.2, h: 0.5 }] },
  ...{
    dt: 0.002,
    duration: 0.5,
    stairs: 4,
    frequency: 5,
    points: [
      [0, 0],
      [1, 1],
    ],
  },
};

/** A new variant keeps what it shares with the old one, except a law, whose parameters only make sense together. */
export function withValue(
  schema: Schema,
  values: Values,
  key: string,
  value: unknown,
  model: FrameModel,
): Values {
  const next = { ...values, [key]: value };
  if (!(schema instanceof z.ZodDiscriminatedUnion) || key !== schema.def.discriminator) return next;
  if (key === 'law') return { ...starterOf(String(value), model), law: value };
  return Object.fromEntries(
    Object.entries(objectOf(schema, next).shape).map(([name, own]) => [
      name,
      next[name] ?? (z.safeParse(own as Schema, undefined).success ? undefined : NEEDED[name]),
    ]),
  );
}
