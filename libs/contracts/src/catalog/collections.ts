import { z } from 'zod';
import { nothing, serialId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { content, contentAddress } from './contents';

export const setCollectionItems = operation('catalog.setCollectionItems', {
  summary: 'Set what a collection holds, in order',
  input: contentAddress.extend({ content_ids: z.array(serialId).max(5_000) }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const listCollectionItems = operation('catalog.listCollectionItems', {
  summary: 'List what the caller may see of a collection, in its order',
  input: pageRequest.extend(contentAddress.shape),
  output: page(content),
  errors: ['NOT_FOUND'],
});
