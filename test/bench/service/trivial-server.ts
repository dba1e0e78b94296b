import { Body, Controller, Module, Post, StandardSchemaValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { z } from 'zod';

/** The baseline for every HTTP figure: Nest, Fastify and zod with nothing behind them. */
@Controller()
class TrivialController {
  @Post('trivial')
  answer(@Body({ schema: z.object({ text: z.string() }) }) { text }) {
    return { length: text.length };
  }
}

@Module({ controllers: [TrivialController] })
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- a Nest module is an empty class
class TrivialModule {}

const app = await NestFactory.create(TrivialModule, new FastifyAdapter(), { logger: false });
app.useGlobalPipes(new StandardSchemaValidationPipe());
await app.listen(0, '127.0.0.1');
process.on('disconnect', () => process.exit());
process.send(await app.getUrl());
