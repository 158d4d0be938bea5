// What `npm start`, `npm test` and the other root scripts run. It needs only Node and npm: it fetches the
// pinned pnpm into .tools, installs and builds, and each of those is quick when there is nothing to do.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const tools = join(root, '.tools');
const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

// The runtime is part of turbo's cache key: the bundle holds V8 bytecode, and test results depend on it.
const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: '1',
  WORKSPACE_RUNTIME: `${process.version}-${process.platform}-${process.arch}`,
};
const pathKey = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
env[pathKey] = [join(tools, 'node_modules/.bin'), join(root, 'node_modules/.bin'), env[pathKey]].join(
  delimiter,
);

function run(command, ...args) {
  // On Windows the package managers are .cmd files, which only a shell starts.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: 'inherit', shell });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function fetchPnpm() {
  const pinned = manifest(root).packageManager;
  const folder = join(tools, 'node_modules/pnpm');
  if (existsSync(join(folder, 'package.json')) && pinned === `pnpm@${manifest(folder).version}`) return;
  // pnpm's install script links its native binary.
  mkdirSync(tools, { recursive: true });
  writeFileSync(join(tools, 'package.json'), JSON.stringify({ private: true, allowScripts: { pnpm: true } }));
  run('npm', 'install', '--prefix', '.tools', '--no-save', '--no-audit', '--no-fund', pinned);
}

function install() {
  // Installing from a git URL finds here the node_modules that npm made, which pnpm must replace unasked.
  run(
    'pnpm',
    'install',
    '--frozen-lockfile',
    '--prod=false',
    '--loglevel=warn',
    '--config.confirmModulesPurge=false',
  );
}

const script = (path, ...args) => run(process.execPath, join('tooling', path), ...args);

const runTurbo = (...args) => run('turbo', 'run', '--concurrency=100%', ...args);

/** `build` is the type check, strict and of the source alone. `bundle` assembles release/. */
function build() {
  console.log('Installing and building; the first time takes about a minute.');
  install();
  // A cache hit restores files without deleting others, so chunks of another build would stay.
  rmSync(join(root, 'release'), { recursive: true, force: true });
  runTurbo('build', '//#bundle', '//#types:tooling');
}

const tasks = {
  pnpm: (args) => run('pnpm', ...args),
  build,
  /** npm runs this when it installs the repository from a git URL, and then takes release/. */
  prepare() {
    install();
    script('package/assemble.js');
  },
  tarball() {
    build();
    run('npm', 'pack', './release', '--loglevel=warn');
  },
  release() {
    install();
    script('release.ts');
    run('prettier', '--write', '--log-level=warn', 'CHANGELOG.md');
  },
  generate() {
    script('register.js');
    run('pnpm', 'install', '--no-frozen-lockfile', '--loglevel=warn');
    build();
    script('generate/write.js');
  },
  start() {
    build();
    const comparison =
      'compare sod cavity --vary reconstruction=constant,muscl,weno3,weno5 --cells 50,100,200 --cells 32,48,64';
    console.log(`\n$ fluxloom ${comparison}\n`);
    run(process.execPath, 'apps/cli/bin/fluxloom.js', ...comparison.split(' '));
  },
  test(args) {
    build();
    runTurbo('//#lint', '//#format:check');
    if (args.length > 0) run('vitest', 'run', ...args);
    else runTurbo('//#test:all', '--log-prefix=none', '--log-order=stream');
  },
  bench(args) {
    build();
    script('bench/index.js', ...args);
  },
};

if (parseInt(process.versions.node) < 26) {
  console.error(`Fluxloom needs Node 26 or later; this is ${process.versions.node}.`);
  process.exit(1);
}
// pnpm runs `prepare` too, after each install.
if (process.argv[2] === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);
fetchPnpm();
tasks[process.argv[2]](process.argv.slice(3));
