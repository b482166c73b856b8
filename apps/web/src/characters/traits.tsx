import { Select, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Bind } from '../forms/form';
import { refuseField } from '../forms/refusals';
import { Repeater } from '../forms/repeater';
import { Panel } from '../layout/page';
import { choices } from '../layout/wording';
import type { Property } from './looks';

/** A property as it is typed. */
export type Trait = Omit<Property, 'value'> & { value: string };

const TYPES = choices(['string', 'number', 'integer', 'boolean', 'color']);
const BLANK: Trait = { property: '', value_type: 'string', value: '', related_content_id: null };

export function toTrait(property: Property): Trait {
  return { ...property, value: String(property.value) };
}

export function fromTrait(trait: Trait, index: number): Property {
  const { value_type, value } = trait;
  if (value_type === 'string' || value_type === 'color') return { ...trait, value_type };
  const text = value.trim().toLowerCase();
  if (value_type === 'boolean') {
    if (text === 'true' || text === 'false')
      return { ...trait, value_type, value: text === 'true' };
    throw refuseField(`properties.${index}.value`, 'Write true or false.');
  }
  if (text && Number.isFinite(Number(text))) return { ...trait, value_type, value: Number(text) };
  throw refuseField(`properties.${index}.value`, 'Write a number, such as 1.5.');
}

interface Props {
  readonly traits: Trait[];
  readonly bind: Bind;
  readonly onChange: (traits: Trait[]) => void;
}

export function Traits({ traits, bind, onChange }: Props): ReactNode {
  return (
    <Panel title="Traits" lead="Anything else that a game may read, such as a height or a motto.">
      <Repeater noun="trait" items={traits} blank={BLANK} onChange={onChange}>
        {(index) => (
          <>
            <TextInput label="Trait" {...bind(`properties.${index}.property`)} />
            <Select label="Type" data={TYPES} {...bind(`properties.${index}.value_type`)} />
            <TextInput label="Value" {...bind(`properties.${index}.value`)} />
          </>
        )}
      </Repeater>
    </Panel>
  );
}
