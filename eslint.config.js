import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const noNode = {
  group: ['node:*'],
  message: 'Only the command line touches Node, so that the rest runs in a browser.',
};
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default tseslint.config(
  { ignores: ['dist', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    files: ['engine/**/*.ts', 'grammar/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['engine/**/*.ts'], ignores: ['engine/cli/**'], rules: restrict(noNode) },
  {
    files: ['engine/core/**/*.ts'],
    rules: restrict({ regex: '^(?!\\./|\\.\\./[\\w-]+\\.ts$)', message: 'The core imports nothing outside itself.' }),
  },
  {
    files: ['grammar/**/*.ts'],
    rules: restrict(noNode, { regex: '/engine/(?!core/)', message: 'The grammars know only the core of the engine.' }),
  },
);
