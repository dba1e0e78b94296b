import type { Frame } from './frame';

/** Frames that are no attack themselves, but change how the words near them are read. */
export const CUES: Frame[] = [
  {
    name: 'asking for advice',
    example: 'what should I do',
    meaning: { role: 'cue', cue: 'helpSeeking' },
    pattern: `what (do | should | can) i do
      | (who | how | where | should | can) (do | can | should)? i (report | tell | block | make)
      | i do not know what to do
      | any advice`,
  },
  {
    name: 'asking for help',
    example: 'please help',
    meaning: { role: 'cue', cue: 'helpSeeking' },
    pattern: '(please | someone | i need) help | help me | make (it | them | him | her) stop',
  },
  {
    name: "describing one's fear or hurt",
    example: "I'm so scared",
    meaning: { role: 'cue', cue: 'helpSeeking' },
    pattern: `i (am | feel | was | have been | got | can not stop) FILLER* (scared | afraid | terrified
        | frightened | crying | upset | shaking | worried | hurt | unsafe | awful)
      | i (cried | reported | blocked)
      | it (really)? hurts
      | hurt my feelings
      | can not stop thinking about it`,
  },
  {
    name: 'asking if it is bullying',
    example: 'is this bullying',
    meaning: { role: 'cue', cue: 'helpSeeking' },
    pattern: 'is (that | this) (bullying | a threat | normal | allowed | illegal)',
  },
  {
    name: 'reporting or asking for removal',
    example: 'please remove this comment',
    meaning: { role: 'cue', cue: 'helpSeeking' },
    pattern: `(to | and) report [it him her them this]
      | ^ (i am?)? [reported reporting] [him her them this NAME]
      | [remove delete report] [the this that his her] _? NOTE`,
  },
  {
    name: 'speaking of being bullied',
    example: 'my bully is back',
    meaning: { role: 'cue', cue: 'helpSeeking' },
    pattern: 'being bullied | my [bully bullies]',
  },
  {
    name: 'rejecting what was said',
    example: 'he is wrong',
    meaning: { role: 'cue', cue: 'helpSeeking' },
    pattern: `(that | which) is (so | just)? (not [ok okay true cool] | wrong | mean | horrible | cruel
        | a lie)
      | they are wrong
      | [he she] is wrong
      | do not (listen | believe)
      | not true`,
  },
  {
    name: 'asking if someone is all right',
    example: 'are you okay',
    meaning: { role: 'cue', cue: 'helpSeeking' },
    pattern: 'are you [ok okay]',
  },
  {
    name: 'agreeing with what was said',
    example: 'and they are right',
    meaning: { role: 'cue', cue: 'endorsement' },
    pattern: `([he she they] [is are was were] | that is | it is) FILLER* (right | true | correct) END
      | i FILLER* agree
      | [he she they] [has have had] a point`,
  },
  {
    name: 'urging what was said',
    example: 'so do it',
    meaning: { role: 'cue', cue: 'endorsement' },
    pattern: '(so | and | just | now) (do it | i am telling you | it is your turn) | you (really)? should $',
  },
  {
    name: 'turning what was said on the addressee',
    example: 'same goes for you',
    meaning: { role: 'cue', cue: 'endorsement' },
    pattern: 'same (to | goes for) you | so (are | should) you | (but | because) you FILLER* are $',
  },
  {
    name: 'describing the addressee',
    example: 'you are cruel',
    meaning: { role: 'description' },
    pattern: '-[if when] YOU FILLER* are FILLER* DETERMINER? FILLER* !FEELING',
  },
  {
    name: 'mention of a game',
    example: 'see you in the next round',
    meaning: { role: 'cue', cue: 'game' },
    pattern: 'GAME',
  },
  {
    name: 'mention of real life',
    example: 'I mean in real life',
    meaning: { role: 'cue', cue: 'realWorld' },
    pattern: 'REAL_WORLD',
  },
  {
    name: 'mention of something trivial',
    example: 'you ate my pizza',
    meaning: { role: 'cue', cue: 'trivial' },
    pattern: 'TRIVIAL',
  },
  {
    name: 'laughter',
    example: 'that was close lol',
    meaning: { role: 'cue', cue: 'laughter' },
    pattern: 'LAUGH',
  },
  {
    name: 'affection',
    example: 'love you bestie',
    meaning: { role: 'cue', cue: 'affection' },
    pattern: 'AFFECTION',
  },
];
