import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** Reads a caller's address. One such as `::ffff:10.0.0.1` is the IPv4 address that it holds. */
export function parseAddress(ip: string | undefined): Address | undefined {
  const bare = ip?.split('%', 1)[0];
  return bare && isIP(bare) ? ipaddr.process(bare) : undefined;
}

/** What a limit counts an address as. One IPv6 customer has a whole /64 to choose from. */
export function networkOf(ip: string | undefined): string {
  if (!ip?.includes(':')) return ip ?? '';
  const address = parseAddress(ip);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : String(address);
}
