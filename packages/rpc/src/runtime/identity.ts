import type { Contract } from '@dubbean/types';

/** What Java Dubbo and Dubbo Admin expect in every provider's and consumer's URL, beside its settings. */
export function identityParameters(contract: Contract): Record<string, string> {
  return {
    dubbo: '2.0.2',
    release: 'dubbean',
    methods: [...new Set(contract.methods.map((method) => method.javaName))].toSorted().join(','),
    pid: String(process.pid),
    timestamp: String(Date.now()),
  };
}
