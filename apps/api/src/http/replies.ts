import { applyDecorators, HttpCode } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { problemSchema } from '@upstander/contracts';
import type { z } from 'zod';

/** Sets a route's status, and describes it for the docs page and the console's generated client. */
export function Replies(summary: string, status: number, schema?: z.ZodType): MethodDecorator {
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary }),
    ApiResponse({ status, description: '', ...(schema && { standardSchema: schema }) }),
    ApiResponse({
      status: 'default',
      description: 'A problem, as application/problem+json.',
      standardSchema: problemSchema,
    }),
  );
}
