// Statements. `return`, `break` and `continue` set a flag; where data decides the flag, all that follows runs
// as the other side of a branch on it.
import type * as es from 'acorn';
import { Node, type Truth } from '../graph.js';
import { asArray, asTruth } from './branches.js';
import { applyOperator } from './builtins.js';
import { type Source, Unfusable, unsupported } from './source.js';
import type { Tracer } from './tracer.js';

export interface Scope {
  readonly variables: Record<string, unknown>;
  readonly parent?: Scope;
  readonly source: Source;
}

const JUMPS = ['returned', 'broke', 'continued'] as const;
type Flags = Record<(typeof JUMPS)[number], Truth> & { value?: unknown };

const LONGEST_LOOP = 10_000;

export function runBody(tracer: Tracer, body: es.BlockStatement, scope: Scope): unknown {
  const call = new Invocation(tracer);
  call.block(body.body, scope);
  return tracer.at(body, scope, () => {
    if (call.flags.returned instanceof Node && call.flags.value !== undefined) {
      throw new Unfusable('a function must return a value on every path');
    }
    return call.flags.value;
  });
}

class Invocation {
  readonly flags: Flags;

  constructor(private readonly tracer: Tracer) {
    this.flags = tracer.branches.born({ returned: false, broke: false, continued: false });
  }

  block(statements: readonly es.Statement[], scope: Scope): void {
    for (const statement of statements) {
      if (statement.type === 'FunctionDeclaration') {
        this.tracer.assign(statement.id, this.tracer.closure(statement, scope), scope, true);
      }
    }
    this.repeat((k) => {
      if (k < statements.length) this.run(statements[k], scope);
      return k < statements.length;
    });
  }

  /** Runs `turn(0)`, `turn(1)`, ... until one returns false or jumps. */
  private repeat(turn: (k: number) => boolean, from = 0): void {
    for (let k = from; ; k++) {
      if (JUMPS.some((jump) => this.flags[jump] === true)) return;
      const undecided = JUMPS.find((jump) => this.flags[jump] !== false);
      if (undecided) {
        this.tracer.branches.choose(
          this.flags[undecided],
          () => this.set(undecided, true),
          () => {
            this.set(undecided, false);
            this.repeat(turn, k);
          },
        );
        return;
      }
      if (!turn(k)) return;
    }
  }

  private set(flag: keyof Flags, value: unknown): void {
    this.tracer.branches.write(this.flags, flag, value);
  }

  private run(statement: es.Statement, scope: Scope): void {
    this.tracer.at(statement, scope, () => this.statement(statement, scope));
  }

  private statement(syntax: es.Statement, scope: Scope): void {
    const { tracer } = this;
    switch (syntax.type) {
      case 'EmptyStatement':
      case 'FunctionDeclaration':
        return;
      case 'ExpressionStatement':
        return void tracer.evaluate(syntax.expression, scope);
      case 'BlockStatement':
        return this.block(syntax.body, tracer.inner(scope));
      case 'VariableDeclaration':
        if (syntax.kind === 'var')
          throw new Unfusable('a kernel declares with const or let, and not with var');
        for (const { id, init } of syntax.declarations) {
          tracer.assign(id, init ? tracer.evaluate(init, scope) : undefined, scope, true);
        }
        return;
      case 'IfStatement':
        return void tracer.branches.choose(
          tracer.condition(syntax.test, scope),
          () => this.run(syntax.consequent, scope),
          () => void (syntax.alternate && this.run(syntax.alternate, scope)),
        );
      case 'ReturnStatement':
        this.set('value', syntax.argument ? tracer.evaluate(syntax.argument, scope) : undefined);
        return this.set('returned', true);
      case 'BreakStatement':
      case 'ContinueStatement':
        if (syntax.label) throw new Unfusable('a kernel cannot jump to a label');
        return this.set(syntax.type === 'BreakStatement' ? 'broke' : 'continued', true);
      case 'ForStatement':
      case 'WhileStatement':
        return this.countedLoop(syntax, scope);
      case 'ForOfStatement':
        return this.loopOver(syntax, scope);
      case 'SwitchStatement':
        return this.switch(syntax, tracer.inner(scope));
      default:
        throw unsupported(syntax);
    }
  }

  /** `enter` gives the scope of the next pass, or nothing at the end. */
  private loop(body: es.Statement, enter: (pass: number) => Scope | undefined): void {
    this.repeat((pass) => {
      if (pass > LONGEST_LOOP) throw new Unfusable(`a loop may run at most ${LONGEST_LOOP} times`);
      const scope = enter(pass);
      if (!scope) return false;
      this.run(body, scope);
      this.set('continued', false);
      return true;
    });
    this.set('broke', false);
  }

  private countedLoop(syntax: es.ForStatement | es.WhileStatement, outer: Scope): void {
    const { tracer } = this;
    const { init, update } = syntax.type === 'ForStatement' ? syntax : { init: null, update: null };
    let scope = tracer.inner(outer);
    if (init?.type === 'VariableDeclaration') this.run(init, scope);
    else if (init) tracer.evaluate(init, scope);
    this.loop(syntax.body, (pass) => {
      scope = tracer.inner(outer, { ...scope.variables });
      if (pass > 0 && update) tracer.evaluate(update, scope);
      const proceeds = syntax.test ? tracer.condition(syntax.test, scope) : undefined;
      if (typeof proceeds !== 'boolean' || (syntax.test?.type === 'Literal' && proceeds)) {
        throw new Unfusable('a loop needs a fixed count; give it one, and `break` when the data says so');
      }
      return proceeds ? scope : undefined;
    });
  }

  private loopOver({ left, right, body }: es.ForOfStatement, outer: Scope): void {
    const items = asArray(this.tracer.evaluate(right, outer));
    const declares = left.type === 'VariableDeclaration';
    this.loop(body, (pass) => {
      if (pass >= items.length) return undefined;
      const scope = this.tracer.inner(outer);
      this.tracer.assign(declares ? left.declarations[0].id : left, items[pass], scope, declares);
      return scope;
    });
  }

  private switch({ discriminant, cases }: es.SwitchStatement, scope: Scope): void {
    const { tracer } = this;
    const value = tracer.evaluate(discriminant, scope);
    const enter = (k: number): void =>
      this.block(k < 0 ? [] : cases.slice(k).flatMap((c) => c.consequent), scope);
    const tryFrom = (k: number): unknown => {
      if (k === cases.length) return enter(cases.findIndex((c) => !c.test));
      const { test } = cases[k];
      const matches = test && applyOperator(tracer.graph, '===', value, tracer.evaluate(test, scope));
      return tracer.branches.choose(
        asTruth(tracer.graph, matches),
        () => enter(k),
        () => tryFrom(k + 1),
      );
    };
    tryFrom(0);
    this.set('broke', false);
  }
}
