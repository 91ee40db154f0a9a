import { it } from 'vitest';
import { expectEverythingToWork } from './everything';

it(
  "type-checks and runs Dubbo's features together under standard decorators, from CommonJS in a minified bundle",
  () => expectEverythingToWork({ decorators: 'standard', module: 'cjs', bundled: true }),
  180_000,
);
