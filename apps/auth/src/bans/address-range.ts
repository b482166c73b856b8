import { fieldError } from '@playfield/contracts';
import { parseAddress } from '@playfield/service';
import ipaddr from 'ipaddr.js';

/** The bits in front of an IPv4 address that is written as IPv6. */
const MAPPED_BITS = 96;

/** Gives a range in its one spelling, from `10.1.2.3`, `10.1.2.3/8`, or an address and a length. */
export function readRange(text: string, cidr: number | undefined): string {
  const [, ip = '', suffix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const address = parseAddress(ip);
  if (!address) {
    throw fieldError(
      'INVALID_INPUT',
      'ip',
      'ip must be an IP address, or a range such as 10.0.0.0/8.',
    );
  }
  if (suffix !== undefined && cidr !== undefined && Number(suffix) !== cidr) {
    throw fieldError('INVALID_INPUT', 'cidr', `ip ends in /${suffix}, but cidr is ${cidr}.`);
  }

  const isV4 = address.kind() === 'ipv4';
  const most = ip.includes(':') ? 128 : 32;
  const least = isV4 && most === 128 ? MAPPED_BITS : 0;
  const bits = suffix === undefined ? (cidr ?? most) : Number(suffix);
  if (bits < least || bits > most) {
    throw fieldError(
      'INVALID_INPUT',
      'cidr',
      `The prefix of ${ip} must be from ${least} to ${most}.`,
    );
  }
  const length = bits - least;
  const family = isV4 ? ipaddr.IPv4 : ipaddr.IPv6;
  return `${family.networkAddressFromCIDR(`${address.toString()}/${length}`).toString()}/${length}`;
}
