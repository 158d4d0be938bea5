// For tests that run the built command as a user would, in an empty directory outside the repository.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { root } from './sources.js';

export const BIN = join(root, 'apps/cli/bin/fluxloom.js');

/** A directory that lasts as long as the present test. A command is a line of words, or a list of them. */
export function sandbox() {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'fluxloom-test-')));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));
  const fluxloom = (line, options) =>
    spawnSync(process.execPath, [BIN, ...(Array.isArray(line) ? line : line.split(' '))], {
      cwd: directory,
      encoding: 'utf8',
      maxBuffer: 1e8,
      ...options,
    });
  return {
    directory,
    fluxloom,
    json(line, options) {
      const { status, stdout, stderr } = fluxloom(
        Array.isArray(line) ? [...line, '--json'] : `${line} --json`,
        options,
      );
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    read: (name, encoding = 'utf8') => readFileSync(join(directory, name), encoding),
    write(name, content) {
      mkdirSync(dirname(join(directory, name)), { recursive: true });
      writeFileSync(join(directory, name), content);
    },
  };
}

/** For `toMatchObject`: the outcome of a command that refuses its input with `message`. */
export function matchRefusal(message) {
  return { status: 2, stderr: expect.stringMatching(message) };
}

/** The fenced blocks of a language in a page of the manual. */
export function examplesIn(page, language) {
  return [
    ...readFileSync(join(root, page), 'utf8').matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g')),
  ].map(([, text]) => text);
}

/** Whether the tests that need a tool should run. Without it they are skipped with a plain word, except in CI. */
export function having(isThere, tool, tests) {
  if (!isThere && !process.env.CI) process.stderr.write(`Skipped ${tests}, because ${tool} was not found.\n`);
  return Boolean(isThere || process.env.CI);
}
