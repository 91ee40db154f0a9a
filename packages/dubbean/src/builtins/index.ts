import type { BuiltinExtension } from '@dubbean/rpc';
import { DUBBO_PROTOCOL } from './dubbo-protocol';
import { HESSIAN } from './hessian';
import { NACOS } from './nacos';
import { TRIPLE } from './triple';
import { ZOOKEEPER } from './zookeeper';

/** The extensions that live in packages of their own. Each is imported when an application first selects it. */
export const LAZY_EXTENSIONS: readonly BuiltinExtension[] = [
  ...HESSIAN,
  ...DUBBO_PROTOCOL,
  ...TRIPLE,
  ...ZOOKEEPER,
  ...NACOS,
];
