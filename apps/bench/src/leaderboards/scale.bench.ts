import type { Suite } from '../bench';
import { compare, type Target, type Workload } from '../load/compare';
import { Report } from '../load/report';
import { memberId, playfield, random } from './targets';
import { MEMBERS, READS } from './workloads';

const OPERATIONS = ['Get rank', 'Around member', 'Top 20'] as const;

interface SizedBoard extends Target {
  readonly path: string;
  readonly size: number;
}

/** The same reads on a board ten times as large. The ratio is how much more they cost there. */
export const scaleSuite: Suite = async (bench) => {
  const { options } = bench;
  const host = await playfield(bench, 'separate');
  const boards: SizedBoard[] = [];
  for (const size of [MEMBERS, 10 * MEMBERS]) {
    const path = `/l/${await host.board(`of-${size}`, size)}`;
    boards.push({ ...host, name: size.toLocaleString('en'), path, size });
  }
  const [small = '', large = ''] = boards.map(({ name }) => name);

  for (const connections of options.connections) {
    const report = new Report(
      `By members, ${connections} at a time`,
      [small, large],
      [[small, large]],
    );
    for (const name of OPERATIONS.filter((each) => options.only?.test(each) ?? true)) {
      const workload: Workload<SizedBoard> = {
        name,
        start:
          ({ path, size }) =>
          () => ({ method: 'GET', path: `${path}/${READS[name](() => memberId(random(size)))}` }),
      };
      report.add(name, await compare(boards, workload, connections, options));
    }
    report.finish();
  }
};
