import { fieldError } from '@playfield/contracts';
import { clean, major, validRange } from 'semver';

/** The version of a new revision, given all that its content has ever had. */
export function chooseVersion(wanted: string | undefined, taken: string[]): string {
  const version = clean(wanted ?? `${Math.max(0, ...taken.map((one) => major(one))) + 1}.0.0`);
  if (!version) {
    const message = 'version must be a semantic version, such as 1.4.0 or 2.0.0-beta.1.';
    throw fieldError('INVALID_INPUT', 'version', message);
  }
  if (!taken.includes(version)) return version;
  const message = `Version ${version} has been used, and revisions never change. Choose a higher one.`;
  throw fieldError('CONFLICT', 'version', message);
}

export function checkRange(range: string, field: string): void {
  if (validRange(range) !== null) return;
  const message = `"${range}" is no range of versions. Write one such as ^1.2.0, ~1.2 or >=1 <3.`;
  throw fieldError('INVALID_INPUT', field, message);
}
