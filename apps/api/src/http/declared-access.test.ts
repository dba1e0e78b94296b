import 'reflect-metadata';
import { Controller, Get } from '@nestjs/common';
import { Access } from './access';
import { refuseUndeclaredRoutes } from './declared-access';

@Controller()
class Careful {
  @Get('a') @Access('admin') declared() {}
  notARoute() {}
}

@Controller()
class Careless extends Careful {
  @Get('b') forgotten() {}
}

test('a route that does not say who may call it is refused by name', () => {
  expect(() => refuseUndeclaredRoutes([Careful])).not.toThrow();
  expect(() => refuseUndeclaredRoutes([Careful, Careless])).toThrow(/: Careless\.forgotten$/);
});
