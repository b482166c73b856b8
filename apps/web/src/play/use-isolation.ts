import { useEffect } from 'react';

const FLAG = 'isolated';

/** The gateway sends the isolating headers with a page whose address has the flag. */
const loadedAt = performance.getEntriesByType('navigation')[0]?.name ?? location.href;
const loadedIsolated = new URL(loadedAt).searchParams.has(FLAG);

/**
 * A frame is isolated only inside an isolated page, and such a page can hold no other frame. So
 * this loads the page anew where it is of the wrong kind, and gives whether it can stay.
 */
export function useIsolation(wanted: boolean): boolean {
  const fits = wanted === loadedIsolated || !isSecureContext;
  useEffect(() => {
    if (fits) return;
    const url = new URL(location.pathname + location.search, location.origin);
    if (wanted) url.searchParams.set(FLAG, '');
    else url.searchParams.delete(FLAG);
    location.replace(url);
  }, [fits, wanted]);
  return fits;
}
