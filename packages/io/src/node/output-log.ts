// A study, and a command on Slurm, is repeated to resume it, so it replaces its own outputs without --overwrite.
// The log tells those from the files of a user or of another command, and from outputs that a user has edited.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@fluxloom/core';
import { claimDirectory, type DirectoryRequest, type LockedDirectory } from './claim.js';
import { computeDigest } from './digest.js';
import { listDirectory, withWriteErrors } from './directory.js';

export const RUNS_DIRECTORY = 'runs';
/** One line for each file written: the digests of its content and of an owner, and its name. */
const LOG_FILE = `${RUNS_DIRECTORY}/outputs.log`;
const BACKUP_DIRECTORY = `${RUNS_DIRECTORY}/previous`;

export interface RepeatableRequest extends DirectoryRequest {
  readonly path: string;
  /** Strings that identify the command. An output is its own if any of them was logged with it. */
  readonly owners: readonly string[];
  /** The JSON file of the command's results, which marks a directory without a log as the command's. */
  readonly resultName: string;
}

/** The output directory of a command that is repeated to resume it. */
export class RepeatableDirectory implements Disposable {
  readonly path: string;
  private readonly directory: LockedDirectory;

  constructor(
    private readonly request: RepeatableRequest,
    notify: (notice: string) => void,
  ) {
    const { path, overwrite, listOutputs, resultName } = request;
    this.path = path;
    const isUnlogged = (): boolean =>
      !existsSync(join(path, LOG_FILE)) &&
      existsSync(join(path, resultName)) &&
      listDirectory(join(path, RUNS_DIRECTORY)).some((name) => name.endsWith('.job.json'));
    using resources = new DisposableStack();
    this.directory = resources.use(claimDirectory({ ...request, overwrite: true }));
    if (!overwrite && isUnlogged()) {
      this.adoptOutputs();
      notify(`The results in ${path} will be replaced; a copy is in ${join(path, BACKUP_DIRECTORY)}.`);
    }
    for (const name of listOutputs(path)) this.assertReplaceable(name);
    resources.move();
  }

  write(name: string, content: string): string {
    // The solve may have taken hours, in which a user may have edited the file.
    this.assertReplaceable(name);
    this.appendToLog(name, content);
    return this.directory.write(name, content);
  }

  /** Deletes those of the command's own unedited outputs that `isStale` selects. */
  removeOutputs(isStale: (name: string) => boolean): void {
    const names = this.request.listOutputs(this.path);
    this.directory.remove(names.filter((name) => isStale(name) && this.isOwnOutput(name)));
  }

  [Symbol.dispose](): void {
    this.directory[Symbol.dispose]();
  }

  /** Without a log nothing shows whether the outputs were edited, so they are copied first. */
  private adoptOutputs(): void {
    const contents = this.request
      .listOutputs(this.path)
      .map((name) => ({ name, content: readFileSync(join(this.path, name)) }));
    for (const { name, content } of contents) this.directory.write(join(BACKUP_DIRECTORY, name), [content]);
    for (const { name, content } of contents) this.appendToLog(name, content);
  }

  private assertReplaceable(name: string): void {
    if (this.request.overwrite || !existsSync(join(this.path, name)) || this.isOwnOutput(name)) return;
    throw new InputError(
      `${this.path} already holds ${name}, which this command did not write or which was edited since; move it, choose another --out, or add --overwrite`,
    );
  }

  private isOwnOutput(name: string): boolean {
    const logFile = join(this.path, LOG_FILE);
    if (!existsSync(logFile)) return false;
    const file = join(this.path, name);
    const content = withWriteErrors(file, () => readFileSync(file));
    const log = readFileSync(logFile, 'utf8');
    // An empty file has nothing to lose, and is what a power failure leaves.
    return content.length === 0 || this.formatLines(name, content).some((line) => log.includes(line));
  }

  /** The entry precedes the file, so that a kill between the two leaves no output that is not logged. */
  private appendToLog(name: string, content: string | Uint8Array): void {
    const logFile = join(this.path, LOG_FILE);
    if (!existsSync(logFile)) this.directory.write(LOG_FILE, '');
    withWriteErrors(logFile, () => appendFileSync(logFile, this.formatLines(name, content).join('')));
  }

  private formatLines(name: string, content: string | Uint8Array): string[] {
    const digest = computeDigest(content);
    return this.request.owners.map((owner) => `${digest} ${computeDigest(owner)} ${name}\n`);
  }
}
