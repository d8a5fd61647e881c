import { join } from 'node:path';
import {
  button,
  chooseFiles,
  clickAt,
  drawn,
  inspector,
  menu,
  openExample,
  processProject,
  showTab,
  tree,
  type,
} from './actions.js';
import { expect, hasLegacyFloors, LEGACY_FLOORS, test } from './program.js';

const pagesOf = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\n/g).length;

test('an example goes from its plan to printed sheets, and is there after a restart', async ({ program }) => {
  let { page } = program;
  await openExample(page, 'Sobrado');
  await expect(page.getByRole('img', { name: 'Planta de fôrmas' })).toBeVisible();

  await showTab(page, 'Critérios');
  await page.getByRole('searchbox').fill('resistencia caracteristica');
  await type(page.getByRole('textbox', { name: 'Resistência característica fck' }), '35');
  await expect(button(page, 'Padrão: 25 MPa')).toBeVisible();

  await showTab(page, 'Fôrma');
  await processProject(page);
  await drawn(page);
  await clickAt(page, [7.5, 1.6]);
  await expect(inspector(page).getByRole('heading', { name: 'Laje L4' })).toBeVisible();
  await expect(inspector(page).getByRole('row', { name: /Positivo, direção x.*Ø/ })).toBeVisible();
  await button(inspector(page), 'Materiais e durabilidade').click();
  await expect(inspector(page)).toContainText('fck = 35 MPa');
  await button(inspector(page), 'Positivo, direção x').click();
  await expect(inspector(page)).toContainText('Md/[fyd·(d − λ·x/2)]');

  await page.keyboard.press('Control+p');
  await page.getByRole('combobox', { name: 'Papel' }).selectOption({ label: 'A1' });
  await expect(page.getByRole('button', { name: /01 Planta de fôrmas.*A1 · 1:50/ })).toBeVisible();
  await expect(page.getByText('ESTUDO – NÃO EXECUTAR')).toBeVisible();
  const sheets = await page.getByRole('navigation', { name: 'Pranchas' }).getByRole('button').count();
  const pdf = await program.printed(() => button(page.getByRole('tabpanel'), 'Imprimir').click());
  expect(pagesOf(pdf)).toBe(sheets);
  expect(pdf.toString('latin1')).toMatch(/MediaBox \[0 0 2383\.9\d* 1683\.7\d*\]/);

  await program.restart();
  ({ page } = program);
  await page.getByRole('button', { name: /^PRJ-0101/ }).click();
  await expect(page.getByText('Resultados em dia')).toBeVisible();
  await showTab(page, 'Critérios');
  await expect(page.getByRole('textbox', { name: 'Resistência característica fck' })).toHaveValue('35');
});

test('a real floor goes to sheets', async ({ program }) => {
  test.skip(!hasLegacyFloors, '../shared is absent');
  const { page } = program;
  await chooseFiles(
    page,
    () => button(page, 'Abrir arquivo de projeto ou LDF').click(),
    join(LEGACY_FLOORS, 'Cobertura.LDF'),
  );
  await processProject(page);
  await expect(inspector(page)).toContainText(/Carga total1[56]\d\d,\d kN/);
  await button(tree(page), 'L2').click();
  await expect(inspector(page).getByRole('row', { name: /Positivo, direção x.*Ø/ })).toBeVisible();
  const pdf = await program.saved(() => menu(page, 'Arquivo', 'Exportar pranchas (PDF)'));
  expect(pagesOf(pdf)).toBeGreaterThanOrEqual(3);
});

test('only a checked revision, unchanged, is printed without the stamp of a study', async ({
  program: { page },
}) => {
  await openExample(page, 'Sobrado');
  await showTab(page, 'Pranchas');
  await button(page, 'Revisões').click();
  await button(page, 'Criar revisão').click();
  await page.getByRole('checkbox', { name: 'Verificada' }).click();
  await button(page, 'Fechar').click();
  await expect(page.getByText('REVISÃO VERIFICADA')).toBeVisible();

  await showTab(page, 'Critérios');
  await type(page.getByRole('textbox', { name: 'Resistência característica fck' }), '30');
  await showTab(page, 'Pranchas');
  await expect(page.getByText('ESTUDO – NÃO EXECUTAR')).toBeVisible();
  await button(page, 'Revisões').click();
  await button(page, 'Restaurar').click();
  await expect(page.getByText('REVISÃO VERIFICADA')).toBeVisible();
});
