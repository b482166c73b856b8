import { Button, ColorSwatch, Group, Input, Paper, Stack, TextInput } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { Form } from '../forms/form';
import { Columns } from '../layout/columns';
import { Loaded } from '../layout/loaded';
import { Page } from '../layout/page';
import { inWords } from '../layout/wording';
import { Figure } from './figure';
import { type Character, isLook, LOOKS, type Looks, looksOf, type Property } from './looks';
import { fromTrait, toTrait, Traits } from './traits';
import { Wardrobe } from './wardrobe';

export function EditorPage(): ReactNode {
  const { id } = useParams();
  const query = useApi('player.readCharacter', id === 'new' ? null : { id: Number(id) });
  if (id === 'new') return <Editor />;
  return (
    <Loaded query={query} of="the character" page>
      {(character) => <Editor key={character.id} character={character} />}
    </Loaded>
  );
}

function Editor({ character }: { character?: Character }): ReactNode {
  const navigate = useNavigate();
  const properties = character?.properties ?? [];
  const initial = {
    name: character?.name ?? '',
    looks: looksOf(properties),
    content_id: character?.content_id ?? null,
    worn_ids: character?.worn.map(({ content_id }) => content_id) ?? [],
    properties: properties.filter((property) => !isLook(property)).map(toTrait),
  };

  async function save({ looks, properties: traits, ...rest }: typeof initial): Promise<void> {
    const colors = Object.entries(looks)
      .filter(([name]) => traits.every(({ property }) => property !== name))
      .map(([property, value]): Property => {
        const related_content_id =
          properties.find((it) => it.property === property)?.related_content_id ?? null;
        return { property, value, value_type: 'color', related_content_id };
      });
    const fields = { ...rest, properties: [...traits.map(fromTrait), ...colors] };
    await (character
      ? api.player.updateCharacter({ id: character.id, ...fields })
      : api.player.createCharacter(fields));
    await navigate('/me/characters');
  }

  const back = (
    <Button component={Link} to="/me/characters" variant="default">
      Cancel
    </Button>
  );
  return (
    <Page
      title={character?.name ?? 'New character'}
      lead="A game gets the parts that it supports, and draws them in its own style."
    >
      <Form initial={initial} submit={save} action="Save character" done="Saved." beside={back}>
        {(bind, form) => (
          <Columns
            sideFirst
            side={<Figure name="Preview" looks={form.values.looks} worn={form.values.worn_ids} />}
          >
            <Paper p="lg">
              <Stack>
                <TextInput label="Name" size="md" {...bind('name')} />
                {(Object.keys(LOOKS) as (keyof Looks)[]).map((look) => (
                  <Swatches
                    key={look}
                    look={look}
                    value={form.values.looks[look]}
                    onChange={(color) => form.setFieldValue(`looks.${look}`, color)}
                  />
                ))}
              </Stack>
            </Paper>
            <Wardrobe
              base={form.values.content_id}
              worn={form.values.worn_ids}
              onChange={form.setValues}
            />
            <Traits
              traits={form.values.properties}
              bind={bind}
              onChange={(traits) => form.setFieldValue('properties', traits)}
            />
          </Columns>
        )}
      </Form>
    </Page>
  );
}

interface SwatchesProps {
  readonly look: keyof Looks;
  readonly value: string;
  readonly onChange: (color: string) => void;
}

function Swatches({ look, value, onChange }: SwatchesProps): ReactNode {
  return (
    <Input.Wrapper label={inWords(look)} labelElement="div">
      <Group gap={8}>
        {LOOKS[look].map((color) => (
          <ColorSwatch
            key={color}
            component="button"
            type="button"
            color={color}
            size={32}
            aria-label={`${inWords(look)} ${color}`}
            aria-pressed={color === value}
            onClick={() => onChange(color)}
          >
            {color === value && (
              <IconCheck
                size={18}
                stroke={3}
                color="#fff"
                style={{ filter: 'drop-shadow(0 0 1px #000)' }}
              />
            )}
          </ColorSwatch>
        ))}
        <input
          type="color"
          aria-label={`Another colour of ${look}`}
          value={value}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        />
      </Group>
    </Input.Wrapper>
  );
}
