// The second pass: ties every name to its variable or sub, and notes the context of every call.
import { changesTarget, constantsIn, finalStatement, globalMatchIn } from '../syntax/idioms.js';
import {
  aggregateSigil,
  type Block,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isSub,
  literalText,
  type Node,
  type Parts,
  type Statement,
  type StatementOf,
  type TreeNode,
  undeclared,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { ANY, STRING } from './kind.js';
import {
  append,
  type Context,
  type Named,
  type Origin,
  type Program,
  splitName,
  type Unit,
  type Variable,
} from './model.js';
import { resolveCall, resolveMethod, resolveReference, resolveWord } from './resolve-calls.js';
import { resolveAssignment, resolveDeclaration, resolveWrite } from './resolve-writes.js';
import { type Resolver, Scopes } from './scopes.js';

/** The variables that a match sets, and those of them that need it to have groups. */
const MATCH_VARIABLE = /^\$[1-9]|^(\$[&`'+]|[@%][-+])$/;
const GROUP_VARIABLE = /^\$[1-9+]|%/;

function hasGroups({ pattern }: Node<'match'> | Node<'substitute'>): boolean {
  return pattern.some(
    (part) => typeof part !== 'string' || /\((?!\?[^<P]|\?<[=!])/.test(part.replace(/\\./gs, '')),
  );
}

class FileResolver extends Scopes implements Resolver {
  readonly scans: { subject?: Variable; capture: Variable }[] = [];

  run(): void {
    for (const statement of this.unit.script.body.statements) this.#statement(statement, 'void');
  }

  statements(block: Block, context: Context): void {
    const last = finalStatement(block);
    for (const statement of block.statements)
      this.#statement(statement, statement === last ? context : 'void');
    if (context === 'tail' && !last) this.routine?.results.push(undefined);
  }

  #body(block: Block, context: Context, isModifier = false): void {
    const [only] = block.statements;
    if (isModifier && only.type === 'expression') this.perhaps(() => this.#value(only.expression, context));
    else this.within('block', () => this.statements(block, context));
  }

  #value(expression: Expression, context: Context): void {
    if (context === 'tail' && expression.type !== 'return') this.routine?.results.push(expression);
    this.visit(expression, context);
  }

  #statement(statement: Statement, context: Context): void {
    const { program } = this;
    if (this.isAtTop) this.topStatement = statement;
    this.statement = statement;
    this.package = program.packageOf.get(statement) ?? this.package;
    if (program.absorbed.has(statement)) return;
    switch (statement.type) {
      case 'expression':
        return this.#value(statement.expression, context);
      case 'if':
        for (const [at, { test, body }] of statement.branches.entries()) {
          if (at) this.perhaps(() => this.visit(test, 'scalar'));
          else this.visit(test, 'scalar');
          this.#body(body, context, statement.isModifier);
        }
        if (statement.otherwise) this.#body(statement.otherwise, context);
        else if (context === 'tail') this.routine?.results.push(undefined);
        return;
      case 'block':
        if (program.openBlocks.has(statement.body))
          return this.within('open', () => this.statements(statement.body, context));
        return this.within(statement.phase ? 'closure' : 'block', () =>
          this.statements(statement.body, context),
        );
      case 'function':
        return this.sub(statement.sub);
      case 'use':
        return this.#constants(statement);
      case 'loop':
        this.#loop(statement);
        break;
      case 'doWhile':
        this.#body(statement.body, 'void');
        this.visit(statement.test, 'scalar');
        break;
      case 'foreach':
        this.visit(statement.list, 'list');
        this.within('block', () =>
          this.iterate(statement.item, statement.list, () => this.statements(statement.body, 'void')),
        );
        break;
    }
    if (context === 'tail') this.routine?.results.push(undefined);
  }

  #constants(statement: StatementOf<'use'>): void {
    if (statement.module !== 'constant') return;
    for (const [key, value] of constantsIn(statement.args)) {
      const constant = this.package.constants.get(literalText(key) ?? '');
      this.visit(value, 'list');
      if (!constant) continue;
      constant.declaration = statement;
      constant.sigil = value.type === 'list' ? '@' : '$';
      constant.origins.push(value.type === 'list' ? { items: value } : { value });
      this.program.variables.push(constant);
      this.program.variableOf.set(key, constant);
    }
  }

  #loop(loop: StatementOf<'loop'>): void {
    const scan = globalMatchIn(loop);
    if (scan) {
      this.#parts(scan.pattern);
      this.visit(scan.target, 'scalar');
      return this.within('block', () => {
        this.#keepVisible(scan);
        this.scans.push({
          subject: this.program.variableOf.get(scan.target),
          capture: this.giveCapture(scan),
        });
        this.statements(loop.body, 'void');
        this.scans.pop();
      });
    }
    const run = (): void => {
      if (loop.init) this.visit(loop.init, 'void');
      if (loop.test) this.visit(loop.test, 'scalar');
      this.#body(loop.body, 'void', loop.isModifier);
      if (loop.step) this.perhaps(() => this.visit(loop.step!, 'void'));
    };
    // A loop that declares its counter gets a block of its own in the output if it needs one.
    const declares = loop.init?.type === 'assign' && loop.init.target.type === 'declare';
    if (loop.isModifier) run();
    else this.within(declares ? 'block' : 'open', run);
  }

  iterate(item: Expression, list: Expression, body: () => void): Variable[] {
    this.#keepVisible(list);
    const targets = flatten([undeclared(item)]).filter((target) => target.type === 'variable');
    const variables = targets.map((target, at) => {
      const outer = item.type === 'declare' ? undefined : this.find(target);
      const global = outer?.role === 'global' ? outer : outer?.shadows?.global;
      const variable = this.declare(target, 'item');
      variable.origins.push(isCall(list, '<entries>') ? { kind: at ? ANY : STRING } : { items: list });
      if (global) variable.shadows = { global, calls: new Set() };

      this.program.variableOf.set(target, variable);
      return variable;
    });
    this.shadowing.push(...variables);
    body();
    this.shadowing.length -= variables.length;
    if (variables.some(({ writes, isReferenced }) => writes || isReferenced))
      this.#aliasItems(list, variables[0]);
    return variables;
  }

  /** In JavaScript, a loop's variable hides its namesake even in the list that it runs over. */
  #keepVisible(list: Expression): void {
    const { variableOf, calleeOf } = this.program;
    const named = (found: TreeNode): Named | undefined => variableOf.get(found) ?? calleeOf.get(found);
    walk(list, (found) => named(found)?.mentionedIn.add(this.names), isSub);
  }

  /** A change to a loop's variable is a change to what it runs over. */
  #aliasItems(list: Expression, item: Variable): void {
    for (const each of flatten([list])) {
      const holder = isCall(each, 'values') ? each.args[0] : 'container' in each ? each.container : each;
      const variable = holder && this.program.variableOf.get(holder);
      if (holder?.type !== 'variable' || !variable) continue;
      variable.origins.push({ kind: ANY });
      if (variable.sigil === '$') variable.isReferenced = true;
    }
    item.origins.push({ kind: ANY });
  }

  sub(sub: Node<'sub'>): void {
    const routine = this.program.routines.get(sub)!;
    const outer = (routine.outer = this.routine);
    const shadowing = this.shadowing.splice(0);
    this.within(routine.name ? 'detached' : 'block', () => {
      this.routine = routine;
      this.isInClosure = false;
      for (const { target, fallback } of sub.signature ?? []) {
        if (fallback) this.visit(fallback, 'scalar');
        const variable = this.declare(target, 'parameter');
        if (fallback) variable.origins.push({ value: fallback });
        this.program.variableOf.set(target, variable);
        routine.first ??= variable;
      }
      this.statements(sub.body, 'tail');
    });
    this.routine = outer;
    this.shadowing.push(...shadowing);
  }

  #parts(parts: Parts): void {
    for (const part of parts) if (typeof part !== 'string') this.visit(part, 'scalar');
  }

  #variable(target: Node<'variable'>): void {
    const name = target.sigil + target.name;
    const isOfMatch = MATCH_VARIABLE.test(name);
    const variable =
      this.find(target) ?? (isOfMatch ? this.capture(GROUP_VARIABLE.test(name), target.start) : undefined);
    if (!variable) return void this.program.specials.add(target.sigil + target.name);
    if (name === '@-' || name === '@+')
      for (const match of [variable, variable.outerMatch ?? variable]) match.needsOffsets = true;
    this.mention(target, variable);
  }

  needCursor(subject: Expression): void {
    const variable = this.program.variableOf.get(unwrap(subject));
    if (!variable || variable.role === 'capture') return;
    const name = variable.name === '_' ? 'item' : variable.name;
    variable.cursor ??= this.create('$', `${name}Cursor`, 'cursor', this.unit.scope);
    variable.cursor.mentionedIn.add(this.names);
  }

  write(target: Expression, origin: Origin): void {
    resolveWrite(this, target, origin);
  }

  all(expressions: readonly Expression[], context: Context): void {
    for (const each of expressions) this.visit(each, context);
  }

  #noteText(text: string): void {
    const isSuper = text.startsWith('SUPER::');
    this.program.namesSuper ||= isSuper;
    this.program.strings.add(isSuper ? splitName(text)[1] : text);
  }

  #noteKeys(items: Expression[]): void {
    for (const key of flatten(items)) if (key.type === 'string') this.program.hashKeys.add(key.value);
  }

  visit(e: Expression, context: Context): void {
    this.resolved.add(e);
    switch (e.type) {
      case 'string':
        return this.#noteText(e.value);
      case 'template':
        return this.#parts(e.parts);
      case 'regex':
        return this.#parts(e.pattern);
      case 'variable':
        return this.#variable(e);
      case 'word':
      case 'typeglob':
        return resolveWord(this, e, context);
      case 'declare':
        return resolveDeclaration(this, e);
      case 'local':
        return this.write(e.target, { kind: ANY });
      case 'element':
        return this.all([e.container, e.index], 'scalar');
      case 'entry':
        if (e.container.type === 'deref' && e.key.type === 'string')
          append(this.program.fieldUses, e.key.value, e.container.operand);
        this.visit(e.container, 'scalar');
        return e.key.type === 'string' ? undefined : this.visit(e.key, 'scalar');
      case 'slice':
        if (e.container.type === 'deref') this.#noteKeys([e.keys]);
        return this.all([e.container, e.keys], 'list');
      case 'lastIndex':
        return this.visit(e.container, 'scalar');
      case 'deref':
      case 'unary':
        return this.visit(e.operand, 'scalar');
      case 'ref':
      case 'subRef':
      case 'sub':
        return resolveReference(this, e, 'anywhere');
      case 'list':
        return e.items.forEach((item, at) =>
          this.visit(item, context === 'scalar' && at < e.items.length - 1 ? 'void' : context),
        );
      case 'hash':
      case 'array':
        if (e.type === 'hash') this.#noteKeys(e.items);
        return this.all(e.items, 'list');
      case 'call':
      case 'apply':
        return resolveCall(this, e, context);
      case 'method':
        return resolveMethod(this, e, context);
      case 'step':
        this.visit(e.operand, 'scalar');
        return this.write(e.operand, { value: e });
      case 'binary':
        this.visit(e.left, e.op === 'x' && e.left.type === 'list' ? 'list' : 'scalar');
        return this.visit(e.right, 'scalar');
      case 'logical':
        this.visit(e.left, 'scalar');
        return this.perhaps(() => this.visit(e.right, context));
      case 'ternary':
        this.visit(e.test, 'scalar');
        return this.perhaps(() => this.all([e.then, e.otherwise], context));
      case 'assign':
        if (aggregateSigil(e.target) === '%') this.#noteKeys([e.value]);
        if (e.op) this.visit(e.target, 'scalar');
        this.visit(e.value, isListTarget(e.target) && !e.op ? 'list' : 'scalar');
        return resolveAssignment(this, e);
      case 'match':
        this.#parts(e.pattern);
        this.visit(e.target, 'scalar');
        if (e.flags.includes('g') && context !== 'list') this.needCursor(e.target);
        return this.noteMatch(e, hasGroups(e));
      case 'substitute':
        this.#parts(e.pattern);
        this.#edit(e);
        this.within('closure', () => {
          this.giveCapture(e);
          this.visit(e.replacement, 'scalar');
        });
        return this.noteMatch(e, hasGroups(e));
      case 'transliterate':
        return this.#edit(e);
      case 'do':
      case 'eval':
        return this.within(context === 'void' && e.type === 'do' ? 'block' : 'closure', () =>
          this.statements(e.body, context),
        );
      case 'return':
        this.routine?.results.push(e.value);
        return e.value && this.visit(e.value, this.isInClosure ? 'list' : 'tail');
    }
  }

  #edit(e: Node<'substitute'> | Node<'transliterate'>): void {
    const bare = unwrap(e.target);
    this.visit(e.target, 'scalar');
    if (changesTarget(e))
      this.write(bare.type === 'assign' ? undeclared(bare.target) : bare, { kind: STRING });
  }
}

export function resolve(program: Program, unit: Unit): void {
  new FileResolver(program, unit).run();
}
