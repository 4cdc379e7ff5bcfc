// The second pass: ties every name to its variable or sub, and notes the context of every call.
import { ANY, STRING } from '../../perl/value-kinds.js';
import { changesTarget, isExit } from '../syntax/idioms.js';
import {
  aggregateSigil,
  contains,
  type Expression,
  flatten,
  isListTarget,
  isMember,
  literalText,
  type Member,
  type Node,
  type Parts,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { MatchFlow, merged, UNREACHED } from './match-flow.js';
import { append, type Context, type Demand, type Origin, splitName, type Unit } from './model.js';
import type { Program } from './program.js';
import { resolveCall, resolveGlob, resolveMethod, resolveReference, resolveWord } from './resolve-calls.js';
import {
  needCursor,
  resolveAssignment,
  resolveDeclaration,
  resolveLocal,
  resolveWrite,
} from './resolve-writes.js';
import { type Resolver } from './scopes.js';
import { isOfMatch, specialName } from './special-variables.js';
import { StatementResolver } from './resolve-statements.js';

const NUMERIC = /^([-+*/%]|\*\*|[<>]=?|[=!]=|<=>|<<|>>)$/;
const TEXTUAL = /^(\.|eq|ne|[lg][te]|cmp)$/;

function hasGroups({ pattern }: Node<'match'> | Node<'substitute'>): boolean {
  return pattern.some(
    (part) => typeof part !== 'string' || /\((?!\?[^<P']|\?<[=!])/.test(part.replace(/\\./gs, '')),
  );
}

export function demandOf(op: string): Demand {
  return NUMERIC.test(op) ? 'number' : TEXTUAL.test(op) ? 'text' : 'any';
}

export class FileResolver extends StatementResolver {
  #parts(parts: Parts, demand: Demand = 'any'): void {
    for (const part of parts) if (typeof part !== 'string') this.visit(part, 'scalar', demand);
  }

  #variable(target: Node<'variable'>, demand: Demand): void {
    const variable = this.find(target);
    if (!variable) this.program.features.add(specialName(target));
    else this.mention(target, variable, demand);
    if (!variable && isOfMatch(target)) this.matches.read(target);
    if (variable && target.sigil !== '$' && demand !== target.sigil) variable.isSurveyed = true;
    const isDeclared =
      !variable?.owner ||
      target.name.includes('::') ||
      /^[ab_]$/.test(target.name) ||
      this.lexical(target.sigil + target.name) ||
      this.package.imports.has(target.sigil + target.name);
    if (this.program.isFragment && this.pragmas.strictVars && !isDeclared)
      this.program.features.add(`undeclared ${target.sigil}${target.name}`);
  }

  write(target: Expression, origin: Origin): void {
    resolveWrite(this, target, origin);
  }

  all(expressions: readonly Expression[], context: Context, demand?: Demand): void {
    for (const each of expressions) this.visit(each, context, demand);
  }

  /** In a list, a value that follows some text may well be stored under it. */
  #notePairs(items: readonly Expression[]): void {
    for (const [at, key] of items.entries()) {
      if (key.type === 'string' && items[at + 1])
        this.program.stores.push({
          key: key.value,
          value: items[at + 1],
          statement: this.statement,
          unit: this.unit,
        });
    }
  }

  #member(e: Member, demand: Demand): void {
    const { program } = this;
    const key = e.type === 'entry' ? literalText(e.key) : undefined;
    this.visit(e.container, 'scalar', e.type === 'entry' ? '%' : '@');
    const whole = program.variableOf.get(e.container);
    if (key === undefined)
      this.visit(
        e.type === 'entry' ? e.key : e.index,
        e.type === 'entry' && flatten([e.key]).length > 1 ? 'list' : 'scalar',
        e.type === 'entry' ? 'text' : 'number',
      );
    if (key !== undefined && e.container.type === 'deref')
      append(program.fieldUses, key, e.container.operand);
    if (whole && e.type === 'entry' && (key === undefined || key in {})) whole.hasAnyKeys = true;
    if (demand === '@' || demand === '%' || demand === 'object') return;
    if (key !== undefined && demand === 'test') program.testedKeys.add(key);
    if (whole && demand === 'test') whole.isSurveyed = true;
  }

  #logical(e: Node<'logical'>, context: Context, demand: Demand): void {
    const { matches } = this;
    const [yes, no] = this.branches(
      e.left,
      'scalar',
      context === 'void' || demand === 'test' ? 'test' : 'any',
    );
    const bare = unwrap(e.left);
    if (isMember(bare)) this.program.testedKeys.add((bare.type === 'entry' && literalText(bare.key)) || '');
    matches.state = e.op === '&&' ? yes : e.op === '||' ? no : matches.state;
    this.perhaps(() => {
      const [bothYes, bothNo] = this.branches(e.right, context, demand === 'test' ? demand : 'any');
      matches.decide(
        e,
        e.op === '&&' ? bothYes : merged(yes, bothYes),
        e.op === '||' ? bothNo : merged(no, bothNo),
      );
    });
  }

  #ternary(e: Node<'ternary'>, context: Context, demand: Demand): void {
    const { matches } = this;
    const states = this.branches(e.test);
    const ends = [e.then, e.otherwise].map((branch, at) => {
      matches.state = states[at];
      this.perhaps(() =>
        this.visit(branch, context, demand === 'number' || demand === 'text' ? demand : 'any'),
      );
      return matches.state;
    });
    matches.state = merged(ends[0], ends[1]);
  }

  #edit(e: Node<'substitute'> | Node<'transliterate'>): void {
    const bare = unwrap(e.target);
    this.visit(e.target, 'scalar');
    if (changesTarget(e))
      this.write(bare.type === 'assign' ? undeclared(bare.target) : bare, { kind: STRING });
    if (e.type === 'transliterate') return;
    const { state } = this.matches;
    this.#parts(e.pattern);
    this.within('closure', () => {
      this.matches.give(e);
      this.visit(e.replacement, 'scalar', 'text');
    });
    this.matches.state = state;
    this.matches.noteMatch(e, hasGroups(e));
  }

  #jump(e: Node<'jump'>): void {
    const { routine } = this;
    if (routine && !this.loops.includes(e.label ?? '')) routine.jumpsOut = true;
    this.matches.state = UNREACHED;
  }

  visit(e: Expression, context: Context, demand: Demand = 'any'): void {
    const { program, matches } = this;
    if (
      this.pragmas.integer &&
      (e.type === 'binary' || e.type === 'assign') &&
      /^([-+*/%&|^]|<<|>>|[<>=!]=?|<=>)$/.test(e.op)
    )
      program.integerOperations.add(e);
    if (e.type === 'step' && context !== 'void') program.usedSteps.add(e);
    switch (e.type) {
      case 'string':
        return void program.strings.add(e.value).add(splitName(e.value)[1]);
      case 'template':
        return this.#parts(e.parts, 'text');
      case 'regex':
        return this.#parts(e.pattern);
      case 'variable':
        return this.#variable(e, demand);
      case 'word':
        return resolveWord(this, e, context);
      case 'typeglob':
        return resolveGlob(this, e);
      case 'globSlot':
        program.features.add(`glob ${e.glob.type === 'typeglob' ? e.glob.name : ''}`);
        return this.all([e.glob, e.key], 'scalar');
      case 'declare':
        return resolveDeclaration(this, e);
      case 'local':
        return resolveLocal(this, e, e, { kind: ANY });
      case 'element':
      case 'entry':
        return this.#member(e, demand);
      case 'slice':
        this.visit(e.container, e.of === 'list' ? 'list' : 'scalar');
        if (program.variableOf.has(e.container)) program.variableOf.get(e.container)!.hasAnyKeys = true;
        return this.visit(e.keys, 'list');
      case 'lastIndex':
        return this.visit(e.container, 'scalar');
      case 'deref':
        if (this.pragmas.strictRefs !== 'on' || e.sigil === '*')
          program.symbolicUses.push({ node: e, operand: e.operand, sigil: e.sigil, pragmas: this.pragmas });
        this.visit(e.operand, 'scalar', aggregateSigil(e));
        if (aggregateSigil(e) && demand !== e.sigil && program.variableOf.has(e.operand))
          program.variableOf.get(e.operand)!.isSurveyed = true;
        return;
      case 'unary': {
        const [yes, no] = this.branches(e.operand, 'scalar', e.op === '!' ? 'test' : 'any');
        return matches.decide(e, no, yes);
      }
      case 'ref':
      case 'subRef':
      case 'codeRef':
      case 'sub':
        return resolveReference(this, e, 'anywhere');
      case 'list':
        this.#notePairs(e.items);
        return e.items.forEach((item, at) => {
          const isLast = at === e.items.length - 1;
          this.visit(
            item,
            context === 'scalar' && !isLast ? 'void' : context,
            e.items.length === 1 || demand === 'coordinate' ? demand : 'any',
          );
        });
      case 'hash':
      case 'array':
        this.#notePairs(e.items);
        return this.all(e.items, 'list');
      case 'call':
      case 'apply':
      case 'method':
        this.#notePairs(e.args);
        if (e.type === 'method') resolveMethod(this, e, context);
        else resolveCall(this, e, context);
        if (isExit(e)) matches.state = UNREACHED;
        return;
      case 'step':
        this.visit(
          e.operand,
          'scalar',
          e.op === '--' && (context === 'void' || e.isPrefix) ? 'number' : 'any',
        );
        return this.write(e.operand, { value: e });
      case 'binary':
        this.visit(e.left, e.op === 'x' && e.left.type === 'list' ? 'list' : 'scalar', demandOf(e.op));
        this.visit(e.right, 'scalar', e.op === 'x' ? 'number' : demandOf(e.op));
        for (const side of /^([=!]=|eq|ne)$/.test(e.op) ? [e.left, e.right] : [])
          program.comparedVariables.add(program.variableOf.get(unwrap(side)));
        return;
      case 'logical':
        return this.#logical(e, context, demand);
      case 'ternary':
        return this.#ternary(e, context, demand);
      case 'assign': {
        if (e.op) this.visit(e.target, 'scalar', /^(\|\||&&|\/\/)$/.test(e.op) ? 'test' : demandOf(e.op));
        if (/^(\|\||&&|\/\/)$/.test(e.op)) this.uncertainty++;
        const isOne =
          undeclared(e.target).type === 'list' &&
          flatten([undeclared(e.target)]).length === 1 &&
          !isListTarget(flatten([undeclared(e.target)])[0]) &&
          context === 'void';
        const [yes, no] = this.branches(
          e.value,
          isListTarget(e.target) && !e.op ? (isOne ? 'loose' : 'list') : 'scalar',
          e.op ? demandOf(e.op) : 'any',
        );
        if (/^(\|\||&&|\/\/)$/.test(e.op)) this.uncertainty--;
        resolveAssignment(this, e);
        return e.op ? undefined : matches.decide(e, yes, no);
      }
      case 'match':
        this.#parts(e.pattern);
        this.visit(e.target, 'scalar', 'text');
        if (
          (e.flags.includes('g') && context !== 'list' && context !== 'loose') ||
          String(e.pattern[0]).startsWith('\\G')
        )
          needCursor(this, e.target);
        return matches.noteMatch(e, hasGroups(e));
      case 'substitute':
      case 'transliterate':
        return this.#edit(e);
      case 'do':
      case 'eval': {
        const results = this.results;
        this.results = undefined;
        this.block(
          e.body,
          context,
          context === 'void' && e.type === 'do' ? 'block' : 'closure',
          e.type === 'eval' ? () => {} : undefined,
        );
        this.results = results;
        return;
      }
      case 'return':
        if (!this.#isInEval(e)) this.routine?.results.push(e.value);
        if (e.value) this.visit(e.value, this.routine && !this.#isInEval(e) ? 'tail' : 'list');
        if (e.value && this.#isInEval(e)) program.features.add('return in eval');
        matches.state = UNREACHED;
        return;
      case 'goto':
        this.visit(e.target, 'scalar');
        program.features.add('goto');
        matches.state = UNREACHED;
        return;
      case 'jump':
        return this.#jump(e);
    }
  }

  /** A `return` there leaves only the `eval`. */
  #isInEval(e: Node<'return'>): boolean {
    const root = this.routine?.node.body ?? this.unit.script.body;
    return (
      this.isInClosure &&
      !contains(
        root,
        (found) => found === e,
        ({ type }) => type === 'eval',
      )
    );
  }
}

export function resolve(program: Program, unit: Unit, prepare?: (r: Resolver) => void): MatchFlow {
  const resolver = new FileResolver(program, unit);
  prepare?.(resolver);
  resolver.run();
  return resolver.matches;
}
