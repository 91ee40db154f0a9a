import { timingSafeEqual } from 'node:crypto';
import type { Filter } from '../../invoker';
import { RpcError } from '../../rpc-error';
import type { DubboUrl } from '../../url';
import { memoize } from '../per-method';

const tokenOf = memoize((url: DubboUrl) => {
  const token = url.get('token');
  return token === undefined || token === 'false' ? null : Buffer.from(token);
});

/** A token of another length is refused after the same comparison, so time tells nothing of the content. */
function isToken(given: unknown, expected: Buffer): boolean {
  const bytes = Buffer.from(typeof given === 'string' ? given : '');
  const hasLength = bytes.length === expected.length;
  return timingSafeEqual(hasLength ? bytes : expected, expected) && hasLength;
}

export const tokenFilter: Filter = {
  invoke(next, invocation) {
    const expected = tokenOf(next.url);
    const given = invocation.attachments['token'];
    if (!expected || isToken(given, expected)) return next.invoke(invocation);
    const fault = given === undefined ? 'has no token' : 'has the wrong token';
    return Promise.reject(new RpcError('FORBIDDEN', `The call of ${next.url.serviceKey} ${fault}.`));
  },
};
