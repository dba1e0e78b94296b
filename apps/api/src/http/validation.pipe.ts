import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { describeInvalid } from '@upstander/contracts';
import { Refusal } from '@upstander/runtime';
import { z } from 'zod';

/** Checks each `@Body`, `@Query` and `@Param` against the zod schema that it declares. */
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { schema, type, data }: ArgumentMetadata): unknown {
    if (!(schema instanceof z.ZodType)) return value;
    const result = schema.safeParse(value);
    if (!result.success) throw new Refusal('invalid', describeInvalid(result.error, data ?? type));
    return result.data;
  }
}
