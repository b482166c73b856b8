import { setImmediate as nextTurn } from 'node:timers/promises';
import { CLOSURE_LIMITS, type Dependency, DomainError } from '@playfield/contracts';
import { Range, type SemVer } from 'semver';
import { conflict, cycle, missing } from './problems';

const ATTEMPTS_PER_TURN = 20;

export interface Release {
  readonly id: number;
  readonly content_id: number;
  readonly name: string;
  readonly version: SemVer;
}

export interface Registry {
  /** In the order to try them; none if the content is not there for this caller. */
  releasesOf(contentId: number): Promise<readonly Release[]>;
  dependenciesOf(release: Release): Promise<readonly Dependency[]>;
}

/** A range that a release asks for, or that the request itself does. */
export interface Demand extends Dependency {
  readonly by?: Release;
  readonly versions: Range;
}

interface DeadEnd {
  readonly problem: DomainError;
  /** The content whose choices led here. Changing any other cannot help. */
  readonly culprits: Set<number>;
  /** Whether it is only that an earlier choice was unlucky, which tells a user nothing. */
  readonly avoidable?: boolean;
}

/** Chooses one release of everything needed, each after its dependencies, or names what prevents it. */
export function resolve(requires: readonly Dependency[], registry: Registry): Promise<Release[]> {
  return new Search(registry).run(requires);
}

/** Depth-first, and on a dead end straight back to the latest choice that had a part in it. */
class Search {
  private readonly chosen = new Map<number, { release: Release; needs: Demand[] }>();
  private readonly demands = new Map<number, Demand[]>();
  private attempts = 0;
  private firstProblem?: DomainError;

  constructor(private readonly registry: Registry) {}

  async run(requires: readonly Dependency[]): Promise<Release[]> {
    const roots = requires.map((dependency) => toDemand(dependency));
    this.addDemands(roots);
    const deadEnd = await this.chooseNext();
    if (deadEnd) throw deadEnd.problem;

    const order = new Set<Release>();
    const visit = ({ content_id }: Demand): void => {
      const choice = this.chosen.get(content_id);
      if (!choice || order.has(choice.release)) return;
      choice.needs.forEach(visit);
      order.add(choice.release);
    };
    roots.forEach(visit);
    return [...order];
  }

  private async chooseNext(): Promise<DeadEnd | undefined> {
    if (this.demands.size > CLOSURE_LIMITS.packages)
      throw new DomainError('CONFLICT', `This needs over ${CLOSURE_LIMITS.packages} packages.`);
    const [id, demands] = [...this.demands].find(([key]) => !this.chosen.has(key)) ?? [];
    if (id === undefined || !demands) return undefined;

    const releases = await this.registry.releasesOf(id);
    const culprits = new Set(demands.flatMap(({ by }) => by?.content_id ?? []));
    let worst: DeadEnd | undefined;
    for (const release of releases) {
      if (!meets(release, demands)) continue;
      const deadEnd = await this.attempt(release);
      if (!deadEnd?.culprits.has(id)) return deadEnd;
      deadEnd.culprits.forEach((culprit) => culprit !== id && culprits.add(culprit));
      if (!worst || (worst.avoidable && !deadEnd.avoidable)) worst = deadEnd;
      this.firstProblem ??= deadEnd.problem;
    }
    return { ...(worst ?? { problem: explain(releases, demands) }), culprits };
  }

  private async attempt(release: Release): Promise<DeadEnd | undefined> {
    await this.countAttempt();
    const dependencies = await this.registry.dependenciesOf(release);
    const needs = dependencies.map((dependency) => toDemand(dependency, release));
    this.chosen.set(release.content_id, { release, needs });
    this.addDemands(needs);
    const deadEnd =
      (await this.findClash(needs)) ?? this.findCycle(release) ?? (await this.chooseNext());
    if (!deadEnd) return undefined;

    this.chosen.delete(release.content_id);
    for (const { content_id } of needs) {
      const demands = this.demands.get(content_id);
      demands?.pop();
      if (demands?.length === 0) this.demands.delete(content_id);
    }
    return deadEnd;
  }

  private async findClash(needs: Demand[]): Promise<DeadEnd | undefined> {
    for (const need of needs) {
      const earlier = this.chosen.get(need.content_id)?.release;
      if (!earlier || meets(earlier, [need])) continue;
      const releases = await this.registry.releasesOf(need.content_id);
      const demands = this.demands.get(need.content_id) ?? [];
      return {
        problem: explain(releases, demands),
        culprits: new Set([need.content_id, need.by?.content_id ?? need.content_id]),
        avoidable: releases.some((release) => meets(release, demands)),
      };
    }
    return undefined;
  }

  private findCycle(start: Release): DeadEnd | undefined {
    const seen = new Set<number>();
    const wayBack = (from: Release): Release[] | undefined => {
      for (const { content_id } of this.chosen.get(from.content_id)?.needs ?? []) {
        if (content_id === start.content_id) return [from];
        const next = seen.has(content_id) ? undefined : this.chosen.get(content_id);
        seen.add(content_id);
        const rest = next && wayBack(next.release);
        if (rest) return [from, ...rest];
      }
      return undefined;
    };
    const ring = wayBack(start);
    return ring && { problem: cycle(ring), culprits: new Set(ring.map((one) => one.content_id)) };
  }

  private addDemands(demands: Demand[]): void {
    for (const demand of demands) {
      const others = this.demands.get(demand.content_id);
      if (others) others.push(demand);
      else this.demands.set(demand.content_id, [demand]);
    }
  }

  private async countAttempt(): Promise<void> {
    // A long search must not hold up the service's other calls.
    if (++this.attempts % ATTEMPTS_PER_TURN === 0) await nextTurn();
    if (this.attempts <= CLOSURE_LIMITS.attempts) return;
    throw new DomainError(
      'DEPENDENCY_CONFLICT',
      `No set of versions was found in ${CLOSURE_LIMITS.attempts} tries. Narrow the ranges. The first obstacle: ${this.firstProblem?.message}`,
      this.firstProblem?.details,
    );
  }
}

function toDemand(dependency: Dependency, by?: Release): Demand {
  return { ...dependency, by, versions: new Range(dependency.range) };
}

function meets({ version }: Release, demands: readonly Demand[]): boolean {
  return demands.every(({ versions }) => versions.test(version));
}

function explain(releases: readonly Release[], demands: readonly Demand[]): DomainError {
  const unmet = demands.find((demand) => !releases.some((release) => meets(release, [demand])));
  return unmet ? missing(unmet, releases) : conflict(demands, releases);
}
