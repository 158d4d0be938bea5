import { availableParallelism } from 'node:os';
import { dirname, parse, resolve } from 'node:path';
import { type CaseData, InputError } from '@fluxloom/core';
import { isInputError } from '@fluxloom/core/host';
import { formatRows } from '@fluxloom/io';
import { inlineFiles, readCase } from '@fluxloom/io/node';
import { standaloneSvg, studyCharts, studyReport } from '@fluxloom/plots';
import {
  bibtex,
  cheapest,
  flatRows,
  latexTable,
  markdownTable,
  type PlannedRun,
  planStudy,
  readStudy,
  rowsOf,
  type Study,
  studyTable,
} from '@fluxloom/study';
import { CaseSource, looksLikePath } from '../case-source.js';
import { EXIT } from '../exit.js';
import { Jobs, LONG_SECONDS, sharedOptions } from '../jobs.js';
import { claimStudyOutput, STUDY_FIGURE } from '../outputs.js';
import { runOnSlurm } from '../slurm/executor.js';
import { leave } from '../slurm/gather.js';
import { table } from '../text.js';
import { type Flags, CommandContext } from '../command-context.js';

function read(file: string, context: CommandContext): { study: Study; plan: PlannedRun[] } {
  const { data, locate } = readCase(file);
  try {
    const study = readStudy(data);
    const problems = study.problems.map((each): CaseData =>
      typeof each === 'string'
        ? new CaseSource(looksLikePath(each) ? resolve(dirname(file), each) : each, [], context.registry).data
        : inlineFiles(each, dirname(file)),
    );
    return { study, plan: planStudy(context, study, problems) };
  } catch (error) {
    throw isInputError(error) ? new InputError(`${locate(error.path)}: ${error.message}`) : error;
  }
}

/** Solves the runs side by side, and then times them one at a time. Returns nothing if it is interrupted. */
async function runHere(
  context: CommandContext,
  jobs: Jobs,
  all: readonly string[],
  repeats: number,
): Promise<Map<string, string> | undefined> {
  const counter =
    (verb: string, total: number, done = 0) =>
    (): void =>
      context.onProgress(`${verb} ${++done}/${total}`, {
        step: done,
        time: 0,
        dt: 0,
        fraction: done / total,
      });
  const missing = all.filter((each) => !jobs.isDone(each, 0));
  context.notify([`${all.length - missing.length} of ${all.length} runs are done already.`]);
  const processes = context.flags.jobs ?? availableParallelism();
  const crashes = await jobs.runHere(missing, processes, 0, counter('solved', missing.length));
  const untimed = all.filter((each) => jobs.isDone(each, 0) && !jobs.isDone(each, repeats));
  const untimable = await jobs.runHere(untimed, 1, repeats, counter('timed', untimed.length));
  if (!context.signal.aborted)
    context.notify([...untimable.values()].map((cause) => `A run has no time, because ${cause}.`));
  return context.signal.aborted ? undefined : crashes;
}

export async function study(file: string, flags: Flags): Promise<number> {
  const context = await CommandContext.open(flags);
  const { study, plan } = read(file, context);
  const name = study.name ?? parse(file).name;
  using directory = claimStudyOutput(context, file);
  const { path } = directory;
  const jobs = new Jobs(context, path);
  const options = sharedOptions(flags);
  const names = plan.map(({ data }) => (typeof data === 'string' ? undefined : jobs.add(data, options)));
  const all = [...new Set(names.filter((each) => each !== undefined))];
  const isLocal = flags.executor !== 'slurm';
  const crashes = await context.solving(() =>
    (isLocal ? runHere : runOnSlurm)(context, jobs, all, study.repeats),
  );
  if (!crashes && !isLocal) return leave(context, path);
  if (!crashes) return (context.notify(['Repeat the command to go on.']), EXIT.interrupted);

  const runs = plan.map(({ problem, scheme, data }, k) => ({
    problem,
    scheme,
    ...(jobs.record(names[k] ?? '') ?? { failure: typeof data === 'string' ? data : crashes.get(names[k]!) }),
  }));
  const rows = rowsOf(runs, study.error, (run) => (run as { dimension?: number }).dimension ?? 1);
  if (study.error && rows.every(({ error }) => error === undefined))
    context.notify([`No run has the metric ${study.error}.`]);
  const hardware = [...new Set(runs.flatMap((run) => ('hardware' in run && run.hardware) || []))];
  const remarks = [
    ...(hardware.length > 0
      ? [
          `Seconds are the median, least and most of solves that ran ${isLocal ? 'one at a time' : 'in jobs of their own'}, after a warm-up, on ${hardware.join('; ')}. A run of over ${LONG_SECONDS} s is timed once.`,
        ]
      : []),
    ...(study.target ? cheapest(rows, study.target) : []),
  ];
  const used = runs.flatMap((run, k) => {
    const composition = Object.entries(('summary' in run && run.summary?.composition) || {});
    const named = [
      ...composition.map(([role, { use }]) => [role, use]),
      ...Object.entries(plan[k].sources ?? {}),
    ];
    return named.flatMap(([role, name]) =>
      context.registry
        .inRole(String(role))
        .filter((each) => each.name.toLowerCase() === String(name).toLowerCase()),
    );
  });
  const [json, numbers] = [{ format: 1, name, hardware, rows, runs }, studyTable(rows)];
  directory.write('study.json', `${JSON.stringify(json, undefined, 2)}\n`);
  directory.write('table.csv', formatRows(flatRows(rows)));
  const [timing = ''] = hardware.length > 0 ? remarks : [];
  directory.write('table.md', markdownTable(numbers) + (timing && `\n${timing}\n`));
  directory.write('table.tex', (timing && `% ${timing.replace(/\s+/g, ' ')}\n`) + latexTable(numbers));
  directory.write('references.bib', bibtex(used));
  const figures = new Map<string, string>();
  for (const [index, { problem, legend, ...charts }] of studyCharts(rows).entries()) {
    const stem = `${index + 1}-${problem.replace(/[^\w-]+/g, '_').slice(0, 60)}`;
    for (const [kind, chart] of Object.entries(charts))
      if (chart) figures.set(`${stem}-${kind}.svg`, standaloneSvg(chart, legend));
  }
  directory.removeOutputs((output) => STUDY_FIGURE.test(output) && !figures.has(output));
  for (const [figure, svg] of figures) directory.write(figure, svg);
  context.print(json, [
    ...table(numbers),
    '',
    ...remarks,
    `Report: ${resolve(directory.write('report.html', studyReport(name, rows, remarks)))}`,
  ]);
  const failed = rows.filter(({ failure }) => failure);
  for (const line of new Set(
    failed.map(({ problem, scheme, failure }) => `${problem}, ${scheme}: ${failure}`),
  ))
    process.stderr.write(`error: ${line}\n`);
  return failed.length > 0 ? EXIT.unsolved : EXIT.done;
}
