import type { StirrupZone } from '../../model/beam-results';
import type { Face } from '../../model/results';
import { compose, type Text } from '../../model/text';
import { spell } from '../../model/units';
import type { BeamContext } from './context';
import type { BeamDemand, ByFace, Station } from './demand';
import { lapsOf, type Lap } from './laps';
import type { PlacedBar } from './placement';
import { resistanceOf, type Resistance } from './resistance';
import { webDemand, type WebDemand } from './web';

/** A beam with its lengthwise bars. Lists run with `demand.stations`. */
export interface Reinforced {
  context: BeamContext;
  demand: BeamDemand;
  bars: PlacedBar[];
  laps: Lap[];
  resisted: ByFace<Resistance[]>;
  webs: WebDemand[];
}

export interface Detailed extends Reinforced {
  stirrups: StirrupZone[];
}

export function reinforced(context: BeamContext, demand: BeamDemand, bars: PlacedBar[]): Reinforced {
  const { stations } = demand;
  const resisted = resistanceOf(context, bars, stations);
  const laps = lapsOf(context, bars, stations);
  const webs = stations.map((station, index) =>
    webDemand(context, station, { bottom: resisted.bottom[index], top: resisted.top[index] }, bars, laps),
  );
  return { context, demand, bars, laps, resisted, webs };
}

export const resistedAt = ({ resisted, demand }: Reinforced, station: Station, face: Face): Resistance =>
  resisted[face][demand.stations.indexOf(station)];

export const stirrupsAt = ({ stirrups }: Detailed, at: number): StirrupZone | undefined =>
  stirrups.find(({ from, to }) => from <= at && at <= to) ??
  stirrups.find(({ from, to }) => from - 0.006 <= at && at <= to + 0.006);

/** Such as `Shear, at 2.35 m`, from the start of the beam's path. */
export function labelAt(label: Text, at: number): Text {
  const place = spell(Math.round(at * 100) / 100, 'span');
  return compose((language) => `${label[language]}, ${language === 'pt' ? 'em' : 'at'} ${place[language]}`);
}
