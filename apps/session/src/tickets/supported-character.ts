import type { Character, GameSettings, SupportFlag } from '@playfield/contracts';

/** What a game gets to see of a character. Without support for characters, that is its name. */
export function supportedCharacter(
  character: Character,
  { supports, character_content_ids: bodies }: GameSettings,
): Character {
  if (!supports.character) return { ...character, content_id: null, properties: [], worn: [] };
  const { content_id, properties, worn } = character;
  return {
    ...character,
    content_id: bodies.length === 0 || bodies.some((id) => id === content_id) ? content_id : null,
    properties: supports.properties ? properties : [],
    worn: worn.filter(({ type }) => supports[type as SupportFlag]),
  };
}
