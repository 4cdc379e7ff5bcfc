// Time::HiRes.
import { declare, declareConstants, declareModule } from '../../declarations.js';
import { alarm, sleep } from '../../io/index.js';
import { NATURAL, NUMBER } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { integer, num, type Scalar, str } from '../../language/scalars.js';
import { noteFailure } from '../../language/special.js';

declareModule('Time::HiRes', { version: '1.977' });

/** `Date` follows changes of the system's clock, and `performance` has the finer steps. */
function microsecondsNow(): number {
  const [fine, coarse] = [performance.timeOrigin + performance.now(), Date.now()];
  return Math.floor(1000 * (Math.abs(fine - coarse) < 2 ? fine : coarse + (fine % 1)));
}

/**
 * `Time::HiRes::time`
 *
 * @category Time
 */
export function hiresTime(): number {
  return microsecondsNow() / 1e6;
}
declare('Time::HiRes::time', hiresTime, { takes: '', gives: NUMBER });

/**
 * `Time::HiRes::gettimeofday`: seconds and microseconds.
 *
 * @category Time
 */
export function gettimeofday(): number[] {
  const now = microsecondsNow();
  return [Math.floor(now / 1e6), now % 1e6];
}
declare('Time::HiRes::gettimeofday', gettimeofday, { takes: '', gives: NUMBER, inScalar: hiresTime });

/**
 * `Time::HiRes::tv_interval`: the seconds from one result of {@link gettimeofday} to another, or to now.
 *
 * @category Time
 */
export function tvInterval(from?: Scalar, to: Scalar = gettimeofday()): number {
  return num(to[0]) - num(from?.[0]) + (num(to[1]) - num(from?.[1])) / 1e6;
}
declare('Time::HiRes::tv_interval', tvInterval, { gives: NUMBER });

function slept(name: string, amount: Scalar, inSecond: number): number {
  if (num(amount) < 0) die(`Time::HiRes::${name}(${str(amount)}): negative time not invented yet`);
  const start = performance.now();
  sleep(num(amount) / inSecond);
  return ((performance.now() - start) / 1000) * inSecond;
}

/**
 * `Time::HiRes::sleep`. Returns how long it took.
 *
 * @category Time
 */
export function hiresSleep(...seconds: Scalar[]): number {
  return slept('sleep', seconds.length ? seconds[0] : Infinity, 1);
}
declare('Time::HiRes::sleep', hiresSleep, { takes: ';@', gives: NUMBER });

/**
 * `Time::HiRes::usleep`
 *
 * @category Time
 */
export function usleep(microseconds: Scalar): number {
  return Math.round(slept('usleep', microseconds, 1e6));
}
declare('Time::HiRes::usleep', usleep, { takes: '$', gives: NATURAL });

/**
 * `Time::HiRes::nanosleep`
 *
 * @category Time
 */
export function nanosleep(nanoseconds: Scalar): number {
  return Math.round(slept('nanosleep', nanoseconds, 1e9));
}
declare('Time::HiRes::nanosleep', nanosleep, { takes: '$', gives: NATURAL });

declare('Time::HiRes::alarm', alarm, { takes: '$;$', gives: NUMBER });

/**
 * `Time::HiRes::ualarm`
 *
 * @category Time
 */
export function ualarm(microseconds: Scalar, interval?: Scalar): number {
  return Math.round(alarm(num(microseconds) / 1e6, num(interval) / 1e6) * 1e6);
}
declare('Time::HiRes::ualarm', ualarm, { takes: '$;$', gives: NATURAL });

/**
 * `Time::HiRes::clock`: the seconds that the processor has worked for the program.
 *
 * @category Time
 */
export function clock(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
declare('Time::HiRes::clock', clock, { takes: '', gives: NUMBER });

const CLOCKS = {
  CLOCK_REALTIME: hiresTime,
  CLOCK_MONOTONIC: (): number => Number(process.hrtime.bigint()) / 1e9,
  CLOCK_PROCESS_CPUTIME_ID: clock,
};
declareConstants('Time::HiRes', Object.fromEntries(Object.keys(CLOCKS).map((name, at) => [name, at])));

/**
 * `Time::HiRes::clock_gettime`, for the real, the monotonic and the processor's clock. Any other gives -1.
 *
 * @category Time
 */
export function clockGettime(which?: Scalar): number {
  return Object.values(CLOCKS)[integer(which)]?.() ?? (noteFailure('EINVAL'), -1);
}
declare('Time::HiRes::clock_gettime', clockGettime, { takes: ';$', gives: NUMBER });
