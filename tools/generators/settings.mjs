export function settingsPage(settings) {
  const rows = settings.map(
    ({ variable, fallback, meaning }) => `| \`${variable}\` | ${cell(fallback)} | ${meaning} |\n`,
  );
  return `<!-- Generated from libs/service/src/settings by "npm run generate". Do not edit. -->

# Settings

Every setting is an environment variable, checked when a process starts. A flag of
\`playfield start\` wins over its variable, and an empty variable counts as unset. Switches take
\`on\` or \`off\` (or \`true\`, \`false\`, \`1\`, \`0\`); lists have commas between their items.

| Variable | Default | Meaning |
| --- | --- | --- |
${rows.join('')}`;
}

function cell(value) {
  const text = typeof value === 'boolean' ? (value ? 'on' : 'off') : String(value ?? '');
  return text && `\`${text}\``;
}
