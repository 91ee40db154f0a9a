import { describe, expect, it } from 'vitest';
import { expectOverridesToReachProviders } from './override-urls';
import { eventually, openPeer, providerOf, unique } from './peer';
import { registrySuite } from './registry-suite';

describe('memory://', () => {
  registrySuite(() => 'memory://suite');

  it('tells a provider of the override URLs of its interface', () =>
    expectOverridesToReachProviders('memory://overrides'));

  it('shares nothing between two names', async () => {
    await openPeer('memory://one').publish(providerOf('a.B', 1));
    expect((await openPeer('memory://one').subscribe('a.B')).ports()).toEqual([1]);
    expect((await openPeer('memory://two').subscribe('a.B')).ports()).toEqual([]);
  });

  it('keeps the last list with enable-empty-protection, until there is a new one', async () => {
    const address = `memory://${unique('r')}`;
    const publication = await openPeer(address).publish(providerOf('a.B', 1));
    const view = await openPeer(`${address}?enable-empty-protection=true`).subscribe('a.B');
    await publication.withdraw();
    expect(view.ports()).toEqual([1]);
    await openPeer(address).publish(providerOf('a.B', 2));
    await eventually(view.ports).toEqual([2]);
  });

  it('keeps mappings and metadata in the metadata report, if one is configured', async () => {
    const address = `memory://${unique('r')}`;
    const options = { metadataReports: [`${address}-report`], application: { 'register-mode': 'instance' } };
    await openPeer(address, options).publish(providerOf('a.B', 1));
    expect((await openPeer(address, options).subscribe('a.B')).ports()).toEqual([1]);
    expect((await openPeer(address).subscribe('a.B')).ports()).toEqual([]);
  });

  it('fails to publish remote metadata with no metadata report, and leaves nothing listed', async () => {
    const address = `memory://${unique('r')}`;
    const peer = openPeer(`${address}?use-as-metadata-center=false`, { application: { 'metadata-type': 'remote' } });
    await expect(peer.publish(providerOf('a.B', 1))).rejects.toMatchObject({ code: 'NO_METADATA_REPORT' });
    expect((await openPeer(address).subscribe('a.B')).ports()).toEqual([]);
  });

  it('warns once of metadata that is missing, and uses it when it arrives', async () => {
    const address = `memory://${unique('r')}`;
    const { instances, metadata } = await openPeer(address).connect();
    const own = {
      'dubbo.metadata.revision': 'r1',
      'dubbo.metadata.storage-type': 'remote',
      'dubbo.endpoints': '[{"port":7,"protocol":"tri"}]',
    };
    await instances!.register({ application: 'late', host: '127.0.0.1', port: 1, metadata: own });
    const consumer = openPeer(address);
    const view = await consumer.subscribe('a.B', { 'provided-by': 'late' });
    expect(view.ports()).toEqual([]);

    // Dubbo 3.0 names no port for a service.
    const services = { bad: null, worse: { name: 5 }, good: { name: 'a.B', protocol: 'tri', port: -1 } };
    await metadata!.putApplicationMetadata('late', 'r1', JSON.stringify({ services }));
    await eventually(view.ports).toEqual([7]);
    expect(consumer.logs).toEqual([expect.stringContaining("late at 127.0.0.1:1 can't be read")]);
  });
});
