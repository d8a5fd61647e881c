import { type Diagnostic, error } from '../diagnostic';
import { text, type Text } from '../text';
import type { Material } from './materials';

function problemOf(material: Material): [key: string, message: Text] | undefined {
  if (material.law === 'steel' && material.Et >= material.E)
    return [
      'Et',
      text('The slope after yield must be under E.', 'O módulo após o escoamento deve ser menor que E.'),
    ];
  if (material.law === 'cervera' && material.softening === 'linear' && material.At >= 1 && !material.Gf)
    return ['At', text('Linear softening needs At under 1.', 'O amolecimento linear exige At menor que 1.')];
  if (material.law === 'concrete' && (material.fct ?? 0) > (material.fc ?? material.fck + 8) / 4)
    return [
      'fct',
      text(
        'The tensile strength must be under a quarter of fc.',
        'A resistência à tração deve ser menor que um quarto de fc.',
      ),
    ];
  return undefined;
}

/** Parameters that are each in range but cannot go together. */
export function materialProblems(material: Material, field: string): Diagnostic[] {
  const problem = problemOf(material);
  return problem ? [error('impossible-parameter', problem[1], { field: `${field}.${problem[0]}` })] : [];
}
