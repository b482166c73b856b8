import { fold } from './fold';

const MAX_WORD_LENGTH = 40;
/** The distinct words by which one content can be found, from its name onwards. */
const MAX_WORDS = 500;
/** Shorter words are too close to each other for a typo to be told from another word. */
const MIN_TYPO_LENGTH = 4;

const RUN = /[\p{L}\p{M}\p{N}]+/gu;
const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;
/** The segmenter takes time by the square of its text's length: seconds for a long description. */
const PIECE = /.{1,200}/gu;
const INNER_BOUNDARY = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\p{N})|(?<=\p{N})(?=\p{L})/gu;

let segmenter: Intl.Segmenter | undefined;

export interface SearchColumns {
  readonly name_key: string;
  readonly name_words: string[];
  readonly words: string[];
}

export function wordsOf(text: string): string[] {
  return (fold(text).match(RUN) ?? [])
    .flatMap(segments)
    .map((word) => [...word].slice(0, MAX_WORD_LENGTH).join(''));
}

/** What names are sorted by, and what a search must equal to be an exact match. */
export function nameKey(name: string): string {
  return [...wordsOf(name).join(' ')].slice(0, 255).join('');
}

export function searchColumns(name: string, tags: string[], description: string): SearchColumns {
  // "DM-LongestYard2" is found by "longest yard" too.
  const name_words = [
    ...new Set([...wordsOf(name), ...wordsOf(name.replace(INNER_BOUNDARY, ' '))]),
  ];
  const words = new Set([...name_words, ...wordsOf(tags.join(' ')), ...wordsOf(description)]);
  return { name_key: nameKey(name), name_words, words: [...words].slice(0, MAX_WORDS) };
}

/**
 * A word, and the word with each letter left out. Two words share a variant if one letter was
 * added, dropped, changed or swapped with its neighbour, so an index look-up finds typos.
 */
export function variantsOf(word: string): string[] {
  const letters = [...word];
  if (letters.length < MIN_TYPO_LENGTH || /\p{N}/u.test(word)) return [word];
  return [...new Set([word, ...letters.map((_, index) => letters.toSpliced(index, 1).join(''))])];
}

function segments(run: string): string[] {
  if (!UNSPACED_SCRIPT.test(run)) return [run];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  const words: string[] = [];
  for (const [piece] of run.matchAll(PIECE))
    for (const { segment } of segmenter.segment(piece)) words.push(segment);
  return words;
}
