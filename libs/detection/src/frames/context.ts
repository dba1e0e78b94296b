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

/** Frames that mark nearby words as someone else's, or as denied. */
export const CONTEXT: Frame[] = [
  {
    name: 'retelling what the author was told',
    example: 'he told me to kill myself',
    meaning: { role: 'retelling' },
    pattern: `-[i we] TELL (me | us | my RELATIVE) (to | =[go just kill die]
        | that? [i nobody everyone he she they])
      | i (was | got | am | get | keep getting | have been | am being) (told to? | called)`,
  },
  {
    name: 'retelling what someone else was called',
    example: 'they keep calling my sister ugly',
    meaning: { role: 'retelling' },
    pattern: `[he she they someone NAME] FILLER* (keep | keeps | kept)? CALL (NAME
        | my RELATIVE) =(DETERMINER? MODIFIER* ABUSIVE) !(~~6 LAUGH)`,
  },
  {
    name: 'retelling a threat or a remark',
    example: 'he threatened to stab me',
    meaning: { role: 'retelling' },
    pattern: `-[i we] [threatened threatens threatening] to
      | [he she they someone NAME PERSON RELATIVE] FILLER* (keep | keeps
        | kept)? SAY that? ([he she they] (will | would | [is are was were] going to)
        | i [am was should look deserve])`,
  },
  {
    name: 'quoting what was sent to the author',
    example: 'she texted me: go die',
    meaning: { role: 'quotation' },
    pattern: `-[i we] TELL (me | us | my RELATIVE) (~3 saying | things like | stuff like | this | $)
      | -[i we] [texted messaged dmed sent wrote texting messaging sending sends texts messages] (me | us)`,
  },
  {
    name: 'quoting what was said to the author or on their page',
    example: 'someone wrote loser on my locker',
    meaning: { role: 'quotation' },
    pattern: `-[i we] SAY (this | that)? (to | at | about) me
      | -[i we] SAY [on under in] my _
      | -[i we] SAY =(~8 ([on under in] my [PRIVATE post posts locker desk page profile wall inbox stream
        comments] | [to at] me END))`,
  },
  {
    name: 'quoting what a note says',
    example: 'the note said: go die',
    meaning: { role: 'quotation' },
    pattern: '(^ it | [the this that his her their] _? NOTE) [said says read reads] $',
  },
  {
    name: 'quoting in a report',
    example: 'reporting: go die',
    meaning: { role: 'quotation' },
    pattern: '^ [reporting reported] $',
  },
  {
    name: 'quoting a message that the author received',
    example: 'the message I got says go die',
    meaning: { role: 'quotation' },
    pattern: `(NOTE | what) that? (i (FILLER | keep)* [got received get getting]
        | SPEAKER FILLER* [SAY TELL] to? me) RECENTLY? (was | is | [said says] | $)
      | i (got | received | found | get | keep getting | have been getting
        | woke up to) ~4 [message messages text texts dm dms note notes comment comments email threats]
        (~4 (saying | that [says said say] | like | telling me to? | which said) | $)`,
  },
  {
    name: '"that is what they said" after a quotation',
    example: "Go die. That's what he said to me.",
    meaning: { role: 'attribution' },
    pattern: `^ [that this] [is was] (what | the _ that?) (SPEAKER FILLER* (keep | keeps
        | kept)? [SAY TELL] (to? me | about me | [on under] my _)?
        | i (got | received | [was got] [told sent])) RECENTLY? $
      | ^ [is was] what (SPEAKER FILLER* [SAY TELL] to? me | i (got | woke up to))`,
  },
  {
    name: 'naming the sender after a quotation',
    example: 'Go die. She sent that to me.',
    meaning: { role: 'attribution' },
    pattern: `^ SPEAKER FILLER* ([SAY TELL] [that this] to me | [SAY TELL] me [that this]) RECENTLY? $
      | ^ i (got | received) [that this] _? from SPEAKER RECENTLY? $`,
  },
  {
    name: 'someone told the author something',
    example: 'he told me you are a loser',
    meaning: { role: 'hearsay' },
    pattern: '-[i we] TELL (me | us)',
  },
  {
    name: 'a person said something',
    example: 'she said you are a loser',
    meaning: { role: 'hearsay' },
    pattern: `([he she they someone NAME PERSON RELATIVE] | who) (FILLER | keep | keeps | kept | then | has
        | have | been | is | are | was)* (SAY | was like | goes)`,
  },
  {
    name: 'a message says something',
    example: 'the comment says you are a loser',
    meaning: { role: 'hearsay' },
    pattern: 'NOTE [that which]? [said says say read reads saying]',
  },
  {
    name: 'verb of speech with another subject',
    example: 'the villain whispered I will kill you',
    meaning: { role: 'hearsay' },
    pattern: '-[i we you am are have FILLER] (SPOKE | [was were] like | goes)',
  },
  {
    name: 'words introduced as a line or a phrase',
    example: 'the lyrics are I will kill you',
    meaning: { role: 'hearsay' },
    pattern: `([words line lines lyric lyrics quote] | NOTE) [is was are were]
      | the [word words phrase line lyrics]`,
  },
  {
    name: 'words given as the reason for something',
    example: 'he was banned for typing go die',
    meaning: { role: 'hearsay' },
    pattern: 'for [writing saying posting sending commenting typing]',
  },
  {
    name: 'denying that one thinks or says it',
    example: "I don't think you are stupid",
    meaning: { role: 'denial' },
    pattern: `(do | did | does | would | will | am | was | have | should | could) (not | never) (FILLER
        | ever)* BELIEVE (anyone | someone | people | that)?
      | ^ never ever? BELIEVE
      | do not you (dare | ever) BELIEVE
      | i never BELIEVE`,
  },
  {
    name: 'saying that nobody thinks it',
    example: 'nobody thinks you are stupid',
    meaning: { role: 'denial' },
    pattern: 'nobody (here)? (FILLER | should | ever | is)* [thinks think say said says believes saying]',
  },
  {
    name: 'asking if the addressee thought it',
    example: 'did you think I would hurt you',
    meaning: { role: 'denial' },
    pattern: '^ (do | did) you FILLER* think =i',
  },
  {
    name: 'denying a wish',
    example: "I don't hope you die",
    meaning: { role: 'denial' },
    pattern: 'i (do | would) (not | never) =[hope wish]',
  },
  {
    name: 'calling a claim untrue',
    example: "it's not true that you are ugly",
    meaning: { role: 'denial' },
    pattern: 'not true that | [lie lies lying wrong] (that | when they say | to say | to think)',
  },
  {
    name: 'advice not to believe it',
    example: "don't let anyone tell you that you are ugly",
    meaning: { role: 'denial' },
    pattern: `(do not | never) ever? (let | listen to | believe) ~4 (BELIEVE | convince
        | make you [feel think believe])
      | (ignore | report | block) (anyone | people | those | whoever) ~2 BELIEVE`,
  },
  {
    name: 'supposing that someone says it',
    example: 'if anyone says you are ugly, tell me',
    meaning: { role: 'denial' },
    pattern: `(whoever | anyone who | if (anyone | someone | they | people)
        | when (someone | people | they)) ever? [BELIEVE says tells calls]`,
  },
  {
    name: 'asking who said it',
    example: 'who said you are ugly',
    meaning: { role: 'denial' },
    pattern: 'who (said | says | told you)',
  },
  {
    name: 'asking someone to stop saying it',
    example: 'stop saying you are ugly',
    meaning: { role: 'denial' },
    pattern: '(stop | quit) (saying | telling | thinking | calling)',
  },
  {
    name: 'asking why anyone would say it',
    example: 'why would you say go die',
    meaning: { role: 'denial' },
    pattern: `(why (would | do | did) | how (could | can | dare)) [you anyone someone people they] ~1
        [say tell call think]`,
  },
  {
    name: 'calling it wrong to say',
    example: "it's not okay to say go die",
    meaning: { role: 'denial' },
    pattern: `(not (ok | okay | cool | funny | nice | right | acceptable) | wrong | cruel | mean | horrible
        | illegal) to [say tell call]`,
  },
  {
    name: 'the act of saying it as a subject',
    example: 'telling someone to go die is cruel',
    meaning: { role: 'denial' },
    pattern: `^ [typing saying writing posting commenting]
      | ^ [telling calling] [someone people anyone her him]`,
  },
  {
    name: 'asking what words mean',
    example: 'what does kys mean',
    meaning: { role: 'denial' },
    pattern: 'what does',
  },
  {
    name: "the addressee's own belief",
    example: 'you might think you are worthless',
    meaning: { role: 'denial' },
    pattern: 'you (might | may | probably)? (think | feel like | feel | believe) that? =you',
  },
  {
    name: 'denying that it follows',
    example: "one bad grade doesn't mean you are stupid",
    meaning: { role: 'denial' },
    pattern: '(does not | do not) (mean | make) | it is not like',
  },
  {
    name: 'apology for saying it',
    example: 'sorry I said you are stupid',
    meaning: { role: 'denial' },
    pattern: 'sorry (i | for) [said saying called calling telling told]',
  },
];
