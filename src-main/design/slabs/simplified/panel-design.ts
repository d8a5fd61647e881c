import { warning, type Diagnostic } from '../../../model/diagnostic';
import { SIDES } from '../../../model/project';
import type { SlabDesign } from '../../../model/results';
import { text } from '../../../model/text';
import type { Chapter } from '../../../model/working';
import { needsPatternedLoad } from '../../../nbr6118/combinations';
import { AXES, ENDS, type Axis } from '../slab-context';
import { layerResult } from '../steel-layer';
import type { ReinforcedBorder } from './border-steel';
import { bordersAt } from './borders';
import { deflectionOf } from './deflection';
import { isPureCantilever, type LoadedPanel } from './moments';
import { openingChapters } from './panel-working';
import type { Tributary } from './reactions';
import { shearChapter } from './shear';
import { bottomSteel, spanIncrease, spanSteel, type SpanLayer } from './span-steel';

export interface PanelDesign {
  panel: LoadedPanel;
  spanLayers: SpanLayer[];
  design: Omit<SlabDesign, 'reactions'>;
  working: Chapter[];
  reservations: Diagnostic[];
}

function reservationsOf(panel: LoadedPanel, borders: ReinforcedBorder[]): Diagnostic[] {
  const { slab, computed, id: element } = panel;
  const found: Diagnostic[] = [];
  if (needsPatternedLoad(panel.load) && borders.some(({ slabs }) => slabs.length === 2)) {
    const message = text(
      'The live load is over 5 kN/m² or half the total, so 14.6.6.3 asks for load patterns. This method loads all spans at once.',
      'A carga acidental passa de 5 kN/m² ou de metade do total, e 14.6.6.3 exige alternância de cargas. Este processo carrega todos os vãos juntos.',
    );
    found.push(warning('patterned-load', message, { element }));
  }
  const isLower = (imposed: number | undefined, value: number): boolean =>
    imposed !== undefined && imposed < 0.99 * value;
  if (
    AXES.some((axis) => isLower(slab.moments[`m${axis}`], computed.sagging[axis])) ||
    SIDES.some((side) => isLower(slab.moments[side], computed.hogging[side]))
  ) {
    const message = text(
      'An imposed moment is lower than the computed one.',
      'Há momento imposto menor que o calculado.',
    );
    found.push(warning('imposed-moment', message, { element }));
  }
  const twistsBeam = ({ slabs, supports, moment }: ReinforcedBorder): boolean =>
    slabs.length === 1 && moment.ultimate > 0 && supports.some(({ kind }) => kind === 'beam');
  if (isPureCantilever(panel) && borders.some(twistsBeam)) {
    const message = text(
      'The cantilever has no slab behind it, so its beam must carry the moment in torsion. The beam’s twist is not in the deflection.',
      'O balanço não tem laje atrás de si, e sua viga deve resistir ao momento por torção. O giro da viga não entra na flecha.',
    );
    found.push(warning('cantilever-on-torsion', message, { element }));
  }
  return found;
}

export function designPanel(
  panel: LoadedPanel,
  allBorders: ReinforcedBorder[],
  tributaries: Tributary[],
): PanelDesign {
  const borders = bordersAt(allBorders, panel);
  const bottom = bottomSteel(panel, borders);
  const spanLayers = spanSteel(panel, borders, bottom);
  const { deflection, chapter } = deflectionOf(panel, borders, bottom);
  const all = [
    ...spanLayers.filter(({ corner }) => !corner),
    ...borders,
    ...spanLayers.filter(({ corner }) => corner),
  ];
  // Like edges and corners have like working, which is shown once.
  const layers = [
    ...new Map(all.map(({ layer }) => [`${layer.label.en} ${layer.moment.toFixed(3)}`, layer])).values(),
  ];

  const sagging = (axis: Axis): number =>
    panel.moments.characteristic.sagging[axis] + spanIncrease(panel, borders, axis, 'characteristic');
  const hogging = (axis: Axis): number =>
    Math.max(
      0,
      ...ENDS[axis].flatMap((side) =>
        bordersAt(borders, panel, side).map(({ moment }) => moment.characteristic),
      ),
    );
  return {
    panel,
    spanLayers,
    design: {
      rectangle: panel.rectangle,
      sides: panel.sides,
      behaviour: panel.behaviour,
      mx: sagging('x'),
      my: sagging('y'),
      mxNeg: hogging('x'),
      myNeg: hogging('y'),
      asx: bottom.x.required,
      asy: bottom.y.required,
      layers: layers.map(layerResult),
      deflection,
    },
    working: [
      ...openingChapters(panel),
      ...layers.map((layer) => layer.chapter),
      shearChapter(panel, tributaries, borders, bottom),
      chapter,
    ],
    reservations: reservationsOf(panel, borders),
  };
}
