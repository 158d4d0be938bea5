import { bind } from '@fluxloom/kernel';
import type { z } from 'zod';
import {
  type Component,
  component,
  type Context,
  type Declaration,
  type NoOptions,
  type PerOptions,
  resolveFor,
} from './component.js';
import type { Line, LineKernel, Reconstruction, ReconstructionKernel } from './contracts/reconstruction.js';
import { InputError } from './errors.js';
import { type KernelContext, labelKernel } from './kernel-context.js';
import { roles } from './roles.js';

interface Stencil<Options> {
  readonly order: PerOptions<Options, number>;
  readonly radius: PerOptions<Options, number>;
}

function stencilOf<Options>(
  declaration: Stencil<Options> & { name: string },
  options: Options,
): { order: number; radius: number } {
  const [order, radius] = [resolveFor(declaration.order, options), resolveFor(declaration.radius, options)];
  if (!(order > 0 && Number.isInteger(radius) && radius >= 0)) {
    throw new InputError(
      `the reconstruction "${declaration.name}" needs a positive order, and a whole number as its radius`,
    );
  }
  return { order, radius };
}

export function reconstruction<
  const Name extends string,
  Schema extends z.ZodObject = NoOptions,
  Uses extends object = object,
>(
  declaration: Declaration<Name, Schema> &
    Stencil<z.output<Schema>> & {
      readonly uses?: Uses;
      readonly readsRange?: PerOptions<z.output<Schema>, boolean>;
      kernel(context: KernelContext<z.output<Schema>, Uses>): ReconstructionKernel;
    },
): Component<'reconstruction', Name, z.input<Schema>> {
  labelKernel('reconstruction', declaration);
  const { name, kernel, uses = {} as Uses, claims = {}, traits = [] } = declaration;
  return component(roles.reconstruction, {
    ...declaration,
    traits: (options: z.output<Schema>) => ['stencil', 'local', ...resolveFor(traits, options)],
    claims: (options: z.output<Schema>) => ({
      ...stencilOf(declaration, options),
      ...resolveFor(claims, options),
    }),
    create({ options, refuse }: Context<z.output<Schema>>) {
      if (typeof kernel({ options, uses }) !== 'function')
        refuse(`the kernel of "${name}" must return a function: kernel: () => (values) => ...`);
      return {
        ...stencilOf(declaration, options),
        isLocal: true,
        readsRange: resolveFor(declaration.readsRange ?? false, options),
        kernel: bind(kernel, { options, uses }),
      };
    },
  });
}

/** A reconstruction that is a plain loop over a whole line, such as a compact one. */
export function lineReconstruction<const Name extends string, Schema extends z.ZodObject = NoOptions>(
  declaration: Declaration<Name, Schema> &
    Stencil<z.output<Schema>> & {
      /** Called once for each direction, at set-up. Work arrays are allocated here. */
      line(context: Context<z.output<Schema>>, line: Line): LineKernel;
    },
): Component<'reconstruction', Name, z.input<Schema>> {
  const { name, claims = {}, needs = {} } = declaration;
  return component(roles.reconstruction, {
    ...declaration,
    needs: (options: z.output<Schema>) => ({ ...resolveFor(needs, options), discretization: ['lines'] }),
    claims: (options: z.output<Schema>) => ({
      ...stencilOf(declaration, options),
      ...resolveFor(claims, options),
    }),
    create: (context: Context<z.output<Schema>>): Reconstruction => ({
      ...stencilOf(declaration, context.options),
      isLocal: resolveFor(declaration.traits ?? [], context.options).includes('local'),
      line: (line) => declaration.line(context, line),
      get kernel() {
        return context.refuse(`${name} works on whole lines, and this solver needs a fixed stencil`);
      },
    }),
  });
}
