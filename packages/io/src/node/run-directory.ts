import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  type CaseData,
  InputError,
  type Result,
  type Solution,
  type Solver,
  type Summary,
} from '@fluxloom/core';
import { ALONE, isInputError, type Ranks, succeeded } from '@fluxloom/core/host';
import { formatCase, parseCase } from '../case-file.js';
import { historyCsv, solutionCsv } from '../csv.js';
import { decodeText } from '../text.js';
import { solutionPvtu, solutionVtu } from '../vtk.js';
import { type Checkpoint, encodeCheckpoint, readCheckpoint } from './checkpoint.js';
import { computeMeshDigest } from './digest.js';
import type { OutputDirectory } from './directory.js';
import { isInputFile } from './input-files.js';
import { readStoredJson } from './json.js';
import { snapshotFor, writePiece } from './pieces.js';
import {
  CASE_FILE,
  CHECKPOINT,
  listRunFiles,
  listTemporaryRunFiles,
  PREVIOUS_CHECKPOINT,
  SERIES_INDEX,
  SUMMARY_FILE,
} from './run-files.js';
import {
  describeChangedKey,
  describeMismatch,
  findChangedKey,
  getPluginDigests,
  MUTABLE_KEYS,
  type PluginFiles,
  type RunIdentity,
  type StoredIdentity,
} from './run-identity.js';
import { appendToSeriesIndex, formatSeriesIndex, type Frame } from './series.js';

export interface RunDirectoryOptions {
  readonly plugins?: PluginFiles;
  readonly ranks?: Ranks;
  /** For the top of case.yaml. */
  readonly comment?: string;
  /** Whether `resume` starts again, and does not fail, if every checkpoint is damaged. */
  readonly restartsIfDamaged?: boolean;
}

/** The case in the run directory `path`; undefined if it is missing or damaged. */
function readStoredCase(path: string): CaseData | undefined {
  const file = join(path, CASE_FILE);
  try {
    return existsSync(file) ? parseCase(decodeText(readFileSync(file)), file).data : undefined;
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Whether the case.yaml under `path` is the command's input, and holds `data` apart from `ignoredKeys`. */
function isRunningOwnCase(path: string, data: CaseData, ignoredKeys: readonly string[]): boolean {
  const stored = isInputFile(join(path, CASE_FILE)) && readStoredCase(path);
  return stored ? !findChangedKey(stored, data, ignoredKeys) : false;
}

/**
 * The existing files under `path` that a run of the case `data` would replace. A case.yaml that is the command's
 * input and already describes the run is not one of them: it is left as it is.
 */
export function listRunOutputs(path: string, data: CaseData, isResuming = false): string[] {
  const keepsCase = isRunningOwnCase(path, data, isResuming ? MUTABLE_KEYS : []);
  return listRunFiles(path).filter((name) => !(keepsCase && name === CASE_FILE));
}

/** The files of one run: its series, its checkpoints and its results. Under MPI every rank makes every call. */
export class RunDirectory {
  readonly path: string;
  private readonly identity: RunIdentity;
  private readonly ranks: Ranks;
  private frames: Frame[] = [];
  /** The directory of the newest checkpoint's per-rank files, if it has any. */
  private pieceDirectory?: string;

  constructor(
    private readonly directory: OutputDirectory,
    private readonly solver: Solver,
    private readonly options: RunDirectoryOptions = {},
  ) {
    this.path = directory.path;
    this.ranks = options.ranks ?? ALONE;
    this.identity = {
      case: solver.case,
      meshDigest: computeMeshDigest(solver.case),
      plugins: options.plugins ?? {},
    };
  }

  /** Deletes the files of an earlier run, which could be taken for this one's. */
  start(): void {
    this.runOnFirstRank(() => {
      const outputs = listRunFiles(this.path).filter((name) => name !== CASE_FILE);
      this.directory.remove([...outputs, ...listTemporaryRunFiles(this.path)]);
      this.writeCase();
    });
  }

  /**
   * Restores the solver from the newest intact checkpoint, or starts if there is none. Returns the summary instead
   * if the run has already reached its `stop` and its results are complete.
   */
  resume(notify: (notice: string) => void): Summary | undefined {
    const names = [CHECKPOINT, PREVIOUS_CHECKPOINT].filter((name) => existsSync(join(this.path, name)));
    for (const [index, name] of names.entries()) {
      const checkpoint = readCheckpoint(join(this.path, name));
      if (this.ranks.any(!checkpoint)) continue;
      this.assertSameRun(checkpoint!, name);
      const summary = this.readCompleteSummary(checkpoint!.case, { requiresAllFiles: true });
      if (summary) return summary;
      const snapshot = snapshotFor(this.solver.snapshot(), this.path, checkpoint!);
      if (this.ranks.any(!snapshot)) continue;
      if (index > 0) notify(`${names[0]} is damaged, so the run continues from ${name}.`);
      this.solver.restore(snapshot!);
      this.frames = [...checkpoint!.frames];
      this.pieceDirectory = checkpoint!.pieces?.folder;
      this.runOnFirstRank(() => this.rollBack(names.slice(0, index)));
      return undefined;
    }
    if (this.options.restartsIfDamaged) return void this.start();
    const summary = this.readSummary();
    if (names.length > 0 && !(summary && succeeded(summary)))
      this.refuse('every checkpoint there is damaged');
    return this.resumeWithoutCheckpoint(notify);
  }

  /** Writes a checkpoint, and keeps the one before it. */
  writeCheckpoint({ sync = true } = {}): void {
    const { solver, frames, ranks, identity } = this;
    const own: Checkpoint = {
      case: solver.case,
      meshDigest: identity.meshDigest,
      pluginDigests: getPluginDigests(identity.plugins),
      frames,
      snapshot: solver.snapshot(),
    };
    const checkpoint = ranks.size > 1 ? writePiece(this.directory, ranks, own) : own;
    this.runOnFirstRank(() => {
      const backupName = PREVIOUS_CHECKPOINT;
      this.directory.write(CHECKPOINT, encodeCheckpoint(checkpoint), { sync, backupName });
      this.removePiecesExcept(this.pieceDirectory, checkpoint.pieces?.folder);
    });
    this.pieceDirectory = checkpoint.pieces?.folder;
  }

  addFrame(solution: Solution): void {
    const file = this.writeVtk(`series/${String(this.frames.length).padStart(5, '0')}`, solution);
    const frame = { time: solution.time, file };
    this.frames.push(frame);
    this.runOnFirstRank(() => {
      const indexFile = join(this.path, SERIES_INDEX);
      if (existsSync(indexFile)) appendToSeriesIndex(indexFile, frame);
      else this.directory.write(SERIES_INDEX, formatSeriesIndex(this.frames));
    });
  }

  /**
   * Writes the results. A successful run first gets a checkpoint of its final state, from which it can be extended
   * and its results rebuilt. The state before a divergence gets a name that cannot be taken for a solution.
   */
  writeResult({ summary, solution, history }: Result, formatReport?: () => string): void {
    // A run that is too short for a checkpoint costs less to repeat than to flush.
    const sync = this.ranks.any(existsSync(join(this.path, CHECKPOINT)));
    if (succeeded(summary)) this.writeCheckpoint({ sync });
    const stem = summary.status === 'diverged' ? 'last-good' : 'solution';
    this.runOnFirstRank(() => this.directory.remove(listRunFiles(this.path, ['result'])));
    if (this.ranks.size === 1) this.directory.write(`${stem}.csv`, solutionCsv(solution), { sync });
    this.writeVtk(stem, solution, sync);
    this.runOnFirstRank(() => {
      this.directory.write('history.csv', historyCsv(history), { sync });
      if (formatReport) this.directory.write('report.html', formatReport(), { sync });
      // The summary comes last, so its presence marks the other files as complete.
      this.directory.write(SUMMARY_FILE, `${JSON.stringify(summary, undefined, 2)}\n`, { sync });
      if (!succeeded(summary)) return;
      this.directory.remove([PREVIOUS_CHECKPOINT]);
      this.removePiecesExcept(this.pieceDirectory);
    });
  }

  private resumeWithoutCheckpoint(notify: (notice: string) => void): Summary | undefined {
    const [firstFile] = listRunFiles(this.path);
    if (firstFile) {
      const storedCase = readStoredCase(this.path);
      if (!storedCase)
        return this.refuse(`it holds ${firstFile}, but no checkpoint and no valid ${CASE_FILE}`);
      const stored = this.readSummary();
      if (stored && succeeded(stored)) {
        this.assertSameRun({ case: storedCase }, SUMMARY_FILE);
        const key = findChangedKey(storedCase, this.solver.case, ['name']);
        if (key)
          this.refuse(`the run there has no checkpoint of its final state, so its ${key} cannot change`);
        // A file that the user deleted does not justify solving again.
        const summary = this.readCompleteSummary(storedCase, { requiresAllFiles: false });
        if (summary) return summary;
      }
      const key = findChangedKey(storedCase, this.solver.case, MUTABLE_KEYS);
      if (key) this.refuse(describeChangedKey(key));
    }
    notify(`There is no checkpoint in ${this.path}, so the run starts from the beginning.`);
    this.start();
    return undefined;
  }

  private assertSameRun(stored: StoredIdentity, name: string): void {
    const mismatch = describeMismatch(stored, this.identity, join(this.path, name));
    if (mismatch) this.refuse(mismatch);
  }

  private refuse(reason: string): never {
    throw new InputError(
      `cannot resume ${this.path}: ${reason}; choose another --out, or give --overwrite to start again`,
    );
  }

  private readSummary(): Summary | undefined {
    return readStoredJson<Summary>(join(this.path, SUMMARY_FILE), ({ status, metrics }) =>
      Boolean(status && metrics),
    );
  }

  /** The summary of a successful run of the present case, unless a result file is empty, or required and missing. */
  private readCompleteSummary(
    storedCase: CaseData,
    { requiresAllFiles }: { requiresAllFiles: boolean },
  ): Summary | undefined {
    const summary = this.readSummary();
    const solutionFiles = summary?.ranks
      ? ['solution.pvtu']
      : ['solution.csv', 'solution.vtu', 'report.html'];
    const isComplete =
      summary &&
      succeeded(summary) &&
      !findChangedKey(storedCase, this.solver.case, ['name']) &&
      [...solutionFiles, 'history.csv'].every(
        (name) => statSync(join(this.path, name), { throwIfNoEntry: false })?.size ?? !requiresAllFiles,
      );
    return this.ranks.any(!isComplete) ? undefined : summary;
  }

  /** Deletes what was written after the restored checkpoint, and the checkpoints that are damaged. */
  private rollBack(damagedCheckpoints: readonly string[]): void {
    const laterFrames = listRunFiles(this.path, ['frame']).filter(
      (name) => parseInt(basename(name)) >= this.frames.length,
    );
    this.directory.remove([
      SUMMARY_FILE,
      SERIES_INDEX,
      ...damagedCheckpoints,
      ...laterFrames,
      ...listTemporaryRunFiles(this.path),
    ]);
    if (this.frames.length > 0) this.directory.write(SERIES_INDEX, formatSeriesIndex(this.frames));
    this.writeCase();
  }

  private writeCase(): void {
    const { case: data } = this.solver;
    if (isRunningOwnCase(this.path, data, MUTABLE_KEYS)) return;
    this.directory.write(CASE_FILE, formatCase(data, this.options.comment));
  }

  private removePiecesExcept(...keptDirectories: (string | undefined)[]): void {
    const pieces = listRunFiles(this.path, ['piece']);
    this.directory.remove(pieces.filter((name) => !keptDirectories.includes(dirname(name))));
  }

  /** Returns the name of the file to open. */
  private writeVtk(stem: string, solution: Solution, sync = false): string {
    const { rank, size } = this.ranks;
    const name = size === 1 ? `${stem}.vtu` : `${stem}.${rank}.vtu`;
    this.directory.write(name, solutionVtu(solution), { sync });
    if (size === 1) return name;
    const files = Array.from({ length: size }, (_, index) => `${basename(stem)}.${index}.vtu`);
    this.runOnFirstRank(() => this.directory.write(`${stem}.pvtu`, solutionPvtu(solution, files)));
    return `${stem}.pvtu`;
  }

  /** Rank 0 runs `operation` between two barriers. */
  private runOnFirstRank(operation: () => unknown): void {
    this.ranks.max(0);
    if (this.ranks.rank === 0) operation();
    this.ranks.max(0);
  }
}
