export const BASE = 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2';
/** The layers after which there are heads. */
export const EXITS = [4, 8, 12];
export const MAX_TOKENS = 80;

/**
 * By set: how many rows a pass draws, and the most characters that one may have. Time goes by the token, and a
 * short row teaches nearly as much as a long one. Rows with model labels are not counted: each pass takes them all.
 */
export const DRAWS: Readonly<Record<string, readonly [rows: number, longest: number]>> = {
  formspring: [1700, 240],
  askfm: [1500, 200],
  impermium: [1400, 260],
  jigsaw: [2200, 220],
  cad: [1800, 200],
  olid: [2200, 200],
  dynahate: [8500, 100],
  'measuring-hate': [400, 120],
  edos: [300, 120],
  davidson: [150, 100],
  goemotions: [600, 140],
  gametox: [900, 100],
  conda: [300, 100],
  hatemoji: [1400, 70],
  convabuse: [300, 100],
  euphemistic: [450, 100],
  comparisons: [250, 100],
  paradetox: [300, 80],
  'toxic-spans': [300, 100],
  offendes: [1300, 160],
  germeval18: [1600, 200],
  'told-br': [2300, 120],
  'whatsapp-it': [600, 140],
  'japanese-toxic': [200, 60],
  cold: [350, 40],
  'offenseval-tr': [400, 90],
  'beep-ko': [350, 40],
  'l-hsab': [350, 80],
  poleval: [300, 90],
  'trac-hi': [300, 80],
  'vk-toxic': [350, 80],
};

/** By set: how many `dev` rows calibrating reads, besides those with model labels. */
export const DEV_DRAWS: Readonly<Record<string, number>> = {
  formspring: Infinity,
  askfm: Infinity,
  impermium: Infinity,
  jigsaw: 900,
  cad: 700,
  olid: 600,
  dynahate: 400,
  hatemoji: 200,
  'measuring-hate': 200,
  goemotions: 400,
  gametox: 400,
  convabuse: 230,
  offendes: 600,
  germeval18: 474,
  'told-br': 600,
  'whatsapp-it': 116,
  'japanese-toxic': 60,
  cold: 80,
  'offenseval-tr': 120,
  'beep-ko': 80,
  'l-hsab': 80,
  poleval: 120,
  'trac-hi': 80,
  'vk-toxic': 80,
};
export const LONGEST_DEV_TEXT = 420;

export const LEAST_POSITIVE_SHARE = 0.4;
/** A pass has this many runs of a few words from each language, for the language head. */
export const FRAGMENTS = { main: 250, other: 60 };
export const MAIN_LANGUAGES = ['es', 'de', 'pt', 'it'];
/** A pass has this many texts with harmless ones around them. */
export const PADDED_TEXTS = 400;

/** A written sentence of up to so many characters costs little, and comes twice in a pass. */
export const SHORT_WRITTEN = 50;

/** The learning rate moves evenly within a pass. The last takes only a share of the draws, to end near our own labels. */
export const PASSES = [
  { firstRate: 1e-4, lastRate: 1e-4, drawn: 1 },
  { firstRate: 8e-5, lastRate: 4e-5, drawn: 1 },
  { firstRate: 4e-5, lastRate: 0, drawn: 0.6 },
];
