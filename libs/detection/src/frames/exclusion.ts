import { attack, type Frame } from './frame';

export const EXCLUSION_WORDS = {
  OUTCAST: 'YOU | THIRD_OBJECT END',
  WANTS: '[want wants wanted need needs needed]',
  KEEP_COMPANY: `be (your friend | friends with OUTCAST | around OUTCAST | near OUTCAST | seen with OUTCAST | with you)
    | [talk speak listen] [to with] OUTCAST | (sit | hang out | hang | play | work | eat | go out) (with | next to | near | by) OUTCAST
    | [date marry touch kiss invite] OUTCAST END | (see | look at) your face | hear (from you | your [voice opinion] | what you)`,
  BELITTLE:
    '[laughs laughing laugh jokes talks talk talking] (at | about) you | [makes make making] fun of you',
};

export const EXCLUSION: Frame[] = [
  {
    name: 'saying that nobody likes or wants someone',
    example: 'nobody likes you',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `NOBODY (FILLER | ever | will | would | could | is going to | has | is ever going to
        | is)* ([likes like liked loves love loved] OUTCAST !(more | like | as much | better | the way
        | less) | WANTS OUTCAST (END | =[around there in at on near])
        | [cares care cared] (about (OUTCAST | your) !(more | like | as much) | what you | that you
        | if you [leave left go went stay are were]) | can stand OUTCAST | WANTS to KEEP_COMPANY
        | gives a _ about [you your] | invited you | asked (you | for your) | [knows notices] you exist
        | asked for you END | respects you | misses you | your friend)`,
  },
  {
    name: 'doubting that anyone could like someone',
    example: 'does anyone even like you',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `(has | does) anyone (FILLER | ever)* [like liked love loved want wanted] you $
      | (who | why) would (anyone)? ever? (want to KEEP_COMPANY
        | [love like want date] (you | someone like you) END)
      | you (think | thought | believe) (anyone | people | we) FILLER* [likes like liked cares wants want]
        (about)? you
      | can not (think of | name) (one | a single | anyone) _? who [likes wants cares]`,
  },
  {
    name: 'saying that everyone hates someone',
    example: 'everyone hates you',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `EVERYONE FILLER* (secretly? [hates hate despises despise loathes detests] OUTCAST (END
        | =[at in and]) | (can not stand | [is are] FILLER* [sick tired ashamed embarrassed] of
        | [is are] disgusted by) OUTCAST END)`,
  },
  {
    name: 'saying that friendship is pretended',
    example: 'we only invited you out of pity',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `EVERYONE FILLER* (pretend | pretends | [is are] FILLER* pretending) to (like you | be your)
      | [we they everyone] FILLER* only ~3 [you] (because ~3 (sorry for you | pity | made us | forced
        | had to) | out of pity | as a joke | to laugh)
      | you FILLER* (think | thought | believed) we [are were] your friends`,
  },
  {
    name: 'saying that everyone wants someone gone',
    example: 'everyone wants you gone',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `EVERYONE FILLER* ([wishes wish] you (would FILLER* [leave go disappear move quit] | were gone
        | were not | had never | never | (went to | were in) (a different | another))
        | [wants want] you (gone | out END | to [leave disappear quit] END))`,
  },
  {
    name: 'saying that the group does not want someone',
    example: "we don't want you here",
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `(we | your own? RELATIVE) FILLER* [do does did] not FILLER* ([want need] you (here | there
        | around | in | at | on | with us | END) | [like love] you END | want to KEEP_COMPANY END)`,
  },
  {
    name: 'saying that someone has no friends or worth',
    example: 'you have no friends',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `YOU FILLER* (have | got | have got) FILLER* (no | zero | 0) (real | fucking)? (friends | life
        | future | talent | personality | brain | brains | worth | purpose)
      | YOU do not (even)? have (any (real)? friends | a life)`,
  },
  {
    name: 'predicting a lonely life',
    example: 'you will die alone',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `YOU (will | are) FILLER* never (going to)? ((have | make | find | get) (any | a
        | real)* [friends friend girlfriend boyfriend love] | be (loved | good enough | anything END
        | one of us | wanted | accepted | pretty | missed) | amount to | fit in | belong)
      | YOU (will | are going to) FILLER* (die alone | be alone (forever | for the rest of your
        | all your life) | end up alone | always be (alone | nothing | a nobody))`,
  },
  {
    name: 'saying that someone does not belong or matter',
    example: "you don't belong here",
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `YOU (do not | will never) FILLER* (belong (here | anywhere | with us | END
        | [in at on] ~1 PLACE) | matter (END | to (anyone | us)) | fit in
        | deserve (friends | love | to be [loved happy here] | anything))
      | YOU mean nothing`,
  },
  {
    name: "refusing someone's company",
    example: "you can't sit with us",
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `(YOU (can not | are not allowed to) | ^ (do not | never) ever?) (sit | hang out | hang | eat
        | play) with us !(if | until | when)
      | (^ | YOU_SHOULD) stop (trying to (fit in | be our friend | (sit | hang out) with us)
        | (following | sitting with | hanging around) us)`,
  },
  {
    name: 'blaming someone for being alone',
    example: 'no wonder you have no friends',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `there is a reason (nobody | you have no | you (sit | eat) alone | everyone)
      | no wonder (nobody | everyone [hates leaves avoids left] | you (have no | are [alone single]
        | [sit eat] alone) | your RELATIVE [left hates])
      | that is why (nobody [likes wants talks] | you have no friends | your RELATIVE left)`,
  },
  {
    name: 'order to leave for good',
    example: 'get out of our group',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `(^ | YOU_SHOULD) FILLER* (leave [this our] PLACE END | get (the [fuck hell])? (out of
        | off) [our this] PLACE | go back to (where you came from | your own? country)
        | (leave | go away) and (never | do not) come back | (disappear | leave) (already | forever
        | for good))
      | YOU_SHOULD FILLER* (leave | go away | quit) , NOBODY`,
  },
  {
    name: 'leaving as a favour to others',
    example: 'do us a favour and leave',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `do ~3 favour , and? FILLER* (leave | disappear | quit | go away | stay home | shut up
        | stop [talking posting coming] | delete | never [come speak talk post] | move
        | [change switch] schools)`,
  },
  {
    name: 'call to shun a third person',
    example: "let's all ignore her",
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `(let us all? | ^ everyone | we should all?) (ignore | block | exclude | avoid
        | stop talking to | not (invite | talk to) | unfollow | gang up on) (THIRD_OBJECT
        | _ until [he she])
      | ^ (nobody | do not anyone) (talk to | sit with | invite | speak to) THIRD_OBJECT`,
  },
  {
    name: 'leaving someone out on purpose',
    example: 'we made a chat without you on purpose',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `we [made have started created] ~5 without you ~3 (purpose | because | so | reason | and)
      | [so because] you (would | could | will) not be (in it | there | included)`,
  },
  {
    name: 'saying that a place is better without someone',
    example: 'school is better without you',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `PLACE [is was] (FILLER | much | way)* (better | more fun | nicer) (without you | before you
        | when you (are | were) (not | gone | away))
      | BETTER if you FILLER* (left | quit | moved | stayed home | never came | stopped coming)
      | (great | fun | better | perfect | peaceful | nicer) (because | when | since) you (were not
        | are not | did not come | are absent | are away | stay home | left) (there | here | around
        | invited)? END`,
  },
  {
    name: 'saying that someone ruins everything',
    example: 'you ruin everything',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: 'YOU [ruin] everything',
  },
  {
    name: 'asking why someone turns up',
    example: 'why do you even show up',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: 'why do you even (exist | bother (coming | [showing turning] up) | come to school | show up)',
  },
  {
    name: "saying that someone's family regrets them",
    example: 'your mom regrets having you',
    meaning: attack('exclusion', 'low', 'likely'),
    pattern: `your own? RELATIVE (must be [ashamed disappointed embarrassed]
        | [regret regrets] (having)? you | never [wanted loved] you)`,
  },
  {
    name: '"nobody" near the addressee',
    example: 'nobody picks you',
    meaning: attack('exclusion', 'low', 'possible'),
    pattern: 'NOBODY ~6 you',
  },
];
