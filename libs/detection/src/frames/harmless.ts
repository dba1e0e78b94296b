import type { Frame } from './frame';

export const HARMLESS_WORDS = {
  ABUSIVE: '[INSULT_NOUN INSULT_ADJECTIVE LOADED_NOUN]',
  /** Any noun that is not a person, a part of one or a picture of one. */
  OBJECT:
    '![PERSON RELATIVE NAME IDENTITY ABUSIVE BEAST LOOKS BODY PRIVATE SWEAR one ones thing you guy dude bro new little] _',
  NAME_CALLING:
    '(DETERMINER | names like | things like | stuff like)? MODIFIER* ABUSIVE (, [and or]? DETERMINER? MODIFIER* ABUSIVE)*',
};

/** Hurtful words that are said of oneself or a thing, denied, or meant kindly. */
export const HARMLESS: Frame[] = [
  {
    name: 'insult of oneself',
    example: "I'm such an idiot",
    meaning: { role: 'harmless' },
    pattern: `(i (FILLER | sometimes)* (am | was | feel | felt | look | looked | sound | have been | must be
        | can be | being) | me (feel | look) | myself | am i) (FILLER | being | like
        | feeling)* (NAME_CALLING | DETERMINER _ NAME_CALLING)
      | my (own)? MODIFIER* [INSULT_ADJECTIVE dumbass] _
      | (like | what | such) [a an] MODIFIER* INSULT_NOUN =(, i)`,
  },
  {
    name: "calling one's own slip stupid",
    example: 'that was stupid of me',
    meaning: { role: 'harmless' },
    pattern: 'ABUSIVE of me | ^ [stupid dumb silly] me | [silly stupid] me , what [a an] MODIFIER* ABUSIVE',
  },
  {
    name: 'hating or blaming oneself',
    example: 'I hate myself',
    meaning: { role: 'harmless' },
    pattern: 'i FILLER* (hate (myself | my _) | suck | fucked up | screwed up)',
  },
  {
    name: 'account of name-calling',
    example: 'they called me a loser',
    meaning: { role: 'harmless' },
    pattern: `CALL (me | us | my RELATIVE | [someone people anyone others]) NAME_CALLING
      | [stop not never] CALL [her him them] NAME_CALLING
      | (was | got | being | get | been) called NAME_CALLING
      | be called NAME_CALLING`,
  },
  {
    name: 'denied insult',
    example: 'you are not ugly',
    meaning: { role: 'harmless' },
    pattern: `[neither nor] DETERMINER? MODIFIER* ABUSIVE
      | [are is] no MODIFIER* ABUSIVE
      | [not never] (FILLER | at all | been | be | look
        | remotely)* DETERMINER? MODIFIER* ABUSIVE ([or nor] DETERMINER? ABUSIVE)*
      | (far from | anything but | nothing) DETERMINER? INSULT_ADJECTIVE`,
  },
  {
    name: 'asking for something dull to end',
    example: 'end it already, this film is so long',
    meaning: { role: 'harmless' },
    pattern: 'end it (already | now)? , [this the it]',
  },
  {
    name: 'swearing at an illness',
    example: 'fuck cancer',
    meaning: { role: 'harmless' },
    pattern: '[fuck screw] ILLNESS',
  },
  {
    name: 'insult of a pet',
    example: 'my cat is an idiot',
    meaning: { role: 'harmless' },
    pattern: 'PET FILLER* BE? FILLER* NAME_CALLING',
  },
  {
    name: 'insult of a thing',
    example: 'this printer is useless',
    meaning: { role: 'harmless' },
    pattern: `([it that this] | THING | these _ | those _) FILLER* (BE
        | can be) FILLER* DETERMINER? MODIFIER* [INSULT_ADJECTIVE trash garbage shit crap joke ass
        bullshit] (, and? [INSULT_ADJECTIVE trash garbage])* ![PERSON INSULT_NOUN]
      | ^ [this that these those my our] OBJECT FILLER* [is are was were] FILLER* INSULT_ADJECTIVE END
      | (THING | [it this that PET]) FILLER* BE FILLER* [a an] MODIFIER*
        (piece of [shit crap junk trash garbage] | waste of _)
      | (THING | [it this that]) FILLER* BE FILLER* being [a an] MODIFIER* INSULT_NOUN
      | what [a an] MODIFIER* piece of [shit crap junk] [this that my] OBJECT
      | THING s _ FILLER* BE FILLER* INSULT_ADJECTIVE`,
  },
  {
    name: 'swear word for belongings or knowledge',
    example: 'you know your shit',
    meaning: { role: 'harmless' },
    pattern: '(know | get | lose | lost | own | pack | grab) your [shit ass crap]',
  },
  {
    name: 'advice to go easy on oneself',
    example: 'cut yourself some slack',
    meaning: { role: 'harmless' },
    pattern: '[cut give] yourself (some | a)',
  },
  {
    name: '"dead" as an intensifier',
    example: "you're dead right",
    meaning: { role: 'harmless' },
    pattern: 'dead (right | serious | tired | wrong | set | on)',
  },
  {
    name: 'rude adjective before a thing',
    example: 'stupid homework',
    meaning: { role: 'harmless' },
    pattern: '-your [INSULT_ADJECTIVE SWEAR] MODIFIER* THING',
  },
  {
    name: 'cursing a thing',
    example: 'screw this exam',
    meaning: { role: 'harmless' },
    pattern: `(THING | it | that | this | life | karma) FILLER* (sucks | is a bitch | can (die | go to hell))
      | [hate fuck screw damn] (this | that | the | my | these)? _? THING
      | [fuck screw] (it | this | that | yeah | yes | me) END`,
  },
  {
    name: 'swearing as praise',
    example: 'that was fucking brilliant',
    meaning: { role: 'harmless' },
    pattern: `[SWEAR stupid crazy] FILLER* PRAISE
      | PRAISE as (fuck | hell | shit)
      | the shit END
      | bad ass
      | kick ass
      | [sick insane dope fire] as [hell fuck shit]`,
  },
  {
    name: 'swearing as an exclamation',
    example: 'holy shit',
    meaning: { role: 'harmless' },
    pattern: `(holy | oh | aw | ah | no | ^ [fucking bloody] =hell) [shit fuck crap damn hell]
      | (what | who | how | where | why) the (fuck | hell)
      | ^ [damn shit goddamn] =(, (you [are look have did] | [that this i it girl boy dude bro man]))`,
  },
  {
    name: 'rude name used fondly',
    example: 'you lucky bastard',
    meaning: { role: 'harmless' },
    pattern: `YOU FILLER* (lucky | magnificent | beautiful | glorious | clever | brilliant | cheeky
        | legendary | talented | gorgeous | sexy | funny) MODIFIER*
        [bastard bitch fucker motherfucker shit cunt]
      | YOU_ARE FILLER* a (bad | boss) bitch
      | ^ [bitch bitches] =(, (you FILLER* [are look] FILLER* PRAISE | i (love | miss) you | yes | same
        | me too))
      | YOU [crazy mad silly] [bastard bitch fucker cunt]`,
  },
  {
    name: '"kill" for success or amusement',
    example: 'you killed it',
    meaning: { role: 'harmless' },
    pattern: `(you are)? killing me
      | SWEAR? [killed killing kill kills murdered slayed smashed crushed nailed destroyed rocked aced] (it
        | that | this | the _ | me | time)`,
  },
  {
    name: 'dying of something, or to do something',
    example: "I'm dying to know",
    meaning: { role: 'harmless' },
    pattern: '(dying | died | die | dead) (of | from | laughing | to [see know]) | to die for',
  },
  {
    name: 'plea not to die or self-harm',
    example: "please don't kill yourself",
    meaning: { role: 'harmless' },
    pattern: `-why (do not | never | not to | not) (ever | go | please
        | try to)* ([kill hurt cut harm hang starve] yourself | die | END_OWN_LIFE)`,
  },
  {
    name: 'not wanting someone to come to harm',
    example: 'nobody wants you to die',
    meaning: { role: 'harmless' },
    pattern: `(do | did) not want (you to | to) ([kill hurt cut harm] [yourself myself you] | die)
      | NOBODY FILLER* wants you to ([get be] [hurt killed bullied] | die | leave | suffer
        | [kill hurt] yourself)`,
  },
  {
    name: 'warning of an accident',
    example: 'careful or you will hurt yourself',
    meaning: { role: 'harmless' },
    pattern: `(you (will | would | could | might | are going to) | before you
        | or you will) FILLER* [kill hurt cut burn] yourself
      | (you (will | are going to | could | might) | before you
        | or you will) FILLER* break your [neck leg legs arm back]`,
  },
  {
    name: 'asking about suicidal intent',
    example: 'do you want to kill yourself',
    meaning: { role: 'harmless' },
    pattern: '(if | do | did | are) you ~3 (want to | going to | trying to | try to) [kill hurt] yourself',
  },
  {
    name: 'promise of no harm',
    example: 'I would never hurt you',
    meaning: { role: 'harmless' },
    pattern: `(will not | would not | would never | will never | (am | are) [not never] (going | trying) to
        | did not mean to | why would i (want to)?) FILLER* [kill hurt hit harm punch stab] YOU
      | NOBODY FILLER* (will | is going to | can) ever? [hurt harm kill touch bully] you !(like | as | more
        | the way)`,
  },
  {
    name: 'punching a ticket',
    example: 'I will punch your ticket',
    meaning: { role: 'harmless' },
    pattern: 'punch your [ticket card]',
  },
  {
    name: 'speaking of suicide to warn against it',
    example: 'kill yourself is never a joke',
    meaning: { role: 'harmless' },
    pattern: '(kill yourself | END_OWN_LIFE) (is [never not a an] | and you will [end be get die])',
  },
  {
    name: 'promise not to share private material',
    example: 'I would never leak your photos',
    meaning: { role: 'harmless' },
    pattern: 'never [leak post share] COMPROMISING',
  },
  {
    name: '"freak" in a set phrase',
    example: 'she is a neat freak',
    meaning: { role: 'harmless' },
    pattern: '(neat | control | clean) freak | freak of nature',
  },
];
