import { Injectable } from '@nestjs/common';
import type { Detector } from '@upstander/detection';
import { loadDetector } from '@upstander/ml';

/** The detector that this install uses now. Ask for it for each request or batch, as it can change. */
@Injectable()
export class ActiveDetector {
  get(): Promise<Detector> {
    return Promise.resolve(loadDetector());
  }
}
