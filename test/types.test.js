import { spawnSync } from 'node:child_process';

function compile(project) {
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project]);
  return { status, complaints: String(stdout) };
}

test('what should compile does, and what should not does not, without the types of Node or the DOM', () => {
  expect(compile('test/types')).toEqual({ status: 0, complaints: '' });
}, 300_000);

test('the examples compile', () => {
  expect(compile('examples')).toEqual({ status: 0, complaints: '' });
}, 300_000);

test('the samples of the API reference compile', () => {
  expect(compile('docs/samples')).toEqual({ status: 0, complaints: '' });
}, 300_000);
