import { Autocomplete, Textarea } from '@mantine/core';
import { api } from '../api/api';
import { ask } from '../dialogs/ask';

const REASONS = ['Spam', 'Abuse or harassment', 'Stolen work', 'Broken or misleading', 'Illegal'];

export function askToReport(id: number, name: string): void {
  ask({
    title: `Report ${name}`,
    text: 'A moderator will look at it. Its author is not told who reported it.',
    initial: { reason: '', description: '' },
    submit: (values) => api.catalog.reportContent({ id, ...values }),
    action: 'Send report',
    done: 'Thank you. A moderator will look at it.',
    fields: (bind) => (
      <>
        <Autocomplete
          label="Reason"
          data={REASONS}
          openOnFocus={false}
          data-autofocus
          {...bind('reason')}
        />
        <Textarea label="Details" rows={3} {...bind('description')} />
      </>
    ),
  });
}
