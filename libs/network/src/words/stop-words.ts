const ENGLISH = `a about after again ago all also always am an and another any anyone anything are aren around as at away
  back be because been before being best better both but by came can cannot cant come coming could couldn d day days did didn didnt
  do does doesn doesnt doing don done dont down each else even ever every everyone everything few first for from get gets
  getting give go goes going gone good got great had has hasn have haven having he her here hers him his how i if im in into is
  isn it its ive just keep know last later let lets like ll look looks lot m made make many may maybe me might mine more most much must
  my need never new next nice no nobody not nothing now of off on once one only or other our ours out over own please put
  re really right s said same saw say see she should so some someone something soon still such sure t take tell than thank thanks
  that thats the their them then there these they thing things think this those though through time to today together
  tomorrow tonight too until up us ve very want was wasn way we week well went were what whats when where which while who why will with won
  would yes yesterday yet you your youre yours`;

const CHAT = `bro btw cos cuz gonna gotta haha hahaha hello hey hi idk lmao lol nah oh ok okay omg pls plz r tbh tho thx u ur
  wanna ya yeah yep`;

const ITALIAN = `a ad ai al alla anche che chi ci come con cosa da dai dal dei del della di e gli ha hai ho i il in io la le lei lo
  lui ma mi mia mio ne nel noi non o per perche piu poi quando quella quello questa questo se sei si sono su sua suo te
  ti tu tua tuo tutti tutto un una uno vi voi`;

/** Words that say nothing of what a conversation is about. */
export const STOP_WORDS: ReadonlySet<string> = new Set(`${ENGLISH} ${CHAT} ${ITALIAN}`.split(/\s+/));
