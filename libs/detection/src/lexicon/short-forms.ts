/** What each contraction, abbreviation and common respelling stands for. Apostrophes are optional unless written. */
const SPELLINGS: Record<string, string> = {
  you: 'u yu ya yah yuh yoo youu uu chu yew yall yous youse', your: 'ur yur yer yor yoor', yours: 'urs',
  'you are': 'youre ure', 'you are a': 'ura', 'you will': 'youll ull', 'you would': 'youd ud', 'you have': 'youve uve',
  yourself: 'urself yurself yaself yoself yerself youself yourselves urselves urslef yourslef ursef urselff',
  'i am': 'im iam', 'i will': "i'll", 'i would': "i'd", 'i have': 'ive', myself: 'meself myslef',
  'i am going to': 'imma ima immah imna', 'going to': 'gonna gona gunna gna gon gnna finna goingto',
  'want to': 'wanna wana', 'got to': 'gotta', 'about to': 'boutta bouta', 'trying to': 'tryna', 'let me': 'lemme',
  'give me': 'gimme', 'out of': 'outta', 'kind of': 'kinda', 'let us': 'lets',
  'we are': "we're", 'we will': "we'll", 'we would': "we'd", 'we have': 'weve',
  'he is': 'hes', 'she is': 'shes', 'he will': "he'll", 'she will': "she'll", 'he would': 'hed', 'she would': "she'd",
  'they are': 'theyre', 'they will': 'theyll', 'they would': 'theyd', 'they have': 'theyve',
  'it is': 'its', 'it will': 'itll', 'it would': 'itd', 'that is': 'thats', 'what is': 'whats', 'who is': 'whos',
  'there is': 'theres', 'here is': 'heres', 'everyone is': 'everyones everybodys', 'nobody is': 'nobodys noones',
  'everyone will': 'everyonell', 'everyone would': 'everyoned', 'nobody would': 'nobodyd', 'nobody will': 'nobodyll',
  'do not': 'dont dnt', 'does not': 'doesnt dosent', 'did not': 'didnt', 'is not': 'isnt', 'are not': 'arent aint',
  'was not': 'wasnt', 'were not': 'werent', 'can not': 'cant cannot', 'will not': 'wont', 'would not': 'wouldnt',
  'should not': 'shouldnt', 'could not': 'couldnt', 'have not': 'havent', 'has not': 'hasnt', 'had not': 'hadnt',
  'should have': 'shouldve shoulda', 'would have': 'wouldve woulda', 'could have': 'couldve coulda',
  nobody: 'noone no1 nobdy', everyone: 'everybody every1 evry1 evryone', someone: 'somebody some1 sum1',
  anyone: 'anybody any1', people: 'ppl peeps', are: 'r', and: 'n nd &', why: 'y', to: '2', for: '4', be: 'b',
  because: 'cuz coz cus bc bcuz cos cause', please: 'pls plz plss', the: 'da teh tha', that: 'dat', this: 'dis', what: 'wat wut',
  with: 'wit wif', just: 'jus jst', know: 'kno', should: 'shud shld', would: 'wud wld', never: 'neva nvr', ever: 'eva',
  like: 'lyk', love: 'luv', hate: 'h8', hates: 'h8s', really: 'rly rlly', about: 'abt bout', them: 'em', until: 'till til',
  tomorrow: 'tmrw tmr tomoz 2moro tmw', tonight: '2nite tonite', school: 'skool', little: 'lil', something: 'smth', nothing: 'nothin nuthin',
  pics: 'pix', nudes: 'noods nudez', friends: 'frends freinds', favour: 'favor', mom: 'mum mommy mummy momma mama',
  'i do not know': 'idk', 'i do not care': 'idc', 'i love you': 'ily ilysm', 'i hate you': 'ihy', 'i swear': 'istg',
  'shut up': 'shutup', 'shut the fuck up': 'stfu', 'get the fuck out': 'gtfo', 'go fuck yourself': 'gfy', 'fuck you': 'fku',
  'kill yourself': 'kys kyss kysrn', 'kill myself': 'kms', overdosing: 'oding', suicide: 'sewerslide sucide suicde', kill: 'unalive kil kll', killing: 'unaliving killin',
  fuck: 'fuk fck fuc fuq fk fcuk fack fvck phuck fukk fxck fxk eff', fucked: 'fuked fcked fkd',
  fucking: 'fuckin fukin fuking fkn fking fkin fcking fckin fckn fucken fuckn effing effin fukn fricking frickin freaking freakin friggin',
  bitch: 'biatch biotch bich btch bish bytch beotch biyatch betch', shit: 'sht shyt shite', ass: 'arse azz', asshole: 'arsehole ahole',
  stupid: 'stoopid stupit stpd stupd', dumb: 'dum', loser: 'looser luser lozer', losers: 'loosers', ugly: 'uglie ugli ugley',
  whore: 'hore whor', idiot: 'idot idoit', retard: 'tard ritard', retarded: 'retarted', faggot: 'fagot faggit fagget', gay: 'ghey',
  pig: '🐷 🐖 🐽', cow: '🐮 🐄', whale: '🐳 🐋', clown: '🤡', rat: '🐀', snake: '🐍', trash: '🗑', monkey: '🐒 🐵 🦍', poop: '💩',
  'fuck off': '🖕', knife: '🔪 🗡', gun: '🔫', vomit: '🤮 🤢', coffin: '⚰ 🪦',
}; // prettier-ignore

const SHORT_FORMS = new Map(
  Object.entries(SPELLINGS).flatMap(([full, forms]) =>
    forms.split(' ').map((form) => [form, full.split(' ')] as const),
  ),
);

export function fullFormOf(word: string): readonly string[] | undefined {
  return (
    SHORT_FORMS.get(word) ?? (word.includes("'") ? SHORT_FORMS.get(word.replaceAll("'", '')) : undefined)
  );
}

/** Pairs that say something else together. */
export const COMPOUNDS: Readonly<Record<string, string>> = {
  'no one': 'nobody',
  'no body': 'nobody',
  'every one': 'everyone',
  'every body': 'everyone',
  'some one': 'someone',
  'any one': 'anyone',
  'your self': 'yourself',
  'you self': 'yourself',
  'yo self': 'yourself',
  'my self': 'myself',
  'any more': 'anymore',
  'your going': 'you are going',
  'your not': 'you are not',
  'your a': 'you are a',
  'your an': 'you are an',
  'your the': 'you are the',
  'your so': 'you are so',
  'your such': 'you are such',
  'your just': 'you are just',
  'your never': 'you are never',
};
