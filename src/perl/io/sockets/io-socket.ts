// IO::Socket, IO::Socket::INET and IO::Socket::UNIX.
import { declareClass, declareModule } from '../../declarations.js';
import { die } from '../../language/errors.js';
import { toHash } from '../../language/hashes.js';
import { unpackFirst } from '../../language/pack-bytes.js';
import { argumentList, placesIn } from '../../language/references.js';
import { inScalar, nothing, results } from '../../language/results.js';
import { type Hash, looksLikeNumber, num, type Scalar, str, truth } from '../../language/scalars.js';
import { noteFailure, special } from '../../language/special.js';
import { classOf } from '../../packages/methods.js';
import { scalarsOf } from '../../packages/stash.js';
import { HANDLE_FACTS, IOHandle } from '../modules/io-handle.js';
import { fail } from '../thread/link.js';
import { awaitReady } from '../watching.js';
import {
  addressIn,
  getprotobyname,
  getservbyname,
  inetAton,
  inetNtoa,
  packSockaddrIn,
  packSockaddrUn,
  SOCKET,
  unpackSockaddrIn,
  unpackSockaddrUn,
} from './addresses.js';
import * as core from './socket-functions.js';

/**
 * `IO::Socket`
 *
 * @category Sockets
 */
export class IOSocket extends IOHandle {
  #timeout: Scalar;
  /** Who sent the latest datagram. */
  #sender: Scalar;

  /** With options it is opened, and is `undefined` if that fails, with the reason in `$@`. */
  static override new(...args: Scalar[]): Scalar {
    const options = args.length === 1 ? { PeerAddr: args[0], Peer: args[0] } : toHash(args);
    const ofDomain = num(options.Domain) === SOCKET.AF_UNIX ? IOSocketUNIX : IOSocketINET;
    const made: IOSocket = new (this === IOSocket && args.length ? ofDomain : this)();
    made.#timeout = options.Timeout;
    made.autoflush();
    return args.length ? made.configure(options) : made;
  }

  /** Two sockets that are connected to each other, as `results`. */
  static socketpair(domain: Scalar, type: Scalar, protocol: Scalar): Scalar {
    const [first, second] = [new this(), new this()];
    return results(core.socketpair(first, second, domain, type, protocol) ? [first, second] : []);
  }

  /** Opens it as the options say. */
  configure(_options: Hash): Scalar {
    return die('IO::Socket: Cannot configure a generic socket');
  }

  /** Closes it, and puts the reason in `$@`. */
  protected refuse(reason: string): undefined {
    this.release();
    special.evalError = scalarsOf('IO::Socket').errstr = reason;
    return undefined;
  }

  /** {@link socket} */
  socket(domain: Scalar, type: Scalar, protocol: Scalar): Scalar {
    return core.socket(this, domain, type, protocol) && this;
  }

  /** {@link bind}, to a packed address, or to a port and a packed host. */
  bind(...address: Scalar[]): Scalar {
    return core.bind(this, address.length > 1 ? packSockaddrIn(address[0], address[1]) : address[0]) && this;
  }

  /** {@link connect}, within its timeout. The address is as for `bind`. */
  connect(...address: Scalar[]): Scalar {
    const packed = address.length > 1 ? packSockaddrIn(address[0], address[1]) : address[0];
    return (
      core.onSocket(this, (device) =>
        device.connect(addressIn(packed, device.family), num(this.#timeout) || Infinity),
      ) && this
    );
  }

  /** {@link listen} */
  listen(queue?: Scalar): Scalar {
    return core.listen(this, queue) && this;
  }

  /** The next connection, within its timeout. As `results`, that and the address of its other end. */
  accept(owner: Scalar = this): Scalar {
    const seconds = this.#timeout;
    const hasOne =
      seconds === undefined ||
      core.onSocket(
        this,
        (device) => awaitReady([{ device, direction: 'readable' }], num(seconds)).length || fail('ETIMEDOUT'),
      );
    if (!hasOne) special.evalError = 'accept: timeout';
    const made = classOf(owner).new();
    made.timeout(seconds);
    const peer = hasOne && core.accept(made, this);
    return peer ? results([made, peer], () => made) : nothing;
  }

  /** The seconds that `connect` and `accept` wait. Returns what they were. */
  timeout(...given: Scalar[]): Scalar {
    const before = this.#timeout;
    if (given.length) [this.#timeout] = given;
    return before;
  }

  /** {@link shutdown} */
  shutdown(how: Scalar): Scalar {
    return core.shutdown(this, how);
  }

  /** {@link send}. With no address, a datagram goes to whoever sent the latest. */
  send(message: Scalar, flags?: Scalar, to?: Scalar): Scalar {
    return core.send(this, message, flags, (this.#sender = to ?? this.#sender));
  }

  /** {@link recv}, with its buffer `aliased`. */
  recv(...args: Scalar[]): Scalar {
    const from = core.recv(this, placesIn(argumentList(args))[0], args[1], args[2]);
    this.#sender = from || undefined;
    return from;
  }

  /** {@link getsockname} */
  sockname(): Scalar {
    return core.getsockname(this);
  }

  /** {@link getpeername}, or who sent the latest datagram. */
  peername(): Scalar {
    return this.#sender ?? this.connected();
  }

  /** {@link getpeername} */
  connected(): Scalar {
    return core.getpeername(this);
  }

  /** {@link setsockopt} */
  setsockopt(level: Scalar, name: Scalar, value: Scalar): Scalar {
    return core.setsockopt(this, level, name, value);
  }

  /** {@link getsockopt}, as a number. */
  getsockopt(level: Scalar, name: Scalar): Scalar {
    return unpackFirst('i', core.getsockopt(this, level, name));
  }

  /** Gives or sets an option of the level `SOL_SOCKET`. */
  sockopt(name: Scalar, ...value: Scalar[]): Scalar {
    return value.length
      ? this.setsockopt(SOCKET.SOL_SOCKET, name, value[0])
      : this.getsockopt(SOCKET.SOL_SOCKET, name);
  }

  /** Such as `AF_INET`. */
  sockdomain(): Scalar {
    return core.onSocket(this, ({ family }) => family);
  }

  /** Such as `SOCK_STREAM`. */
  socktype(): Scalar {
    return core.onSocket(this, ({ type }) => type);
  }

  /** Such as `IPPROTO_TCP`. */
  protocol(): Scalar {
    return core.onSocket(this, ({ family, isDatagram }) =>
      family === SOCKET.AF_UNIX ? 0 : isDatagram ? SOCKET.IPPROTO_UDP : SOCKET.IPPROTO_TCP,
    );
  }
}

/** `host:port` or `host:service(port)`, and a port that is given apart, as a host and a number. */
function placeOf(address: Scalar, given: Scalar, protocol: string): [host: string, port: Scalar] {
  const [, host, port = str(given)] = /^(.*?)(?::([\w()-]+))?$/s.exec(str(address))!;
  const [, service, fallback] = /^(.*?)(?:\((\d+)\))?$/s.exec(port)!;
  if (!service || looksLikeNumber(service)) return [host, num(service || fallback)];
  return [host, inScalar(getservbyname(service, protocol)) ?? fallback];
}

/**
 * `IO::Socket::INET`
 *
 * @category Sockets
 */
export class IOSocketINET extends IOSocket {
  #refuse(reason: string, code?: string): undefined {
    if (code) noteFailure(code);
    return this.refuse(`IO::Socket::INET: ${reason}`);
  }

  /** Opens it as the options say. */
  override configure(options: Hash): Scalar {
    if (truth(options.ReusePort)) die('the option ReusePort of IO::Socket::INET is not supported');
    const {
      Proto,
      Type,
      Listen,
      Blocking,
      PeerAddr = options.PeerHost,
      LocalAddr = options.LocalHost,
    } = options;
    const usual = num(Type) === SOCKET.SOCK_DGRAM ? 'udp' : 'tcp';
    const number = looksLikeNumber(Proto)
      ? num(Proto)
      : inScalar(getprotobyname(str(Proto).toLowerCase() || usual));
    if (number === undefined) return this.#refuse(`Bad protocol '${str(Proto)}'`, 'EINVAL');
    const isUdp = number === SOCKET.IPPROTO_UDP;
    const [localHost, localPort] = placeOf(LocalAddr, options.LocalPort, isUdp ? 'udp' : 'tcp');
    const [peerHost, peerPort] = placeOf(PeerAddr, options.PeerPort, isUdp ? 'udp' : 'tcp');
    if (localPort === undefined || peerPort === undefined)
      return this.#refuse(`Bad service '${str(options.PeerPort ?? options.LocalPort)}'`, 'EINVAL');
    const local = inetAton(localHost || '0.0.0.0');
    if (!local) return this.#refuse(`Bad hostname '${localHost}'`, 'EINVAL');
    const flags = {
      [SOCKET.SO_REUSEADDR]: options.Reuse || options.ReuseAddr,
      [SOCKET.SO_BROADCAST]: options.Broadcast,
    };
    const isOpen =
      this.socket(SOCKET.AF_INET, Type ?? (isUdp ? SOCKET.SOCK_DGRAM : SOCKET.SOCK_STREAM), number) &&
      Object.entries(flags).every(([name, isOn]) => !truth(isOn) || this.sockopt(name, 1)) &&
      (!(localPort || localHost) || this.bind(localPort, local)) &&
      (!('Listen' in options) || this.listen(Listen));
    if (!isOpen) return this.#refuse(str(special.osError));
    if (Blocking !== undefined) this.blocking(Blocking);
    if ('Listen' in options || !peerHost) return this;
    if (!peerPort) return this.#refuse('Cannot determine remote port', 'EINVAL');
    const peer = inetAton(peerHost);
    if (!peer) return this.#refuse(`Bad hostname '${peerHost}'`, 'EINVAL');
    return (
      this.connect(peerPort, peer) ??
      this.#refuse(`connect: ${str(special.osError).replace('Connection timed out', 'timeout')}`)
    );
  }

  /** Its own packed host. */
  sockaddr(): Scalar {
    return partOf(this.sockname(), 1);
  }

  /** Its own port. */
  sockport(): Scalar {
    return partOf(this.sockname(), 0);
  }

  /** Its own host, as text. */
  sockhost(): Scalar {
    return this.sockaddr() && inetNtoa(this.sockaddr());
  }

  /** The packed host of the other end. */
  peeraddr(): Scalar {
    return partOf(this.peername(), 1);
  }

  /** The port of the other end. */
  peerport(): Scalar {
    return partOf(this.peername(), 0);
  }

  /** The host of the other end, as text. */
  peerhost(): Scalar {
    return this.peeraddr() && inetNtoa(this.peeraddr());
  }
}

function partOf(packed: Scalar, at: number): Scalar {
  return packed && unpackSockaddrIn(packed)[at];
}

/**
 * `IO::Socket::UNIX`
 *
 * @category Sockets
 */
export class IOSocketUNIX extends IOSocket {
  /** Opens it as the options say. */
  override configure({ Type = SOCKET.SOCK_STREAM, Local, Peer, Listen, Blocking }: Hash): Scalar {
    const isOpen =
      this.socket(SOCKET.AF_UNIX, Type, 0) &&
      (Local === undefined || this.bind(packSockaddrUn(Local))) &&
      (Listen === undefined ? Peer === undefined || this.connect(packSockaddrUn(Peer)) : this.listen(Listen));
    if (isOpen && Blocking !== undefined) this.blocking(Blocking);
    return isOpen ? this : this.refuse(str(special.osError));
  }

  /** Its own path. */
  hostpath(): Scalar {
    return this.sockname() && unpackSockaddrUn(this.sockname());
  }

  /** The path of the other end. */
  peerpath(): Scalar {
    return this.peername() && unpackSockaddrUn(this.peername());
  }
}

const SOCKET_FACTS = {
  lists: [...HANDLE_FACTS.lists, 'accept', 'socketpair'],
  writers: [...HANDLE_FACTS.writers, 'recv'],
};
declareClass('IO::Socket', IOSocket, SOCKET_FACTS);
declareClass('IO::Socket::INET', IOSocketINET, SOCKET_FACTS);
declareClass('IO::Socket::UNIX', IOSocketUNIX, SOCKET_FACTS);
declareModule('IO::Socket', { version: '1.49' });
