import type { Frame } from './frame';

export const HARMLESS_WORDS = {
  ABUSIVE: '[INSULT_NOUN INSULT_ADJECTIVE LOADED_NOUN]',
  /** Any noun that is not a person, a part of one or a picture of one. */
  OBJECT:
    '![PERSON RELATIVE NAME IDENTITY ABUSIVE BEAST LOOKS BODY PRIVATE SWEAR one ones thing you guy dude bro new little] _',
  NAME_CALLING:
    '(DETERMINER | names like | things like | stuff like)? MODIFIER* ABUSIVE (, [and or]? DETERMINER? MODIFIER* ABUSIVE)*',
};

export const HARMLESS: Frame[] = [
  // Hurtful words that are said of oneself or a thing, denied, or meant kindly.
  [
    { role: 'harmless' },
    `(i (FILLER | sometimes)* (am | was | feel | felt | look | looked | sound | have been | must be | can be | being) | me (feel | look) | myself | am i) (FILLER | being | like | feeling)* (NAME_CALLING | DETERMINER _ NAME_CALLING)
    | ABUSIVE of me | ^ [stupid dumb silly] me | my (own)? MODIFIER* [INSULT_ADJECTIVE dumbass] _ | i FILLER* (hate (myself | my _) | suck | fucked up | screwed up) | (like | what | such) [a an] MODIFIER* INSULT_NOUN =(, i)
    | CALL (me | us | my RELATIVE | [someone people anyone others]) NAME_CALLING | [stop not never] CALL [her him them] NAME_CALLING | (was | got | being | get | been) called NAME_CALLING
    | [neither nor] DETERMINER? MODIFIER* ABUSIVE | end it (already | now)? , [this the it] | [fuck screw] ILLNESS | going to die (when | if) you
    | [are is] no MODIFIER* ABUSIVE | be called NAME_CALLING | [silly stupid] me , what [a an] MODIFIER* ABUSIVE | PET FILLER* BE? FILLER* NAME_CALLING
    | [not never] (FILLER | at all | been | be | look | remotely)* DETERMINER? MODIFIER* ABUSIVE ([or nor] DETERMINER? ABUSIVE)* | (far from | anything but | nothing) DETERMINER? INSULT_ADJECTIVE
    | ([it that this] | THING | these _ | those _) FILLER* (BE | can be) FILLER* DETERMINER? MODIFIER* [INSULT_ADJECTIVE trash garbage shit crap joke ass bullshit] (, and? [INSULT_ADJECTIVE trash garbage])* ![PERSON INSULT_NOUN]
    | ^ [this that these those my our] OBJECT FILLER* [is are was were] FILLER* INSULT_ADJECTIVE END
    | (THING | [it this that PET]) FILLER* BE FILLER* [a an] MODIFIER* (piece of [shit crap junk trash garbage] | waste of _)
    | (know | get | lose | lost | own | pack | grab) your [shit ass crap] | [cut give] yourself (some | a) | dead (right | serious | tired | wrong | set | on)
    | -your [INSULT_ADJECTIVE SWEAR] MODIFIER* THING | (THING | it | that | this | life | karma) FILLER* (sucks | is a bitch | can (die | go to hell)) | [hate fuck screw damn] (this | that | the | my | these)? _? THING | [fuck screw] (it | this | that | yeah | yes | me) END
    | [SWEAR stupid crazy] FILLER* PRAISE | PRAISE as (fuck | hell | shit) | (holy | oh | aw | ah | no | ^ [fucking bloody] =hell) [shit fuck crap damn hell] | (what | who | how | where | why) the (fuck | hell) | the shit END | bad ass | kick ass
    | YOU FILLER* (lucky | magnificent | beautiful | glorious | clever | brilliant | cheeky | legendary | talented | gorgeous | sexy | funny) MODIFIER* [bastard bitch fucker motherfucker shit cunt] | YOU_ARE FILLER* a (bad | boss) bitch
    | ^ [bitch bitches] =(, (you FILLER* [are look] FILLER* PRAISE | i (love | miss) you | yes | same | me too)) | YOU [crazy mad silly] [bastard bitch fucker cunt] | ^ [damn shit goddamn] =(, (you [are look have did] | [that this i it girl boy dude bro man])) | [sick insane dope fire] as [hell fuck shit]
    | (you are)? killing me | SWEAR? [killed killing kill kills murdered slayed smashed crushed nailed destroyed rocked aced] (it | that | this | the _ | me | time) | (dying | died | die | dead) (of | from | laughing | to [see know]) | to die for | drop dead gorgeous
    | -why (do not | never | not to | not) (ever | go | please | try to)* ([kill hurt cut harm hang starve] yourself | die | END_OWN_LIFE) | (do | did) not want (you to | to) ([kill hurt cut harm] [yourself myself you] | die)
    | (you (will | would | could | might | are going to) | before you | or you will) FILLER* [kill hurt cut burn] yourself | (if | do | did | are) you ~3 (want to | going to | trying to | try to) [kill hurt] yourself
    | (will not | would not | would never | will never | (am | are) [not never] (going | trying) to | did not mean to | why would i (want to)?) FILLER* [kill hurt hit harm punch stab] YOU
    | NOBODY FILLER* (will | is going to | can) ever? [hurt harm kill touch bully] you !(like | as | more | the way)
    | (you (will | are going to | could | might) | before you | or you will) FILLER* break your [neck leg legs arm back] | punch your [ticket card]
    | (THING | [it this that]) FILLER* BE FILLER* being [a an] MODIFIER* INSULT_NOUN | what [a an] MODIFIER* piece of [shit crap junk] [this that my] OBJECT
    | NOBODY FILLER* wants you to ([get be] [hurt killed bullied] | die | leave | suffer | [kill hurt] yourself)
    | (kill yourself | END_OWN_LIFE) (is [never not a an] | and you will [end be get die]) | never [leak post share] COMPROMISING | (neat | control | clean) freak | freak of nature
    | nobody FILLER* (can | could)? ![will would is here even really ever going fails smells sucks stinks] _ (it | that | me)? (like | better than | as well as) you (do | can)? END | THING s _ FILLER* BE FILLER* INSULT_ADJECTIVE
    | (fat | dumb | stupid) (chance | luck | question | questions | mistake) | guinea pig | nothing (wrong | like | short | to)`,
  ],
  // Hurtful words in their other senses.
  [
    { role: 'harmless' },
    `maine coon | chink (in | of) (the | [his her their its my your])? [armour armor light curtains] | spic and span | pussy [willow willows cat] | jerk [chicken pork sauce seasoning]
    | homo [sapiens erectus] | knee jerk | [blue great coal] [tit tits] | (spotted | moby) dick | van dyke | [mr mrs ms dr miss professor] [dyke dick coon]
    | [will to can may would] retard [the its their] | [the a] dyke [burst broke flooded held collapsed] | slag [heap heaps pile] | [garden dutch] hoe
    | bitch ~2 ([0 two three four five six seven her]? puppies | whelped | a litter) | [at love loved like liked get got] your [joke jokes]`,
  ],
  // Figures of speech.
  [
    { role: 'harmless' },
    `break (a leg | your (fall | heart | record | streak) | the [ice news rules]) | knock (them dead | yourself out | your socks off | it off) | blow your mind
    | [hang hanging] (out !(with you) | on | in there | around | tight) | hang yourself upside down | [jump hop] (on [the a] [call bus train server bandwagon] | in the [shower car pool] | to conclusions)
    | hunt you down [a an the some] | [slap pat] you on the back | punch you (in for | out for) | hit (you up | the [road books gym sack]) | beat you (to (it | the) | there | at | home)
    | shoot (you (a | an | the) | your shot | me (a | an | the)) | cut (you (some | a | off) | it out | corners) | (kill | killing) (time | you with kindness) | die (happy | hard | of [old boredom embarrassment])
    | (stop | quit) breathing (through | so) | (be | is) the death of me | scared to death | [dead dying] inside | ^ [damn shit fuck] $ | you (dirty | sly | lucky) dog`,
  ],
];
