// Installs the product with npm, outside the checkout, and uses it. This needs the npm registry.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, test } from 'vitest';
import { sandbox } from '../command.js';
import { packageFolders, readJson, root } from '../sources.js';

// Nothing of the checkout may be found through the environment.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) =>
      !/^(npm_(package|lifecycle|config_(local_prefix|user_agent))|NODE_PATH|VITEST|INIT_CWD)/i.test(key),
  ),
);
env.PATH = process.env.PATH.split(':')
  .filter((directory) => !directory.startsWith(root))
  .join(':');
Object.assign(env, {
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
});

function run(cwd, line) {
  const [command, ...args] = line.split(' ');
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const PROGRAM = `import { compose } from 'fluxloom';
const { summary } = await (await compose({ problem: 'sod', flux: 'hllc' })).run();
console.log(summary.status);
// @ts-expect-error A misspelling does not compile.
export const misspelt = () => compose({ problem: 'sod', flux: 'hlcc' });
`;

function installAndUse(source) {
  const { directory, write } = sandbox();
  write('package.json', '{ "type": "module" }');
  run(directory, `npm install ${source}`);
  const fluxloom = (line) => JSON.parse(run(directory, `node_modules/.bin/fluxloom ${line} --json`));
  expect(fluxloom('run sod --backend wasm --threads 2').status).toBe('finished');
  fluxloom('new mine --role flux');
  expect(fluxloom('check ./mine').passed).toBe(true);
  expect(
    fluxloom('compare sod --plugin ./mine --vary flux=mine,hllc').runs.map(({ status }) => status),
  ).toEqual(['finished', 'finished']);
  fluxloom('studio --out site');
  expect(readdirSync(join(directory, 'site'))).toContain('index.html');
  write('program.ts', PROGRAM);
  run(
    directory,
    `node ${join(root, 'node_modules/@typescript/native/bin/tsc')} --strict --module nodenext --target es2025 program.ts`,
  );
  expect(run(directory, 'node program.js')).toBe('finished\n');
  return { directory, fluxloom };
}

test('from the tarball; and a new package of each role builds and tests there', () => {
  const packed = sandbox().directory;
  run(packed, `npm pack ${join(root, 'release')}`);
  const { directory, fluxloom } = installAndUse(join(packed, readdirSync(packed)[0]));
  run(join(directory, 'mine'), 'npm install');
  for (const role of ['reconstruction', 'integrator', 'coupling', 'mesh', 'equations']) {
    fluxloom(`new my-${role} --role ${role}`);
    symlinkSync('../mine/node_modules', join(directory, `my-${role}/node_modules`));
  }
  for (const name of readdirSync(directory).filter((each) => /^(mine|my-)/.test(each))) {
    run(join(directory, name), 'npm run build');
    run(join(directory, name), 'npm test');
  }
  expect(fluxloom('explain mine --plugin mine/dist/index.js').components).toHaveLength(1);
});

test('from a git URL', () => {
  const repository = sandbox().directory;
  const isBuilt = /(^|\/)(node_modules|dist|\.turbo)$|^(\.git|\.tools|release|fluxloom-out)$/;
  cpSync(root, repository, { recursive: true, filter: (path) => !isBuilt.test(relative(root, path)) });
  for (const line of [
    'init -q',
    'add -A',
    '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm all',
  ])
    run(repository, `git ${line}`);
  installAndUse(`git+${pathToFileURL(repository)}`);
});

test('every package passes publint, with only the files that it packs', async () => {
  for (const directory of [...packageFolders, 'release']) {
    const { files: listed = readdirSync(join(root, directory)) } = readJson(`${directory}/package.json`);
    const paths = ['package.json', ...listed].flatMap((name) => {
      const path = join(root, directory, name);
      return statSync(path).isDirectory()
        ? readdirSync(path, { recursive: true }).map((inner) => join(name, inner))
        : name;
    });
    const files = paths
      .filter((path) => statSync(join(root, directory, path)).isFile())
      .map((path) => ({ name: `/package/${path}`, data: readFileSync(join(root, directory, path), 'utf8') }));
    const { messages, pkg } = await publint({ pkgDir: '/package', level: 'warning', pack: { files } });
    expect
      .soft(
        messages.slice(0, 5).map((message) => formatMessage(message, pkg)),
        directory,
      )
      .toEqual([]);
    const forgotten = ['cases', 'templates'].filter(
      (part) => existsSync(join(root, directory, part)) && !listed.includes(part),
    );
    expect.soft(forgotten, directory).toEqual([]);
  }
});

test('the repository offers what the tarball does', () => {
  const [workspace, release] = [readJson('package.json'), readJson('release/package.json')];
  expect(JSON.stringify(workspace.exports).replaceAll('./release/', './')).toBe(
    JSON.stringify(release.exports),
  );
});
