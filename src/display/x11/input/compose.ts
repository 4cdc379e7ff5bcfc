// What sequences of dead keys and the Compose key type, by the user's or the system's table (`man 5 Compose`).
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { environment } from '../../../host/process.js';
import { characterOf, keysymNamed, keysymTyping } from '../../../values/keysyms.js';

/** For each keysym, the text that it completes, or what can follow it. */
export type ComposeTable = Map<number, string | ComposeTable>;

const FOLDERS = ['/usr/share/X11/locale', '/usr/local/share/X11/locale', '/opt/X11/share/X11/locale'];
const USUAL_TABLE = 'en_US.UTF-8/Compose';
const DEEPEST_INCLUDE = 5;
const RULE = /^\s*((?:<\w+>\s*)+):\s*(?:"((?:[^"\\]|\\.)*)")?\s*(\w+)?/;

/** Each dead key's combining mark, and what it types before a space. */
const ACCENTS: Record<string, string> = {
  dead_grave: '\u0300`',
  dead_acute: "\u0301'",
  dead_circumflex: '\u0302^',
  dead_tilde: '\u0303~',
  dead_macron: '\u0304¯',
  dead_breve: '\u0306˘',
  dead_abovedot: '\u0307˙',
  dead_diaeresis: '\u0308"',
  dead_hook: '\u0309?',
  dead_abovering: '\u030a°',
  dead_doubleacute: '\u030b˝',
  dead_caron: '\u030cˇ',
  dead_horn: "\u031b'",
  dead_belowdot: '\u0323.',
  dead_cedilla: '\u0327¸',
  dead_ogonek: '\u0328˛',
};

function readOrNothing(path: string): string {
  try {
    // Escapes stand for bytes, so the text is decoded only after them.
    return readFileSync(path, 'latin1').replace(/^\xef\xbb\xbf/, '');
  } catch {
    return '';
  }
}

function decoded(text: string): string {
  const unescaped = text.replace(/\\(?:([0-7]{1,3})|[xX]([\da-fA-F]{1,2})|(.))/g, (_, octal, hex, other) =>
    other
      ? ({ n: '\n', r: '\r', t: '\t' }[other as 'n'] ?? other)
      : String.fromCharCode(parseInt(octal ?? hex, octal ? 8 : 16)),
  );
  return Buffer.from(unescaped, 'latin1').toString();
}

/** A later rule replaces those that it clashes with. */
function addRule(table: ComposeTable, [first, ...rest]: readonly number[], text: string): void {
  if (!rest.length) return void table.set(first, text);
  let following = table.get(first);
  if (!(following instanceof Map)) table.set(first, (following = new Map()));
  return addRule(following, rest, text);
}

/** Our text is Unicode whatever the locale's encoding, so it is the table for the same language in UTF-8. */
function localeTable(folder: string): string {
  const [language] = (environment('LC_ALL') ?? environment('LC_CTYPE') ?? environment('LANG') ?? 'C').split(
    /[.@]/,
  );
  const rows = readOrNothing(join(folder, 'compose.dir'))
    .split('\n')
    .map((line) => line.trim().split(/:?\s+/));
  const row = rows.find(([file, locale]) => !file.startsWith('#') && locale === `${language}.UTF-8`);
  return join(folder, row?.[0] ?? USUAL_TABLE);
}

function readTable(table: ComposeTable, path: string, places: Record<string, string>, depth = 0): void {
  for (const line of readOrNothing(path).split('\n')) {
    const [, keys, text, name] = RULE.exec(line) ?? [];
    if (keys) {
      const keysyms = keys.match(/\w+/g)!.map(keysymNamed);
      const result = text ? decoded(text) : characterOf(keysymNamed(name ?? '') ?? 0);
      if (result && !keysyms.includes(undefined)) addRule(table, keysyms as number[], result);
    } else if (depth < DEEPEST_INCLUDE) {
      const included = /^\s*include\s+"(.*)"/.exec(line)?.[1];
      const expand = (file: string): string => decoded(file).replace(/%(.)/g, (_, key) => places[key] ?? key);
      if (included) readTable(table, expand(included), places, depth + 1);
    }
  }
}

/** For a machine with no table: each accent with the letters for which Unicode has one character. */
function addAccents(table: ComposeTable): void {
  for (const [name, [mark, alone]] of Object.entries(ACCENTS)) {
    const dead = keysymNamed(name)!;
    for (const key of [dead, keysymTyping(' ')]) addRule(table, [dead, key], alone);
    for (let code = 'A'.charCodeAt(0); code <= 'я'.charCodeAt(0); code++) {
      const letter = String.fromCharCode(code);
      const composed = (letter + mark).normalize();
      if (composed.length === 1) addRule(table, [dead, keysymTyping(letter)], composed);
    }
  }
}

export function loadComposeTable(): ComposeTable {
  const folder = environment('XLOCALEDIR') ?? FOLDERS.find((each) => existsSync(each)) ?? FOLDERS[0];
  const places = { H: homedir(), L: localeTable(folder), S: folder };
  const own = [environment('XCOMPOSEFILE'), join(homedir(), '.XCompose')].find(
    (file) => file && existsSync(file),
  );
  const table: ComposeTable = new Map();
  readTable(table, own ?? places.L, places);
  if (!table.size) addAccents(table);
  return table;
}
