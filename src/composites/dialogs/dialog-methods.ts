import { awaited, block, type Wait } from '../../core/loop/wait.js';
import { Handle, mixIn, peerOf, toPeer } from '../../core/tree/handle.js';
import { Widget } from '../../core/widget.js';
import { fileExchange } from '../../host/files.js';
import { bareOptionsIn, givenOnly, type GivenOptions, takeOption } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { isEmpty } from '../../values/scalar.js';
import type { ColorSpec, OptionArguments, TextSpec } from '../../values/typing.js';
import { openColorBox } from './color-box.js';
import type { FBoxOptions } from './fbox.js';
import { type MessageBoxOptions, openMessageBox } from './message-box.js';
import { showOnce } from './modal.js';
import { askForUpload, offerDownload } from './page-file-dialog.js';
import { showSystemDialog } from './system-file-dialog.js';

/**
 * What all the standard dialogs take.
 *
 * @category Dialogs
 */
export interface StandardDialogOptions {
  /** The widget that the dialog belongs to, in place of the one whose method is called. */
  parent?: Widget;
  /** The text in its title bar. */
  title?: TextSpec;
}

/**
 * The options of `getOpenFile` and `getSaveFile`.
 *
 * @category Dialogs
 */
export interface FileDialogOptions
  extends StandardDialogOptions, Omit<FBoxOptions, 'type' | 'mustexist' | 'multiple'> {}

/**
 * The options of `chooseDirectory`.
 *
 * @category Dialogs
 */
export interface DirectoryDialogOptions
  extends StandardDialogOptions, Pick<FBoxOptions, 'initialdir' | 'message' | 'mustexist' | 'sortcmd'> {}

/**
 * The options of `chooseColor`.
 *
 * @category Dialogs
 */
export interface ColorDialogOptions extends StandardDialogOptions {
  /** The colour to start with. The default is white. */
  initialcolor?: ColorSpec;
}

type Opener<Answer> = (parent: Widget, options: GivenOptions) => Wait<Answer | undefined>;

/** What `block` and `awaited` start: opening the dialog for its `parent`, or else for the caller. */
function starter<Answer>(
  caller: Handle,
  args: readonly unknown[],
  open: Opener<Answer>,
): () => Wait<Answer | undefined> {
  return () => {
    const peer = peerOf(caller);
    const options = givenOnly(bareOptionsIn(args));
    const parent = takeOption(options, 'parent');
    return open((isEmpty(parent) ? peer : toPeer(parent, peer)).widget, options);
  };
}

function fileBox<Answer = string>(type: FBoxOptions['type']): Opener<Answer> {
  return (parent, options) => {
    if (fileExchange && type === 'dir')
      throw new TkError('folders need Node, and this program runs in a web page');
    if (fileExchange)
      return (type === 'open' ? askForUpload : offerDownload)(fileExchange, parent, options) as Wait<Answer>;
    const box = parent.FBox({ ...options, type });
    return showSystemDialog<Answer>(box, options.title) ?? showOnce<Answer>(box);
  };
}

/**
 * The standard dialogs. Each is made anew, and destroyed when it is answered.
 *
 * @hidden
 */
export abstract class DialogMethods extends Handle {
  /**
   * Shows a message and blocks until a button is pressed. Returns its label, such as `Ok`, `Yes` or `Cancel`.
   * Closing the window presses a lone button, and otherwise gives `undefined`.
   *
   * @example
   * ```ts
   * if (mw.messageBox({ message: 'Quit?', icon: 'question', type: 'YesNo' }) === 'Yes') mw.destroy();
   * ```
   */
  messageBox(...options: OptionArguments<MessageBoxOptions>): string | undefined {
    return block('messageBox', starter(this, options, openMessageBox));
  }

  /** Like `messageBox`, without blocking. */
  messageBoxAsync(...options: OptionArguments<MessageBoxOptions>): Promise<string | undefined> {
    return awaited(starter(this, options, openMessageBox));
  }

  /** Lets the user choose several files that exist, and blocks. Returns their full paths, or `undefined`. */
  getOpenFile(options: FileDialogOptions & { multiple: true | 1 }): string[] | undefined;
  /**
   * Lets the user choose a file that exists, in an {@link FBox}, and blocks. Returns its full path, or
   * `undefined` for a cancel. A web page has only `getOpenFileAsync`.
   *
   * @example
   * ```ts
   * const path = mw.getOpenFile({ filetypes: [['Text', ['.txt', '.md']], ['All files', '*']] });
   * ```
   */
  getOpenFile(...options: OptionArguments<FileDialogOptions & { multiple?: false | 0 }>): string | undefined;
  getOpenFile(...options: unknown[]): unknown {
    return block('getOpenFile', starter(this, options, fileBox('open')));
  }

  /** Like `getOpenFile` for several files, without blocking. */
  getOpenFileAsync(options: FileDialogOptions & { multiple: true | 1 }): Promise<string[] | undefined>;
  /** Like `getOpenFile`, without blocking. In a web page it uploads, and gives a name for {@link readTextFile} and its like. */
  getOpenFileAsync(
    ...options: OptionArguments<FileDialogOptions & { multiple?: false | 0 }>
  ): Promise<string | undefined>;
  getOpenFileAsync(...options: unknown[]): Promise<unknown> {
    return awaited(starter(this, options, fileBox('open')));
  }

  /** Like `getOpenFile`, for a file to write. The user must confirm one that exists. Nothing is written. */
  getSaveFile(...options: OptionArguments<FileDialogOptions>): string | undefined {
    return block('getSaveFile', starter(this, options, fileBox('save')));
  }

  /** Like `getSaveFile`, without blocking. In a web page it gives a name at once, and {@link writeFile} to that downloads. */
  getSaveFileAsync(...options: OptionArguments<FileDialogOptions>): Promise<string | undefined> {
    return awaited(starter(this, options, fileBox('save')));
  }

  /** Like `getOpenFile`, for a folder. */
  chooseDirectory(...options: OptionArguments<DirectoryDialogOptions>): string | undefined {
    return block('chooseDirectory', starter(this, options, fileBox('dir')));
  }

  /** Like `chooseDirectory`, without blocking. */
  chooseDirectoryAsync(...options: OptionArguments<DirectoryDialogOptions>): Promise<string | undefined> {
    return awaited(starter(this, options, fileBox('dir')));
  }

  /** Lets the user mix or name a colour, and blocks. Returns it as `#rrggbb`, or `undefined` for a cancel. */
  chooseColor(...options: OptionArguments<ColorDialogOptions>): string | undefined {
    return block('chooseColor', starter(this, options, openColorBox));
  }

  /** Like `chooseColor`, without blocking. */
  chooseColorAsync(...options: OptionArguments<ColorDialogOptions>): Promise<string | undefined> {
    return awaited(starter(this, options, openColorBox));
  }
}

declare module '../../core/widget.js' {
  interface Widget<Options extends object = object> extends DialogMethods {}
}

mixIn(Widget, DialogMethods);
