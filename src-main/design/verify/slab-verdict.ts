import { present } from '../../model/lists';
import type { SlabResult } from '../../model/results';
import { text, type Text } from '../../model/text';
import { MM, tidy } from '../../model/units';
import type { SlabVerification } from '../../model/verify-results';
import { FACE_TITLES } from '../../model/verify-words';
import { check, failedChecks, term, type Chapter, type Step } from '../../model/working';
import { crackWidthLimit } from '../../nbr6118/durability';
import { deflectionLimits } from '../../nbr6118/service';
import type { FloorModel } from './model/floor-model';
import type { Readings } from './readings';
import type { Sags } from './sags';
import type { ServiceStates } from './service-runs';

/** Formwork is set no finer than this. */
const CAMBER_STEP = 5 * MM;

/** Halfway between the first and the last deflection, within the ℓ/350 of table 13.3. */
function camberOf(immediate: number, longTerm: number, span: number): Step {
  const ideal = Math.max(0, Math.min((immediate + longTerm) / 2, span / 350));
  return {
    ...term('a_{c}', tidy(CAMBER_STEP * Math.floor(ideal / CAMBER_STEP)), 'deflection'),
    label: text('Suggested camber', 'Contraflecha sugerida'),
    clause: '13.3',
    formula: 'min[(a_{0} + a_{∞})/2; ℓ/350]',
    note: text(
      'Rounded down to 5 mm. The checks do not count on it.',
      'Arredondada para baixo, de 5 em 5 mm. As verificações não contam com ela.',
    ),
  };
}

/** A peak at one point warns, and fails nothing: the design checks the widths of its own sections. */
function crackChapter({ bottom, top, limit }: NonNullable<SlabVerification['crackWidth']>): Chapter {
  const widest = (width: number, label: Text): Step => ({
    ...term('w_{k}', width, 'crack'),
    label,
    clause: '17.3.3.2',
  });
  return {
    title: text('Widest cracks, frequent load', 'Maiores fissuras, combinação frequente'),
    entries: [
      widest(bottom, FACE_TITLES.bottom),
      widest(top, FACE_TITLES.top),
      { ...term('w_{lim}', limit, 'crack'), label: text('Limit', 'Limite'), clause: '13.4.2' },
    ],
  };
}

/** A slab's deflections against table 13.3. Without `states` the service runs did not converge. */
export function slabVerdict(
  model: FloorModel,
  { sags, readings }: { sags: Sags; readings: Readings },
  index: number,
  states: ServiceStates | undefined,
  designed: SlabResult | undefined,
): SlabVerification {
  const { id, h, area, slab, criteria } = model.slabs[index];
  const linear = designed?.design?.deflection;
  const common = {
    id,
    h,
    area,
    linear: linear && { elastic: linear.elastic, immediate: linear.immediate, longTerm: linear.longTerm },
  };
  if (model.structure.loose.slabs.has(index)) return { ...common, status: 'skipped', working: [] };
  if (!states) return { ...common, status: 'unconverged', working: [] };

  const [first, last] = [states.immediate, states.longTerm].map((deflections) =>
    present(sags.worst(index, deflections)),
  );
  const afterMasonry = [...model.structure.parts[index].nodeOf].reduce(
    (most, node) => Math.max(most, states.longTerm[node] - states.beforeMasonry[node]),
    0,
  );
  const limits = deflectionLimits(last.span);
  const hasMasonry = slab.lineLoads.some(({ masonry }) => masonry);
  const camber = camberOf(states.immediate[last.node], last.total, last.span);
  const after = {
    ...term('a_{∞} − a_{alv}', afterMasonry, 'deflection'),
    label: text('Deflection after the masonry', 'Flecha após a alvenaria'),
  };
  const entries: Chapter['entries'] = [
    { ...term('ℓ', last.span, 'span'), label: text('Span for the limits', 'Vão para os limites') },
    check(
      'nonlinear-deflection',
      text('Deflection at first loading', 'Flecha imediata'),
      '13.3',
      term('a_{0}', first.total, 'deflection'),
      deflectionLimits(first.span).total,
    ),
    check(
      'nonlinear-deflection',
      text('Long-term deflection', 'Flecha total'),
      '13.3',
      term('a_{∞}', last.total, 'deflection'),
      limits.total,
    ),
    hasMasonry
      ? check('nonlinear-masonry-deflection', after.label, '13.3', after, limits.masonry)
      : { ...after, note: text('No masonry stands on this slab.', 'Não há alvenaria sobre esta laje.') },
    camber,
  ];
  if (last.span > last.ownSpan) {
    const own = term('a_{∞} − a_{ap,∞}', last.own, 'deflection');
    entries.push(
      check(
        'nonlinear-deflection',
        text('Deflection between the beams', 'Flecha entre as vigas'),
        '13.3',
        own,
        deflectionLimits(last.ownSpan).total,
      ),
    );
  }
  const crackWidth = {
    bottom: readings.largest(states.frequent.bottomWidth, index),
    top: readings.largest(states.frequent.topWidth, index),
    limit: crackWidthLimit(criteria.durability),
  };
  const working = [
    { title: text('Nonlinear deflection', 'Flecha não linear'), entries },
    crackChapter(crackWidth),
  ];
  return {
    ...common,
    status: failedChecks(working).length > 0 ? 'failed' : 'passed',
    deflection: {
      immediate: first.total,
      longTerm: last.total,
      afterMasonry,
      limit: limits.total.value,
      masonryLimit: hasMasonry ? limits.masonry.value : null,
      camber: camber.value,
      at: last.at,
    },
    crackWidth,
    working,
  };
}
