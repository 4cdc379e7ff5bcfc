import fc from 'fast-check';
import { formatFile, parseFile } from '../../../dist/widgets/text/model/file-format.js';

test('a file with UTF-8 and stray bytes is legible, and is written back byte for byte', () => {
  const { stretches } = parseFile(Buffer.of(0xc3, 0xa9, 0xe9, 0x80));
  expect(stretches.map(({ text }) => text).join('')).toBe('éé€');
  const bits = fc.constantFrom(
    [10],
    [13],
    [65],
    [0x81],
    [0xe9],
    [0xc3, 0xa9],
    [0xef, 0xbb, 0xbf],
    [0xf0, 0x9f, 0x92, 0xa9],
  );
  const property = fc.property(fc.array(bits), (pieces) => {
    const { format, stretches } = parseFile(Buffer.from(pieces.flat()));
    expect([...formatFile(format, stretches)]).toEqual(pieces.flat());
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
