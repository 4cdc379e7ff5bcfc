// A socket, step by step as C has it, on top of Node's servers, connections and datagram sockets.
import { fstatSync, type Stats } from 'node:fs';
import { Conduit } from '../devices/conduit.js';
import type { Direction } from '../devices/device.js';
import { ask, askWithin, fail, type OnSignal, tell } from '../thread/link.js';
import type { Address, Ends, News, SocketOption } from '../thread/thread-messages.js';
import { SOCKET } from './addresses.js';

export class SocketDevice extends Conduit {
  #stage: 'new' | 'bound' | 'listening' | 'connected' = 'new';
  #isShut = false;
  readonly #accepted: SocketDevice[] = [];
  /** Those that were set before Node had a socket are passed on when it has. */
  readonly options = new Map<SocketOption | 'reuse', boolean>();

  constructor(
    readonly family: number,
    readonly type: number,
  ) {
    super({ canRead: true, canWrite: true });
  }

  static pair(): SocketDevice[] {
    const pair = [0, 1].map(() => new SocketDevice(SOCKET.AF_UNIX, SOCKET.SOCK_STREAM));
    ask('pair', pair[0].attach(), pair[1].attach());
    return pair.map((each) => each.#reach('connected'));
  }

  get isDatagram(): boolean {
    return this.type === SOCKET.SOCK_DGRAM;
  }

  #reach(stage: 'bound' | 'connected'): this {
    this.#stage = stage;
    for (const [option, isOn] of this.options) this.setOption(option, isOn);
    return this;
  }

  protected override hear(news: News): void {
    if (news.accepted === undefined) return super.hear(news);
    const connection = new SocketDevice(this.family, this.type);
    connection.attach(news.accepted);
    this.#accepted.push(connection.#reach('connected'));
  }

  /** Node always lets an address be used again. */
  setOption(option: SocketOption | 'reuse', isOn: boolean): void {
    this.options.set(option, isOn);
    if (this.#stage !== 'new' && option !== 'reuse') tell('setOption', this.channel!, option, isOn);
  }

  /** Node binds and listens in one step. It is taken here, where a port that is in use has to be told of. */
  bind(address: Address): void {
    if (this.#stage !== 'new') fail('EINVAL');
    const channel = this.channel ?? this.attach();
    if (this.isDatagram) ask('openDatagrams', channel, address);
    else ask('listen', channel, address);
    this.#reach('bound');
  }

  #bindAnywhere(): void {
    if (this.#stage === 'new')
      this.bind(this.family === SOCKET.AF_UNIX ? fail('EINVAL') : { host: '0.0.0.0', port: 0 });
  }

  listen(): void {
    if (this.isDatagram || this.#stage === 'connected') fail(this.isDatagram ? 'EOPNOTSUPP' : 'EINVAL');
    this.#bindAnywhere();
    this.#stage = 'listening';
  }

  accept(): SocketDevice {
    if (this.#stage !== 'listening') fail('EINVAL');
    this.awaitReady('readable', 'stop');
    return this.#accepted.shift()!;
  }

  connect(address: Address, seconds = Infinity): void {
    if (this.isDatagram) this.#bindAnywhere();
    else if (this.#stage === 'connected') fail('EISCONN');
    const from = this.#stage === 'bound' && !this.isDatagram ? this.ends().local : undefined;
    const channel = this.channel ?? this.attach();
    if (from) ask('close', channel);
    try {
      askWithin(seconds * 1000, 'stop', 'connect', channel, address, from);
    } catch (error) {
      if (!this.isDatagram) tell('close', channel);
      throw error;
    }
    this.#reach('connected');
  }

  ends(): Ends {
    return this.#stage === 'new' ? { local: {} } : ask('ends', this.channel!);
  }

  peer(): Address {
    return (this.#stage === 'connected' && !this.failure && this.ends().remote) || fail('ENOTCONN');
  }

  shutDown(how: number): void {
    if (this.#stage !== 'connected' || this.isDatagram) fail('ENOTCONN');
    if (how !== SOCKET.SHUT_WR) this.isEnded = true;
    if (how === SOCKET.SHUT_RD) return;
    this.#isShut = true;
    ask('shutDown', this.channel!);
  }

  override isReady(direction: Direction): boolean {
    if (this.#stage === 'listening') return direction === 'readable' && this.#accepted.length > 0;
    if (this.isDatagram) return direction === 'writable' || this.arrived.length > 0 || Boolean(this.failure);
    return this.#stage !== 'connected' || super.isReady(direction);
  }

  /** What has arrived, and for a datagram who sent it. The rest of a datagram is lost. */
  receive(count: number, onSignal: OnSignal, isPeek = false): { bytes: string; from?: Address } {
    if (!this.isDatagram && this.#stage !== 'connected') fail('ENOTCONN');
    this.awaitReady('readable', onSignal);
    if (!this.isDatagram && !(isPeek && this.arrived.length)) return { bytes: super.read(count, onSignal) };
    const { failure } = this;
    if (this.isDatagram && !this.arrived.length) this.failure = undefined;
    const { bytes, from } = (isPeek ? this.arrived[0] : this.arrived.shift()) ?? fail(failure!);
    return { bytes: bytes.slice(0, count), from };
  }

  override read(count: number, onSignal: OnSignal): string {
    return this.receive(count, onSignal).bytes;
  }

  override write(bytes: string, to?: Address): number {
    if (this.#isShut || (this.#stage !== 'connected' && !to))
      fail(this.isDatagram ? 'EDESTADDRREQ' : 'EPIPE');
    if (!this.isDatagram) return super.write(bytes);
    this.#bindAnywhere();
    ask('sendDatagram', this.channel!, bytes, this.#stage === 'connected' ? undefined : to);
    return bytes.length;
  }

  override stats(): Stats {
    return fstatSync(this.ends().descriptor ?? fail('EBADF'));
  }

  override close(): void {
    super.close();
    for (const connection of this.#accepted.splice(0)) connection.close();
  }
}
