import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENCODER_HEADS, type HeadLogits } from '@upstander/detection/encoder';
import type { InferenceSession } from 'onnxruntime-node';
import { type Manifest, PIECES_FILE, readManifest, requireFiles } from './manifest';
import { PieceVectors } from './piece-vectors';
import type { Runtime } from './runtime';
import { Tokenizer } from './tokenizer';

/** A larger batch is no faster by the token, and keeps more urgent work waiting longer. */
const BATCH_TOKENS = 192;

/** What the heads of one exit give for a sequence of pieces. */
export interface Output {
  readonly heads: HeadLogits;
  /** By ISO 639-1 code. Only the first exit is trained to tell. */
  readonly languages: Readonly<Record<string, number>>;
  /** By piece, the logit of being a word that raters would highlight. */
  readonly marks: readonly number[];
  /** What the next stage takes. */
  readonly states: Float32Array;
}

/** The encoder's layers, in stages that each end at an exit. */
export class Network {
  readonly tokenizer: Tokenizer;
  readonly vectors: PieceVectors;

  private constructor(
    folder: string,
    readonly manifest: Manifest,
    private readonly runtime: Runtime,
    private readonly stages: readonly InferenceSession[],
  ) {
    this.tokenizer = new Tokenizer(manifest.pieces, manifest.scores);
    this.vectors = new PieceVectors(join(folder, PIECES_FILE), manifest.pieces.length, manifest.width);
  }

  static async open(folder: string, runtime: Runtime, threads = 1): Promise<Network> {
    const manifest = readManifest(folder);
    const files = manifest.exits.map((depth) => `layers-${depth}.onnx`);
    requireFiles(folder, [PIECES_FILE, ...files]);
    const options = { intraOpNumThreads: threads, enableMemPattern: false, logSeverityLevel: 4 } as const;
    const stages = [];
    for (const file of files) {
      try {
        stages.push(await runtime.InferenceSession.create(readFileSync(join(folder, file)), options));
      } catch (cause) {
        throw new Error(`Its ${file} is damaged: ${(cause as Error).message}`, { cause });
      }
    }
    return new Network(folder, manifest, runtime, stages);
  }

  /**
   * Takes pieces' vectors at stage 0, and after that the states from the stage before. Only inputs of equal length
   * share a batch, so there is no padding, and no output depends on another input.
   */
  async run(stage: number, inputs: readonly Float32Array[], pause?: () => Promise<void>): Promise<Output[]> {
    const { width } = this.manifest;
    const outputs = new Array<Output>(inputs.length);
    const byLength = new Map<number, number[]>();
    inputs.forEach(({ length }, at) =>
      (byLength.get(length) ?? byLength.set(length, []).get(length)!).push(at),
    );
    for (const [length, waiting] of byLength) {
      while (waiting.length > 0) {
        await pause?.();
        const batch = waiting.splice(0, Math.ceil((BATCH_TOKENS * width) / length));
        const joined = new Float32Array(batch.length * length);
        batch.forEach((at, row) => joined.set(inputs[at]!, row * length));
        const input = new this.runtime.Tensor(joined, [batch.length, length / width, width]);
        const result = await this.stages[stage]!.run({ input });
        const rowOf = (name: string, row: number): Float32Array => {
          const data = result[name]!.data as Float32Array;
          return data.subarray((row * data.length) / batch.length, ((row + 1) * data.length) / batch.length);
        };
        batch.forEach((at, row) => (outputs[at] = this.outputOf(rowOf('logits', row), rowOf('states', row))));
      }
    }
    return outputs;
  }

  /** Each token has a logit for each head, then for each language, then its mark. A text's are the mean of them. */
  private outputOf(logits: Float32Array, states: Float32Array): Output {
    const { heads, languages } = this.manifest;
    const columns = heads.length + languages.length + 1;
    const tokens = logits.length / columns;
    const meanOf = (column: number): number => {
      let sum = 0;
      for (let at = column; at < logits.length; at += columns) sum += logits[at]!;
      return sum / tokens;
    };
    return {
      heads: Object.fromEntries(
        ENCODER_HEADS.map((head) => [head, meanOf(heads.indexOf(head))]),
      ) as HeadLogits,
      languages: Object.fromEntries(languages.map((code, at) => [code, meanOf(heads.length + at)])),
      marks: Array.from({ length: tokens }, (_, token) => logits[(token + 1) * columns - 1]!),
      states,
    };
  }
}
