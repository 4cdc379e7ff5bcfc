// Perl's functions that work on arrays and hashes.
import { ANY, BOOLEAN, INTEGER, isOnly, NATURAL, STRING, UNDEFINED } from '../../../perl/value-kinds.js';
import { type Call, defineForm, type KindsSoFar } from '../../library.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isMember,
  isVariable,
  literalText,
  type Member,
  node,
  undeclared,
  unwrap,
} from '../../syntax/syntax-tree.js';
import { listArguments } from '../print-arguments.js';
import { savings } from '../print-assignments.js';
import { arrayOf, call, quote } from '../code.js';
import { pattern } from '../print-patterns.js';
import { container, looseParts, member, surveyed } from '../print-places.js';
import { type Printer, refuse } from '../printer.js';
import { currentPackage } from '../print-variables.js';

function listOf(e: Call, from = 0): Expression {
  return node('list', e, { items: e.args.slice(from) });
}

const ofMembers = (kinds: KindsSoFar, e: Call): number => kinds.ofMembers(undeclared(unwrap(e.args[0])));

defineForm('push unshift', {
  gives: NATURAL,
  value: (p, e) => call(`${container(p, e.args[0], true)}.${e.name}`, ...listArguments(p, e.args.slice(1))),
});

defineForm('shift pop', {
  gives: (kinds, e) => ofMembers(kinds, e) | UNDEFINED,
  value: (p, e) => `${surveyed(p, e.args[0])}.${e.name}()`,
});

defineForm('splice', {
  inScalar: 'last',
  gives: ofMembers,
  list(p, e) {
    const [whole, ...bounds] = e.args.slice(0, 3);
    const args = [...bounds.map((arg) => p.value(arg)), ...p.items(e.args.slice(3))];
    const isPlain = bounds.length > 0 && bounds.every((arg) => isOnly(p.kind(arg), NATURAL));
    return isPlain
      ? call(`${container(p, whole, true)}.splice`, ...args)
      : p.call('splice', container(p, whole, true), ...args);
  },
});

/** A whole array or hash, whose `each` starts again. */
function rewound(p: Printer, whole: Expression): string {
  const { features } = p.program;
  return features.has('each') || features.has('<pairs>')
    ? p.call('rewound', surveyed(p, whole))
    : surveyed(p, whole);
}

const isArray = (e: Call): boolean => aggregateSigil(unwrap(e.args[0])) === '@';

defineForm('keys', {
  inScalar: 'count',
  isPure: true,
  gives: (_, e) => (isArray(e) ? NATURAL : STRING),
  list: (p, e) =>
    isArray(e) ? `[...${rewound(p, e.args[0])}.keys()]` : `Object.keys(${rewound(p, e.args[0])})`,
});

defineForm('values', {
  inScalar: 'count',
  isPure: true,
  gives: ofMembers,
  list: (p, e) =>
    isArray(e)
      ? `[...${rewound(p, e.args[0])}]`
      : `Object.values${unwrap(e.args[0]).type === 'deref' ? `<${p.use('Scalar')}>` : ''}(${rewound(p, e.args[0])})`,
});

defineForm('each', { inScalar: 'first', list: (p, e) => p.call('each', surveyed(p, e.args[0])) });
defineForm('<pairs>', {
  takes: '+',
  inScalar: 'count',
  list: (p, e) => p.call('eachPair', surveyed(p, e.args[0])),
});
defineForm('<entries>', {
  takes: '+',
  inScalar: 'count',
  list: (p, e) =>
    isArray(e)
      ? `${surveyed(p, e.args[0])}.entries()`
      : `Object.entries<${p.use('Scalar')}>(${surveyed(p, e.args[0])})`,
});

defineForm('reverse', {
  inScalar: 'own',
  least: 0,
  isPure: true,
  gives: (kinds, e) => kinds.ofItems(e.args),
  givesInScalar: STRING,
  list: (p, e) => `${p.copy(listOf(e))}.reverse()`,
  value: (p, e) => p.call('reverseText', ...p.items(e.args)),
});

defineForm('join', {
  gives: STRING,
  isPure: true,
  value(p, e) {
    const [separator] = e.args;
    const between =
      isVariable(separator, '$"') && !p.program.features.has('$"=') && !p.program.isFragment
        ? quote(' ')
        : undefined;
    const given = flatten(e.args.slice(1)).flatMap((each) => {
      const inner = each.type === 'deref' && each.sigil === '@' ? unwrap(each.operand) : undefined;
      return inner?.type === 'array' ? flatten(inner.items) : [each];
    });
    // `"@{[ $x + 1 ]}"`
    if (given.length === 1 && !p.shapes.isList(given[0]) && p.shapes.isPure(separator))
      return p.text(given[0]);
    const items = arrayOf(listArguments(p, e.args.slice(1)));
    const isPlain =
      isOnly(p.kinds.ofItems(e.args.slice(1)), STRING | INTEGER | UNDEFINED) && p.shapes.isPure(separator);
    return isPlain
      ? `${items}.join(${between ?? p.text(separator)})`
      : p.call('join', between ?? p.value(separator), items);
  },
});

function mayHaveGroups(separator: Expression): boolean {
  const parts = 'pattern' in separator ? separator.pattern : [literalText(separator)];
  return parts.some((part) => typeof part !== 'string' || part.includes('('));
}

defineForm('split', {
  inScalar: 'count',
  isPure: true,
  gives: (_, { args: [separator] }) => (mayHaveGroups(unwrap(separator)) ? STRING | UNDEFINED : STRING),
  list(p, e) {
    const [written, ...rest] = e.args.map(unwrap);
    const text = written.type === 'string' ? written.value : undefined;
    const asPattern =
      text !== undefined && text !== ' ' ? node('regex', written, { pattern: [text], flags: '' }) : written;
    const isEmpty = asPattern.type === 'regex' && !asPattern.pattern.join('');
    const separator = isEmpty
      ? "''"
      : asPattern.type === 'regex'
        ? pattern(p, asPattern, true)
        : p.value(asPattern);
    return p.call('split', separator, ...rest.map((arg) => p.value(arg)));
  },
});

function memberOf(e: Call): Member {
  const target = unwrap(e.args[0]);
  return isMember(target) ? target : refuse(e, `${e.name} of anything but an element`);
}

/** `defined &name`, which `exists &name` is taken for too. */
export function subTest(p: Printer, arg: Expression): string | undefined {
  if (arg.type === 'codeRef')
    return `(${p.call('findSub', p.value(arg.operand), currentPackage(p))} !== undefined)`;
  const routine = arg.type === 'subRef' ? p.program.calleeOf.get(arg) : undefined;
  if (routine && !routine.isReplaceable) return 'true';
  return arg.type === 'subRef' ? `(${p.call('findSub', quote(arg.name))} !== undefined)` : undefined;
}

defineForm('exists', {
  gives: BOOLEAN,
  isPure: true,
  value: (p, e) => subTest(p, unwrap(e.args[0])) ?? p.call('exists', ...looseParts(p, memberOf(e))),
});

function deletedItems(p: Printer, e: Call): string {
  const slice = unwrap(e.args[0]);
  if (slice.type !== 'slice') refuse(e, 'delete of anything but an element');
  const key = p.unusedName('key');
  const taken = p.call('take', container(p, slice.container), key);
  return slice.of === 'pairs'
    ? `${p.array(slice.keys)}.flatMap((${key}) => [${key}, ${taken}])`
    : `${p.array(slice.keys)}.map((${key}) => ${taken})`;
}

function deletion(p: Printer, e: Call): string {
  const target = unwrap(e.args[0]);
  if (target.type === 'local')
    return `(${[...savings(p, target), deletion(p, { ...e, args: [target.target] })].join(', ')})`;
  return target.type === 'slice'
    ? `${deletedItems(p, e)}.at(-1)`
    : p.call('take', ...looseParts(p, memberOf(e)));
}

defineForm('delete', {
  gives: ANY,
  value: deletion,
  list: deletedItems,
  effect(p, e) {
    const target = unwrap(e.args[0]);
    const code =
      target.type === 'entry' && !(p.program.variableOf.get(target.container)?.isTied ?? false)
        ? member(p, target)
        : '';
    return [`${code && !p.callsHelper(code, 'entry') ? `delete ${code}` : deletion(p, e)};`];
  },
});

defineForm('<lib>', {
  least: 0,
  value: (p, e) => call(`${p.use('searchPath')}.unshift`, ...p.items(e.args)),
  // The converter has followed it already, so it is needed only for what is loaded later.
  effect: (p) =>
    p.program.isOpenWorld ||
    p.program.isFragment ||
    p.program.foreignPackages.size ||
    ['computed require', '@INC', 'Tk::findINC'].some((each) => p.program.features.has(each))
      ? undefined
      : [],
});
