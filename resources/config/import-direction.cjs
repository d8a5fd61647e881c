/** What each folder of src-main may import, besides itself. */
const ALLOWED = {
  model: [],
  nbr6118: ['model'],
  engine: ['model'],
  drawing: ['model', 'nbr6118'],
  design: ['model', 'nbr6118', 'engine', 'drawing'],
  formats: ['model', 'nbr6118', 'drawing'],
  store: ['model'],
  validation: ['model', 'nbr6118', 'engine', 'design'],
  service: ['validation', 'model', 'nbr6118', 'engine', 'drawing', 'design', 'formats', 'store'],
  hosts: ['model', 'service'],
};

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...Object.entries(ALLOWED).map(([folder, allowed]) =>
      rule(
        `${folder}-imports-downwards`,
        { path: `^src-main/${folder}/` },
        { path: '^src-', pathNot: `^src-main/(${[folder, ...allowed].join('|')})/` },
      ),
    ),
    rule(
      'pure-folders-use-no-node',
      { path: '^src-main/(model|nbr6118|drawing)/' },
      { dependencyTypes: ['core'] },
    ),
    rule('renderer-uses-no-node', { path: '^src-renderer/' }, { dependencyTypes: ['core'] }),
    rule(
      'renderer-imports-pure-folders',
      { path: '^src-renderer/' },
      {
        path: '^src-main/',
        pathNot: '^src-main/(model|nbr6118|drawing)/',
        dependencyTypesNot: ['type-only'],
      },
    ),
    rule(
      'only-its-host-imports-electron',
      { pathNot: '^src-main/hosts/electron/' },
      { path: 'node_modules/electron/' },
    ),
    rule('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.ts$|^src-main/testing/' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
