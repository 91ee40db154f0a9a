// Stands in for `import.meta.url` in the CommonJS build. It is a getter because `__filename` doesn't exist
// once an application has bundled dubbean as ESM, where nothing that asks for it runs.
import { pathToFileURL } from 'node:url';

export const builtModule = {
  get url() {
    return pathToFileURL(__filename).href;
  },
};
