import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { peerOf } from '../../../dist/core/tree/handle.js';
import { useApplication } from '../../support/application.js';
import { shown } from './support.js';

const app = useApplication();

const METHODS =
  `bbox compare Contents delete dlineinfo dump edit FindAll FindAndReplaceAll FindNext get GotoLineNumber
  image imageCreate imageConfigure index insert Insert InsertKeypress KeyExtend KeySelect mark markGravity markNext
  markPrevious markSet markUnset NextPara PrevPara ReplaceSelectionsWith ResetAnchor scanDragto scanMark ScrollPages
  search see SelectTo SetCursor tag tagAdd tagConfigure tagDelete tagLower tagNames tagNextrange tagPrevrange tagRaise
  tagRemove UpDownLine window windowConfigure windowCreate xview yview configure undo redo Transpose selectAll
  clipboardColumnCut clipboardColumnPaste clipboardCut clipboardPaste selectWord selectLine update`.split(
    /\s+/,
  );
const KEYS =
  'Left Down Shift-Up Next Control-End Control-Up BackSpace Delete Control-t Control-k Control-z Tab x F2 F3'.split(
    ' ',
  );

const number = fc.constantFrom(0, 1, -1, 3, 40, 1e9, -1e9, 0.5);
const options = fc.dictionary(
  fc.constantFrom(
    ...'padx pady borderwidth spacing1 spacing2 lmargin1 lmargin2 rmargin offset tabs elide insertwidth'.split(
      ' ',
    ),
  ),
  number,
  { maxKeys: 2, noNullPrototype: true },
);
const index = fc.constantFrom(
  '1.0',
  '1.3',
  '2.1',
  '3.end',
  'end',
  'end-1c',
  'insert',
  'sel.last',
  '@-9,40',
  `1.0+${'9'.repeat(400)}c`,
);
const word = fc.constantFrom(
  '',
  'a',
  'sel',
  'a b\t😀\n',
  '\ud83d',
  '\ufffc',
  '-regexp',
  '-nocase',
  '-backwards',
  'scroll',
  'moveto',
  'pages',
  '.*',
  '$',
);
const odd = fc.constantFrom(undefined, null, NaN, Infinity, [], {}, true, Symbol);
const anything = fc.oneof(index, index, word, number, options, odd);
const tag = fc.constantFrom('a', 'sel');
const step = fc.oneof(
  fc.tuple(fc.constantFrom(...METHODS), fc.array(anything, { maxLength: 4 })),
  fc.tuple(fc.constantFrom(...METHODS), fc.array(index, { maxLength: 2 })),
  fc.tuple(fc.constant('insert'), fc.tuple(index, word, tag)),
  fc.tuple(fc.constant('tagConfigure'), fc.tuple(tag, options)),
  fc.tuple(fc.constantFrom('windowCreate', 'imageCreate'), fc.tuple(index, options)),
  fc.tuple(fc.constant('configure'), fc.tuple(options)),
  fc.tuple(fc.constant('key'), fc.tuple(fc.constantFrom(...KEYS))),
);

test('odd calls throw nothing but TkError, and leave a text that paints right', () => {
  const property = fc.property(fc.array(step, { minLength: 30, maxLength: 50 }), (steps) => {
    const text = shown(app.mw, 'one two three four five six\n\n\tseven 😀\n'.repeat(3), {}, 'TextUndo');
    text.place({ width: 180, height: 110 });
    try {
      for (const [method, args] of steps) {
        try {
          (method === 'key' ? app.user : text)[method](...args);
        } catch (error) {
          if (!(error instanceof Tk.TkError)) throw error;
        }
      }
      expect(text.get('end - 1 chars')).toBe('\n');
      const painted = Buffer.from(text.snapshot().data);
      peerOf(text).viewport.reset();
      peerOf(text).redraw();
      expect(painted.equals(text.snapshot().data)).toBe(true);
      expect(app.takeErrors()).toEqual([]);
    } finally {
      text.destroy();
    }
  });
  fc.assert(property, { seed: 6, numRuns: 100 });
});
