// On Windows, Jest leaves out the tests that use Unix's commands, paths, signals or line ends.
const NEED_UNIX = [
  /test\/(cli|perl|port)\/(?!syntax|modules\/windows-paths)/,
  /test\/core\/(io|fileevent|signals)\./,
  /\/(dir-tree|file-browser|files)\.test/,
];

const canRun = (path) =>
  process.platform !== 'win32' || !NEED_UNIX.some((each) => each.test(path.replaceAll('\\', '/')));

module.exports = (paths) => ({ filtered: paths.filter(canRun) });
