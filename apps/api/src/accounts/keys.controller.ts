import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ApiKeys } from '@upstander/access';
import {
  type CreatedKey,
  createdKeySchema,
  type KeyList,
  keyListSchema,
  type NewKey,
  newKeySchema,
  rowId,
} from '@upstander/contracts';
import { Access, Actor, Replies } from '../http';

@ApiTags('Administration')
@Controller('api/keys')
export class KeysController {
  constructor(private readonly keys: ApiKeys) {}

  @Get()
  @Access('admin')
  @Replies('List the platform keys', 200, keyListSchema)
  list(): Promise<KeyList> {
    return this.keys.list();
  }

  @Post()
  @Access('admin')
  @Replies('Create a platform key', 201, createdKeySchema)
  create(@Body({ schema: newKeySchema }) { name }: NewKey, @Actor() actor: string): Promise<CreatedKey> {
    return this.keys.create(name, actor);
  }

  @Delete(':id')
  @Access('admin')
  @Replies('Revoke a platform key', 204)
  revoke(@Param('id', { schema: rowId }) id: number, @Actor() actor: string): Promise<void> {
    return this.keys.revoke(id, actor);
  }
}
