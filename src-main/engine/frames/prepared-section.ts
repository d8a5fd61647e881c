import type { FrameModel } from '../../model/frames/frame-model';
import type { LawMaterial } from '../../model/frames/materials';
import { type SectionShape, shapeOf, type ShapeStrip } from '../../model/frames/section-shape';
import type { BarSection } from '../../model/frames/sections';
import { sum, unique } from '../../model/lists';
import { CM2, MPA } from '../../model/units';
import type { Inertias } from '../elements/bar-placement';
import { scaledToBand } from '../materials/fracture-energy';
import { createLaw } from '../materials/laws';
import { peakOf } from '../materials/material-point';
import { StiffenedTie } from '../materials/stiffened-tie';
import { boundariesOf, BoundarySection } from '../sections/boundary-section';
import { CurvatureSection } from '../sections/curvature-section';
import { fibresOf } from '../sections/fibre-layout';
import { type Fibre, type FibreGroup, FibreSection } from '../sections/fibre-section';
import { rectangleTorsionConstant } from '../sections/rectangle';
import { intactResponse } from '../sections/section';

export type Materials = Record<string, LawMaterial>;
/** A checked model whose concrete classes have been fitted. */
export type ResolvedModel = Omit<FrameModel, 'materials'> & { materials: Materials };

/** Of kg/m³, to the tonnes that go with kN and m. */
export const TONNE = 1000;

/** A section of the model, ready for its elements. */
export interface PreparedSection {
  given: BarSection;
  shape: SectionShape;
  section: FibreSection | CurvatureSection;
  /** For each group of a fibre section. */
  parts: { material: LawMaterial; isBar: boolean }[];
  /** Intact, about the elastic centroid; `GA` has the shear factor. */
  EA: number;
  EI: number;
  GA: number;
  GJ: number;
  inertias: Inertias;
}

const shearModulus = ({ E, nu, G = E / (2 + 2 * nu) }: LawMaterial): number => G * MPA;

function concreteFibres(
  given: BarSection,
  shape: SectionShape,
  strip: ShapeStrip,
  material: LawMaterial,
): Fibre[] {
  if (material.law === 'elastic') return fibresOf([strip], 2, 'gauss');
  const count = Math.max(
    1,
    Math.round((given.points * (strip.top - strip.bottom)) / (shape.top - shape.bottom)),
  );
  return given.rule === 'boundaries' ? boundariesOf(strip, count) : fibresOf([strip], count, given.rule);
}

/** `length` is the element's, for laws that are scaled to their fracture energy. */
export function fibreSectionOf(
  given: BarSection,
  materials: Materials,
  length: number,
): { section: FibreSection; parts: PreparedSection['parts'] } {
  const shape = shapeOf(given);
  const solids = unique(shape.strips.map(({ material }) => material)).map((name) => ({
    material: materials[name],
    isBar: false,
    fibres: shape.strips
      .filter(({ material }) => material === name)
      .flatMap((strip) => concreteFibres(given, shape, strip, materials[name])),
  }));
  const bars = [...Map.groupBy(shape.bars, ({ material }) => material)].map(([name, own]) => ({
    material: materials[name],
    isBar: true,
    fibres: own.map(({ y, area }) => ({ y, area: area * CM2 })),
  }));
  const parts = [...solids, ...bars];
  const groups = parts.map(({ material, fibres }): FibreGroup => ({
    law: createLaw(scaledToBand(material, length)),
    fibres,
  }));
  return {
    section: given.rule === 'boundaries' ? new BoundarySection(groups) : new FibreSection(groups),
    parts,
  };
}

function curvatureSectionOf(given: BarSection, materials: Materials, stages: number): CurvatureSection {
  const { strips, bars, top, bottom } = shapeOf(given);
  const concrete = materials[given.material];
  const { fct, factor, bond, unloading } = given.cracking;
  return new CurvatureSection({
    model: given.response === 'debernardi' ? 'debernardi' : 'ghali-favre',
    sagging: {
      h: top - bottom,
      strips: strips.map((strip) => ({ b: strip.b, from: top - strip.top, to: top - strip.bottom })),
      bars: bars.map(({ area, y, material }) => ({
        area: area * CM2,
        depth: top - y,
        E: materials[material].E * MPA,
      })),
    },
    E: concrete.E * MPA,
    fct: factor * (fct === undefined ? peakOf(createLaw(concrete), 'tension').stress : fct * MPA),
    bond: bond === 'ribbed' ? 1 : 0.5,
    unloading,
    stages,
  });
}

function inertiasOf({ strips, bars }: SectionShape, materials: Materials): Inertias {
  const density = ({ material }: { material: string }): number => materials[material].density / TONNE;
  const moment = (n: number): number =>
    sum(
      strips,
      (strip) => (density(strip) * strip.b * (strip.top ** (n + 1) - strip.bottom ** (n + 1))) / (n + 1),
    ) + sum(bars, (bar) => density(bar) * bar.area * CM2 * bar.y ** n);
  const sideways = sum(strips, (strip) => (density(strip) * strip.b ** 3 * (strip.top - strip.bottom)) / 12);
  return { mass: moment(0), first: moment(1), second: moment(2), polar: moment(2) + sideways };
}

/** Strips of one width act as one rectangle. */
function torsionConstant({ strips }: SectionShape): number {
  const runs = strips.filter(({ b }, i) => b !== strips[i - 1]?.b);
  const top = strips[strips.length - 1].top;
  return sum(runs.entries(), ([i, { b, bottom }]) =>
    rectangleTorsionConstant(b, (runs.at(i + 1)?.bottom ?? top) - bottom),
  );
}

/** A truss bar whose section has a moment-curvature law stiffens in tension by the same rule. */
function tieOf(given: BarSection, materials: Materials): ReturnType<typeof fibreSectionOf> {
  const { area, bars } = shapeOf(given);
  const { options } = curvatureSectionOf(given, materials, 1);
  const ofSteel = sum(options.sagging.bars, (bar) => bar.area * bar.E) / area;
  const uncracked = options.E * (1 - sum(bars, (bar) => bar.area * CM2) / area) + ofSteel;
  const law = new StiffenedTie({
    uncracked,
    ofSteel,
    cracking: (options.fct * uncracked) / options.E,
    bond: options.bond,
  });
  const section = new FibreSection([{ law, fibres: fibresOf(shapeOf(given).strips, 2, 'gauss') }]);
  return { section, parts: [{ material: materials[given.material], isBar: false }] };
}

/** `stages` is the number of loadings that a moment-curvature law must remember. */
export function prepareSection(
  given: BarSection,
  materials: Materials,
  length: number,
  stages: number | 'tie',
): PreparedSection {
  const shape = shapeOf(given);
  const { section, parts } =
    given.response === 'fibres'
      ? fibreSectionOf(given, materials, length)
      : stages === 'tie'
        ? tieOf(given, materials)
        : { section: curvatureSectionOf(given, materials, stages), parts: [] };
  const { secantAxial, secantCoupling, secantBending } = intactResponse(section);
  const G = shearModulus(materials[given.material]);
  // Flanges carry little shear.
  const shearArea = 'b' in given ? given.b * given.h : shape.area;
  return {
    given,
    shape,
    section,
    parts,
    EA: secantAxial,
    EI: secantBending - secantCoupling ** 2 / secantAxial,
    GA: given.shearFactor * G * shearArea,
    GJ: given.torsionFactor * G * (given.J ?? torsionConstant(shape)),
    inertias: inertiasOf(shape, materials),
  };
}
