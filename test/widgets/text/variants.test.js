import { useApplication } from '../../support/application.js';

const app = useApplication();

test('every index of a reindexed text counts from linestart', () => {
  const text = app.mw.ReindexedText({ linestart: 100 }).pack();
  text.Contents('one\ntwo\nthree');
  text.tagAdd('a', '101.0', '101.2');
  expect([text.search('three', '100.0'), text.tagRanges('a')]).toEqual(['102.0', ['101.0', '101.2']]);
  text.configure({ linestart: 0 });
  text.selectAll();
  expect([text.getSelected(), text.Contents()]).toEqual(['one\ntwo\nthree\n', 'one\ntwo\nthree']);
  text.focus();
  app.mw.update();
  app.user.key('Control-Home').type('x');
  expect(text.get('0.0', '0.end')).toBe('xone');
});

test('the index commands take the place of linestart', () => {
  const text = app.mw.ReindexedText({
    toindexcmd: (index) => index.replace(':', '.'),
    fromindexcmd: (index) => index.replace('.', ':'),
  });
  text.insert('end', 'one\ntwo');
  expect(text.index('2:1 + 1 chars')).toBe('2:2');
});

test('a TextEdit calls back once when edits have paused, and uses its own prefixes', async () => {
  const text = app.mw.TextEdit();
  const calls = [];
  text.SetGUICallbacks([(given) => calls.push(given)]);
  text.insert('end', 'a\nb');
  text.LINE_COMMENT_STRING = '// ';
  text.selectAll();
  text.CommentSelectedLines();
  expect([text.Contents(), calls]).toEqual(['// a\n// b', []]);
  await app.mw.afterAsync(400);
  expect(calls).toEqual([text]);
});

describe('TextList', () => {
  function listOf(selectmode) {
    const list = app.mw.TextList({ selectmode, height: 6 }).pack();
    list.insert('end', 'a', 'b', 'c', 'd', 'e');
    app.mw.update();
    const click = (item) =>
      app.user
        .move(list.rootx() + 8, list.rooty() + list.bbox(item)[1] + 3)
        .down()
        .up();
    return { list, click };
  }

  test('in extended mode Shift selects a range, and Control toggles', () => {
    const { list, click } = listOf('extended');
    click(1);
    app.user.keyDown('Shift_L');
    click(4);
    app.user.keyUp('Shift_L').keyDown('Control_L');
    click(2);
    app.user.keyUp('Control_L');
    expect(list.getSelected()).toEqual(['b', 'd', 'e']);
    list.deleteSelected();
    expect(list.get(0, 'end')).toEqual(['a', 'c']);
  });

  test('in multiple mode a click toggles', () => {
    const { list, click } = listOf('multiple');
    [0, 2, 0, 3].forEach(click);
    expect(list.curselection()).toEqual([2, 3]);
  });

  test('tags and marks work on items', () => {
    const { list } = listOf();
    list.tagAdd('t', 1, 2);
    list.markSet('m', 3);
    expect([list.tagNextRange('t', 0), list.tagPrevRange('t', 'end'), list.index('m')]).toEqual([
      [1, 2],
      [1, 2],
      3,
    ]);
    list.delete(0, 'end');
    expect([list.size(), list.get(0), list.get(0, 'end'), list.curselection()]).toEqual([
      0,
      undefined,
      [],
      [],
    ]);
  });
});
