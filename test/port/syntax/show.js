// Writes a syntax tree on one line, with brackets around everything.
import { parse } from '../../../dist/port/syntax/parser.js';
import { Source } from '../../../dist/port/syntax/source.js';

const all = (nodes) => nodes.map(show).join(', ');
const parts = (list) => list.map((part) => (typeof part === 'string' ? part : `<${show(part)}>`)).join('');
const optional = (word, found) => (found ? `${word}${show(found)}` : '');
const parameter = ({ target, fallback }) => show(target) + optional(' = ', fallback);
const continued = (e) => show(e.body) + optional(' continue ', e.continuation);

const FORMS = {
  number: (e) => (typeof e.value === 'bigint' ? `${e.text}n` : e.text),
  string: (e) => `'${e.value}'`,
  template: (e) => `"${parts(e.parts)}"`,
  word: (e) => e.name,
  variable: (e) => e.sigil + e.name,
  typeglob: (e) => `*${e.name}`,
  globSlot: (e) => `slot(${all([e.glob, e.key])})`,
  declare: (e) => `${e.keyword} ${show(e.target)}`,
  local: (e) => `local ${show(e.target)}`,
  element: (e) => `${show(e.container)}[${show(e.index)}]`,
  entry: (e) => `${show(e.container)}{${show(e.key)}}`,
  slice: (e) => `${e.of}Slice(${all([e.container, e.keys])})`,
  lastIndex: (e) => `last(${show(e.container)})`,
  deref: (e) => `${e.sigil}(${show(e.operand)})`,
  ref: (e) => `\\${show(e.operand)}`,
  subRef: (e) => `subRef(${e.name})`,
  codeRef: (e) => `codeRef(${show(e.operand)})`,
  list: (e) => `list(${all(e.items)})`,
  array: (e) => `[${all(e.items)}]`,
  hash: (e) => `hash(${all(e.items)})`,
  sub: (e) =>
    [
      'sub',
      e.prototype !== undefined && `:prototype(${e.prototype})`,
      ...(e.attributes ?? []).map((attribute) => `:${attribute}`),
      e.signature && `(${e.signature.map(parameter).join(', ')})`,
      show(e.body),
    ]
      .filter(Boolean)
      .join(' '),
  call: (e) =>
    `${e.hasAmpersand ? '&' : ''}${e.name}${e.lead ? `<${show(e.lead)}>` : ''}${optional('', e.block)}(${all(e.args)})`,
  apply: (e) => `${show(e.callee)}->(${all(e.args)})`,
  method: (e) => `${show(e.invocant)}->${e.name}${optional('', e.dynamic)}(${all(e.args)})`,
  unary: (e) => `(${e.op}${show(e.operand)})`,
  step: (e) => (e.isPrefix ? `(${e.op}${show(e.operand)})` : `(${show(e.operand)}${e.op})`),
  binary: (e) => `(${show(e.left)} ${e.op} ${show(e.right)})`,
  logical: (e) => FORMS.binary(e),
  assign: (e) => `(${show(e.target)} ${e.op}= ${show(e.value)})`,
  ternary: (e) => `(${show(e.test)} ? ${show(e.then)} : ${show(e.otherwise)})`,
  regex: (e) => `qr/${parts(e.pattern)}/${e.flags}`,
  match: (e) => `${show(e.target)}~${e.isOnce ? 'once' : ''}/${parts(e.pattern)}/${e.flags}`,
  substitute: (e) => `${show(e.target)}~s/${parts(e.pattern)}/${show(e.replacement)}/${e.flags}`,
  transliterate: (e) => `${show(e.target)}~tr/${e.from}/${e.to}/${e.flags}`,
  do: (e) => `do ${show(e.body)}`,
  eval: (e) => `eval ${show(e.body)}`,
  return: (e) => `return${optional(' ', e.value)}`,
  jump: (e) => [e.keyword, e.label].join(' ').trim(),
  goto: (e) => `goto ${show(e.target)}`,
  unsupported: () => '?',

  expression: (e) => show(e.expression),
  if: (e) =>
    e.branches.map(({ test, body }) => `if ${show(test)} ${show(body)}`).join(' els') +
    optional(' else ', e.otherwise),
  loop: (e) =>
    `loop (${[e.init, e.test, e.step].map((each) => optional('', each)).join(';')}) ${continued(e)}`,
  doWhile: (e) => `do ${show(e.body)} while ${show(e.test)}`,
  foreach: (e) => `for ${show(e.item)} in ${show(e.list)} ${continued(e)}`,
  block: (e) => `${e.phase ?? ''}${show(e.body)}`,
  given: (e) => `given ${show(e.subject)} ${show(e.body)}`,
  when: (e) => `${optional('when ', e.test) || 'default'} ${show(e.body)}`,
  try: (e) =>
    `try ${show(e.body)}${optional(' catch ', e.error)}${optional(' ', e.handler)}${optional(' finally ', e.cleanup)}`,
  format: (e) => `format ${e.name} ${show(e.sub.body)}`,
  function: (e) => `${e.name} = ${show(e.sub)}`,
  package: (e) => `package ${e.name}`,
  use: (e) =>
    [e.isNegated ? 'no' : 'use', e.module, e.version, e.args && `(${all(e.args)})`].filter(Boolean).join(' '),
  empty: () => '',
};

const statements = (block) =>
  block.statements.map((each) => (each.label ? `${each.label}: ` : '') + show(each)).join('; ');

export function show(found) {
  return found.statements ? `{${statements(found)}}` : FORMS[found.type](found);
}

export function parsed(text, options) {
  return parse(new Source('a.pl', text), options);
}

export function shown(text, options) {
  return statements(parsed(text, options).body);
}
