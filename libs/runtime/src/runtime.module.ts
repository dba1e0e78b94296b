import { Module } from '@nestjs/common';
import { EventLog } from './events/event-log';
import { PlatformQuota } from './limits/platform-quota';
import { RateLimiter } from './limits/rate-limiter';
import { Links } from './links/links.service';
import { Metrics } from './metrics';
import { Profiles } from './people/profiles.service';
import { Settings } from './settings/settings.service';

@Module({
  providers: [EventLog, Links, Metrics, PlatformQuota, Profiles, RateLimiter, Settings],
  exports: [EventLog, Links, Metrics, PlatformQuota, Profiles, RateLimiter, Settings],
})
export class RuntimeModule {}
