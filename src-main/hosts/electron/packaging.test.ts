import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');

it('has a packaging configuration that electron-builder accepts', async () => {
  const config = await getConfig(ROOT, null, null);
  await expect(validateConfiguration(config, { isEnabled: false })).resolves.toBeUndefined();
  expect(existsSync(join(ROOT, config.icon))).toBe(true);
});
