// Fills limits.template in with the figures that the code holds. A placeholder is one of:
//   {MAX_ROLES}, {TREE_LIMITS.depth}   a constant of the contracts
//   {PLAYFIELD_AUDIT_DAYS}             the default of a setting
//   {createContent.tags.*}             the limit of an operation's field, or of its items
//   {http/json-body:MAX_JSON_DEPTH}    a constant in the source file whose path ends so
// and may end in a unit: " bytes", " seconds" or " ms".
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { root } from '../steps/stamp.mjs';

const PLACEHOLDER = /\{(?:([\w/.-]+):)?(\w+)((?:\.[\w*-]+)*)(?: (bytes|seconds|ms))?\}/g;
/** They bound calls between services, which split up what is larger. */
const INTERNAL =
  /^MAX_(USERS_DESCRIBED|GAMES_FOUND|BATCH_BYTES|CONNECTIONS_PER_REPORT|BROWSED_GAMES)$/;
const UNITS = {
  bytes: { GiB: 2 ** 30, MiB: 2 ** 20, KiB: 2 ** 10, bytes: 1 },
  seconds: { years: 365 * 86_400, days: 86_400, hours: 3_600, minutes: 60, seconds: 1 },
};

export function limitsPage(contracts, settings) {
  const defaults = Object.fromEntries(settings.map((one) => [one.variable, one.fallback]));
  const template = readFileSync(join(root, 'tools/generators/limits.template'), 'utf8');
  const sources = ['apps', 'libs'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((path) => join(root, folder, path)),
  );
  const problems = Object.keys(contracts)
    .filter((name) => /^MAX_|_LIMITS$/.test(name) && !INTERNAL.test(name))
    .filter((name) => !template.includes(`{${name}`))
    .map((name) => `${name} is not listed`);

  const page = template.replace(PLACEHOLDER, (placeholder, file, name, path, unit) => {
    const start = file
      ? constantIn(sourceOf(sources, file), name, contracts)
      : (contracts[name] ?? defaults[name]);
    const value = figureAt(start, path.split('.').slice(1));
    if (Number.isFinite(value)) return spell(value, unit);
    problems.push(`${placeholder} is no number`);
  });
  if (problems.length > 0) throw new Error(`In limits.template, ${problems.join('; ')}.`);
  return page;
}

function sourceOf(sources, file) {
  const found = sources.filter((path) => path.endsWith(`/${file}.ts`));
  return found.length === 1 ? readFileSync(found[0], 'utf8') : '';
}

/** Reads the text, since loading a service's file would load the service. */
function constantIn(source, name, contracts) {
  const pattern = new RegExp(`^(?:export )?const ${name}\\b[^=]*= ([^;]+?)(?: as const)?;`, 'm');
  const [, expression] = pattern.exec(source) ?? [];
  if (!expression) return contracts[name];
  const others = expression.match(/\b[A-Z][A-Z_]+\b/g) ?? [];
  const scope = others.map((other) => [other, constantIn(source, other, contracts)]);
  return runInNewContext(`(${expression})`, Object.fromEntries(scope));
}

function figureAt(part, keys) {
  if (part?.input)
    return limitOf(part.input.toJSONSchema({ io: 'input', unrepresentable: 'any' }), keys);
  return keys.length > 0 ? figureAt(part?.[keys[0].replace('-', ' ')], keys.slice(1)) : part;
}

function limitOf(schema, [key, ...rest], document = schema) {
  const first = { ...schema?.anyOf?.[0], ...schema };
  const own = { ...document.$defs?.[first.$ref?.split('/').pop()], ...first };
  if (key) return limitOf(key === '*' ? own.items : own.properties?.[key], rest, document);
  const described = /([\d,]+) bytes/.exec(own.description)?.[1].replaceAll(',', '');
  return own.maxLength ?? own.maxItems ?? own.maximum ?? Number(described);
}

function spell(value, unit) {
  if (unit === 'ms') return spell(value / 1000, 'seconds');
  const [name, size] = Object.entries(UNITS[unit] ?? { '': 1 }).find(
    ([, one]) => value % one === 0,
  );
  const count = value / size;
  return `${count.toLocaleString('en')} ${count === 1 ? name.replace(/s$/, '') : name}`.trim();
}
