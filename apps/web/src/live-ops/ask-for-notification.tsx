import { NumberInput, Select, TagsInput, Textarea, TextInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { ask } from '../dialogs/ask';
import type { Bind } from '../forms/form';
import { Repeater } from '../forms/repeater';

type Notification = Schema<'Notification'>;

const TEXT = { language: 'en', description: '' };
const ENTRY: Notification['entries'][number] = { time_second: 0, login: '', image: '', values: {} };

export function askForNotification(game: string, known?: Notification): void {
  ask({
    title: known ? `Edit ${known.name}` : 'New notification',
    wide: true,
    initial: {
      name: known?.name ?? '',
      variables: known?.variables ?? [],
      descriptions: known?.descriptions.map(({ language, description }) => ({
        language,
        description,
      })) ?? [TEXT],
      entries: known?.entries ?? [ENTRY],
    },
    submit: (draft) => {
      const entries = draft.entries.map((entry) => ({
        ...entry,
        values: Object.fromEntries(draft.variables.map((name) => [name, valueOf(entry, name)])),
      }));
      const fields = { ...draft, game, entries };
      return known
        ? api.game.replaceNotification({ ...fields, id: known.id })
        : api.game.createNotification(fields);
    },
    action: 'Save',
    fields: (bind, form) => {
      const { variables, descriptions, entries } = form.values;
      const macros = ['login', 'image', 'time_second', ...variables].map((name) => `{{${name}}}`);
      return (
        <>
          <TextInput label="Name" data-autofocus {...bind('name')} />
          <TagsInput
            label="Macros of your own"
            description={`A text can use ${macros.join(' ')}`}
            {...bind('variables')}
          />
          <Repeater
            noun="language"
            items={descriptions}
            blank={TEXT}
            onChange={(next) => form.setFieldValue('descriptions', next)}
          >
            {(index) => <Description bind={bind} index={index} />}
          </Repeater>
          <Repeater
            noun="entry"
            items={entries}
            blank={ENTRY}
            onChange={(next) => form.setFieldValue('entries', next)}
          >
            {(index, entry) => (
              <>
                <NumberInput
                  label="After seconds"
                  allowDecimal={false}
                  {...bind(`entries.${index}.time_second`)}
                />
                <TextInput label="Login" {...bind(`entries.${index}.login`)} />
                <TextInput
                  label="Image"
                  placeholder="Its address"
                  {...bind(`entries.${index}.image`)}
                />
                {/* Not bound by its path, since a macro's name may hold a dot. */}
                {variables.map((name) => (
                  <TextInput
                    key={name}
                    label={name}
                    value={valueOf(entry, name)}
                    onChange={({ currentTarget }) =>
                      form.setFieldValue(`entries.${index}.values`, {
                        ...entry.values,
                        [name]: currentTarget.value,
                      })
                    }
                  />
                ))}
              </>
            )}
          </Repeater>
        </>
      );
    },
  });
}

function valueOf({ values }: typeof ENTRY, name: string): string {
  return (Object.hasOwn(values, name) && values[name]) || '';
}

function Description({ bind, index }: { bind: Bind; index: number }): ReactNode {
  const languages = useApi('game.listLanguages', {}).data?.items ?? [];
  return (
    <>
      <Select
        label="Language"
        data={languages.map(({ code, name }) => ({ value: code, label: name }))}
        {...bind(`descriptions.${index}.language`)}
      />
      <Textarea
        label="Text"
        autosize
        style={{ gridColumn: 'span 2' }}
        {...bind(`descriptions.${index}.description`)}
      />
    </>
  );
}
