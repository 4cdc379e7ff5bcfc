// Perl's own functions, and those of its standard modules.
import { isKnownTemplate } from '../../perl/pack.js';
import { INTEGER, isOnly, STRING } from '../analysis/kind.js';
import { BUILTINS, CONSTANTS } from '../analysis/library.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  isMember,
  literalText,
  type Member,
  type Node,
  node,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { words } from '../syntax/vocabulary.js';
import { replacePart } from './assignments.js';
import { arrow, call, quote, withoutSemicolon } from './code.js';
import { FILE_RULES } from './file-functions.js';
import { LIST_RULES, REDUCING_RULES } from './list-functions.js';
import { container, cursorOf, keyCode, member, memberParts, place, readAndWrite } from './places.js';
import { type Call, type Printer, refuse, type Rule } from './printer.js';

// The fewest arguments that each rule can work with. The rest need one.
const NEEDS_TWO = words('substr index rindex atan2 pow fmod open opendir syswrite encode decode');
const NEEDS_THREE = words('seek read sysread');
const NEEDS_NONE = words(`
  __PACKAGE__ __FILE__ __LINE__ undef wantarray pi cwd getcwd tkinit MainLoop DoOneEvent select print printf say
  map grep sort time localtime gmtime`);

function fewestArguments(name: string): number {
  if (NEEDS_NONE.has(name)) return 0;
  return NEEDS_THREE.has(name) ? 3 : NEEDS_TWO.has(name) ? 2 : 1;
}

function math(name: string): Rule {
  return (p, e) => call(`Math.${name}`, ...e.args.map((arg) => p.number(arg)));
}

function searching(method: string): Rule {
  return (p, { args: [text, part, from] }) =>
    call(`${p.text(text)}.${method}`, p.text(part), from && p.number(from));
}

/** The statements of `chomp` or `chop`, without their semicolons. */
function trimming(p: Printer, e: Call): string[] {
  const trimmed = (code: string): string =>
    e.name === 'chomp' ? call(p.use('chomp'), code) : `${p.use('str')}(${code}).slice(0, -1)`;
  return flatten(e.args).flatMap((arg) => {
    const steps = arg.type === 'assign' ? [p.value(arg)] : [];
    for (const target of flatten([undeclared(arg.type === 'assign' ? arg.target : arg)])) {
      if (aggregateSigil(target) === '@') {
        const whole = container(p, target);
        const line = p.unusedName('line');
        steps.push(call(p.use('refill'), whole, `${whole}.map((${line}) => ${trimmed(line)})`));
      } else {
        const [write, read] = readAndWrite(p, target);
        steps.push(`${write} = ${trimmed(read)}`);
      }
    }
    return steps;
  });
}

/** What `chop` takes off, or how much `chomp` does. */
function trimmingValue(p: Printer, e: Call): string {
  const [target] = flatten(e.args);
  if (p.shapes.isList(target) || target.type === 'assign')
    refuse(e, `the result of ${e.name} on a list or an assignment`);
  const removed = p.temporary('removed');
  const measure =
    e.name === 'chop' ? `${p.text(target)}.slice(-1)` : `Number(${p.text(target)}.endsWith('\\n'))`;
  return `(${removed} = ${measure}, ${trimming(p, e).join(', ')}, ${removed})`;
}

function memberOf(e: Call): Member {
  const target = unwrap(e.args[0]);
  return isMember(target) ? target : refuse(e, `${e.name} of anything but an element`);
}

function holderAndKey(p: Printer, target: Member): [string, string] {
  const [holder, key] = memberParts(p, target, false);
  const mayBeMissing = target.container.type === 'deref' && isMember(unwrap(target.container.operand));
  const isUnset =
    target.container.type === 'deref' && p.program.variableOf.get(target.container.operand)?.mayBeUnset;
  return [
    mayBeMissing || isUnset ? `(${holder} ?? {})` : holder,
    target.type === 'entry' ? keyCode(p, target.key) : key,
  ];
}

function deletion(p: Printer, e: Call): string {
  const target = memberOf(e);
  return `delete ${target.type === 'entry' ? member(p, target) : place(p, target)}`;
}

/** `delete` of a slice. */
function deletedItems(p: Printer, slice: Node<'slice'>): string {
  const key = p.unusedName('key');
  return `${p.array(slice.keys)}.map((${key}) => ${call(p.use('take'), container(p, slice.container), key)})`;
}

function defined(p: Printer, { args: [written] }: Call): string {
  const arg = unwrap(written);
  if (arg.type === 'subRef') return String(p.program.calleeOf.has(arg));
  return aggregateSigil(arg) ? `(${p.value(arg)} > 0)` : `(${p.value(arg)} !== undefined)`;
}

function undefine(p: Printer, e: Call): string {
  const [target] = e.args.map(unwrap);
  if (!target) return 'undefined';
  const value = aggregateSigil(target)
    ? node('list', e, { items: [] })
    : node('call', e, { name: 'undef', args: [] });
  return withoutSemicolon(p.effect(node('assign', e, { op: '', target, value }))[0]);
}

/** The class that an expression names, or with none the class of the current package. */
export function classCode(p: Printer, e: Expression | undefined): string {
  const named = e ? p.program.packages.get(e.type === 'word' ? e.name : (literalText(e) ?? '')) : p.package;
  if (named?.isClass) return p.nameOf(named);
  if (isCall(e, '__PACKAGE__')) return classCode(p, undefined);
  if (!e || (isOnly(p.kind(e), STRING) && !isCall(unwrap(e), 'ref')))
    refuse(e ?? p.unit.script.body, 'a class is named by a string');
  const bare = unwrap(e);
  return isCall(bare, 'ref') ? call(p.use('classOf'), p.value(bare.args[0])) : p.value(e);
}

function wantarray(p: Printer, e: Call): string {
  const { contexts } = p.frame.routine ?? refuse(e, 'wantarray outside a sub');
  return contexts.size > 1
    ? refuse(e, 'wantarray, other than in "return wantarray ? ... : ..."')
    : String(contexts.has('list'));
}

export function mainLoop(p: Printer): string {
  return p.frame.canAwait ? `(await ${p.tk('MainLoop')}())` : `${p.use('mainLoop')}()`;
}

function substr(p: Printer, e: Call): string {
  const part = call(p.use('substr'), ...e.args.slice(0, 3).map((arg) => p.value(arg)));
  if (!e.args[3]) return part;
  const removed = p.temporary('removed');
  return `(${removed} = ${part}, ${replacePart(p, e.args, e.args[3])}, ${removed})`;
}

function recoding(p: Printer, e: Call): string {
  const isUnicode = e.name.endsWith('utf8') || /^utf-?8/i.test(literalText(e.args[0]) ?? '');
  return isUnicode || e.name === 'decode'
    ? p.value(e.args[e.name.endsWith('utf8') ? 0 : 1])
    : refuse(e, 'encode to anything but UTF-8');
}

const SCALAR_RULES = new Map<string, Rule>([
  ...REDUCING_RULES,
  ...FILE_RULES,
  ...[...words('abs sin cos tan asin acos atan atan2 exp pow floor ceil log10')].map(
    (name) => [name, math(name)] as const,
  ),
  ...[...words('encode decode encode_utf8 decode_utf8')].map((name) => [name, recoding] as const),
  ...Object.entries({
    int: (p, e) => (isOnly(p.kind(e.args[0]), INTEGER) ? p.value(e.args[0]) : math('trunc')(p, e)),
    fmod: (p, { args }) => `(${p.number(args[0])} % ${p.number(args[1])})`,
    pi: () => 'Math.PI',
    deg2rad: (p, e) => `((${p.number(e.args[0])} * Math.PI) / 180)`,
    rad2deg: (p, e) => `((${p.number(e.args[0])} * 180) / Math.PI)`,
    lc: (p, e) => `${p.text(e.args[0])}.toLowerCase()`,
    fc: (p, e) => `${p.text(e.args[0])}.toLowerCase()`,
    uc: (p, e) => `${p.text(e.args[0])}.toUpperCase()`,
    length: (p, e) => call(p.use('length'), p.value(e.args[0])),
    index: searching('indexOf'),
    rindex: searching('lastIndexOf'),
    substr,
    chomp: trimmingValue,
    chop: trimmingValue,
    reverse: (p, e) => call(p.use('reverseText'), ...p.items(e.args)),
    scalar: (p, e) => p.value(e.args[0]),
    defined,
    undef: (p, e) => (e.args.length ? `(${undefine(p, e)}, undefined)` : 'undefined'),
    exists: (p, e) => call('Object.hasOwn', ...holderAndKey(p, memberOf(e))),
    delete: (p, e) => call(p.use('take'), ...holderAndKey(p, memberOf(e))),
    pos: (p, e) => {
      const match = p.program.variableOf.get(e)?.outputName;
      return match ? `(${match}.index + ${match}[0].length)` : `${cursorOf(p, e.args[0])}.position`;
    },
    usleep: (p, e) => call(p.use('sleep'), `${p.number(e.args[0])} / 1e6`),
    readpipe: (p, e) => call(p.use('shell'), p.value(e.args[0])),
    exec: (p, e) => call(p.use('exit'), `${call(p.use('system'), ...p.items(e.args))} >> 8`),
    localtime: (p, e) => call(p.use('strftime'), "'%c'", `...${builtinList(p, e)}`),
    gmtime: (p, e) => call(p.use('strftime'), "'%c'", `...${builtinList(p, e)}`),
    gettimeofday: () => '(Date.now() / 1000)',
    time: (p) => (p.unit.modules.has('Time::HiRes') ? '(Date.now() / 1000)' : call(p.use('time'))),
    cwd: () => 'process.cwd()',
    getcwd: () => 'process.cwd()',
    bless: (p, e) => call(p.use('bless'), p.value(e.args[0]), classCode(p, e.args[1])),
    weaken: () => 'true',
    wantarray,
    __PACKAGE__: (p) => quote(p.package.name),
    __FILE__: (p) => p.use('special.programName'),
    __LINE__: (p, e) => String(p.unit.source.lineOf(e.start)),
    MainLoop: mainLoop,
    DoOneEvent: (p, e) => call(p.tk('DoOneEvent'), e.args[0] && p.number(e.args[0])),
    Exists: (p, e) => call(p.tk('Exists'), p.value(e.args[0])),
    Ev: (p, e) => call(p.tk('Ev'), ...p.items(e.args)),
    tkinit: (p, e) => `new ${p.tk('MainWindow')}(${e.args.length ? p.hash(e.args) : ''})`,
    catch: (p, e) =>
      call(p.use('attempt'), e.args[0].type === 'sub' ? p.value(e.args[0]) : arrow('', p.effect(e.args[0]))),
  } satisfies Record<string, Rule>),
]);

const REASONS: Record<string, string> = {
  eval: 'eval of a string',
  do: 'do of a file that is not beside the script',
  require: 'require of a file that is not beside the script, or within an expression',
};

function checkArguments(e: Call): void {
  const isPacking = e.name === 'pack' || e.name === 'unpack';
  if (isPacking && !isKnownTemplate(literalText(e.args[0]) ?? '')) refuse(e, `this template of ${e.name}`);
  const hasRule = SCALAR_RULES.has(e.name) || LIST_RULES.has(e.name);
  if (hasRule && e.args.length < fewestArguments(e.name)) refuse(e, `${e.name} with so few arguments`);
}

function helperCall(p: Printer, e: Call): string {
  const { helper, takesScalars } = BUILTINS.get(e.name) ?? {};
  if (!helper) refuse(e, Object.hasOwn(REASONS, e.name) ? REASONS[e.name] : `the function ${e.name}`);
  const isOnFile = e.name[0] === '-' || e.name.endsWith('stat');
  if (isOnFile && e.args[0]?.type === 'word' && e.args[0].name === '_')
    return call(p.use(helper), call(p.use('fileTest.latest')));
  return call(p.use(helper), ...(takesScalars ? e.args.map((arg) => p.value(arg)) : p.items(e.args, true)));
}

/** A function that gives a list, as an array. */
export function builtinList(p: Printer, e: Call): string {
  checkArguments(e);
  const target = e.name === 'delete' ? unwrap(e.args[0]) : undefined;
  if (target?.type === 'slice') return deletedItems(p, target);
  return (LIST_RULES.get(e.name) ?? helperCall)(p, e);
}

export function builtinValue(p: Printer, e: Call): string {
  checkArguments(e);
  const constant = CONSTANTS.get(e.name);
  if (constant !== undefined) return e.name === 'DONT_WAIT' ? p.tk(e.name) : `(${constant})`;
  if (e.name === 'delete' && p.shapes.isList(e)) return `${builtinList(p, e)}.at(-1)`;
  const rule = SCALAR_RULES.get(e.name);
  const inScalar = BUILTINS.get(e.name)?.inScalar;
  if (rule || !inScalar) return (rule ?? helperCall)(p, e);
  return builtinList(p, e) + { count: '.length', first: '[0]', last: '.at(-1)', own: '.at(-1)' }[inScalar];
}

/** The functions that are written more simply when their result is not used. */
export function builtinEffect(p: Printer, e: Call): string[] | undefined {
  checkArguments(e);
  if (e.name === 'chomp' || e.name === 'chop') return trimming(p, e).map((each) => `${each};`);
  if (e.name === 'delete' && !p.shapes.isList(e)) return [`${deletion(p, e)};`];
  if (e.name === 'substr' && e.args[3]) return [`${replacePart(p, e.args, e.args[3])};`];
  if (e.name === 'undef') return [`${undefine(p, e)};`];
  if (e.name === 'weaken') return [];
  return p.shapes.isList(e) && BUILTINS.get(e.name)?.inScalar !== 'own'
    ? [`${builtinList(p, e)};`]
    : undefined;
}
