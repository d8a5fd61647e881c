import type { FloorPlan } from '../../model/plan/floor-plan';
import type { Face } from '../../model/results';
import type { FloorPart } from '../../model/schema/sheet-setup';
import { scheduleOf } from '../../model/steel-schedule';
import { FACE_NAMES } from '../../model/terms';
import { text, type Text } from '../../model/text';
import type { Drawing } from '../entities';
import { SCREEN_ONLY } from '../levels';
import { FORMWORK_TITLE, formworkPlan } from '../plans/formwork-plan';
import { steelPlan } from '../plans/steel-plan';
import type { FloorOnSheet } from './floor-notes';
import type { Panel } from './panels';
import { steelTables } from './steel-tables';

export const PART_NAMES: Record<FloorPart, Text> = {
  formwork: FORMWORK_TITLE,
  ...FACE_NAMES,
  slabTable: text('Table of slabs', 'Tabela de lajes'),
  bottomTable: text('Table of bottom steel', 'Tabela de aço inferior'),
  topTable: text('Table of top steel', 'Tabela de aço superior'),
  notes: text('Notes', 'Notas'),
};

export type PlanPart = 'formwork' | Face;
export const isPlanPart = (part: string): part is PlanPart => ['formwork', 'bottom', 'top'].includes(part);

export function printedPlan(
  part: PlanPart,
  plan: FloorPlan,
  scale: number,
  { result, notation, inserted = [] }: FloorOnSheet,
): Drawing {
  const options = { scale, notation, result };
  const { title, entities } =
    part === 'formwork' ? formworkPlan(plan, options) : steelPlan(plan, part, options);
  const printed = entities.filter(({ level }) => !SCREEN_ONLY.includes(level));
  return { title, scale, entities: part === 'formwork' ? [...printed, ...inserted] : printed };
}

export function faceTables(face: Face, { result, notation }: FloorOnSheet): Panel[] {
  return steelTables(scheduleOf(result.bars.filter((group) => group.face === face)), notation.language);
}
