import {
  NumberInput,
  Select,
  SimpleGrid,
  Switch,
  TagsInput,
  Textarea,
  TextInput,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { CHECKED, Form } from '../forms/form';
import { numberOrNull } from '../forms/refusals';
import { optionsOf } from '../lists/filters';
import type { Content } from '../store/content-types';
import { CURRENCIES } from '../store/money';

const AUDIENCES = {
  public: 'Everyone',
  friends: 'Your friends',
  unlisted: 'Anyone with the link',
  private: 'Only you',
};

/** What a game and an item share: their words, their audience and their price. */
export function ListingForm({ content }: { content: Content }): ReactNode {
  const { id, name, description, tags, privacy, published, comments_enabled, onsale, open_source } =
    content;
  const sells = content.author.id === useMe().id;
  const initial = {
    ...{ name, description, tags, privacy, published, comments_enabled, onsale, open_source },
    stock: content.stock ?? '',
    prices: Object.fromEntries(
      CURRENCIES.map((currency) => [
        currency,
        content.prices.find((it) => it.currency === currency)?.price ?? '',
      ]),
    ),
  };

  function save({
    onsale,
    open_source,
    stock,
    prices,
    ...words
  }: typeof initial): Promise<unknown> {
    const priced = CURRENCIES.filter((currency) => prices[currency] !== '');
    const terms = {
      onsale,
      open_source,
      stock: numberOrNull(stock),
      prices: priced.map((currency) => ({ currency, price: Number(prices[currency]) })),
    };
    return api.catalog.updateContent({ id, ...words, ...(sells && terms) });
  }

  return (
    <Form initial={initial} submit={save} action="Save" done="Saved.">
      {(bind) => (
        <>
          <TextInput label="Title" {...bind('name')} />
          <Textarea label="Description" autosize minRows={4} {...bind('description')} />
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <TagsInput label="Tags" {...bind('tags')} />
            <Select label="Who can see it" data={optionsOf(AUDIENCES)} {...bind('privacy')} />
          </SimpleGrid>
          <SimpleGrid cols={{ base: 2, sm: 4 }} my={4}>
            <Switch label="Published" {...bind('published', CHECKED)} />
            <Switch label="Comments" {...bind('comments_enabled', CHECKED)} />
            <Switch label="On sale" disabled={!sells} {...bind('onsale', CHECKED)} />
            <Switch label="Files open to all" disabled={!sells} {...bind('open_source', CHECKED)} />
          </SimpleGrid>
          {sells && (
            <SimpleGrid cols={{ base: 1, xs: 3 }}>
              {CURRENCIES.map((currency) => (
                <NumberInput
                  key={currency}
                  label={`Price in ${currency}`}
                  placeholder="None"
                  allowNegative={false}
                  decimalScale={2}
                  {...bind(`prices.${currency}`)}
                />
              ))}
              <NumberInput
                label="Numbered copies"
                placeholder="No limit"
                allowDecimal={false}
                {...bind('stock')}
              />
            </SimpleGrid>
          )}
        </>
      )}
    </Form>
  );
}
