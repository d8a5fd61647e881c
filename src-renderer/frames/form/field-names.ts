import { text, type Text } from '@main/model/text';

export interface FieldName {
  label: Text;
  unit: string;
  /** Shown units in one of the file's. */
  scale: number;
}

const SCALES: Partial<Record<string, number>> = { cm: 100, '‰': 1000, '%': 100 };

const named = (en: string, pt: string, unit = ''): FieldName => ({
  label: text(en, pt),
  unit,
  scale: SCALES[unit] ?? 1,
});
const symbol = (label: string, unit = ''): FieldName => named(label, label, unit);
const symbols = (unit: string, ...keys: string[]): Record<string, FieldName> =>
  Object.fromEntries(keys.map((key) => [key, symbol(key, unit)]));

/** By the key in the model file or, where one key has two meanings, by its parent's too. */
const NAMES: Partial<Record<string, FieldName>> = {
  law: named('Law', 'Lei'),
  ...symbols('MPa', 'E', 'G', 'fy', 'Et', 'fck', 'fc', 'fct', 'ft0', 'fc0', 'Y01', 'Y02'),
  nu: symbol('ν'),
  ed0: symbol('εd0'),
  beta1: symbol('β1'),
  beta2: symbol('β2'),
  sigmaF: symbol('σf', 'MPa'),
  density: named('Density', 'Massa específica', 'kg/m³'),
  maxElongation: named('Limit of elongation', 'Alongamento limite', '‰'),
  maxShortening: named('Limit of shortening', 'Encurtamento limite', '‰'),
  isotropic: named('Isotropic hardening', 'Encruamento isótropo', '%'),
  Gf: named('Fracture energy', 'Energia de fratura', 'kN/m'),
  lch: named('Crack band', 'Banda de fissuração', 'cm'),
  histories: named('Damage histories', 'Históricos de dano'),
  lateral: named('Lateral strain', 'Deformação lateral'),
  softening: named('Softening', 'Amolecimento'),
  delayedOnset: named('β only after damage', 'β só após o dano'),
  tension: named('Sliding in tension', 'Deslizamento na tração'),
  compression: named('Sliding in compression', 'Deslizamento na compressão'),
  threshold: symbol('σy', 'MPa'),
  a: symbol('a', '1/MPa'),
  'tension.b': symbol('b', 'MPa'),
  'compression.b': symbol('b', 'MPa'),

  shape: named('Shape', 'Forma'),
  ...symbols('cm', 'b', 'h', 'bf', 'hf', 'bi', 'hi'),
  ...symbols('m⁴', 'I', 'J'),
  A: symbol('A', 'm²'),
  material: symbol('Material'),
  layers: named('Layers, from the bottom', 'Camadas, de baixo para cima'),
  bars: named('Bars', 'Armaduras'),
  area: symbol('As', 'cm²'),
  y: named('y from mid-depth', 'y da meia altura', 'cm'),
  response: named('Response', 'Resposta'),
  rule: named('Integration', 'Integração'),
  points: named('Points', 'Pontos'),
  shearFactor: named('Shear factor', 'Fator de cisalhamento'),
  torsionFactor: named('Torsional stiffness', 'Rigidez à torção', '%'),
  stirrups: named('Stirrups', 'Estribos', 'cm²/m'),
  hinge: named('Hinges', 'Rótulas'),
  sagging: named('Given constants', 'Constantes informadas'),
  hogging: named('Others in hogging', 'Outras para momento negativo'),
  ...symbols('kN·m', 'Mcr', 'Mp', 'Mu', 'm'),
  phiPu: symbol('φpu', 'rad'),
  N: symbol('N', 'kN'),
  diagram: named('Moment diagram', 'Diagrama de momentos'),
  criterion: named('Criterion', 'Critério'),
  power: named('Power law', 'Lei de potência'),
  matrix: named('Matrix', 'Matriz'),
  plastic: named('Plasticity', 'Plasticidade'),
  EI: named('Cracked EI', 'EI fissurado', 'kN·m²'),
  hardening: named('Hardening', 'Encruamento', '%'),
  joint: named('Joint springs', 'Molas de ligação'),
  stiffness: named('Stiffness', 'Rigidez', 'kN·m/rad'),
  pinching: named('Pinching', 'Estreitamento', '%'),
  cracking: named('Moment-curvature laws', 'Leis momento-curvatura'),
  factor: named('Factor on Mr', 'Fator sobre Mr'),
  bond: named('Bond', 'Aderência'),
  unloading: named('Unloading', 'Descarga'),
  spacing: named('Crack spacing', 'Espaçamento de fissuras', 'cm'),

  section: named('Section', 'Seção'),
  element: named('Element', 'Elemento'),
  divisions: named('Divisions', 'Divisões'),
  theory: named('Theory', 'Teoria'),
  'member.release': named('Release', 'Articulação'),
  offsets: named('Rigid ends (start; end)', 'Trechos rígidos (início; fim)', 'm'),
  axialStrain: named('Axial strain', 'Deformação axial'),
  green: named('Lagrangian strain', 'Deformação lagrangiana'),
  strain: named('Strain of a truss', 'Deformação da treliça'),
  ...symbols('kN', 'fx', 'fz'),
  'loads.fy': symbol('fy', 'kN'),
  ...symbols('kN·m', 'mx', 'my', 'mz'),
  ...symbols('kN/m', 'qx', 'qy', 'qz'),
  torque: named('Torque', 'Torção', 'kN·m/m'),
  at: named('At', 'Posição', 'm'),
  from: named('From', 'De', 'm'),
  to: named('To', 'Até', 'm'),
  held: named('Applied first and held', 'Aplicada antes e mantida'),
  history: named('History in time', 'Variação no tempo'),
  'history.points': named('Pairs “t factor; …”', 'Pares “t fator; …”'),
  stairs: named('Stairs', 'Degraus'),
  frequency: named('Frequency', 'Frequência', 'Hz'),
  age: named('Age, in days', 'Idade, em dias'),
  loads: named('Loads', 'Cargas'),
  probes: named('Probes', 'Sondas'),
  selfWeight: named('Own weight', 'Peso próprio'),

  type: named('Kind', 'Tipo'),
  geometry: named('Geometry', 'Geometria'),
  steps: named('Steps', 'Passos'),
  tolerance: named('Tolerance', 'Tolerância'),
  control: named('Control', 'Controle'),
  node: named('Node', 'Nó'),
  dof: named('Direction', 'Direção'),
  path: named('Path (λ or m; …)', 'Trajetória (λ ou m; …)'),
  arc: named('First λ', 'Primeiro λ'),
  modes: named('Modes', 'Modos'),
  damaged: named('After the loads', 'Após as cargas'),
  dt: symbol('Δt', 's'),
  duration: named('Duration', 'Duração', 's'),
  alpha: named('α of HHT', 'α de HHT'),
  damping: named('Rayleigh damping', 'Amortecimento de Rayleigh'),
  ratio: symbol('ξ', '%'),
  secondRatio: symbol('ξ2', '%'),
  secondFrequency: symbol('f2', 'Hz'),
  update: named('Follows the damage', 'Acompanha o dano'),
  release: named('Free vibration', 'Vibração livre'),
  displacement: named('Displacement', 'Deslocamento', 'm'),
  every: named('Record one step in', 'Gravar um passo a cada'),
  trackFrequency: named('Record f1', 'Gravar f1'),
  loadedAt: named('Loading, in days', 'Carregamento, em dias'),
  until: named('End, in days', 'Fim, em dias'),
  timeSteps: named('Steps in time', 'Passos no tempo'),
  phi: named('Given φ', 'φ informado'),
  chi: named('Given χ', 'χ informado'),
  shrinkage: named('Given shrinkage', 'Retração informada', '‰'),
  humidity: named('Humidity, in per cent', 'Umidade, em porcentagem'),
  temperature: named('Temperature', 'Temperatura', '°C'),
  cement: named('Cement', 'Cimento'),
  exposed: named('Exposed perimeter', 'Perímetro exposto', '%'),
  dryingFrom: named('Drying from day', 'Secagem desde o dia'),
};

export const fieldName = (parent: string, key: string): FieldName =>
  NAMES[`${parent}.${key}`] ?? NAMES[key] ?? symbol(key);

/** These wait behind “More options”. */
export const RARE = new Set(
  `G density maxElongation maxShortening Gf lch lateral delayedOnset rule shearFactor J torsionFactor stirrups hinge
   cracking offsets axialStrain strain green tolerance every trackFrequency secondRatio secondFrequency chi temperature exposed
   dryingFrom section.points member.points from to`.split(/\s+/),
);
