import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const SOURCE = ['{apps,libs,ml,migrations}/**/*.{ts,tsx}'];
const TESTS = ['**/*.test.{ts,tsx}', 'test/**'];
const PURE = ['libs/{contracts,text,detection,policy,network}/**/*.ts'];

/** Each layer may import the pure libraries and the layers listed for it. */
const LAYERS = {
  pure: [],
  files: [],
  migrations: [],
  client: [],
  encoder: ['files'],
  ml: ['encoder', 'files'],
  exports: ['client', 'ml'],
  storage: ['migrations'],
  moderation: ['storage', 'ml', 'files'],
  role: ['moderation', 'storage', 'ml', 'files'],
  web: ['client'],
  example: ['exports'],
  cli: ['role', 'moderation', 'storage', 'ml', 'files', 'client', 'example'],
};

const depConstraints = Object.entries(LAYERS).map(([layer, allowed]) => ({
  sourceTag: `layer:${layer}`,
  onlyDependOnLibsWithTags: ['pure', ...allowed].map((name) => `layer:${name}`),
}));

const TAKE_THE_TIME = 'Pure libraries take the time as an argument, so that a decision can be replayed.';

export default defineConfig(
  globalIgnores(['dist', '.nx', '.upstander', '**/*.generated.ts', 'test/.output', 'ml/.cache', '**/.venv']),
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: SOURCE,
    // The types of TensorFlow.js are there only for those who install it.
    ignores: [...TESTS, 'ml/tensorflow/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        { depConstraints, checkDynamicDependenciesExceptions: ['@upstander/.*'] },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: PURE,
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*', '@nestjs/*', 'typeorm', 'pg', 'bullmq'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'fetch', 'performance'],
      'no-restricted-syntax': [
        'error',
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: TAKE_THE_TIME },
        { selector: "MemberExpression[object.name='Date'][property.name='now']", message: TAKE_THE_TIME },
      ],
    },
  },
  {
    // Numeric loops index typed arrays inside known bounds; a check on each read would slow them.
    files: ['libs/{text,detection,encoder,network}/**/*.ts', 'ml/**/*.ts'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['apps/{console,portal,example}/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: TESTS,
    languageOptions: { globals: { ...globals.jest, ...globals.browser } },
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
