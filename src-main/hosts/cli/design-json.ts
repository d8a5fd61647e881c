import type { FloorResult, SlabResult } from '../../model/results';
import { floorSteelMass } from '../../model/floor-schedule';
import { CM2, MM, tidy } from '../../model/units';
import type { PunchingResult } from '../../model/punching-results';
import { linkCount } from '../../model/punching-schedule';
import { beamJson } from './beam-json';

// The document of `design --json`. Its names are public: add to them, never change them.

const perMetre = (area: number | null | undefined): number | null =>
  typeof area === 'number' ? area / CM2 : null;

function slabJson({ id, status, h, area, design }: SlabResult): object {
  return {
    id,
    status,
    h,
    area,
    mx: design?.mx ?? null,
    my: design?.my ?? null,
    mxNeg: design?.mxNeg ?? null,
    myNeg: design?.myNeg ?? null,
    asx: perMetre(design?.asx),
    asy: perMetre(design?.asy),
    deflection: design?.deflection ?? { elastic: null, immediate: null, longTerm: null, limit: null },
    edges: design?.sides,
    reactions: design?.reactions,
  };
}

function punchingJson({
  id,
  at,
  position,
  status,
  force,
  d,
  ratio,
  plainRatio,
  links,
}: PunchingResult): object {
  return {
    id,
    at,
    position,
    status,
    force,
    d,
    ratio: ratio ?? null,
    plainRatio: plainRatio ?? null,
    links: links.map((each) => ({
      kind: each.kind,
      diameter: tidy(each.type.diameter / MM),
      rings: each.rings,
      count: linkCount(each),
    })),
  };
}

export function floorJson(floor: FloorResult): object {
  const { name, method, totalLoad, totalReaction } = floor;
  const reactions = (supports: FloorResult['walls']): object[] =>
    supports.map(({ id, g, q }) => ({ id, reaction: g + q, g, q }));
  return {
    name,
    method,
    totalLoad,
    totalReaction,
    steelMass: floorSteelMass(floor),
    equations: floor.analysis?.equations ?? 0,
    solver: floor.analysis?.solver ?? null,
    meshSize: floor.analysis?.meshSize,
    slabs: floor.slabs.map(slabJson),
    columns: reactions(floor.columns),
    walls: reactions(floor.walls),
    beams: floor.beams.map(beamJson),
    punching: floor.punching.map(punchingJson),
  };
}
