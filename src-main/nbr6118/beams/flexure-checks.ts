import { maxBy, sum } from '../../model/lists';
import { FACES, type Face } from '../../model/results';
import { compose, text, type Text } from '../../model/text';
import { check, term, type Chapter, type Check, type Step } from '../../model/working';
import { bendingSteps, grossSection, minimumBeamSteel, type Bending } from '../beam-flexure';
import { MAXIMUM_STEEL_RATIO } from '../flexure';
import { steelOf, type Steel } from '../materials';
import {
  bentSection,
  coverOf,
  ENDS,
  isCantilever,
  isEndSupport,
  OTHER_FACE,
  supportOf,
  type BeamContext,
} from './context';
import { supportShare, type SpanDemand, type Station } from './demand';
import { labelAt, resistedAt, type Reinforced } from './detailing';
import type { PlacedBar } from './placement';
import { areaOf, barsAt, faceResistance, limitAt } from './resistance';

export function bendingAt(
  context: BeamContext,
  station: Station,
  face: Face,
  d: number,
  steel: Steel,
): Bending {
  return {
    section: bentSection(station.section, station.span.geometry, face),
    d,
    dPrime: coverOf(context.layout, OTHER_FACE[face]) + 0.015,
    concrete: context.concrete,
    steel,
    limit: limitAt(context, station, face),
  };
}

/** At an end support the flange has yet to take part, so the web alone sets the minimum. */
export function minimumAt(context: BeamContext, station: Station, face: Face, bending: Bending): Step {
  const { geometry } = station.span;
  const end = station.at < (geometry.from + geometry.to) / 2 ? 0 : 1;
  const isBare = face === 'top' && !isCantilever(geometry) && isEndSupport(context.layout, geometry, end);
  const { b, h } = bending.section;
  return minimumBeamSteel(isBare ? { ...bending, section: { b, h } } : bending);
}

export interface CriticalSection {
  face: Face;
  station: Station;
  title: Text;
  /** Its place in the span's summary. */
  place: number;
}

/** Where hogging is largest in each half of a span, and sagging in all of it. Those with no moment are left out. */
export function criticalSections({ stations }: SpanDemand): CriticalSection[] {
  const half = Math.ceil(stations.length / 2);
  const parts: [Face, Station[], Text][] = [
    ['top', stations.slice(0, half), text('Hogging at the start', 'Negativo no início')],
    ['bottom', stations, text('Sagging', 'Positivo')],
    ['top', stations.slice(half), text('Hogging at the end', 'Negativo no fim')],
  ];
  return parts.flatMap(([face, some, title], place) => {
    // The shifted diagram has flat tops; the plain one tells where their peak is.
    const station = maxBy(some, ({ demand, moment }) => demand[face] + 1e-3 * moment[face]);
    if (!station || station.demand[face] === 0) return [];
    // A half whose hogging only grows towards the other half has no peak of its own.
    const across = place === 1 ? undefined : stations[place ? half - 1 : half];
    const isTail =
      across && across.demand.top + 1e-3 * across.moment.top > station.demand.top + 1e-3 * station.moment.top;
    return isTail ? [] : [{ face, station, title, place }];
  });
}

const RAISED = text('Raised to the minimum moment of 14.6.6.1.', 'Elevado ao momento mínimo de 14.6.6.1.');

function sectionEntries(beam: Reinforced, { face, station, title }: CriticalSection): Chapter['entries'] {
  const { context, bars } = beam;
  const { d, rows } = resistedAt(beam, station, face);
  const bending = bendingAt(
    context,
    station,
    face,
    d,
    rows.at(0)?.steel ?? steelOf('CA-50', context.criteria),
  );
  const least = minimumAt(context, station, face, bending);
  const named = (label: Text): Text =>
    compose((language) => `${title[language]}: ${label[language].toLowerCase()}`);
  const [steel, ...rest] = bendingSteps(station.demand[face], bending);
  const isRaised = station.span.raised[face === 'top' ? 'hogging' : 'sagging'];
  const drawn = term('A_{s,ef}', areaOf(barsAt(bars, station.at, face)), 'steelArea');
  return [
    ...[{ ...steel, ...(isRaised && { note: RAISED }) }, ...rest].map((step) => ({
      ...step,
      label: named(step.label),
    })),
    check('steel-minimum', named(least.label), '17.3.5.2.1', least, drawn),
  ];
}

const COVERAGE: Record<Face, Text> = {
  bottom: text('Bottom bars cover the shifted diagram', 'Barras inferiores cobrem o diagrama decalado'),
  top: text('Top bars cover the shifted diagram', 'Barras superiores cobrem o diagrama decalado'),
};

/** Between stations the resistance is least just before a bar starts to count. */
function dipsOf(bars: readonly PlacedBar[], stations: Station[], face: Face): Station[] {
  const places = bars.flatMap(({ from, to, anchorage: { least }, ...bar }) =>
    bar.face === face ? [from - 1e-4, from + least - 1e-4, to - least + 1e-4, to + 1e-4] : [],
  );
  return places.flatMap((at) => {
    const next = stations.findIndex((station) => station.at > at);
    if (next <= 0) return [];
    const [before, after] = [stations[next - 1], stations[next]];
    const share = (at - before.at) / (after.at - before.at);
    const moment = before.demand[face] + share * (after.demand[face] - before.demand[face]);
    return moment > 0 ? [{ ...before, at, demand: { ...before.demand, [face]: moment } }] : [];
  });
}

function coverageChecks(beam: Reinforced, { stations }: SpanDemand): Check[] {
  const first = beam.demand.stations.indexOf(stations[0]);
  return FACES.flatMap((face) => {
    const between = dipsOf(beam.bars, stations, face);
    const pairs = [
      ...stations.map((station, index) => ({ station, moment: beam.resisted[face][first + index].moment })),
      ...faceResistance(beam.context, beam.bars, between, face).map(({ moment }, index) => ({
        station: between[index],
        moment,
      })),
    ];
    const worst = maxBy(pairs, ({ station, moment }) => station.demand[face] / Math.max(moment, 1e-6));
    if (!worst || worst.station.demand[face] === 0) return [];
    const { station, moment } = worst;
    return [
      check(
        'flexure',
        labelAt(COVERAGE[face], station.at),
        '18.3.2.3.1',
        term('M_{Sd}', station.demand[face], 'beamMoment'),
        term('M_{Rd}', moment, 'beamMoment'),
      ),
    ];
  });
}

/** The least length of a bottom bar in an inner support. */
export const innerAnchorage = (diameter: number): number => 10 * diameter;

function supportChecks(beam: Reinforced, span: SpanDemand, sagging: number): Check[] {
  const { geometry, stations } = span;
  return ENDS.flatMap((end) => {
    const support = supportOf(beam.context.layout, geometry, end);
    if (!support || isCantilever(geometry)) return [];
    const station = stations[end ? stations.length - 1 : 0];
    if (isEndSupport(beam.context.layout, geometry, end)) {
      const anchored = sum(resistedAt(beam, station, 'bottom').rows, ({ area, steel }) => area * steel.fyd);
      const label = text(`Force anchored in ${support.id}`, `Força ancorada em ${support.id}`);
      return [
        check(
          'anchorage',
          label,
          '18.3.2.4',
          term('F_{Sd}', station.tie, 'force'),
          term('F_{Rd}', anchored, 'force'),
        ),
      ];
    }
    if (sagging === 0) return [];
    const reaching = barsAt(beam.bars, station.at, 'bottom').filter(
      ({ from, to, type, hooks }) =>
        (end ? to - station.at : station.at - from) + hooks[end] >= innerAnchorage(type.diameter) - 1e-3,
    );
    const share = supportShare(span, end);
    const label = text(`Bottom steel taken to ${support.id}`, `Armadura inferior levada a ${support.id}`);
    return [
      check(
        'support-steel',
        label,
        '18.3.2.4',
        term(`A_{s}/${1 / share}`, share * sagging, 'steelArea'),
        term('A_{s,ef}', areaOf(reaching), 'steelArea'),
      ),
    ];
  });
}

export function flexureEntries(beam: Reinforced, span: SpanDemand): Chapter['entries'] {
  const critical = criticalSections(span);
  const sections = critical.map((section) => sectionEntries(beam, section));
  const sagging = sections[critical.findIndex(({ face }) => face === 'bottom')]?.[0] as Step | undefined;
  const totals = critical.map(({ station }) => ({
    area: sum(FACES, (face) => areaOf(barsAt(beam.bars, station.at, face))),
    gross: grossSection(bentSection(station.section, span.geometry, 'bottom')).area,
  }));
  const fullest = maxBy(totals, ({ area, gross }) => area / gross);
  const maximum =
    fullest &&
    check(
      'steel-maximum',
      text('Maximum steel', 'Armadura máxima'),
      '17.3.5.2.4',
      term('A_{s} + A′_{s}', fullest.area, 'steelArea'),
      term('4 %·A_{c}', MAXIMUM_STEEL_RATIO * fullest.gross, 'steelArea'),
    );
  return [
    ...sections.flat(),
    ...coverageChecks(beam, span),
    ...(maximum ? [maximum] : []),
    ...supportChecks(beam, span, sagging?.value ?? 0),
  ];
}
