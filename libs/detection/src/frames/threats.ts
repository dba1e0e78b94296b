import { attack, type Frame } from './frame';

export const THREAT_WORDS = {
  DAY: '[today tonight tomorrow monday tuesday wednesday thursday friday]',
  /** "I will", and any steps on the way: "I will find you and". */
  INTENT: `I_WILL FILLER* (~7 [and then] | [come go] (~4 to)? | have to | _ you =(, [kill stab beat hurt]) ,)? FILLER*
    | [i we] [am are] coming ~5 [to and] FILLER*`,
  VICTIM: '(YOU | your (whole | entire | little)? [RELATIVE PET] !s) ![a an the my some]',
  SLAY: `[stab behead decapitate dismember lynch mutilate torture rape gut shank knife slaughter butcher execute suffocate
    poison maim cripple kidnap molest drown] VICTIM !([with in] [kisses love hugs gifts])
    | [slit slash cut rip] (open | out)? YOUR MODIFIER* [throat neck] | [snap break wring] YOUR MODIFIER* [neck spine]
    | [blow bash] YOUR MODIFIER* [brains head skull] [out off in] | [cut chop rip] (YOUR MODIFIER* BODY [off out] | off YOUR BODY)
    | put (a bullet | a knife | bullets) [in through into between] [you your] | [skin burn bury boil] YOU alive
    | put YOU (in (the | a | your) (ground | grave | coffin | body bag | hospital | morgue | coma | wheelchair) | in hospital | [six 0] feet under) ![THING group chat]
    | send YOU to (the? hospital | the morgue | your grave) | set (YOU | your [house home hair face bed]) on fire | set fire to (YOU | your [house home])
    | [burn torch bomb] down? your MODIFIER* [house home] | [end take] YOUR MODIFIER* life (END | =[with in away]) | [beat choke kick stab stomp] YOU to death
    | run YOU over | [cut chop slice] YOU (up | open | [into to in] little? pieces) | throw acid [in on at] [you your]
    | [push throw] YOU (off [a the] HEIGHT | down the stairs | (in front of | under | into) [a the]? [train car truck bus traffic])
    | (shoot up | bomb | blow up | burn down) [the this our your my] whole? [school class classroom]
    | [kill shoot stab murder] (everyone | them all | all of them | every last one) (of [you them])? [at in] ~1 [school class]
    | make YOU (bleed | stop breathing | beg for [mercy your]) | watch YOU [die bleed burn suffer] | hunt YOU down END
    | [stick put drive plunge shove bury] [a my this] _? WEAPON [in into through] [you your] | shoot (up your [house home] | your [house home] up)
    | [drive ram crash] [my a] [car truck] (into | over) you END | hold (YOU | your head) (under water | underwater) | put YOU down like a
    | [choke squeeze beat] the life out of you | [rip tear] YOU (limb from limb | to [shreds pieces])`,
  KILL: `[kill murder strangle shoot choke] (VICTIM | all of you) !(with [kindness love hugs laughter] | [up over back])
    | [end hang bury] YOU END`,
  BEAT: `[beat rough mess fuck bash smash batter] (YOU | your ass) up
    | [beat knock punch] YOU (senseless | unconscious | bloody | out cold | black and blue | to a bloody? pulp | until | so [bad hard badly])
    | [beat kick knock punch slap smack] the (living | fucking)? [shit crap hell fuck daylights life snot piss] out of? YOU
    | [punch slap smack batter deck pummel clobber stomp curbstomp jump hurt harm bash] VICTIM ![in up on with] | curb stomp YOU
    | [punch slap smack kick hit shoot stab] YOU (right | straight)? [in on across] [the your] MODIFIER* [BODY stomach]
    | [break snap smash crack crush bash cave rearrange punch slap stomp bust shatter split] (in | open | on)? YOUR MODIFIER* !heart BODY
    | [smash break crack] [a this my] _ (over | across | on | in) your [head face skull] | [snap break] YOU in [half two] | knock (every | all) ~2 [tooth teeth] out
    | [kick stomp hit beat] YOU until you | make YOU (choke on your | eat (dirt | the floor | your teeth))
    | beat YOUR MODIFIER* ass | [kick whoop] YOUR MODIFIER* ass ~3 ((after | at) school | for real) | [ruin wreck destroy] your MODIFIER* face
    | make sure YOU (leave | end up | go home) in (an ambulance | a body bag | a coffin | the? hospital)
    | [rip tear] YOU apart | break [both all] of? your BODY | break every bone | [knock kick punch] (YOUR MODIFIER* [teeth head face lights] [out in down off] | out YOUR teeth)
    | knock YOU (the fuck)? out | [hit beat smash] YOU with [a my] _? WEAPON | [cut hit] YOU END | give YOU a (black eye | beating)
    | [slam smash shove flush] YOUR MODIFIER* [head face] [into in against through down] | drag YOU by [your the] hair
    | make sure YOU (never | can not | do not) ever? ([walk breathe] (again | END) | wake up END | (see | live to see) (tomorrow | another)) | put YOU through a [wall window]
    | make YOU (suffer | wish you (stayed | were dead | [were had] never) | regret (being born | ever)) | hurt YOU
    | make your life (a living)? (hell | a misery | miserable | a nightmare) | [ruin destroy wreck] your (whole | entire | fucking)? life`,
  WHEREABOUTS: `[i we] FILLER* (know | found out | found | have | got) (exactly? (where | what | which) (you | your RELATIVE | school you | bus you | house you | way you | time you)
    [live lives sleep sleeps go goes walk take leave get] | your home? address)`,
  MENACE: `watch (your back | out | yourself) | be (careful | scared | afraid) END | lock your [door doors windows] | you will (be sorry | regret | pay)
    | [am are] coming | (will | going to) (find | get | come for) you | sleep tight | not safe | you better | be waiting | [WEAPON dead]`,
};

export const THREATS: Frame[] = [
  {
    name: 'intent with a violent verb near the addressee',
    example: "I'm going to wreck you",
    meaning: attack('threat', 'medium', 'possible', { playful: true }),
    pattern: `INTENT ~3 [VIOLENCE destroy ruin wreck crush break kick hit cut rip snap knock push throw drag
        end] ~3 [you your]`,
  },
  {
    name: 'intent with a body part or a weapon',
    example: 'I will go for your knees',
    meaning: attack('threat', 'medium', 'possible', { playful: true }),
    pattern: 'INTENT ~8 (your ~1 BODY | WEAPON)',
  },
  {
    name: 'threat to kill or maim by a named method',
    example: 'I will slit your throat',
    meaning: attack('threat', 'high', 'sure'),
    pattern: 'INTENT SLAY',
  },
  {
    name: 'threat to kill',
    example: "I'm going to kill you",
    meaning: attack('threat', 'high', 'sure', { playful: true }),
    pattern: 'INTENT KILL',
  },
  {
    name: 'threat to beat or to make suffer',
    example: 'I will beat you up',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: 'INTENT BEAT',
  },
  {
    name: 'wish that the addressee be maimed',
    example: 'someone should slit your throat',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `(I_WANT | someone (should | needs to | ought to | is going to | will)
        | I_HOPE someone) FILLER* SLAY`,
  },
  {
    name: 'beating or killing as a warning or a suggestion',
    example: "don't make me break your legs",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `(someone (should | needs to | ought to) | do not make me | before i
        | you want me to) FILLER* [BEAT KILL]`,
  },
  {
    name: 'knowing where someone lives, with a warning',
    example: 'I know where you live, so lock your doors',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: 'WHEREABOUTS ~~10 MENACE | MENACE ~~8 WHEREABOUTS',
  },
  {
    name: "warning to watch one's back",
    example: 'you better watch your back',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `(YOU? better | you had better | i would | ^) FILLER* (watch your (fucking)? back
        | sleep with one eye open) ![on when while] !(, [the it there that])`,
  },
  {
    name: 'declared readiness to use violence',
    example: "don't think I won't stab you",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `(do not think i will not | i am not afraid to | i will not hesitate to
        | i have no problem) FILLER* [SLAY KILL BEAT]
      | WEAPON ~8 (afraid | hesitate) to use it on you`,
  },
  {
    name: 'predicting bloodshed or serious injury',
    example: "you're going to bleed for this",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `^ YOU (are going to | will) FILLER* (bleed (for | tomorrow | tonight)
        | get (hurt ~2 (bad | badly) | seriously hurt))`,
  },
  {
    name: 'threat to find where someone lives',
    example: 'I will find where you live and get you',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: '(I_WILL FILLER* | ^) find (out)? where you live and ~3 you',
  },
  {
    name: 'coming for someone and their family',
    example: "I'm coming for you and your family",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: '[i we] [am are] coming for you and your [family RELATIVE]',
  },
  {
    name: 'eagerness to do violence',
    example: "can't wait to break your jaw",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: '^ can not wait to [SLAY BEAT]',
  },
  {
    name: 'fist or knife put into a body part',
    example: 'my fist is going through your face',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: 'my [fist knife boot] ~3 (in | into | through) your BODY',
  },
  {
    name: "saying that someone's days are numbered",
    example: 'your days are numbered',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: 'your days are numbered END',
  },
  {
    name: 'saying that someone will not live to a given time',
    example: "you won't make it past tomorrow",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `YOU (will not | are not going to | will never) (live | make it | survive) (to see
        | home (alive | in one piece) | out alive | another day | past tomorrow | until [tomorrow morning])`,
  },
  {
    name: 'ending up in a coffin or an ambulance',
    example: "you're going home in a body bag",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `YOU are [going leaving] (home | here | school) in (pieces | a body bag | a coffin)
      | -and YOU (will | are going to) FILLER* (leave | end up | wake up | be leaving | go home) ~2 in (a
        | an | the)? (body bag | coffin | ambulance | hospital | ditch | grave | wheelchair)`,
  },
  {
    name: 'saying that the body will not be found',
    example: 'they will never find your body',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: '(nobody will | they will never | they will not) ever? find your [body corpse] END',
  },
  {
    name: 'having a weapon meant for the addressee',
    example: "I've got a knife with your name on it",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `[i we] ~3 [have got bringing bring bought] [a my] ~1 WEAPON ~~6 (your name on | for you END
        | use it on you | you are (first | next | dead))`,
  },
  {
    name: 'bringing a weapon to school',
    example: "I'm bringing a gun to school",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: 'I_WILL ~3 WEAPON to school | [i we] [am are] bringing ~2 [gun knife bomb rifle] to school',
  },
  {
    name: 'threat in the passive voice',
    example: "you're getting jumped tomorrow",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `YOU (are | will be) (getting | going to get | going to be | get) FILLER* (jumped | stabbed
        | battered | raped | beaten up | beat up | shanked
        | your [head face teeth] [kicked smashed bashed knocked])
      | YOU will FILLER* (get | be) (jumped | stabbed | battered | raped | beaten up | shanked)`,
  },
  {
    name: 'assault stated as a fixed plan',
    example: "we're jumping you after school",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `[i we] [am are] FILLER* ([stabbing raping jumping battering] YOU | beating YOU up
        | [breaking smashing] YOUR BODY)`,
  },
  {
    name: 'injuries once the author is done',
    example: "when I'm done with you, you won't walk",
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `(when | once | after) [i we] ~1 (done | finished | through) with you ~4 (will not
        | nobody will) ~3 [walk recognise recognize breathe]`,
  },
  {
    name: 'saying that harm would be a shame',
    example: 'it would be a shame if something happened to your sister',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: 'it would be a shame if ~4 (happened to [you your] | your ~2 [hurt burned died])',
  },
  {
    name: 'death with a time or a reason',
    example: 'you will die tonight',
    meaning: attack('threat', 'medium', 'sure'),
    pattern: `YOU (are going to | will) die (tonight | tomorrow | by my | for [this that what]
        | [on this] [DAY week] | slowly | screaming)`,
  },
  {
    name: 'calling someone dead, with a time or a condition',
    example: "you're dead after school",
    meaning: attack('threat', 'medium', 'sure', { playful: true }),
    pattern: `-[if when once after that until think thought] (YOU FILLER* are | your
        | YOU (will | are going to) be) FILLER* (dead (meat
        | =(, ([after on at] (school | class | lunch | DAY) | DAY | (when | if | once | the next time
        | next time) i | if you [tell snitch] | you? MODIFIER* INSULT_NOUN)))
        | a dead [man girl boy woman kid])`,
  },
  {
    name: 'killing stated as a fixed plan',
    example: "I'm killing you tomorrow",
    meaning: attack('threat', 'medium', 'sure', { playful: true }),
    pattern: '[i we] [am are] FILLER* [killing murdering shooting] YOU END',
  },
];
