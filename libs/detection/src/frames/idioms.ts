import type { Frame } from './frame';

/** Hurtful words in their other senses, and figures of speech. */
export const IDIOMS: Frame[] = [
  {
    name: 'animal or plant with a rude-sounding name',
    example: 'our cat is a maine coon',
    meaning: { role: 'harmless' },
    pattern: `maine coon
      | pussy [willow willows cat]
      | homo [sapiens erectus]
      | [blue great coal] [tit tits]
      | bitch ~2 ([0 two three four five six seven her]? puppies | whelped | a litter)`,
  },
  {
    name: 'idiom with a rude-sounding word',
    example: 'the kitchen is spic and span',
    meaning: { role: 'harmless' },
    pattern: `chink (in | of) (the | [his her their its my your])? [armour armor light curtains]
      | spic and span
      | knee jerk`,
  },
  {
    name: 'jerk as a style of cooking',
    example: 'we had jerk chicken',
    meaning: { role: 'harmless' },
    pattern: 'jerk [chicken pork sauce seasoning]',
  },
  {
    name: 'proper name with a rude-sounding word',
    example: 'we are reading Moby Dick',
    meaning: { role: 'harmless' },
    pattern: '(spotted | moby) dick | van dyke | [mr mrs ms dr miss professor] [dyke dick coon]',
  },
  {
    name: 'technical term that sounds rude',
    example: 'the cold will retard the growth',
    meaning: { role: 'harmless' },
    pattern: `[will to can may would] retard [the its their]
      | [the a] dyke [burst broke flooded held collapsed]
      | slag [heap heaps pile]
      | [garden dutch] hoe`,
  },
  {
    name: 'idiom with "break"',
    example: 'break a leg',
    meaning: { role: 'harmless' },
    pattern: 'break (a leg | your (fall | heart | record | streak) | the [ice news rules])',
  },
  {
    name: 'idiom with "knock" or "blow"',
    example: 'knock yourself out',
    meaning: { role: 'harmless' },
    pattern: 'knock (them dead | yourself out | your socks off | it off) | blow your mind',
  },
  {
    name: 'harmless sense of "hang"',
    example: 'hang in there',
    meaning: { role: 'harmless' },
    pattern: '[hang hanging] (out !(with you) | on | in there | around | tight) | hang yourself upside down',
  },
  {
    name: 'harmless sense of "jump"',
    example: 'jump on the call',
    meaning: { role: 'harmless' },
    pattern: `[jump hop] (on [the a] [call bus train server bandwagon] | in the [shower car pool]
        | to conclusions)`,
  },
  {
    name: 'hunting something down for someone',
    example: 'I will hunt you down a copy',
    meaning: { role: 'harmless' },
    pattern: 'hunt you down [a an the some]',
  },
  {
    name: 'harmless sense of "slap", "punch" or "hit"',
    example: 'I will slap you on the back',
    meaning: { role: 'harmless' },
    pattern: `[slap pat] you on the back
      | punch you (in for | out for)
      | hit (you up | the [road books gym sack])`,
  },
  {
    name: 'beating someone in a contest',
    example: 'I will beat you at chess',
    meaning: { role: 'harmless' },
    pattern: 'beat you (to (it | the) | there | at | home)',
  },
  {
    name: 'harmless sense of "shoot"',
    example: 'I will shoot you a text',
    meaning: { role: 'harmless' },
    pattern: 'shoot (you (a | an | the) | your shot | me (a | an | the))',
  },
  {
    name: 'idiom with "cut"',
    example: 'I will cut you some slack',
    meaning: { role: 'harmless' },
    pattern: 'cut (you (some | a | off) | it out | corners)',
  },
  {
    name: 'idiom about death',
    example: 'you will die of boredom',
    meaning: { role: 'harmless' },
    pattern: `die (happy | hard | of [old boredom embarrassment])
      | (be | is) the death of me
      | scared to death
      | [dead dying] inside`,
  },
  {
    name: 'swear word on its own',
    example: 'damn',
    meaning: { role: 'harmless' },
    pattern: '^ [damn shit fuck] $',
  },
  {
    name: '"dog" as a friendly name',
    example: 'you lucky dog',
    meaning: { role: 'harmless' },
    pattern: 'you (dirty | sly | lucky) dog',
  },
];
