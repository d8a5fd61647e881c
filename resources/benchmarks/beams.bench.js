import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT } from '../scripts/runtime.js';

// Bundled as the program is, and beside it, so that it finds the native solver.
const outDir = join(ROOT, 'out', 'bench');
await build({
  configFile: false,
  root: ROOT,
  logLevel: 'warn',
  build: {
    ssr: join(import.meta.dirname, 'beams', 'share-of-time.ts'),
    outDir,
    rolldownOptions: { output: { entryFileNames: 'beams.js' } },
  },
  ssr: { noExternal: true },
});
const { measureBeams } = await import(pathToFileURL(join(outDir, 'beams.js')).href);
process.exit(measureBeams(ROOT) ? 0 : 1);
