// The expected values are those of Perl 5.36.
import * as P from 'perltk-ts/perl';
import { buffer, bytesIn, file, osError, runAlone } from './support.js';

P.usePerlStrings();
const { special } = P;
const handles = (count) => Array.from({ length: count }, P.gensym);

test.each([
  [['exit 3;'], 768],
  [['exit 3'], -1],
  [['sh', '-c', 'kill -TERM $$'], 15],
  [['./missing 2>&1'], -1],
  [[''], -1],
])('system %j gives %d', (words, status) => {
  expect([P.system(...words), special.childStatus]).toEqual([status, status]);
});

test('backticks carry bytes both ways', () => {
  P.usePerlStrings('bytes');
  expect(P.shell("printf '%s' 'a\xe9' > /dev/stdout")).toBe('a\xe9');
  P.usePerlStrings();
  expect([P.shellLines('printf "\\303\\251\\nb"', ':utf8'), P.shell('./missing')]).toEqual([
    ['é\n', 'b'],
    undefined,
  ]);
});

test('a pipe streams, and closing it ends a command that never would', () => {
  const fh = P.gensym();
  expect(fh.open('-|', 'yes')).toBeGreaterThan(1);
  expect([fh.getline(), fh.close(), special.childStatus]).toEqual(['y\n', false, 13]);
});

test('more than a pipe holds gets through, even to a child that opens it late and by name', () => {
  const [fh, path] = [P.gensym(), file()];
  for (const size of [1, 300_000]) {
    fh.open(`| sleep 0.05; cat /dev/stdin > ${path}`);
    expect([fh.print('x'.repeat(size)), fh.close(), bytesIn(path).length]).toEqual([true, true, size]);
  }
});

test('open3 keeps errors apart, merges them, or takes a handle that is open', () => {
  const [to, from, errors, log] = handles(4);
  const pid = P.open3(to, from, errors, 'read a; echo $a; echo b >&2; exit 3');
  to.say('a');
  expect([from.getline(), errors.getline(), P.waitpid(pid, 0), special.childStatus]).toEqual([
    'a\n',
    'b\n',
    pid,
    768,
  ]);
  P.open3(to, from, undefined, 'echo c >&2');
  expect(from.getlines()).toEqual(['c\n']);
  log.open('+>', undefined);
  P.open2(`>&${log.fileno()}`, to, 'echo', 'd');
  while (P.wait() > 0);
  expect([log.seek(0, 0), log.getline()]).toEqual([true, 'd\n']);
  expect(() => P.open2(from, to, './missing')).toThrow('open2: exec of ./missing failed: No such file');
});

test('select tells which handles are ready', () => {
  const [reader, writer] = handles(2);
  P.pipe(reader, writer);
  const [set, text] = [P.IOSelect.new(reader), buffer()];
  reader.blocking(0);
  expect([P.inList(set.can_read(0)), P.sysread(reader, text, 1), P.ERRNO.EAGAIN > 0]).toEqual([
    [],
    undefined,
    true,
  ]);
  writer.syswrite('a');
  const bits = buffer(P.withVec(set.bits(), writer.fileno(), 1, 1));
  expect(P.inScalar(P.select(...P.aliased(bits, ...P.placesFor([undefined, undefined, 0]))))).toBe(1);
  expect(bits.value.replace(/\0+$/, '')).toBe(set.bits());
});

test('what the child of a fork changes stays with it', () => {
  const [reader, writer] = handles(2);
  const [folder, input] = [process.cwd(), P.gensym()];
  P.pipe(reader, writer);
  input.open('<', file('skipped\nread\n'));
  input.getline();
  const pid = P.fork(() => {
    reader.close();
    P.STDOUT.open('>&', writer);
    P.STDIN.open('<&', input);
    P.chdir('/');
    P.ENV.WORD = 'w';
    P.print('first\n');
    P.exec('./missing') || P.exec('pwd; echo $WORD; cat');
  });
  writer.close();
  expect([reader.getlines().join(''), P.waitpid(pid, 0)]).toEqual(['first\n/\nw\nread\n', pid]);
  expect([process.cwd(), P.ENV.WORD, P.STDOUT.fileno()]).toEqual([folder, undefined, 1]);
  P.waitpid(
    P.fork(() => P.leaveChild(7)),
    0,
  );
  expect(special.childStatus).toBe(7 << 8);
  expect([reader.openForked('-|', () => P.exec('echo', 'e')) > 0, reader.getline(), reader.close()]).toEqual([
    true,
    'e\n',
    true,
  ]);
});

test('flock keeps out another handle', () => {
  const [path, first, second] = [file(''), ...handles(2)];
  for (const fh of [first, second]) fh.open('<', path);
  expect([first.flock(2), second.flock(2 | 4), osError()]).toEqual([
    true,
    false,
    'Resource temporarily unavailable',
  ]);
  expect([first.close(), second.flock(2 | 4)]).toEqual([true, true]);
});

test('children and warnings follow the standard handles when they are opened again', () => {
  const { output } = runAlone((P) => {
    const saved = P.gensym();
    saved.open('>&STDOUT');
    P.STDOUT.open('>', 'log');
    P.STDERR.open('>&STDOUT');
    P.print('a');
    P.system('printf b; printf c >&2');
    P.warn('d\n');
    P.STDOUT.close();
    P.STDOUT.open('>&', saved);
    P.system('cat log');
    P.STDOUT.open('| sort');
    P.print('z\ny\n');
  });
  expect(output).toBe('abcd\ny\nz\n');
});

test('signals reach a program that is blocked', () => {
  const { output, signal } = runAlone((P) => {
    P.usePerlStrings();
    const [reader, writer] = [P.gensym(), P.gensym()];
    P.pipe(reader, writer);
    P.SIG.ALRM = (name) => P.die(`${name}\n`);
    for (const block of [
      () => reader.getline(),
      () => P.sleep(),
      () => P.select(undefined, undefined, undefined, undefined),
    ])
      P.print(P.attempt(() => (P.alarm(0.01), block())) ?? P.special.evalError);
    P.SIG.USR1 = P.SIG.INT = (name) => P.say(name);
    P.kill('USR1', process.pid);
    P.SIG.CHLD = () => writer.say(P.wait() > 0);
    P.fork(() => P.exec('true'));
    P.print(reader.getline());
    P.SIG.CHLD = 'DEFAULT';
    P.SIG.INT = (name) => writer.say(name);
    P.system('kill -INT $PPID');
    P.print(reader.getline());
    reader.close();
    writer.print('to nobody');
  });
  expect([output, signal]).toEqual(['ALRM\nALRM\nALRM\nUSR1\n1\nINT\n', 'SIGPIPE']);
});

test('exec ends with the status of its program', () => {
  expect(runAlone((P) => P.exec('echo a; exit 4') || P.print('b'))).toMatchObject({
    output: 'a\n',
    status: 4,
  });
});

test('without mkfifo, pipes are sockets', () => {
  const program = (P) => {
    const [from, to] = [P.gensym(), P.gensym()];
    P.open2(from, to, '/bin/cat');
    to.print('a'.repeat(100_000), '\n');
    to.close();
    P.print(P.length(from.getline()), from.eof(), P.shell('/bin/echo b'));
  };
  expect(runAlone(program, { env: { PATH: '/missing' } }).output).toBe('1000011b\n');
});

test.each(['MainLoop', 'waitVariable', 'update'])(
  'fileevent serves pipes and standard input under %s',
  (how) => {
    const program = async (P, Tk) => {
      const [mw, job, isDone] = [new Tk.MainWindow(), P.gensym(), Tk.ref(false)];
      mw.fileevent(P.globOf('STDIN'), 'readable', () => {
        if (!P.STDIN.eof()) return P.print(P.STDIN.getline());
        mw.fileevent(P.STDIN, 'readable', '');
        job.open('echo a; sleep 0.05; echo b; echo c |');
        mw.fileevent(job, 'readable', () => {
          const line = job.getline();
          if (line) return P.print(line);
          isDone.value = job.close();
          mw.destroy();
        });
      });
      if (P.ENV.HOW === 'MainLoop') await Tk.MainLoop();
      else if (P.ENV.HOW === 'update') while (!isDone.value) mw.update();
      else mw.waitVariable(isDone);
    };
    expect(runAlone(program, { input: 'in\n', env: { ...process.env, HOW: how } })).toMatchObject({
      output: 'in\na\nb\nc\n',
      status: 0,
    });
  },
);

describe('sockets', () => {
  test('TCP', () => {
    const server = P.IOSocketINET.new('LocalAddr', '127.0.0.1', 'Listen', 1, 'ReuseAddr', 1);
    const address = `127.0.0.1:${server.sockport()}`;
    expect([P.IOSocketINET.new('LocalAddr', address, 'Listen', 1), special.evalError]).toEqual([
      undefined,
      'IO::Socket::INET: Address already in use',
    ]);
    const client = P.IOSocketINET.new(address);
    const connection = P.inScalar(server.accept());
    client.print('a\n', 'b'.repeat(100_000));
    client.shutdown(1);
    expect([connection.getlines().map(P.length), connection.peerport()]).toEqual([
      [2, 100_000],
      client.sockport(),
    ]);
    connection.say('c');
    connection.close();
    expect(client.getlines()).toEqual(['c\n']);
    server.close();
  });

  test('UDP', () => {
    const server = P.IOSocketINET.new('LocalAddr', '127.0.0.1', 'Proto', 'udp');
    const [client, text] = [
      P.IOSocketINET.new('PeerAddr', '127.0.0.1', 'PeerPort', server.sockport(), 'Proto', 'udp'),
      buffer(),
    ];
    client.send('ping');
    server.recv(...P.aliased(text, buffer(3)));
    server.send(`${text.value}!`);
    P.recv(client, text, 9, 0);
    expect(text.value).toBe('pin!');
  });

  test('of the Unix domain', () => {
    const path = file();
    expect([P.IOSocketUNIX.new('Peer', path), osError()]).toEqual([undefined, 'No such file or directory']);
    const server = P.IOSocketUNIX.new('Local', path, 'Listen', 1, 'Timeout', 0);
    expect(P.inList(server.accept())).toEqual([]);
    const client = P.IOSocketUNIX.new('Peer', path);
    server.timeout(undefined);
    client.say('a');
    expect([P.inScalar(server.accept()).getline(), client.peerpath()]).toEqual(['a\n', path]);
  });
});
