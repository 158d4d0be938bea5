// One function for each built-in role, to declare a component in it.
import { bind } from '@fluxloom/kernel';
import { z } from 'zod';
import type { CaseData, Problem } from './case/data.js';
import {
  type Component,
  component,
  type Context,
  type Declaration,
  type NoOptions,
  type PerOptions,
  resolveFor,
} from './component.js';
import type { Physics, RiemannSolver, Variables } from './contracts/equations.js';
import type { FaceSolver, Flux, FluxKernel } from './contracts/schemes.js';
import type { Integrator } from './contracts/system.js';
import { type KernelContext, labelKernel } from './kernel-context.js';
import { type Role, roles } from './roles.js';

type Declarer<Instance, RoleName extends string> = <
  const Name extends string,
  Schema extends z.ZodObject = NoOptions,
>(
  declaration: Declaration<Name, Schema> & { create(context: Context<z.output<Schema>>): Instance },
) => Component<RoleName, Name, z.input<Schema>>;

function declarer<Instance, RoleName extends string>(
  role: Role<Instance, RoleName>,
): Declarer<Instance, RoleName> {
  return (declaration) => component(role, declaration);
}

export const mesh = declarer(roles.mesh);
export const boundary = declarer(roles.boundary);
export const discretization = declarer(roles.discretization);
export const coupling = declarer(roles.coupling);
export const adaptivity = declarer(roles.adaptivity);
export const linearSolver = declarer(roles.linearSolver);
export const flow = declarer(roles.flow);
export const metric = declarer(roles.metric);

export function flux<
  const Name extends string,
  Schema extends z.ZodObject = NoOptions,
  Uses extends object = object,
>(
  declaration: Declaration<Name, Schema> & {
    readonly uses?: Uses;
    /** The optional parts of `equations` are there if `needs` asks for their traits. */
    kernel(
      context: KernelContext<z.output<Schema>, Uses> & {
        readonly equations: Required<Physics>;
        /** Of the mesh. */
        readonly dimension: number;
      },
    ): FluxKernel;
    readonly reads?: Flux['reads'];
    /** Work that cannot be fused, such as an iteration to convergence. */
    solve?(context: Context<z.output<Schema>>, normal: readonly number[]): FaceSolver;
  },
): Component<'flux', Name, z.input<Schema>> {
  labelKernel('flux', declaration);
  const { kernel, solve, reads, uses = {} as Uses } = declaration;
  return component(roles.flux, {
    ...declaration,
    needs(options: z.output<Schema>) {
      const needs = resolveFor(declaration.needs ?? {}, options);
      const stencils = reads && { discretization: ['flux-stencils', ...(needs.discretization ?? [])] };
      return { ...needs, ...stencils, equations: ['hyperbolic', ...(needs.equations ?? [])] };
    },
    create: (context: Context<z.output<Schema>>) => ({
      kernel: bind(
        ({ kernel, options, uses, dimension }) =>
          (equations: Physics) =>
            kernel({ options, uses, dimension, equations: equations as Required<Physics> }),
        { kernel, options: context.options, uses, dimension: context.use(roles.mesh).dimension },
      ),
      reads,
      solve: solve && ((normal: readonly number[]) => solve(context, normal)),
    }),
  });
}

interface Frame {
  readonly dimension: number;
  /** The face's unit normal. Only a law whose flux is not the same in every direction needs it. */
  readonly normal: readonly number[];
}

/** The members of `records` whose values are numbers. */
function selectNumbers(...records: object[]): Record<string, number> {
  return Object.fromEntries(records.flatMap(Object.entries).filter(([, value]) => typeof value === 'number'));
}

export function equations<
  const Name extends string,
  Schema extends z.ZodObject = NoOptions,
  Uses extends object = object,
>(
  declaration: Declaration<Name, Schema> & {
    readonly uses?: Uses;
    variables(context: Context<z.output<Schema>> & { readonly dimension: number }): Variables;
    /** Makes this a conservation law. */
    kernel?(context: KernelContext<z.output<Schema>, Uses> & Frame): Physics;
    riemann?(context: { readonly options: z.output<Schema> } & Frame): RiemannSolver;
  },
): Component<'equations', Name, z.input<Schema>> {
  const { kernel, riemann, uses = {} as Uses } = declaration;
  if (kernel) labelKernel('equations', declaration);
  return component(roles.equations, {
    ...declaration,
    traits: (options: z.output<Schema>) => [
      ...(kernel ? ['conservation-law', 'hyperbolic'] : []),
      ...(riemann ? ['riemann-solver'] : []),
      ...resolveFor(declaration.traits ?? [], options),
    ],
    create(context: Context<z.output<Schema>>) {
      const { options } = context;
      const { dimension } = context.use(roles.mesh);
      const variables = declaration.variables({ ...context, dimension });
      const parameters = selectNumbers({ gamma: variables.gas?.gamma }, options);
      return {
        ...variables,
        physics:
          kernel &&
          bind(
            ({ kernel, options, uses, dimension, parameters }) =>
              (normal: readonly number[]): Physics => {
                const physics = kernel({ options, uses, dimension, normal });
                return { ...physics, parameters: { ...parameters, ...physics.parameters } };
              },
            { kernel, options, uses, dimension, parameters },
          ),
        riemann: riemann && ((normal: readonly number[]) => riemann({ options, dimension, normal })),
      };
    },
  });
}

/** Every integrator also takes the options `cfl` and `dt`, by which the run loop chooses its steps. */
export function integrator<const Name extends string, Schema extends z.ZodObject = NoOptions>(
  declaration: Declaration<Name, Schema> & {
    readonly order: PerOptions<z.output<Schema>, number>;
    /** The default CFL number. */
    readonly cfl: number;
    create(context: Context<z.output<Schema>>): Integrator;
  },
): Component<'integrator', Name, z.input<Schema> & { cfl?: number; dt?: number }> {
  const { options = z.object({}), order, claims = {} } = declaration;
  const stepping = {
    cfl: z
      .number()
      .positive()
      .default(declaration.cfl)
      .describe('The CFL number, summed over the directions'),
    dt: z.number().positive().optional().describe('A fixed time step, in place of cfl'),
  };
  return component(roles.integrator, {
    ...declaration,
    options: (options as z.ZodObject).safeExtend(stepping as never) as Schema,
    claims: (given: z.output<Schema>) => ({ order: resolveFor(order, given), ...resolveFor(claims, given) }),
  }) as Component<'integrator', Name, never>;
}

type CaseDeclarer<RoleName extends string> = <
  const Name extends string,
  Schema extends z.ZodObject = NoOptions,
>(
  declaration: Pick<Declaration<Name, Schema>, 'name' | 'summary' | 'citation' | 'options'> &
    Omit<Problem, 'case' | 'answer'> & {
      readonly case: PerOptions<z.output<Schema>, CaseData>;
      /** `exact`, `reference` and `metrics`, given the case as the user changed it. */
      answer?(changed: CaseData, options: z.output<Schema>): CaseData | undefined;
    },
) => Component<RoleName, Name, z.input<Schema>>;

function caseDeclarer<RoleName extends string>(role: Role<Problem, RoleName>): CaseDeclarer<RoleName> {
  return (declaration) => {
    const { follows, answer } = declaration;
    return component(role, {
      ...declaration,
      create: ({ options }) => ({
        case: resolveFor(declaration.case, options),
        follows,
        answer: answer && ((changed: CaseData) => answer(changed, options)),
      }),
    });
  };
}

export const problem = caseDeclarer(roles.problem);
export const preset = caseDeclarer(roles.preset);
