import { splitRuns } from '@main/model/lists';
import { text, type Text } from '@main/model/text';
import type { Quantity } from '@main/model/units';
import { strutShear } from '@main/nbr6118/beam-shear';
import type { Detailed } from '@main/nbr6118/beams/detailing';
import { stirrupBalance } from '@main/nbr6118/beams/web-checks';

/** Values run with the beam's stations, and are drawn downwards or upwards from the axis. */
export interface Curve {
  role: 'envelope' | 'demand' | 'resisted';
  values: number[];
  down: boolean;
}

export interface Envelope {
  quantity: Quantity;
  names: Partial<Record<Curve['role'], Text>>;
  curves: Curve[];
}

export const ENVELOPES: Record<string, { title: Text; of: (beam: Detailed) => Envelope }> = {
  moment: {
    title: text('Moment', 'Momento'),
    of: ({ demand: { stations }, resisted }) => ({
      quantity: 'beamMoment',
      names: {
        envelope: text('Envelope', 'Envoltória'),
        demand: text('Shifted', 'Decalada'),
        resisted: text('Resisted', 'Resistente'),
      },
      curves: (['top', 'bottom'] as const).flatMap((face): Curve[] => {
        const down = face === 'bottom';
        return [
          { role: 'envelope', down, values: stations.map(({ moment }) => Math.max(0, moment[face])) },
          { role: 'demand', down, values: stations.map(({ demand }) => demand[face]) },
          { role: 'resisted', down, values: resisted[face].map(({ moment }) => moment) },
        ];
      }),
    }),
  },
  shear: {
    title: text('Shear', 'Cortante'),
    of: ({ webs }) => ({
      quantity: 'force',
      names: {
        envelope: text('Envelope', 'Envoltória'),
        demand: text('With torsion', 'Com torção'),
        resisted: text('Struts VRd2', 'Bielas VRd2'),
      },
      curves: [
        { role: 'envelope', down: false, values: webs.map(({ station }) => station.shear) },
        { role: 'demand', down: false, values: webs.map(({ strutUse, web }) => strutUse * strutShear(web)) },
        { role: 'resisted', down: false, values: webs.map(({ web }) => strutShear(web)) },
      ],
    }),
  },
  stirrups: {
    title: text('Stirrups', 'Estribos'),
    of: (beam) => {
      const rows = beam.webs.map((web) => stirrupBalance(beam, web));
      return {
        quantity: 'steelPerMetre',
        names: { demand: text('Needed', 'Necessários'), resisted: text('Drawn', 'Desenhados') },
        curves: [
          { role: 'demand', down: false, values: rows.map(({ needed }) => needed) },
          { role: 'resisted', down: false, values: rows.map(({ given }) => given) },
        ],
      };
    },
  },
};

/** The places of the stations, span by span. */
export function spanIndices({ demand: { stations } }: Detailed): number[][] {
  return splitRuns([...stations.keys()], ([first], index) => stations[first].span === stations[index].span);
}
