import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { useApi } from '../api/use-api';
import { ItemArt } from '../store/item-art';

export type Ownership = Schema<'Ownership'>;

export function OwnedArt({ copy, size }: { copy: Ownership; size?: number }): ReactNode {
  const { content_id: id, content } = copy;
  const item = useApi('catalog.getContent', content.restricted ? null : { id }).data;
  return <ItemArt item={item ?? { id, type: content.type, thumbnail_path: null }} size={size} />;
}

export function nameOfCopy({ content, serial }: Ownership): string {
  return serial === null ? content.name : `${content.name} #${serial}`;
}

export function canChangeHands({ source, content }: Ownership): boolean {
  return source !== 'author' && !content.restricted;
}
