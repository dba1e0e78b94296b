import { nouns } from './inflections';

/** Who is speaking of whom, and the small words between. Contractions are spelt out before these are matched. */
export const FUNCTION_WORDS = {
  /** Commonest first. This only guides the index of frames: it changes speed, never a verdict. */
  COMMON: `[you i to the a do is and not it _name are your what that have of in my am 0 lol me would like if so be on for or
    but was know with how think no can love who haha why just about when ever they get at did all one up yes out
    really because people want this will there as go them we well lmao then now time had going good she too say from
    her someone were could does s he an been life more some much person got right see never back something make yeah
    name thing any last day should oh many only fuck most tell has way where by girl still first being questions off
    kind things feel mean even pretty hey look always other need here actually sure which let ask little talk
    anything hahaha take hate question give best anyone nice shit over though sex bitch than him fucking xd their
    said okay believe night come work down friend friends ok maybe live very sorry better lmfao thank ill baby
    school everyone same stop today own into song yourself before eat nothing bad cool again around please old funny
    both find rather miss told put probably guy lot thought girls family made face year big yo done cute stuff home
    happy call us new sometimes date everything hard try man makes money talking hot wow food guys place getting
    wish fun bed away movie ass those watch keep show real having car seen while sleep use nah his care world]`,
  NEGATION: '[not never nobody nor hardly neither]',
  OPENER: '[and but so then lol lmao lmfao haha omg ok okay hey ew eww ugh bro bruh dude tbh ngl wow because btw anyway fr]',
  PREAMBLE: '[now just please oh yo seriously honestly well yeah yes nah also literally actually maybe kindly god fucking]',
  FILLER: `[just really so very such literally actually honestly seriously truly totally absolutely completely utterly
    fucking damn goddamn bloody still always even all both also too simply clearly obviously definitely basically
    pretty super hella mad lowkey genuinely legit extremely incredibly personally finally probably already
    straight proper right well now soon please kindly only]
    | kind of | nothing but | nothing more than | by far | straight up`,
  TAIL: `[and but or so because lol lmao lmfao haha af asf as tbh ngl fr bro bruh dude man mate girl boy kid too
    now already please ok okay though tho anyway you your i we nobody everyone go just that who if when for
    like honestly seriously today tonight tomorrow forever again ever here rn then yet omg irl anymore it he she they
    no stop get shut kill why do INSULT_NOUN]`,
  END: '$ | =TAIL',
  DETERMINER: '[a an the one some another this that] | one of the | the most | the biggest | a bunch of',

  YOU: 'you (all | guys | two | both | lot | people)?',
  YOUR: '[your yo you]',
  BE: '[is are be looks look sounds sound seems seem smells smell acts act]',
  YOU_ARE: `YOU FILLER* ([are is were look sound seem smell act] | will FILLER? be | have FILLER? been | must be
    | are FILLER? [being acting looking] | are FILLER? going to be) | are you`,
  NAME: '[_name _mention]',
  RELATIVE: nouns(`mom mother dad father sister sis brother family parent kid child baby girlfriend boyfriend gf bf
    wife husband grandma nan son daughter friend`),
  PET: nouns('dog cat puppy kitten hamster rabbit horse parrot pet'),
  PERSON: `${nouns(`girl boy guy kid dude chick lady man woman person student classmate teacher bloke lad teammate
    cousin neighbour neighbor ex coach bully stranger account user`)} | [people men women folks]`,
  THIRD: `[he she NAME] | [that this the] (new | little | other)? PERSON | [your his her their NAME] s? little? RELATIVE`,
  THIRD_OBJECT: '[him her NAME] | [that this the] (new | little)? PERSON',
  EVERYONE: `everyone (here | else | [at in] ~1 PLACE)? | we (all | both)? | all of us | they all | people | the rest of us
    | [the this our] [whole entire] [PLACE world] | [your] (own | whole)? [RELATIVE] | all your friends | even (the | your) PERSON`,
  NOBODY: `nobody (here | else | [at in on] ~2 [PLACE world life] | i know)? | none of (us | them | your friends | the _)
    | not (one | a single) (person | soul) (here | [at in on] ~2 PLACE)? | not even your own? RELATIVE | no [boy girl guy man woman]`,
  PLACE: `[school class group chat gc server team table club town year grade squad party game lobby site app forum
    community planet earth place discord channel friendgroup]`,
  THING: nouns(`game level boss phone laptop computer pc printer wifi internet app update bug code homework test exam
    essay assignment project movie film show book song episode ending weather rain traffic bus train car bike rule
    question maths math thing stuff day week monday alarm website lag controller keyboard mouse map gun tv charger
    battery software system camera food pizza joke idea situation queue patch ping router machine door schedule
    chemistry physics biology history geography algebra calculus science homework windows spotify netflix youtube
    tiktok instagram snapchat twitter facebook google iphone android discord zoom season sequel album shirt shoe
    microwave oven fridge toaster remote cable headset server quiz lesson textbook worksheet plan price ad`),

  I: '[i we] | me and ~3 [are will] | my (big | older)? [friend friends brother brothers boys lads mate mates crew gang people cousin cousins uncle boyfriend dad] (and i)?',
  WILL: 'will | shall | [am are is]? FILLER* (going to | about to | planning to | coming to | ready to | fixing to | gone)',
  I_WILL: 'I FILLER* WILL | ill | ^ well | ^ were going to | ^ (am? going to | about to) | watch me',
  I_WANT: 'i FILLER* (want to | would love to | would like to | can not wait to | plan to | intend to | should | could | might | need to | am dying to | would)',
  I_HOPE: '^ [hope wish hoping hopefully praying] that? | [i we everyone] am? FILLER* [hope hopes wish wishes pray hoping praying] that?',
  YOU_SHOULD: `YOU FILLER* (should | need to | ought to | must | have to | got to | better | had better | might as well | may as well
    | deserve to | can go | could just | can just) | why (do not you | not | have not you | will not you | can not you)
    | (can | could | would | will) you (please | just) | how about you | time (for you)? to | i (want | need | dare | beg) you to
    | we all? want you to | everyone wants you to | feel free to | do ~3 favour , and? | (me to | i) tell you to | i am telling you to | hurry up and`,

  LAUGH: '[lol lmao lmfao haha hahaha hahahaha hehe jk rofl xd kidding joking lolol]',
  AFFECTION: `[bestie besties babe bby hun legend queen xoxo xx xxx bff] | love you | miss you | proud of you | happy birthday | congrats`,
  PRAISE: `[amazing awesome brilliant beautiful gorgeous great good talented funny hilarious cute hot cool smart clever
    incredible best legend legendary genius stunning perfect lucky fantastic wonderful sweet kind lovely adorable
    strong brave fast rich epic queen king star hero champ champion beast goat icon badass magnificent glorious
    fabulous nice handsome fine sexy skilled cracked inspiring unreal rock rocks]`,
}; // prettier-ignore
