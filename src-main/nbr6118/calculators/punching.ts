import { text } from '../../model/text';
import { check, term, termOf, type Step } from '../../model/working';
import { criticalPerimeter, plainResistance, reducedSide, strutResistance } from '../punching';
import { calculator, fckInput, sizeInput } from './calculator';
import { usualMaterials } from './materials';

const stressOn = (symbol: string, force: number, perimeter: Step, d: number): Omit<Step, 'label'> => ({
  ...term(symbol, force / (perimeter.value * d), 'stress'),
  clause: '19.5.2.1',
  formula: `F_{Sd}/(${perimeter.symbol}·d)`,
  inputs: [term('F_{Sd}', force, 'force'), termOf(perimeter), term('d', d, 'length')],
});

export const punching = calculator({
  title: text('Punching', 'Punção'),
  help: text(
    'A rectangular column with no moment. At edges and corners it is flush with the slab, and C1 is normal to the edge. Where τSd passes τRd1, the slab needs punching reinforcement.',
    'Pilar retangular sem momento. Em bordas e cantos ele faceia a laje, e C1 é normal à borda. Se τSd passa de τRd1, a laje precisa de armadura de punção.',
  ),
  inputs: {
    c1: sizeInput(text('Column side C1', 'Lado do pilar C1'), 0.4),
    c2: sizeInput(text('Column side C2', 'Lado do pilar C2'), 0.4),
    d: sizeInput(text('Effective depth d', 'Altura útil d'), 0.16),
    fck: fckInput,
    rho: {
      label: text('Steel ratio ρ', 'Taxa de armadura ρ'),
      quantity: 'percent',
      min: 0.0001,
      max: 0.04,
      example: 0.01,
    },
    Fd: {
      label: text('Design force FSd', 'Força de cálculo FSd'),
      quantity: 'force',
      min: 0,
      max: 1e6,
      example: 400,
    },
    position: {
      label: text('Position', 'Posição'),
      options: {
        interior: text('Interior', 'Interno'),
        edge: text('Edge', 'De borda'),
        corner: text('Corner', 'De canto'),
      },
      example: 'interior',
    },
  },
  run({ c1, c2, d, fck, rho, Fd, position }) {
    const { concrete } = usualMaterials(fck);
    const [a1, a2] = [reducedSide(c1, d), reducedSide(c2, d)];
    const u0: Step = {
      ...term('u_{0}', { interior: 2 * (c1 + c2), edge: 2 * a1 + c2, corner: a1 + a2 }[position], 'length'),
      label: text('The same perimeter at the faces', 'O mesmo perímetro nas faces'),
      clause: '19.5.3.1',
    };
    const u = criticalPerimeter(position, c1, c2, d);
    const tauSd = {
      ...stressOn('τ_{Sd}', Fd, u, d),
      label: text('Stress on contour C′', 'Tensão no contorno C′'),
    };
    const tauSd0 = {
      ...stressOn('τ_{Sd,0}', Fd, u0, d),
      label: text('Stress on contour C', 'Tensão no contorno C'),
    };
    const tauRd1 = plainResistance({ d, rho, concrete, edition: '2014' });
    const later = {
      ...plainResistance({ d, rho, concrete, edition: '2023' }),
      label: text('The same, by the 2023 edition', 'A mesma, pela edição de 2023'),
    };
    const tauRd2 = strutResistance(concrete);
    const usage: Step = {
      ...term('τ_{Sd}/τ_{Rd1}', tauSd.value / tauRd1.value, 'ratio'),
      ...(tauSd.value > tauRd1.value
        ? { label: text('Needs punching reinforcement', 'Precisa de armadura de punção') }
        : tauSd.value > later.value
          ? {
              label: text(
                'Needs none, but only by the 2014 edition',
                'Dispensa armadura, mas só pela edição de 2014',
              ),
            }
          : { label: text('Needs no punching reinforcement', 'Dispensa armadura de punção') }),
    };
    const strut = check(
      'punching-strut',
      text('Diagonal compression', 'Compressão diagonal'),
      '19.5.3.1',
      tauSd0,
      tauRd2,
    );
    return {
      outputs: { u, tauSd, tauRd1, tauRd1Capped: later, ratio: usage, tauSd0, tauRd2 },
      working: [u, tauSd, tauRd1, later, usage, u0, tauSd0, tauRd2, strut],
    };
  },
});
