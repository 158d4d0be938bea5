import type { CaseData } from '@fluxloom/core';
import { resolveCase } from '@fluxloom/core/host';
import { convergenceTables, planConvergence } from '@fluxloom/study';
import { CaseSource } from '../case-source.js';
import { claimOutput } from '../outputs.js';
import { labFor } from '../slurm/gather.js';
import { type Flags, CommandContext } from '../command-context.js';
import { table } from '../text.js';

export async function converge(name: string, flags: Flags & { cells: number[] }): Promise<number> {
  const context = await CommandContext.open(flags);
  const source = new CaseSource(name, flags.set, context.registry);
  context.notify(await source.blaming(() => limitsOfTime(context, source.data)));
  using directory =
    flags.out === undefined
      ? undefined
      : claimOutput(context, ['convergence.json', 'report.html'], [name, flags.cells]);
  const start = await source.blaming(async () => planConvergence(context, source.data, flags.cells));
  const lab = await labFor(context, start.cases);
  if (typeof lab === 'number') return lab;
  const convergence = await context.solving(() => source.blaming(() => start(lab)));

  const { trials, cells, errors, richardson } = convergence;
  const json = { format: 1, cells, errors, richardson, runs: trials.map(({ result }) => result.summary) };
  const heading = `${convergence.name}: ${Object.values(json.runs[0].composition)
    .map(({ use }) => use)
    .join(' + ')}`;
  const text = [heading, ...convergenceTables(convergence).flatMap((each) => ['', ...table(each)])];
  if (directory) {
    const { convergenceReport } = await import('@fluxloom/plots');
    directory.write('convergence.json', `${JSON.stringify(json, undefined, 2)}\n`);
    text.push('', `Report: ${directory.write('report.html', convergenceReport(convergence))}`);
  }
  context.print(json, text);
  return context.conclude(trials.map(({ label, result }) => ({ label, summary: result.summary })));
}

/** What in the time stepping can hide the order in space. */
function limitsOfTime({ registry }: CommandContext, data: CaseData): string[] {
  const { choices, stop } = resolveCase(registry, data);
  if (stop.residual !== undefined) return [];
  if (stop.time === undefined)
    return ['The case stops after a number of steps, so its runs may end at different times.'];
  const { component, options, claims } = choices.get('integrator')!;
  if (options.dt !== undefined)
    return ['The time step is fixed, so its error does not fall as the mesh is refined.'];
  const limited = Number(claims.order) < Number(choices.get('reconstruction')?.claims.order);
  return limited
    ? [
        `${component.name} is of order ${claims.order}, below the reconstruction. If the order sinks to that, lower integrator.cfl.`,
      ]
    : [];
}
