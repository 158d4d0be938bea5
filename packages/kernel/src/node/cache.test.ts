import { execFile, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BIN, sandbox } from '#command';
import { hasNative } from '#testing';
import { KernelError } from '../errors.js';
import { CodeCache } from './cache.js';

const RUN = 'run sod --set mesh.cells=[20] --set reconstruction=constant --set flux=rusanov --json'.split(
  ' ',
);
const EXTENSIONS = { wasm: '.wasm', native: '.so' };

/** A sandbox whose cache, temporary and home directories are its own. */
function createSandbox() {
  const box = sandbox();
  const [cache, temporary, home] = ['cache', 'tmp', 'home'].map((name) => join(box.directory, name));
  for (const directory of [cache, temporary, home]) mkdirSync(directory);
  const env = { ...process.env, FLUXLOOM_CACHE: cache, TMPDIR: temporary, HOME: home, XDG_RUNTIME_DIR: '' };
  const listEntries = (extension) =>
    readdirSync(join(cache, 'kernels'))
      .filter((name) => name.endsWith(extension))
      .map((name) => join(cache, 'kernels', name));
  const solve = (backend) => box.json([...RUN, '--backend', backend], { env }).metrics;
  return { ...box, cache, temporary, home, env, listEntries, solve };
}

/** Changes the sign of every 0.5 in the compiled code, which leaves the file loadable and its results wrong. */
function flipConstants(bytes) {
  const constant = Buffer.from(Float64Array.of(0.5).buffer);
  const damaged = Buffer.from(bytes);
  for (let offset; (offset = damaged.indexOf(constant)) >= 0;) damaged[offset + 7] ^= 0x80;
  return damaged;
}

const DAMAGE = {
  empty: () => '',
  truncated: (bytes) => bytes.subarray(0, bytes.length >> 1),
  'bit-flipped': flipConstants,
  'zero-filled': (bytes) => Buffer.from(bytes).fill(0, 1024),
};

describe.each(hasNative ? ['wasm', 'native'] : ['wasm'])('the cache of the %s back end', (backend) => {
  test.each(Object.keys(DAMAGE))('rebuilds an entry that is %s', (kind) => {
    const { solve, listEntries } = createSandbox();
    const expected = solve(backend);
    const [path] = listEntries(EXTENSIONS[backend]).sort((a, b) => statSync(b).size - statSync(a).size);
    const intact = readFileSync(path);
    const damaged = Buffer.from(DAMAGE[kind](intact));
    writeFileSync(path, damaged);
    expect(solve(backend)).toEqual(expected);
    expect(readFileSync(path).equals(damaged)).toBe(false);
    expect(statSync(path).size).toBe(intact.length);
    // The rebuilt entry is reused.
    const { ino } = statSync(path);
    expect(solve(backend)).toEqual(expected);
    expect(statSync(path).ino).toBe(ino);
  });

  test('serves concurrent processes that all find it damaged', async () => {
    const { solve, listEntries, env } = createSandbox();
    const expected = solve(backend);
    const entries = listEntries('');
    for (const path of entries) writeFileSync(path, '');
    const runs = await Promise.all(
      Array.from({ length: 4 }, () =>
        promisify(execFile)(process.execPath, [BIN, ...RUN, '--backend', backend], { env }),
      ),
    );
    for (const { stdout } of runs) expect(JSON.parse(stdout).metrics).toEqual(expected);
    expect(listEntries('')).toEqual(entries);
  });
});

const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', '/mnt']).status === 0;
if (!canMount)
  process.stderr.write(
    'Skipped the cache tests that mount file systems, because unshare is not permitted.\n',
  );

describe.runIf(hasNative && canMount)('a native run on two threads', () => {
  const mountNoexec = (name) => `mount --bind ${name} ${name} && mount -o remount,bind,noexec ${name}`;
  function runAfterMounting({ directory, env }, script) {
    const command = [process.execPath, BIN, ...RUN, '--backend', 'native', '--threads', '2'];
    return spawnSync('unshare', ['-rm', 'sh', '-c', `${script} && exec "$@"`, 'sh', ...command], {
      cwd: directory,
      env,
      encoding: 'utf8',
    });
  }

  test.each([
    ['a noexec cache', mountNoexec('cache')],
    ['a noexec cache and TMPDIR', `${mountNoexec('cache')} && ${mountNoexec('tmp')}`],
    ['a read-only cache', 'mount -t tmpfs -o ro none cache'],
    ['a read-only cache and a noexec TMPDIR', `mount -t tmpfs -o ro none cache && ${mountNoexec('tmp')}`],
    ['a cache with 4 KiB free', 'mount -t tmpfs -o size=4k none cache'],
  ])('is correct with %s, and leaves no temporary files', (_title, script) => {
    const box = createSandbox();
    const { status, stdout, stderr } = runAfterMounting(box, script);
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ backend: 'native', metrics: box.solve('js') });
    expect([...readdirSync(box.temporary), ...readdirSync(box.home)]).toEqual([]);
  });

  test('is refused with the remedy if every directory is noexec', () => {
    const { status, stderr } = runAfterMounting(
      createSandbox(),
      ['cache', 'tmp', 'home'].map(mountNoexec).join(' && '),
    );
    expect(stderr).toMatch(/set FLUXLOOM_CACHE to a writable directory/);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
  });
});

describe('CodeCache', () => {
  function useSandbox() {
    const box = createSandbox();
    for (const name of ['FLUXLOOM_CACHE', 'TMPDIR', 'HOME', 'XDG_RUNTIME_DIR'])
      vi.stubEnv(name, box.env[name]);
    onTestFinished(() => void vi.unstubAllEnvs());
    return box;
  }
  const readText = (path) => readFileSync(path, 'utf8');
  const loadText = (text) =>
    new CodeCache().loadEntry([text], '.so', (path) => writeFileSync(path, text), readText);

  test('copies an entry that does not load to the next directory, without building it again', () => {
    const { cache, temporary } = useSandbox();
    const build = vi.fn((path) => writeFileSync(path, 'code'));
    const path = new CodeCache().loadEntry(['source'], '.so', build, (path) => {
      if (path.startsWith(cache)) throw new Error('failed to map segment from shared object');
      return path;
    });
    expect([path.startsWith(temporary), readText(path), build.mock.calls.length]).toEqual([true, 'code', 1]);
  });

  test('reports a build that fails in every directory as it is', () => {
    useSandbox();
    const error = new KernelError('the C compiler failed');
    const build = () => {
      throw error;
    };
    expect(() => new CodeCache().loadEntry(['source'], '.so', build, readText)).toThrow(error);
  });

  test('rebuilds an entry that another entry or a directory has replaced', () => {
    const { listEntries } = useSandbox();
    for (const text of ['a', 'b']) loadText(text);
    const [a, b] = listEntries('.so').sort((x, y) => readText(x).localeCompare(readText(y)));
    for (const suffix of ['', '.sha256']) cpSync(a + suffix, b + suffix);
    rmSync(a);
    mkdirSync(a);
    expect([loadText('a'), loadText('b'), readText(a), readText(b)]).toEqual(['a', 'b', 'a', 'b']);
  });
});
