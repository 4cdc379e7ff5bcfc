import { peerOf } from '../../dist/core/tree/handle.js';
import { useApplication } from '../support/application.js';

const app = useApplication();

test.each(['LabEntry', 'BrowseEntry', 'FileSelect', 'FBox'])(
  'each %s leaves no table of defaults behind',
  (kind) => {
    const tablesAfterOne = () => {
      app.mw[kind]().destroy();
      return peerOf(app.mw).app.parsedDefaults.size;
    };
    const first = tablesAfterOne();
    expect(tablesAfterOne()).toBe(first);
  },
);
