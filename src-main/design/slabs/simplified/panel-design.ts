import { warning, type Diagnostic } from '../../../model/diagnostic';
import { recordOf } from '../../../model/lists';
import { SIDES } from '../../../model/project';
import type { SlabDesign } from '../../../model/results';
import { text } from '../../../model/text';
import type { Chapter, Check } from '../../../model/working';
import { needsPatternedLoad } from '../../../nbr6118/combinations';
import { designTopping } from '../ribbed/topping';
import { AXES, type Axis } from '../slab-context';
import { layerResult, type LayerDesign } from '../steel-layer';
import type { ReinforcedBorder } from './border-steel';
import { bordersAt } from './borders';
import { deflectionOf } from './deflection';
import { listingOf } from './listing';
import { isPureCantilever, type LoadedPanel } from './moments';
import { openingChapters } from './panel-working';
import type { Tributary } from './reactions';
import { shearOf } from './shear';
import { plasticChapters, spanMoment } from './span-moments';
import { bottomSteel, spanSteel, type SpanLayer } from './span-steel';

export interface PanelDesign {
  panel: LoadedPanel;
  spanLayers: SpanLayer[];
  topping?: LayerDesign;
  design: Omit<SlabDesign, 'reactions'>;
  working: Chapter[];
  reservations: Diagnostic[];
  /** Checks of the standard that old ones have replaced in the working. */
  setAside: Check[];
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
  const mainArea = Math.max(...spanLayers.map(({ layer }) => layer.required ?? 0));
  const topping = panel.ribLayout && designTopping(panel, panel.ribLayout.ribs, mainArea);
  const deflection = deflectionOf(panel, borders, bottom);
  const shear = shearOf(panel, tributaries, borders, bottom);
  const all = [
    ...spanLayers.filter(({ corner }) => !corner),
    ...(topping ? [{ layer: topping }] : []),
    ...borders.filter(({ isOmitted }) => !isOmitted),
    ...spanLayers.filter(({ corner }) => corner),
  ];
  // Like edges and corners have like working, which is shown once.
  const layers = [
    ...new Map(all.map(({ layer }) => [`${layer.label.en} ${layer.moment.toFixed(3)}`, layer])).values(),
  ];

  const sagging = (axis: Axis): number =>
    bottom[axis] ? spanMoment(panel, borders, axis, 'characteristic').sagging : 0;
  const hogging = recordOf(SIDES, (side) =>
    Math.max(0, ...bordersAt(borders, panel, side).map(({ moment }) => moment.characteristic)),
  );
  return {
    panel,
    spanLayers,
    topping,
    design: {
      rectangle: panel.rectangle,
      sides: panel.sides,
      behaviour: panel.behaviour,
      mx: sagging('x'),
      my: sagging('y'),
      mxNeg: Math.max(hogging.left, hogging.right),
      myNeg: Math.max(hogging.bottom, hogging.top),
      asx: bottom.x ? bottom.x.required : 0,
      asy: bottom.y ? bottom.y.required : 0,
      layers: layers.map(layerResult),
      deflection: deflection.values,
      listing: listingOf(panel, { bottom, layers, hogging, shear: shear.old }),
    },
    working: [
      ...openingChapters(panel),
      ...plasticChapters(panel, borders),
      ...layers.map((layer) => layer.chapter),
      shear.chapter,
      deflection.chapter,
    ],
    reservations: [...reservationsOf(panel, borders), ...shear.reservations],
    setAside: [...shear.setAside, ...deflection.setAside],
  };
}
