import { text } from 'node:stream/consumers';
import { createAdmin, type Credentials, DomainError, recoverAccount } from '@playfield/contracts';
import { SetupError } from '@playfield/service';
import { Command } from 'commander';
import { withExample } from '../example';
import { callAsOperator } from '../operator/call-as-operator';
import { environmentOf, type OperatorFlags, withInstallation } from '../operator/operator-flags';

interface Flags extends OperatorFlags {
  readonly passwordStdin?: boolean;
  readonly email?: string;
  readonly removeSecondFactor?: boolean;
}

export function adminCommand(): Command {
  return withExample(new Command('admin'), 'admin reset-password admin')
    .description('Get back in when no administrator can sign in. The platform may be stopped.')
    .addCommand(
      subcommand('create', 'Create an administrator.', 'ada --email ada@example.com')
        .argument('<username>')
        .option('--email <address>', "the administrator's e-mail address")
        .action(create),
    )
    .addCommand(
      subcommand(
        'reset-password',
        "Replace a password, end the account's sign-ins and activate it.",
        'admin',
      )
        .argument('<login>', 'a username or an e-mail address')
        .option('--remove-second-factor', 'also turn off its authenticator app')
        .action(resetPassword),
    );
}

function subcommand(name: string, description: string, example: string): Command {
  return withInstallation(withExample(new Command(name), `admin ${name} ${example}`))
    .description(description)
    .option('--password-stdin', 'read the password from standard input, rather than generate one');
}

async function create(username: string, flags: Flags): Promise<void> {
  const input = { username, email: flags.email, password: await givenPassword(flags) };
  const admin = await callAsOperator(environmentOf(flags), createAdmin, input).catch(explain);
  console.log(`"${admin.username}" is an administrator.`);
  showPassword(admin, flags);
}

async function resetPassword(login: string, flags: Flags): Promise<void> {
  const account = await callAsOperator(environmentOf(flags), recoverAccount, {
    login,
    password: await givenPassword(flags),
    remove_second_factor: flags.removeSecondFactor,
  }).catch(explain);
  console.log(`"${account.username}" has a new password, and is signed out everywhere.`);
  showPassword(account, flags);
  if (account.second_factor) {
    console.log('Signing in still takes a code. If that is lost too, add --remove-second-factor.');
  }
}

/** Never an argument, since every user of the machine can read a command line. */
async function givenPassword({ passwordStdin }: Flags): Promise<string | undefined> {
  return passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : undefined;
}

function showPassword({ password }: Credentials, { passwordStdin }: Flags): void {
  if (!passwordStdin) console.log(`The password is: ${password}\nKeep it: it is not shown again.`);
}

function explain(error: unknown): never {
  throw error instanceof DomainError ? new SetupError(error.message) : error;
}
