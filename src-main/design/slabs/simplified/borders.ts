import { lengthOf, type Segment } from '../../../model/geometry/vector';
import { maxBy, present, splitRuns } from '../../../model/lists';
import type { Stretch, Support } from '../../../model/plan/slab-edges';
import type { Side } from '../../../model/project';
import { text, type Text } from '../../../model/text';
import { byCombination, type ByCombination, type Combination } from '../../../nbr6118/combinations';
import { axisAcross, sideOf } from '../slab-context';
import type { LoadedPanel } from './moments';
import { isForStrength, isPlastic } from './plastic';
import { isContinuous, spansTo } from './panel';

export interface BorderSide {
  panel: LoadedPanel;
  side: Side;
}

/** A supported part of a slab's edge with one layer of top bars: shared with a neighbour, or the slab's own. */
export interface Border extends Segment {
  /** The first lies to the left of the segment. */
  slabs: [BorderSide] | [BorderSide, BorderSide];
  supports: Support[];
  /** The hogging moment adopted. */
  moment: ByCombination;
  /** The adopted ultimate moment over the larger elastic one. */
  delta: number;
  rule: Text;
  formula?: string;
}

/** A shorter piece of edge gets the bars of the piece beside it. */
const SHORTEST_BORDER = 0.5;

export const ownHogging = ({ panel, side }: BorderSide, name: Combination): number =>
  panel.moments[name].hogging[side];

type Adopted = Pick<Border, 'rule' | 'formula'> & { moment: (name: Combination) => number };

function adopt(slabs: Border['slabs']): Adopted {
  const moments = (name: Combination): number[] => slabs.map((each) => ownHogging(each, name));
  const larger = (name: Combination): number => Math.max(...moments(name));
  const { method, balancing } = slabs[0].panel.criteria.analysis;
  if (slabs.length === 1) {
    const rule =
      larger('ultimate') > 0
        ? text('Fixed in the support.', 'Engastado no apoio.')
        : text('Edge with no continuity: minimum steel.', 'Bordo sem continuidade: armadura mínima.');
    return { moment: larger, rule };
  }
  if (slabs.some(({ panel }) => panel.behaviour === 'cantilever')) {
    return {
      moment: larger,
      rule: text('A cantilever keeps its moment.', 'O balanço mantém o seu momento.'),
    };
  }
  if (method === 'flexible-beams') {
    const sagging = (name: Combination): number[] =>
      slabs.map(({ panel, side }) => panel.moments[name].sagging[axisAcross(side)]);
    return {
      moment: (name) => Math.max(larger(name), ...sagging(name)),
      rule: text(
        'The larger sagging moment of the two slabs (Araújo, 2008).',
        'O maior momento positivo das duas lajes (Araújo, 2008).',
      ),
    };
  }
  const isImposed = slabs.some(({ panel, side }) => panel.slab.moments[side] !== undefined);
  const isLarger = balancing === 'largest' || slabs[0].panel.criteria.simplified.process === 'plastic-1';
  if (isLarger || isImposed || moments('ultimate').includes(0)) {
    return {
      moment: larger,
      rule: text('The larger of the two.', 'O maior dos dois.'),
      formula: 'max(X_{1}; X_{2})',
    };
  }
  return {
    moment: (name) => Math.max((moments(name)[0] + moments(name)[1]) / 2, 0.8 * larger(name)),
    rule: text('Balanced between the two slabs.', 'Compatibilizado entre as duas lajes.'),
    formula: 'max[(X_{1} + X_{2})/2; 0.8·max(X_{1}; X_{2})]',
  };
}

/** ENGPAR lowers the strength that a fixed edge is given. Service moments stay elastic. */
function reduced(adopted: Adopted, slabs: Border['slabs']): Adopted {
  const { process, hoggingFactor } = slabs[0].panel.criteria.simplified;
  const isKept = slabs.some(
    ({ panel, side }) => panel.behaviour === 'cantilever' || panel.slab.moments[side] !== undefined,
  );
  const applies =
    process === 'modified' || (process === 'plastic-3' && slabs.some(({ panel }) => isPlastic(panel)));
  if (isKept || !applies || adopted.moment('ultimate') === 0) return adopted;
  return {
    ...adopted,
    moment: (name) => adopted.moment(name) * (isForStrength(name) ? hoggingFactor : 1),
    formula: `${hoggingFactor}·${adopted.formula ?? 'X_{1}'}`,
  };
}

function borderOf(run: Stretch[], slabs: Border['slabs']): Border {
  const { moment, ...how } = reduced(adopt(slabs), slabs);
  const elastic = Math.max(
    ...slabs.map(({ panel, side }) => (panel.elastic ?? panel.moments.ultimate).hogging[side]),
  );
  return {
    from: run[0].from,
    to: present(run.at(-1)).to,
    slabs,
    supports: run.flatMap(({ support }) => support ?? []),
    moment: byCombination(moment),
    delta: elastic > 0 ? Math.min(1, moment('ultimate') / elastic) : 1,
    ...how,
  };
}

const runLength = (run: Stretch[]): number => lengthOf({ from: run[0].from, to: present(run.at(-1)).to });

export function bordersOf(panels: LoadedPanel[]): Border[] {
  const bySlab = new Map(panels.map((panel) => [panel.slab, panel]));
  return panels.flatMap((panel, index) => {
    const beyond = (stretch: Stretch): LoadedPanel | undefined => {
      const other = stretch.neighbour && bySlab.get(stretch.neighbour.slab);
      return other && isContinuous(panel, other, stretch) ? other : undefined;
    };
    return panel.edges.flatMap((edge) => {
      const own = { panel, side: sideOf(edge, panel.rectangle) };
      if (!spansTo(panel, own.side)) return [];
      const held = splitRuns(edge.stretches, ([first], next) => !first.support === !next.support);
      return held
        .filter(([first]) => first.support)
        .flatMap((stretches) => {
          const runs = splitRuns(stretches, ([first], next) => beyond(first) === beyond(next));
          const isStub = (run: Stretch[]): boolean => runLength(run) < SHORTEST_BORDER && !beyond(run[0]);
          return splitRuns(runs, (joined, run) => isStub(run) || joined.every(isStub));
        })
        .flatMap((runs) => {
          const other = beyond(present(maxBy(runs, (run) => (beyond(run[0]) ? Infinity : 0)))[0]);
          const run = runs.flat();
          if (!other) return runLength(run) < SHORTEST_BORDER ? [] : [borderOf(run, [own])];
          // The earlier slab of a pair lays the shared bars.
          if (panels.indexOf(other) < index) return [];
          const side = sideOf({ from: edge.to, to: edge.from }, other.rectangle);
          return [borderOf(run, [own, { panel: other, side }])];
        });
    });
  });
}

export function bordersAt<T extends Border>(borders: T[], panel: LoadedPanel, side?: Side): T[] {
  return borders.filter(({ slabs }) =>
    slabs.some((each) => each.panel === panel && (!side || each.side === side)),
  );
}

/** How far balancing lowered a side's hogging moment. */
export function fallAt(borders: Border[], panel: LoadedPanel, side: Side, name: Combination): number {
  const own = ownHogging({ panel, side }, name);
  return Math.max(0, ...bordersAt(borders, panel, side).map(({ moment }) => own - moment[name]));
}
