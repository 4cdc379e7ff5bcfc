// Perl's functions on one value, where they change it or have a shorter way in JavaScript.
import {
  ANY,
  BOOLEAN,
  FRACTION,
  HINT_WIDE,
  INTEGER,
  isOnly,
  NATURAL,
  numeric,
  STRING,
  UNDEFINED,
} from '../../../perl/value-kinds.js';
import { type Call, defineForm, type Rule } from '../../library.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  node,
  undeclared,
  unwrap,
} from '../../syntax/syntax-tree.js';
import { replacePart } from '../print-assignments.js';
import { call, quote, withoutSemicolon } from '../code.js';
import { container, cursorOf, placesOf, readAndWrite } from '../print-places.js';
import { type Printer, refuse } from '../printer.js';
import { isUntyped } from '../output-types.js';
import { globCode } from '../print-variables.js';
import { subTest } from './container-forms.js';

defineForm('scalar', {
  isPure: true,
  gives: (kinds, e) => kinds.of(e.args.at(-1)!),
  value: (p, e) => p.value(node('list', e, { items: e.args })),
  condition: (p, e) => p.condition(e.args[0]),
});

defineForm('defined', {
  gives: BOOLEAN,
  isPure: true,
  value(p, { args: [written] }) {
    const arg = unwrap(written);
    if (aggregateSigil(arg)) return `(${p.value(arg)} > 0)`;
    return (
      subTest(p, arg) ??
      `(${p.kind(arg) & UNDEFINED || isUntyped(p, arg) || arg.type === 'variable' ? p.value(arg) : p.untyped(p.value(arg))} !== undefined)`
    );
  },
});

function undefine(p: Printer, e: Call): string[] {
  const target = unwrap(e.args[0]);
  if (target.type === 'typeglob') return [`${globCode(p, target)}.localize();`];
  if (target.type === 'subRef' || target.type === 'codeRef' || target.type === 'call')
    refuse(e, 'undef of a sub');
  const value = aggregateSigil(target)
    ? node('list', e, { items: [] })
    : node('call', e, { name: 'undef', args: [] });
  return p.effect(node('assign', e, { op: '', target, value }));
}

defineForm('undef', {
  least: 0,
  gives: UNDEFINED,
  value: (p, e) =>
    e.args.length ? `(${undefine(p, e).map(withoutSemicolon).join(', ')}, undefined)` : 'undefined',
  effect: (p, e) => (e.args.length ? undefine(p, e) : []),
});

defineForm('chomp chop', {
  gives: (_, e) => (e.name === 'chomp' ? NATURAL : STRING),
  value: (p, e) => p.call(`${e.name}All`, ...placesOf(p, e.args)),
  effect: (p, e) =>
    flatten(e.args).flatMap((arg) => {
      const targets = flatten([undeclared(arg.type === 'assign' ? arg.target : arg)]);
      const trim = (target: Expression): string => {
        if (aggregateSigil(target) === '@')
          return `${p.call('refill', container(p, target), `${container(p, target)}.map((line) => ${p.call(e.name, 'line')})`)};`;
        if (isListTarget(target))
          return `${p.call(`${e.name}All`, ...placesOf(p, [aggregateSigil(target) ? node('call', e, { name: 'values', args: [target] }) : target]))};`;
        const [write, read] = readAndWrite(p, target);
        return `${write} = ${p.call(e.name, read)};`;
      };
      return [...(arg.type === 'assign' ? p.effect(arg) : []), ...targets.map(trim)];
    }),
});

/** Under `use bytes`, text is taken as the bytes that Perl keeps it in. */
function subject(p: Printer, e: Expression): string {
  return p.pragmas.bytes ? p.call('storedBytes', p.value(e)) : p.value(e);
}

defineForm('length', {
  isPure: true,
  wants: 'text',
  gives: (kinds, e) => NATURAL | (kinds.of(e.args[0]) & UNDEFINED),
  value: (p, e) => p.call(p.kind(e) & UNDEFINED ? 'definedLength' : 'length', subject(p, e.args[0])),
  condition: (p, e) => p.call('length', p.value(e.args[0])),
});

defineForm('substr', {
  least: 2,
  gives: STRING | UNDEFINED,
  isPure: true,
  value(p, e) {
    const part = p.call('substr', subject(p, e.args[0]), ...e.args.slice(1, 3).map((arg) => p.value(arg)));
    if (!e.args[3]) return part;
    const removed = p.temporary('removed');
    return `(${removed} = ${part}, ${replacePart(p, e.args, e.args[3])}, ${removed})`;
  },
  effect: (p, e) => e.args[3] && [`${replacePart(p, e.args, e.args[3])};`],
});

function rounding(plain: string): Rule {
  return (p, e) => {
    const [arg] = e.args;
    if (p.kinds.isGeneral(e.name, e, arg)) return p.call('operateOn', quote(e.name), p.value(arg));
    return e.name === 'int' && isOnly(p.kind(arg), INTEGER) ? p.value(arg) : call(plain, p.number(arg));
  };
}

defineForm('int', {
  isPure: true,
  wants: 'numbers',
  gives: (kinds, { args: [arg] }) =>
    isCall(unwrap(arg), 'rand') && (unwrap(arg) as Call).args.every((each) => isOnly(kinds.of(each), NATURAL))
      ? NATURAL
      : (numeric(kinds.of(arg)) & INTEGER) | (kinds.of(arg) & FRACTION ? INTEGER : 0),
  value: rounding('Math.trunc'),
});
defineForm('abs', {
  isPure: true,
  wants: 'numbers',
  gives: (kinds, e) => NATURAL | (numeric(kinds.of(e.args[0])) & FRACTION),
  value: rounding('Math.abs'),
});

for (const [name, wide] of [
  ['hex', 'wideHex'],
  ['oct', 'wideOct'],
])
  defineForm(name, {
    isPure: true,
    wants: 'text',
    gives: NATURAL,
    value: (p, e) => p.call(p.kind(e) & HINT_WIDE ? wide : name, p.value(e.args[0])),
  });

defineForm('pos', {
  gives: NATURAL | UNDEFINED,
  value: (p, e) => call(`${cursorOf(p, e.args[0])}.at`, p.value(e.args[0])),
});

defineForm('lock study', { least: 0, gives: ANY, value: () => 'true', effect: () => [] });
