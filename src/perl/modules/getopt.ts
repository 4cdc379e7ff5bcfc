// Getopt::Long and Getopt::Std.
import { declare } from '../declarations.js';
import { Ref } from '../../values/ref.js';
import { warn } from '../language/errors.js';
import { looksLikeNumber, num, str } from '../language/scalars.js';
import type { Hash, Scalar } from '../language/scalars.js';
import { ARGV } from '../language/special.js';

interface Option {
  names: string[];
  /** `=`, `:`, `!`, `+` or nothing. */
  mode: string;
  /** `s`, `i` or `f`; nothing if it takes no value. */
  type: string;
  store(value: Scalar): void;
}

/** Adds a value to an array, or `key=value` to a hash. */
function collect(into: Scalar, given: Scalar): void {
  if (Array.isArray(into)) return void into.push(given);
  const [key, value = 1] = str(given).split(/=(.*)/s);
  into[key] = value;
}

function optionFor(specification: string, destination: Scalar, fallback: Hash): Option {
  const [, list, mode, type, shape] = /^-*([^=:!+]*)([=:!+]?)([a-z]?)\d*([@%]?)/.exec(specification)!;
  const names = list.split('|');
  const isRef = destination instanceof Ref;
  const [holder, key]: [Hash, string] = isRef ? [destination, 'value'] : [fallback, names[0]];
  const store = (value: Scalar): void => {
    if (typeof destination === 'function') destination(names[0], value);
    else if (destination && !isRef) collect(destination, value);
    else if (shape) collect((holder[key] ??= shape === '@' ? [] : {}), value);
    else holder[key] = mode === '+' ? num(holder[key]) + 1 : value;
  };
  return { names, mode, type, store };
}

function lookUp(options: Option[], name: string): Option[] {
  const tests = [
    (each: string): boolean => each === name,
    (each: string): boolean => each.toLowerCase() === name.toLowerCase(),
    (each: string): boolean => each.toLowerCase().startsWith(name.toLowerCase()),
  ];
  return (
    tests.map((test) => options.filter(({ names }) => names.some(test))).find((found) => found.length) ?? []
  );
}

/** Takes one option's value from `pending`. Returns a complaint if there is one. */
function applyOption(options: Option[], word: string, pending: string[]): string | undefined {
  const [, name, attached] = /^--?([^=]*)(?:=(.*))?$/s.exec(word)!;
  const found = lookUp(options, name);
  const negated = /^no/.test(name)
    ? lookUp(options, name.replace(/^no-?/, '')).find(({ mode }) => mode === '!')
    : undefined;
  if (!found.length && negated) return void negated.store(0);
  const meanings = found.map(({ names }) => names[0]).sort();
  if (found.length > 1) return `Option ${name} is ambiguous (${meanings.join(', ')})`;
  if (!found.length) return `Unknown option: ${name}`;
  const [{ mode, type, store }] = found;
  if (!type) return attached === undefined ? void store(1) : `Option ${name} does not take an argument`;
  const fits = (value: string): boolean =>
    type === 's' || (type === 'f' ? looksLikeNumber(value) : /^[-+]?\d+$/.test(value));
  const takesNext = mode === '=' || (pending.length > 0 && fits(pending[0]) && !/^-\D/.test(pending[0]));
  const value = attached ?? (takesNext ? pending.shift() : type === 's' ? '' : '0');
  if (value === undefined) return `Option ${name} requires an argument`;
  if (!fits(value))
    return `Value "${value}" invalid for option ${name} (${type === 'f' ? 'real ' : ''}number expected)`;
  return void store(type === 's' ? value : num(value));
}

/**
 * `Getopt::Long::GetOptions`, as it is by default. It takes the options out of {@link ARGV}.
 *
 * @category System
 */
export function GetOptions(...args: Scalar[]): boolean {
  const fallback = typeof args[0] === 'object' ? args.shift() : {};
  const options: Option[] = [];
  while (args.length) {
    const specification = args.shift();
    options.push(optionFor(specification, typeof args[0] === 'string' ? undefined : args.shift(), fallback));
  }
  const pending = ARGV.splice(0);
  let isValid = true;
  for (let word; (word = pending.shift()) !== undefined;) {
    if (word === '--') ARGV.push(...pending.splice(0));
    else if (!/^-./.test(word)) ARGV.push(word);
    else {
      const complaint = applyOption(options, word, pending);
      if (complaint) warn(`${complaint}\n`);
      isValid &&= !complaint;
    }
  }
  return isValid;
}

/**
 * `Getopt::Std::getopts`, with a hash for the results.
 *
 * @category System
 */
export function getopts(letters: string, into: Hash): boolean {
  let isValid = true;
  while (/^-./.test(ARGV[0] ?? '')) {
    const word: string = ARGV.shift();
    if (word === '--') break;
    const [letter, rest] = [word[1], word.slice(2)];
    if (letters.includes(`${letter}:`)) into[letter] = rest || ARGV.shift();
    else {
      if (letters.includes(letter)) into[letter] = 1;
      else {
        warn(`Unknown option: ${letter}\n`);
        isValid = false;
      }
      if (rest) ARGV.unshift(`-${rest}`);
    }
  }
  return isValid;
}
declare('Getopt::Long::GetOptions', GetOptions, { isExported: true });
declare('Getopt::Std::getopts', getopts, { isExported: true });
