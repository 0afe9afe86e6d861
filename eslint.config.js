import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const restrict = (names, message) => names.map((name) => ({ name, message }));
const DOM = restrict(
  ['window', 'document', 'localStorage', 'navigator', 'fetch'],
  'Only app knows the DOM.',
);
const NODE = restrict(['process', 'Buffer', 'require'], 'Only cli knows Node.');

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,ts}'],
    ignores: ['src/**'],
    extends: [typescript.configs.recommended],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: 'error',
      'no-restricted-globals': ['error', ...DOM, ...NODE],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/only-throw-error': [
        'error',
        { allow: ['Fault'], allowThrowingUnknown: true },
      ],
    },
  },
  { files: ['src/cli/**'], rules: { 'no-restricted-globals': ['error', ...DOM] } },
  {
    files: ['src/app/**'],
    extends: [reactHooks.configs.flat.recommended],
    rules: { 'no-restricted-globals': ['error', ...NODE] },
  },
);
