export default () => globalThis.stopWine();
