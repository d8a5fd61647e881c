import { tidy } from '../units';
import { text, type Text } from '../text';
import type { Ribs } from './rib-section';

/** A way of building a ribbed slab, with sizes that are usual in Brazil. They are no maker's: check the catalogue. */
export interface Mould {
  name: Text;
  /** Of the whole slab. */
  h: number;
  ribs: Ribs;
}

const TOPPING = 0.05;

/** A square plastic mould; sizes in cm. */
function waffle(spacing: number, depth: number, width: number, soffitWidth: number): Mould {
  const family = { spacing: spacing / 100, width: width / 100, soffitWidth: soffitWidth / 100 };
  return {
    name: text(`Mould ${spacing} × ${spacing} × ${depth}`, `Cubeta ${spacing} × ${spacing} × ${depth}`),
    h: tidy(depth / 100 + TOPPING),
    ribs: { x: family, y: { ...family }, topping: TOPPING, fillerWeight: 0, moulds: 'whole' },
  };
}

/** Fillers 40 cm wide between ribs of 10 cm. */
function filled(material: Text, fillerWeight: number, depth: number, isTwoWay: boolean): Mould {
  const family = { spacing: 0.5, width: 0.1 };
  const ways = isTwoWay ? text('two-way', 'bidirecional') : text('one-way', 'unidirecional');
  return {
    name: text(`${material.en} 40 × ${depth}, ${ways.en}`, `${material.pt} 40 × ${depth}, ${ways.pt}`),
    h: tidy(depth / 100 + TOPPING),
    ribs: { x: family, ...(isTwoWay && { y: { ...family } }), topping: TOPPING, fillerWeight, moulds: 'cut' },
  };
}

const [POLYSTYRENE, CLAY] = [text('EPS', 'EPS'), text('Clay block', 'Bloco cerâmico')];

export const MOULDS: Mould[] = [
  waffle(60, 15, 10, 8),
  waffle(60, 18, 10, 8),
  waffle(65, 21, 11, 8),
  waffle(65, 26, 12, 8),
  waffle(80, 20, 15, 12.5),
  waffle(80, 25, 16, 12.5),
  waffle(80, 30, 17, 12.5),
  waffle(80, 40, 19, 12.5),
  ...[12, 16, 20].map((depth) => filled(POLYSTYRENE, 0.2, depth, false)),
  ...[16, 20, 25].map((depth) => filled(POLYSTYRENE, 0.2, depth, true)),
  ...[12, 16].map((depth) => filled(CLAY, 6.5, depth, false)),
];
