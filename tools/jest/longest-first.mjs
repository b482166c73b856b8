import Sequencer from '@jest/test-sequencer';

/** Jest goes by the size of a file, and these take far longer than theirs suggests. */
const LONGEST = /(containers|package|demo|chaos|start|command-line|replicas)\.spec\.ts$/;

/** Starts the longest files first, so that no worker ends the run alone. */
export default class LongestFirst extends Sequencer {
  async sort(tests) {
    const rank = ({ path }) => (LONGEST.test(path) ? 0 : path.includes('e2e') ? 1 : 2);
    return (await super.sort(tests)).toSorted((a, b) => rank(a) - rank(b));
  }
}
