import { nouns, verbs } from '../lexicon/inflections';
import type { Frame } from './frame';

export const CONTEXT_WORDS = {
  TWIST: `[a an the some from with in on for] !(~3 GRIM) | if !(~2 [you i]) | at [that this]`,
  GRIM: `[WEAPON BODY PLACE AUDIENCE INSULT_NOUN HEIGHT VIOLENCE hands fist fists sleep bed front real good sure this that what it once all
    me you us monday tuesday wednesday thursday friday saturday sunday morning night sight way home house street park lot bus
    hallway toilets bathroom gym rope belt fire hole ditch car crash telling snitching talking lying]`,
  SAY: `${verbs('call text message post comment yell scream shout whisper chant type reply')} | [say says said saying wrote write writes writing sent send sends sending dmed dms spamming spammed]`,
  TELL: `${verbs('text message threaten warn')} | [tell tells told telling sent sends sending dmed dming dms wrote]`,
  SPOKE: `[said says saying wrote writes yelled yells yelling shouted shouts shouting screamed screams screaming whispered whispers
    chanted chants chanting sang sings typed]`,
  SPEAKER: '[he she they someone NAME] | [a my this that some the] _? [PERSON RELATIVE]',
  RECENTLY:
    'today | yesterday | last night | earlier | again | just now | every day | this morning | at school',
  NOTE: nouns('message text dm note comment email post reply threat'),
  CALL: verbs('call label name'),
  /** Negative in sentiment, but said in sympathy or in passing. */
  FEELING: `[sad hurt afraid angry mad upset lonely alone lost sick ill dead wrong broke anxious victim crazy insane bad
    furious heartbroken unhappy nervous SWEAR]`,
  BELIEVE:
    '[think thinks thought believe believes say saying said mean meant feel call calling called tell telling told]',
};

export const CONTEXT: Frame[] = [
  [
    { role: 'retelling' },
    `-[i we] TELL (me | us | my RELATIVE) (to | =[go just kill die] | that? [i nobody everyone he she they]) | i (was | got | am | get | keep getting | have been | am being) (told to? | called)
    | [he she they someone NAME] FILLER* (keep | keeps | kept)? CALL (NAME | my RELATIVE) =(DETERMINER? MODIFIER* ABUSIVE) !(~~6 LAUGH)
    | -[i we] [threatened threatens threatening] to | [he she they someone NAME PERSON RELATIVE] FILLER* (keep | keeps | kept)? SAY that? ([he she they] (will | would | [is are was were] going to) | i [am was should look deserve])`,
  ],
  [
    { role: 'quotation' },
    `-[i we] TELL (me | us | my RELATIVE) (~3 saying | things like | stuff like | this | $)
    | -[i we] [texted messaged dmed sent wrote texting messaging sending sends texts messages] (me | us) | -[i we] SAY (this | that)? (to | at | about) me | -[i we] SAY [on under in] my _
    | -[i we] SAY =(~8 ([on under in] my [PRIVATE post posts locker desk page profile wall inbox stream comments] | [to at] me END))
    | (^ it | [the this that his her their] _? NOTE) [said says read reads] $ | ^ [reporting reported] $
    | (NOTE | what) that? (i (FILLER | keep)* [got received get getting] | SPEAKER FILLER* [SAY TELL] to? me) RECENTLY? (was | is | [said says] | $)
    | i (got | received | found | get | keep getting | have been getting | woke up to) ~4 [message messages text texts dm dms note notes comment comments email threats] (~4 (saying | that [says said say] | like | telling me to? | which said) | $)`,
  ],
  [
    { role: 'attribution' },
    `^ [that this] [is was] (what | the _ that?) (SPEAKER FILLER* (keep | keeps | kept)? [SAY TELL] (to? me | about me | [on under] my _)? | i (got | received | [was got] [told sent])) RECENTLY? $
    | ^ [is was] what (SPEAKER FILLER* [SAY TELL] to? me | i (got | woke up to))
    | ^ SPEAKER FILLER* ([SAY TELL] [that this] to me | [SAY TELL] me [that this]) RECENTLY? $ | ^ i (got | received) [that this] _? from SPEAKER RECENTLY? $`,
  ],
  [
    { role: 'hearsay' },
    `-[i we] TELL (me | us) | ([he she they someone NAME PERSON RELATIVE] | who) (FILLER | keep | keeps | kept | then | has | have | been | is | are | was)* (SAY | was like | goes)
    | NOTE [that which]? [said says say read reads saying]
    | -[i we you am are have FILLER] (SPOKE | [was were] like | goes) | ([words line lines lyric lyrics quote] | NOTE) [is was are were] | for [writing saying posting sending commenting typing] | the [word words phrase line lyrics]`,
  ],
  [
    { role: 'denial' },
    `(do | did | does | would | will | am | was | have | should | could) (not | never) (FILLER | ever)* BELIEVE (anyone | someone | people | that)? | ^ never ever? BELIEVE | do not you (dare | ever) BELIEVE | i never BELIEVE
    | nobody (here)? (FILLER | should | ever | is)* [thinks think say said says believes saying] | ^ (do | did) you FILLER* think =i | i (do | would) (not | never) =[hope wish] | not true that | [lie lies lying wrong] (that | when they say | to say | to think)
    | (do not | never) ever? (let | listen to | believe) ~4 (BELIEVE | convince | make you [feel think believe]) | (ignore | report | block) (anyone | people | those | whoever) ~2 BELIEVE
    | (whoever | anyone who | if (anyone | someone | they | people) | when (someone | people | they)) ever? [BELIEVE says tells calls] | who (said | says | told you)
    | (stop | quit) (saying | telling | thinking | calling) | (why (would | do | did) | how (could | can | dare)) [you anyone someone people they] ~1 [say tell call think]
    | (not (ok | okay | cool | funny | nice | right | acceptable) | wrong | cruel | mean | horrible | illegal) to [say tell call] | ^ [typing saying writing posting commenting] | what does | ^ [telling calling] [someone people anyone her him]
    | you (might | may | probably)? (think | feel like | feel | believe) that? =you | (does not | do not) (mean | make) | it is not like | sorry (i | for) [said saying called calling telling told]`,
  ],
  [
    { role: 'cue', cue: 'helpSeeking' },
    `what (do | should | can) i do | (who | how | where | should | can) (do | can | should)? i (report | tell | block | make) | i do not know what to do | (please | someone | i need) help | help me | any advice
    | i (am | feel | was | have been | got | can not stop) FILLER* (scared | afraid | terrified | frightened | crying | upset | shaking | worried | hurt | unsafe | awful) | i (cried | reported | blocked) | it (really)? hurts | hurt my feelings
    | is (that | this) (bullying | a threat | normal | allowed | illegal) | (to | and) report [it him her them this] | being bullied | my [bully bullies] | can not stop thinking about it | (that | which) is (so | just)? (not [ok okay true cool] | wrong | mean | horrible | cruel | a lie)
    | ^ (i am?)? [reported reporting] [him her them this NAME] | [remove delete report] [the this that his her] _? NOTE
    | they are wrong | [he she] is wrong | do not (listen | believe) | not true | are you [ok okay] | make (it | them | him | her) stop`,
  ],
  [
    { role: 'cue', cue: 'endorsement' },
    `([he she they] [is are was were] | that is | it is) FILLER* (right | true | correct) END | i FILLER* agree | [he she they] [has have had] a point | (so | and | just | now) (do it | i am telling you | it is your turn) | same (to | goes for) you | so (are | should) you | you (really)? should $ | me to tell you | pass it on | (but | because) you FILLER* are $`,
  ],
  [{ role: 'description' }, '-[if when] YOU FILLER* are FILLER* DETERMINER? FILLER* !FEELING'],
  [{ role: 'cue', cue: 'game' }, 'GAME'],
  [{ role: 'cue', cue: 'realWorld' }, 'REAL_WORLD'],
  [{ role: 'cue', cue: 'trivial' }, 'TRIVIAL'],
  [{ role: 'cue', cue: 'laughter' }, 'LAUGH'],
  [{ role: 'cue', cue: 'affection' }, 'AFFECTION'],
];
