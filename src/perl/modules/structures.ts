// Data::Dumper and Storable.
import { declare } from '../declarations.js';
import { isWidget } from '../../core/tree/handle.js';
import { Ref, ref } from '../../values/ref.js';
import { blessed } from '../language/scalars.js';
import { str } from '../language/scalars.js';
import type { Scalar } from '../language/scalars.js';

function dump(value: Scalar, indent: string, above: unknown[]): string {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  if (value === undefined) return 'undef';
  if (typeof value === 'function') return 'sub { "DUMMY" }';
  if (typeof value !== 'object' || isWidget(value))
    return Number.isInteger(value) ? str(value) : quote(str(value));
  if (above.includes(value)) return '$VAR1';
  if (value instanceof Ref) return `\\${dump(value.value, `${indent}  `, [...above, value])}`;
  const owner = blessed(value);
  const margin = indent + ' '.repeat(owner ? 'bless( '.length : 0);
  const isArray = Array.isArray(value);
  const lines = (isArray ? Array.from(value.keys(), String) : Object.keys(value).sort()).map((key) => {
    const label = isArray ? '' : `${quote(key)} => `;
    return `\n${margin}  ${label}${dump(value[key], `${margin}  ${' '.repeat(label.length)}`, [...above, value])}`;
  });
  const [open, close] = isArray ? '[]' : '{}';
  const body = lines.length ? `${open}${lines.join(',')}\n${margin}${close}` : open + close;
  return owner ? `bless( ${body}, ${quote(owner)} )` : body;
}

/**
 * `Data::Dumper::Dumper`, with keys in sorted order.
 *
 * @category Objects
 */
export function Dumper(...values: Scalar[]): string {
  return values.map((value, at) => `$VAR${at + 1} = ${dump(value, ' '.repeat(8), [])};\n`).join('');
}

/** @param copies What has been copied, so that what is shared stays shared. */
function copyOf(value: Scalar, copies: Map<object, Scalar>): Scalar {
  if (typeof value !== 'object' || !value || value instanceof RegExp) return value;
  if (copies.has(value)) return copies.get(value);
  const isRef = value instanceof Ref;
  const copy = isRef
    ? ref()
    : Object.setPrototypeOf(Array.isArray(value) ? [] : {}, Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const key of isRef ? ['value'] : Object.keys(value))
    copy[key] = copyOf((value as Scalar)[key], copies);
  return copy;
}

/**
 * `Storable::dclone`
 *
 * @category Objects
 */
export function dclone(value: Scalar): Scalar {
  return copyOf(value, new Map());
}
declare('Data::Dumper::Dumper', Dumper, { isExported: true });
declare('Storable::dclone', dclone, { takes: '$' });
