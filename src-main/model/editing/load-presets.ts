import { text, type Text } from '../text';

export interface Preset {
  name: Text;
  /** kN/m² */
  load: number;
}

const preset = (en: string, pt: string, load: number): Preset => ({ name: text(en, pt), load });

/** Live loads of NBR 6120:2019, table 10. */
export const OCCUPANCIES = {
  dwelling: preset('Rooms of a dwelling', 'Dormitório, sala, cozinha', 1.5),
  laundry: preset('Laundry, pantry', 'Área de serviço, despensa', 2),
  balcony: preset('Balcony of a dwelling', 'Varanda residencial', 2.5),
  corridor: preset('Shared corridor or stairs', 'Corredor ou escada comum', 3),
  office: preset('Office', 'Escritório', 2.5),
  classroom: preset('Classroom', 'Sala de aula', 3),
  shop: preset('Shop', 'Loja', 4),
  garage: preset('Garage, up to 30 kN', 'Garagem, até 30 kN', 3),
  roof: preset('Roof, maintenance only', 'Cobertura, só manutenção', 1),
};

/** Weights for each square metre of wall, by NBR 6120:2019, table 2, with 2 cm of render on each face. */
export const MASONRY = {
  clay9: preset('Hollow clay block, 9 cm', 'Bloco cerâmico 9 cm', 1.6),
  clay14: preset('Hollow clay block, 14 cm', 'Bloco cerâmico 14 cm', 1.9),
  clay19: preset('Hollow clay block, 19 cm', 'Bloco cerâmico 19 cm', 2.3),
  concrete9: preset('Concrete block, 9 cm', 'Bloco de concreto 9 cm', 1.9),
  concrete14: preset('Concrete block, 14 cm', 'Bloco de concreto 14 cm', 2.2),
  concrete19: preset('Concrete block, 19 cm', 'Bloco de concreto 19 cm', 2.7),
  brick9: preset('Solid brick, 9 cm', 'Tijolo maciço 9 cm', 2.4),
  brick19: preset('Solid brick, 19 cm', 'Tijolo maciço 19 cm', 4.2),
  drywall: preset('Drywall', 'Drywall', 0.5),
};

export type Occupancy = keyof typeof OCCUPANCIES;
export type Masonry = keyof typeof MASONRY;

export const presetNames = (presets: Record<string, Preset>): Record<string, Text> =>
  Object.fromEntries(Object.entries(presets).map(([key, { name }]) => [key, name]));
