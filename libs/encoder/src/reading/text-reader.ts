import type { cascade } from '@upstander/detection';
import { concernOf, type Readings, type ReadPart } from '@upstander/detection/encoder';
import type { Network, Output } from '../network/network';
import { EncodedText, type Passage } from './encoded-text';

/** Awaited between steps, so that more urgent work can go first. */
export type Pause = () => Promise<void>;

/** How many pieces of one text may pass the first exit, and each later one. These bound the time that a text takes. */
const BUDGET = { first: 2_400, later: 800 };
const SCREENED_AT_ONCE = 200;
const MOST_IN_CONTEXT = 4;
/** The exit whose language head is served. */
const LANGUAGE_STAGE = 1;

const lastOf = ({ outputs }: Passage): Output => outputs.at(-1)!;

/** Those of most concern that fit in the budget. */
function worstOf(passages: readonly Passage[], concerns: readonly number[], budget: number): Passage[] {
  let spent = 0;
  return passages
    .map((passage, at) => ({ passage, concern: concerns[at]! }))
    .sort((a, b) => Number(b.passage.isSuspect) - Number(a.passage.isSuspect) || b.concern - a.concern)
    .flatMap(({ passage }) => ((spent += passage.ids.length) <= budget ? passage : []));
}

/** Has both readers read texts. */
export class TextReader {
  /** `bars` has, by stage, the concern under which a passage leaves there. With none, all go through every stage. */
  constructor(
    private readonly words: cascade.CascadeDetector,
    private readonly network: Network,
    private readonly bars: readonly (number | null)[] = [],
  ) {}

  async read(texts: readonly string[], pause?: Pause): Promise<Readings[]> {
    const all = [];
    for (const text of texts) {
      await pause?.();
      const encoded = new EncodedText(text, this.words, this.network);
      const passages = encoded.passages();
      all.push({ encoded, count: passages.length, passages: await this.screen(passages, pause) });
    }
    await this.runStages(
      all.map(({ passages }) => passages),
      pause,
    );
    const contexts = all.map(({ encoded, passages }) => this.contextsOf(encoded, passages));
    await this.runStages(
      contexts.map((byPassage) => [...byPassage.values()]),
      pause,
    );
    return all.map(({ encoded, count, passages }, at) => ({
      text: encoded.text,
      visible: encoded.visible,
      opinion: encoded.opinion,
      partCount: count,
      parts: passages.map((passage) => this.partOf(encoded, passage, contexts[at]!.get(passage))),
    }));
  }

  /** The first exit reads all of a very long text, only to choose what the others read. */
  private async screen(passages: Passage[], pause?: Pause): Promise<Passage[]> {
    if (passages.reduce((sum, { ids }) => sum + ids.length, 0) <= BUDGET.first) return passages;
    const bySize = passages.toSorted((a, b) => a.ids.length - b.ids.length);
    const concerns = [];
    for (let from = 0; from < bySize.length; from += SCREENED_AT_ONCE) {
      const inputs = bySize
        .slice(from, from + SCREENED_AT_ONCE)
        .map(({ ids }) => this.network.vectors.of(ids));
      for (const { heads } of await this.network.run(0, inputs, pause)) concerns.push(concernOf(heads));
    }
    return worstOf(bySize, concerns, BUDGET.first);
  }

  private async runStages(byText: Passage[][], pause?: Pause): Promise<void> {
    for (let stage = 0; stage < this.network.manifest.exits.length; stage++) {
      const passages = byText.flat();
      const inputs = passages.map(
        ({ ids, outputs }) => outputs.at(-1)?.states ?? this.network.vectors.of(ids),
      );
      (await this.network.run(stage, inputs, pause)).forEach((output, at) =>
        passages[at]!.outputs.push(output),
      );
      if (stage >= LANGUAGE_STAGE) byText = byText.map((own) => this.goingOn(own, stage));
    }
  }

  private goingOn(passages: readonly Passage[], stage: number): Passage[] {
    const concern = (passage: Passage): number => concernOf(lastOf(passage).heads);
    const bar = this.bars[stage] ?? -Infinity;
    const doubtful = passages.filter((passage) => passage.isSuspect || concern(passage) >= bar);
    return worstOf(doubtful, doubtful.map(concern), BUDGET.later);
  }

  /** A part that looks like abuse is read again with what surrounds it, which may show it to be someone else's. */
  private contextsOf(encoded: EncodedText, passages: readonly Passage[]): Map<Passage, Passage> {
    const abusive = passages
      .filter((passage) => this.isComplete(passage) && lastOf(passage).heads.bullying > 0)
      .sort((a, b) => lastOf(b).heads.atLeastMedium - lastOf(a).heads.atLeastMedium)
      .slice(0, MOST_IN_CONTEXT);
    return new Map(
      abusive.flatMap((passage) => {
        const context = encoded.contextOf(passage);
        return context ? [[passage, context]] : [];
      }),
    );
  }

  private isComplete({ outputs }: Passage): boolean {
    return outputs.length === this.network.manifest.exits.length;
  }

  private partOf({ words }: EncodedText, passage: Passage, context: Passage | undefined): ReadPart {
    const { marks } = lastOf(passage);
    let piece = 1;
    return {
      words: words.slice(passage.from, passage.to).map(({ start, end, size }) => ({
        start,
        end,
        mark: Math.max(...marks.slice(piece, (piece += size))),
      })),
      heads: lastOf(context && lastOf(context).heads.quoted > 0 ? context : passage).heads,
      concerns: passage.outputs.map(({ heads }) => concernOf(heads)),
      languages: passage.outputs[LANGUAGE_STAGE]!.languages,
      isComplete: this.isComplete(passage),
    };
  }
}
