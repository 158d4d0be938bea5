import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { TapeRunner } from '../emit/tape.js';
import { KernelError } from '../errors.js';
import type { Platform } from '../platform.js';
import type { CodeCache } from './cache.js';

type Koffi = typeof import('koffi');

export const require = createRequire(import.meta.url);

// No contraction into fused multiply-adds and no reordering: that is what makes the back ends agree to the bit.
// The code is already straight-line vector code, so -O2 doubles the compile time and gains nothing.
const FLAGS = [
  '-O1',
  '-ffp-contract=off',
  '-fno-math-errno',
  '-fno-trapping-math',
  ...(process.arch === 'x64' ? ['-march=native'] : []),
];

/** Worker threads run this function's text, so it names nothing outside itself. */
export function openLibrary(koffi: Koffi, path: string, memory: WebAssembly.Memory): TapeRunner {
  const run = koffi.load(path).func('void run(void *memory, int at, int end, int bases)');
  // A shared memory never moves, so a view of its first byte serves however far it grows.
  const start = new Uint8Array(memory.buffer, 0, 1);
  return (at, end, bases) => run(start, at, end, bases);
}

export function nativeCode(compiler: string, cache: CodeCache): NonNullable<Platform['native']> {
  let probed: { obstacle?: string; identity?: string } | undefined;
  return {
    obstacle: () => (probed ??= probe(compiler)).obstacle,
    open: (path, memory) => openLibrary(require('koffi'), path, memory),
    compile(source) {
      const { identity } = (probed ??= probe(compiler));
      const build = (path: string): void => {
        const args = [...FLAGS, '-shared', '-fPIC', '-x', 'c', '-', '-o', path, '-lm'];
        const { status, stderr, error } = invoke(compiler, args, source);
        if (status !== 0)
          throw new KernelError(
            `the C compiler "${compiler}" failed: ${(stderr || error?.message || '').trim().slice(0, 400)}`,
          );
      };
      return cache.loadEntry([identity!, ...FLAGS, source], '.so', build, (path) => {
        // Throws if the file system forbids executable mappings.
        (require('koffi') as Koffi).load(path);
        return path;
      });
    },
  };
}

/** `compiler` is a path, or a command with arguments such as `ccache gcc`. No shell sees it. */
function invoke(compiler: string, args: readonly string[], input: string): SpawnSyncReturns<string> {
  const [command, ...own] = existsSync(compiler) ? [compiler] : compiler.trim().split(/\s+/);
  return spawnSync(command, [...own, ...args], { input, encoding: 'utf8' });
}

function probe(compiler: string): { obstacle?: string; identity?: string } {
  // The predefined macros give the compiler's version and the instruction sets of this processor.
  const { status, stdout, error } = invoke(compiler, [...FLAGS, '-dM', '-E', '-x', 'c', '-'], '');
  if (status !== 0) {
    const missing = (error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT';
    return {
      obstacle: `the C compiler "${compiler}" ${missing ? 'was not found' : 'does not work'}; install GCC or Clang, or set CC`,
    };
  }
  try {
    require('koffi');
  } catch {
    return { obstacle: 'the optional package koffi is not installed, or does not load here' };
  }
  return { identity: stdout.split('\n').sort().join('\n') };
}
