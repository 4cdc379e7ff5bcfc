import { join } from 'node:path';
import { loadComposeTable } from '../../../dist/display/x11/input/compose.js';
import { keysymNamed } from '../../../dist/values/keysyms.js';
import { folderWith } from '../../port/support.js';

const original = { ...process.env };
afterEach(() => {
  for (const name of ['XCOMPOSEFILE', 'XLOCALEDIR', 'LC_ALL']) delete process.env[name];
  Object.assign(process.env, original);
});

/** Gives what a sequence of keys types, by the table `own` and a system's folder that holds `files`. */
function composer(own, files = {}) {
  const XLOCALEDIR = folderWith({ own, ...files });
  Object.assign(process.env, {
    XLOCALEDIR,
    XCOMPOSEFILE: join(XLOCALEDIR, 'own'),
    LC_ALL: 'pt_BR.ISO8859-1',
  });
  const table = loadComposeTable();
  return (keys) => keys.split(' ').reduce((next, name) => next?.get(keysymNamed(name)), table);
}

test("a user's table includes the one for the language, and overrules it", () => {
  const own = [
    '\ufeffinclude "%L"',
    'include "%S/own" # itself',
    '<Multi_key> <a> : "→ \\"b\\""',
    '<Multi_key> <b> : "\\303\\xa9" eacute',
    '<Multi_key> <c> : EuroSign',
    '<Multi_key> <nonsense> : "x"',
  ];
  const type = composer(own.join('\r\n'), {
    'compose.dir': 'en/Compose: en_US.UTF-8\npt/Compose: pt_BR.UTF-8\n',
    'pt/Compose': '<dead_acute> <c> : "ç"\n<Multi_key> <a> <e> : "æ"\n',
  });
  expect(['dead_acute c', 'Multi_key a', 'Multi_key b', 'Multi_key c'].map(type)).toEqual([
    'ç',
    '→ "b"',
    'é',
    '€',
  ]);
});

test('with no table, dead keys still put their accents on letters', () => {
  expect(['dead_acute e', 'dead_caron S', 'dead_circumflex space'].map(composer(''))).toEqual([
    'é',
    'Š',
    '^',
  ]);
});
