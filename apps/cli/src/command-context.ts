import {
  type CaseData,
  InputError,
  type Plugin,
  type Solver,
  type SolverOptions,
  type Summary,
  unknownName,
} from '@fluxloom/core';
import { createSolver, Registry, resolveCase, succeeded, writeOut } from '@fluxloom/core/host';
import { type PluginFiles, withMeshBytes } from '@fluxloom/io/node';
import { ALONE, type Ranks } from '@fluxloom/kernel';
import { nodePlatform } from '@fluxloom/kernel/node';
import type { Lab } from '@fluxloom/study';
import { builtInPlugins, compose } from 'fluxloom';
import { EXIT } from './exit.js';
import { PluginLoader } from './plugins.js';
import { ProgressDisplay } from './progress.js';
import type { Resources } from './slurm/client.js';

export interface Flags extends SolverOptions, Resources {
  readonly executor?: 'local' | 'slurm';
  readonly detach?: boolean;
  /** Under MPI. Only the first rank prints. */
  readonly ranks?: Ranks;
  readonly plugin?: readonly string[];
  readonly config?: boolean;
  readonly set?: readonly string[];
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly resume?: boolean;
  readonly checkpointEvery?: number;
  readonly json?: boolean;
}

function listStrings(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(listStrings) : [];
}

/** What every command has: the plugins, the terminal, and the way to stop. */
export class CommandContext implements Lab {
  /** That of the command which is running. */
  static current?: CommandContext;

  readonly registry: Registry;
  readonly options: SolverOptions;
  private readonly display = new ProgressDisplay();
  private readonly aborter = new AbortController();
  private readonly told = new Set<string>();

  static async open(flags: Flags): Promise<CommandContext> {
    // What a plugin logs must not end up in the JSON.
    if (flags.json) console.log = console.info = console.debug = console.error;
    const loader = new PluginLoader();
    const plugins = flags.config === false ? [] : await loader.configured();
    for (const specifier of flags.plugin ?? []) plugins.push(await loader.load(specifier));
    return (CommandContext.current = new CommandContext(flags, loader, plugins));
  }

  /** For a command about plugins, each named by its name, path or package. No name stands for all of them. */
  static async openOn(
    names: readonly string[],
    flags: Flags,
  ): Promise<{ context: CommandContext; plugins: Plugin[] }> {
    const { loader, plugins: loaded } = await CommandContext.open(flags);
    const known: Plugin[] = [...builtInPlugins, ...loaded];
    const plugins = names.length === 0 ? known : [];
    for (const name of names) {
      const explain = (error: Error): never => {
        if (/[./\\]/.test(name) || !error.message.endsWith('no such file or package')) throw error;
        throw new InputError(
          unknownName(
            'plugin',
            name,
            known.map((plugin) => plugin.name),
          ),
        );
      };
      plugins.push(known.find((plugin) => plugin.name === name) ?? (await loader.load(name).catch(explain)));
    }
    const added = plugins.filter((plugin) => !known.includes(plugin));
    // The one that is asked about stands in for a copy that the configuration lists.
    const others = loaded.filter(({ name }) => !added.some((plugin) => plugin.name === name));
    CommandContext.current = new CommandContext(flags, loader, [...others, ...added], names);
    return { context: CommandContext.current, plugins };
  }

  private constructor(
    readonly flags: Flags,
    readonly loader: PluginLoader,
    readonly plugins: readonly Plugin[],
    /** The plugins that the command is about, as they were named. */
    readonly asked: readonly string[] = [],
  ) {
    this.registry = new Registry([...builtInPlugins, ...plugins]);
    this.options = { backend: flags.backend, threads: flags.threads };
  }

  get signal(): AbortSignal {
    return this.aborter.signal;
  }

  get ranks(): Ranks {
    return this.flags.ranks ?? ALONE;
  }

  interrupt(): void {
    this.aborter.abort();
  }

  resolve(data: CaseData): CaseData {
    return writeOut(this.registry, resolveCase(this.registry, data));
  }

  async compose(data: CaseData, options: SolverOptions): Promise<Solver> {
    const { ranks } = this.flags;
    if (ranks) return createSolver(this.registry, withMeshBytes(data), options, { ...nodePlatform(), ranks });
    return compose(data, { ...options, plugins: this.plugins });
  }

  onProgress: NonNullable<Lab['onProgress']> = (title, progress) => {
    if (this.ranks.rank === 0) this.display.show(title, progress);
  };

  /** While `work` runs, the first interrupt stops it in good order. A second one ends the process. */
  async solving<T>(work: () => Promise<T>): Promise<T> {
    const signals = ['SIGINT', 'SIGTERM'] as const;
    const abort = (): void => this.aborter.abort();
    for (const signal of signals) process.once(signal, abort);
    try {
      return await work();
    } finally {
      for (const signal of signals) process.off(signal, abort);
      this.display.clear();
    }
  }

  /** The files of the external plugins that provide a component which the resolved case `data` names. */
  getPluginFiles(data: CaseData): PluginFiles {
    const names = new Set(listStrings({ ...data, name: undefined, reference: undefined }));
    return this.loader.getFiles(
      this.plugins.filter(({ provides }) => provides.some(({ name }) => names.has(name))),
    );
  }

  /** Says each thing once, on standard error. */
  notify(notices: readonly string[]): void {
    for (const notice of notices) {
      if (!this.told.has(notice) && this.ranks.rank === 0) process.stderr.write(`note: ${notice}\n`);
      this.told.add(notice);
    }
  }

  /** A line of a long command's output, as it comes. With --json it goes to standard error. */
  say(line: string): void {
    this.display.clear();
    process[this.flags.json ? 'stderr' : 'stdout'].write(`${line}\n`);
  }

  /** The command's one piece of standard output. */
  print(json: object, text: readonly string[]): void {
    if (this.ranks.rank > 0) return;
    process.stdout.write(`${this.flags.json ? JSON.stringify(json, undefined, 2) : text.join('\n')}\n`);
  }

  /** Reports the notices and failures of some runs, and returns the exit status. */
  conclude(runs: readonly { label?: string; summary: Summary }[]): number {
    this.notify(runs.flatMap(({ summary }) => summary.notices));
    for (const { label, summary } of runs.filter((run) => !succeeded(run.summary))) {
      const message = summary.failure?.message ?? `interrupted after step ${summary.steps}`;
      if (this.ranks.rank > 0) continue;
      process.stderr.write(`error: ${[summary.name, label].filter(Boolean).join(', ')}: ${message}\n`);
    }
    if (this.signal.aborted || runs.some(({ summary }) => summary.status === 'interrupted'))
      return EXIT.interrupted;
    return runs.every(({ summary }) => succeeded(summary)) ? EXIT.done : EXIT.unsolved;
  }
}
