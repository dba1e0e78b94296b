import { ApiKeys, Invitations, Staff } from '@upstander/access';
import { describeInvalid, emailSchema, newKeySchema } from '@upstander/contracts';
import { printable } from '../terminal/printable';
import { type DatabaseOptions, withServices } from './with-services';

export const ACTOR = 'command line';

export async function resetPassword(given: string, options: DatabaseOptions): Promise<void> {
  const email = emailSchema.safeParse(given).data;
  const { url } = await withServices(options, async (services) => {
    const accounts = await services.get(Staff).list();
    const account = accounts.find((one) => one.email === email);
    if (account) return services.get(Invitations).offerReset(account.id, ACTOR);
    const admins = accounts
      .filter(({ role, disabled }) => role === 'admin' && !disabled)
      .map((one) => one.email);
    if (admins.length === 0)
      throw new Error('There are no accounts yet. `upstander serve` prints a link that creates the admin.');
    throw new Error(printable(`No account has the email ${given}. Admins: ${admins.join(', ')}`));
  });
  process.stderr.write(
    'With the server running, open this link within a day to choose a password. It works once.\n',
  );
  process.stdout.write(`${url}\n`);
}

export async function createKey(name: string, options: DatabaseOptions): Promise<void> {
  const { data, error } = newKeySchema.safeParse({ name });
  if (!data) throw new Error(describeInvalid(error));
  const { key } = await withServices(options, (services) => services.get(ApiKeys).create(data.name, ACTOR));
  process.stderr.write('This key is shown only now.\n');
  process.stdout.write(`${key}\n`);
}
