// Lets Jest import the examples, which are TypeScript. Their types are checked in types.test.js.
import { transform } from 'sucrase';

export default {
  process: (source) => ({
    code: transform(source, { transforms: ['typescript'], disableESTransforms: true }).code,
  }),
};
