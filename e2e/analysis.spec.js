import { button, clickAt, drawn, inspector, openExample, processProject, showTab } from './actions.js';
import { expect, test } from './program.js';

test('a flat slab shows its maps, a cut, its reactions, punching and the methods compared', async ({
  program: { page },
}) => {
  const show = (subject) => button(page.getByRole('group', { name: 'Resultados exibidos' }), subject).click();
  await openExample(page, 'Laje lisa');
  await processProject(page);
  await expect(page.getByText(/solver (nativo|portátil)/)).toBeVisible();
  await showTab(page, 'Análise');
  await drawn(page);
  await page.getByRole('combobox', { name: 'Mapa' }).selectOption({ label: 'Armadura necessária' });
  await page.getByRole('combobox', { name: 'Camada' }).selectOption({ label: 'Superior, direção x' });
  await button(page, 'Malha').click();
  await button(page, 'Corte').click();
  for (const point of [
    [1, 5],
    [11, 5],
  ])
    await clickAt(page, point);
  await expect(page.getByRole('region', { name: /^Corte: Armadura necessária/ })).toBeVisible();
  await show('Reações');
  await expect(page.getByText(/Somam ([\d.,]+ \S+), para \1 de carga/)).toBeVisible();
  await show('Punção');
  await drawn(page);
  await clickAt(page, [6, 5.5]);
  await button(inspector(page), 'Resultados').click();
  await expect(inspector(page)).toContainText('Punção: contorno C′');
  await show('Processos');
  await button(page, 'Comparar os processos').click();
  await expect(page.getByRole('table', { name: 'Comparação dos processos' })).toContainText('Grelha', {
    timeout: 60_000,
  });
});
