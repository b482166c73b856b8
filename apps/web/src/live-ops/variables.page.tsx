import { NumberInput, Select, Switch, Text, Textarea, TextInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import {
  IconBraces,
  IconBrackets,
  IconHash,
  IconHistory,
  IconLetterCase,
  IconVariable,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete, confirm } from '../dialogs/ask';
import { ActionMenu, AddButton } from '../forms/action';
import { CHECKED } from '../forms/form';
import { parseJson, refuseField } from '../forms/refusals';
import { formatDistance } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { optionsOf } from '../lists/filters';
import { PagedRows, Row } from '../lists/rows';
import { useManagedGame } from '../manage/use-managed-game';
import { ModulePage } from './module-page';

type Variable = Schema<'Variable'>;

const TYPES = { number: 'Number', string: 'Text', table: 'Table', vector: 'List' };
const ICONS = { number: IconHash, string: IconLetterCase, table: IconBraces, vector: IconBrackets };
const EXAMPLES = { table: '{"easy": 1, "hard": 2.5}', vector: '[10, 20, 40]' };
const SHOWN_LETTERS = 120;

export function VariablesPage(): ReactNode {
  const game = useManagedGame().slug;
  return (
    <ModulePage
      module_key="variables"
      title="Variables"
      lead="Tune the game while it runs, with no new version."
      actions={<AddButton onClick={() => askForVariable(game)}>New variable</AddButton>}
    >
      <Variables game={game} />
      <Changes game={game} />
    </ModulePage>
  );
}

function Variables({ game }: { game: string }): ReactNode {
  const empty = (
    <Notice icon={IconVariable} title="No variables yet">
      The game reads them all at once from /v1/games/{game}/config.
    </Notice>
  );
  return (
    <PagedRows query={usePages('game.listVariables', { game })} of="the variables" empty={empty}>
      {(variable) => (
        <Row
          key={variable.id}
          icon={ICONS[variable.type]}
          title={variable.key}
          tags={variable.server_only && <Tag tone="warn">Servers only</Tag>}
          detail={<code>{briefly(variable.value)}</code>}
        >
          <ActionMenu
            of={variable.key}
            actions={{
              Edit: () => askForVariable(game, variable),
              Delete: () =>
                askToDelete(
                  variable.key,
                  () => api.game.deleteVariable({ game, key: variable.key }),
                  'The history can bring it back.',
                ),
            }}
          />
        </Row>
      )}
    </PagedRows>
  );
}

function Changes({ game }: { game: string }): ReactNode {
  const query = usePages('game.listVariableChanges', { game });
  if (query.data?.length === 0) return null;
  const undo = ({ id, key, before }: Schema<'VariableChange'>): void =>
    confirm({
      title: `Roll ${key} back?`,
      text: before
        ? `It becomes ${briefly(before.value)} again.`
        : 'It did not exist before, so it is deleted.',
      submit: () => api.game.rollBackVariable({ game, id }),
      action: 'Roll back',
    });
  return (
    <Part title="History">
      <PagedRows query={query} of="the history" empty={null}>
        {(change) => (
          <Row
            key={change.id}
            icon={IconHistory}
            title={change.key}
            tags={
              <Text component="code" size="sm">
                {change.before ? briefly(change.before.value) : 'new'} →{' '}
                {change.after ? briefly(change.after.value) : 'deleted'}
              </Text>
            }
            detail={dotted(
              change.user?.username ?? (change.api_key_id !== null && 'An API key'),
              formatDistance(change.created_at),
              change.rollback_of !== null && 'A rollback',
            )}
          >
            <ActionMenu of={`change ${change.id}`} actions={{ 'Roll back': () => undo(change) }} />
          </Row>
        )}
      </PagedRows>
    </Part>
  );
}

function briefly(value: Variable['value']): string {
  const text = JSON.stringify(value);
  return text.length > SHOWN_LETTERS ? `${text.slice(0, SHOWN_LETTERS)}…` : text;
}

function askForVariable(game: string, known?: Variable): void {
  const held = known?.value ?? '';
  ask({
    title: known ? `Edit ${known.key}` : 'New variable',
    initial: {
      key: known?.key ?? '',
      type: known?.type ?? 'number',
      value: typeof held === 'object' ? JSON.stringify(held, null, 2) : held,
      server_only: known?.server_only ?? false,
    },
    submit: ({ type, value: typed, ...rest }) => {
      const value = read(type, String(typed));
      const isEmpty = typeof value === 'object' && Object.keys(value).length === 0;
      const fields = {
        game,
        ...rest,
        value,
        item_type: isEmpty ? (known?.item_type ?? 'number') : undefined,
      };
      return known ? api.game.setVariable(fields) : api.game.createVariable(fields);
    },
    action: 'Save',
    fields: (bind, { values: { type } }) => (
      <>
        {!known && (
          <TextInput label="Key" placeholder="jump_height" data-autofocus {...bind('key')} />
        )}
        <Select label="Type" data={optionsOf(TYPES)} {...bind('type')} />
        {type === 'number' ? (
          <NumberInput label="Value" {...bind('value')} />
        ) : (
          <Textarea
            label="Value"
            description={type !== 'string' && `JSON, such as ${EXAMPLES[type]}`}
            autosize
            minRows={2}
            maxRows={14}
            {...bind('value')}
          />
        )}
        <Switch
          label="Hide it from players"
          description="Only servers and keys can read it"
          {...bind('server_only', CHECKED)}
        />
      </>
    ),
  });
}

function read(type: Variable['type'], text: string): Variable['value'] {
  if (type === 'string') return text;
  if (type === 'number') {
    if (text.trim() && Number.isFinite(Number(text))) return Number(text);
    throw refuseField('value', 'Write a number, such as 1.5.');
  }
  const value = parseJson<Variable['value'] | null>('value', text);
  if (value && typeof value === 'object' && Array.isArray(value) === (type === 'vector'))
    return value;
  throw refuseField('value', `Write it as ${EXAMPLES[type]} is written.`);
}
