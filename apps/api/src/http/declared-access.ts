import type { Type } from '@nestjs/common';
import { PATH_METADATA } from '@nestjs/common/constants.js';
import { MetadataScanner } from '@nestjs/core';
import { ACCESS } from './access';

/** The guard would turn everyone away from such a route. Better that its author finds out at once. */
export function refuseUndeclaredRoutes(controllers: readonly Type[]): void {
  const scanner = new MetadataScanner();
  const undeclared = controllers.flatMap((controller) => {
    const handlers = controller.prototype as Record<string, object>;
    const has = (key: string, method: string): boolean => Reflect.hasMetadata(key, handlers[method] ?? {});
    return scanner
      .getAllMethodNames(handlers)
      .filter((method) => has(PATH_METADATA, method) && !has(ACCESS, method))
      .map((method) => `${controller.name}.${method}`);
  });
  if (undeclared.length > 0)
    throw new Error(`These routes need @Access to say who may call them: ${undeclared.join(', ')}`);
}
