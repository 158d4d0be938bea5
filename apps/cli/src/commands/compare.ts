import { resolve } from 'node:path';
import { type CaseData, InputError } from '@fluxloom/core';
import { formatRows } from '@fluxloom/io';
import { inlineFiles } from '@fluxloom/io/node';
import { comparisonReport } from '@fluxloom/plots';
import { type Comparison, comparisonTable, compare as plan, type Plan } from '@fluxloom/study';
import { CaseSource } from '../case-source.js';
import { claimOutput } from '../outputs.js';
import { labFor } from '../slurm/gather.js';
import { type Flags, CommandContext } from '../command-context.js';
import { table } from '../text.js';

/** The columns of comparison.csv that precede the metrics. */
const RUN_COLUMNS = ['name', 'label', 'status', 'cells', 'steps', 'stages', 'backend', 'seconds'];

function assertNoColumnClash({ metrics = {} }: CaseData): void {
  const name = RUN_COLUMNS.find((column) => Object.hasOwn(metrics as object, column));
  if (name)
    throw new InputError(`"${name}" is also a column of comparison.csv; rename the metric`, [
      'metrics',
      name,
    ]);
}

export async function compare(
  names: readonly string[],
  flags: Flags & { vary?: string[]; cells?: number[][] },
): Promise<number> {
  const { cells = [[]] } = flags;
  if (cells.length > 1 && cells.length !== names.length)
    throw new InputError('give --cells once, or once for each case');
  const context = await CommandContext.open(flags);
  const planned: { source: CaseSource; start: Plan<Comparison> }[] = [];
  for (const [k, name] of names.entries()) {
    const source = new CaseSource(name, flags.set, context.registry);
    const variations = (flags.vary ?? []).map((text) => source.variation(text));
    const start = await source.blaming(() => plan(context, source.data, variations, cells[k] ?? cells[0]));
    await source.blaming(() =>
      start.cases.forEach((data) => assertNoColumnClash(context.resolve(inlineFiles(data, '.')))),
    );
    planned.push({ source, start });
  }
  using directory = claimOutput(
    context,
    ['comparison.json', 'comparison.csv', 'report.html'],
    [names, flags.vary, cells],
  );
  const lab = await labFor(
    context,
    planned.flatMap(({ start }) => start.cases),
  );
  if (typeof lab === 'number') return lab;
  const comparisons: Comparison[] = [];
  await context.solving(async () => {
    for (const { source, start } of planned)
      if (!context.signal.aborted) comparisons.push(await source.blaming(() => start(lab)));
  });

  const trials = comparisons.flatMap((comparison) => comparison.trials);
  const json = {
    format: 1,
    runs: trials.map(({ label, settings, result }) => ({ ...result.summary, label, settings })),
  };
  const rows = json.runs.map(({ name, label, status, cells, steps, stages, backend, seconds, metrics }) => ({
    name,
    label,
    status,
    cells,
    steps,
    stages,
    backend,
    seconds: seconds.solve,
    ...metrics,
  }));
  directory.write('comparison.json', `${JSON.stringify(json, undefined, 2)}\n`);
  directory.write('comparison.csv', formatRows(rows));
  const report = directory.write('report.html', comparisonReport(comparisons));
  context.print(json, [
    ...comparisons.flatMap((each) => [
      `${each.name} (${each.trials[0].result.summary.backend} back end)`,
      ...table(comparisonTable(each)),
      '',
    ]),
    `Report: ${resolve(report)}`,
  ]);
  return context.conclude(json.runs.map((summary) => ({ label: summary.label, summary })));
}
