import { nounModule } from '../runtime';
import { AbuseRecords } from './abuse-records';
import { EpisodeWatcher } from './episode-watcher';
import { HelpLinks } from './help-links';
import { HelpPages } from './help-pages';
import { HelpRequests } from './help-requests';
import { ReceivedAbuse } from './received-abuse';
import { Situations } from './situations';
import { SupportOffers } from './support-offers';

export const SupportModule = nounModule('Support', [
  AbuseRecords,
  EpisodeWatcher,
  HelpLinks,
  HelpPages,
  HelpRequests,
  ReceivedAbuse,
  Situations,
  SupportOffers,
]);
