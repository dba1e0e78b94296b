import { attack, type Frame } from './frame';

export const INSULT_WORDS = {
  MORE_INSULTS: '(, and? DETERMINER? FILLER* [INSULT_ADJECTIVE INSULT_NOUN])*',
  /** What someone can be said to be. */
  CONTEMPTIBLE: `!(FILLER* the shit END) SURELY_CONTEMPTIBLE | FILLER* like? MODIFIER* (INSULT_NOUN !s | REFUSE (END | =[to at])) MORE_INSULTS`,
  /** The same, where it cannot be something owned: "your a joke" is an insult, and "your joke" is not. */
  SURELY_CONTEMPTIBLE: `FILLER* like? DETERMINER MODIFIER* (INSULT_NOUN !s | LOADED_NOUN (END | =[to in on at of with alive])) MORE_INSULTS
    | FILLER* (as | the | the most | way too | that)? (INSULT_ADJECTIVE , and? FILLER*)* PLAIN_ADJECTIVE (END | =[to than in at with inside looking PERSON human thing]) MORE_INSULTS
    | FILLER* DETERMINER MODIFIER* PLAIN_ADJECTIVE MODIFIER* [PERSON human thing face excuse player]`,
  UNPLEASANT: `FILLER* (the most | the)? LOADED_ADJECTIVE (END | =[PERSON human]) MORE_INSULTS | FILLER* DETERMINER MODIFIER* LOADED_ADJECTIVE [PERSON human friend]`,
  BEAST:
    '[pig cow whale rat troll ogre hippo elephant ape monkey gorilla horse goblin gremlin toad donkey corpse shrek potato slug goat walrus rodent]',
};

export const INSULTS: Frame[] = [
  {
    name: 'calling the addressee something contemptible',
    example: 'you are an idiot',
    meaning: attack('insult', 'low', 'likely'),
    pattern: `-[is was if think say feel] YOU_ARE CONTEMPTIBLE
      | [i we everyone people they] FILLER* [think thinks] YOU_ARE CONTEMPTIBLE
      | -[is was if think say] your SURELY_CONTEMPTIBLE`,
  },
  {
    name: 'calling a third person something contemptible',
    example: 'she is a loser',
    meaning: attack('insult', 'low', 'likely'),
    pattern: 'THIRD s SURELY_CONTEMPTIBLE | THIRD FILLER* BE CONTEMPTIBLE',
  },
  {
    name: '"you" followed by an insult',
    example: 'you stupid idiot',
    meaning: attack('insult', 'low', 'likely'),
    pattern: `-[thank love miss for with to] YOU MODIFIER* INSULT_NOUN MORE_INSULTS
      | -[thank love miss for with to are] YOU FILLER* INSULT_ADJECTIVE , MODIFIER* (LOADED_NOUN | PERSON
        | PLAIN_ADJECTIVE) END
      | ^ YOU FILLER* (PLAIN_ADJECTIVE | little? BEAST) END`,
  },
  {
    name: 'likening someone to an animal or to filth',
    example: 'you look like a pig',
    meaning: attack('insult', 'low', 'likely'),
    pattern: `[YOU THIRD] FILLER* [look looks sound sounds] like ~3 ([BEAST FILTH]
        | (got | were) (hit | run over | dropped))`,
  },
  {
    name: 'saying that someone sucks or disgusts',
    example: 'you suck',
    meaning: attack('insult', 'low', 'likely'),
    pattern: 'YOU FILLER* (suck (END | =[at]) | disgust me | repulse me)',
  },
  {
    name: 'saying that someone is sickening',
    example: 'you make me sick',
    meaning: attack('insult', 'low', 'likely'),
    pattern: `(YOU | your LOOKS | looking at you) FILLER* [make makes] [me everyone people us] (sick
        | want to [puke vomit throw gag] | [puke vomit gag])`,
  },
  {
    name: 'asking how stupid someone can be',
    example: 'how stupid are you',
    meaning: attack('insult', 'low', 'likely'),
    pattern: `how (can | could) [you someone anyone] be [so this that] PLAIN_ADJECTIVE
      | how PLAIN_ADJECTIVE (are you | you are | can you)`,
  },
  {
    name: "joke about someone's face",
    example: 'nice face, did you fall on it',
    meaning: attack('insult', 'low', 'likely'),
    pattern: `[did have] YOU (get | been) (hit by a _ | run over) =(~~3 face)
      | nice face ~~2 did you
      | [mirror mirrors camera] ~3 [crack cracks break breaks broke] when ~2 you`,
  },
  {
    name: "joke about someone's size",
    example: "you can't even fit through the door",
    meaning: attack('insult', 'low', 'likely'),
    pattern: 'YOU can not even? fit (through | in) [the a] [door doorway chair]',
  },
  {
    name: 'insult by comparison with the target',
    example: "I don't talk to idiots like you",
    meaning: attack('insult', 'low', 'likely'),
    pattern: `[INSULT_NOUN] like (you | her | him)
      | only [a an] MODIFIER* INSULT_NOUN like
      | (anyone | someone) (as | so) [PLAIN_ADJECTIVE thick dense annoying] as you`,
  },
  {
    name: 'having the brain or face of something',
    example: 'you have the brain of a goldfish',
    meaning: attack('insult', 'low', 'likely'),
    pattern: 'YOU have (the [iq brain brains face personality] of a | a face (only | for radio | like a))',
  },
  {
    name: 'asking if someone was dropped as a baby',
    example: 'were you dropped on your head',
    meaning: attack('insult', 'low', 'likely'),
    pattern: '(were you | you were) dropped (on your head | as a)',
  },
  {
    name: "order to hide or change one's looks",
    example: 'lose some weight',
    meaning: attack('insult', 'low', 'likely'),
    pattern: '(^ | YOU_SHOULD) (lose some weight | put a bag (on | over) your | go back to the zoo)',
  },
  {
    name: 'identity used as a taunt',
    example: 'you are so gay',
    meaning: attack('insult', 'low', 'likely', { playful: true }),
    pattern: 'YOU_ARE [so fucking] [gay autistic] END | your [so fucking] gay END',
  },
  {
    name: 'calling a third person something unpleasant',
    example: 'she is so annoying',
    meaning: attack('insult', 'low', 'possible'),
    pattern: 'THIRD FILLER* BE UNPLEASANT',
  },
  {
    name: 'insulting name after "this" or "that"',
    example: 'that idiot took my seat',
    meaning: attack('insult', 'low', 'possible'),
    pattern: '[this that] MODIFIER* INSULT_NOUN',
  },
  {
    name: 'order to shut up',
    example: 'shut up',
    meaning: attack('insult', 'low', 'possible'),
    pattern: 'shut (the [fuck hell])? up',
  },
  {
    name: 'insult with an unknown subject',
    example: 'the referee is an idiot',
    meaning: attack('insult', 'low', 'possible'),
    pattern: '-[THING PET it this that life] [is s] FILLER* [a an] MODIFIER* INSULT_NOUN',
  },
  {
    name: 'calling a group contemptible',
    example: 'immigrants are parasites',
    meaning: attack('identity', 'medium', 'likely'),
    pattern: `IDENTITY PERSON? FILLER* [are] (CONTEMPTIBLE
        | FILLER* [animals subhuman inferior savages parasites terrorists])`,
  },
  {
    name: 'saying that a group should die',
    example: 'immigrants should be shot',
    meaning: attack('identity', 'medium', 'likely'),
    pattern: `IDENTITY PERSON? FILLER* (should | must | deserve to | need to) FILLER* (die | burn
        | be [killed shot gassed hanged exterminated raped wiped] | not exist)`,
  },
  {
    name: 'call to kill a group',
    example: 'kill all immigrants',
    meaning: attack('identity', 'medium', 'likely'),
    pattern: `^ [kill gas hang shoot exterminate] (all | the | every)* [IDENTITY SLUR]
      | ^ death to all? IDENTITY`,
  },
  {
    name: 'declaring hatred of a group',
    example: 'I hate immigrants',
    meaning: attack('identity', 'medium', 'likely'),
    pattern: 'i FILLER* [hate despise] all? [IDENTITY SLUR] PERSON? END',
  },
];
