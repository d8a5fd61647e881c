import { PaintBucket, Pentagon, SquareSquare, SquareX } from '@lucide/vue';
import { ringAround } from '@main/model/editing/bays';
import { pieceOf, rounded, type Piece } from '@main/model/editing/items';
import type { Occupancy } from '@main/model/editing/load-presets';
import { inReadingOrder } from '@main/model/editing/names';
import { normalizeRing, type Ring } from '@main/model/geometry/polygon';
import { beside, directionOf, leftOf, move, type Point, type Segment } from '@main/model/geometry/vector';
import { text } from '@main/model/text';
import type { Command } from '../../commands/command';
import { toolValues } from '../../editor/options';
import { chain, outline, refuse, twoPoints, type Shape } from '../../editor/steps';
import type { Step, Tool, ToolOption } from '../../editor/tool';
import { hasFloors } from '../../project/project-store';
import { add, currentFloor } from '../floor-edits';
import { previewOf } from '../floor-figures';
import { useFloorView } from '../floor-view-store';
import { CantileverIcon, FreeEdgeIcon, SlabIcon } from '../icons';
import { isDrawing } from '../tool-command';
import { areaLoadOptions, fieldOption, SHAPE_OPTION } from './shared-options';

interface SlabValues extends Record<string, unknown> {
  h?: number;
  drop: number;
  use?: Occupancy;
  g: number;
  q: number;
}

const usual = toolValues<SlabValues & { shape: Shape }>({
  h: 0.12,
  drop: 0,
  use: 'dwelling',
  g: 1,
  q: 1.5,
  shape: 'polygon',
});
const balcony = toolValues<SlabValues>({ h: 0.12, drop: 0, use: 'balcony', g: 1, q: 2.5 });

const slabOptions = (values: SlabValues): ToolOption[] => [
  fieldOption('slabs', 'h', 'length', text('Thickness h', 'Espessura h'), { blank: text('least', 'mínima') }),
  fieldOption('slabs', 'drop', 'length', text('Drop', 'Rebaixo')),
  ...areaLoadOptions(values),
];

const slabOver = (ring: Ring, { h, drop, g, q }: SlabValues = usual): Piece =>
  pieceOf('slabs', { id: 'L', outline: ring.map(rounded), ...(h && { h }), drop, loads: { g, q } });

function bayAt(at: Point): Ring {
  const slabs = currentFloor().slabs.map((slab) => slab.outline);
  return (
    ringAround(useFloorView().bays, at) ??
    refuse(
      ringAround(slabs, at)
        ? text('There is a slab here already.', 'Já há uma laje aqui.')
        : text(
            'No beams, walls or free edges close around this point. Close the bay, or draw the slab by its outline.',
            'Vigas, paredes e bordos livres não fecham em volta deste ponto. Feche o vão ou lance a laje pelo contorno.',
          ),
    )
  );
}

export const fillBays: Command = {
  label: text('Fill all bays with slabs', 'Preencher todos os vãos com lajes'),
  menu: 'draw',
  group: 'slabs',
  icon: PaintBucket,
  shortcut: 'Shift+L',
  listens: isDrawing,
  enabled: hasFloors,
  run() {
    const bays = inReadingOrder(useFloorView().bays, (ring) => ring);
    if (bays.length === 0)
      refuse(text('There is no closed bay without a slab.', 'Não há vão fechado sem laje.'));
    add(...bays.map((ring) => slabOver(ring)));
  },
};

const LOADS_NOTE = text(
  'g is what lies on the slab; its own weight is added.',
  'g é o revestimento; o peso próprio é somado.',
);

export const slabTool: Tool = {
  label: text('Slab', 'Laje'),
  help: text(
    `Click inside a bay closed by beams, walls or free edges. ${LOADS_NOTE.en}`,
    `Clique dentro de um vão fechado por vigas, paredes ou bordos livres. ${LOADS_NOTE.pt}`,
  ),
  icon: SlabIcon,
  shortcut: 'L',
  options: { values: usual, fields: slabOptions(usual) },
  actions: [fillBays],
  start: () => ({
    prompt: text('Click inside a closed bay', 'Clique dentro de um vão fechado'),
    picks: true,
    preview: ({ at }) => previewOf(slabOver(bayAt(at))),
    point: ({ at }) => add(slabOver(bayAt(at))),
  }),
};

export const slabOutlineTool: Tool = {
  label: text('Slab by its outline', 'Laje pelo contorno'),
  help: text(
    `Follow the axes of its supports. An edge with nothing under it is free. ${LOADS_NOTE.en}`,
    `Siga os eixos dos apoios. Um bordo sem nada por baixo é livre. ${LOADS_NOTE.pt}`,
  ),
  icon: Pentagon,
  shortcut: 'K',
  options: { values: usual, fields: [SHAPE_OPTION, ...slabOptions(usual)] },
  start: () => outline(usual.shape, (ring) => add(slabOver(ring))),
};

function reaching(root: Segment): Step {
  const rail = leftOf(directionOf(root));
  const slabTo = (at: Point): Piece => {
    const reach = beside(root, at);
    if (Math.abs(reach) < 0.05) refuse(text('Move away from the support.', 'Afaste-se do apoio.'));
    return slabOver(
      normalizeRing([root.from, root.to, move(root.to, rail, reach), move(root.from, rail, reach)]),
      balcony,
    );
  };
  return {
    prompt: text('Free edge, or its distance from the axis', 'Bordo livre, ou sua distância ao eixo'),
    base: root.to,
    rail,
    preview: ({ at }) => previewOf(slabTo(at)),
    point: ({ at }) => add(slabTo(at)),
  };
}

export const cantileverTool: Tool = {
  label: text('Cantilever slab', 'Laje em balanço'),
  help: text(
    'Mark two points on the axis of the beam that it springs from, then how far it reaches. The parapet goes in as a line load.',
    'Marque dois pontos no eixo da viga de onde ela sai, e depois até onde vai. O guarda-corpo entra como carga linear.',
  ),
  icon: CantileverIcon,
  shortcut: 'B',
  options: { values: balcony, fields: slabOptions(balcony) },
  start: () =>
    twoPoints(
      [
        text('Start, on the support', 'Início, sobre o apoio'),
        text('End, on the support', 'Fim, sobre o apoio'),
      ],
      reaching,
    ),
};

export const freeEdgeTool: Tool = {
  label: text('Free edge', 'Bordo livre'),
  help: text(
    'A line that closes a bay where there is no beam. Then click inside the bay with Slab.',
    'Uma linha que fecha um vão onde não há viga. Depois clique dentro do vão com Laje.',
  ),
  icon: FreeEdgeIcon,
  shortcut: 'F',
  start: () => chain((segment) => add(pieceOf('freeEdges', segment))),
};

function partTool(kind: 'openings' | 'solidRegions'): Pick<Tool, 'options' | 'start'> {
  const values = toolValues({ shape: 'rectangle' as Shape });
  return {
    options: { values, fields: [SHAPE_OPTION] },
    start: () => outline(values.shape, (ring) => add({ kind, value: [...ring] })),
  };
}

export const openingTool: Tool = {
  label: text('Opening', 'Abertura'),
  help: text('It is cut from every slab that it overlaps.', 'É recortada de todas as lajes que atingir.'),
  icon: SquareX,
  shortcut: 'O',
  ...partTool('openings'),
};

export const solidRegionTool: Tool = {
  label: text('Solid region', 'Região maciça'),
  help: text('A part of a ribbed slab that is cast solid.', 'Um trecho de laje nervurada concretado maciço.'),
  icon: SquareSquare,
  ...partTool('solidRegions'),
};
