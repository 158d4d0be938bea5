import { join } from 'node:path';
import { InputError, type Result } from '@fluxloom/core';
import { claimDirectory, type DirectoryRequest, listRunOutputs, RunDirectory } from '@fluxloom/io/node';
import { formatNumber, headlineMetrics } from '@fluxloom/study';
import { CaseSource } from '../case-source.js';
import { runWithCheckpoints } from '../checkpointing.js';
import { EXIT } from '../exit.js';
import { type Flags, CommandContext } from '../command-context.js';
import { columns, table } from '../text.js';

export async function run(name: string, flags: Flags): Promise<number> {
  if (flags.resume && flags.out === undefined)
    throw new InputError('--resume needs --out, the directory of the run');
  const context = await CommandContext.open(flags);
  const source = new CaseSource(name, flags.set, context.registry);
  const solver = await source.blaming(() => context.compose(source.data, context.options));
  const comment = flags.plugin && `Needs ${flags.plugin.map((plugin) => `--plugin ${plugin}`).join(' ')}`;
  using resources = new DisposableStack();
  const openDirectory = (): RunDirectory => {
    const { ranks } = context;
    const request: DirectoryRequest = {
      path: flags.out,
      listOutputs: (path) => listRunOutputs(path, solver.case, flags.resume),
      // Without --out a directory is needed only for the checkpoint of an interrupt, which replaces nothing.
      overwrite: flags.out !== undefined && (flags.overwrite || flags.resume),
      suggestedFlags: '--overwrite or --resume',
    };
    const plugins = context.getPluginFiles({ ...solver.case, exact: undefined });
    return new RunDirectory(resources.use(claimDirectory(request, ranks)), solver, {
      plugins,
      ranks,
      comment,
    });
  };
  const directory = flags.out === undefined ? undefined : openDirectory();
  const done = flags.resume
    ? await source.blaming(() => directory!.resume((notice) => context.notify([notice])))
    : directory?.start();
  if (done) {
    context.print(done, [`${done.name}: ${done.status} already; its results are in ${directory!.path}.`]);
    return EXIT.done;
  }
  context.notify(solver.notices);
  if (!directory && solver.case.output)
    context.notify(['The series under "output" is written only with --out.']);

  const result = await context.solving(() =>
    runWithCheckpoints(context, solver, directory, String(solver.case.name)),
  );
  const text = describe(result);
  if (directory && flags.ranks) {
    directory.writeResult(result);
    text.push('', `Results: ${directory.path}`);
  } else if (directory) {
    const { runReport } = await import('@fluxloom/plots');
    directory.writeResult(result, () => runReport(result));
    text.push('', `Report: ${join(directory.path, 'report.html')}`);
  }
  if (result.summary.status === 'interrupted') {
    const kept = directory ?? openDirectory();
    if (!directory) kept.writeCheckpoint();
    context.notify([`To go on, repeat the command with --out ${kept.path} --resume.`]);
  }
  context.print(result.summary, text);
  return context.conclude([result]);
}

function describe(result: Result): string[] {
  const { name, status, cells, steps, stages, time, backend, threads, ranks, seconds, composition, metrics } =
    result.summary;
  const speed =
    stages > 0
      ? `, ${formatNumber((cells * stages) / seconds.solve / 1e6, 3)} million cell-stages a second`
      : '';
  const fields = Object.keys(result.solution.fields);
  const kinds = ['min', 'max', 'l1', 'l2', 'linf', 'reference.l1', 'reference.linf'].filter((kind) =>
    fields.some((field) => `${kind}.${field}` in metrics),
  );
  const byField = {
    header: ['field', ...kinds],
    rows: fields.map((field) => [field, ...kinds.map((kind) => formatNumber(metrics[`${kind}.${field}`]))]),
  };
  const named = kinds.length > 0 ? columns([...headlineMetrics(result)]) : [];
  return [
    `${name}: ${status} at t = ${Number(time.toPrecision(6))}, after ${steps} steps on ${cells} cells`,
    Object.values(composition)
      .map(({ use }) => use)
      .join(' + '),
    `${formatNumber(seconds.solve, 3)} s (${backend}, ${ranks ? `${ranks} ranks of ` : ''}${threads} thread${threads > 1 ? 's' : ''})${speed}`,
    ...(kinds.length > 0 ? ['', ...table(byField)] : []),
    ...(named.length > 0 ? ['', ...named] : []),
  ];
}
