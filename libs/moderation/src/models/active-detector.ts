import { Injectable } from '@nestjs/common';
import type { Phrase, Verdict } from '@upstander/contracts';
import { type Detector, withPhrases } from '@upstander/detection';
import { Database, Signals } from '@upstander/storage';
import { Batcher } from '../runtime';
import { ModelStore } from './model-store';

/** Signalled when the model in use or the phrases change. */
export const DETECTOR_TOPIC = 'detector';

/** In characters: a few milliseconds of work. */
const TURN = { capacity: 20_000, weigh: (text: string): number => 100 + text.length };

/** The detector that this install uses now. Ask for it for each request or batch, as it can change. */
@Injectable()
export class ActiveDetector {
  readonly get: () => Promise<Detector>;
  /** Requests that arrive together are scored in a row, while the model is in the processor's cache. */
  private readonly texts = new Batcher<string, Verdict>(TURN, async (texts) => {
    const detector = await this.get();
    return texts.map((text) => detector.classify(text));
  });
  private built: { from: string; detector: Detector } | undefined;

  constructor(
    private readonly database: Database,
    private readonly store: ModelStore,
    signals: Signals,
  ) {
    this.get = signals.cached(DETECTOR_TOPIC, () => this.build());
  }

  classify(text: string): Promise<Verdict> {
    return this.texts.submit(text);
  }

  /** The cache also expires with time, and then there is seldom anything to build again. */
  private async build(): Promise<Detector> {
    const { active } = await this.store.inUse();
    const phrases = await this.database.rows<Phrase>('select id, text, list from phrases order by id');
    const from = [active, ...phrases.map(({ id }) => id)].join();
    if (this.built?.from === from) return this.built.detector;
    const on = (wanted: Phrase['list']): string[] =>
      phrases.flatMap(({ list, text }) => (list === wanted ? text : []));
    const detector = withPhrases(await this.store.open(active), {
      allowed: on('allowed'),
      forbidden: on('forbidden'),
    });
    this.built = { from, detector };
    return detector;
  }
}
