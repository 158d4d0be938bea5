import { type CaseData, InputError, type Result } from '@fluxloom/core';
import { succeeded } from '@fluxloom/core/host';
import { extrapolate, type Extrapolation } from './richardson.js';
import { atResolution, type Lab, type Plan, runTrials, type Trial } from './trials.js';

export interface Convergence {
  readonly name: string;
  readonly trials: readonly Trial[];
  /** Cells in the first direction, for the trials that succeeded. The lists below follow it. */
  readonly cells: readonly number[];
  /** By metric. Order k is that between resolutions k - 1 and k, so the first is null. */
  readonly errors: Readonly<Record<string, { values: number[]; orders: (number | null)[] }>>;
  /** Where there is no exact solution: from the three finest resolutions. */
  readonly richardson: Readonly<Record<string, Extrapolation & { values: number[] }>>;
}

export function planConvergence(lab: Lab, data: CaseData, resolutions: readonly number[]): Plan<Convergence> {
  const counts = [...new Set(resolutions)].sort((a, b) => a - b);
  const isExact = lab.resolve(data).exact !== undefined;
  if (counts.length < (isExact ? 2 : 3)) {
    throw new InputError(
      isExact
        ? 'an order takes at least two resolutions'
        : 'without an exact solution, an order takes at least three resolutions',
    );
  }
  const plan = counts.map((n) => ({
    label: `${n} cells`,
    settings: { cells: n },
    data: atResolution(lab, data, n),
  }));
  for (const each of plan) lab.resolve(each.data);
  const start = async (where: Lab = lab): Promise<Convergence> =>
    ordersOf(await runTrials(where, plan, false), isExact);
  return Object.assign(start, { cases: plan.map((each) => each.data) });
}

export async function converge(
  lab: Lab,
  data: CaseData,
  resolutions: readonly number[],
): Promise<Convergence> {
  return planConvergence(lab, data, resolutions)();
}

function ordersOf(trials: readonly Trial[], isExact: boolean): Convergence {
  const good = trials.filter(({ result }) => succeeded(result.summary));
  const cells = good.map(({ settings }) => settings.cells as number);
  const series = (of: (result: Result) => Record<string, number>): [string, number[]][] => {
    const rows = good.map(({ result }) => of(result));
    return Object.keys(rows[0] ?? {})
      .filter((name) => rows.every((row) => name in row))
      .map((name) => [name, rows.map((row) => row[name])]);
  };
  const orders = (values: number[]): (number | null)[] =>
    values.map((value, k) => {
      const order = Math.log(values[k - 1] / value) / Math.log(cells[k] / cells[k - 1]);
      return Number.isFinite(order) ? order : null;
    });
  const errors = series(({ summary }) => summary.metrics).filter(([name]) =>
    /^(reference\.)?l(1|2|inf)\./.test(name),
  );
  const estimates = isExact || good.length < 3 ? [] : series(quantitiesOf);
  return {
    name: trials[0].result.summary.name,
    trials,
    cells,
    errors: Object.fromEntries(errors.map(([name, values]) => [name, { values, orders: orders(values) }])),
    richardson: Object.fromEntries(
      estimates.map(([name, values]) => [
        name,
        { values, ...extrapolate(cells.slice(-3), values.slice(-3)) },
      ]),
    ),
  };
}

/** The case's own metrics, and the root mean square of each field. */
function quantitiesOf({ case: data, summary, solution: { mesh, fields } }: Result): Record<string, number> {
  const sum = (values: Float64Array, term: (value: number) => number): number =>
    values.reduce((so, value, cell) => so + mesh.volume(cell) * term(value), 0);
  return Object.fromEntries([
    ...Object.entries(summary.metrics).filter(([name]) => Object.hasOwn(data.metrics ?? {}, name)),
    ...Object.entries(fields).map(([name, values]) => [
      Object.hasOwn(data.metrics ?? {}, `rms.${name}`) ? `solver.rms.${name}` : `rms.${name}`,
      Math.sqrt(sum(values, (value) => value * value) / sum(values, () => 1)),
    ]),
  ]);
}
