import js from '@eslint/js';
import globals from 'globals';

const MARKUP = 'Text from users must stay text: build elements with h().';
const LINKER = 'The report inlines modules, and reads only named imports and exported declarations.';

export default [
  js.configs.recommended,
  {
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'max-lines': ['error', 250],
      'no-eval': 'error',
      'no-shadow': ['error', { hoist: 'never' }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { files: ['src/test/js/**', '.ci/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src/main/**'],
    languageOptions: { globals: { ...globals.browser, echarts: 'readonly', BpmnJS: 'readonly' } },
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property, message: MARKUP })),
      ],
      'no-restricted-syntax': [
        'error',
        ...[
          'ImportDefaultSpecifier',
          'ImportNamespaceSpecifier',
          'ImportExpression',
          'ExportDefaultDeclaration',
          'ExportAllDeclaration',
          'ExportSpecifier',
          'ExportNamedDeclaration > VariableDeclaration:matches([kind="let"], [declarations.length>1])',
        ].map((selector) => ({ selector, message: LINKER })),
      ],
    },
  },
];
