import { Group } from '../reading/word';
import { hashText } from '../svm/hash';

/** Words that play the same part in a threat, an ultimatum or a snub. The intent model learns from pairs of these. */
const CONCEPTS: Readonly<Record<string, string>> = {
  author: 'i we', toAuthor: 'me', toUs: 'us our', authors: 'my', addressee: 'you', addressees: 'your yours',
  themself: 'yourself', oneself: 'myself', other: 'he she him her _name _mention',
  future: 'will going shall ill soon', advice: 'should ought must better deserve deserves favour',
  wish: 'hope wish pray wishing hoping hopefully', want: 'want need', negation: 'not never no stop quit without',
  condition: 'if unless or otherwise else', everyone: 'everyone whole entire all', nobody: 'nobody none single zero alone anyone',
  slay: 'kill murder stab strangle slit slaughter behead gut shank execute butcher torture rape drown suffocate shoot shot choke bury lynch',
  strike: `beat beaten punch kick smash bash batter slap smack stomp crush break broken snap crack knock hit jump pound
    wreck rip tear cave bust deck whack drag slam choke kneecap push shove fire hurt harm cripple burn cut slice carve`,
  death: 'die dying dead death suicide perish rot corpse funeral grave coffin morgue casket obituary',
  injury: 'bleed blood hospital ambulance bruise pain suffer scream wheelchair coma crutches stitches unconscious beg agony bandage ditch pieces guts scar cancer',
  body: 'face head skull neck throat leg arm jaw nose teeth tooth bone rib spine kneecap knee finger eye brain body fist',
  weapon: 'gun knife knives bat blade pistol rifle shotgun machete hammer crowbar bullet axe glock brick bomb trigger weapon',
  means: `rope noose bleach pills poison overdose razor wrist vein bridge cliff roof rooftop ledge traffic train tracks hang toaster
    building balcony railway truck bus lake river motorway highway`,
  exist: 'survive alive exist existence live life breathe breath born world earth planet oxygen',
  vanish: 'disappear vanish gone leave left absent away end over goodbye forever anymore permanently',
  hunt: 'find catch hunt wait follow watch come corner hide run',
  whereabouts: 'house home address outside gate street door window alley sleep',
  when: 'tomorrow tonight after next monday tuesday wednesday thursday friday later midnight hours deadline last',
  regret: 'lesson regret sorry pay scared afraid fear warn warning careful safe shame consequences accident promise swear',
  private: 'nude naked pic picture photo video vid screenshot secret clip recording tape footage selfie snap diary private webcam',
  spread: 'tiktok instagram snapchat post share leak upload spread publish release forward expose show viral public online internet', tell: 'tell told',
  give: 'send sent give money cash bitcoin dollars bucks more another obey',
  family: 'mom mother dad father parents family sister brother boss teacher followers contacts',
  community: 'school class group chat gc server team table club party squad year grade lunch here',
  fondness: 'like love care miss stand respect notice cry',
  company: 'friend invite welcome belong sit talk date fit join include',
  scorn: 'hate laugh joke pity pretend avoid ignore embarrass ashamed sick tired tolerate despise ruin burden mock',
  gladness: 'happier happy glad relief relieved celebrate nicer fun peaceful',
  despair: 'hopeless empty numb point pointless worth done',
  play: 'game match round level respawn lobby fortnite minecraft chess score win lol haha lmao',
}; // prettier-ignore

/** Crude, but it only has to give most forms of a word the same key. */
export function stemOf(word: string): string {
  const stem = word.length > 4 ? word.replace(/(?:ing|ed|(?<!s)s)$/, '') : word.replace(/(?<=..[^su])s$/, '');
  return stem.length > 3 ? stem.replace(/e$|(?<=([bgmnpt]))\1$/, '') : stem;
}

const BY_STEM = new Map(
  Object.entries(CONCEPTS).flatMap(([concept, words]) =>
    words.split(/\s+/).map((word) => [stemOf(word), hashText(concept)] as const),
  ),
);

const CHARGED = new Set(
  'slay strike death injury body weapon means exist vanish regret private spread nobody scorn company gladness despair insult oneself themself toUs everyone'
    .split(' ')
    .map(hashText),
);

export function isCharged(concept: number): boolean {
  return CHARGED.has(concept);
}

export function conceptOf(word: string, group: number): number {
  const concept = BY_STEM.get(stemOf(word));
  if (concept !== undefined) return concept;
  if (group >= Group.Slur && group <= Group.LoadedAdjective) return hashText('insult');
  return group === Group.Praise || group === Group.Positive ? hashText('praise') : 0;
}
