import { BrickWall } from '@lucide/vue';
import { inserted } from '@main/model/editing/insert';
import { pieceOf, rounded, updated, type Piece } from '@main/model/editing/items';
import { MASONRY, presetNames, type Masonry } from '@main/model/editing/load-presets';
import {
  along,
  beside,
  directionOf,
  distance,
  leftOf,
  lengthOf,
  meeting,
  move,
  pointAlong,
  type Point,
  type Segment,
} from '@main/model/geometry/vector';
import type { Floor } from '@main/model/project';
import { FIXITY_NAMES } from '@main/model/terms';
import { text } from '@main/model/text';
import { tidy } from '@main/model/units';
import { choiceOption, nextChoice, toolValues } from '../../editor/options';
import { apart, CHAIN_PROMPT } from '../../editor/steps';
import type { Step, Tool, ToolOption } from '../../editor/tool';
import { currentFloor, setFloor } from '../floor-edits';
import { previewOf } from '../floor-figures';
import { BeamIcon } from '../icons';
import { fieldOption, LIVE, PERMANENT } from './shared-options';

const ALIGNMENTS = {
  axis: text('Axis', 'Eixo'),
  left: text('Left face', 'Face esquerda'),
  right: text('Right face', 'Face direita'),
};

interface RunKind {
  kind: 'beams' | 'walls';
  values: { b: number; alignment: keyof typeof ALIGNMENTS };
  fields(): object;
}

/** What a chain has drawn so far. `fields` are those of its last element, and the indices are in the floor. */
interface Chain {
  start: Point;
  first?: number;
  last?: number;
  fields?: string;
}

function axisOf({ values: { b, alignment } }: RunKind, clicked: Segment): Segment {
  const shift = { axis: 0, left: -b / 2, right: b / 2 }[alignment];
  const [from, to] = [clicked.from, clicked.to].map((end) => move(end, leftOf(directionOf(clicked)), shift));
  return { from, to };
}

const pieceAlong = (run: RunKind, { from, to }: Segment): Piece =>
  pieceOf(run.kind, { id: 'V', path: [from, to].map(rounded), ...run.fields() });

function segmentOf(floor: Floor, { kind }: RunKind, index: number): Segment {
  const [from, to] = floor[kind][index].path;
  return { from, to };
}

const withEnd = (floor: Floor, { kind }: RunKind, index: number, end: 0 | 1, at: Point): Floor =>
  updated(floor, [kind, index, 'path', end], () => rounded(at));

/** Two elements drawn by a face meet where their axes do. */
function mitred(floor: Floor, run: RunKind, before: number, after: number): Floor {
  const [a, b] = [before, after].map((index) => segmentOf(floor, run, index));
  const at = meeting(a, b);
  if (!at || at[0] < 0.01 || at[1] > lengthOf(b) - 0.01 || Math.abs(at[1]) > 3 * run.values.b) return floor;
  const corner = pointAlong(a, at[0]);
  return withEnd(withEnd(floor, run, before, 1, corner), run, after, 0, corner);
}

/** A stretch in line with the last one lengthens it, so that the beam is continuous; any other starts a new element. */
function extend(run: RunKind, chain: Chain, clicked: Segment): Step | undefined {
  const [axis, fields] = [axisOf(run, clicked), JSON.stringify(run.fields())];
  let [floor, last] = [currentFloor(), chain.last];
  const previous = last === undefined ? undefined : segmentOf(floor, run, last);
  const goesOn =
    previous &&
    fields === chain.fields &&
    Math.abs(beside(previous, axis.to)) < 1e-3 &&
    along(previous, axis.to) > lengthOf(previous);
  if (goesOn && last !== undefined) {
    floor = withEnd(floor, run, last, 1, axis.to);
  } else {
    [floor, last] = [inserted(floor, [pieceAlong(run, axis)]).floor, floor[run.kind].length];
    if (chain.last !== undefined) floor = mitred(floor, run, chain.last, last);
  }
  const first = chain.first ?? last;
  const isClosed = first !== last && distance(clicked.to, chain.start) < 1e-3;
  setFloor(isClosed ? mitred(floor, run, last, first) : floor);
  return isClosed ? undefined : chaining(run, { ...chain, first, last, fields }, clicked.to);
}

function chaining(run: RunKind, chain: Chain, base: Point): Step {
  return {
    prompt: CHAIN_PROMPT,
    base,
    prefersFaces: run.values.alignment !== 'axis',
    preview: ({ at }) => previewOf(pieceAlong(run, axisOf(run, apart(base, at)))),
    point: ({ at }) => extend(run, chain, apart(base, at)),
    enter: () => undefined,
  };
}

function runTool(run: RunKind, fields: ToolOption[]): Pick<Tool, 'start' | 'cycle' | 'options'> {
  const { values } = run;
  return {
    options: {
      values,
      fields: [choiceOption('alignment', text('Draw by', 'Lançar por'), ALIGNMENTS), ...fields],
    },
    cycle: () => (values.alignment = nextChoice(ALIGNMENTS, values.alignment)),
    start: () => ({
      prompt: text('First point', 'Primeiro ponto'),
      get prefersFaces() {
        return values.alignment !== 'axis';
      },
      point: ({ at }) => chaining(run, { start: at }, at),
    }),
  };
}

const WIDTH = text('Width b', 'Largura b');
const beam = toolValues({
  alignment: 'axis' as const,
  b: 0.2,
  h: 0.5,
  drop: 0,
  g: 0,
  q: 0,
  masonry: undefined as Masonry | undefined,
});

/** A wall reaches the underside of the same beam on the floor above. */
const wallOnBeam = (): number =>
  beam.masonry ? MASONRY[beam.masonry].load * Math.max(0, currentFloor().height - beam.h) : 0;

export const beamTool: Tool = {
  label: text('Beam', 'Viga'),
  help: text(
    'Click from support to support. Points in line make one continuous beam, and a turn starts another. A wall on it adds to g, over the storey height less the beam’s depth.',
    'Clique de apoio em apoio. Pontos alinhados formam uma viga contínua, e uma mudança de direção começa outra. A alvenaria soma-se a g, na altura do pé-direito menos a da viga.',
  ),
  icon: BeamIcon,
  shortcut: 'V',
  ...runTool(
    {
      kind: 'beams',
      values: beam,
      fields: () => ({
        b: beam.b,
        h: beam.h,
        drop: beam.drop,
        loads: { g: tidy(beam.g + wallOnBeam()), q: beam.q },
      }),
    },
    [
      fieldOption('beams', 'b', 'length', WIDTH),
      fieldOption('beams', 'h', 'length', text('Depth h', 'Altura h')),
      fieldOption('beams', 'drop', 'length', text('Drop', 'Rebaixo')),
      choiceOption('masonry', text('Wall on it', 'Alvenaria'), presetNames(MASONRY), {
        blank: text('none', 'nenhuma'),
      }),
      fieldOption('beams', 'loads.g', 'lineLoad', PERMANENT),
      fieldOption('beams', 'loads.q', 'lineLoad', LIVE),
    ],
  ),
};

const wall = toolValues({ alignment: 'axis' as const, b: 0.2, support: 'pinned' });

export const wallTool: Tool = {
  label: text('Bearing wall', 'Parede de apoio'),
  help: text(
    'A rigid support under the floor. For a wall that stands on the floor, use Line load.',
    'Um apoio rígido sob o pavimento. Para alvenaria sobre o pavimento, use Carga linear.',
  ),
  icon: BrickWall,
  shortcut: 'W',
  ...runTool({ kind: 'walls', values: wall, fields: () => ({ b: wall.b, support: wall.support }) }, [
    fieldOption('walls', 'b', 'length', WIDTH),
    choiceOption('support', text('Fixity', 'Vínculo'), {
      pinned: FIXITY_NAMES.pinned,
      fixed: FIXITY_NAMES.fixed,
    }),
  ]),
};
