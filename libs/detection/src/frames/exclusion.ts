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
  [
    attack('exclusion', 'low', 'likely'),
    `NOBODY (FILLER | ever | will | would | could | is going to | has | is ever going to | is)* ([likes like liked loves love loved] OUTCAST !(more | like | as much | better | the way | less) | WANTS OUTCAST (END | =[around there in at on near]) | [cares care cared] (about (OUTCAST | your) !(more | like | as much) | what you | that you | if you [leave left go went stay are were]) | can stand OUTCAST | WANTS to KEEP_COMPANY | gives a _ about [you your] | invited you | asked (you | for your) | [knows notices] you exist | asked for you END | respects you | misses you | your friend)
    | NOBODY FILLER* [would will] FILLER* [notice care] if you (left END | quit | moved away | stopped (coming | showing up) | never came back)
    | (has | does) anyone (FILLER | ever)* [like liked love loved want wanted] you $
    | ^ nobody [asked cares] ($ | =[INSULT_NOUN LAUGH bro so]) | (who | why) would (anyone)? ever? (want to KEEP_COMPANY | [love like want date] (you | someone like you) END)
    | EVERYONE FILLER* (secretly? [hates hate despises despise loathes detests] OUTCAST (END | =[at in and]) | (can not stand | [is are] FILLER* [sick tired ashamed embarrassed] of | [is are] disgusted by) OUTCAST END)
    | EVERYONE [is are]? FILLER* BELITTLE behind your back | EVERYONE [is are was were]? FILLER* [laughs laughing laugh laughed] at (you | your LOOKS) | EVERYONE FILLER* (pretend | pretends | [is are] FILLER* pretending) to (like you | be your)
    | EVERYONE FILLER* ([wishes wish] you (would FILLER* [leave go disappear move quit] | were gone | were not | had never | never | (went to | were in) (a different | another)) | [wants want] you (gone | out END | to [leave disappear quit] END))
    | [we they everyone] FILLER* only ~3 [you] (because ~3 (sorry for you | pity | made us | forced | had to) | out of pity | as a joke | to laugh)
    | (we | your own? RELATIVE) FILLER* [do does did] not FILLER* ([want need] you (here | there | around | in | at | on | with us | END) | [like love] you END | want to KEEP_COMPANY END)
    | YOU FILLER* (have | got | have got) FILLER* (no | zero | 0) (real | fucking)? (friends | life | future | talent | personality | brain | brains | worth | purpose) | YOU do not (even)? have (any (real)? friends | a life)
    | YOU (will | are) FILLER* never (going to)? ((have | make | find | get) (any | a | real)* [friends friend girlfriend boyfriend love] | be (loved | good enough | anything END | one of us | wanted | accepted | pretty | missed) | amount to | fit in | belong)
    | YOU (will | are going to) FILLER* (die alone | be alone (forever | for the rest of your | all your life) | end up alone | always be (alone | nothing | a nobody))
    | YOU (do not | will never) FILLER* (belong (here | anywhere | with us | END | [in at on] ~1 PLACE) | matter (END | to (anyone | us)) | fit in | deserve (friends | love | to be [loved happy here] | anything))
    | (YOU are | your) FILLER* not (welcome | wanted | one of us | our friend | worth (anything | it END | our time)) | (YOU are | your) not invited (and | because | ever | to anything | END =(, [nobody we loser]))
    | (YOU (can not | are not allowed to) | ^ (do not | never) ever?) (sit | hang out | hang | eat | play) with us !(if | until | when) | YOU mean nothing | there is a reason (nobody | you have no | you (sit | eat) alone | everyone)
    | no wonder (nobody | everyone [hates leaves avoids left] | you (have no | are [alone single] | [sit eat] alone) | your RELATIVE [left hates]) | that is why (nobody [likes wants talks] | you have no friends | your RELATIVE left)
    | (^ | YOU_SHOULD) FILLER* (leave [this our] PLACE END | get (the [fuck hell])? (out of | off) [our this] PLACE | go back to (where you came from | your own? country) | (leave | go away) and (never | do not) come back | (disappear | leave) (already | forever | for good))
    | do ~3 favour , and? FILLER* (leave | disappear | quit | go away | stay home | shut up | stop [talking posting coming] | delete | never [come speak talk post] | move | [change switch] schools)
    | (^ | YOU_SHOULD) stop (trying to (fit in | be our friend | (sit | hang out) with us) | (following | sitting with | hanging around) us)
    | (let us all? | ^ everyone | we should all?) (ignore | block | exclude | avoid | stop talking to | not (invite | talk to) | unfollow | gang up on) (THIRD_OBJECT | _ until [he she])
    | ^ (nobody | do not anyone) (talk to | sit with | invite | speak to) THIRD_OBJECT | we [made have started created] ~5 without you ~3 (purpose | because | so | reason | and)
    | PLACE [is was] (FILLER | much | way)* (better | more fun | nicer) (without you | before you | when you (are | were) (not | gone | away)) | BETTER if you FILLER* (left | quit | moved | stayed home | never came | stopped coming)
    | (great | fun | better | perfect | peaceful | nicer) (because | when | since) you (were not | are not | did not come | are absent | are away | stay home | left) (there | here | around | invited)? END
    | you (think | thought | believe) (anyone | people | we) FILLER* [likes like liked cares wants want] (about)? you | you FILLER* (think | thought | believed) we [are were] your friends | [so because] you (would | could | will) not be (in it | there | included)
    | YOU_SHOULD FILLER* (leave | go away | quit) , NOBODY | can not (think of | name) (one | a single | anyone) _? who [likes wants cares] | YOU [ruin] everything | ^ (get a life | get lost | delete your account) END | why do you even (exist | bother (coming | [showing turning] up) | come to school | show up)
    | your own? RELATIVE (must be [ashamed disappointed embarrassed] | [regret regrets] (having)? you | never [wanted loved] you)`,
  ],
  [
    attack('exclusion', 'low', 'possible'),
    `NOBODY ~6 you | we ~3 (done with | sick of | tired of | rid of) you | people like you | YOU ~4 [alone unwanted outsider burden] | YOU ~3 picked last | [quit leave] , YOU ~2 never`,
  ],
];
