/** A signed link names the platform's public address, which need not be the one in this tab. */
export function ownAddress(url: string): string {
  const { pathname, search } = new URL(url, location.href);
  return pathname + search;
}
