import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type NewPhrase,
  newPhraseSchema,
  type Phrase,
  phraseSchema,
  phrasesSchema,
} from '@upstander/contracts';
import { Phrases } from '@upstander/scoring';
import { z } from 'zod';
import { Access, Actor, Replies } from '../http';

@ApiTags('Detector')
@Controller('api/phrases')
export class PhrasesController {
  constructor(private readonly phrases: Phrases) {}

  @Get()
  @Access('admin')
  @Replies('List the allowed and forbidden phrases', 200, phrasesSchema)
  async list(): Promise<{ phrases: Phrase[] }> {
    return { phrases: await this.phrases.list() };
  }

  @Post()
  @Access('admin')
  @Replies('Allow or forbid a phrase', 201, phraseSchema)
  add(@Body({ schema: newPhraseSchema }) phrase: NewPhrase, @Actor() actor: string): Promise<Phrase> {
    return this.phrases.add(phrase, actor);
  }

  @Delete(':id')
  @Access('admin')
  @Replies('Take a phrase off its list', 204)
  remove(
    @Param('id', { schema: z.coerce.number().pipe(z.int32()) }) id: number,
    @Actor() actor: string,
  ): Promise<void> {
    return this.phrases.remove(id, actor);
  }
}
