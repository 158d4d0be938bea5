import { resolve } from 'node:path';
import { parseValue } from '@fluxloom/io';
import { analysisReport } from '@fluxloom/plots';
import { analysisTables, analyze as examine } from '@fluxloom/study';
import { EXIT } from '../exit.js';
import { claimOutput } from '../outputs.js';
import { table } from '../text.js';
import { type Flags, CommandContext } from '../command-context.js';

export async function analyze(names: readonly string[], flags: Flags): Promise<number> {
  const context = await CommandContext.open(flags);
  const analysis = examine(
    context.registry,
    names.map((name) => parseValue(name, name)),
  );
  const json = { format: 1, ...analysis };
  using directory = claimOutput(context, ['analysis.json', 'analysis.html']);
  directory.write('analysis.json', `${JSON.stringify(json)}\n`);
  const report = directory.write('analysis.html', analysisReport(analysis));
  context.print(json, [
    ...analysisTables(analysis).flatMap((each) => [...table(each), '']),
    `Report: ${resolve(report)}`,
  ]);
  return EXIT.done;
}
