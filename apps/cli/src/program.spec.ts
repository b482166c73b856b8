import { program } from './program';

function everyCommand(command, path = 'playfield') {
  return [
    [path, command],
    ...command.commands.flatMap((inner) => everyCommand(inner, `${path} ${inner.name()}`)),
  ];
}

it.each(everyCommand(program))('"%s --help" has a description and an example', (path, command) => {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();

  expect(command.description()).not.toBe('');
  expect(help).toMatch(new RegExp(`^Examples?:\\n +${path}\\s`, 'm'));
});
