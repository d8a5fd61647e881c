import { error, info, warning, type Diagnostic } from '../../model/diagnostic';
import { describeFailures } from '../../model/failures';
import { FACES } from '../../model/results';
import { compose, text } from '../../model/text';
import { spell } from '../../model/units';
import { describeCollapse } from '../../model/verify-words';
import { STAGE_NAMES, type Collapse, type SlabVerification } from '../../model/verify-results';
import { BARE_BEAM_STIFFNESS, type FloorModel } from './model/floor-model';
import type { ServiceOutcome } from './service-runs';

export function modelFindings({ bareBeams, slabs, steel, triangles, structure }: FloorModel): Diagnostic[] {
  const beta = spell(BARE_BEAM_STIFFNESS, 'ratio');
  const reinforced = new Set(
    triangles
      .filter((_, element) => steel[element].length > 0)
      .map((triangle) => structure.zones[structure.mesh.labels[triangle]].slab),
  );
  const ofSlabs = slabs.flatMap(({ id: element }, slab) => {
    if (structure.loose.slabs.has(slab)) {
      return error(
        'verify-skipped',
        text(
          'Nothing holds this slab up, so it was not checked.',
          'Nada sustenta esta laje, e ela não foi verificada.',
        ),
        { element },
      );
    }
    if (reinforced.has(slab)) return [];
    return warning(
      'verify-no-bars',
      text(
        'It has no bars, and was run as plain concrete.',
        'Não tem armadura e foi analisada como concreto simples.',
      ),
      { element },
    );
  });
  const message = text(
    `It has no drawn bars, so it was taken as elastic with β = ${beta.en}.`,
    `Não tem barras desenhadas e foi considerada elástica, com β = ${beta.pt}.`,
  );
  return [...ofSlabs, ...bareBeams.map((element) => warning('verify-elastic-beam', message, { element }))];
}

export function serviceFindings({ failedAt, states }: ServiceOutcome): Diagnostic[] {
  if (failedAt) {
    const stage = STAGE_NAMES[failedAt.stage];
    const message = text(
      `The analysis did not converge at the stage “${stage.en}”, so there are no deflections.`,
      `A análise não convergiu na etapa “${stage.pt}”, e por isso não há flechas.`,
    );
    const remedy = text(
      'Look at the last converged step for a part that lacks bars, or use more load steps.',
      'Procure no último passo convergido um trecho sem armadura, ou use mais passos de carga.',
    );
    return [error('no-convergence', message, { remedy })];
  }
  const message = text(
    'Some of its bars yield under the frequent load.',
    'Parte de suas barras escoa sob a carga frequente.',
  );
  return (states?.yielded ?? []).map((element) => warning('yield-in-service', message, { element }));
}

export function slabFindings({ id: element, working, crackWidth }: SlabVerification): Diagnostic[] {
  const wide = FACES.flatMap((face) => {
    if (!crackWidth || crackWidth[face] <= crackWidth.limit) return [];
    const [width, limit] = [crackWidth[face], crackWidth.limit].map((value) => spell(value, 'crack'));
    const message = text(
      `Cracks in the ${face} face reach ${width.en} at some point, over the limit of ${limit.en} (13.4.2).`,
      `Fissuras na face ${face === 'top' ? 'superior' : 'inferior'} chegam a ${width.pt} em algum ponto, acima do limite de ${limit.pt} (13.4.2).`,
    );
    return warning('nonlinear-crack-width', message, {
      element,
      remedy: text('See the map of crack widths.', 'Veja o mapa de abertura de fissuras.'),
    });
  });
  return [...describeFailures(element, working), ...wide];
}

/** An elastic beam never yields, so a collapse factor that leans on one may be too high. */
export function unyieldingFindings({ elasticBeams }: FloorModel): Diagnostic[] {
  if (elasticBeams.size === 0) return [];
  const names = [...elasticBeams.keys()].join(', ');
  const message = text(
    `The collapse factor does not cover the strength of the elastic beams: ${names}.`,
    `O fator de ruína não cobre a resistência das vigas elásticas: ${names}.`,
  );
  return [warning('collapse-elastic-beams', message)];
}

export function collapseFindings(collapse: Collapse): Diagnostic[] {
  const { factor, required, mechanism } = collapse;
  const message = compose((language) =>
    describeCollapse(collapse)
      .map((sentence) => sentence[language])
      .join(' '),
  );
  if (factor === null) return [error('no-convergence', message)];
  const element = mechanism?.element;
  if (factor >= required) return [info('collapse-factor', message, { element })];
  const remedy = text(
    'Add bars where the mechanism forms, or increase the depth.',
    'Reforce a armadura onde o mecanismo se forma ou aumente a altura.',
  );
  return [error('collapse', message, { element, remedy })];
}
