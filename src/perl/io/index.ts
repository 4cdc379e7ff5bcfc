// Files, handles and other programs.
export { unpackFirst } from '../language/unpack-bytes.js';
export { vec, withVec } from '../language/vec.js';
export { ArgumentFiles, argumentFiles } from './argument-files.js';
export { canLstat, canStat, fileTest, lstat, stat } from './file-tests.js';
export {
  chdir,
  chmod,
  chown,
  link,
  mkdir,
  readlink,
  rename,
  rmdir,
  symlink,
  truncate,
  umask,
  unlink,
  utime,
} from './file-functions.js';
export { defineFormat, write } from './formats/pages.js';
export { formline } from './formats/picture.js';
export { glob, nextGlob } from './file-glob.js';
export { dataHandle, FileHandle, gensym, handle, handleNamed, STDERR, STDIN, STDOUT } from './handles.js';
export { print, printf, say, select, setStandardLayers } from './selected.js';
export { pipe, shell, shellLines, sleep, sleepSeconds, system, systemAs } from './system.js';
export { eof, getc, read, sysread, tell } from './transfer.js';
export {
  getgrent,
  getgrgid,
  getgrnam,
  getlogin,
  getpgrp,
  getppid,
  getpwent,
  getpwnam,
  getpwuid,
  groupId,
  setgrent,
  setpwent,
  userId,
} from './users.js';

export { kill, wait, waitpid } from './processes/children.js';
export { exec, execAs, exitAtOnce, failedFork, fork, leaveChild } from './processes/fork.js';
export { alarm, alarmSeconds, SIG } from './processes/signals.js';

export { fileMode } from './modules/constants.js';
export {
  decode,
  decodeUtf8,
  encode,
  EncodeEncoding,
  encodeUtf8,
  encodings,
  findEncoding,
  fromTo,
  resolveAlias,
} from './modules/encode.js';
export { IODir, IOFile, IOFileHandle, IOHandle, IOPipe, IOSeekable, openFile } from './modules/io-handle.js';
export { IOSelect } from './modules/io-select.js';
export { open2, open3 } from './modules/open3.js';
export {
  access,
  closeNumbered,
  dup,
  dup2,
  errno,
  isatty,
  mkfifo,
  setsid,
  waitStatus,
} from './modules/posix-io.js';
export {
  byteLength,
  getLayers,
  isUtf8,
  utf8Decode,
  utf8Downgrade,
  utf8Encode,
  utf8Off,
  utf8On,
  utf8Upgrade,
  utf8Valid,
} from './modules/utf8.js';

export {
  gethostbyaddr,
  gethostbyname,
  getprotobyname,
  getprotobynumber,
  getservbyname,
  getservbyport,
  inetAton,
  inetNtoa,
  packSockaddrIn,
  packSockaddrUn,
  sockaddrFamily,
  sockaddrIn,
  sockaddrUn,
  unpackSockaddrIn,
  unpackSockaddrUn,
} from './sockets/addresses.js';
export {
  accept,
  bind,
  connect,
  getpeername,
  getsockname,
  getsockopt,
  listen,
  recv,
  send,
  setsockopt,
  shutdown,
  socket,
  socketpair,
} from './sockets/socket-functions.js';
export { IOSocket, IOSocketINET, IOSocketUNIX } from './sockets/io-socket.js';
