import { BlockList, isIP } from 'node:net';
import { networkInterfaces } from 'node:os';
import { DubbeanError } from '@dubbean/types';
import { originOr, type Origin } from './origins';
import type { DubboSettings } from './settings';

type Interfaces = Readonly<Record<string, readonly { address: string; internal: boolean }[] | undefined>>;

/** Bridges, tunnels and the host ends of virtual machines: other hosts can seldom reach their addresses. */
const VIRTUAL =
  /^(?:docker|br-|bridge|veth|virbr|vmnet|vboxnet|cni|flannel|cali|cilium|kube-|lxc|lxd|podman|tun|tap|utun|wg|tailscale|zt|awdl|llw|dummy)|virtual|vmware/i;
const LINK_LOCAL = /^(?:169\.254\.|fe[89ab])/i;

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** A test for being this address or in this subnet; undefined when the text is neither. */
export function subnetOf(text: string): ((address: string) => boolean) | undefined {
  const [, network = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const width = isIP(network) === 6 ? 128 : 32;
  if (isIP(network) === 0 || Number(bits) > width) return undefined;
  const subnet = new BlockList();
  subnet.addSubnet(network, Number(bits ?? width), familyOf(network));
  return (address) => subnet.check(address, familyOf(address));
}

function matcher(pattern: string, origin: Origin): (candidate: { name: string; address: string }) => boolean {
  const inSubnet = subnetOf(pattern);
  if (inSubnet) return ({ address }) => inSubnet(address);
  try {
    const expression = new RegExp(`^(?:${pattern})$`, 'i');
    return ({ name }) => name === pattern || expression.test(name);
  } catch (cause) {
    throw new DubbeanError('BAD_CONFIG_VALUE', `${origin.name} must list subnets or regular expressions.`, {
      location: origin.location,
      fix: 'write it like eth0, docker.* or 10.0.0.0/8.',
      cause,
    });
  }
}

function machineInterfaces(): Interfaces {
  try {
    return networkInterfaces();
  } catch {
    // Some sandboxes forbid the question.
    return {};
  }
}

/** The address that other hosts most likely reach this one by. */
export function localHost({ general, warn }: DubboSettings, interfaces: Interfaces = machineInterfaces()): string {
  const [preferred, ignored] = (['network.interface.preferred', 'network.interface.ignored'] as const).map((key) =>
    (general[key] ?? []).map((pattern) => matcher(pattern, originOr(general, key, `dubbo.${key}`))),
  );
  const rank = ({ name, address }: { name: string; address: string }): number =>
    (VIRTUAL.test(name) ? 2 : 0) + (isIP(address) === 6 ? 1 : 0);
  const candidates = Object.entries(interfaces)
    .flatMap(([name, addresses = []]) => addresses.map(({ address, internal }) => ({ name, address, internal })))
    .filter((candidate) => !LINK_LOCAL.test(candidate.address) && !ignored!.some((matches) => matches(candidate)))
    .toSorted((a, b) => rank(a) - rank(b));
  const [chosen] = preferred!.flatMap((matches) => candidates.filter(matches));
  const { address } = chosen ?? candidates.find(({ internal }) => !internal) ?? { address: '127.0.0.1' };
  if (!chosen && preferred!.length > 0)
    warn(`No interface matches dubbo.network.interface.preferred, so ${address} is used.`);
  return address;
}
