import { expect } from './program.js';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const inspector = (page) => page.getByRole('complementary');
export const tree = (page) => page.getByRole('navigation', { name: 'Árvore do projeto' });
export const drawing = (page) => page.locator('[data-camera]');
export const showTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

export async function menu(page, title, item) {
  await page.getByRole('menubar').getByRole('menuitem', { name: title, exact: true }).click();
  await page.getByRole('menu').getByRole('menuitem', { name: item }).first().click();
}

export async function drawn(page) {
  await expect(drawing(page)).toHaveAttribute('aria-busy', 'false');
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

export async function openExample(page, name) {
  await page.getByRole('region', { name: 'Exemplos' }).getByRole('button', { name }).click();
  await drawn(page);
}

export async function chooseFiles(page, action, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
  await chooser.setFiles(files);
}

export async function processProject(page) {
  await button(page.getByRole('banner'), 'Processar').click();
  await expect(page.getByText('Resultados em dia')).toBeVisible({ timeout: 60_000 });
}

export async function type(field, value) {
  await field.fill(value);
  await field.press('Enter');
}

/** Where a point of the plan, in metres, is in the window. Read in one frame, since panels may resize the drawing. */
export const pixelAt = (page, point) =>
  drawing(page).evaluate(async (surface, [x, y]) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const [centreX, centreY, zoom] = surface.dataset.camera.split(',').map(Number);
    const { left, top, width, height } = surface.getBoundingClientRect();
    return [left + width / 2 + (x - centreX) * zoom, top + height / 2 - (y - centreY) * zoom];
  }, point);

export const clickAt = async (page, point) => page.mouse.click(...(await pixelAt(page, point)));

/** The darkest grey, from 0 to 255, that the screen shows around a point of the plan. */
export async function darkestAt(page, point) {
  const [x, y] = await pixelAt(page, point);
  const picture = await page.screenshot({ clip: { x: x - 2, y: y - 2, width: 5, height: 5 } });
  return page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(5, 5).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      return Math.min(...context.getImageData(0, 0, 5, 5).data);
    },
    [...picture],
  );
}
