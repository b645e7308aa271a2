import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Imports flow one way: each layer may use those before it, and no later one. */
const LAYERS = [
  'support',
  'threads',
  'exact',
  'algebra',
  'engine',
  'analysis',
  'graph',
  'formats',
  'agents',
  'check',
  'prove',
  'pipeline',
  'search',
  'claims',
  'api',
  'models',
  'index',
  'properties',
  'load',
  'trace',
  'arbitraries',
  'sweep',
  'report',
  'page',
  'export',
  'adapters',
  'cli',
];

/** Layers that may use less than all before them. */
const NARROWED = {
  graph: ['support'],
  formats: ['support', 'graph'],
  models: ['api'],
  properties: ['api', 'index', 'models'],
};

/** These layers only read results, so of the layers that compute they may import types alone. */
const READERS = ['report', 'page'];
const COMPUTING = {
  regex: String.raw`^(\.\./)+(threads|analysis|check|prove|pipeline|search|claims|load|trace|sweep|engine/explore)\b(?!/(formula|record)\.js)`,
  allowTypeImports: true,
  message: 'Reports and pages only read results: work it out in the pipeline, and pass it in.',
};

const filesOf = (layer) =>
  ['models', 'properties'].includes(layer)
    ? [`${layer}/**/*.ts`]
    : [`src/${layer}/**/*.ts`, `src/${layer}.ts`];

const oneWayFlow = LAYERS.map((layer, place) => {
  const allowed = NARROWED[layer] ?? LAYERS.slice(0, place);
  const forbidden = LAYERS.filter((other) => other !== layer && !allowed.includes(other));
  const regex = `^(\\.\\./)+(src/)?(${forbidden.join('|') || '$^'})(/|\\.js$)`;
  const message = `The layer ${layer} may import only ${allowed.join(', ') || 'itself'}.`;
  const patterns = [{ regex, message }, ...(READERS.includes(layer) ? [COMPUTING] : [])];
  return { files: filesOf(layer), rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', 'test/**/data'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['{src,models,properties}/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      eqeqeq: 'error',
      'no-console': 'error',
    },
  },
  oneWayFlow,
  {
    files: ['{src,models,properties}/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['stdout', 'exit', 'exitCode'].map((property) => ({
          object: 'process',
          property,
          message: 'Only the cli prints results or exits.',
        })),
      ],
    },
  },
);
