import './dialog-methods.js';

export { DialogBox, type DialogBoxOptions } from './dialog-box.js';
export { Dialog, type DialogOptions } from './dialog.js';
export { FBox, type FBoxOptions } from './fbox.js';
export type { FileCheck } from './file-checks.js';
export { FileSelect, type FileSelectOptions } from './file-select.js';
export type { FileType } from './file-types.js';
export type { MessageBoxOptions } from './message-box.js';
export type {
  ColorDialogOptions,
  DirectoryDialogOptions,
  FileDialogOptions,
  StandardDialogOptions,
} from './dialog-methods.js';
export type { ShowArguments } from './modal.js';
export { ErrorDialog, type ErrorDialogOptions, useErrorDialog } from './error-dialog.js';
export { MsgBox, type MsgBoxAnswer, type MsgBoxOptions } from './msg-box.js';
