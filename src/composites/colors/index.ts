export { ColorDialog, type ColorDialogShowOptions } from './color-dialog.js';
export { ColorEditor, type ColorEditorOptions } from './color-editor.js';
export { ColorSelect, type ColorSelectOptions } from './color-select.js';
