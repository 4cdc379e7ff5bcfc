// IPC::Open2 and IPC::Open3.
import { declare } from '../../declarations.js';
import { NATURAL } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { isReference, type Scalar, str, truth } from '../../language/scalars.js';
import { special, trySystem } from '../../language/special.js';
import { descriptors } from '../devices/descriptors.js';
import type { Device } from '../devices/device.js';
import { makePipe } from '../devices/pipe-devices.js';
import { stateOf } from '../handle-state.js';
import { handle } from '../handles.js';
import { start } from '../processes/children.js';
import { commandOf } from '../processes/shell-commands.js';
import { openOn } from '../system.js';

/** What follows the `<&` or `>&` of a handle that the child is to have as it is. */
function lentBy(given: Scalar): string | undefined {
  return isReference(given) ? undefined : /^[<>]&(.*)/s.exec(str(given))?.[1];
}

function openAll(caller: string, [input, output, errors]: Scalar[], words: Scalar[]): number {
  if (words.length === 1 && words[0] === '-') die(`${caller}: a child with no command is not supported`);
  const isMerged =
    !truth(errors) || (!lentBy(errors) && !lentBy(output) && handle(errors) === handle(output));
  const devices: Device[] = [];
  const childEnds: Device[] = [];
  [input, output, errors].slice(0, isMerged ? 2 : 3).forEach((given, number) => {
    const lent = lentBy(given);
    if (lent === undefined) {
      const [reader, writer] = makePipe(number ? 'writer' : 'reader');
      openOn(given, number ? reader : writer);
      childEnds.push((devices[number] = number ? writer : reader));
    } else {
      const slot = descriptors[/^\d+$/.test(lent) ? Number(lent) : (stateOf(lent).stream?.descriptor ?? -1)];
      devices[number] = slot?.device ?? die(`${caller}: open(${lent}) failed: Bad file descriptor`);
    }
  });
  if (isMerged) devices[2] = devices[1];
  const pid = trySystem(() => start(commandOf(words), { devices }));
  for (const end of childEnds) end.close();
  if (pid === undefined)
    die(`${caller}: exec of ${words.map(str).join(' ')} failed: ${str(special.osError)}`);
  if (lentBy(input) === undefined) handle(input).autoflush();
  else if (!/^\d+$/.test(lentBy(input)!)) handle(lentBy(input)).release();
  return pid;
}

/**
 * `IPC::Open3::open3`: starts a command with a pipe for each of the three handles, and returns its pid. Text such
 * as `>&STDOUT` lends it a handle that is open already. With no handle for errors, they go with the output.
 *
 * @category System
 */
export function open3(input: Scalar, output: Scalar, errors: Scalar, ...command: Scalar[]): number {
  return openAll('open3', [input, output, errors], command);
}
declare('IPC::Open3::open3', open3, { takes: '\\*\\**@', gives: NATURAL, isExported: true });

/**
 * `IPC::Open2::open2`: as {@link open3}, but the child's output comes first, and its errors go where ours do.
 *
 * @category System
 */
export function open2(output: Scalar, input: Scalar, ...command: Scalar[]): number {
  return openAll('open2', [input, output, '>&2'], command);
}
declare('IPC::Open2::open2', open2, { takes: '\\*\\*@', gives: NATURAL, isExported: true });
