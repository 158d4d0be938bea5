// Runs a function's syntax tree on symbolic numbers. Arrays, objects and inner functions are the real thing
// here, and only arithmetic on data reaches the graph.
import type * as es from 'acorn';
import { originOf } from '../bind.js';
import { type Graph, Node, type Truth } from '../graph.js';
import { asArray, asReal, asTruth, Branches, isContainer } from './branches.js';
import { applyOperator, arrayMethod, type Callable, globals } from './builtins.js';
import { differentiatedIn, symbolicJacobian } from './derivatives.js';
import { locate, type Source, sourceOf, Unfusable, unsupported } from './source.js';
import { runBody, type Scope } from './statements.js';

const DEEPEST_CALL = 200;

export class Tracer {
  readonly branches: Branches;
  private readonly outermost: Record<string, unknown>;
  private readonly adopted = new Map<unknown, unknown>();
  private depth = 0;

  constructor(readonly graph: Graph) {
    this.branches = new Branches(graph);
    this.outermost = globals(graph);
  }

  /** Brings a value from outside into the trace: data is copied, and a function is read from its text. */
  adopt(value: unknown): unknown {
    if (typeof value !== 'function' && !isContainer(value)) return value;
    if (!this.adopted.has(value)) this.adopted.set(value, this.branches.born(this.convert(value)));
    return this.adopted.get(value);
  }

  private convert(value: object): unknown {
    const differentiated = differentiatedIn(value);
    if (differentiated) return symbolicJacobian(this, this.adopt(differentiated) as Callable);
    const origin = originOf(value);
    if (origin) {
      const made = (this.adopt(origin.factory) as Callable)(this.adopt(origin.context));
      return origin.member === undefined ? made : this.member(made, origin.member);
    }
    if (typeof value === 'function') {
      if (value === Number || value === Boolean) return this.outermost[value.name];
      for (const [name, owner] of Object.entries({ Math, Number }))
        if (Reflect.get(owner, value.name) === value) return this.member(this.outermost[name], value.name);
      const source = sourceOf(value);
      return this.closure(source.tree, { variables: this.outermost, source });
    }
    if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, (item) => this.adopt(item));
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.adopt(item)]));
  }

  inner(parent: Scope, variables: Record<string, unknown> = {}): Scope {
    return { variables: this.branches.born(variables), parent, source: parent.source };
  }

  closure(tree: es.Function, outer: Scope): Callable {
    if (tree.async || tree.generator)
      throw locate('a kernel cannot be async or a generator', outer.source, tree);
    const call: Callable = (...args) => {
      if (++this.depth > DEEPEST_CALL)
        throw new Unfusable('recursion must end after a fixed number of calls');
      const scope = this.inner(outer, tree.id ? { [tree.id.name]: call } : {});
      this.at(tree, scope, () => this.assignElements(tree.params, args, scope, true));
      const result =
        tree.body.type === 'BlockStatement'
          ? runBody(this, tree.body, scope)
          : this.evaluate(tree.body, scope);
      this.depth--;
      return result;
    };
    return call;
  }

  /** Runs `work`, and reports a broken rule at `syntax`. */
  at<T>(syntax: es.Node, scope: { source: Source }, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof Unfusable ? locate(error.message, scope.source, syntax) : error;
    }
  }

  evaluate(syntax: es.AnyNode, scope: Scope): unknown {
    try {
      return this.expression(syntax, scope);
    } catch (error) {
      throw error instanceof Unfusable ? locate(error.message, scope.source, syntax) : error;
    }
  }

  condition(syntax: es.AnyNode, scope: Scope): Truth {
    return asTruth(this.graph, this.evaluate(syntax, scope));
  }

  private expression(syntax: es.AnyNode, scope: Scope): unknown {
    const { graph, branches } = this;
    switch (syntax.type) {
      case 'Literal':
        return syntax.value;
      case 'Identifier':
        return holder(syntax.name, scope)[syntax.name];
      case 'ArrayExpression':
        return branches.born(this.list(syntax.elements, scope));
      case 'ObjectExpression':
        return branches.born(
          Object.assign(
            {},
            ...syntax.properties.map((item) =>
              item.type === 'SpreadElement'
                ? this.evaluate(item.argument, scope)
                : { [this.key(item, scope)]: this.evaluate(item.value, scope) },
            ),
          ),
        );
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return this.closure(syntax, scope);
      case 'ChainExpression':
        return this.evaluate(syntax.expression, scope);
      case 'MemberExpression': {
        const object = this.evaluate(syntax.object, scope);
        return syntax.optional && (object ?? null) === null
          ? undefined
          : this.member(object, this.property(syntax, scope));
      }
      case 'CallExpression': {
        const callee = this.evaluate(syntax.callee, scope);
        if (typeof callee === 'function') return branches.born(callee(...this.list(syntax.arguments, scope)));
        if (syntax.optional) return undefined;
        throw new Unfusable(
          `${scope.source.text.slice(syntax.callee.start, syntax.callee.end)} is not a function that a kernel can call`,
        );
      }
      case 'UnaryExpression':
        return this.unary(syntax.operator, this.evaluate(syntax.argument, scope));
      case 'BinaryExpression':
        return applyOperator(
          graph,
          syntax.operator,
          this.evaluate(syntax.left, scope),
          this.evaluate(syntax.right, scope),
        );
      case 'LogicalExpression': {
        const left = this.evaluate(syntax.left, scope);
        const right = (): unknown => this.evaluate(syntax.right, scope);
        if (syntax.operator === '??') return left ?? right();
        const isTruth = left instanceof Node && left.isTruth;
        return syntax.operator === '&&'
          ? branches.choose(asTruth(graph, left), right, () => (isTruth ? false : left))
          : branches.choose(asTruth(graph, left), () => (isTruth ? true : left), right);
      }
      case 'ConditionalExpression':
        return branches.choose(
          this.condition(syntax.test, scope),
          () => this.evaluate(syntax.consequent, scope),
          () => this.evaluate(syntax.alternate, scope),
        );
      case 'AssignmentExpression':
        if (syntax.operator === '=')
          return this.assign(syntax.left, this.evaluate(syntax.right, scope), scope, false);
        return this.modify(syntax.left, scope, (old) =>
          applyOperator(graph, syntax.operator.slice(0, -1), old, this.evaluate(syntax.right, scope)),
        ).after;
      case 'UpdateExpression':
        return this.modify(syntax.argument, scope, (old) => applyOperator(graph, syntax.operator[0], old, 1))[
          syntax.prefix ? 'after' : 'before'
        ];
      case 'SequenceExpression':
        return this.list(syntax.expressions, scope).at(-1);
      default:
        throw unsupported(syntax);
    }
  }

  private unary(operator: string, value: unknown): unknown {
    if (operator === '!') return this.graph.not(asTruth(this.graph, value));
    if (operator === '-') return this.graph.neg(asReal(this.graph, value));
    if (operator === '+') return asReal(this.graph, value);
    if (operator === 'void') return undefined;
    throw new Unfusable(`a kernel cannot use the operator ${operator}`);
  }

  private list(items: readonly (es.Expression | es.SpreadElement | null)[], scope: Scope): unknown[] {
    return items.flatMap((item) =>
      item?.type === 'SpreadElement'
        ? asArray(this.evaluate(item.argument, scope))
        : [item ? this.evaluate(item, scope) : undefined],
    );
  }

  private key(item: es.Property | es.AssignmentProperty, scope: Scope): string {
    return !item.computed && item.key.type === 'Identifier'
      ? item.key.name
      : fixedKey(this.evaluate(item.key, scope));
  }

  private property(syntax: es.MemberExpression, scope: Scope): unknown {
    return syntax.computed ? this.evaluate(syntax.property, scope) : (syntax.property as es.Identifier).name;
  }

  private member(object: unknown, key: unknown): unknown {
    // `Number` is a function with members.
    if (object === this.outermost.Number) return this.member({ ...(object as object) }, key);
    if (!isContainer(object))
      throw new Unfusable(
        `cannot read ${key instanceof Node ? 'an item' : String(key)} of something that is no array or object`,
      );
    if (key instanceof Node && Array.isArray(object)) {
      const pick = (k: number): unknown =>
        k === object.length
          ? undefined
          : this.branches.choose(
              this.graph.compare('eq', asReal(this.graph, key), k),
              () => object[k],
              () => pick(k + 1),
            );
      return pick(0);
    }
    const name = fixedKey(key);
    if (Object.hasOwn(object, name)) return object[name];
    return Array.isArray(object) && name in object
      ? arrayMethod(this.graph, this.branches, object, name)
      : undefined;
  }

  private place(target: es.AnyNode, scope: Scope): [Record<string, unknown>, string] {
    if (target.type === 'Identifier') return [holder(target.name, scope), target.name];
    if (target.type !== 'MemberExpression') throw unsupported(target);
    const object = this.evaluate(target.object, scope);
    if (!isContainer(object)) throw new Unfusable('only an array or an object has items to set');
    return [object, fixedKey(this.property(target, scope))];
  }

  private modify(
    target: es.AnyNode,
    scope: Scope,
    change: (old: unknown) => unknown,
  ): { before: unknown; after: unknown } {
    const [container, key] = this.place(target, scope);
    const before = container[key];
    const after = change(before);
    this.branches.write(container, key, after);
    return { before, after };
  }

  /** Stores `value` in a name, a member or a destructuring pattern. */
  assign(target: es.Pattern, value: unknown, scope: Scope, declares: boolean): unknown {
    if (target.type === 'AssignmentPattern') {
      this.assign(
        target.left,
        value === undefined ? this.evaluate(target.right, scope) : value,
        scope,
        declares,
      );
    } else if (target.type === 'ArrayPattern') {
      this.assignElements(target.elements, asArray(value).slice(), scope, declares);
    } else if (target.type === 'ObjectPattern') {
      for (const item of target.properties) {
        if (item.type === 'RestElement') throw unsupported(item);
        this.assign(item.value, this.member(value, this.key(item, scope)), scope, declares);
      }
    } else if (declares && target.type === 'Identifier') {
      this.branches.write(scope.variables, target.name, value);
    } else {
      this.branches.write(...this.place(target, scope), value);
    }
    return value;
  }

  private assignElements(
    targets: readonly (es.Pattern | null)[],
    values: unknown[],
    scope: Scope,
    declares: boolean,
  ): void {
    targets.forEach((target, k) => {
      if (target?.type === 'RestElement')
        this.assign(target.argument, this.branches.born(values.slice(k)), scope, declares);
      else if (target) this.assign(target, values[k], scope, declares);
    });
  }
}

function holder(name: string, from: Scope): Record<string, unknown> {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (Object.hasOwn(scope.variables, name)) return scope.variables;
  }
  throw new Unfusable(`"${name}" is defined outside the kernel; pass it in through \`uses\` or \`options\``);
}

function fixedKey(key: unknown): string {
  if (key instanceof Node)
    throw new Unfusable('data can choose which item of an array is read, but no other key');
  return String(key);
}
