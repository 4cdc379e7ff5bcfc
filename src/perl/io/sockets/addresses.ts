// The module Socket: constants, packed addresses, and the names of hosts, protocols and services.
import { isIPv4 } from 'node:net';
import { declare, declareConstants } from '../../declarations.js';
import { STRING, UNDEFINED } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { pack, unpack } from '../../language/pack-bytes.js';
import { results } from '../../language/results.js';
import { integer, type Scalar, str } from '../../language/scalars.js';
import { trySystem } from '../../language/special.js';
import { fromSystem, toSystem } from '../../language/text-mode.js';
import { askWithin, fail } from '../thread/link.js';
import type { Address } from '../thread/thread-messages.js';
import { tableLines } from '../users.js';

/** These never reach the system, so they are those of Linux everywhere. */
export const SOCKET = {
  AF_UNSPEC: 0,
  AF_UNIX: 1,
  AF_INET: 2,
  AF_INET6: 10,
  PF_UNSPEC: 0,
  PF_UNIX: 1,
  PF_INET: 2,
  PF_INET6: 10,
  SOCK_STREAM: 1,
  SOCK_DGRAM: 2,
  SOCK_RAW: 3,
  SOL_SOCKET: 1,
  SO_REUSEADDR: 2,
  SO_TYPE: 3,
  SO_ERROR: 4,
  SO_BROADCAST: 6,
  SO_KEEPALIVE: 9,
  SOMAXCONN: 4096,
  MSG_PEEK: 2,
  MSG_DONTWAIT: 64,
  MSG_WAITALL: 256,
  SHUT_RD: 0,
  SHUT_WR: 1,
  SHUT_RDWR: 2,
  IPPROTO_IP: 0,
  IPPROTO_ICMP: 1,
  IPPROTO_TCP: 6,
  IPPROTO_UDP: 17,
  TCP_NODELAY: 1,
};
const HOSTS = {
  INADDR_ANY: '\0\0\0\0',
  INADDR_LOOPBACK: '\x7f\0\0\x01',
  INADDR_BROADCAST: '\xff\xff\xff\xff',
  INADDR_NONE: '\xff\xff\xff\xff',
};

/** IO::Socket and its kin export all that Socket does. */
const OWNERS = ['Socket', 'IO::Socket', 'IO::Socket::INET', 'IO::Socket::UNIX'];
const inEach = (name: string): string => OWNERS.map((owner) => `${owner}::${name}`).join(' ');
for (const owner of OWNERS) {
  declareConstants(owner, { ...SOCKET, ...HOSTS }, { isExported: true });
  declareConstants(owner, { CR: '\r', LF: '\n', CRLF: '\r\n' }, { tags: ['crlf'] });
}

function addressesOf(host: Scalar): string[] {
  const name = str(host);
  const found = isIPv4(name)
    ? [name]
    : name
      ? trySystem(() => askWithin(Infinity, 'resume', 'addressesOf', name))
      : [];
  return (found ?? []).map((address) => pack('C4', ...address.split('.')));
}

/**
 * `Socket::inet_aton`, and `gethostbyname` in scalar context: the four bytes of a host's address.
 *
 * @category Sockets
 */
export function inetAton(host: Scalar): Scalar {
  return addressesOf(host)[0];
}

function sized(name: string, packed: Scalar, size: number): string {
  const { length } = str(packed);
  return length === size
    ? str(packed)
    : die(`Bad arg length for Socket::${name}, length is ${length}, should be ${size}`);
}

/**
 * `Socket::inet_ntoa`
 *
 * @category Sockets
 */
export function inetNtoa(packed: Scalar): string {
  return unpack('C4', sized('inet_ntoa', packed, 4)).join('.');
}

/**
 * `Socket::pack_sockaddr_in`
 *
 * @category Sockets
 */
export function packSockaddrIn(port: Scalar, host: Scalar): string {
  if (host === undefined) die('Undefined address for Socket::pack_sockaddr_in');
  return pack('S n a4 x8', SOCKET.AF_INET, port, sized('pack_sockaddr_in', host, 4));
}

/**
 * `Socket::unpack_sockaddr_in`: the port and the host.
 *
 * @category Sockets
 */
export function unpackSockaddrIn(packed: Scalar): Scalar[] {
  return unpack('x2 n a4', sized('unpack_sockaddr_in', packed, 16));
}

/**
 * `Socket::sockaddr_in`, which packs two values, and gives the parts of one as `results`.
 *
 * @category Sockets
 */
export function sockaddrIn(...args: Scalar[]): Scalar {
  return args.length > 1 ? packSockaddrIn(args[0], args[1]) : results(unpackSockaddrIn(args[0]), 'last');
}

/**
 * `Socket::pack_sockaddr_un`
 *
 * @category Sockets
 */
export function packSockaddrUn(path: Scalar): string {
  return pack('S Z108', SOCKET.AF_UNIX, path);
}

/**
 * `Socket::unpack_sockaddr_un`
 *
 * @category Sockets
 */
export function unpackSockaddrUn(packed: Scalar): string {
  return unpack('x2 Z*', packed)[0];
}

/**
 * `Socket::sockaddr_un`, which unpacks what is packed already, and packs anything else.
 *
 * @category Sockets
 */
export function sockaddrUn(given: Scalar): string {
  return str(given).startsWith(pack('S', SOCKET.AF_UNIX)) ? unpackSockaddrUn(given) : packSockaddrUn(given);
}

/**
 * `Socket::sockaddr_family`
 *
 * @category Sockets
 */
export function sockaddrFamily(packed: Scalar): Scalar {
  return unpack('S', packed)[0];
}

const GIVING_TEXT = { isExported: true, gives: STRING };
declare(inEach('inet_aton'), inetAton, { isExported: true, gives: STRING | UNDEFINED });
declare(inEach('inet_ntoa'), inetNtoa, GIVING_TEXT);
declare(inEach('pack_sockaddr_in'), packSockaddrIn, GIVING_TEXT);
declare(inEach('unpack_sockaddr_in'), unpackSockaddrIn, { isExported: true, inScalar: 'last' });
declare(inEach('sockaddr_in'), sockaddrIn, { isExported: true, isMarked: true });
declare(inEach('pack_sockaddr_un'), packSockaddrUn, GIVING_TEXT);
declare(inEach('unpack_sockaddr_un'), unpackSockaddrUn, GIVING_TEXT);
declare(inEach('sockaddr_un'), sockaddrUn, GIVING_TEXT);
declare(inEach('sockaddr_family'), sockaddrFamily, { isExported: true });

export function addressIn(packed: Scalar, family: number): Address {
  if (sockaddrFamily(packed) !== family) fail('EAFNOSUPPORT');
  if (family === SOCKET.AF_UNIX) return { path: toSystem(unpackSockaddrUn(packed)) };
  const [port, host] = unpackSockaddrIn(packed);
  return { port, host: inetNtoa(host) };
}

export function packedAddress({ host, port, path }: Address, family: number): string {
  if (family === SOCKET.AF_UNIX) return packSockaddrUn(fromSystem(path ?? ''));
  return packSockaddrIn(port, inetAton(host) ?? HOSTS.INADDR_ANY);
}

/** In scalar context, each of these gives the field that was not asked by. */
function entry(fields: Scalar[] | undefined, inScalar: number): Scalar {
  return results(fields ?? [], () => fields?.[inScalar]);
}

/**
 * `gethostbyname`, as `results`.
 *
 * @category Sockets
 */
export function gethostbyname(name: Scalar): Scalar {
  const found = addressesOf(name);
  return entry(found.length ? [str(name), '', SOCKET.AF_INET, 4, ...found] : undefined, 4);
}

/**
 * `gethostbyaddr`, as `results`.
 *
 * @category Sockets
 */
export function gethostbyaddr(packed: Scalar, family: Scalar): Scalar {
  const isKnown = integer(family) === SOCKET.AF_INET && str(packed).length === 4;
  const name = isKnown
    ? trySystem(() => askWithin(Infinity, 'resume', 'nameOf', inetNtoa(packed)))
    : undefined;
  return entry(name && !isIPv4(name) ? [name, '', SOCKET.AF_INET, 4, packed] : undefined, 0);
}

/** For a system that has no such tables. */
const USUAL = {
  protocols: ['ip 0 IP', 'icmp 1 ICMP', 'tcp 6 TCP', 'udp 17 UDP'],
  services: ['http 80/tcp www'],
};

function lookUp(table: keyof typeof USUAL, key: string | number, protocol = ''): Scalar {
  for (const line of [...tableLines(table), ...USUAL[table]]) {
    const [name, place = '', ...aliases] = line.replace(/#.*/, '').trim().split(/\s+/);
    const [number, ...over] = place.split('/');
    if ([name, Number(number), ...aliases].includes(key) && (!protocol || over[0] === protocol))
      return entry([name, aliases.join(' '), Number(number), ...over], typeof key === 'number' ? 0 : 2);
  }
  return entry(undefined, 0);
}

/**
 * `getprotobyname`, as `results`.
 *
 * @category Sockets
 */
export function getprotobyname(name: Scalar): Scalar {
  return lookUp('protocols', str(name));
}

/**
 * `getprotobynumber`, as `results`.
 *
 * @category Sockets
 */
export function getprotobynumber(number: Scalar): Scalar {
  return lookUp('protocols', integer(number));
}

/**
 * `getservbyname`, as `results`.
 *
 * @category Sockets
 */
export function getservbyname(name: Scalar, protocol: Scalar): Scalar {
  return lookUp('services', str(name), str(protocol));
}

/**
 * `getservbyport`, as `results`.
 *
 * @category Sockets
 */
export function getservbyport(port: Scalar, protocol: Scalar): Scalar {
  return lookUp('services', integer(port), str(protocol));
}

const LOOKUPS = {
  gethostbyname,
  gethostbyaddr,
  getprotobyname,
  getprotobynumber,
  getservbyname,
  getservbyport,
};
for (const [name, sub] of Object.entries(LOOKUPS)) declare(name, sub, { isMarked: true });
