import type { Results } from './compare';

/** Prints a Markdown table a row at a time, with each ratio's geometric mean at the end. */
export class Report {
  private readonly logs: number[][] = [];

  /** A ratio is the throughput of its first target over that of its second. */
  constructor(
    title: string,
    private readonly targets: readonly string[],
    private readonly ratios: readonly (readonly [string, string])[],
  ) {
    const columns = ['Operation', ...targets, ...ratios.map((pair) => pair.join(' ÷ '))];
    console.log(`\n${title}: requests a second (p50 / p99 in ms)\n`);
    printRow(columns);
    printRow(columns.map(() => '---'));
  }

  add(operation: string, results: Results): void {
    const speed = (name: string): number => results.get(name)?.perSecond ?? NaN;
    const figures = this.targets.map((name) => {
      const { p50 = NaN, p99 = NaN } = results.get(name) ?? {};
      return `${Math.round(speed(name)).toLocaleString('en')} (${p50.toFixed(2)} / ${p99.toFixed(1)})`;
    });
    const ratios = this.ratios.map(([over, under]) => speed(over) / speed(under));
    this.logs.push(ratios.map(Math.log));
    printRow([operation, ...figures, ...ratios.map((ratio) => ratio.toFixed(2))]);
  }

  finish(): void {
    if (this.logs.length < 2) return;
    const means = this.ratios.map((_, column) => {
      const sum = this.logs.reduce((total, row) => total + (row[column] ?? NaN), 0);
      return Math.exp(sum / this.logs.length).toFixed(2);
    });
    printRow(['Geometric mean', ...this.targets.map(() => ''), ...means]);
  }
}

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}
