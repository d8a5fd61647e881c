import { ClipboardPaste } from '@lucide/vue';
import { shallowRef } from 'vue';
import { translation } from '@main/model/editing/affine';
import { inserted } from '@main/model/editing/insert';
import type { Piece } from '@main/model/editing/items';
import { transformedPiece, withoutTwins } from '@main/model/editing/transform';
import { subtract, type Point } from '@main/model/geometry/vector';
import { minBy, present } from '@main/model/lists';
import { text } from '@main/model/text';
import { pointsOf } from '../../editor/figures';
import { refuse } from '../../editor/steps';
import type { Tool } from '../../editor/tool';
import { applyAndSelect, currentFloor } from '../floor-edits';
import { previewOf, shapeOf } from '../floor-figures';

/** It outlives the floor and the project that it was filled from. */
export const clipboard = shallowRef<readonly Piece[]>([]);

/** The centre of the lower left column or, with no columns, the lower left point. */
function handleOf(pieces: readonly Piece[]): Point {
  const centres = pieces.flatMap(({ kind, value }) => (kind === 'columns' ? [value.at] : []));
  const points = pieces.flatMap((piece) =>
    piece.kind === 'beams' || piece.kind === 'walls' ? piece.value.path : pointsOf(shapeOf(piece)),
  );
  return present(minBy(centres.length > 0 ? centres : points, ([x, y]) => x + y));
}

function paste(pieces: readonly Piece[], keepNames: boolean): void {
  const fresh = withoutTwins(currentFloor(), pieces);
  if (fresh.length === 0) refuse(text('All of it is here already.', 'Tudo isso já está aqui.'));
  applyAndSelect(inserted(currentFloor(), fresh, keepNames));
}

export const pasteTool: Tool = {
  label: text('Paste', 'Colar'),
  help: text(
    'Enter pastes at the same coordinates, with the same names where they are free: the way to carry elements to another floor.',
    'Enter cola nas mesmas coordenadas, com os mesmos nomes se estiverem livres: é como se levam elementos a outro pavimento.',
  ),
  icon: ClipboardPaste,
  shortcut: 'Ctrl+V',
  once: true,
  start() {
    const base = handleOf(clipboard.value);
    const placed = (at: Point): Piece[] =>
      clipboard.value.map((piece) => transformedPiece(piece, translation(subtract(at, base))));
    return {
      prompt: text('Where it goes; Enter keeps the coordinates', 'Posição; Enter mantém as coordenadas'),
      base,
      preview: ({ at }) => previewOf(...placed(at)),
      point: ({ at }) => paste(placed(at), false),
      enter: () => paste(clipboard.value, true),
    };
  },
};
