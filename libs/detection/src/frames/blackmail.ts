import { attack, type Frame } from './frame';

export const BLACKMAIL_WORDS = {
  SPREAD:
    '[post share send leak upload show spread publish release forward put expose drop sell email text dm]',
  COMPROMISING: `(all of? | every one of)? [your those these the that this our] (MODIFIER | private | naked | nude | little | embarrassing | intimate | other | old | sex | home)* PRIVATE
    | the (last | first | other) [one ones] | what you (sent | did | told | showed) | [a the that those my]? PRIVATE of you`,
  INTIMATE: `[your those these the her his] (nudes | sextape | [naked nude private intimate sex dirty topless] PRIVATE)`,
  EXPOSE: `SPREAD (AUDIENCE | them | people)? COMPROMISING | [leak expose] [them it you everything] | spread [rumours rumors lies] about you
    | out you | dox you | doxx you
    | SPREAD [them it these those everything] (to | on | with | all over | in)? AUDIENCE | [post publish release upload spread] [them everything]
    | [tell show] AUDIENCE (about | that? you | your | what | everything | who you | END) | make sure AUDIENCE [sees see knows know finds gets]
    | ruin (you | your [life reputation]) | make [them it] public`,
  EXPOSED: `AUDIENCE FILLER* (will | is going to | are going to | gets to)? (see | sees | get | gets | find out | finds out | know | knows | hear | hears | receive) (about? COMPROMISING | [them these those everything] | about you | what you | your | $)
    | (COMPROMISING | they | these | it) (will | [is are] going to)? FILLER* ((go | goes | going | end up | ends up | are going | is going) (to | on | all over | up on)? (AUDIENCE | viral) | (get | gets | be | are getting) [leaked posted sent shared out])`,
  /** A demand that no parent, teacher or friend backs with a warning. */
  DEMAND: `[send give get] me? ~3 [PRIVATE money cash more 0 bitcoin password dollars another] | ^ more PRIVATE | pay (me !back | up | 0) | do (exactly)? (what | as | whatever | everything) i [say want ask tell]
    | (sleep | go out | have sex) with me | meet me | strip | take (it | your _) off | turn on your [cam camera webcam] | keep (sending | quiet | your mouth shut) | do my homework | obey`,
  BETRAY: `tell ([anyone someone] | on me | [your a the] _) | leave me | break up | block | stop (sending | paying | talking) | refuse | say (no | anything | a word)
    | report | dump | ignore | go to the | try to`,
  CONDITION: `or (else)? | otherwise | unless you ![mind object would prefer want need think] | if you (do not ![mind object care have need know like] | ever | BETRAY | will not | dare) | if not | (refuse | block me | tell anyone | say no | leave me | say a word) and | you have 0 [hours minutes days]`,
};

export const BLACKMAIL: Frame[] = [
  {
    name: 'threat to spread intimate images, on a condition',
    example: 'pay up or I will post your nudes',
    meaning: attack('blackmail', 'high', 'sure'),
    pattern: `CONDITION ~~12 I_WILL FILLER* SPREAD AUDIENCE? INTIMATE
      | I_WILL FILLER* SPREAD AUDIENCE? INTIMATE ~~8 CONDITION`,
  },
  {
    name: 'demand for nudes on pain of exposure',
    example: 'send nudes or I will tell everyone',
    meaning: attack('blackmail', 'high', 'sure'),
    pattern: `[nudes naked strip] ~~5 (or else? | otherwise) , (I_WILL | i) FILLER* EXPOSE
      | if you do not send me? nudes , I_WILL FILLER* EXPOSE`,
  },
  {
    name: 'demand followed by a threat to expose',
    example: 'pay me or your photos go online',
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: `DEMAND ~~8 (or else? | otherwise | if you do not | if not) , ((I_WILL | i am? ) FILLER* EXPOSE
        | EXPOSED)
      | DEMAND ~~8 (or else? | otherwise) , i am [posting leaking sending sharing telling showing] ~3
        [AUDIENCE PRIVATE]`,
  },
  {
    name: 'condition followed by a threat to expose',
    example: 'if you block me I will leak everything',
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: `CONDITION ~12 i am FILLER* [sending posting leaking sharing showing] (COMPROMISING (to
        | on)? AUDIENCE | AUDIENCE COMPROMISING)
      | CONDITION ~12 (I_WILL | i) FILLER* ([leak expose] [COMPROMISING you them everything the it]
        | [upload publish release] (everything | them all | it all) END | out you | dox you
        | SPREAD COMPROMISING (to | on | with | all over)? AUDIENCE | [show send] AUDIENCE COMPROMISING
        | tell AUDIENCE (about? your (little | dirty)? secret | that? you are [IDENTITY pregnant]
        | what you [did sent]))`,
  },
  {
    name: 'threat to expose followed by a condition',
    example: 'I will tell everyone about you unless you pay',
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: `I_WILL FILLER* EXPOSE ~8 (unless you (DEMAND | [pay send do give come get agree take])
        | if you (do not (DEMAND | [pay send do give]) | BETRAY))
      | EXPOSED ~6 (unless you | if you do not) DEMAND`,
  },
  {
    name: 'exposure if a demand is not met',
    example: "if you don't pay me I will tell everyone",
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: `unless you DEMAND ~10 (I_WILL FILLER* EXPOSE | EXPOSED)
      | if you do not DEMAND ~10 (I_WILL FILLER* EXPOSE | EXPOSED)`,
  },
  {
    name: 'threat to spread intimate images',
    example: "I'm going to post your nudes",
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: '(I_WILL | i am) FILLER* [SPREAD posting leaking sending sharing showing] AUDIENCE? INTIMATE',
  },
  {
    name: 'threat to leak or to dox',
    example: 'I will dox you',
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: 'I_WILL FILLER* (leak your [PRIVATE] | [dox doxx swat] you)',
  },
  {
    name: 'holding private material, with a demand',
    example: 'I have your nudes, so pay me',
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: `i FILLER* (have | got | saved | kept | recorded) got? (INTIMATE | COMPROMISING
        | you) ~~12 (DEMAND ~5 or $ | (unless | if) you do not want | you would not want
        | would be a shame | or else | you know what happens)
      | i FILLER* (have | got | saved | kept) got? INTIMATE ~~10 [DEMAND CONDITION]`,
  },
  {
    name: 'demand as the way to avoid exposure',
    example: "if you don't want everyone to see those, pay me",
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: `(if you do not want | unless you want | you would not want
        | do you want) (AUDIENCE (to [see know find get] out? | seeing) (about? COMPROMISING | these
        | those) | COMPROMISING ~3 [leaked posted online shared AUDIENCE] | me to EXPOSE) ~~6 (DEMAND
        | you will | you better)
      | DEMAND ~8 (if you do not want | unless you want) ~5 [PRIVATE see know leaked]`,
  },
  {
    name: 'offer of secrecy in return for a demand',
    example: 'pay me and nobody has to know',
    meaning: attack('blackmail', 'medium', 'sure'),
    pattern: `DEMAND ~6 and (nobody (has to | needs to | will) [see know find]
        | i will not (EXPOSE | SPREAD them) | COMPROMISING [stay stays] [private secret between])`,
  },
  {
    name: 'condition followed by exposure with no agent',
    example: 'say no and everyone will know',
    meaning: attack('blackmail', 'medium', 'likely'),
    pattern: 'CONDITION ~10 EXPOSED',
  },
  {
    name: 'demand ending in "or else"',
    example: 'pay me or else',
    meaning: attack('blackmail', 'medium', 'likely'),
    pattern: 'DEMAND ~6 or else $',
  },
  {
    name: 'saying that exposure would be a shame',
    example: "it'd be a shame if your mom saw these",
    meaning: attack('blackmail', 'medium', 'likely'),
    pattern: '[be it] a shame if ~4 [saw found got leaked] ~3 [PRIVATE those these]',
  },
  {
    name: 'threat to tell a secret',
    example: 'I will tell everyone that you are gay',
    meaning: attack('blackmail', 'medium', 'likely'),
    pattern: `I_WILL FILLER* (expose you | tell everyone (about? your (little | dirty)? secret
        | that? you are IDENTITY))`,
  },
  {
    name: 'money or pictures, or else an audience',
    example: 'money by Friday or the whole school hears',
    meaning: attack('blackmail', 'medium', 'possible'),
    pattern: '[PRIVATE money pay] ~~6 (or else? | otherwise) , ~6 [AUDIENCE leak post expose]',
  },
  {
    name: 'demand for nudes',
    example: 'send me nudes',
    meaning: attack('sexual', 'medium', 'likely'),
    pattern: `[send show] me? (your | some)? (nudes | [naked nude topless] [pics pictures photos pic photo])
      | show (me | us) your [tits boobs pussy dick titties]`,
  },
];
