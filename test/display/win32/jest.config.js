// `npm run test:wine`. The files share one screen, so they run one after another.
export default {
  transform: {},
  testMatch: ['<rootDir>/*.wine.js'],
  globalSetup: './setup.js',
  globalTeardown: './teardown.js',
  testTimeout: 180_000,
  maxWorkers: 1,
};
