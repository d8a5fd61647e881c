import type { CriteriaOverrides } from '../../model/criteria';
import { bySeverity, placed, warning, type Diagnostic } from '../../model/diagnostic';
import { describeFailures } from '../../model/failures';
import type { Floor, Project } from '../../model/project';
import type { BarGroup, DesignResult, FloorResult } from '../../model/results';
import type { BarEdit } from '../../model/schema/bar-edits';
import { assignPositions, groupLabel } from '../../model/steel-schedule';
import { compose, text } from '../../model/text';
import { formatQuantity } from '../../model/units';
import { failedChecks, type Chapter } from '../../model/working';
import { GroupEditor } from './edited-groups';
import { matchEdits } from './matching';
import { floorSchedule } from '../../model/floor-schedule';

/** Equal bars share a position, and as many positions as can keep the number that the design gave them. */
function renumbered(groups: BarGroup[], designed: FloorResult): BarGroup[] {
  const shapes = assignPositions([...groups, ...designed.bars]).map(({ position }) => position);
  const numbers = new Map(
    designed.bars.map(({ position }, index) => [shapes[groups.length + index], position]),
  );
  const inUse = new Set(shapes.slice(0, groups.length).map((shape) => numbers.get(shape)));
  let last = Math.max(
    ...floorSchedule({ ...designed, punching: [] }).flatMap(({ rows }) =>
      rows.map(({ position }) => position),
    ),
  );
  return groups.map((group, index) => {
    const position = numbers.get(shapes[index]) ?? (inUse.has(group.position) ? ++last : group.position);
    numbers.set(shapes[index], position);
    inUse.add(position);
    return { ...group, position };
  });
}

function lostEdit({ at, face }: BarEdit): Diagnostic {
  const message = compose((language) => {
    const place = at.map((value) => formatQuantity(value, 'span', { language, units: 'kN' })).join('; ');
    return text(
      `An edit of ${face} bars at (${place}) no longer fits any group, and was not applied.`,
      `Uma edição de barras ${face === 'top' ? 'superiores' : 'inferiores'} em (${place}) não corresponde mais a nenhum grupo e não foi aplicada.`,
    )[language];
  });
  return warning('bar-edit-lost', message, {
    remedy: text('Discard it in the steel drawing.', 'Descarte-a no desenho da armadura.'),
  });
}

const REMEDY = text(
  'Change the edit, or go back to the designed bars.',
  'Altere a edição ou volte às barras calculadas.',
);

function editedFloor(
  floor: Floor,
  designed: FloorResult,
  criteria: CriteriaOverrides,
): { result: FloorResult; diagnostics: Diagnostic[] } {
  const matches = matchEdits(designed.bars, floor.barEdits);
  const edits = new Map(
    matches.flatMap((group, index) => (group === undefined ? [] : [[group, floor.barEdits[index]] as const])),
  );
  const bars = renumbered(new GroupEditor(floor, designed, criteria).apply(edits), designed).map(
    (group, index): BarGroup =>
      edits.has(index)
        ? { ...group, edit: matches.indexOf(index), designedAs: groupLabel(designed.bars[index]) }
        : group,
  );
  const chapterOf = (group: BarGroup): Chapter[] =>
    group.recheck
      ? [
          {
            title: text(`After editing: ${groupLabel(group)}`, `Após a edição: ${groupLabel(group)}`),
            entries: group.recheck,
          },
        ]
      : [];

  const diagnostics = floor.barEdits.filter((_, index) => matches[index] === undefined).map(lostEdit);
  const slabs = designed.slabs.map((slab) => {
    const chapters = bars.filter((group) => group.slabs.includes(slab.id)).flatMap(chapterOf);
    diagnostics.push(
      ...describeFailures(slab.id, chapters).map((failure) => ({ ...failure, remedy: REMEDY })),
    );
    return {
      ...slab,
      working: [...slab.working, ...chapters],
      status: failedChecks(chapters).length > 0 ? 'failed' : slab.status,
    };
  });
  return { result: { ...designed, bars, slabs }, diagnostics: placed(diagnostics, { floor: floor.name }) };
}

const latest = new WeakMap<DesignResult, { edits: unknown[]; edited: DesignResult }>();

/** A design with the engineer's edits of slab bars, rechecked. It is quick, and the same object while the edits are. */
export function withBarEdits({ floors, criteria }: Project, design: DesignResult): DesignResult {
  const edited = floors.filter(({ barEdits }) => barEdits.length > 0);
  if (edited.length === 0) return design;
  const edits = [criteria, ...edited.flatMap((floor) => [floor.barEdits, floor.slabs, floor.criteria])];
  const known = latest.get(design);
  if (known?.edits.length === edits.length && known.edits.every((each, index) => each === edits[index]))
    return known.edited;

  const outcomes = design.floors.map((result) => {
    const floor = edited.find(({ name }) => name === result.name);
    return floor ? editedFloor(floor, result, criteria) : { result, diagnostics: [] };
  });
  const diagnostics = bySeverity([
    ...design.diagnostics,
    ...outcomes.flatMap((outcome) => outcome.diagnostics),
  ]);
  const result = { ...design, floors: outcomes.map((outcome) => outcome.result), diagnostics };
  latest.set(design, { edits, edited: result });
  return result;
}
