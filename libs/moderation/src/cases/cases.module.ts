import { nounModule } from '../runtime';
import { CaseHoldings } from './case-holdings';
import { CaseNotes } from './case-notes';
import { CaseOpener } from './case-opener';
import { CaseReader } from './case-reader';
import { Casework } from './casework.service';
import { Claims } from './claims.service';
import { QueueReader } from './queue-reader';

export const CasesModule = nounModule('Cases', [
  CaseOpener,
  QueueReader,
  CaseReader,
  Casework,
  Claims,
  CaseNotes,
  CaseHoldings,
]);
