import { Models } from '@upstander/scoring';
import { ACTOR } from '../admin/actions';
import { type DatabaseOptions, withServices } from '../admin/with-services';
import { textTable } from '../eval/text-table';

export async function listModels(options: DatabaseOptions): Promise<string> {
  const { active, previous, shipped, adapted } = await withServices(options, (services) =>
    services.get(Models).list(),
  );
  const origins = [
    ...adapted.map(({ name, base, source, createdAt }) => ({
      name,
      origin: `${base}, adapted from ${source === 'file' ? 'a file' : 'decisions'} on ${createdAt.slice(0, 10)}`,
    })),
    ...shipped.map((name) => ({ name, origin: 'shipped' })),
  ];
  const stateOf = (name: string): string =>
    name === active ? 'in use' : name === previous ? 'in use before' : '';
  return textTable(
    ['Model', 'Origin', 'State'],
    origins.map(({ name, origin }) => [name, origin, stateOf(name)]),
  );
}

export async function promote(model: string, options: DatabaseOptions): Promise<string> {
  await withServices(options, (services) => services.get(Models).promote(model, ACTOR));
  return `${model} now scores every new message. To undo: upstander models rollback`;
}

export function rollBack(options: DatabaseOptions): Promise<string> {
  return withServices(options, async (services) => {
    const models = services.get(Models);
    const { active, previous } = await models.list();
    await models.rollBack(active, ACTOR);
    return `Rolled back from ${active} to ${previous ?? active}.`;
  });
}
