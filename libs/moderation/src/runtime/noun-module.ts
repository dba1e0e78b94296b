import type { DynamicModule, Type } from '@nestjs/common';

/** A module for one noun. Its services can be injected anywhere: the lint rules, not Nest, keep the layers apart. */
export function nounModule(noun: string, providers: Type[]): DynamicModule {
  const module = class {} as Type; // eslint-disable-line @typescript-eslint/no-extraneous-class -- Nest tells modules apart by class
  Object.defineProperty(module, 'name', { value: `${noun}Module` });
  return { module, global: true, providers, exports: providers };
}
