import { button, chooseFiles, clickAt, inspector, menu, showTab, tree, type } from './actions.js';
import { expect, test } from './program.js';

const outline = [
  [0, 0],
  [5, 0],
  [5, 4.5],
  [0, 4.5],
];
const PROJECT = {
  format: 'nervura-project',
  version: 1,
  criteria: { analysis: { method: 'simplified' }, nonlinear: { meshSize: 0.4 } },
  floors: [
    {
      name: 'Tipo',
      walls: outline.map((corner, side) => ({ id: `A${side + 1}`, path: [corner, outline[(side + 1) % 4]] })),
      slabs: [{ id: 'L1', outline, h: 0.1, loads: { g: 3, q: 3 } }],
    },
  ],
};

test('a floor is checked over time and to collapse, and the check ages with the model', async ({
  program: { page },
}) => {
  const file = {
    name: 'obra.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(PROJECT)),
  };
  await chooseFiles(page, () => menu(page, 'Arquivo', 'Abrir arquivo de projeto'), file);
  await showTab(page, 'Verificação');
  await page.getByRole('checkbox', { name: 'Até a ruína' }).check();
  await button(page.getByRole('tabpanel'), 'Verificação não linear').click();
  const state = page.getByRole('status', { name: 'Estado exibido' });
  await expect(state).toContainText('50 anos', { timeout: 60_000 });
  await expect(inspector(page)).toContainText('À flexão, o pavimento suporta');
  await expect(inspector(page)).toContainText('Contraflecha sugerida');
  await expect(page.getByRole('region', { name: 'Problemas' })).toContainText('Flecha total');

  await page.getByRole('combobox', { name: 'Mapa' }).selectOption({ label: 'Fissuras e dano' });
  await expect(page.locator('.marks path')).toHaveAttribute('d', /^M/);
  await clickAt(page, [1, 1]);
  await expect(page.locator('.marks circle')).toBeVisible();
  await page.getByRole('slider', { name: 'Passo' }).fill('0');
  await expect(state).toContainText('Peso próprio · 28 dias');
  await button(page, 'Flechas').click();
  await expect(page.getByRole('table', { name: 'Flechas não lineares' })).toContainText('Não atende');

  await showTab(page, 'Fôrma');
  await button(tree(page), 'L1').click();
  await button(inspector(page), 'Propriedades').click();
  await type(inspector(page).getByRole('textbox', { name: 'Espessura h' }), '14');
  await showTab(page, 'Verificação');
  await expect(page.getByRole('tabpanel')).toContainText('anterior ao modelo');
});
