import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { button, chooseFiles, drawn, menu, showTab } from './actions.js';
import { expect, test } from './program.js';
test('shots', async ({ program }) => {
  test.setTimeout(150000);
  const { page, home } = program;
  const S = '/tmp/h/legacy/shared/legacy-samples/';
  const f = home + '/TESTE';
  const shot = (n) => page.screenshot({ path: `/tmp/h/legacy/w/${n}.png` });
  for (const [a, b] of [
    ['formas/Cobertura.LDF', 'Cobertura/Cobertura.LDF'],
    ['formas/Cobertura.LDF', 'Cobertura/Cobertura2.LDF'],
    ['formas/Cobertura.LST', 'Cobertura/Cobertura.LST'],
    ['formas/25 - Tipo.LDF', 'Tipo/25 - Tipo.LDF'],
    ['drawing/DesFiad1.DWG', 'Tipo/DesFiad1.DWG'],
  ])
    cpSync(S + a, f + '/' + b, { dereference: true });
  writeFileSync(f + '/PRJ-0001.INL', '1\n2\n3\n');
  writeFileSync(f + '/ARQ.DWG', 'AC1032 xxxxxxxxxxxxxxxxxxxx');
  cpSync('/tmp/h/legacy/w/T.DP', f + '/T.DP');
  await chooseFiles(page, () => button(page, 'Abrir pasta do TQS').click(), f);
  await button(page, 'Importar').waitFor();
  await shot('s1');
  await button(page, 'Importar').click();
  await drawn(page);
  await showTab(page, 'Desenhos');
  await page.getByText('1:25').first().waitFor();
  await drawn(page);
  await shot('s2');
  await page.getByLabel('Arquivo', { exact: true }).selectOption({ label: 'Tipo/DesFiad1.DWG' });
  await page.getByRole('img', { name: 'DesFiad1' }).waitFor();
  await page.getByLabel('Na planta de fôrmas').selectOption({ label: 'Cobertura' });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.waitForTimeout(1000);
  await drawn(page);
  await shot('s3');
  await button(page, 'Novo programa DP').click();
  await page.getByLabel('Começar com').selectOption({ label: 'Uma chamada de ESCADA' });
  await button(page, 'Criar').click();
  await page.getByRole('img', { name: 'ESCADA1' }).waitFor();
  await drawn(page);
  await shot('s4');
  await showTab(page, 'Fôrma');
  await page.waitForTimeout(2500);
  await shot('s5');
});
