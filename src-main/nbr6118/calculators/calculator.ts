import { z } from 'zod';
import { error, Refusal, type Diagnostic } from '../../model/diagnostic';
import { compose, text, type Text } from '../../model/text';
import { fromFile, spell, tidy, type Quantity } from '../../model/units';
import { validate } from '../../model/validation';
import { failedChecks, type Chapter, type Term } from '../../model/working';

/** Values are in the units of the JSON files. The screen starts from `example`; an input with none is optional. */
export type CalculatorInput = { label: Text } & (
  | { quantity: Quantity; min: number; max: number; example: number }
  | { quantity: Quantity; min: number; max: number; /** What leaving it out means. */ blank: Text }
  | { options: Record<string, Text>; example: string }
);

/** Numbers arrive in kN and m, and angles in radians. */
type Values<Inputs> = {
  [Key in keyof Inputs]: Inputs[Key] extends { options: infer Options }
    ? keyof Options
    : Inputs[Key] extends { blank: Text }
      ? number | undefined
      : number;
};

export interface Calculation {
  /** By their names in JSON, which are public. */
  outputs: Record<string, Term & { label: Text }>;
  working: Chapter['entries'];
}

export interface Calculator<Inputs = Record<string, CalculatorInput>> {
  title: Text;
  /** What it covers and assumes. */
  help: Text;
  inputs: Inputs;
  run(values: Values<Inputs>): Calculation;
}

export const calculator = <Inputs extends Record<string, CalculatorInput>>(
  spec: Calculator<Inputs>,
): Calculator => spec as unknown as Calculator;

export const fckInput = {
  label: text('Concrete fck', 'Concreto fck'),
  quantity: 'stress',
  min: 20,
  max: 90,
  example: 25,
} as const;

export const sizeInput = (label: Text, example: number): Extract<CalculatorInput, { example: number }> => ({
  label,
  quantity: 'length',
  min: 0.03,
  max: 10,
  example,
});

/** For inputs that are each in range but cannot go together. */
export function refuseInput(field: string, message: Text): never {
  throw new Refusal(error('invalid-field', message, { field }));
}

function schemaOf(input: CalculatorInput): z.ZodType {
  if ('options' in input) return z.enum(Object.keys(input.options));
  const number = z.number().min(input.min).max(input.max);
  return 'blank' in input ? number.optional() : number;
}

export interface CalculatorAnswer extends Calculation {
  /** The outputs in the units of the JSON files. */
  fields: Record<string, number>;
  diagnostics: Diagnostic[];
}

/** Refuses bad input; a check that fails comes back as an error among the diagnostics. */
export function calculate({ inputs, run }: Calculator, data: unknown): CalculatorAnswer {
  const entries = Object.entries(inputs);
  const schema = z.strictObject(Object.fromEntries(entries.map(([key, input]) => [key, schemaOf(input)])));
  const { value, diagnostics } = validate(schema, data);
  const values = entries.map(([key, input]) => {
    const given = value[key];
    return [key, typeof given === 'number' && 'quantity' in input ? fromFile(given, input.quantity) : given];
  });
  const { outputs, working } = run(Object.fromEntries(values));
  const failures = failedChecks([{ title: text('', ''), entries: working }]).map(
    ({ code, label, clause, demand, limit }) => {
      const [asked, allowed] = [demand, limit].map((each) => spell(each.value, each.quantity));
      return error(
        code,
        compose((language) => `${label[language]}: ${asked[language]} > ${allowed[language]} (${clause}).`),
      );
    },
  );
  const fields = Object.entries(outputs).map(([key, each]) => [
    key,
    tidy(each.value / fromFile(1, each.quantity)),
  ]);
  return { outputs, working, fields: Object.fromEntries(fields), diagnostics: [...diagnostics, ...failures] };
}
