import { DomainError } from '@playfield/contracts';
import type { Demand, Release } from './resolver';

const MOST_NAMED = 10;

/** Content that is hidden from the caller reads like content that has no revisions, or is gone. */
export function missing(demand: Demand, releases: readonly Release[]): DomainError {
  const { content_id, range, by } = demand;
  const available = releases.slice(0, MOST_NAMED).map(({ version }) => version.version);
  const cause =
    available.length > 0
      ? `which has no such version. It has ${available.join(', ')}`
      : 'which is gone, hidden from you or without a revision';
  return new DomainError(
    'DEPENDENCY_MISSING',
    `${titleOf(by)} needs ${range} of ${contentName(content_id, releases)}, ${cause}.`,
    { content_id, range, required_by: by ? describe(by) : null, available },
  );
}

export function conflict(all: readonly Demand[], releases: readonly Release[]): DomainError {
  const content_id = releases[0]?.content_id ?? 0;
  const demands = [...new Map(all.map((one) => [one.range, one])).values()].slice(-MOST_NAMED);
  const wishes = demands.map(
    ({ by, range }) => `${by ? titleOf(by) : 'the request'} needs ${range}`,
  );
  return new DomainError(
    'DEPENDENCY_CONFLICT',
    `No version of ${contentName(content_id, releases)} suits all: ${wishes.join(', ')}.`,
    {
      content_id,
      demands: demands.map(({ by, range }) => ({ range, required_by: by ? describe(by) : null })),
    },
  );
}

export function cycle(ring: readonly Release[]): DomainError {
  const titles = [...ring, ...ring.slice(0, 1)].map(titleOf);
  const shown = titles.length > MOST_NAMED ? [...titles.slice(0, MOST_NAMED), '…'] : titles;
  return new DomainError(
    'DEPENDENCY_CYCLE',
    `The dependencies form a cycle: ${shown.join(' → ')}.`,
    {
      cycle: ring.map(describe),
    },
  );
}

function contentName(id: number, [release]: readonly Release[]): string {
  return release ? `"${release.name}" (${id})` : `content ${id}`;
}

function titleOf(release: Release | undefined): string {
  return release
    ? `"${release.name}" (${release.content_id}) ${release.version.version}`
    : 'The request';
}

function describe({ content_id, version }: Release): { content_id: number; version: string } {
  return { content_id, version: version.version };
}
