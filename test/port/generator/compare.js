// node compare.js FIRST COUNT   runs those seeds in Perl and converted, and prints where they differ
// node compare.js SEED          prints one program
// node compare.js --record      writes what Perl prints for the sample that the tests run
import { writeFileSync } from 'node:fs';
import { convertedOutputs, perlOutput } from './outputs.js';
import { program } from './programs.js';

const SAMPLE = 200;
const BATCH = 250;

function compare(first, count) {
  const tally = { agree: 0, listed: 0, differ: 0, 'fail in Perl': 0 };
  for (let start = first; start < first + count; start += BATCH) {
    const size = Math.min(BATCH, first + count - start);
    const outputs = convertedOutputs(start, size);
    for (let seed = start; seed < start + size; seed++) {
      const [want, got = 'died: the batch ended'] = [perlOutput(seed), outputs[seed - start]];
      const verdict =
        want === undefined
          ? 'fail in Perl'
          : want === got
            ? 'agree'
            : got.startsWith('listed')
              ? 'listed'
              : 'differ';
      tally[verdict]++;
      if (verdict !== 'differ') continue;
      const [wanted, given] = [want, got].map((text) => text.split('\n'));
      const at = [...wanted, ...given].findIndex((_, line) => wanted[line] !== given[line]);
      console.log(
        `seed ${seed}, line ${at + 1}: Perl ${JSON.stringify(wanted[at])}, converted ${JSON.stringify(given[at])}`,
      );
    }
  }
  console.log(tally);
  process.exitCode = tally.differ ? 1 : 0;
}

const [first, count] = process.argv.slice(2);
if (first === '--record') {
  const outputs = Array.from({ length: SAMPLE }, (_, seed) => perlOutput(seed) ?? null);
  writeFileSync(new URL('recorded.json', import.meta.url), `${JSON.stringify(outputs, undefined, 2)}\n`);
} else if (count) compare(Number(first), Number(count));
else process.stdout.write(program(Number(first)));
