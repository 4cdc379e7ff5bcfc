// A value as Perl text, in the way of Data::Dumper.
import { isWidget } from '../../core/tree/handle.js';
import { contentsOf } from '../bridge/proxies.js';
import { die } from '../language/errors.js';
import {
  addressText,
  AS_TEXT,
  blessed,
  type Hash,
  integer,
  isReference,
  reftype,
  type Scalar,
  str,
} from '../language/scalars.js';
import { isDecoded, textMode } from '../language/text-mode.js';
import { callMethod, can } from '../packages/methods.js';
import { callIn, isTrue } from './callbacks.js';

const SHORT_INTEGER = /^(0|-?[1-9]\d{0,8})$/;
const ESCAPES: Hash = { '\x07': 'a', '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r', '\x1b': 'e' };

function isWide(text: string): boolean {
  return textMode.isPerls && isDecoded(text);
}

function singleQuoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

/** @param showsAll Also escapes what cannot be printed. */
export function doubleQuoted(text: string, showsAll: boolean): string {
  const inHex = isWide(text);
  const escaped = text.replace(/["$@\\]|[^ -~](?=(\d)?)/gu, (char, digit) => {
    const code = char.codePointAt(0)!;
    if (code > 255 || (code > 127 && inHex)) return `\\x{${code.toString(16)}}`;
    if (code >= 32 && code < 127) return `\\${char}`;
    return showsAll ? `\\${ESCAPES[char] ?? code.toString(8).padStart(digit ? 3 : 1, '0')}` : char;
  });
  return `"${escaped}"`;
}

/** The Perl for a member of what `name` stands for. */
function memberName(name: string, subscript: string): string {
  if (/^[@%]/.test(name)) return `$${name.slice(1)}${subscript}`;
  const isMember = /[\]}]$/.test(name) && !/^\$\{.*[^']\}$/s.test(name);
  return `${name}${isMember ? '' : '->'}${subscript}`;
}

export class DumpWriter {
  /** The statements that `Purity` needs after the value. */
  readonly repairs: string[] = [];
  readonly #indent: number;

  /** @param seen For each reference that has been written, the Perl that gives it. */
  constructor(
    private readonly options: Hash,
    private readonly seen: Map<object, string>,
  ) {
    this.#indent = integer(options.Indent);
  }

  #is(option: string): boolean {
    return isTrue(this.options[option]);
  }

  /** More margin, in the styles that line things up. */
  #aligned(margin: string, width: number): string {
    return this.#indent > 1 ? margin + ' '.repeat(width) : margin;
  }

  #deeper(margin: string): string {
    return this.#indent ? `${margin}  ` : margin;
  }

  #quoted(text: string): string {
    return this.#is('Useqq') || isWide(text) ? doubleQuoted(text, this.#is('Useqq')) : singleQuoted(text);
  }

  #plain(value: Scalar): string {
    if (value === undefined) return 'undef';
    const text = str(value);
    const isInteger = value === true || typeof value === 'bigint' || Number.isSafeInteger(value);
    if (isInteger && !this.#is('Useperl')) return text.length > 10 ? singleQuoted(text) : text;
    return (this.#is('Useqq') || this.#is('Useperl')) && SHORT_INTEGER.test(text) ? text : this.#quoted(text);
  }

  #key(key: string): string {
    const isBare = !this.#is('Quotekeys') && (/^[A-Za-z_]\w*$/.test(key) || SHORT_INTEGER.test(key));
    return isBare ? key : this.#quoted(key);
  }

  #again(value: Scalar, name: string, depth: number): string {
    const known = this.seen.get(value)!;
    if (depth && this.#is('Purity')) {
      this.repairs.push(`${name} = ${known}`);
      return { HASH: '{}', ARRAY: '[]' }[reftype(value) as string] ?? 'do{my $o}';
    }
    if (!/^[@%]/.test(name)) return known;
    return known.startsWith(`\\${name[0]}`) ? known.slice(1) : `${name[0]}{${known}}`;
  }

  #members(value: Scalar, name: string, margin: string, depth: number): string {
    const inner = this.#deeper(margin);
    const isArray = Array.isArray(value);
    const { Sortkeys: order, Pair: pair } = this.options;
    const keys = (): Scalar[] =>
      typeof order === 'function' ? callIn('scalar', order, value)[0] : Object.keys(value).sort();
    const lines = isArray
      ? Array.from(value, (item, at) => {
          const text = this.write(item, memberName(name, `[${at}]`), inner, depth + 1);
          return this.#indent > 2 ? `#${at}${inner}${text}` : text;
        })
      : keys().map((key) => {
          const label = this.#key(str(key));
          const under = this.#aligned(inner, label.length + ' => '.length);
          return label + str(pair) + this.write(value[key], memberName(name, `{${label}}`), under, depth + 1);
        });
    const [open, close] = /^[@%]/.test(name) ? '()' : isArray ? '[]' : '{}';
    const last = this.#is('Trailingcomma') && this.#indent ? ',' : '';
    return lines.length
      ? open + lines.map((line) => inner + line).join(',') + last + margin + close
      : open + close;
  }

  #unblessed(value: Scalar, name: string, margin: string, depth: number): string {
    const kind = reftype(value);
    if (kind === 'CODE')
      return this.#is('Deparse') ? die('Data::Dumper cannot deparse a sub here') : 'sub { "DUMMY" }';
    if (kind === 'GLOB')
      return `\\${/^\*\w+::[\w:]+$/.exec(str(value))?.[0].replace('main', '') ?? "*{'::$fh'}"}`;
    if (kind === 'REGEXP') {
      const [, flags, source] = /^\(\?\^(\w*):(.*)\)$/s.exec(value[AS_TEXT]?.() ?? str(value))!;
      return `qr/${source.replace(/\\.|\//gs, (found) => (found === '/' ? '\\/' : found))}/${flags}`;
    }
    const contents = isWidget(value) ? { _TkValue_: value.PathName() } : contentsOf(value);
    if (kind === 'ARRAY' || kind === 'HASH') return this.#members(contents, name, margin, depth);
    const inner = this.write(contents.value, `\${${name}}`, this.#deeper(margin), depth + 1);
    return blessed(value) ? `do{\\(my $o = ${inner})}` : `\\${inner}`;
  }

  /** @param margin What starts each of its lines but the first. */
  write(value: Scalar, name: string, margin: string, depth = 0): string {
    if (!isReference(value)) return this.#plain(value);
    const { Freezer: freezer, Toaster: toaster, Maxdepth, Maxrecurse, Bless: blesser } = this.options;
    const owner = blessed(value) === 'Regexp' ? undefined : blessed(value);
    if (owner && isTrue(freezer) && can(value, freezer)) callMethod(value, freezer);
    if (this.seen.has(value)) return this.#again(value, name, depth);
    this.seen.set(value, /^[@%]/.test(name) ? `\\${name}` : name.replace(/^\*/, '\\&'));
    const isTooDeep = integer(Maxdepth) > 0 && depth >= integer(Maxdepth) && !(value instanceof RegExp);
    if (isTooDeep && !this.#is('Purity')) return singleQuoted(addressText(value));
    if (integer(Maxrecurse) > 0 && depth >= integer(Maxrecurse))
      die(`Recursion limit of ${str(Maxrecurse)} exceeded\n`);
    const opening = owner ? `${str(blesser)}( ` : '';
    const body = this.#unblessed(value, name, this.#aligned(margin, opening.length), depth);
    if (this.#is('Deepcopy')) this.seen.delete(value);
    return owner
      ? `${opening}${body}, ${singleQuoted(owner)} )${isTrue(toaster) ? `->${str(toaster)}()` : ''}`
      : body;
  }
}
