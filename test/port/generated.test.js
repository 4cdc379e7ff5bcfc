// `node generator/compare.js --record` wrote what Perl printed. A program that fails in Perl has `null`.
import { readFileSync } from 'node:fs';
import { convertedOutputs } from './generator/outputs.js';
import { beside } from './support.js';

test('generated programs print what Perl printed', () => {
  const recorded = JSON.parse(readFileSync(beside('generator/recorded.json'), 'utf8'));
  const outputs = convertedOutputs(0, recorded.length);
  expect(recorded.map((want, seed) => want && outputs[seed])).toEqual(recorded);
});
