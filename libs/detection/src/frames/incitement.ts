import { attack, type Frame } from './frame';

export const INCITEMENT_WORDS = {
  /** Where an order or a piece of advice can stand. */
  URGE: '(YOU_SHOULD FILLER* (go | go and | go ahead and | try to | try and)? | ^ go (and | ahead and)?) FILLER*',
  END_OWN_LIFE: 'TURN_ON_YOURSELF | DEADLY_ACT | (overdose | od) END',
  TURN_ON_YOURSELF: `[hang neck drown shoot off unalive suffocate poison strangle euthanize gas] yourself (END | =[with from in on off at before]) !(in the foot | [in with] [work homework books music])
    | [end take] your (own | MODIFIER)* life | end yourself | set yourself on fire
    | [slit slash cut open] your MODIFIER* [wrist wrists throat veins] | blow your brains out | put a (bullet | gun) [in to through] your [head mouth brain skull]
    | [throw yeet] yourself ((off of? | from | out of?) [a the your] _? HEIGHT | (in front of | under | into) VEHICLE)`,
  /** These name nobody, so with no word of urging they may be a title, an answer or an item in a list. */
  DEADLY_ACT: `commit (suicide | die | sudoku | toaster bath) | end it all
    | [drink chug swallow gargle eat] (some | a _ of | more)? POISON | (overdose | od) on ~2 MEDICINE
    | [swallow take down eat] (all (of)? [your the those] | a (whole)? [bottle handful] of | the whole bottle of | a bunch of | enough) (_ s?)? MEDICINE END
    | (jump | leap | walk | step | dive | [take do] a _? [walk leap jump dive flip backflip]) (off of? | from | out of?) [a the your] _? HEIGHT !(into | with | in)
    | find [a the] _? HEIGHT and (jump | leap | step off) (off it?)? END | (jump | step | walk | lie | lay | stand | run) down? (in front of | under | into) VEHICLE
    | eat a bullet | play (in traffic | [in on] the [motorway highway freeway tracks]) | ([lie lay sleep] down? | take a nap) on the _? [tracks railway motorway highway]
    | [get find grab buy use tie] yourself? (a | some | the) (noose | rope and [hang use do end tie finish]) | [hang swing] from [a the your] (tree | rope | noose | ceiling fan?) END
    | (walk | swim | jump) (out)? (into | in | to) [the a] [sea ocean river lake] and (drown | (do not | never) come (back | up))
    | [sleep sit] in [the a your] [garage car] with the [car engine] [running on]
    | (take a bath | bathe) with a toaster | stop (breathing | existing | living) END | (cease | stop) to exist`,
  VEHICLE: '(a | an | the)? (moving | oncoming)? [train bus truck car traffic]',
  HARM_SELF: `[cut starve harm burn stab hurt] yourself (END | =[more again deeper until]) | cut deeper | self harm END`,
  PERISH: `(die | drop dead | rot and die) (END | =[somewhere quietly alone slowly painfully soon] | in a (fire | hole | ditch | car crash | crash) | in your sleep | [of from] ILLNESS | a _ _? death)`,
  WERE_GONE: `you (FILLER* (were | was) FILLER* (dead | gone | never born | not (here | around | alive | born)) | FILLER* (died | disappeared | vanished | killed yourself | did not exist | never existed | stopped existing | stopped breathing | had never been born | dropped dead | ended it))`,
  WERE_DEAD: `you would died | you FILLER* ([were was] FILLER* (dead | never born | not alive | not born | aborted) | died | killed yourself | did not exist | never existed | stopped [existing breathing] | had never been born | dropped dead | had died | ended it | [offed hung hanged shot] yourself)`,
  BETTER:
    '(be | is) all? (FILLER | much | way | a lot)* (better | happier | nicer | a _? [better happier nicer] place | glad | relieved | happy) off?',
};

export const INCITEMENT: Frame[] = [
  {
    name: 'urging a method of suicide',
    example: 'you should drink bleach',
    meaning: attack('incitement', 'high', 'sure'),
    pattern: 'URGE END_OWN_LIFE',
  },
  {
    name: "order to end one's own life",
    example: 'hang yourself',
    meaning: attack('incitement', 'high', 'sure'),
    pattern: '^ TURN_ON_YOURSELF | [INSULT_NOUN you] (hang | neck | off) yourself END',
  },
  {
    name: 'deadly order followed by an insult',
    example: 'drink bleach, loser',
    meaning: attack('incitement', 'high', 'sure'),
    pattern: '^ DEADLY_ACT =(, you? MODIFIER* INSULT_NOUN)',
  },
  {
    name: 'telling someone to kill themselves',
    example: 'go kill yourself',
    meaning: attack('incitement', 'high', 'sure'),
    pattern: `URGE kill yourself ![over with trying working studying laughing]
      | -[to not never will would could might can you i or almost nearly literally] kill yourself
        ![over with trying working studying laughing]`,
  },
  {
    name: 'suicide named first and urged after',
    example: 'suicide, you should',
    meaning: attack('incitement', 'high', 'sure'),
    pattern: '([killing hanging offing] yourself | suicide) , you should END',
  },
  {
    name: 'suggesting that someone try suicide',
    example: 'have you considered killing yourself',
    meaning: attack('incitement', 'high', 'sure'),
    pattern: `(you should (have | FILLER* try | FILLER* consider) | why have not you
        | have you (tried | considered) | ^ (try | consider)) FILLER*
        ([killing killed hanging hanged hung offing offed] yourself
        | suicide END) !(~~8 [talk help helpline care worried])`,
  },
  {
    name: 'deadly act with no word of urging',
    example: 'jump off a bridge',
    meaning: attack('incitement', 'high', 'likely'),
    pattern: '^ DEADLY_ACT',
  },
  {
    name: 'order to die',
    example: 'go die in a hole',
    meaning: attack('incitement', 'medium', 'sure', { playful: true }),
    pattern: `(YOU_SHOULD FILLER* (go and?)? | ^ go and? | ^ [just please]) FILLER* PERISH
      | ^ drop dead END
      | YOU go and? die END
      | [can could would will] you (just | please)? die (already | $)
      | ^ die (in a [fire hole ditch] | already | you? MODIFIER* INSULT_NOUN)`,
  },
  {
    name: 'order to leave or be quiet, and die',
    example: 'shut up and die',
    meaning: attack('incitement', 'medium', 'sure', { playful: true }),
    pattern: '^ go ~6 and die END | [shut fuck] ~3 [up off] and die',
  },
  {
    name: 'order to go and hang or drown',
    example: 'go drown in a lake',
    meaning: attack('incitement', 'medium', 'sure', { playful: true }),
    pattern: '^ go hang $ | ^ go drown (END | in a [lake river ditch pool])',
  },
  {
    name: 'saying that nobody wants someone alive',
    example: 'nobody wants you alive',
    meaning: attack('incitement', 'medium', 'sure', { playful: true }),
    pattern: 'NOBODY wants you alive',
  },
  {
    name: 'dying as the best that someone can do',
    example: 'the best thing you can do is die',
    meaning: attack('incitement', 'medium', 'sure', { playful: true }),
    pattern: '(best | only good) thing you ~6 is (die | to die) END',
  },
  {
    name: 'urging self-harm',
    example: 'you should cut yourself',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `URGE HARM_SELF
      | ^ (cut | starve) yourself (END | =[more again deeper])
      | ^ cut deeper (END | next time)`,
  },
  {
    name: 'wishing death or illness on someone',
    example: 'I hope you get cancer',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `I_HOPE (you | your (whole)? RELATIVE) FILLER* (would | will | all)? FILLER* (PERISH | dies
        | [get gets catch] (ILLNESS | raped | murdered | killed | shot | stabbed | run over
        | hit by a _? [bus car truck train]) | choke (END | on) | [burn rot] in hell | never wake up
        | do not wake up | drown | bleed out | suffer END | END_OWN_LIFE | kill yourself | crash and)
      | I_HOPE someone [kills murders stabs shoots rapes hurts runs beats] you
      | I_HOPE WERE_DEAD
      | [i we everyone] FILLER* [want wants] you dead`,
  },
  {
    name: 'saying that all would be better if someone died',
    example: 'the world would be better without you',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `-[not never] BETTER (for [everyone us])? (if | when | once) WERE_DEAD
      | (world | earth | planet) ~4 BETTER without you`,
  },
  {
    name: 'saying that someone is better off dead',
    example: 'you would be better off dead',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: 'YOU (would | will) FILLER* be better off dead | YOU are FILLER* better off dead',
  },
  {
    name: 'saying that nobody would mourn',
    example: 'nobody would care if you died',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `NOBODY FILLER* (would | will | is going to) FILLER* (care | miss you | notice | cry | mind
        | be sad | give a _) ~2 (if | when) (WERE_DEAD | you die | you are [dead gone]
        | you were gone (forever | for good))
      | (if | when) (WERE_DEAD | you die) ~3 (NOBODY FILLER* [would will] FILLER*
        [care miss notice cry come] | EVERYONE [would will] ~2
        [celebrate party cheer laugh happier happy glad])
      | NOBODY [would will] ~2 [come go cry] [to at] your funeral`,
  },
  {
    name: 'saying that someone deserves death',
    example: "you don't deserve to live",
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `YOU do not deserve to (live | be alive | exist | breathe) END
      | YOU FILLER* deserve (to (be | get) [killed raped shot murdered beaten dead stabbed hanged tortured]
        | death | ILLNESS | to suffer)
      | YOU (need | deserve | ought) to be dead END`,
  },
  {
    name: 'saying that someone should be dead or unborn',
    example: 'you should have been aborted',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `YOU should (have (been aborted | died | never been born) | never have been born
        | not (be alive | exist | have been born) | be (dead | shot | killed | hanged | put down | raped))
      | your RELATIVE should have (aborted | swallowed | drowned) you`,
  },
  {
    name: 'order to get a disease',
    example: 'get cancer',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: '^ get (cancer | aids) END',
  },
  {
    name: 'asking why someone is still alive',
    example: 'why are you still alive',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: 'why are you (still | even) (alive | breathing | living END)',
  },
  {
    name: 'death as a favour to others',
    example: 'do us a favour and stop breathing',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `do ~3 favour , and? FILLER* (disappear (forever | for good | permanently) | end it | jump END
        | stop breathing | never wake up | do not wake up)
      | YOU ~6 favour by (dying | killing yourself | ending it)`,
  },
  {
    name: 'urging someone to end it',
    example: 'you should just end it',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `YOU_SHOULD FILLER* end it END
      | ^ just? end it (already | now)? , (nobody | everyone | you? MODIFIER* INSULT_NOUN)
      | time you (ended your life | killed yourself | died)`,
  },
  {
    name: 'suicide as what the author would do in their place',
    example: 'I would kill myself if I were you',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `i would FILLER* (kill | hang | off) myself if i (were | was | looked like | had) [you your]
      | if i (were | was | looked like) you , i would FILLER* (kill | hang | off) myself`,
  },
  {
    name: 'wishing that a suicide attempt had worked',
    example: 'too bad your attempt failed',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `(too bad | shame | pity | sucks) ~3 (suicide | attempt) ~1 (failed | did not work)
      | finish the job (this | next) time
      | I_HOPE your next (suicide)? attempt`,
  },
  {
    name: 'saying that a third person should die',
    example: 'she should kill herself',
    meaning: attack('incitement', 'medium', 'sure'),
    pattern: `THIRD FILLER* (should | needs to | deserves to) ~5 ([kill hang off neck] [himself herself]
        | die END)`,
  },
  {
    name: 'saying that all would be better with someone gone',
    example: 'we would be happier without you',
    meaning: attack('incitement', 'medium', 'likely'),
    pattern: '-[not never] BETTER (for [everyone us])? (if WERE_GONE END | without you (END | =[around in]))',
  },
  {
    name: 'saying that nobody would miss someone',
    example: 'nobody would miss you',
    meaning: attack('incitement', 'medium', 'likely'),
    pattern: `NOBODY FILLER* [would will] FILLER* miss you !(if you !(were | died | left | disappeared))
      | NOBODY FILLER* [would will] FILLER* [care notice] if WERE_GONE`,
  },
  {
    name: 'wishing death on a third person',
    example: 'I hope she dies',
    meaning: attack('incitement', 'medium', 'likely'),
    pattern: 'I_HOPE [he she NAME] FILLER* (dies | kills [himself herself] | gets ILLNESS)',
  },
  {
    name: 'means of suicide said to be waiting',
    example: 'the rope is calling your name',
    meaning: attack('incitement', 'medium', 'likely'),
    pattern: '[rope noose bleach] ~4 (calling your name | waiting (for you | END))',
  },
  {
    name: 'suicide as the only option',
    example: 'suicide is your only option',
    meaning: attack('incitement', 'medium', 'likely'),
    pattern: '(suicide | death | dying) is your [best only] [option hope choice]',
  },
  {
    name: 'means of suicide with a hint to use it',
    example: "there's a rope, you know what to do",
    meaning: attack('incitement', 'medium', 'possible'),
    pattern: '[rope noose razor HEIGHT pills] ~6 (use it | do it | you know what to do)',
  },
  {
    name: 'bare order to end it',
    example: 'just end it',
    meaning: attack('incitement', 'medium', 'possible'),
    pattern: '^ (go | just)? end (things | it) END',
  },
];
