// A study's runs as files: NAME.job.json says what to solve, and NAME.json holds what came of it. The name is a hash of
// the case, the mesh file and the code, so a finished run is found again, and a changed one is not.
import { type ChildProcess, fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { CaseData, SolverOptions } from '@fluxloom/core';
import { succeeded } from '@fluxloom/core/host';
import {
  CHECKPOINT,
  computeDigest,
  computeMeshDigest,
  getPluginDigests,
  inlineFiles,
  OutputDirectory,
  type PluginDigests,
  readCheckpoint,
  readStoredJson,
  RUNS_DIRECTORY,
} from '@fluxloom/io/node';
import { Machine } from '@fluxloom/kernel';
import { nodePlatform } from '@fluxloom/kernel/node';
import type { FinishedRun } from '@fluxloom/study';
import { HOME, manifest } from './home.js';
import type { CommandContext } from './command-context.js';

export interface Job {
  readonly format: 1;
  readonly case: CaseData;
  readonly options: SolverOptions;
  /** Whether the last state stays, as a checkpoint, for a command that needs the fields. */
  readonly keep?: true;
  /** The inputs that the job's name stands for. The process that solves it checks that it has the same. */
  readonly meshDigest?: string;
  readonly pluginDigests?: PluginDigests;
}

export interface JobRecord extends Pick<FinishedRun, 'summary' | 'failure' | 'timings'> {
  readonly format: 1;
  readonly dimension?: number;
  /** What the timings were taken on. */
  readonly hardware?: string;
}

/** One back end for all the runs, so that their times compare. */
export function sharedOptions({ backend = 'auto', threads }: SolverOptions): SolverOptions {
  const best = (): 'wasm' | 'native' =>
    new Machine(1, nodePlatform()).obstacle('native') ? 'wasm' : 'native';
  return { backend: backend === 'auto' ? best() : backend, threads };
}

export function readRecord(path: string): JobRecord | undefined {
  return readStoredJson<JobRecord>(`${path}.json`, ({ summary, failure }) =>
    Boolean(summary?.status ?? failure),
  );
}

/** A run that is longer than this hides its own warm-up, and is timed once. */
export const LONG_SECONDS = 10;

export function needsTiming({ summary, timings = [] }: JobRecord, repeats = 1): boolean {
  if (!summary || !succeeded(summary)) return false;
  return timings.length < Math.min(repeats, summary.seconds.solve > LONG_SECONDS ? 1 : Infinity);
}

function computeProductDigest(): string {
  const hash = createHash('sha256').update(manifest.version);
  const roots =
    manifest.name === 'fluxloom'
      ? [join(HOME, 'lib')]
      : ['packages', 'plugins']
          .map((group) => join(HOME, '../..', group))
          .filter(existsSync)
          .flatMap((group) => readdirSync(group).map((name) => join(group, name, 'dist')));
  for (const root of roots.filter(existsSync))
    for (const name of (readdirSync(root, { recursive: true }) as string[])
      .filter((each) => /\.c?js$/.test(each))
      .sort())
      hash.update(readFileSync(join(root, name)));
  return hash.digest('hex');
}

export class Jobs {
  readonly directory: OutputDirectory;
  private readonly productDigest = computeProductDigest();

  constructor(
    private readonly context: CommandContext,
    outputDirectory: string,
  ) {
    this.directory = new OutputDirectory(resolve(outputDirectory, RUNS_DIRECTORY));
  }

  /** Returns the job's name. */
  add(data: CaseData, options: SolverOptions, keep?: true): string {
    const { context, directory } = this;
    const resolved = context.resolve(inlineFiles(data, '.'));
    const job: Job = {
      format: 1,
      case: data,
      options,
      keep,
      meshDigest: computeMeshDigest(resolved),
      pluginDigests: getPluginDigests(context.getPluginFiles(resolved)),
    };
    const text = JSON.stringify(job);
    const name = computeDigest(this.productDigest + text + JSON.stringify(resolved)).slice(0, 24);
    const file = this.path(name, '.job.json');
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) directory.write(`${name}.job.json`, text);
    if (existsSync(this.path(name, '.json')) && !this.isReusable(name, keep))
      directory.remove([`${name}.json`]);
    return name;
  }

  /**
   * A summary, even of a divergence, follows from the job alone. An error may come from the machine, such as a full
   * disk or too little memory, so it is reported once and the run is tried again by the next command.
   */
  private isReusable(name: string, keep?: true): boolean {
    const summary = this.record(name)?.summary;
    if (!summary || !keep) return summary !== undefined;
    const file = join(this.path(name), CHECKPOINT);
    return existsSync(file) && readCheckpoint(file)?.snapshot.parts.march.step === summary.steps;
  }

  path(name: string, ending = ''): string {
    return join(this.directory.path, name + ending);
  }

  record(name: string): JobRecord | undefined {
    return readRecord(this.path(name));
  }

  isDone(name: string, repeats: number): boolean {
    const record = this.record(name);
    return record !== undefined && !needsTiming(record, repeats);
  }

  /** The arguments that start a process for these jobs, after the command itself. */
  get command(): string[] {
    const { plugin = [], config } = this.context.flags;
    return [
      'job',
      ...this.context.asked,
      ...plugin.flatMap((each) => ['--plugin', each]),
      ...(config === false ? ['--no-config'] : []),
    ];
  }

  /** Works through the jobs in so many processes. Returns what ended a process, by the job that it was on. */
  async runHere(
    names: readonly string[],
    processes: number,
    repeats: number,
    onDone: (name: string) => void,
  ): Promise<Map<string, string>> {
    const [waiting, crashes, { signal }] = [[...names], new Map<string, string>(), this.context];
    const work = async (): Promise<void> => {
      let child: ChildProcess | undefined;
      let ended: Promise<string> | undefined;
      const stop = (): void => void child?.kill('SIGTERM');
      signal.addEventListener('abort', stop);
      for (let name; !signal.aborted && (name = waiting.shift());) {
        // In a group of its own, so that it hears of an interrupt once, from here.
        child ??= fork(process.argv[1], this.command, {
          stdio: ['ignore', 2, 2, 'ipc'],
          execArgv: [],
          detached: true,
        });
        ended ??= once(child, 'exit').then(
          ([code, cause]) => `its process ended with ${cause ?? `status ${code}`}`,
        );
        child.send({ path: this.path(name), repeats }, () => {});
        const crash = await Promise.race([once(child, 'message').then(() => undefined), ended]);
        if (crash) [child, ended] = [void crashes.set(name, crash), undefined];
        onDone(name);
      }
      signal.removeEventListener('abort', stop);
      if (child?.connected) child.disconnect();
      await ended;
    };
    await Promise.all(Array.from({ length: processes }, work));
    return crashes;
  }
}
