import type { Input, Schema } from '@playfield/sdk';
import {
  type Icon,
  IconBackpack,
  IconBox,
  IconCrown,
  IconDeviceGamepad2,
  IconEyeglass,
  IconMap2,
  IconMusic,
  IconRun,
  IconShirt,
  IconStack2,
  IconSword,
  IconTexture,
  IconUser,
  IconWorld,
} from '@tabler/icons-react';

export type Content = Schema<'Content'>;
export type WorkType = NonNullable<Input<'catalog.createContent'>['type']>;

export const WEARABLE_TYPES: WorkType[] = ['hat', 'accessory', 'front', 'back', 'tool'];
export const MAKER_TYPES: WorkType[] = [
  'prefab',
  'entity',
  'model',
  'mesh',
  'texture',
  'gameobject',
  'sound',
  'animation',
];
/** Everything but games, which have pages of their own. */
export const ITEM_TYPES: WorkType[] = [
  ...WEARABLE_TYPES,
  'character',
  'map',
  'world',
  ...MAKER_TYPES,
  'collection',
  'content',
];

const ICONS: Partial<Record<Content['type'], Icon>> = {
  hat: IconCrown,
  accessory: IconEyeglass,
  front: IconShirt,
  back: IconBackpack,
  tool: IconSword,
  character: IconUser,
  map: IconMap2,
  world: IconWorld,
  game: IconDeviceGamepad2,
  texture: IconTexture,
  sound: IconMusic,
  animation: IconRun,
  collection: IconStack2,
};

export function iconOf(type: Content['type']): Icon {
  return ICONS[type] ?? IconBox;
}
