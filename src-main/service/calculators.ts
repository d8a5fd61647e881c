import { error, Refusal } from '../model/diagnostic';
import { text } from '../model/text';
import { CALCULATORS } from '../nbr6118/calculators';
import { calculate, type CalculatorAnswer } from '../nbr6118/calculators/calculator';

/** Such as `shear: b, d, fck, Vd, [theta]`. */
export const CALCULATOR_USAGE = Object.entries(CALCULATORS).map(([name, { inputs }]) => {
  const keys = Object.entries(inputs).map(([key, input]) => ('blank' in input ? `[${key}]` : key));
  return `${name}: ${keys.join(', ')}`;
});

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (thrown) {
    const cause = (thrown as Error).message;
    throw new Refusal(
      error('invalid-json', text(`The input is not JSON: ${cause}`, `A entrada não é JSON: ${cause}`)),
    );
  }
}

export function runCalculator(name: string, json: string): CalculatorAnswer {
  if (Object.hasOwn(CALCULATORS, name)) return calculate(CALCULATORS[name], parsed(json));
  const names = Object.keys(CALCULATORS).join(', ');
  const message = text(
    `There is no calculator "${name}". Choose one of: ${names}.`,
    `Não existe a calculadora "${name}". Escolha uma destas: ${names}.`,
  );
  throw new Refusal(error('unknown-calculator', message));
}
