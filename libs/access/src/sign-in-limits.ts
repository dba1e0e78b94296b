import { Injectable } from '@nestjs/common';
import { digestOf, Installation, newSecret, type Rate, RateLimiter, Refusal } from '@upstander/runtime';
import { createHmac } from 'node:crypto';
import { networkOf } from './networks';
import type { Visitor } from './sessions.service';

/** An account refills faster than any one network can drain it, so a lone stranger only ever stops themselves. */
const FAILURES = {
  ofOneVisitor: { burst: 10, perSecond: 1 / 60 },
  fromOneNetwork: { burst: 60, perSecond: 1 / 5 },
  onOneAccount: { burst: 50, perSecond: 1 / 20 },
} satisfies Record<string, Rate>;

export type Bucket = [name: string, rate: Rate];

/**
 * Limits wrong passwords. A browser that has signed in before holds a device token, and with it has an allowance
 * of its own that no stranger can spend, however many addresses they have or share with it.
 */
@Injectable()
export class SignInLimits {
  constructor(
    private readonly limiter: RateLimiter,
    private readonly installation: Installation,
  ) {}

  /** It is tied to the password, so a change of password withdraws every earlier one. */
  deviceToken(passwordHash: string, nonce = newSecret()): string {
    const signature = createHmac('sha256', this.installation.secret).update(
      `device:${nonce}:${passwordHash}`,
    );
    return `${nonce}.${signature.digest('base64url')}`;
  }

  forSignIn(email: string, passwordHash: string | undefined, { address, deviceToken }: Visitor): Bucket[] {
    if (deviceToken !== undefined && passwordHash !== undefined) {
      const genuine = this.deviceToken(passwordHash, deviceToken.split('.')[0]);
      if (digestOf(genuine) === digestOf(deviceToken))
        return [[`device ${deviceToken}`, FAILURES.ofOneVisitor]];
    }
    const network = networkOf(address);
    return [
      [`visitor ${network} ${email}`, FAILURES.ofOneVisitor],
      [`network ${network}`, FAILURES.fromOneNetwork],
      [`account ${email}`, FAILURES.onOneAccount],
    ];
  }

  forPasswordChange(staffId: number): Bucket[] {
    return [[`member ${staffId}`, FAILURES.ofOneVisitor]];
  }

  /** Runs `check` if every bucket has room, and charges them only if it says no. */
  async attempt(buckets: readonly Bucket[], check: () => Promise<boolean>): Promise<boolean> {
    const charged: string[] = [];
    const giveBack = (): Promise<unknown> => Promise.all(charged.map((name) => this.limiter.giveBack(name)));
    for (const [who, rate] of buckets) {
      const name = `password:${digestOf(who)}`;
      const seconds = await this.limiter.take(name, rate);
      if (seconds > 0) {
        await giveBack();
        const wait = seconds === 1 ? 'a second' : `${seconds} seconds`;
        throw new Refusal('too-many', `Too many wrong passwords. Try again in ${wait}.`, seconds);
      }
      charged.push(name);
    }
    const passed = await check();
    if (passed) await giveBack();
    return passed;
  }
}
