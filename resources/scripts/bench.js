import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { prepare, prepareNative } from './prepare.js';
import { bundledNode, ROOT, run } from './runtime.js';

// Each `*.bench.js` of resources/benchmarks measures, prints its figures, and exits with 1 if a target is missed.
const wanted = process.argv.slice(2);
const folder = join(ROOT, 'resources', 'benchmarks');
const files = readdirSync(folder).filter(
  (file) => file.endsWith('.bench.js') && (wanted.length === 0 || wanted.includes(file.split('.')[0])),
);

prepare();
prepareNative();
const missed = files.filter((file) => {
  console.log(`\n== ${file.split('.')[0]}`);
  return run(bundledNode(), [join(folder, file)]) !== 0;
});
console.log(
  missed.length > 0
    ? `\nMissed a target: ${missed.join(', ')}`
    : `\n${files.length} benchmarks met their targets.`,
);
process.exit(missed.length > 0 || files.length === 0 ? 1 : 0);
