import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { map, type Observable } from 'rxjs';
import { applyFieldMask, parseFieldMask } from './field-mask';
import type { SchemaName } from './schemas';

type MaskedRequest = FastifyRequest<{ Querystring: Partial<Record<string, string | string[]>> }>;

/** Answers with only the fields that the caller selects. A bad selection is refused before anything is done. */
export class PartialResponse implements NestInterceptor {
  constructor(private readonly schema: SchemaName) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const { query, headers } = context.switchToHttp().getRequest<MaskedRequest>();
    const selection = query.fields ?? query.$fields ?? headers['x-goog-fieldmask'] ?? [];
    const mask = parseFieldMask([selection].flat().join(','), { $ref: this.schema });
    return next.handle().pipe(map((response) => applyFieldMask(response, mask)));
  }
}
