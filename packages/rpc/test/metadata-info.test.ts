import { expect, it } from 'vitest';
import { metadataServiceOf } from '../src/registry/metadata-info';

const ENDPOINTS = { 'dubbo.endpoints': '[{"port":20880,"protocol":"dubbo"},{"port":50051,"protocol":"tri"}]' };

it.each([
  [
    'where it is announced',
    { ...ENDPOINTS, 'dubbo.metadata-service.url-params': '{"port":"20880","protocol":"dubbo"}' },
    { port: '20880', protocol: 'dubbo' },
  ],
  ["or else on the instance's port, with the protocol of that port", ENDPOINTS, { port: '50051', protocol: 'tri' }],
  ['also when its endpoints are unreadable', { 'dubbo.endpoints': '[null,' }, { port: '50051' }],
])("looks for an instance's metadata service %s", (_, metadata, expected) => {
  expect(metadataServiceOf({ application: 'shop', host: '127.0.0.1', port: 50051, metadata })).toEqual(expected);
});
