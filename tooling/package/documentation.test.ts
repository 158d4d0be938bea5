import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { sandbox } from '../command.js';
import { root } from '../sources.js';
import { copyDocumentation, findLocalLinks } from './documentation.ts';

function getAnchors(file) {
  const slugger = new GithubSlugger();
  return marked
    .lexer(readFileSync(file, 'utf8'))
    .filter(({ type }) => type === 'heading')
    .map(({ text }) => slugger.slug(text));
}

function findDeadLinks(directory) {
  const isDead = ({ path, fragment }) => {
    const file = join(directory, path);
    if (path.startsWith('..') || !existsSync(file)) return true;
    return Boolean(fragment) && path.endsWith('.md') && !getAnchors(file).includes(fragment);
  };
  return globSync('**/*.md', { cwd: directory }).flatMap((page) =>
    findLocalLinks(directory, page)
      .filter(isDead)
      .map(({ path, fragment }) => `${page} -> ${path}${fragment && `#${fragment}`}`),
  );
}

test('every link in every installed page has its target in the package', () => {
  const releaseDirectory = join(root, 'release');
  expect(findLocalLinks(releaseDirectory, 'README.md')).toContainEqual({
    path: 'docs/runs.md',
    fragment: '',
  });
  expect(findDeadLinks(releaseDirectory)).toEqual([]);
});

test('linked files are copied transitively, other source is not, and dead links are found', () => {
  const { directory, write } = sandbox();
  const files = {
    LICENSE: '',
    'README.md':
      '[a][reference] `[code](unlinked.txt)` [web](https://example.org/x)\n\n[reference]: EXTRA.md#a-title',
    'EXTRA.md': '# A `title`\n\n| x |\n| - |\n| ![image](images/a%20b.png) [directory](library) |',
    'docs/page.md': '[missing](missing.md) [anchor](#missing) [outside](../../source)',
    'images/a b.png': '',
    'library/index.ts': '',
    'library/index.test.ts': '',
    'plugins/a/README.md': '[source](src/linked.ts) [this plugin](../a/) [all plugins](..) [root](../../)',
    'plugins/a/src/linked.ts': '',
    'plugins/a/src/unlinked.ts': '',
    'unlinked.txt': '',
  };
  for (const [name, content] of Object.entries(files)) write(join('source', name), content);
  const releaseDirectory = join(directory, 'release');
  copyDocumentation(join(directory, 'source'), releaseDirectory);
  expect(Object.keys(files).filter((name) => !existsSync(join(releaseDirectory, name)))).toEqual([
    'library/index.test.ts',
    'plugins/a/src/unlinked.ts',
    'unlinked.txt',
  ]);
  expect(findDeadLinks(releaseDirectory)).toEqual([
    'docs/page.md -> docs/missing.md',
    'docs/page.md -> docs/page.md#missing',
    'docs/page.md -> ../source',
  ]);
});
