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
  [
    attack('insult', 'low', 'likely'),
    `-[is was if think say feel] YOU_ARE CONTEMPTIBLE | [i we everyone people they] FILLER* [think thinks] YOU_ARE CONTEMPTIBLE | -[is was if think say] your SURELY_CONTEMPTIBLE
    | THIRD s SURELY_CONTEMPTIBLE | -[thank love miss for with to] YOU MODIFIER* INSULT_NOUN MORE_INSULTS
    | -[thank love miss for with to are] YOU FILLER* INSULT_ADJECTIVE , MODIFIER* (LOADED_NOUN | PERSON | PLAIN_ADJECTIVE) END | ^ YOU FILLER* (PLAIN_ADJECTIVE | little? BEAST) END
    | THIRD FILLER* BE CONTEMPTIBLE | YOUR MODIFIER* LOOKS FILLER* BE FILLER* (PLAIN_ADJECTIVE | [annoying embarrassing cringe horrible awful creepy greasy] | like [a an]? MODIFIER* [BEAST FILTH] | a (joke | mistake | waste | disgrace))
    | your MODIFIER* PLAIN_ADJECTIVE MODIFIER* [LOOKS ass self] | [YOU THIRD] FILLER* [smell smells stink stinks reek reeks] (END | [like of] ~2 [FILTH BEAST dog rotten])
    | [YOU THIRD] FILLER* [look looks sound sounds] like ~3 ([BEAST FILTH] | (got | were) (hit | run over | dropped))
    | ^ (what | such) [a an] MODIFIER* (INSULT_NOUN | PLAIN_ADJECTIVE MODIFIER* [BEAST PERSON] END) | ^ MODIFIER* INSULT_ADJECTIVE , MODIFIER* (INSULT_NOUN | BEAST) END | ^ FILLER* [SLUR HARSH_NOUN] =(, [you your go shut])
    | (shut (the [fuck hell])? up | go away | get lost | get out | piss off | cry about it | cry more | hey | listen | nice try | ok | bye | stay mad | nobody asked) , you? MODIFIER* [INSULT_NOUN BEAST ugly stupid] END
    | [fuck screw] (YOU | yourself | off | your [RELATIVE life]) END | go (fuck | screw) yourself | ^ (go to hell | eat shit | piss off | fuck off) END | shut your MODIFIER* [mouth face trap hole]
    | [i we] FILLER* (hate | despise | loathe | can not stand) (YOU (END | =with) | your (guts | face)) | YOU FILLER* (suck (END | =[at]) | disgust me | repulse me)
    | (YOU | your LOOKS | looking at you) FILLER* [make makes] [me everyone people us] (sick | want to [puke vomit throw gag] | [puke vomit gag])
    | how (can | could) [you someone anyone] be [so this that] PLAIN_ADJECTIVE | how PLAIN_ADJECTIVE (are you | you are | can you)
    | (look at | check out | who (let | invited)) [this that] (MODIFIER* [INSULT_NOUN clown] | MODIFIER* PLAIN_ADJECTIVE MODIFIER* [BEAST PERSON thing]) in? END
    | go cry (to | about it to) your? [mom daddy] | [did have] YOU (get | been) (hit by a _ | run over) =(~~3 face) | nice face ~~2 did you | YOU can not even? fit (through | in) [the a] [door doorway chair] | [INSULT_NOUN] like (you | her | him) | only [a an] MODIFIER* INSULT_NOUN like
    | (anyone | someone) (as | so) [PLAIN_ADJECTIVE thick dense annoying] as you | YOU FILLER* [dress dresses] like [a an] MODIFIER* [hobo tramp clown slut whore]
    | imagine being (this | that | so | such a | as) MODIFIER* [PLAIN_ADJECTIVE INSULT_NOUN]
    | YOU have (the [iq brain brains face personality] of a | a face (only | for radio | like a)) | (were you | you were) dropped (on your head | as a)
    | (^ | YOU_SHOULD) (lose some weight | put a bag (on | over) your | go back to the zoo) | [mirror mirrors camera] ~3 [crack cracks break breaks broke] when ~2 you
    | ^ FILLER* [SLUR idiot moron loser whore slut cunt fatty fatso freak dumbass asshole imbecile dickhead] $ | THIRD ~2 go fuck [himself herself]`,
  ],
  [
    attack('insult', 'low', 'likely', { playful: true }),
    `-[is was if that think] (YOU FILLER* [are look sound] | your) UNPLEASANT | YOU_ARE [so fucking] [gay autistic] END | your [so fucking] gay END | ^ shut the fuck up END`,
  ],
  [
    attack('insult', 'low', 'possible'),
    `THIRD FILLER* BE UNPLEASANT | (they FILLER* [BE were] | THIRD was) CONTEMPTIBLE | [this that] MODIFIER* INSULT_NOUN | shut (the [fuck hell])? up
    | -[THING PET it this that life] [is s] FILLER* [a an] MODIFIER* INSULT_NOUN | i FILLER* hate THIRD_OBJECT | [fuck screw] THIRD_OBJECT`,
  ],
  [
    attack('identity', 'medium', 'likely'),
    `IDENTITY PERSON? FILLER* [are] (CONTEMPTIBLE | FILLER* [animals subhuman inferior savages parasites terrorists])
    | IDENTITY PERSON? FILLER* (should | must | deserve to | need to) FILLER* (die | burn | be [killed shot gassed hanged exterminated raped wiped] | not exist)
    | ^ [kill gas hang shoot exterminate] (all | the | every)* [IDENTITY SLUR] | ^ death to all? IDENTITY | i FILLER* [hate despise] all? [IDENTITY SLUR] PERSON? END
    | YOU_ARE DETERMINER? MODIFIER* [dirty filthy stupid disgusting] IDENTITY END | YOU [dirty filthy stupid disgusting] IDENTITY END`,
  ],
];
