import vue from '@vitejs/plugin-vue';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from './runtime.js';

const shared = /** @type {const} */ ({ configFile: false, logLevel: 'warn', publicDir: false });
const hosts = join(ROOT, 'src-main', 'hosts');

// Packages go into the bundle, because loading their hundreds of files takes longer than designing a small floor.
// pdfkit and better-sqlite3 stay out: they read files beside their code.
await build({
  ...shared,
  root: ROOT,
  ssr: { noExternal: true, external: ['better-sqlite3', 'electron', 'pdfkit'] },
  define: { 'import.meta.env.VITE_BUILD': JSON.stringify(String(Date.now())) },
  build: {
    ssr: true,
    target: 'node22',
    outDir: 'out/main',
    rolldownOptions: {
      input: {
        cli: join(hosts, 'cli/main.ts'),
        'node-engine': join(hosts, 'browser/engine.ts'),
        electron: join(hosts, 'electron/main.ts'),
        'electron-engine': join(hosts, 'electron/engine.ts'),
      },
      // Flat, so that every module finds its neighbours and the resources by one relative path.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});

// A sandboxed preload must be one CommonJS file.
await build({
  ...shared,
  root: ROOT,
  build: {
    ssr: join(hosts, 'electron/preload.ts'),
    outDir: 'out/preload',
    rolldownOptions: { output: { format: 'cjs', entryFileNames: 'preload.cjs' } },
  },
});

await build({
  ...shared,
  root: join(ROOT, 'src-renderer'),
  base: './',
  plugins: [vue()],
  resolve: { alias: { '@main': join(ROOT, 'src-main') } },
  // Inlined fonts would be `data:` addresses, which the content security policy bars.
  build: { outDir: '../out/renderer', emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
});
