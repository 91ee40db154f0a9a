import { defineContract, INVOKE_METHOD } from '@dubbean/types';
import { expect, it } from 'vitest';
import type { Invoker } from '../src';
import { genericProviderFilter } from '../src/generic/provider-filter';

const contract = defineContract({
  javaName: 'a.B',
  methods: [{ name: 'ping', parameters: [], returns: { kind: 'unknown' } }],
});
const service = { contract, invoke: async () => ({ value: 'pong', attachments: {} }) } as unknown as Invoker;
const invoke = (generic: string) =>
  genericProviderFilter.invoke(service, {
    service: 'a.B',
    method: '$invoke',
    signature: INVOKE_METHOD,
    args: ['ping', null, null],
    attachments: { generic },
  });

it('answers generic=true, and refuses the other modes of generic calls by name', async () => {
  expect((await invoke('true')).value).toBe('pong');
  await expect(invoke('nativejava')).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    message: expect.stringContaining('generic=nativejava'),
  });
});
