// `<>`, and editing in place.
import { chmodSync, renameSync, unlinkSync } from 'node:fs';
import { warn } from '../language/errors.js';
import { packageNames, type Scalar, str } from '../language/scalars.js';
import { ARGV, special, succeeds } from '../language/special.js';
import { textMode } from '../language/text-mode.js';
import { stashOf } from '../packages/stash.js';
import { current, STATE } from './handle-state.js';
import { FileHandle, handle, handleNamed } from './handles.js';
import { systemPath } from './system-path.js';

/**
 * The handle `ARGV`, which goes on to the next file at the end of each.
 *
 * @category Files
 */
export class ArgumentFiles extends FileHandle {
  #layers: [input: Scalar, output: Scalar] = ['', ''];
  #hasStarted = false;
  /** It reads standard input, whose own buffer may hold some. */
  #isStandard = false;
  #finishEdit?: () => void;

  /** The layers of `use open`, for each file from now on. */
  override withLayers(input: Scalar, output: Scalar): this {
    this.#layers = [input, output];
    return this;
  }

  #endFile(): void {
    if (this.#isStandard) this[STATE].stream = undefined;
    else this.release();
    this.#isStandard = false;
    this.#finishEdit?.();
  }

  /** The new text is written beside the old, so that the file is never half done. */
  #startEdit(path: string): boolean {
    const { selected } = current;
    const [output, extension] = [handleNamed('ARGVOUT'), str(special.inPlaceEdit)];
    const draft = `${path}.${process.pid}.tmp`;
    const backup = extension.includes('*') ? extension.replaceAll('*', path) : path + extension;
    if (!output.withLayers(...this.#layers).open('>', draft)) return false;
    succeeds(() => chmodSync(systemPath(draft), this[STATE].open.device.stats().mode));
    const finish = (status = 0): void => {
      process.off('exit', finish);
      [this.#finishEdit, current.selected] = [undefined, selected];
      output.release();
      if (status) return unlinkSync(systemPath(draft));
      if (backup !== path) renameSync(systemPath(path), systemPath(backup));
      renameSync(systemPath(draft), systemPath(path));
    };
    process.on('exit', finish);
    [this.#finishEdit, current.selected] = [finish, 'main::ARGVOUT'];
    return true;
  }

  #openFile(path: string): boolean {
    special.argumentFile = path;
    this.#isStandard = path === '-';
    if (this.#isStandard) return Boolean((this[STATE].stream = handle('STDIN')[STATE].stream));
    const isEdited = special.inPlaceEdit !== undefined;
    super.withLayers(...this.#layers);
    if (isEdited ? this.open('<', path) && this.#startEdit(path) : this.open(path)) return true;
    if (textMode.isPerls) warn(`Can't open ${path}: ${str(special.osError)}`);
    return false;
  }

  /** Goes on to a file that has more to read, and returns whether there is one. */
  #advance(takesEmpty = false): boolean {
    const state = this[STATE];
    while (!state.stream?.hasMore() && !(takesEmpty && state.stream && !state.stream.hasGiven)) {
      const isFirst = !this.#hasStarted && !state.stream;
      this.#endFile();
      if (isFirst) state.variables.lineNumber = 0;
      this.#hasStarted = isFirst || ARGV.length > 0;
      if (!this.#hasStarted) return false;
      this.#openFile(ARGV.length ? str(ARGV.shift()) : '-');
    }
    return true;
  }

  /** The next line of any file. */
  override getline(): Scalar {
    if (this[STATE].tied) return super.getline();
    const takesEmpty = special.inputSeparator === undefined && textMode.isPerls;
    while (this.#advance(takesEmpty)) {
      const line = super.getline();
      if (line !== undefined) return line;
      this[STATE].open.hasGiven = true;
    }
    return undefined;
  }

  /** The lines that are left in all the files. */
  override getlines(): string[] {
    return [...this];
  }

  /** `close ARGV`: leaves this file, and starts `$.` again. */
  override close(): boolean {
    if (!this.#isStandard) return super.close();
    this.#endFile();
    this[STATE].variables.lineNumber = 0;
    return true;
  }

  /** `eof()`: whether all the files are at their end. */
  eofAll(): boolean {
    const state = this[STATE];
    current.lastRead = this;
    return state.stream && !ARGV.length ? !state.stream.hasMore() : !this.#advance();
  }
}
packageNames.set(ArgumentFiles, '');

const { handles } = stashOf('main');

/**
 * `<>`: the files that {@link ARGV} names, one after another, or else standard input.
 *
 * @category Files
 */
export function argumentFiles(): ArgumentFiles {
  if (!(handles.get('ARGV') instanceof ArgumentFiles))
    handles.set('ARGV', new ArgumentFiles().named('main::ARGV'));
  return handles.get('ARGV');
}
argumentFiles();
