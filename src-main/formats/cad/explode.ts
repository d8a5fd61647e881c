import { mapEntity } from '../../drawing/cad-drawing';
import { error, Refusal } from '../../model/diagnostic';
import { chained, type Affine } from '../../model/editing/affine';
import { text } from '../../model/text';
import { colourOf, type CadFile, type CadEntity, type Shape } from './cad-file';
import { IN_PLACE, placementAt } from './placement';

export const MOST_POINTS = 2_000_000;
export const DEEPEST = 32;

/** A text or circle takes about the room and time of a few points. */
export const pointsIn = (entity: CadEntity): number =>
  entity.kind === 'path' ? entity.points.length : entity.kind === 'text' ? 4 + (entity.text.length >> 3) : 4;

export const TOO_MANY_POINTS = text(
  'The drawing has more than two million points.',
  'O desenho tem mais de dois milhões de pontos.',
);

/** What the drawing shows, in its own units: blocks opened, layers coloured, and those that are off left out. */
export function explode({ name, entities, blocks, layers }: CadFile): Shape[] {
  const shapes: Shape[] = [];
  let points = 0;

  function visit(members: CadEntity[], placement: Affine, outerLayer: string, depth: number): void {
    if (depth > DEEPEST) {
      const message = text(
        `Blocks are nested more than ${DEEPEST} deep, or one holds itself.`,
        `Há blocos aninhados em mais de ${DEEPEST} níveis, ou um bloco contém a si mesmo.`,
      );
      throw new Refusal(error('too-deep', message, { element: name }));
    }
    for (const member of members) {
      if ((points += pointsIn(member)) > MOST_POINTS)
        throw new Refusal(error('drawing-too-large', TOO_MANY_POINTS, { element: name }));
      // What a block draws on layer 0 goes on the layer that it is inserted on.
      const layer = !member.layer || member.layer === '0' ? outerLayer : member.layer;
      if (member.kind === 'insert') {
        const block = blocks.get(member.block);
        const inner = placementAt(member.at, member.angle, member.scale, block?.base);
        visit(block?.entities ?? [], chained(inner, placement), layer, depth + 1);
      } else if (!layers.get(layer)?.off) {
        const shape: Shape = depth === 0 ? { ...member } : mapEntity(member, placement);
        shape.layer = layer;
        const colour = member.colour ?? colourOf(layers.get(layer));
        if (colour) shape.colour = colour;
        shapes.push(shape);
      }
    }
  }
  visit(entities, IN_PLACE, '0', 0);
  return shapes;
}
