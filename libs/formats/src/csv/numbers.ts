import { DomainError } from '@playfield/contracts';

export type DecimalMark = 'point' | 'comma';

const FORMS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(\d+|[1-9]\d{0,2}((,\d{2,3})*,\d{3}|([ ']\d{3})+)|(?=\.))(\.\d+)?(e[+-]?\d+)?$/i,
  comma: /^[+-]?(\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d+)?(e[+-]?\d+)?$/i,
};
const MARKS = Object.keys(FORMS) as DecimalMark[];

/** Reads a column of numbers. Whether 1,234 is over a thousand is decided by the other cells. */
export function readNumbers(
  cells: readonly { line: number; text: string }[],
  given?: DecimalMark,
): number[] {
  let marks = given ? [given] : MARKS;
  for (const { line, text } of cells) {
    const fitting = marks.filter((mark) => readNumber(text, mark) !== undefined);
    if (fitting.length === 0) {
      const form = marks.length === 1 ? ` with a decimal ${marks[0]}, like the others` : '';
      throw new DomainError('INVALID_INPUT', `Line ${line}: "${text}" is not a number${form}.`);
    }
    marks = fitting;
  }
  return cells.map(({ line, text }) => {
    const [value = NaN, other = value] = marks.map((mark) => readNumber(text, mark));
    if (value === other) return value;
    throw new DomainError(
      'INVALID_INPUT',
      `Line ${line}: "${text}" could be ${value} or ${other}. Say which with --decimal point or --decimal comma.`,
    );
  });
}

function readNumber(text: string, mark: DecimalMark): number | undefined {
  const tidy = text
    .trim()
    .replace(/\s/g, ' ')
    .replaceAll('’', "'")
    .replace(/^[−–]/, '-')
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2');
  if (!FORMS[mark].test(tidy)) return undefined;
  return Number(tidy.replace(mark === 'point' ? /[, ']/g : /[. ']/g, '').replace(',', '.'));
}
