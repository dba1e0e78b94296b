import { Command } from 'commander';
import type { DatabaseOptions } from '../admin/with-services';
import { dataDirOption } from '../serve/options';

const actions = (): Promise<typeof import('../train/choose-model')> => import('../train/choose-model');

export function modelsCommand(): Command {
  const models = new Command('models').description("list the server's models, promote one or roll back");
  models
    .command('list', { isDefault: true })
    .description('list the models, and mark the one in use')
    .addOption(dataDirOption())
    .action(async (options: DatabaseOptions) => console.log(await (await actions()).listModels(options)));
  models
    .command('promote <model>')
    .description('use a model for every new message, with no restart')
    .addOption(dataDirOption())
    .action(async (model: string, options: DatabaseOptions) =>
      console.log(await (await actions()).promote(model, options)),
    );
  models
    .command('rollback')
    .description('go back to the model that was in use before')
    .addOption(dataDirOption())
    .action(async (options: DatabaseOptions) => console.log(await (await actions()).rollBack(options)));
  return models;
}
