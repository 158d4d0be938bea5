// Copies the manual into the release, with every file that it links to, so that its links work once installed.
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { marked } from 'marked';

const MANUAL = ['README.md', 'LICENSE', 'docs'];
/** Everything else in a plugin's directory, such as its README and its cases, is documentation. */
const PLUGIN_CODE = /^(src|dist|node_modules|\.turbo|package\.json|tsconfig\.json)$/;
const NEVER_COPIED = /^(dist|node_modules|\.turbo)$|\.test\.[jt]s$/;

export interface Link {
  /** Relative to the directory that `page` is relative to. */
  readonly path: string;
  readonly fragment: string;
}

/** The links and images of a Markdown page that have a relative URL. `page` is relative to `directory`. */
export function findLocalLinks(directory: string, page: string): Link[] {
  const links: Link[] = [];
  void marked.walkTokens(marked.lexer(readFileSync(join(directory, page), 'utf8')), (token) => {
    if ((token.type !== 'link' && token.type !== 'image') || URL.canParse(token.href)) return;
    const [target, fragment = ''] = decodeURI(token.href).split('#');
    links.push({ path: target ? join(dirname(page), target) : page, fragment });
  });
  return links;
}

export function copyDocumentation(sourceDirectory: string, releaseDirectory: string): void {
  const pluginFiles = readdirSync(join(sourceDirectory, 'plugins')).flatMap((plugin) =>
    readdirSync(join(sourceDirectory, 'plugins', plugin))
      .filter((name) => !PLUGIN_CODE.test(name))
      .map((name) => join('plugins', plugin, name)),
  );
  const manualDirectories = new Set(
    ['.', 'plugins', ...pluginFiles.map(dirname)].map((path) => join(path, sep)),
  );
  // Iterating over a Set also visits the paths that are added meanwhile.
  const paths = new Set([...MANUAL, ...pluginFiles]);
  for (const path of paths) {
    const source = join(sourceDirectory, path);
    if (statSync(source).isDirectory()) {
      for (const name of readdirSync(source)) if (!NEVER_COPIED.test(name)) paths.add(join(path, name));
      continue;
    }
    cpSync(source, join(releaseDirectory, path));
    if (!path.endsWith('.md')) continue;
    for (const link of findLocalLinks(sourceDirectory, path)) {
      // A link with no target in the repository fails the test of the installed pages, and not the build.
      if (link.path.startsWith('..') || !existsSync(join(sourceDirectory, link.path))) continue;
      // A directory that holds pages of the manual exists anyway, and is not copied with its source.
      if (!manualDirectories.has(join(link.path, sep))) paths.add(link.path);
    }
  }
}
