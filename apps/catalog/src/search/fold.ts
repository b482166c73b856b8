/** Letters that Unicode does not split into a base and an accent, and apostrophes, which join. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
  "'": '',
  '’': '',
};
const SPELLED = new RegExp(`[${Object.keys(SPELLINGS).join('')}]`, 'g');
/** Only these marks are accents. In other scripts, marks tell words apart. */
const ACCENTS = /[\u0300-\u036f]/g;

/** Text as someone in a hurry would type it: in lower case, and without accents. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(SPELLED, (letter) => SPELLINGS[letter] ?? letter)
    .normalize('NFC');
}
