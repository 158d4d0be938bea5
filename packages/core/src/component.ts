import type { Machine } from '@fluxloom/kernel';
import { z } from 'zod';
import type { Claim } from './contracts/claims.js';
import type { Memory } from './contracts/memory.js';
import type { Boundaries } from './contracts/schemes.js';
import { InputError } from './errors.js';
import type { Role } from './roles.js';

export type Options = Record<string, unknown>;

/** A value, or a function from a component's options to one. */
export type PerOptions<O, T> = T | ((options: O) => T);

/** For each role that a component uses, the traits that it needs there. */
export type Needs = Readonly<Record<string, readonly string[]>>;

/** What a component promises, such as its order. */
export type Claims = Readonly<Record<string, number | boolean | undefined>>;

export type NoOptions = z.ZodObject<Record<never, never>>;

export interface Declaration<Name extends string, Schema extends z.ZodObject> {
  readonly name: Name;
  readonly summary: string;
  /** Author, year and title. */
  readonly citation?: string;
  readonly options?: Schema;
  /** Words that other components can ask for in their `needs`. */
  readonly traits?: PerOptions<z.output<Schema>, readonly string[]>;
  readonly needs?: PerOptions<z.output<Schema>, Needs>;
  readonly claims?: PerOptions<z.output<Schema>, Claims>;
  /** For each role, what to choose if the case does not, best first. Otherwise the first that fits is taken. */
  readonly defaults?: Readonly<Record<string, string | readonly string[]>>;
  /** Options for `check` to try besides the defaults. They are needed if an option has none. */
  readonly examples?: readonly Options[];
}

export interface Context<O = Options> {
  readonly options: O;
  readonly machine: Machine;
  /** Whether the case asks for a steady state: it stops on a residual, and has no end time. */
  readonly isSteady?: boolean;
  /** The solver's component in a role: the mesh, the equations, or one that is named under `needs`. */
  use<Instance>(role: Role<Instance>): Instance;
  /** The component in a role that a case may leave out, such as the rheology. */
  useIfGiven?<Instance>(role: Role<Instance>): Instance | undefined;
  boundaries(): Boundaries;
  /** Has checkpoints hold something more. Call it during set-up: in `create`, `attach` or `initialise`. */
  keep(name: string, memory: Memory | Float64Array): void;
  /** Tells the user something about this run, once: on the terminal, and under `notices` in the summary. */
  notify(notice: string): void;
  /** Throws an error that points at this component in the case, or at one of its options. */
  refuse(reason: string, ...option: (string | number)[]): never;
}

export interface Description {
  readonly traits: readonly string[];
  readonly needs: Needs;
  readonly claims: Claims;
}

export interface Component<RoleName extends string = string, Name extends string = string, Input = unknown> {
  readonly role: RoleName;
  readonly name: Name;
  readonly summary: string;
  readonly citation?: string;
  readonly options: z.ZodObject;
  readonly defaults: Readonly<Record<string, string | readonly string[]>>;
  readonly examples: readonly Options[];
  describe(options: Options): Description;
  create(context: Context): unknown;
  /** Never set: it carries the type of the options as a user writes them. */
  readonly input?: Input;
}

export function resolveFor<O, T>(value: PerOptions<O, T>, options: O): T {
  return typeof value === 'function' ? (value as (options: O) => T)(options) : value;
}

/** Declares a component in any role. */
export function component<
  Instance,
  RoleName extends string,
  const Name extends string,
  Schema extends z.ZodObject = NoOptions,
>(
  role: Role<Instance, RoleName>,
  declaration: Declaration<Name, Schema> & { create(context: Context<z.output<Schema>>): NoInfer<Instance> },
): Component<RoleName, Name, z.input<Schema>> {
  const {
    name,
    summary,
    citation,
    options = z.object({}),
    traits = [],
    needs = {},
    claims = {},
    defaults = {},
    examples = [],
  } = declaration;
  if (typeof name !== 'string' || !/^[A-Za-z0-9][\w-]*$/.test(name)) {
    throw new InputError(
      `a ${role.name} needs a name made of letters, digits and hyphens, and got ${JSON.stringify(name)}`,
    );
  }
  if (typeof summary !== 'string') throw new InputError(`the ${role.name} "${name}" needs a summary`);
  if (typeof options.strict !== 'function')
    throw new InputError(`the options of the ${role.name} "${name}" must be a z.object({ ... })`);
  return {
    role: role.name,
    name,
    summary,
    citation,
    options: options.strict(),
    defaults,
    examples,
    describe(given) {
      const values = given as z.output<Schema>;
      return {
        traits: resolveFor(traits, values),
        needs: resolveFor(needs, values),
        claims: resolveFor(claims, values),
      };
    },
    create: (context) => declaration.create(context as Context<z.output<Schema>>),
  };
}

/** Rises when plugins gain something that earlier versions of Fluxloom would not understand. */
export const API_VERSION = 1;

export interface Plugin<Provided extends Component = Component> {
  readonly name: string;
  /** The version of the plugin API that it was written for. `definePlugin` fills in its own. */
  readonly api?: number;
  readonly roles?: readonly Role[];
  readonly provides: readonly Provided[];
  /** A list or, so that it loads only when asked for, `() => import('./claims.js')`. */
  readonly claims?: readonly Claim[] | (() => Promise<{ default: readonly Claim[] }>);
}

export function definePlugin<Provided extends Component>(plugin: Plugin<Provided>): Plugin<Provided> {
  return { api: API_VERSION, ...plugin };
}
