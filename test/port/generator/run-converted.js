// node run-converted.js FIRST COUNT: converts and runs those programs, and prints a mark before each one's output.
import { writeSync } from 'node:fs';
import { transform } from 'sucrase';
import { STDOUT } from '../../../dist/perl/index.js';
import { port } from '../../../dist/port/index.js';
import { program } from './programs.js';

const library = (path) => JSON.stringify(new URL(`../../../dist/${path}`, import.meta.url).href);
const [first, count] = process.argv.slice(2).map(Number);

for (let seed = first; seed < first + count; seed++) {
  writeSync(1, '\n==== ');
  try {
    const { files, todos } = port('generated.pl', { text: program(seed) });
    if (todos.length) {
      writeSync(1, `listed: ${todos[0]}`);
      continue;
    }
    const { code } = transform(files[0].code, { transforms: ['typescript'], disableESTransforms: true });
    const linked = code
      .replace("'perltk-ts/perl'", library('perl/index.js'))
      .replace("'perltk-ts'", library('index.js'));
    await import(`data:text/javascript,${encodeURIComponent(linked)}`);
    STDOUT.flush();
  } catch (error) {
    writeSync(
      1,
      `died: ${String(error.stack)
        .replace(/data:text\S*/g, '')
        .slice(0, 400)}`,
    );
  }
}
