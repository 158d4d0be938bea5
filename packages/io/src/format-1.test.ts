// Every run that was stored in format 1 must resume to the result that the release which wrote it gets.
// The samples are never rewritten; samples/format-1/README.md describes them.
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { getMpiCommand, MPI_ENV, mpirun, SYSTEM_MPI } from '#cluster';
import { BIN, having } from '#command';
import { readResults } from '../../../tooling/checkpoint-samples/results.ts';

const SAMPLE_ROOT = join(import.meta.dirname, '../samples/format-1');
const SAMPLE_NAMES = readdirSync(SAMPLE_ROOT).filter((name) => existsSync(join(SAMPLE_ROOT, name, 'run')));
/** Relative to the larger of 1 and the value. Perturbing the stored states by round-off changes results by up to 6e-12. */
const TOLERANCE = 1e-9;

const readJson = (...path) => JSON.parse(readFileSync(join(SAMPLE_ROOT, ...path), 'utf8'));

function listFrames(runDirectory) {
  const seriesDirectory = join(runDirectory, 'series');
  return existsSync(seriesDirectory) ? readdirSync(seriesDirectory).map((name) => join('series', name)) : [];
}

/** Runs `fluxloom run --resume` on a copy of a sample, and returns the copy's path. */
async function resumeSample(name, onTestFinished, rankCount = 1) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'fluxloom-test-')));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  cpSync(join(SAMPLE_ROOT, name), directory, { recursive: true });
  const runDirectory = join(directory, 'run');
  cpSync(join(runDirectory, 'case.yaml'), join(directory, 'case.yaml'));
  for (const frame of listFrames(runDirectory)) utimesSync(join(runDirectory, frame), 0, 0);

  const commandArgs = [BIN, ...'run case.yaml --out run --resume'.split(' ')];
  if (existsSync(join(directory, 'mesh.su2'))) commandArgs.push('--set', 'mesh.path=mesh.su2');
  const [program, args] =
    rankCount > 1
      ? getMpiCommand(SYSTEM_MPI, rankCount, [process.execPath, ...commandArgs])
      : [process.execPath, commandArgs];
  const { exitCode, stderr } = await new Promise((resolve) => {
    execFile(program, args, { cwd: directory, env: MPI_ENV }, (error, _stdout, stderr) =>
      resolve({ exitCode: error ? (error.code ?? error.signal) : 0, stderr }),
    );
  });
  expect(exitCode, stderr).toBe(readJson(name, 'expected.json').status === 'not-converged' ? 3 : 0);
  return runDirectory;
}

/** The paths at which `actual` differs from `expected`. Later releases may add metrics and columns. */
function findDifferences(actual, expected, path = 'results') {
  if (Array.isArray(expected) && actual?.length !== expected.length)
    return [`${path} has ${actual?.length} rows, expected ${expected.length}`];
  if (typeof expected === 'object' && expected !== null)
    return Object.keys(expected).flatMap((key) =>
      findDifferences(actual?.[key], expected[key], `${path}.${key}`),
    );
  const isMatch =
    typeof expected === 'number' && typeof actual === 'number'
      ? Math.abs(actual - expected) <= TOLERANCE * Math.max(1, Math.abs(expected))
      : actual === expected;
  return isMatch ? [] : [`${path} is ${actual}, expected ${expected}`];
}

/** A restart writes the stored frames again, and a lost frame list drops them from solution.pvd. */
function expectFramesRetained(name, runDirectory) {
  const storedFrames = listFrames(join(SAMPLE_ROOT, name, 'run'));
  expect(storedFrames.filter((frame) => statSync(join(runDirectory, frame)).mtimeMs !== 0)).toEqual([]);
  const readIndex = (directory) =>
    [...readFileSync(join(directory, 'solution.pvd'), 'utf8').matchAll(/file="(.*?)"/g)].map(
      ([, file]) => file,
    );
  if (storedFrames.length === 0) return;
  const storedIndex = readIndex(join(SAMPLE_ROOT, name, 'run'));
  expect(readIndex(runDirectory).slice(0, storedIndex.length)).toEqual(storedIndex);
}

describe.concurrent('a stored run resumes to the result of the release that wrote it', () => {
  test.for(SAMPLE_NAMES)('%s', async (name, { onTestFinished }) => {
    const runDirectory = await resumeSample(name, onTestFinished);
    expect(findDifferences(readResults(runDirectory), readJson(name, 'expected.json')).slice(0, 10)).toEqual(
      [],
    );
    expectFramesRetained(name, runDirectory);
  });
});

describe.runIf(having(mpirun, 'mpirun', 'resuming format-1 samples under MPI'))('on two MPI ranks', () => {
  test.for(SAMPLE_NAMES.filter((name) => name.includes('-mpi-')))(
    '%s resumes',
    async (name, { onTestFinished }) => {
      const runDirectory = await resumeSample(name, onTestFinished, 2);
      // Under MPI there is no solution.csv; the metrics hold each field's extrema and the conserved totals.
      const { solution: _, ...expected } = readJson(name, 'expected.json');
      expect(findDifferences(readResults(runDirectory), expected)).toEqual([]);
      expectFramesRetained(name, runDirectory);
    },
  );
});

test('every component that could store state in format 1 has a sample with a checkpoint', () => {
  const cases = SAMPLE_NAMES.filter((name) => existsSync(join(SAMPLE_ROOT, name, 'run/checkpoint.bin'))).map(
    (name) => parse(readFileSync(join(SAMPLE_ROOT, name, 'run/case.yaml'), 'utf8')),
  );
  const components = Object.entries(readJson('components.json')).flatMap(([role, names]) =>
    names.map((name) => ({ role, name })),
  );
  expect(components).toHaveLength(52);
  expect(components.filter(({ role, name }) => !cases.some((data) => data[role]?.use === name))).toEqual([]);
});
