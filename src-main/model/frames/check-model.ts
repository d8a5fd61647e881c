import { type Diagnostic, error, warning } from '../diagnostic';
import { consecutivePairs, sum } from '../lists';
import { text, type Text } from '../text';
import { FREEDOMS } from './analyses';
import {
  divisionsOf,
  type FrameModel,
  LINE_LOADS,
  type Load,
  type Member,
  memberIndex,
  memberLength,
  memberName,
  NODAL_FORCES,
} from './frame-model';
import { materialProblems } from './material-checks';
import { shapeOf } from './section-shape';
import type { BarSection } from './sections';

const MOST_ELEMENTS = 50_000;
/** Recorded values of nodes: beyond this the result would not fit in memory. */
const MOST_RECORDS = 3e6;

const KINDS = {
  materials: text('material', 'o material'),
  sections: text('section', 'a seção'),
  nodes: text('node', 'o nó'),
};

/** Gathers what is wrong with a model, each problem with its place. */
class Checker {
  readonly found: Diagnostic[] = [];
  private readonly model: FrameModel;

  constructor(model: FrameModel) {
    this.model = model;
  }

  require(holds: unknown, field: string, en: string, pt: string, element?: string): void {
    if (!holds) this.found.push(error('invalid-model', text(en, pt), { field, ...(element && { element }) }));
  }

  exists(kind: keyof typeof KINDS, name: string, field: string): boolean {
    if (Object.hasOwn(this.model[kind], name)) return true;
    const message = text(
      `There is no ${KINDS[kind].en} "${name}".`,
      `Não existe ${KINDS[kind].pt} "${name}".`,
    );
    this.found.push(error(`unknown-${kind.slice(0, -1)}`, message, { field }));
    return false;
  }

  oneOf(name: string, names: readonly string[], field: string): void {
    const list = names.join(', ');
    this.require(
      names.includes(name),
      field,
      `"${name}" does not apply here; use one of: ${list}.`,
      `"${name}" não se aplica aqui; use um destes: ${list}.`,
    );
  }

  /** The member's length, if it has one. */
  member(reference: string | number, field: string): number | undefined {
    const index = memberIndex(this.model, reference);
    this.require(
      index >= 0,
      field,
      `There is no member "${reference}".`,
      `Não existe a barra "${reference}".`,
    );
    const member = index >= 0 ? this.model.members[index] : undefined;
    return member?.nodes.every((node) => Object.hasOwn(this.model.nodes, node))
      ? memberLength(this.model, member)
      : undefined;
  }
}

function checkSection(check: Checker, { materials }: FrameModel, name: string, section: BarSection): void {
  const field = `sections.${name}`;
  const { strips, bars, top, bottom } = shapeOf(section);
  const hasMaterial = check.exists('materials', section.material, `${field}.material`);
  if (section.shape === 'layers')
    section.layers.forEach(
      ({ material }, i) => material && check.exists('materials', material, `${field}.layers[${i}].material`),
    );
  check.require(
    strips.every((strip) => strip.top > strip.bottom),
    `${field}.h`,
    'The flanges leave no web.',
    'As mesas não deixam alma.',
  );
  bars.forEach(({ y, material }, i) => {
    check.exists('materials', material, `${field}.bars[${i}].material`);
    check.require(
      y >= bottom - 1e-9 && y <= top + 1e-9,
      `${field}.bars[${i}].y`,
      'The bar lies outside the section: y is in metres from mid-depth.',
      'A barra está fora da seção: y é medido em metros a partir de meia altura.',
    );
  });
  for (const side of ['sagging', 'hogging'] as const) {
    const { Mcr = 0, Mp = 0, Mu = 1 } = section.hinge[side] ?? {};
    check.require(
      Mcr <= Mp && Mp < Mu,
      `${field}.hinge.${side}`,
      'A hinge needs Mcr ≤ Mp < Mu.',
      'A rótula exige Mcr ≤ Mp < Mu.',
    );
  }
  check.require(
    section.hinge.criterion !== 'power' || section.hinge.power,
    `${field}.hinge.power`,
    'The power criterion needs m and n.',
    'O critério de potência exige m e n.',
  );
  if (!hasMaterial) return;
  const { law } = materials[section.material];
  const knowsStrength =
    section.response === 'fibres' || section.cracking.fct || !['elastic', 'steel'].includes(law);
  check.require(
    knowsStrength,
    `${field}.cracking.fct`,
    'A moment-curvature law needs the tensile strength.',
    'A lei momento-curvatura exige a resistência à tração.',
  );
  const isSecant = ['elastic', 'concrete', 'mazars', 'cervera'].includes(law);
  check.require(
    section.rule !== 'boundaries' || isSecant,
    `${field}.rule`,
    'This rule does not suit a law with permanent strain.',
    'Esta regra não serve a uma lei com deformação permanente.',
  );
}

function checkMember(check: Checker, model: FrameModel, member: Member, index: number): void {
  const [field, name] = [`members[${index}]`, memberName(member)];
  check.exists('sections', member.section, `${field}.section`);
  check.require(
    !member.id || memberIndex(model, member.id) === index,
    `${field}.id`,
    `The name "${name}" is used twice.`,
    `O nome "${name}" está repetido.`,
    name,
  );
  if (!member.nodes.map((node, k) => check.exists('nodes', node, `${field}.nodes[${k}]`)).every(Boolean))
    return;
  const clear = memberLength(model, member) - sum(member.offsets ?? [], (offset) => offset);
  check.require(
    clear > 1e-6,
    `${field}.${member.offsets ? 'offsets' : 'nodes'}`,
    'The member has no length.',
    'A barra não tem comprimento.',
    name,
  );
  if (member.element !== 'truss') return;
  const section = Object.hasOwn(model.sections, member.section) ? model.sections[member.section] : undefined;
  check.require(
    !section ||
      section.response === 'fibres' ||
      (section.bars.length > 0 && model.analysis.type !== 'long-term'),
    `${field}.section`,
    'A tie with tension stiffening needs bars, and cannot be run over time.',
    'Um tirante com enrijecimento à tração exige armadura e não admite análise ao longo do tempo.',
    name,
  );
  check.require(
    model.kind === 'plane-frame' && !member.offsets && divisionsOf(member) === 1,
    `${field}.element`,
    'A truss bar belongs in a frame, undivided and without rigid ends.',
    'Uma barra de treliça só cabe em pórtico, sem divisões nem trechos rígidos.',
    name,
  );
}

const ACTIONS = ['fx', 'fy', 'mz', 'fz', 'mx', 'my', 'qx', 'qy', 'qz', 'torque'] as const;

function checkLoad(check: Checker, { kind, analysis }: FrameModel, load: Load, field: string): void {
  const { node, member, at, from, to, history, age } = load;
  check.require(
    (node === undefined) !== (member === undefined),
    field,
    'A load acts on one "node" or on one "member".',
    'Uma carga atua em um nó ("node") ou em uma barra ("member").',
  );
  const pointForces = at === undefined ? [] : NODAL_FORCES[kind].filter((name) => name.startsWith('f'));
  const allowed = member === undefined ? NODAL_FORCES[kind] : [...LINE_LOADS[kind], ...pointForces];
  for (const name of ACTIONS) if (load[name]) check.oneOf(name, allowed, `${field}.${name}`);
  if (node !== undefined) check.exists('nodes', node, `${field}.node`);
  const length = member === undefined ? undefined : check.member(member, `${field}.member`);
  if (length !== undefined) {
    const isInside = Math.max(at ?? 0, to ?? 0) <= length * (1 + 1e-6) && (from ?? 0) < (to ?? length);
    check.require(isInside, field, 'The load lies beyond its member.', 'A carga está fora da barra.');
  }
  if (history?.shape === 'table')
    check.require(
      consecutivePairs(history.points).every(([a, b]) => a[0] <= b[0]),
      `${field}.history.points`,
      'The times must be in order.',
      'Os tempos devem estar em ordem.',
    );
  if (analysis.type === 'long-term')
    check.require(
      (age ?? analysis.loadedAt) <= analysis.until,
      `${field}.age`,
      'The load comes after the analysis ends.',
      'A carga entra depois do fim da análise.',
    );
}

function checkAnalysis(check: Checker, model: FrameModel): void {
  const { analysis, kind, members, sections, materials } = model;
  check.require(
    kind === 'plane-frame' || analysis.geometry === 'linear',
    'analysis.geometry',
    'A grillage is geometrically linear.',
    'Uma grelha é geometricamente linear.',
  );
  const moved =
    analysis.type === 'dynamic'
      ? analysis.release
      : analysis.type === 'static' && analysis.control === 'displacement'
        ? analysis
        : undefined;
  const field = analysis.type === 'dynamic' ? 'analysis.release' : 'analysis';
  if (moved?.node) check.exists('nodes', moved.node, `${field}.node`);
  if (moved?.dof) check.oneOf(moved.dof, FREEDOMS[kind], `${field}.dof`);
  if (moved && analysis.type === 'static')
    check.require(
      analysis.node && analysis.dof && analysis.path,
      'analysis.control',
      'Displacement control needs "node", "dof" and "path".',
      'O controle de deslocamento exige nó ("node"), direção ("dof") e trajetória ("path").',
    );
  const steps =
    analysis.type === 'dynamic'
      ? analysis.duration / analysis.dt / analysis.every
      : analysis.steps * (('path' in analysis && analysis.path?.length) || 1);
  check.require(
    steps * Object.keys(model.nodes).length <= MOST_RECORDS,
    'analysis',
    'Too many steps would be recorded; take fewer, or record one in so many ("every").',
    'Passos demais seriam gravados; use menos passos ou grave um a cada tantos ("every").',
  );
  if (analysis.type !== 'long-term') return;
  const used = Object.entries(sections).filter(([name]) => members.some(({ section }) => section === name));
  for (const [name, { response, material }] of used) {
    const isInert =
      Object.hasOwn(materials, material) && ['elastic', 'steel'].includes(materials[material].law);
    const creeps =
      response !== 'fibres' || (isInert && used.some(([, other]) => other.response !== 'fibres'));
    check.require(
      creeps,
      `sections.${name}.response`,
      'Only the moment-curvature laws creep: choose Ghali-Favre or Debernardi.',
      'Só as leis momento-curvatura têm fluência: escolha Ghali-Favre ou Debernardi.',
    );
  }
}

function looseNodes({ nodes, members }: FrameModel): Diagnostic[] {
  const used = new Set(members.flatMap((member) => member.nodes));
  const message: Text = text('No member reaches this node.', 'Nenhuma barra chega a este nó.');
  return Object.keys(nodes).flatMap((node) =>
    used.has(node) ? [] : warning('loose-node', message, { element: node, field: `nodes.${node}` }),
  );
}

/** What the schema cannot see: names that lead nowhere, and values that cannot go together. */
export function checkModel(model: FrameModel): Diagnostic[] {
  const check = new Checker(model);
  check.require(model.members.length > 0, 'members', 'The model has no members.', 'O modelo não tem barras.');
  check.require(
    sum(model.members, divisionsOf) <= MOST_ELEMENTS,
    'members',
    `The model has over ${MOST_ELEMENTS} elements.`,
    `O modelo tem mais de ${MOST_ELEMENTS} elementos.`,
  );
  for (const [name, section] of Object.entries(model.sections)) checkSection(check, model, name, section);
  model.members.forEach((member, index) => checkMember(check, model, member, index));
  for (const group of ['supports', 'springs', 'masses'] as const) {
    for (const [node, value] of Object.entries<number | object>(model[group])) {
      check.exists('nodes', node, `${group}.${node}`);
      const names = Array.isArray(value) ? (value as string[]) : Object.keys(value);
      for (const name of names) check.oneOf(name, FREEDOMS[model.kind], `${group}.${node}`);
    }
  }
  model.loads.forEach((load, index) => checkLoad(check, model, load, `loads[${index}]`));
  model.probes.forEach(({ member }, index) => {
    const field = `probes[${index}].member`;
    if (check.member(member, field) === undefined) return;
    const { element } = model.members[memberIndex(model, member)];
    check.require(
      element !== 'hinges' && element !== 'spread-plasticity',
      field,
      'A lumped element has no sections to probe.',
      'Um elemento de rótulas não tem seções a acompanhar.',
    );
  });
  checkAnalysis(check, model);
  const materials = Object.entries(model.materials).flatMap(([name, material]) =>
    materialProblems(material, `materials.${name}`),
  );
  return [...materials, ...check.found, ...looseNodes(model)];
}
