// Where a command writes, as its flags say.
import { existsSync } from 'node:fs';
import { join, parse, relative, resolve } from 'node:path';
import { InputError } from '@fluxloom/core';
import {
  CHECKPOINT,
  claimDirectory,
  DEFAULT_DIRECTORY,
  type DirectoryRequest,
  listDirectory,
  RepeatableDirectory,
} from '@fluxloom/io/node';
import type { CommandContext, Flags } from './command-context.js';

export const STUDY_FIGURE = /^\d+-[\w-]*-(cost|resolution)\.svg$/;

export interface CommandOutput extends Disposable {
  readonly path: string;
  write(name: string, content: string): string;
}

/** A `listOutputs` for a command whose outputs have these names, or match these patterns. */
export function listMatching(...names: (string | RegExp)[]): DirectoryRequest['listOutputs'] {
  return (path) => {
    const entries = listDirectory(path);
    return names.flatMap((name) =>
      // On a file system that ignores case, Report.html is report.html.
      typeof name === 'string'
        ? existsSync(join(path, name))
          ? [name]
          : []
        : entries.filter((entry) => name.test(entry)),
    );
  };
}

/** `--out`, which has no default on Slurm because the nodes must share it. */
export function getSlurmDirectory({ out }: Flags): string {
  if (out === undefined)
    throw new InputError('--executor slurm needs --out, a directory that the nodes share');
  return out;
}

/**
 * Claims the directory of a command that writes the files `names`, the first of which holds its results. On Slurm the
 * command is repeated to reattach, and `commandArguments` tell it from another one.
 */
export function claimOutput(
  context: CommandContext,
  names: readonly string[],
  commandArguments: readonly unknown[] = [],
  overwrite = context.flags.overwrite,
): CommandOutput {
  const { out, executor, set } = context.flags;
  // An unfinished run has no report.html yet, but will write one when it is resumed.
  const listOutputs = listMatching(...names, ...(names.includes('report.html') ? [CHECKPOINT] : []));
  if (executor !== 'slurm') return claimDirectory({ path: out, listOutputs, overwrite });
  const path = getSlurmDirectory(context.flags);
  const owners = [JSON.stringify([names[0], set, ...commandArguments])];
  return new RepeatableDirectory({ path, listOutputs, overwrite, owners, resultName: names[0] }, (notice) =>
    context.notify([notice]),
  );
}

/** Claims the directory of the study in `studyFile`. It stays that study's if it moves, alone or with the file. */
export function claimStudyOutput(context: CommandContext, studyFile: string): RepeatableDirectory {
  const { out = join(DEFAULT_DIRECTORY, parse(studyFile).name), overwrite } = context.flags;
  const names = ['study.json', 'report.html', 'table.csv', 'table.md', 'table.tex', 'references.bib'];
  return new RepeatableDirectory(
    {
      path: out,
      listOutputs: listMatching(...names, STUDY_FIGURE, CHECKPOINT),
      overwrite,
      owners: [resolve(studyFile), relative(out, studyFile)],
      resultName: names[0],
    },
    (notice) => context.notify([notice]),
  );
}
