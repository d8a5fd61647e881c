import type { BeamDiagram, BeamForces } from '@main/model/beam-results';
import { consecutivePairs, sum } from '@main/model/lists';
import type { Point } from '@main/model/geometry/vector';
import type { FloorResult } from '@main/model/results';
import { text, type Text } from '@main/model/text';
import type { Quantity } from '@main/model/units';
import type { DiagramPiece } from './sample-map';

export type BeamField = keyof BeamDiagram;

export const BEAM_FIELDS: Record<BeamField, { title: Text; quantity: Quantity; isDownward: boolean }> = {
  moment: { title: text('Bending moment', 'Momento fletor'), quantity: 'beamMoment', isDownward: true },
  shear: { title: text('Shear force', 'Força cortante'), quantity: 'force', isDownward: false },
  torsion: { title: text('Torsion', 'Momento torçor'), quantity: 'beamMoment', isDownward: false },
  deflection: {
    title: text('Elastic deflection', 'Flecha elástica'),
    quantity: 'deflection',
    isDownward: true,
  },
};

export const beamForcesOf = ({ beams }: FloorResult): BeamForces[] =>
  beams.flatMap(({ forces }) => forces ?? []);

/** Station and value, under g + q on every span. */
export function beamValues({ stations, permanent, live }: BeamForces, field: BeamField): Point[] {
  return stations.map((station, index) => [
    station,
    sum([permanent, ...live], (diagram) => diagram[field][index]),
  ]);
}

export const beamPieces = (forces: BeamForces, field: BeamField): DiagramPiece[] =>
  consecutivePairs(beamValues(forces, field));
