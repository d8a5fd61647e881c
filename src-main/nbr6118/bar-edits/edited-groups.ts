import { resolveCriteria, type Criteria, type CriteriaOverrides } from '../../model/criteria';
import { closeGaps, offset } from '../../model/geometry/boolean';
import { areParallel, directionOf, dot, heading } from '../../model/geometry/vector';
import { minBy, present } from '../../model/lists';
import { floorPlan, type FloorPlan } from '../../model/plan/floor-plan';
import type { Floor } from '../../model/project';
import type { BarGroup, BarType, FloorResult } from '../../model/results';
import type { BarEdit } from '../../model/schema/bar-edits';
import { cutLength } from '../../model/steel-schedule';
import { text } from '../../model/text';
import { CM, DEGREE, MM, tidy } from '../../model/units';
import { check, isCheck, term, type Chapter } from '../../model/working';
import { topBarBond, type BondedBar } from '../anchorage';
import { coversOf } from '../durability';
import { barArea, concreteOf, STEEL_DENSITY, steelOf } from '../materials';
import { endChecks, endNeeds, type Surroundings } from './bar-ends';
import { lengthened, respaced } from './relaying';
import { providedArea, strengthChecks } from './strength';

const changesBars = ({ diameter, spacing, start, end }: BarEdit): boolean =>
  [diameter, spacing, start, end].some((value) => value !== undefined);

function barType(diameter: number, { steel }: Criteria): BarType {
  const listed = steel.bars.find((size) => size.diameter === diameter);
  return {
    diameter: tidy(diameter * MM),
    grade: listed?.grade ?? 'CA-50',
    mass: listed?.mass ?? barArea(diameter * MM) * STEEL_DENSITY,
  };
}

/** Applies edits to the groups of one floor, and checks again every group that they touch. */
export class GroupEditor {
  private readonly floor: Floor;
  private readonly result: FloorResult;
  private readonly inherited: CriteriaOverrides[];
  private plan: FloorPlan | undefined;

  constructor(floor: Floor, result: FloorResult, projectCriteria: CriteriaOverrides) {
    this.floor = floor;
    this.result = result;
    this.inherited = [projectCriteria, floor.criteria];
  }

  /** Those of the weakest of its slabs. */
  private criteriaOf(group: BarGroup): Criteria {
    const each = group.slabs.map((id) =>
      resolveCriteria(...this.inherited, this.floor.slabs.find((slab) => slab.id === id)?.criteria ?? {}),
    );
    return minBy(each, ({ concrete }) => concrete.fck) ?? resolveCriteria(...this.inherited);
  }

  private slabsOf(group: BarGroup): FloorResult['slabs'] {
    return this.result.slabs.filter(({ id }) => group.slabs.includes(id));
  }

  private surroundings(group: BarGroup, criteria: Criteria): Surroundings {
    const { supports, slabs } = (this.plan ??= floorPlan(this.floor));
    const own = slabs.filter(({ slab }) => group.slabs.includes(slab.id)).flatMap(({ region }) => region);
    const { slabCover, beamCover } = coversOf(criteria.durability);
    return { supports, room: offset(closeGaps([...supports, ...own]), -Math.max(slabCover, beamCover)) };
  }

  private usageAround(group: BarGroup): number {
    const dependents = [...this.slabsOf(group), ...(group.face === 'top' ? this.result.punching : [])]
      .flatMap(({ working }) => working.flatMap(({ entries }) => entries.filter(isCheck)))
      .filter(({ code, passed }) => passed && /shear|deflection|punching/.test(code));
    return Math.max(0, ...dependents.map(({ demand, limit }) => demand.value / (limit.value || 1)));
  }

  private thicknessAt(group: BarGroup): number {
    return group.demand?.h ?? Math.min(...this.slabsOf(group).map(({ h }) => h));
  }

  private reshaped(designed: BarGroup, edit: BarEdit): { group: BarGroup; ends: Chapter['entries'] } {
    const criteria = this.criteriaOf(designed);
    const around = this.surroundings(designed, criteria);
    const type = edit.diameter === undefined ? designed.type : barType(edit.diameter, criteria);
    const spacing =
      designed.spacing && !designed.perRib ? (edit.spacing ?? designed.spacing) : designed.spacing;
    const bond = designed.face === 'top' ? topBarBond(this.thicknessAt(designed)) : 'good';
    const bonded = ({ diameter, grade }: BarType): BondedBar => ({
      diameter,
      bond,
      concrete: concreteOf(criteria),
      steel: steelOf(grade, criteria),
    });

    // The edit's own direction says which end is the start, whichever way a new design lays the bars.
    const isReversed = dot(directionOf(designed.bars[0]), heading(edit.angle * DEGREE)) < 0;
    const turned: BarGroup = isReversed
      ? {
          ...designed,
          bars: designed.bars.map(({ from, to }) => ({ from: to, to: from })),
          hooks: [designed.hooks[1], designed.hooks[0]],
        }
      : designed;
    const spread =
      spacing === designed.spacing
        ? turned.bars
        : respaced(turned.bars, present(designed.spacing), present(spacing), around.room);
    const needs = endNeeds({ ...turned, bars: spread }, bonded(designed.type), bonded(type), around);
    const extensions = [edit.start, edit.end].map(
      (given, side) =>
        given ?? Math.min(needs[side].needed, Math.floor(needs[side].available / CM + 1e-6) * CM),
    );
    const group = { ...turned, type, spacing, bars: spread.map((bar) => lengthened(bar, extensions)) };
    const longest = term(
      'C',
      Math.max(...group.bars.map((bar) => cutLength(bar, group.hooks))) * CM,
      'length',
    );
    const stock = check(
      'bar-length',
      text('Stock length', 'Comprimento comercial'),
      '9.5.2',
      longest,
      term('C_{max}', criteria.slabs.stockLength, 'length'),
    );
    return { group, ends: [...endChecks(needs, extensions), stock] };
  }

  /** The floor's groups, in their order. `edits` are by the index of the group. */
  apply(edits: Map<number, BarEdit>): BarGroup[] {
    const designs = this.result.bars;
    const changed = new Map(
      [...edits]
        .filter(([, edit]) => changesBars(edit))
        .map(([index, edit]) => [index, this.reshaped(designs[index], edit)]),
    );
    return designs.map((designed, index) => {
      const own = changed.get(index);
      const group = { ...(own?.group ?? designed), labelAt: edits.get(index)?.label };
      const others = [...changed]
        .map(([other, { group: after }]) => ({ before: designs[other], after }))
        .filter(
          ({ before }) =>
            before !== designed &&
            before.face === designed.face &&
            before.slabs.some((id) => designed.slabs.includes(id)),
        );
      const beneath = others.filter(
        ({ before }) =>
          designed.demand?.inner && !before.demand?.inner && !areParallel(before.bars[0], designed.bars[0]),
      );
      const meshes = others.filter(
        ({ before }) =>
          designed.demand?.existing &&
          !before.demand?.existing &&
          areParallel(before.bars[0], designed.bars[0]),
      );
      const lostDepth = Math.max(
        0,
        ...beneath.map(({ before, after }) => after.type.diameter - before.type.diameter),
      );
      const lostArea = Math.max(
        0,
        ...meshes.map(({ before, after }) => providedArea(before) - providedArea(after)),
      );
      if (!own && lostDepth === 0 && lostArea === 0) return group;
      const recheck = {
        designed,
        group,
        lostDepth,
        lostArea,
        criteria: this.criteriaOf(designed),
        h: this.thicknessAt(designed),
        usage: this.usageAround(designed),
      };
      return { ...group, recheck: [...strengthChecks(recheck), ...(own?.ends ?? [])] };
    });
  }

  /** The checks of a group as it was designed. */
  checksOf(group: BarGroup): Chapter['entries'] {
    return strengthChecks({
      designed: group,
      group,
      criteria: this.criteriaOf(group),
      h: this.thicknessAt(group),
      lostDepth: 0,
      lostArea: 0,
      usage: 0,
    });
  }
}
