import { maxBy, sum } from '../../model/lists';
import { projectCode, type Project, type Slab } from '../../model/project';
import type { BarGroup, DesignResult, FloorResult, SlabDesign, SlabResult } from '../../model/results';
import { equivalentThickness, meanThicknesses, ribAxes, ribsOf, teeOf } from '../../model/ribs/rib-section';
import type { SlabListing } from '../../model/slab-listing';
import { distinctLengths } from '../../model/steel-schedule';
import { angleOf, directionOf } from '../../model/geometry/vector';
import { CM, CM2, MM, MPA, TF } from '../../model/units';
import { FIXITY_LETTERS, NUMBERED_SIDES } from '../laj/words';

// The listing of the simplified methods, with the headings and units of TQS, to be laid beside an old one.

type Listed = SlabResult & { design: SlabDesign & { listing: SlabListing } };
const isListed = (slab: SlabResult): slab is Listed => slab.design?.listing !== undefined;

const MOMENT = TF * CM;
const STRESS = MPA / 10;

const fixed = (value: number | null | undefined, unit: number, decimals: number): string =>
  value === null || value === undefined ? '-' : (value / unit).toFixed(decimals);
const named = (...pairs: [name: string, value: string][]): string =>
  pairs.map(([name, value]) => `${name.padEnd(5)}${value.padStart(8)}`).join('   ');
const row = (first: string, cells: string[], width = 9): string =>
  `${first.padEnd(8)}${cells.map((cell) => cell.padStart(width)).join('')}`.trimEnd();

function ribLines(slab: Slab, h: number): string[] {
  const ribs = ribsOf(slab);
  if (!ribs) return [];
  const cm = (value: number): string => fixed(value, CM, 1);
  const family = (axis: 'x' | 'y'): [string, string][] => {
    const { width = 0, spacing = 0 } = ribs[axis] ?? {};
    return [
      [`LN${axis.toUpperCase()}`, cm(width)],
      [`DN${axis.toUpperCase()}`, cm(spacing - width)],
    ];
  };
  const { concrete, filler } = meanThicknesses(ribs, h);
  const [first, second = first] = ribAxes(ribs)
    .flatMap((axis) => teeOf(ribs, axis, h) ?? [])
    .map(equivalentThickness);
  return [
    `NERVURA ${named(...family('x'), ['HN', cm(h - ribs.topping)])}`,
    `        ${named(...family('y'), ['CAPA', cm(ribs.topping)])}`,
    `        ${named(['HC', cm(concrete)], ['HE', cm(filler)], ['HEQ', cm(Math.sqrt(first * second))])}`,
  ];
}

/** The slab's own bottom bars that run along an axis. */
function groupsAlong({ id, design: { rectangle } }: Listed, axis: string, bars: BarGroup[]): BarGroup[] {
  const runsInX = ({ bars: [bar] }: BarGroup): boolean =>
    Math.abs(Math.cos(angleOf(directionOf(bar)) - angleOf(rectangle.axis) - rectangle.skew)) > 0.7;
  return bars.filter(
    (group) =>
      group.slabs[0] === id &&
      group.face === 'bottom' &&
      (group.role === 'span' || group.role === 'rib') &&
      runsInX(group) === (axis === 'x'),
  );
}

function steelLines(slab: Listed, isRibbed: boolean, bars: BarGroup[]): string[] {
  const { design } = slab;
  const rows = (['x', 'y'] as const).flatMap((axis) => {
    const listed = design.listing.bottom[axis];
    if (!listed) return [];
    const adopted = design.layers[listed.layer].bars;
    const groups = groupsAlong(slab, axis, bars);
    const longest = maxBy(groups.flatMap(distinctLengths), Number);
    return row(axis.toUpperCase(), [
      fixed(design[`m${axis}`], MOMENT, 1),
      fixed(listed.area, CM2, 2),
      String(sum(groups, (group) => group.bars.length / (group.perRib ?? 1))),
      fixed(adopted?.diameter, MM, 1),
      fixed(longest, 1, 0),
      fixed(adopted?.spacing, CM, 1),
      ...(isRibbed ? [fixed(adopted?.perRib, 1, 0), fixed(listed.block, CM, 2)] : []),
    ]);
  });
  return [
    row('Armad', [
      'Momen',
      'AS',
      'N.Fer',
      'Bit',
      'Compr',
      ...(isRibbed ? ['Esp/Nerv', 'Nb/Nerv', 'YLN'] : ['Esp']),
    ]),
    row('', ['tfcm/m', isRibbed ? 'cm2' : 'cm2/m', '', 'mm', 'cm', 'cm', ...(isRibbed ? ['', 'cm'] : [])]),
    ...rows,
  ];
}

function topLines({ id }: Listed, bars: BarGroup[]): string[] {
  const groups = bars.filter(
    ({ slabs, role }) => slabs.includes(id) && (role === 'support' || role === 'edge'),
  );
  const rows = groups.map((group) =>
    row(`N${group.position}`, [
      group.slabs.find((other) => other !== id) ?? 'borda',
      '',
      String(group.bars.length),
      fixed(group.type.diameter, MM, 1),
      fixed(distinctLengths(group).at(-1), 1, 0),
      fixed(group.spacing, CM, 1),
    ]),
  );
  return rows.length > 0 ? [row('Negat', ['Vizinha', '', 'N.Fer', 'Bit', 'Compr', 'Esp']), ...rows] : [];
}

const VERDICTS: Record<SlabResult['status'], string> = {
  passed: '',
  approximate: '   COM RESSALVAS',
  failed: '   *** NÃO ATENDE ***',
  refused: '   *** NÃO CALCULADA ***',
};

function slabLines(slab: SlabResult, input: Slab, bars: BarGroup[]): string[] {
  if (!isListed(slab)) return [`Laje ${slab.id}${VERDICTS[slab.status]}`];
  const { rectangle, sides, deflection, listing } = slab.design;
  const { coefficients: k, hogging } = listing;
  const isRibbed = ribsOf(input) !== undefined;
  const size = `LX= ${fixed(rectangle.lx, CM, 1)}   LY= ${fixed(rectangle.ly, CM, 1)}   H= ${fixed(slab.h, CM, 1)}`;
  const letters = NUMBERED_SIDES.map((side) => FIXITY_LETTERS[sides?.[side] ?? 'auto']).join('');
  const factor = (value: number): string => fixed(value || undefined, 1, 2);
  return [
    `Laje ${slab.id}   ${size}   ENG ${letters}${isRibbed ? '   NERVURADA' : ''}${VERDICTS[slab.status]}`,
    ...ribLines(input, slab.h),
    `CARGA   ${named(['P', fixed(listing.pressure, TF, 3)])} tf/m2`,
    `COEF    ${named(['KMX', factor(k.mx)], ['KMY', factor(k.my)], ['KMXN', factor(k.mxNeg)], ['KMYN', factor(k.myNeg)], ['KFL', fixed(k.deflection, 1, 4)])}`,
    `APOIOS  ${named(...NUMBERED_SIDES.map((side, index): [string, string] => [`M${index + 1}`, fixed(hogging[side], MOMENT, 1)]))} tfcm/m`,
    `FLECHA  ${named(['ELAST', fixed(deflection.elastic, CM, 2)], ['FINAL', fixed(deflection.longTerm, CM, 2)], ['L/250', fixed(deflection.limit, CM, 2)])} cm`,
    '',
    ...steelLines(slab, isRibbed, bars),
    ...topLines(slab, bars),
  ];
}

function shearLines(slabs: Listed[]): string[] {
  const rows = slabs.flatMap(({ id, design }) => {
    if (!design.listing.shear) return [];
    const { force, stress, unlinked, links } = design.listing.shear;
    const stresses = [links?.concrete, stress, links?.crushing ?? unlinked].map((value) =>
      fixed(value, STRESS, 2),
    );
    const remark = links && (stress > links.crushing ? '   SEÇÃO INSUFICIENTE' : '   ARMAR ESTA LAJE');
    return `${row(id, [fixed(force, TF, 1), ...stresses, fixed(links?.area, CM2, 2)])}${remark ?? ''}`;
  });
  return [
    'Cisalhamento pela norma antiga (critério KL17; NB-1/78 se não indicada)',
    `${row('Laje', ['Cortante', 'TALWC', 'TALWD', 'TALWU', 'AS'])}   OBS`,
    row('', ['tf', 'kg/cm2', 'kg/cm2', 'kg/cm2', 'cm2/m']),
    ...rows,
  ];
}

const RULE = '-'.repeat(88);

function floorLines(project: Project, floor: FloorResult, { diagnostics }: DesignResult): string[] {
  const inputs = new Map(
    project.floors.find(({ name }) => name === floor.name)?.slabs.map((slab) => [slab.id, slab]),
  );
  const notes = diagnostics
    .filter((each) => each.floor === floor.name && each.severity !== 'info' && inputs.has(each.element ?? ''))
    .map(
      ({ severity, element, message }) =>
        `*** ${severity === 'error' ? 'ERRO' : 'AVISO'} ${element}: ${message.pt}`,
    );
  const slabs = floor.slabs.flatMap((slab) => {
    const input = inputs.get(slab.id);
    return input ? [RULE, ...slabLines(slab, input, floor.bars)] : [];
  });
  return [
    '',
    `Pavimento ${floor.name}`,
    ...slabs,
    RULE,
    ...shearLines(floor.slabs.filter(isListed)),
    '',
    ...notes,
  ];
}

/** Empty if no floor was designed by a simplified method. */
export function writeListing(project: Project, design: DesignResult): string {
  const floors = design.floors.filter(({ slabs }) => slabs.some(isListed));
  if (floors.length === 0) return '';
  const head =
    `Nervura - Lajes, processo simplificado   ${projectCode(project.number)} ${project.title}`.trimEnd();
  return [head, ...floors.flatMap((floor) => floorLines(project, floor, design)), ''].join('\n');
}
