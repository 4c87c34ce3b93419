import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

const filesIn = (folder: string, ending: string) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

export const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

/** The README, the other pages beside it, and the manual. */
export const PAGES = [
  ...filesIn('.', '.md'),
  ...filesIn('docs', '.md'),
  ...filesIn('docs/commands', '.md'),
];

export const WORKSPACE_PAGES = readdirSync(join(ROOT, 'packages')).flatMap((name) =>
  filesIn(`packages/${name}`, '.md'),
);

export const EXAMPLES = filesIn('examples', '.ts').filter((file) => !file.endsWith('support.ts'));

const FENCE = /^( *)```(\w*).*\n([^]*?)^\1```$/gm;

/** A page's TypeScript blocks, each after blank lines that keep the page's line numbers. */
export function codeBlocksOf(page: string) {
  const text = read(page);
  return [...text.matchAll(FENCE)]
    .filter(([, , language]) => language === 'ts' || language === 'typescript')
    .map((match) => '\n'.repeat(text.slice(0, match.index).split('\n').length) + match[3]);
}

export const proseOf = (page: string) => read(page).replace(FENCE, '');
