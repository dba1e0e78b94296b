import { Command } from 'commander';

export function openapiCommand(): Command {
  return new Command('openapi').description('print the OpenAPI document').action(async () => {
    const { openApiDocument } = await import('@upstander/api');
    process.stdout.write(`${JSON.stringify(await openApiDocument(), null, 2)}\n`);
  });
}
