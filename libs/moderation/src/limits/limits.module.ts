import { nounModule } from '../runtime';
import { PlatformQuota } from './platform-quota';
import { RateLimiter } from './rate-limiter';

export const LimitsModule = nounModule('Limits', [PlatformQuota, RateLimiter]);
