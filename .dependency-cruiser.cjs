/** Each layer may import only those before it. */
const LAYERS = ['core', 'dialects', 'tutor', 'course', 'diagram', 'worker', 'app', 'cli'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) =>
      forbid(
        `${layer}-imports-upwards-only`,
        { path: `^src/${layer}/` },
        { path: `^src/(${LAYERS.slice(index + 1).join('|')})/` },
      ),
    ),
    forbid(
      'dialects-stay-apart',
      { path: '^src/dialects/([^/]+)/' },
      { path: '^src/dialects/', pathNot: '^src/dialects/$1/' },
    ),
    forbid(
      'only-the-registry-names-a-dialect',
      { path: '^src/', pathNot: '^src/dialects/' },
      { path: '^src/dialects/[^/]+/' },
    ),
    forbid(
      'only-app-knows-react',
      { path: '^src/', pathNot: '^src/app/' },
      { path: 'node_modules/(react|@codemirror|zustand|wouter)' },
    ),
    forbid(
      'only-cli-knows-node',
      { path: '^src/', pathNot: '^src/cli/' },
      { dependencyTypes: ['core'] },
    ),
    forbid('cli-does-not-import-app', { path: '^src/cli/' }, { path: '^src/app/' }),
    forbid(
      'lisp-runs-only-in-the-worker',
      { path: '^src/(app|cli)/', pathNot: '/(worker-entry|node-engine)\\.ts$' },
      { path: '^src/(core/machine/|core/compiler/|dialects/index)', reachable: true },
    ),
    forbid('imports-resolve', {}, { couldNotResolve: true, pathNot: '\\?|^virtual:' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.imports.json' },
    moduleSystems: ['es6'],
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
