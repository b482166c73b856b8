import { select } from './open';

it('selects by a date with the year first, and keeps and names an entry with another', async () => {
  const warn = jest.spyOn(console, 'error').mockImplementation();
  const dates = ['2024-05-31 12:00', '2024/05/31', '2024/06/01', '01.07.2024'];
  const entries = () => dates.map((hash) => ({ hash, record: { firstIndex: hash } }));

  const selected = [];
  for await (const { hash } of select({ entries }, { since: '2024-06-01' })) selected.push(hash);

  expect(selected).toEqual(['2024/06/01', '01.07.2024']);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^01.07.2024 is included/)]]);
  warn.mockRestore();
});
