import { mapped } from '../../../model/editing/affine';
import type { Point } from '../../../model/geometry/vector';
import { sum } from '../../../model/lists';
import { DEGREE } from '../../../model/units';
import type { Block, CadFile } from '../../cad/cad-file';
import { explode, pointsIn } from '../../cad/explode';
import { IN_PLACE, placedEntity, placementAt } from '../../cad/placement';
import type { Command, Context } from '../context';
import { fail } from '../limits';
import type { Reader } from '../reader';

const optionalPoint = (words: Reader): Point => (words.done ? [0, 0] : words.coordinate());

/** Its blocks opened, but its layers left for the drawing that takes it to colour or turn off. */
function flattened(drawing: CadFile, { budget }: Context): Block {
  const entities = explode({ ...drawing, layers: new Map() });
  budget.work(sum(entities, pointsIn));
  return { base: drawing.base, entities };
}

/** From the drawing's own library, or else an outside drawing, which then joins it. */
export function blockNamed(name: string, context: Context): Block {
  const { board } = context;
  const own = board.drawing.blocks.get(name.toUpperCase());
  if (own) return own;
  const outside = context.drawingNamed(name);
  const block = flattened(outside, context);
  board.borrow({ ...outside, blocks: new Map([[name.toUpperCase(), block]]) });
  return block;
}

const openBlock: Command = (words, { board }, { line }) => {
  const [name, base] = [words.string().toUpperCase(), optionalPoint(words)];
  if (board.openBlock) fail('dp-block', 'The BLOCO above has no FBL.', 'O BLOCO acima não tem FBL.');
  board.openBlock = { name, base, line, entities: [], outside: board.placement };
  board.placement = IN_PLACE;
};

const closeBlock: Command = (_, { board }) => {
  const { name, base, entities, outside } =
    board.openBlock ?? fail('dp-block', 'This FBL has no BLOCO.', 'Este FBL não tem BLOCO.');
  board.drawing.blocks.set(name, { base, entities });
  [board.openBlock, board.placement] = [undefined, outside];
};

const insertBlock: Command = (words, context) => {
  const [name, points] = [words.string(), words.coordinates(1)];
  let [x, y, angle, layer] = [1, 1, 0, String(context.scope.settings.NIVEL)];
  for (let option; (option = words.take('ESX', 'ESY', 'ESCALA', 'ANGULO', 'NVD'));) {
    if (option === 'NVD') layer = words.level();
    else if (option === 'ANGULO') angle = words.number() * DEGREE;
    else if (option === 'ESX') x = words.number();
    else if (option === 'ESY') y = words.number();
    else x = y = words.number();
  }
  words.end();
  if (Math.min(Math.abs(x), Math.abs(y)) < 1e-9)
    fail('dp-range', 'The scale of a block cannot be zero.', 'A escala de um bloco não pode ser zero.');
  blockNamed(name, context);
  for (const at of points)
    context.board.add({ kind: 'insert', block: name.toUpperCase(), layer, at, scale: [x, y], angle });
};

const mixDrawing: Command = (words, context) => {
  const { board } = context;
  const name = words.string();
  const at = words.done ? undefined : words.coordinate();
  const other = context.drawingNamed(name);
  const placement = at ? placementAt(at, 0, [1, 1], other.base) : IN_PLACE;
  // Where both have a block of one name, each drawing must go on showing its own.
  const clashes = [...other.blocks].some(
    ([key, block]) => (board.drawing.blocks.get(key) ?? block) !== block,
  );
  board.borrow(other);
  const { entities } = clashes || board.openBlock ? flattened(other, context) : other;
  for (const entity of entities) board.add(placedEntity(entity, placement));
};

const setBase: Command = (words, { board }) => {
  board.drawing.base = mapped(board.placement, words.coordinate());
};

export const BLOCK_COMMANDS = {
  BLOCO: openBlock,
  FBL: closeBlock,
  INSERE: insertBlock,
  MISTURA: mixDrawing,
  BASE: setBase,
};
