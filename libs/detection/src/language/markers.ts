/** Everyday words, without accents, that are not also English words or English slang. */
const MARKERS = {
  it: `che sei sono della questo questa anche perche ciao tutti tutto cosa molto fai hai gli nel mio mia tuo tua una uno di il ti
    piu bene grazie quando sempre niente proprio fare vai siete ragazzi scuola oggi domani cazzo stronzo stronza schifo nessuno
    essere fatto stai cosi allora alla dai vero sta puoi voglio devi ci si mi un per se non sfigato merda brutto brutta stupido`,
  es: `que eres los las una por para pero muy hola gracias estas esta como todos tengo nadie quiero voy porque donde cuando el es
    tu te de en un mi se del bien hoy manana amigo amigos escuela puta mierda feo fea tonto tonta estupido estupida idiota buenos dias matar`,
  fr: `je tu es est les des une pas vous nous pour avec dans qui que suis tres bonjour merci mais sur tout cette c'est j'ai t'es
    le de et un il te vais personne ecole aujourd'hui salut merde connard salope moche toi moi mon ca va du au`,
  de: `ich du bist ist nicht und der das ein eine einen mit auf sehr danke hallo wir sie ihr dich dir mich mir aber auch heute morgen
    schule sind haben habe wie geht keiner niemand dumm hasslich werde zu den dem von es guten`,
  pt: `voce nao uma muito obrigado obrigada ola com para por que isso esta estou eu meu minha ninguem tudo bem hoje escola vou de te
    os mais seu sua feio feia burro idiota merda bom`,
  nl: `ik je jij het een niet dat zijn maar voor ook heel bedankt hoi wij jullie niemand vandaag naar lelijk mijn goed hoe gaat en de`,
  tr: 'bir ve bu cok icin sen degil merhaba nasilsin tesekkurler seni beni ama gibi bugun aptal salak',
  pl: 'jest nie sie jestes czesc dziekuje bardzo jak ale tak nikt cie mnie dzisiaj szkole glupi',
  id: 'yang dan tidak kamu aku saya ini itu dengan untuk apa kabar terima kasih sekolah bodoh',
} as const; // prettier-ignore

/** The scripts that settle a language, or narrow it to its most used one. Kana come before the Han they mix with. */
const SCRIPTS = {
  ja: /[\p{sc=Hiragana}\p{sc=Katakana}ー]/u,
  zh: /\p{sc=Han}/u,
  ko: /\p{sc=Hangul}/u,
  ru: /\p{sc=Cyrillic}/u,
  el: /\p{sc=Greek}/u,
  he: /\p{sc=Hebrew}/u,
  ar: /\p{sc=Arabic}/u,
  hi: /\p{sc=Devanagari}/u,
  th: /\p{sc=Thai}/u,
  und: /[^\p{sc=Latin}\P{L}]/u,
} as const;

/** A language's bit in `Word.languages` is its position here. */
export const LANGUAGES = [...Object.keys(MARKERS), ...Object.keys(SCRIPTS)];
export const FIRST_SCRIPT = Object.keys(MARKERS).length;

const BY_MARKER = new Map<string, number>();
Object.values(MARKERS).forEach((markers, bit) => {
  for (const marker of markers.split(/\s+/)) BY_MARKER.set(marker, (BY_MARKER.get(marker) ?? 0) | (1 << bit));
});

export function languagesMarkedBy(word: string): number {
  if (word.charCodeAt(0) < 128) return BY_MARKER.get(word) ?? 0;
  const script = Object.values(SCRIPTS).findIndex((letters) => letters.test(word));
  return script < 0 ? 0 : 1 << (FIRST_SCRIPT + script);
}
