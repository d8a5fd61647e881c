import type { Criteria } from '../../../model/criteria';
import { warning } from '../../../model/diagnostic';
import { clamp } from '../../../model/lists';
import type { OldShear } from '../../../model/slab-listing';
import { text } from '../../../model/text';
import { CM, MPA, spell } from '../../../model/units';
import { check, term, type Step } from '../../../model/working';
import { combine } from '../../../nbr6118/combinations';
import type { Concrete } from '../../../nbr6118/materials';
import { LINKS } from '../../../nbr6118/ribs-shear';
import type { RibShear } from '../ribbed/rib-checks';
import { isRibLayer } from '../ribbed/rib-layer';
import type { LayerDesign } from '../steel-layer';
import type { LoadedPanel } from './moments';

// The checks of NB-1/78 and NBR 7197 as TQS applies them. Their constants are for kgf and cm.

const KGF_CM2 = MPA / 10;
const STEEL_RATIO = 0.002;
const FYD = 5000 / 1.15;
/** cm²/m */
const LEAST_LINKS = 0.388;

type Rules = Pick<Criteria['simplified'], 'shear' | 'concreteShare' | 'lightLinks'>;

/** Of a section `width` by `depth` under a design force. */
export function oldShearStresses(
  force: number,
  [width, depth]: [number, number],
  concrete: Pick<Concrete, 'fck' | 'fcd'>,
  { shear, concreteShare, lightLinks }: Rules,
): Omit<OldShear, 'force'> {
  const [B, H, fck] = [width / CM, depth / CM, concrete.fck / KGF_CM2];
  const stress = force / (width * depth) / KGF_CM2;
  const k = Math.max(1, 1.6 - H / 100);
  // Under NBR 7197 the steel ratio is raised until α·k reaches its limit, whatever the real steel.
  const ratio = shear === 'nbr7197' ? (1.75 / k - 1) / 50 : STEEL_RATIO;
  const unlinked =
    shear === 'nbr7197'
      ? Math.min(10, 0.14 * Math.min(1.5, 1 + 50 * ratio) * k * Math.sqrt(10 * fck))
      : (2 - 0.6 * clamp((H - 15) / 45, 0, 1)) * ratio ** 0.25 * Math.sqrt(fck);
  const stresses = { stress: stress * KGF_CM2, unlinked: unlinked * KGF_CM2 };
  if (stress <= unlinked) return stresses;

  const share =
    concreteShare === 'steel'
      ? 0.45 * Math.min(1, 0.5 + 33 * ratio) * Math.sqrt(fck)
      : 15 * Math.sqrt(fck / 1000);
  const crushing =
    Math.min(45, (0.25 * concrete.fcd) / KGF_CM2) * (B > 5 * H ? clamp(1 / 3 + H / 90, 0.5, 1) : 1);
  const area = Math.max(
    LEAST_LINKS,
    100 * B * Math.max((1.15 * stress - share) / FYD, lightLinks ? 0.001 : 0.0014),
  );
  return {
    ...stresses,
    links: { concrete: share * KGF_CM2, crushing: crushing * KGF_CM2, area: area * CM * CM },
  };
}

/** `shear` is the design shear a metre. The depth is the effective one, as the listings of TQS show. */
export function checkOldShear(
  panel: LoadedPanel,
  shear: Step,
  layer: LayerDesign,
): RibShear & { stresses: OldShear } {
  const { criteria, concrete, load, factors } = panel;
  const [spacing, width] = isRibLayer(layer) ? [layer.section.tee.flange, layer.section.tee.soffit] : [1, 1];
  const found = oldShearStresses(
    shear.value * spacing,
    [width, layer.strip.d],
    concrete,
    criteria.simplified,
  );
  const force = (shear.value * spacing * (load.g + load.q)) / combine(load, factors.ultimate);
  const clause = criteria.simplified.shear === 'nbr7197' ? 'NBR 7197' : 'NB-1/78';
  const title = text('Shear', 'Força cortante');
  const stress: Step = {
    ...term('τ_{wd}', found.stress, 'stress'),
    label: text('Design shear stress', 'Tensão de cisalhamento de cálculo'),
    formula: isRibLayer(layer) ? 'V_{Sd}·s/(b_{w}·d)' : 'V_{Sd}/d',
  };
  const unlinked: Step = {
    ...term('τ_{wu1}', found.unlinked, 'stress'),
    label: text('Limit without links', 'Limite sem estribos'),
    clause,
    formula: clause === 'NB-1/78' ? 'ψ_{4}·√f_{ck}' : '0.14·α·k·√(10·f_{ck})',
  };
  const base = { usage: found.stress / found.unlinked, stresses: { force, ...found } };
  const { links } = found;
  if (!links)
    return { ...base, entries: [shear, stress, unlinked, check('shear', title, clause, stress, unlinked)] };

  const area: Step = {
    ...term(LINKS, links.area, 'steelPerMetre'),
    label: text('Links', 'Estribos'),
    clause,
    formula: 'b_{w}·(1.15·τ_{wd} − τ_{c})/f_{yd}',
    inputs: [term('τ_{c}', links.concrete, 'stress')],
  };
  const amount = spell(links.area, 'steelPerMetre');
  const message = text(
    `By ${clause} it needs ${amount.en} of links, which are neither drawn nor in the steel table.`,
    `Pela ${clause}, precisa de ${amount.pt} de estribos, que não estão no desenho nem na tabela de aço.`,
  );
  const crushing = check('shear', title, clause, stress, term('τ_{wu}', links.crushing, 'stress'));
  return {
    ...base,
    entries: [shear, stress, unlinked, crushing, area],
    reservation: warning('links-needed', message, { element: panel.id }),
  };
}
