import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...rules) => ({ 'no-restricted-imports': ['error', { patterns: rules }] });
const electron = { regex: '^electron($|/)', message: 'Only main/desktop knows Electron.' };
const main = { regex: '^(\\.\\./)+main/', message: 'Imports point inward, to app.' };
const renderer = { regex: '^(\\.\\./)+renderer/', message: 'Imports point inward, to app.' };
const node = { regex: '^(node:|better-sqlite3)', message: 'Files, processes and SQLite belong to main.' };
const screen = { regex: '^(svelte|leaflet)', message: 'The screen belongs to renderer.' };
const judge = { regex: '/evaluate/', message: 'The search shares no code with its judge.' };
const search = { regex: '/search/', message: 'The judge shares no code with the search.' };

export default defineConfig(
  { ignores: ['out', 'dist', '.venv', 'test-results', 'playwright-report', 'app/search/kernel-binary.ts'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{app,main,renderer,bench,build}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['app/**'], rules: forbid(electron, main, renderer, node, screen) },
  { files: ['app/search/**'], rules: forbid(electron, main, renderer, node, screen, judge) },
  { files: ['app/evaluate/**'], rules: forbid(electron, main, renderer, node, screen, search) },
  { files: ['main/**'], rules: forbid(electron, renderer, screen) },
  { files: ['main/desktop/**'], rules: forbid(renderer, screen) },
  { files: ['renderer/**'], rules: forbid(electron, main, node) },
);
