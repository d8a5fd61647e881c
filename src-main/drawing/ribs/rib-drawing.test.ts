import { expect, it } from 'vitest';
import { signedArea } from '../../model/geometry/polygon';
import { floorPlan } from '../../model/plan/floor-plan';
import { grossTee } from '../../model/ribs/rib-section';
import { expectNear, textClashes } from '../../testing/expectations';
import { designed, example, panel } from '../../testing/floors';
import { formworkPlan } from '../plans/formwork-plan';
import { ribNotes, ribProfile, ribSections } from './rib-sections';

const notation = { language: 'pt', units: 'kN' };
const textsOf = ({ entities }) => entities.filter(({ kind }) => kind === 'text').map(({ text }) => text);

it('names and counts the moulds on the plan, with no text over another', () => {
  const drawing = formworkPlan(floorPlan(example('ribbed').floors[0]), { scale: 50, notation });
  expect(textsOf(drawing)).toEqual(
    expect.arrayContaining(['nerv. 16 c/80, capa 5', '72 cubetas', 'nerv. 10 c/50, capa 5']),
  );
  expect(textClashes(drawing.entities)).toEqual([]);
});

it('draws a tapered rib with the area of its mean width', () => {
  const tee = { h: 0.3, topping: 0.05, flange: 0.8, web: 0.16, soffit: 0.125 };
  const profile = ribProfile(tee);
  const topping = (profile.at(-1)[0] - profile[0][0]) * 0.05;
  expectNear(signedArea(profile) - topping, 2 * (grossTee(tee).area - 0.8 * 0.05), 1e-9);
});

it('gives the sheets a section, and calls for the links that it does not draw', () => {
  const family = { spacing: 0.8, width: 0.11 };
  const { project, result } = designed(panel(6, 6, 'pppp', { h: 0.3, ribs: { x: family, y: family } }));
  const content = { project, floor: project.floors[0], result, notation };
  expect(ribSections(content).map(textsOf)).toEqual([['NERVURAS DE L1 – 1:10', '80', '11', '30', '5']]);
  expect(ribNotes(content, 'bottom').at(-1).pt).toMatch(/^L1 PRECISA DE ESTRIBOS.* Ø6,3 c\/1\d\.$/);
});
