import 'reflect-metadata';
import type { Machine } from '@fluxloom/kernel';
import { container as root, instanceCachingFactory } from 'tsyringe';
import type { Choice } from './case/choice.js';
import type { FlowChoice, ResolvedCase } from './case/resolve.js';
import type { Flow } from './contracts/equations.js';
import type { Memory } from './contracts/memory.js';
import type { Mesh } from './contracts/mesh.js';
import type { Boundaries, Boundary } from './contracts/schemes.js';
import { InputError, type Path } from './errors.js';
import { parseExpression } from './expression.js';
import { expressionFlow } from './flow.js';
import { applyInternalSurfaces } from './internal-surfaces.js';
import { arrayMemory } from './run/snapshot.js';
import { type Role, roles } from './roles.js';

const tokenOf = (role: string): symbol => Symbol.for(`fluxloom.role.${role}`);
const BOUNDARIES = Symbol.for('fluxloom.boundaries');

const refuser =
  (path: Path) =>
  (reason: string, ...option: Path): never => {
    throw new InputError(reason, [...path, ...option]);
  };

/** One solver's components, each built when it is first asked for, in a container of their own. */
export class Assembly {
  /** What the components keep between steps, in the order in which they asked. */
  readonly memories = new Map<string, Memory>();
  readonly notices = new Set<string>();
  private readonly container = root.createChildContainer();
  private readonly building: Choice[] = [];
  /** By the mesh's boundary names. It is set with the mesh. */
  private conditions: ResolvedCase['boundaries'] = new Map();

  constructor(
    private readonly resolved: ResolvedCase,
    private readonly machine: Machine,
  ) {
    for (const [role, choice] of resolved.choices) {
      this.container.register(tokenOf(role), {
        useFactory: instanceCachingFactory(() =>
          role === 'mesh' ? this.createMesh(choice) : this.create(choice),
        ),
      });
    }
    this.container.register(BOUNDARIES, {
      useFactory: instanceCachingFactory(() => this.createBoundaries()),
    });
  }

  use<Instance>(role: Role<Instance>): Instance {
    return this.container.resolve(tokenOf(role.name));
  }

  getBoundaries(): Boundaries {
    return this.container.resolve(BOUNDARIES);
  }

  create<Instance>(choice: Choice): Instance {
    const { component, options, path, needs } = choice;
    const refuse = refuser(path);
    if (this.building.includes(choice)) {
      const cycle = [...this.building.slice(this.building.indexOf(choice)), choice];
      refuse(`these components need each other: ${cycle.map((each) => each.component.name).join(' -> ')}`);
    }
    this.building.push(choice);
    const instance = component.create({
      options,
      refuse,
      machine: this.machine,
      boundaries: () => this.getBoundaries(),
      isSteady: this.resolved.stop.residual !== undefined && this.resolved.stop.time === undefined,
      notify: (notice) => void this.notices.add(notice),
      keep: (name, memory) => this.keep(`${component.role}.${name}`, memory),
      useIfGiven: (role) => (this.resolved.choices.has(role.name) ? this.use(role) : undefined),
      use: (role) => {
        const allowed =
          role.name === 'mesh' ||
          role.name === 'equations' ||
          (role.name in needs && this.resolved.choices.has(role.name));
        return allowed
          ? this.use(role)
          : refuse(`${component.name} uses the ${role.name} without listing it under "needs"`);
      },
    });
    this.building.pop();
    return instance as Instance;
  }

  flow(choice: FlowChoice, key: 'initial' | 'exact'): Flow {
    if (!('fields' in choice)) return this.create(choice);
    return expressionFlow(this.use(roles.equations), choice.fields, refuser([key]), key === 'initial');
  }

  private keep(name: string, memory: Memory | Float64Array): void {
    let key = name;
    for (let k = 2; this.memories.has(key); k++) key = `${name}.${k}`;
    this.memories.set(key, 'save' in memory ? memory : arrayMemory(() => memory));
  }

  private createMesh(choice: Choice): Mesh {
    const { mesh, conditions } = applyInternalSurfaces(this.create<Mesh>(choice), this.resolved.boundaries);
    this.conditions = conditions;
    return mesh;
  }

  private createBoundaries(): Boundaries {
    const names = this.use(roles.mesh).boundaries;
    const given = this.conditions;
    const bare = given.has('default') ? [] : names.filter((name) => !given.has(name));
    if (bare.length > 0)
      throw new InputError(`no condition is given for ${bare.join(', ')}; add one for each, or a "default"`, [
        'boundaries',
      ]);
    return Object.fromEntries(
      names.map((name) => [
        name,
        (given.get(name) ?? given.get('default')!).map((patch) => ({
          boundary: this.create<Boundary>(patch),
          where: patch.where === undefined ? undefined : parseExpression(patch.where),
          refuse: refuser(patch.path),
        })),
      ]),
    );
  }
}
