// The descriptors that the program sees. Node has no `dup2`, and its own files take up the low numbers, so
// these are not the system's. A child gets what they lead to.
import { fstatSync, type PathLike } from 'node:fs';
import { isatty } from 'node:tty';
import { announce, fail } from '../thread/link.js';
import { Conduit } from './conduit.js';
import { type Access, type Device, FileDevice } from './device.js';

export interface Slot {
  device: Device;
  /** How many handles have this very number. */
  users: number;
  isInherited: boolean;
}

export const descriptors: (Slot | undefined)[] = [];

export function slotAt(number: number): Slot {
  return descriptors[number] ?? fail('EBADF');
}

export function closeDescriptor(number: number): void {
  const { device } = slotAt(number);
  descriptors[number] = undefined;
  if (!--device.users) device.close();
  announce();
}

function lowestFree(): number {
  const gap = descriptors.findIndex((slot) => !slot);
  return gap < 0 ? descriptors.length : gap;
}

/** Has a number lead to `device`, in place of what it led to. */
export function allocate(device: Device, number = lowestFree()): number {
  const before = descriptors[number];
  device.users++;
  if (before) closeDescriptor(number);
  descriptors[number] = { device, users: before?.users ?? 0, isInherited: number <= 2 };
  return number;
}

/** Goes on with a copy of the table, until the function that it returns is called. */
export function branchDescriptors(): () => void {
  const saved = [...descriptors];
  saved.forEach((slot, number) => {
    if (!slot) return;
    slot.device.users++;
    descriptors[number] = { ...slot };
  });
  return () => {
    descriptors.forEach((slot, number) => slot && closeDescriptor(number));
    descriptors.splice(0, Infinity, ...saved);
  };
}

const [KIND_BITS, PIPE, SOCKET] = [0o170000, 0o10000, 0o140000];

/** On Windows, `isFIFO` is never true, and some standard handles cannot be asked. */
function kindOf(descriptor: number): number {
  try {
    return fstatSync(descriptor).mode & KIND_BITS;
  } catch {
    return 0;
  }
}

/** The device for one of the system's descriptors. */
export function deviceFor(descriptor: number, access: Access, path?: PathLike): Device {
  const mayWait = [PIPE, SOCKET].includes(kindOf(descriptor)) || isatty(descriptor);
  return mayWait ? new Conduit(access, descriptor) : new FileDevice(access, descriptor, path);
}

for (const number of [0, 1, 2]) allocate(deviceFor(number, { canRead: !number, canWrite: number > 0 }));
