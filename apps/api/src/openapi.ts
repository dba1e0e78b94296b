import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { packagePath } from '@upstander/files';
import { SESSION_COOKIE } from './http';

export function describeApi(app: INestApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setTitle('Upstander')
    .setDescription(
      'Routes under `/v1` are for platforms and keep working in every release. Routes under `/api` belong to the console and the portal, and change with them.',
    )
    .setVersion('1')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'platform key' })
    .addCookieAuth(SESSION_COOKIE)
    .build();
  return SwaggerModule.createDocument(app, outline);
}

export function serveDocs(app: INestApplication): void {
  SwaggerModule.setup('docs', app, () => describeApi(app), {
    customSiteTitle: 'Upstander API',
    customSwaggerUiPath: packagePath('dist', 'cli', 'swagger-ui'),
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    // By default the page sends the document to a validator on the internet.
    swaggerOptions: { validatorUrl: null },
  });
}
