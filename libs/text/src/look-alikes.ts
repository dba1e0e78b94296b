/** Letters of Latin scripts that Unicode does not decompose: small capitals, strokes and phonetic signs. */
const LATIN_VARIANTS: Record<string, string> = {
  a: 'ᴀɑɐⱥ', b: 'ʙƀɓß', c: 'ᴄƈȼɕ¢', d: 'ᴅđðɗɖ', e: 'ᴇɛɇǝə', f: 'ꜰƒ', g: 'ɢɡɠǥ', h: 'ʜħɦ', i: 'ɪıɨɩ', j: 'ᴊȷɉ',
  k: 'ᴋƙĸ', l: 'ʟłƚɫɭ', m: 'ᴍɱ', n: 'ɴŋɲɳ', o: 'ᴏøɵ', p: 'ᴘƥ', q: 'ǫꞯʠ', r: 'ʀɍɾɽ', s: 'ꜱʂ', t: 'ᴛŧƭʈ', u: 'ᴜʉʊ',
  v: 'ᴠʋ', w: 'ᴡ', y: 'ʏƴɏ', z: 'ᴢƶʐ', ae: 'æ', oe: 'œ',
}; // prettier-ignore

/** Cyrillic, Greek, Armenian and Cherokee letters that pass for Latin ones. */
const LOOK_ALIKES: Record<string, string> = {
  a: 'аАαΑдДᎪ', b: 'вВьЬъбβΒᏴ', c: 'сСϲϹςᏟ', d: 'ԁԀᎠ', e: 'еЕєЄεΕзэΣᎬ', f: 'ғϝϜ', g: 'ԍԌցᏀ', h: 'нНһҺΗհᎻ', i: 'іІιΙӏӀᎥ',
  j: 'јЈϳᎫ', k: 'кКκΚᏦ', l: 'ᏞԼ', m: 'мМΜᎷ', n: 'пПиИηΝπո', o: 'оОοΟσθօ', p: 'рРρΡᏢ', q: 'ԛ', r: 'гГяЯᎡ', s: 'ѕЅᏚ',
  t: 'тТτΤᎢ', u: 'υμսцЦ', v: 'νѵᏙ', w: 'ԝԜшШωᎳ', x: 'хХχΧ', y: 'уУүҮγΥ', z: 'ΖᏃ',
}; // prettier-ignore

function byLetter(table: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(table).flatMap(([latin, letters]) =>
      Array.from(letters, (letter) => [letter, latin] as const),
    ),
  );
}

export const latinVariants = byLetter(LATIN_VARIANTS);
export const lookAlikes = byLetter(LOOK_ALIKES);
