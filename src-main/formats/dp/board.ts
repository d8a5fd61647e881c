import type { TextEntity } from '../../drawing/entities';
import type { Affine } from '../../model/editing/affine';
import { heading, leftOf, move, type Point } from '../../model/geometry/vector';
import { sum } from '../../model/lists';
import { text } from '../../model/text';
import {
  emptyDrawing,
  fromTqsFont,
  styleOf,
  type BarNote,
  type Block,
  type CadFile,
  type CadEntity,
  type Shape,
} from '../cad/cad-file';
import { pointsIn } from '../cad/explode';
import { IN_PLACE, placedEntity } from '../cad/placement';
import { fail, LIMITS, stop, type Budget } from './limits';

const areModest = (values: readonly number[]): boolean =>
  values.every((value) => Math.abs(value) < LIMITS.magnitude);

function isModest(entity: CadEntity): boolean {
  if (entity.kind === 'path') return entity.points.every(areModest);
  if (entity.kind === 'circle') return areModest([...entity.centre, entity.radius, ...(entity.arc ?? [])]);
  return areModest([
    ...entity.at,
    entity.angle,
    ...(entity.kind === 'text' ? [entity.height] : entity.scale),
  ]);
}

export const pathOn = (layer: string, points: readonly Point[]): Shape & { kind: 'path' } => ({
  kind: 'path',
  layer,
  level: styleOf(layer, 'path'),
  points,
});

/** A centred text is centred on its point both ways. */
export function textOn(
  layer: string,
  value: string,
  at: Point,
  height: number,
  angle = 0,
  isCentred = false,
): TextEntity {
  return {
    kind: 'text',
    layer,
    level: styleOf(layer, 'text'),
    text: fromTqsFont(value),
    at: isCentred ? move(at, leftOf(heading(angle)), -height / 2) : at,
    height,
    angle,
    align: isCentred ? 'centre' : 'left',
  };
}

/** Where a program's statements draw: the current drawing, or the block being defined. */
export class Board {
  drawing: CadFile;
  readonly finished: CadFile[] = [];
  /** Where the running subprogram's coordinates land. */
  placement: Affine = IN_PLACE;
  openBlock: (Block & { name: string; outside: Affine; line: number }) | undefined;
  /** What each new drawing starts from. */
  seed: CadFile | undefined;
  /** The first label of each position of the current drawing. */
  readonly positions = new Map<number, BarNote>();
  hasTable = false;
  private isNamed = false;
  private ownEntities = 0;
  private readonly budget: Budget;

  constructor(name: string, budget: Budget) {
    [this.drawing, this.budget] = [emptyDrawing(name), budget];
  }

  get isEmpty(): boolean {
    return this.ownEntities === 0;
  }

  /** The length in the drawing of some centimetres of paper. */
  onPaper(centimetres: number): number {
    return centimetres * this.drawing.scale;
  }

  add(given: CadEntity): void {
    const entity = placedEntity(given, this.placement);
    const inserted = entity.kind === 'insert' ? (this.drawing.blocks.get(entity.block)?.entities ?? []) : [];
    this.budget.draw(pointsIn(entity) + sum(inserted, pointsIn));
    if (!isModest(entity))
      fail('dp-range', 'A coordinate or size is too large.', 'Uma coordenada ou um tamanho é grande demais.');
    if (entity.kind === 'insert' && this.openBlock)
      fail(
        'dp-block',
        'A block cannot be inserted inside a BLOCO.',
        'Não se pode inserir um bloco dentro de um BLOCO.',
      );
    if (this.hasTable && [entity, ...inserted].some((each) => 'bar' in each))
      fail(
        'dp-bar',
        'These bars come after TABELA, which would miss them.',
        'Estas barras vêm depois de TABELA, que ficaria sem elas.',
      );
    (this.openBlock ?? this.drawing).entities.push(entity);
    if (!this.openBlock) this.ownEntities++;
  }

  /** Takes the blocks and layers of another drawing that this one does not have. */
  borrow({ blocks, layers }: CadFile): void {
    this.budget.work(blocks.size + layers.size);
    for (const [name, block] of blocks)
      if (!this.drawing.blocks.has(name)) this.drawing.blocks.set(name, block);
    for (const [name, layer] of layers)
      if (!this.drawing.layers.has(name)) this.drawing.layers.set(name, layer);
  }

  sow(): void {
    if (!this.seed) return;
    this.budget.draw(sum(this.seed.entities, pointsIn));
    this.borrow(this.seed);
    this.drawing.entities = [...this.seed.entities];
  }

  finish(): void {
    if (this.isNamed || !this.isEmpty) this.finished.push(this.drawing);
  }

  /** What was defined before the first DESENHO, blocks and colours included, belongs to it. */
  start(name: string): void {
    if (this.openBlock) fail('dp-block', 'The BLOCO above has no FBL.', 'O BLOCO acima não tem FBL.');
    if (this.isNamed || !this.isEmpty) {
      if (this.finished.push(this.drawing) >= LIMITS.drawings)
        stop(text('The program makes over 200 drawings.', 'O programa gera mais de 200 desenhos.'));
      const { scale, unit } = this.drawing;
      this.drawing = { ...emptyDrawing(name), scale, unit };
      this.positions.clear();
      [this.ownEntities, this.hasTable] = [0, false];
      this.sow();
    }
    [this.drawing.name, this.isNamed] = [name, true];
  }
}
