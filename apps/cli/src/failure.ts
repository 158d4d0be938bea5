import { CommanderError } from 'commander';
import { EXIT } from './exit.js';

/** Tells of the error that ended a command, if this process `speaks`, and returns the exit status. */
export async function reportError(thrown: unknown, speaks: boolean, json: boolean): Promise<number> {
  // Arrays outside a solver's own memory are not counted in advance.
  const error =
    thrown instanceof RangeError &&
    /allocation failed|could not allocate|Unable to grow/i.test(thrown.message)
      ? Object.assign(new Error('this needs more memory than the process is allowed; use fewer cells'), {
          name: 'InputError',
        })
      : thrown;
  const name = error instanceof CommanderError ? 'CommanderError' : (error as Error | undefined)?.name;
  const isUsers = ['CommanderError', 'InputError', 'KernelError'].includes(name!);
  const status = isUsers ? EXIT.badInput : name === 'Divergence' ? EXIT.unsolved : EXIT.failed;
  if (!speaks) return status;
  if (status === EXIT.failed) return (console.error(error), status);
  let { message } = error as Error;
  if (name === 'KernelError')
    message =
      (await import('./command-context.js')).CommandContext.current?.loader.locate(message) ?? message;
  if (name !== 'CommanderError') process.stderr.write(`error: ${message}\n`);
  if (json) process.stdout.write(`${JSON.stringify({ format: 1, error: message })}\n`);
  return status;
}
