// An `eval` of a string is a plain block if the string is constant, or only loads a module.
import { parse } from '../syntax/parser.js';
import { PerlSyntaxError, Source } from '../syntax/source.js';
import {
  become,
  type Block,
  contains,
  type Expression,
  isCall,
  type Node,
  node,
  type Parts,
  type Pragmas,
  type Statement,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import { helper, rewrite, text } from './made-up.js';

const PART = /__PART(\d+)__/;

function partsOf(expression: Expression): Parts {
  const e = unwrap(expression);
  if (e.type === 'binary' && e.op === '.') return [e.left, e.right].flatMap(partsOf);
  return e.type === 'template' ? e.parts : [e.type === 'string' ? e.value : e];
}

function parsed(code: string, pragmas: Pragmas): Block | undefined {
  try {
    return parse(Source.fromPerlString('eval', code), { pragmas, isStrict: true, isInSub: true }).body;
  } catch (error) {
    if (error instanceof PerlSyntaxError) return undefined;
    throw error;
  }
}

function requiredIn(statement: Statement): Node<'word'> | undefined {
  const e = statement.type === 'expression' ? statement.expression : undefined;
  return isCall(e, 'require') && e.args[0]?.type === 'word' ? e.args[0] : undefined;
}

/** Has a `use` or `require` happen while the program runs. Returns whether the statement is all accounted for. */
function loadLater(statement: Statement, values: Expression[], at: Expression): boolean {
  const named = (name: string): Expression => {
    const parts = name.split(PART).map((piece, index) => (index % 2 ? values[Number(piece)] : piece));
    return parts.length > 1 ? node('template', at, { parts }) : text(name, at);
  };
  const into = text(statement.pragmas!.package, at);
  const required = requiredIn(statement);
  let expression: Expression;
  if (required && PART.test(required.name))
    expression = helper('useModule', [into, named(required.name)], at);
  else if (statement.type === 'use' && /^[A-Z_]/.test(statement.module) && !statement.isNegated) {
    const { module, args, version } = statement;
    const imports =
      args?.length === 0
        ? node('call', at, { name: 'undef', args: [] })
        : node('array', at, { items: args ?? [] });
    expression = helper(
      'useModule',
      [into, named(module), imports, ...(version ? [text(version, at)] : [])],
      at,
    );
  } else
    return (
      required !== undefined || (statement.type === 'expression' && statement.expression.type === 'number')
    );
  rewrite(statement, { type: 'expression', expression });
  return true;
}

/** @param isDeclared Whether a variable is certainly known there, so that the text compiles. */
export function inlineEval(
  call: Node<'call'>,
  pragmas: Pragmas,
  isDeclared: (name: string) => boolean,
): void {
  const values: Expression[] = [];
  const code = partsOf(call.args[0]).map((part) =>
    typeof part === 'string' ? part : `__PART${values.push(part) - 1}__`,
  );
  const body = parsed(code.join(''), pragmas);
  if (!body) return;
  const onlyLoads = body.statements.map((each) => loadLater(each, values, call)).every(Boolean);
  const hasPart = contains(body, (found) =>
    Object.values(found).some((field) => typeof field === 'string' && PART.test(field)),
  );
  const needsCompiling = contains(
    body,
    (found) =>
      ['use', 'function', 'package', 'format'].includes(found.type) ||
      (found.type === 'block' && found.phase !== undefined) ||
      (found.type === 'word' && !requiredIn(body.statements[0]) && /^[a-z]/.test(found.name)) ||
      (found.type === 'variable' && pragmas.strictVars && !isDeclared(found.name)),
  );
  if (hasPart || (!onlyLoads && (values.length || needsCompiling))) return;
  const { start, end } = call;
  walk(body, (found) =>
    Object.assign(found, { start, end }, 'before' in found && { before: [], within: [], after: undefined }),
  );
  become(call, node('eval', call, { body: { ...body, start, end, comments: [] } }));
}
