import { warning, type Diagnostic } from '../../../model/diagnostic';
import { present, unique } from '../../../model/lists';
import {
  equivalentThickness,
  meanThicknesses,
  ribAxes,
  teeOf,
  type Ribs,
} from '../../../model/ribs/rib-section';
import { meshLabel } from '../../../model/steel-schedule';
import { text } from '../../../model/text';
import { check, term, type Chapter, type Step } from '../../../model/working';
import { barArea, steelOf } from '../../../nbr6118/materials';
import { ribLimits, ribStiffnessRatio, shearsAsSlab } from '../../../nbr6118/ribs';
import {
  largestLinkSpacing,
  ribLinks,
  ribShearResistance,
  ribStrutResistance,
} from '../../../nbr6118/ribs-shear';
import { stiffnessRatio } from '../../../nbr6118/service';
import type { SlabContext } from '../slab-context';
import { usableBars, type LayerDesign } from '../steel-layer';
import { isRibLayer, type RibLayer } from './rib-layer';

/** The section of a ribbed slab and the limits of 13.2.4.2. */
export function ribChapter(ribs: Ribs, h: number): Chapter {
  const { concrete, filler } = meanThicknesses(ribs, h);
  const tees = ribAxes(ribs).map((axis) => ({ axis, tee: present(teeOf(ribs, axis, h)) }));
  const sections = tees.map(({ axis, tee }): Step => ({
    ...term(`h_{eq,${axis}}`, equivalentThickness(tee), 'length'),
    label: text(
      `Solid slab of equal inertia, ${axis} ribs`,
      `Laje maciça de mesma inércia, nervuras ${axis}`,
    ),
    formula: '(12·I/s)^{1/3}',
    inputs: [
      term('s', tee.flange, 'length'),
      term('b_{w}', tee.web, 'length'),
      term('h_{f}', tee.topping, 'length'),
    ],
  }));
  const limits = tees.flatMap(({ tee }) => ribLimits(tee));
  const distinct = unique(limits.map((limit) => JSON.stringify(limit))).map((key) =>
    present(limits.find((limit) => JSON.stringify(limit) === key)),
  );
  return {
    title: text('Ribs', 'Nervuras'),
    entries: [
      { ...term('h_{c}', concrete, 'length'), label: text('Mean concrete', 'Espessura média de concreto') },
      { ...term('h_{e}', filler, 'length'), label: text('Mean void', 'Espessura média de enchimento') },
      ...sections,
      ...distinct,
    ],
  };
}

/** Branson's inertia over the gross one under a moment a metre, for a solid layer or a ribbed one. */
export function layerStiffness(moment: number, layer: LayerDesign): Step {
  const area = layer.provided || (layer.required ?? 0) || 0.001 * layer.strip.h;
  if (!isRibLayer(layer)) return stiffnessRatio(moment, layer.strip, area);
  const { flange } = layer.section.tee;
  return ribStiffnessRatio(moment * flange, layer.section, area * flange);
}

export interface RibShear {
  entries: Chapter['entries'];
  /** The shear over what the rib resists with no links. */
  usage: number;
  /** Present where the rib needs links. */
  reservation?: Diagnostic;
}

/** `shear` is the design shear a metre, and `layer` the steel in tension where it acts. */
export function ribShear({ id, criteria }: SlabContext, shear: Step, layer: RibLayer): RibShear {
  const { section } = layer;
  const { tee } = section;
  const title = text('Shear', 'Força cortante');
  const onRib: Step = {
    ...term('V_{Sd,n}', shear.value * tee.flange, 'force'),
    label: text('Shear on one rib', 'Cortante em uma nervura'),
    formula: 'V_{Sd}·s',
  };
  const unlinked = ribShearResistance(section, layer.provided * tee.flange);
  const usage = onRib.value / unlinked.value;
  if (shearsAsSlab(tee) && usage <= 1) {
    return { entries: [shear, onRib, unlinked, check('shear', title, '19.4.1', onRib, unlinked)], usage };
  }

  const struts = ribStrutResistance(section);
  const types = usableBars(criteria);
  const choices = types.map((type) => {
    const area = ribLinks(onRib.value, section, steelOf(type.grade, criteria));
    const widest = Math.min(largestLinkSpacing(onRib.value, section), barArea(type.diameter) / area.value);
    return { type, area, spacing: Math.floor(widest * 100 + 1e-6) / 100 };
  });
  const { type, area, spacing } = choices.find((each) => each.spacing >= 0.07) ?? present(choices.at(-1));
  const links = meshLabel(type.diameter, spacing);
  const why = shearsAsSlab(tee)
    ? text('The shear is more than VRd1.', 'A força cortante supera VRd1.')
    : text('Ribs this far apart are beams (13.2.4.2).', 'Nervuras tão espaçadas são vigas (13.2.4.2).');
  const reservation = warning(
    'rib-links',
    text(
      `${why.en} The ribs need one-leg links, ${links}, which are neither drawn nor in the steel table.`,
      `${why.pt} As nervuras precisam de estribos de um ramo, ${links}, que não estão no desenho nem na tabela de aço.`,
    ),
    {
      element: id,
      remedy: text(
        'Detail the links, or use wider or closer ribs or a larger solid region.',
        'Detalhe os estribos, ou use nervuras mais largas ou próximas, ou um maciço maior.',
      ),
    },
  );
  const entries = [
    shear,
    onRib,
    ...(shearsAsSlab(tee) ? [unlinked] : []),
    struts,
    check('shear', title, '17.4.2.2', onRib, struts),
    { ...area, note: text(`One leg in each rib, ${links}.`, `Um ramo em cada nervura, ${links}.`) },
  ];
  return { entries, usage: Math.max(usage, 1), reservation };
}
