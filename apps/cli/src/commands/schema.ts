import { caseSchema } from '@fluxloom/core/host';
import { EXIT } from '../exit.js';
import { type Flags, CommandContext } from '../command-context.js';

export async function schema(flags: Flags): Promise<number> {
  const context = await CommandContext.open({ ...flags, json: true });
  context.print(caseSchema(context.registry), []);
  return EXIT.done;
}
