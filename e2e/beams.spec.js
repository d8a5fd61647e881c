import {
  button,
  drawn,
  inspector,
  menu,
  openExample,
  processProject,
  showTab,
  tree,
  type,
} from './actions.js';
import { expect, test } from './program.js';

test('edited bars are rechecked at once, and reach the steel table when processed', async ({
  program: { page },
}) => {
  await openExample(page, 'Sobrado');
  await processProject(page);
  await tree(page).getByText('Vigas').click();
  await tree(page).getByText('V2', { exact: true }).click();
  await button(inspector(page), 'Resultados').click();
  await button(inspector(page), 'Abrir o detalhamento').click();
  await drawn(page);
  const status = page.getByRole('status', { name: 'Situação da viga' });
  await expect(page.getByRole('combobox', { name: 'Viga', exact: true }).locator(':checked')).toHaveText(
    'V2',
  );
  await expect(status).toHaveText('Atende');

  const bottom = page.getByRole('region', { name: 'Barras inferiores' });
  await type(bottom.getByRole('textbox', { name: 'Fim' }).first(), '-50');
  await expect(bottom.getByRole('alert')).toHaveText('O fim deve vir após o início.');
  await type(bottom.getByRole('textbox', { name: 'Fim' }).first(), '150');
  await expect(status).toHaveText('Não atende');
  await expect(page.getByRole('alert')).toContainText('Barras inferiores cobrem o diagrama decalado');
  await expect(page.locator('.shortfall').first()).toBeVisible();

  await processProject(page);
  await showTab(page, 'Tabela de aço');
  await expect(page.getByText('o dimensionamento de V2 não atende')).toBeVisible();
  await showTab(page, 'Vigas');
  await button(page, 'Voltar ao calculado').click();
  await expect(status).toHaveText('Atende', { timeout: 60_000 });
});

test('the calculators answer as values are typed', async ({ program: { page } }) => {
  await menu(page, 'Ferramentas', 'Calculadoras');
  const result = page.getByRole('region', { name: 'Resultado' });
  await expect(result).toContainText('5,612 cm²');
  await button(page, 'Força cortante').click();
  await type(page.getByRole('textbox', { name: 'Cortante de cálculo Vd' }), '400');
  await expect(result).toContainText('400,0 kN > 390,5 kN');
});
