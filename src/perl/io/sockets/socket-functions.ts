// Perl's functions on sockets: TCP and UDP over IPv4, and streams of the Unix domain.
import type { Ref } from '../../../values/ref.js';
import { declare } from '../../declarations.js';
import { BOOLEAN, NATURAL, STRING, UNDEFINED } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { pack, unpackFirst } from '../../language/pack-bytes.js';
import { integer, type Scalar, str } from '../../language/scalars.js';
import { trySystem } from '../../language/special.js';
import { stateOf } from '../handle-state.js';
import type { Stream } from '../stream.js';
import { openOn } from '../system.js';
import { fail } from '../thread/link.js';
import type { SocketOption } from '../thread/thread-messages.js';
import { bytesToWrite, refuseUtf8 } from '../transfer.js';
import { addressIn, packedAddress, SOCKET } from './addresses.js';
import { SocketDevice } from './socket-device.js';

/** The result of `use`, which is true if it has none; or else `undefined`, with the reason in `$!`. */
export function onSocket(given: Scalar, use: (device: SocketDevice, stream: Stream) => Scalar): Scalar {
  return stateOf(given).attempt(
    (stream) => use(stream.device instanceof SocketDevice ? stream.device : fail('ENOTSOCK'), stream) ?? true,
  );
}

/**
 * `socket`
 *
 * @category Sockets
 */
export function socket(target: Scalar, domain: Scalar, type: Scalar, protocol?: Scalar): Scalar {
  const [family, kind] = [integer(domain), integer(type)];
  return trySystem(() => {
    if (family !== SOCKET.AF_INET && family !== SOCKET.AF_UNIX) fail('EAFNOSUPPORT');
    const isUdp = family === SOCKET.AF_INET && kind === SOCKET.SOCK_DGRAM;
    const isKnown = [0, isUdp ? SOCKET.IPPROTO_UDP : SOCKET.IPPROTO_TCP].includes(integer(protocol));
    if (!isKnown || (kind !== SOCKET.SOCK_STREAM && !isUdp)) fail('EPROTONOSUPPORT');
    openOn(target, new SocketDevice(family, kind));
    return true;
  });
}

/**
 * `socketpair`
 *
 * @category Sockets
 */
export function socketpair(
  first: Scalar,
  second: Scalar,
  domain: Scalar,
  type: Scalar,
  protocol?: Scalar,
): Scalar {
  return trySystem(() => {
    if (integer(domain) !== SOCKET.AF_UNIX || integer(type) !== SOCKET.SOCK_STREAM || integer(protocol))
      fail('EOPNOTSUPP');
    SocketDevice.pair().forEach((end, at) => openOn(at ? second : first, end));
    return true;
  });
}

/**
 * `bind`
 *
 * @category Sockets
 */
export function bind(target: Scalar, address: Scalar): Scalar {
  return onSocket(target, (device) => device.bind(addressIn(address, device.family)));
}

/**
 * `listen`. Any number of connections may wait.
 *
 * @category Sockets
 */
export function listen(target: Scalar, _queue?: Scalar): Scalar {
  return onSocket(target, (device) => device.listen());
}

/**
 * `accept`: opens `target` on the next connection, and gives the address of its other end.
 *
 * @category Sockets
 */
export function accept(target: Scalar, server: Scalar): Scalar {
  return onSocket(server, (device) => {
    const connection = device.accept();
    openOn(target, connection);
    return packedAddress(connection.ends().remote ?? {}, device.family);
  });
}

/**
 * `connect`. It waits for the outcome, even on a handle that does not block.
 *
 * @category Sockets
 */
export function connect(target: Scalar, address: Scalar): Scalar {
  return onSocket(target, (device) => device.connect(addressIn(address, device.family)));
}

/**
 * `shutdown`
 *
 * @category Sockets
 */
export function shutdown(target: Scalar, how: Scalar): Scalar {
  return onSocket(target, (device) => device.shutDown(integer(how)));
}

/**
 * `getsockname`
 *
 * @category Sockets
 */
export function getsockname(target: Scalar): Scalar {
  return onSocket(target, (device) => packedAddress(device.ends().local ?? {}, device.family));
}

/**
 * `getpeername`
 *
 * @category Sockets
 */
export function getpeername(target: Scalar): Scalar {
  return onSocket(target, (device) => packedAddress(device.peer(), device.family));
}

function withFlags<Result>(device: SocketDevice, flags: number, known: number, call: () => Result): Result {
  const { isBlocking } = device;
  if (flags & ~(known | SOCKET.MSG_DONTWAIT)) fail('EOPNOTSUPP');
  device.isBlocking &&= !(flags & SOCKET.MSG_DONTWAIT);
  try {
    return call();
  } finally {
    device.isBlocking = isBlocking;
  }
}

/**
 * `send`. Returns how many bytes went.
 *
 * @category Sockets
 */
export function send(target: Scalar, message: Scalar, flags?: Scalar, to?: Scalar): Scalar {
  return onSocket(target, (device, stream) => {
    const bytes = bytesToWrite(stream, str(message), 'send');
    const address = str(to) ? addressIn(to, device.family) : undefined;
    return withFlags(device, integer(flags), 0, () =>
      device.isDatagram ? device.write(bytes, address) : stream.writeBytes(bytes),
    );
  });
}

/**
 * `recv`. Gives the address of a datagram's sender, and else empty text.
 *
 * @category Sockets
 */
export function recv(target: Scalar, buffer: Ref<Scalar>, count: Scalar, flags?: Scalar): Scalar {
  const [most, given] = [integer(count) < 0 ? die('Negative length') : integer(count), integer(flags)];
  buffer.value ??= '';
  return onSocket(target, (device, stream) =>
    withFlags(device, given, SOCKET.MSG_PEEK | SOCKET.MSG_WAITALL, () => {
      refuseUtf8(stream, 'recv');
      const first = device.receive(most, 'stop', Boolean(given & SOCKET.MSG_PEEK));
      const waitsForAll = given === SOCKET.MSG_WAITALL && !device.isDatagram;
      let { bytes } = first;
      for (let more = bytes; waitsForAll && more && bytes.length < most;)
        bytes += more = device.read(most - bytes.length, 'stop');
      buffer.value = stream.legible(bytes);
      return first.from ? packedAddress(first.from, device.family) : '';
    }),
  );
}

const OPTIONS: Record<string, SocketOption | 'reuse'> = {
  [`${SOCKET.SOL_SOCKET} ${SOCKET.SO_REUSEADDR}`]: 'reuse',
  [`${SOCKET.SOL_SOCKET} ${SOCKET.SO_KEEPALIVE}`]: 'setKeepAlive',
  [`${SOCKET.SOL_SOCKET} ${SOCKET.SO_BROADCAST}`]: 'setBroadcast',
  [`${SOCKET.IPPROTO_TCP} ${SOCKET.TCP_NODELAY}`]: 'setNoDelay',
};

function optionAt(level: Scalar, name: Scalar): SocketOption | 'reuse' {
  return OPTIONS[`${integer(level)} ${integer(name)}`] ?? fail('ENOPROTOOPT');
}

/**
 * `setsockopt`, for `SO_REUSEADDR`, `SO_KEEPALIVE`, `SO_BROADCAST` and `TCP_NODELAY`. Any other fails.
 *
 * @category Sockets
 */
export function setsockopt(target: Scalar, level: Scalar, name: Scalar, value: Scalar): Scalar {
  const isOn = Boolean(
    typeof value === 'string' && value.length === 4 ? unpackFirst('i', value) : integer(value),
  );
  return onSocket(target, (device) => device.setOption(optionAt(level, name), isOn));
}

/**
 * `getsockopt`, for the options of {@link setsockopt}, `SO_TYPE` and `SO_ERROR`.
 *
 * @category Sockets
 */
export function getsockopt(target: Scalar, level: Scalar, name: Scalar): Scalar {
  return onSocket(target, ({ type, options }) => {
    const fixed =
      integer(level) === SOCKET.SOL_SOCKET ? { [SOCKET.SO_TYPE]: type, [SOCKET.SO_ERROR]: 0 } : {};
    return pack('i', fixed[integer(name)] ?? options.get(optionAt(level, name)));
  });
}

const ANSWER = { gives: BOOLEAN | UNDEFINED };
const TEXT = { gives: STRING | UNDEFINED };
declare('socket', socket, { ...ANSWER, takes: '\\*$$$' });
declare('socketpair', socketpair, { ...ANSWER, takes: '\\*\\*$$$' });
declare('accept', accept, { ...TEXT, takes: '\\**' });
declare('recv', recv, { ...TEXT, takes: '*\\$$$' });
declare('send', send, { gives: NATURAL | UNDEFINED });
for (const [name, sub] of Object.entries({ bind, listen, connect, shutdown, setsockopt }))
  declare(name, sub, ANSWER);
for (const [name, sub] of Object.entries({ getsockname, getpeername, getsockopt })) declare(name, sub, TEXT);
