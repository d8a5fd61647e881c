import { button, drawing, drawn, menu } from './actions.js';
import { expect } from './program.js';

export const toolOptions = (page) => page.getByRole('complementary', { name: 'Opções da ferramenta' });

export async function newProject(page) {
  await button(page, 'Novo projeto').click();
  await page.getByRole('textbox', { name: 'Obra' }).fill('Residencial Ipê');
  await button(page, 'Criar').click();
  await drawn(page);
}

/** Types each entry and presses Enter. */
export async function enter(page, ...entries) {
  for (const entry of entries) await page.keyboard.type(`${entry}\n`);
}

/** Read in one frame, since the list of problems may resize the drawing at any time. */
export const pixelAt = (page, point) =>
  drawing(page).evaluate(async (surface, [x, y]) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const [centreX, centreY, zoom] = surface.dataset.camera.split(',').map(Number);
    const { left, top, width, height } = surface.getBoundingClientRect();
    return [left + width / 2 + (x - centreX) * zoom, top + height / 2 - (y - centreY) * zoom];
  }, point);

export async function clicks(page, ...points) {
  for (const point of points) await page.mouse.click(...(await pixelAt(page, point)));
}

export async function drag(page, from, to) {
  await page.mouse.move(...(await pixelAt(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelAt(page, to)), { steps: 3 });
  await page.mouse.up();
}

export async function savedProject(program) {
  await expect(program.page.getByText('Salvo', { exact: true })).toBeVisible();
  return JSON.parse(await program.saved(() => menu(program.page, 'Arquivo', 'Salvar cópia')));
}
