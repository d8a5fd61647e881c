import { expect, it } from 'vitest';
import { expectNear } from '../../testing/expectations';
import { designed, panel, textFile } from '../../testing/floors';
import { readLaj } from '../laj/read-laj';
import { writeListing } from './write-listing';

// The manual of TQS prints these slabs’ results. Their fck, load and depth are not printed: they are back-fitted.
const SLABS = `L4 LX 1011 LY 1130 LNX 4 DNX 50 LNY 4 DNY 50 HN 31 CAPA 4 G 0.183 Q 0.15
L3 LX 900 LY 700 LNY 6 DNY 33 HN 41 CAPA 4`;
const CRITERIA = { concrete: { fck: 15 }, slabs: { steelDepth: 0.025 }, simplified: { shear: 'nb1' } };

function listingOf({ project, result, diagnostics }) {
  return writeListing(project, { floors: [result], diagnostics }).replace(/ +/g, ' ');
}

it('reproduces the listings in the manual of TQS', () => {
  const listing = listingOf(designed(readLaj(textFile('a.laj', SLABS)).value, CRITERIA));
  expect(listing).toContain('LNY 6.0 DNY 33.0 CAPA 4.0\n HC 10.3 HE 34.7 HEQ 29.4');
  expect(listing).toContain('Laje L4 LX= 1011.0 LY= 1130.0');
  const numbers = (start) =>
    new RegExp(`^${start} ([\\d. ]+)`, 'm').exec(listing)[1].trim().split(' ').map(Number);
  // Moment, steel, ribs, size, length, spacing, bars a rib and stress block. The lengths hang on unknown supports.
  const printed = {
    X: [296.2, 1.62, 21, 16, 1028, 54, 1, 1.43],
    Y: [250.7, 1.37, 19, 10, 1147, 54, 2, 1.21],
  };
  for (const [axis, values] of Object.entries(printed)) {
    values.forEach((value, index) => expectNear(numbers(axis)[index], value, 0.01));
  }
  [0.8, 3.15, 8.89, 26.79, 0.65].forEach((value, index) => expectNear(numbers('L4')[index], value, 0.01));
  expect(listing).toMatch(/^L4 .* ARMAR ESTA LAJE$/m);
  expect(listing).toMatch(/ERRO L4: .*Largura das nervuras/);
});

it('lists the coefficients of a square pinned plate', () => {
  // Timoshenko: m = 0.0442·p·ℓ² at ν = 0.2, and w = 0.00406·p·ℓ⁴/D.
  expect(listingOf(designed(panel(4, 4)))).toMatch(/KMX 22\.6\d KMY 22\.6\d KMXN - KMYN - KFL 0\.0468/);
});
