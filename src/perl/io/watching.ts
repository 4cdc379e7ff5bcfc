// Waiting for handles to be ready: for `fileevent`, and for `select`.
import type { WatchedHandle } from '../../core/loop/stream-watch.js';
import { descriptors } from './devices/descriptors.js';
import type { Device, Direction } from './devices/device.js';
import type { HandleState } from './handle-state.js';
import { ask, isLinked, waitUntil, watchers } from './thread/link.js';

const watched = new WeakMap<HandleState, WatchedHandle>();

export function watchedHandle(state: HandleState): WatchedHandle {
  const own: WatchedHandle = watched.get(state) ?? {
    on: (event, listener) => event === 'change' && watchers.add(listener),
    off: (_, listener) => watchers.delete(listener),
    get destroyed() {
      const { stream } = state;
      return !stream || (stream.descriptor >= 0 && !descriptors[stream.descriptor]);
    },
    get backlog() {
      return own.destroyed ? 0 : state.open.buffered + state.open.device.backlog;
    },
    isReady: (direction) =>
      (direction === 'readable' && state.open.buffered > 0) || state.open.device.isReady(direction),
  };
  watched.set(state, own);
  return own;
}

export interface Interest {
  device: Device;
  direction: Direction;
}

/** Waits until some are ready, and gives those. A signal with a handler ends it with `EINTR`. */
export function awaitReady<Each extends Interest>(interests: Each[], seconds: number): Each[] {
  const ready = (): Each[] => interests.filter(({ device, direction }) => device.isReady(direction));
  if (ready().length < interests.length && isLinked()) ask('look');
  waitUntil(() => ready().length > 0, 'stop', seconds * 1000);
  return ready();
}
