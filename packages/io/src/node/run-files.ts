// The names of the files that a run writes. No other file in its directory is ever replaced or deleted.
import { join } from 'node:path';
import { listDirectory, TEMPORARY_SUFFIX } from './directory.js';

export const CASE_FILE = 'case.yaml';
export const SUMMARY_FILE = 'summary.json';
export const SERIES_INDEX = 'solution.pvd';
export const CHECKPOINT = 'checkpoint.bin';
export const PREVIOUS_CHECKPOINT = 'checkpoint.previous.bin';
/** The directory of an MPI checkpoint's per-rank files: checkpoint-STEP-RANKS. */
export const PIECE_DIRECTORY = /^checkpoint-\d+-\d+$/;

/** Each pattern matches a path relative to the run's directory. */
const PATTERNS = {
  summary: /^summary\.json$/,
  case: /^case\.yaml$/,
  result: /^((solution|last-good)\.(csv|pvtu|(\d+\.)?vtu)|history\.csv|report\.html)$/,
  seriesIndex: /^solution\.pvd$/,
  frame: /^series\/\d{5,}\.(pvtu|(\d+\.)?vtu)$/,
  checkpoint: /^checkpoint\.(previous\.)?bin$/,
  piece: /^checkpoint-\d+-\d+\/\d+\.bin$/,
};

export type RunFileKind = keyof typeof PATTERNS;
const ALL_KINDS = Object.keys(PATTERNS) as RunFileKind[];

function listCandidates(path: string, includesSeries: boolean): string[] {
  return listDirectory(path).flatMap((name) =>
    (includesSeries && name === 'series') || PIECE_DIRECTORY.test(name)
      ? listDirectory(join(path, name)).map((inner) => `${name}/${inner}`)
      : name,
  );
}

/** The existing files of the given kinds under `path`, in the order of `kinds`. */
export function listRunFiles(path: string, kinds: readonly RunFileKind[] = ALL_KINDS): string[] {
  const names = listCandidates(path, kinds.includes('frame'));
  return kinds.flatMap((kind) => names.filter((name) => PATTERNS[kind].test(name)));
}

/** The partly written files that a killed run left under `path`. */
export function listTemporaryRunFiles(path: string): string[] {
  return listCandidates(path, true).filter(
    (name) =>
      TEMPORARY_SUFFIX.test(name) &&
      ALL_KINDS.some((kind) => PATTERNS[kind].test(name.replace(TEMPORARY_SUFFIX, ''))),
  );
}
