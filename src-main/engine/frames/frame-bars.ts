import { error, Refusal } from '../../model/diagnostic';
import { type Member, memberName } from '../../model/frames/frame-model';
import type { HingeSide } from '../../model/frames/sections';
import { unique } from '../../model/lists';
import { text } from '../../model/text';
import { type BarBehaviour, type Rigidities, shearRatio } from '../elements/bar-behaviour';
import type { BarElement } from '../elements/bar-element';
import { BarPlacement } from '../elements/bar-placement';
import { ChordElement } from '../elements/chord-element';
import { DistributedBar } from '../elements/distributed-bar';
import { EndSectionBar } from '../elements/end-section-bar';
import { HingeBar } from '../elements/hinge-bar';
import { LagrangianElement } from '../elements/lagrangian-element';
import { SpreadBar } from '../elements/spread-bar';
import { TrussBar } from '../elements/truss-bar';
import { ElasticLaw } from '../materials/elastic';
import { quadrature } from '../sections/fibre-layout';
import { FibreSection } from '../sections/fibre-section';
import type { FrameMesh, MeshBar } from './frame-mesh';
import { type BendingCurve, bendingCurve, hingeSideOf } from './hinge-identification';
import { type PreparedSection, prepareSection, type ResolvedModel } from './prepared-section';

/** A rigid end zone is this many times as stiff as its member. */
const RIGID = 1e4;

export interface FrameBar extends MeshBar {
  element: BarElement;
  prepared: PreparedSection;
  /** Where its history starts. */
  at: number;
  /** The constants of its hinges, if they were found from its fibres. */
  identified?: { sagging: HingeSide; hogging: HingeSide };
}

/** The ages at which loads start to act, in order. */
export function loadingAges({ analysis, loads, selfWeight }: ResolvedModel): number[] {
  if (analysis.type !== 'long-term') return [0];
  const ages = loads.map(({ age }) => age ?? analysis.loadedAt);
  return unique(selfWeight || ages.length === 0 ? [analysis.loadedAt, ...ages] : ages).sort((a, b) => a - b);
}

function rigidBar(intact: Rigidities): BarBehaviour {
  const [y, law] = [Math.sqrt(intact.EI / intact.EA), new ElasticLaw({ E: 1 })];
  const fibres = [-y, y].map((height) => ({ y: height, area: (RIGID * intact.EA) / law.E / 2 }));
  return new DistributedBar(new FibreSection([{ law, fibres }]), intact, quadrature('gauss', 2));
}

/** Makes the elements of a mesh. Sections and their curves are shared among those that can share them. */
export class BarFactory {
  private readonly model: ResolvedModel;
  private readonly sections = new Map<string, PreparedSection>();
  private readonly curves = new Map<PreparedSection, (BendingCurve | undefined)[]>();
  private readonly stages: number;
  private readonly isScaled: boolean;

  constructor(model: ResolvedModel) {
    this.model = model;
    this.stages = loadingAges(model).length;
    this.isScaled = Object.values(model.materials).some((material) => 'Gf' in material);
  }

  barsOf(mesh: FrameMesh): FrameBar[] {
    const { kind, members, analysis } = this.model;
    let at = 0;
    return mesh.bars.map((bar) => {
      const member = members[bar.member];
      const length = bar.to - bar.from;
      const prepared = this.sectionOf(member, length);
      const GA = member.theory === 'timoshenko' && !bar.rigid ? prepared.GA : Infinity;
      const intact = { length, EA: prepared.EA, EI: prepared.EI, GA };
      if (member.element === 'spread-plasticity' && !bar.rigid)
        intact.EI = this.crackedRigidity(member, prepared, length);
      const [from, to] = bar.ends.map((point) => mesh.points[point]);
      const g = member.element === 'truss' ? NaN : shearRatio(intact);
      const placement = new BarPlacement({
        kind,
        from,
        to,
        freedoms: bar.freedoms,
        released: bar.released,
        shearRatio: g,
      });
      const isDistributed = member.element === 'distributed' && !bar.rigid;
      const element =
        isDistributed && analysis.geometry.endsWith('lagrangian')
          ? new LagrangianElement(
              placement,
              prepared.section,
              intact,
              quadrature(member.rule, member.points),
              { updated: analysis.geometry === 'updated-lagrangian', complete: member.green === 'complete' },
            )
          : new ChordElement(
              placement,
              bar.rigid ? rigidBar(intact) : this.behaviourOf(member, prepared, intact),
              {
                corotational: analysis.geometry !== 'linear',
                bowing: isDistributed,
                intact,
                GJ: prepared.GJ * (bar.rigid ? RIGID : 1),
              },
            );
      const isIdentified = member.element === 'hinges' && !bar.rigid && !prepared.given.hinge.sagging;
      const [sagging, hogging] = isIdentified ? this.hingeSides(member, prepared, length) : [];
      at += element.stateSize;
      return {
        ...bar,
        element,
        prepared,
        at: at - element.stateSize,
        identified: sagging && hogging && { sagging, hogging },
      };
    });
  }

  private sectionOf({ section: name, element }: Member, length: number): PreparedSection {
    const isTruss = element === 'truss';
    const key = [this.isScaled ? length.toPrecision(6) : '', isTruss, name].join();
    const { sections, materials } = this.model;
    const prepared =
      this.sections.get(key) ??
      prepareSection(sections[name], materials, length, isTruss ? 'tie' : this.stages);
    this.sections.set(key, prepared);
    return prepared;
  }

  private behaviourOf(member: Member, prepared: PreparedSection, intact: Rigidities): BarBehaviour {
    const { section, given } = prepared;
    switch (member.element) {
      case 'distributed':
        return new DistributedBar(
          section,
          intact,
          quadrature(member.rule, Math.max(member.points, member.rule === 'lobatto' ? 3 : 2)),
        );
      case 'truss':
        return new TrussBar(section, intact.length, member.strain === 'green');
      case 'end-sections':
        return new EndSectionBar(section, intact);
      case 'hinges':
        return new HingeBar(intact, ...this.hingeSides(member, prepared, intact.length), given.hinge);
      case 'spread-plasticity': {
        const [sagging, hogging] = this.hingeSides(member, prepared, intact.length).map(({ Mp }) => Mp);
        const hardening =
          given.hinge.hardening ??
          this.mean(
            member,
            prepared,
            intact.length,
            (curve) => (curve.Mu - curve.Mp) / (curve.ultimateCurvature - curve.yieldCurvature) / intact.EI,
          );
        return new SpreadBar(intact, { sagging, hogging, hardening, joint: given.hinge.joint });
      }
    }
  }

  private crackedRigidity(member: Member, prepared: PreparedSection, length: number): number {
    return (
      prepared.given.hinge.EI ??
      this.mean(member, prepared, length, ({ Mp, yieldCurvature }) => Mp / yieldCurvature)
    );
  }

  private hingeSides(member: Member, prepared: PreparedSection, length: number): [HingeSide, HingeSide] {
    const { sagging, hogging = sagging } = prepared.given.hinge;
    const found = (side: number): HingeSide =>
      hingeSideOf(this.curveOf(member, prepared, length, side), length);
    return [sagging ?? found(0), hogging ?? found(1)];
  }

  private mean(
    member: Member,
    prepared: PreparedSection,
    length: number,
    value: (curve: BendingCurve) => number,
  ): number {
    return (
      (value(this.curveOf(member, prepared, length, 0)) + value(this.curveOf(member, prepared, length, 1))) /
      2
    );
  }

  private curveOf(member: Member, prepared: PreparedSection, length: number, side: number): BendingCurve {
    const curves =
      this.curves.get(prepared) ??
      [1, -1].map((sign) => bendingCurve(prepared.given, this.model.materials, sign, length));
    this.curves.set(prepared, curves);
    const curve = curves[side];
    if (curve) return curve;
    const face = side === 0 ? text('bottom', 'inferior') : text('top', 'superior');
    const message = text(
      `No ${face.en} bar of section "${member.section}" yields before it fails, so its hinge constants cannot be found.`,
      `Nenhuma barra ${face.pt} da seção "${member.section}" escoa antes da ruptura; não há como obter as constantes da rótula.`,
    );
    const remedy = text(
      'Give the constants, or use distributed elements.',
      'Informe as constantes ou use elementos distribuídos.',
    );
    throw new Refusal(
      error('no-hinge', message, {
        element: memberName(member),
        field: `sections.${member.section}.hinge`,
        remedy,
      }),
    );
  }
}
