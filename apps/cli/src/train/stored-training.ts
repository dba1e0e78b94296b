import type { AdaptedModel } from '@upstander/contracts';
import type { LabelledText, Progress } from '@upstander/models';
import { Training } from '@upstander/scoring';
import { ACTOR } from '../admin/actions';
import { type DatabaseOptions, withServices } from '../admin/with-services';

export function readDecisions(options: DatabaseOptions): Promise<LabelledText[]> {
  return withServices(options, (services) => services.get(Training).decisions());
}

export function trainAndStore(
  rows: readonly LabelledText[] | undefined,
  options: DatabaseOptions & { base?: string },
  onProgress: Progress,
): Promise<AdaptedModel> {
  return withServices(options, (services) =>
    services.get(Training).train(ACTOR, { rows, base: options.base, onProgress }),
  );
}
