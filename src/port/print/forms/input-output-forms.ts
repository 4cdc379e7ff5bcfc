// Handles and other programs, where the call is not as the declaration would have it.
import { ANY, BOOLEAN, INTEGER, STRING, UNDEFINED } from '../../../perl/value-kinds.js';
import { type Call, defineForm } from '../../library.js';
import { isFork } from '../../lowering/fork-and-exec.js';
import { type Expression, undeclared, unwrap } from '../../syntax/syntax-tree.js';
import { aliasedArguments, listArguments } from '../print-arguments.js';
import { call, quote } from '../code.js';
import { openedHandle } from '../print-functions.js';
import { type Printer, refuse } from '../printer.js';
import { anyHandle, handle } from '../print-variables.js';

const FORK_ADVICE =
  'a fork whose child does more than set up an exec; move its work to a program of its own, and start that with a piped open';

defineForm('print printf say', {
  least: 0,
  gives: BOOLEAN,
  value: (p, e) =>
    call(
      e.lead ? `${handle(p, e.lead)}.${e.name}` : p.use(e.name),
      ...listArguments(p, e.args, e.name !== 'printf' && !p.program.features.has('$,=')),
    ),
});

defineForm('<lines>', {
  takes: '*',
  inScalar: 'count',
  gives: STRING,
  list: (p, e) => `${handle(p, e.args[0])}.getlines()`,
});

/** The handle of an `open`, with its name for messages and the layers of `use open`. */
function opened(p: Printer, { args: [target] }: Call): string {
  const { inputLayers, outputLayers } = p.pragmas;
  const bare = undeclared(unwrap(target));
  const isNamed =
    bare.type === 'variable' &&
    bare.name !== 'fh' &&
    p.program.features.has('$@') &&
    [...p.program.handleUses].some(
      ([use, name]) =>
        /readline|<lines>/.test(name) && p.program.variableOf.get(use) === p.program.variableOf.get(bare),
    );
  const code = isNamed
    ? `${openedHandle(p, target)}.named(${quote(`$${bare.name}`)})`
    : openedHandle(p, target);
  return inputLayers || outputLayers
    ? call(`${code}.withLayers`, quote(inputLayers), quote(outputLayers))
    : code;
}

defineForm('open', {
  takes: '\\*;$@',
  gives: ANY,
  value(p, e) {
    const [, mode, ...rest] = e.args;
    if (isFork(e as Expression)) refuse(e, FORK_ADVICE);
    if (!mode) refuse(e, 'open with no file name');
    const list = rest.length === 1 && rest[0].type === 'word' ? [anyHandle(p, rest[0])] : p.items(rest);
    return call(`${opened(p, e)}.open`, p.value(mode), ...list);
  },
  condition: (p, e) => p.value(e),
});

defineForm('<openForked>', {
  takes: '\\*$&',
  gives: INTEGER | UNDEFINED,
  value: (p, e) => call(`${opened(p, e)}.openForked`, p.value(e.args[1]), p.value(e.args[2])),
});

defineForm('fork', {
  takes: '',
  least: 0,
  gives: INTEGER | UNDEFINED,
  value: (p, e) => (e.args.length ? p.call('fork', p.value(e.args[0])) : refuse(e, FORK_ADVICE)),
});

defineForm('<failedFork>', {
  takes: '',
  least: 0,
  gives: INTEGER | UNDEFINED,
  value: (p) => p.call('failedFork'),
});

defineForm('system exec', {
  least: 0,
  gives: (_, e) => (e.name === 'system' ? INTEGER : BOOLEAN),
  value: (p, e) =>
    e.lead ? p.call(`${e.name}As`, p.value(e.lead), ...p.items(e.args)) : p.call(e.name, ...p.items(e.args)),
});

const layers = ({ pragmas }: Printer): string | undefined =>
  pragmas.inputLayers ? quote(pragmas.inputLayers) : undefined;

defineForm('readpipe', {
  inScalar: 'own',
  gives: STRING,
  givesInScalar: STRING | UNDEFINED,
  value: (p, e) => p.call('shell', p.value(e.args[0]), layers(p)),
  list: (p, e) => p.call('shellLines', p.value(e.args[0]), layers(p)),
});

defineForm('readline', {
  inScalar: 'own',
  gives: STRING,
  givesInScalar: STRING | UNDEFINED,
  value: (p, e) => `${handle(p, e.args[0])}.getline()`,
  list: (p, e) => `${handle(p, e.args[0])}.getlines()`,
});

defineForm('glob', {
  inScalar: 'own',
  gives: STRING,
  givesInScalar: STRING | UNDEFINED,
  value: (p, e) =>
    p.call('nextGlob', p.value(e.args[0]), quote(`${p.unit.path} ${p.unit.source.lineOf(e.start)}`)),
  list: (p, e) => p.call('glob', p.value(e.args[0])),
});

defineForm('eof', {
  least: 0,
  gives: BOOLEAN,
  value(p, { args: [from], start, end }) {
    const isOfAll =
      from?.type === 'word' && !/ARGV/.test(p.unit.source.text.slice(start, end)) && from.name === 'ARGV';
    return isOfAll ? `${p.call('argumentFiles')}.eofAll()` : p.call('eof', from && anyHandle(p, from));
  },
});

function selecting(p: Printer, e: Call): string {
  return e.args.length === 4
    ? p.call('select', ...aliasedArguments(p, e.args))
    : p.call('select', e.args[0] && anyHandle(p, e.args[0]));
}

/** `select undef, undef, undef, $seconds` only sleeps. */
function isSleep({ args }: Call): boolean {
  return args.length === 4 && args.slice(0, 3).every((arg) => arg.type === 'call' && arg.name === 'undef');
}

defineForm('select', {
  least: 0,
  inScalar: 'own',
  value: (p, e) => (e.args.length === 4 ? p.call('inScalar', selecting(p, e)) : selecting(p, e)),
  list: (p, e) => p.call('inList', selecting(p, e)),
  effect: (p, e) => [`${isSleep(e) ? p.call('sleep', p.value(e.args[3])) : selecting(p, e)};`],
});

defineForm('formline', {
  gives: BOOLEAN,
  value: (p, e) => p.call('formline', p.value(e.args[0]), ...aliasedArguments(p, e.args.slice(1))),
  effect: (p, e) =>
    e.args[0].type === 'string' && e.args[0].value.includes('~~') ? [`while (${p.value(e)});`] : undefined,
});
