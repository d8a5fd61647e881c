import { maxBy, present, sum } from '../../model/lists';
import type { Face } from '../../model/results';
import { text } from '../../model/text';
import { check, term, termOf, type Chapter, type Step } from '../../model/working';
import { grossSection } from '../beam-flexure';
import { crackWidthLimit } from '../durability';
import {
  bransonRatio,
  CRACK_MODULAR_RATIO,
  crackedTee,
  crackWidthAt,
  creepFactor,
  deflectionLimits,
} from '../service';
import { bentSection, isCantilever, OTHER_FACE, type BeamContext } from './context';
import type { SpanDemand, Station } from './demand';
import { labelAt, resistedAt, type Reinforced } from './detailing';
import { criticalSections } from './flexure-checks';
import { areaOf, barsAt, rowsAt } from './resistance';
import type { ElasticDeflection } from './span-deflection';

export interface Crack {
  face: Face;
  station: Station;
  width: Step;
}

/** At each section where a moment peaks. */
export function cracksOf(beam: Reinforced, span: SpanDemand): Crack[] {
  return criticalSections(span).flatMap(({ face, station }) => {
    const { rows } = resistedAt(beam, station, face);
    const moment = station.frequent[face];
    if (rows.length === 0 || moment <= 0) return [];
    const { b, h } = station.section;
    const { x, inertia } = crackedTee(
      bentSection(station.section, span.geometry, face),
      rows,
      CRACK_MODULAR_RATIO,
    );
    const depths = rows.map(({ depth }) => depth);
    const bars = barsAt(beam.bars, station.at, face);
    const diameter = Math.max(...bars.map(({ type }) => type.diameter));
    const reach = 7.5 * diameter;
    const across = Math.min(
      b,
      2 * reach * sum(bars, ({ layer, spots }) => (layer === 1 ? spots.length : 0)) || b,
    );
    const envelope =
      across * (Math.min(h, Math.max(...depths) + reach) - Math.max(0, Math.min(...depths) - reach));
    const stress = (CRACK_MODULAR_RATIO * moment * (Math.max(...depths) - x)) / inertia;
    const { steel } = present(maxBy(rows, ({ area }) => area));
    const width = crackWidthAt(
      term('M_{freq}', moment, 'beamMoment'),
      stress,
      areaOf(rows) / envelope,
      diameter,
      beam.context.concrete,
      steel,
    );
    return [{ face, station, width }];
  });
}

type Level = 'quasiPermanent' | 'characteristic';

/** 17.3.2.1.1, over the gross inertia. */
function equivalentInertia(beam: Reinforced, station: Station, face: Face, level: Level): Step {
  const { concrete } = beam.context;
  const section = bentSection(station.section, station.span.geometry, face);
  const { inertia, reach } = grossSection(section);
  const { rows } = resistedAt(beam, station, face);
  const shape = section.compressed ? 1.2 : section.stretched ? 1.3 : 1.5;
  const cracking =
    ((rows.some(({ steel }) => steel.plain) ? 0.5 : 1) * shape * concrete.fctm * inertia) / reach;
  const cracked = rows.length > 0 ? crackedTee(section, rows, rows[0].steel.Es / concrete.Ecs).inertia : 0;
  const moment = Math.max(0, station[level][face]);
  return bransonRatio(
    term('M_{a}', moment, 'beamMoment'),
    term('M_{r}', cracking, 'beamMoment'),
    term('I_{II}', cracked, 'beamInertia'),
    term('I_{c}', inertia, 'beamInertia'),
  );
}

const mostBent = (stations: Station[], face: Face): Station =>
  present(maxBy(stations, ({ quasiPermanent }) => quasiPermanent[face]));

/** That of the critical section, or its mean with the two ends where they are more cracked. */
function spanInertia(beam: Reinforced, span: SpanDemand, face: Face, level: Level): Step {
  const { stations, geometry } = span;
  const middle = equivalentInertia(beam, mostBent(stations, face), face, level);
  if (isCantilever(geometry)) return middle;
  const ends = [stations[0], stations[stations.length - 1]].map(
    (station) => equivalentInertia(beam, station, 'top', level).value,
  );
  const mean = 0.7 * middle.value + 0.15 * (ends[0] + ends[1]);
  const note = text(
    'The ends are more cracked, and count 15 % each.',
    'Os extremos estão mais fissurados e pesam 15 % cada um.',
  );
  return mean < middle.value - 1e-9 ? { ...middle, value: mean, note } : middle;
}

function beamCreep({ criteria }: BeamContext, compressionRatio: number): Step {
  const plain = creepFactor(criteria.analysis.loadAge);
  return {
    ...plain,
    formula: '[2 − ξ(t_{0})]/(1 + 50·ρ′)',
    inputs: [...(plain.inputs ?? []), term('ρ′', compressionRatio, 'percent')],
    value: plain.value / (1 + 50 * compressionRatio),
  };
}

export interface SpanService {
  entries: Chapter['entries'];
  crackWidth: number;
  deflection: { longTerm: number; limit: number };
}

export function spanService(beam: Reinforced, span: SpanDemand): SpanService {
  const { context } = beam;
  const { geometry, deflection } = span;
  const widest = maxBy(cracksOf(beam, span), ({ width }) => width.value);
  const crackLimit = term('w_{lim}', crackWidthLimit(context.criteria.durability), 'crack');
  const cracking = widest
    ? [
        widest.width,
        check(
          'crack-width',
          labelAt(text('Crack width', 'Abertura de fissuras'), widest.station.at),
          '13.4.2',
          widest.width,
          crackLimit,
        ),
      ]
    : [];

  const face = isCantilever(geometry) ? 'top' : 'bottom';
  const critical = mostBent(span.stations, face);
  const inertia = spanInertia(beam, span, face, 'quasiPermanent');
  const compression = areaOf(rowsAt(beam.bars, critical, OTHER_FACE[face], face));
  const creep = beamCreep(context, compression / (critical.section.b * resistedAt(beam, critical, face).d));
  const cracked = ({ bending, relief }: ElasticDeflection, ratio: number): number =>
    Math.max(0, bending / ratio - relief);
  const immediate = cracked(deflection.quasiPermanent, inertia.value);
  const total: Step = {
    ...term('a_{∞}', immediate * (1 + creep.value), 'deflection'),
    label: text(
      'Final deflection, from the line of the supports',
      'Flecha final, em relação à linha dos apoios',
    ),
    clause: '17.3.2.1.2',
    formula: 'a_{0}·(1 + α_{f})',
    inputs: [term('a_{0}', immediate, 'deflection'), termOf(creep)],
  };
  const limits = deflectionLimits((geometry.to - geometry.from) * (isCantilever(geometry) ? 2 : 1));
  const live = cracked(deflection.live, spanInertia(beam, span, face, 'characteristic').value);
  const checks = [
    check('deflection', text('Total deflection', 'Flecha total'), '13.3', total, limits.total),
    check(
      'deflection',
      text('Deflection under live load', 'Flecha da carga acidental'),
      '13.3',
      term('a_{q}', live, 'deflection'),
      limits.live,
    ),
  ];
  if (context.criteria.beams.masonry) {
    const later = term(
      'a_{∞} − a_{g}',
      Math.max(0, total.value - cracked(deflection.permanent, inertia.value)),
      'deflection',
    );
    checks.push(
      check(
        'deflection',
        text('Deflection after the walls', 'Flecha após a alvenaria'),
        '13.3',
        later,
        limits.masonry,
      ),
    );
  }
  return {
    entries: [...cracking, inertia, creep, total, ...checks],
    crackWidth: widest?.width.value ?? 0,
    deflection: { longTerm: total.value, limit: limits.total.value },
  };
}
