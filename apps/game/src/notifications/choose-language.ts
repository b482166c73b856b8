const FALLBACK = 'en';

/**
 * Takes the wishes of an `Accept-Language` list in their order, and then English. Each is met by
 * its own tag, a shorter one (`pt` for `pt-br`) or another of its language.
 */
export function chooseLanguage<Text extends { language: string }>(
  texts: readonly Text[],
  wishes: string = '',
): Text | undefined {
  for (const wish of [...ranked(wishes), FALLBACK]) {
    const parts = wish.split('-');
    const tags = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
    const found =
      tags.map((tag) => texts.find(({ language }) => language === tag)).find(Boolean) ??
      texts.find(({ language }) => language.startsWith(`${parts[0]}-`));
    if (found) return found;
  }
  return texts[0];
}

function ranked(wishes: string): string[] {
  return wishes
    .toLowerCase()
    .replace(/\s/g, '')
    .replaceAll('_', '-')
    .split(',')
    .map((wish) => wish.split(';q='))
    .map(([tag = '', weight = '1']) => ({ tag, weight: Number(weight) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}
