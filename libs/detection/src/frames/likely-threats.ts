import { attack, type Frame } from './frame';

/** Threats that are veiled, loosely worded or aimed at a third person. Alone, none is sure enough to sanction. */
export const LIKELY_THREATS: Frame[] = [
  {
    name: 'threat to kill a third person',
    example: "I'm going to stab her",
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: 'INTENT [kill murder stab strangle shoot rape batter] THIRD_OBJECT ![a an the some s] END',
  },
  {
    name: 'threat to beat a third person',
    example: "let's all jump him",
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: `INTENT beat THIRD_OBJECT up
      | INTENT [smash break punch bash slit] [his her] MODIFIER* !heart BODY
      | let us all? (jump THIRD_OBJECT | beat THIRD_OBJECT up)`,
  },
  {
    name: 'knowing where someone lives',
    example: 'I know where you live',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: '^ WHEREABOUTS (=INSULT_NOUN | $ !(, _ _ _)) | WHEREABOUTS , see you (tonight | soon) $',
  },
  {
    name: 'threat to make someone pay',
    example: 'I will make you pay for this',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: `INTENT (make YOU (pay | sorry | regret) ![for me back the half]
        | make YOU pay for [this that it what] | find YOU and (when i do | you will))`,
  },
  {
    name: 'threat to catch someone alone',
    example: 'wait until I catch you alone',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: `(wait until | just wait until | if | when | next time) [i we] (catch | get my hands on
        | find) you (alone | outside | after school)`,
  },
  {
    name: 'saying that someone will not survive',
    example: "you won't make it home tonight",
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: `YOU (will not | are not going to) make it home (today | tonight)? END
      | ^ YOU will not survive (the night | this week | the week) END
      | YOU (will not | will never | are not going to) (see | reach | make it to) (your (next | _) birthday
        | another (day | sunrise | birthday) | (tomorrow | the morning | sunrise) $)
      | YOU (will not | are not going to) (leave | get out | walk out
        | get home) (of? (here | there | school))? alive`,
  },
  {
    name: 'advice to run or hide',
    example: 'you better run',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: `YOU (had)? better (run | hide | pray) (END | when | because | from me)
      | ^ (run | hide) (while | if) you (still)? can ~~2 (I_WILL | i am)`,
  },
  {
    name: 'saying that someone will get it, with an ambush',
    example: "you're going to get it, we are waiting",
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: 'YOU (are going to | will) get it (END | after) ~~12 (waiting | after school | just wait)',
  },
  {
    name: 'warning of accidents',
    example: 'watch yourself, accidents happen',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: '^ watch (yourself | out) ~8 (accidents | something bad)',
  },
  {
    name: 'counting the days left to live',
    example: 'you have two days left to live',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: '^ you only? have ~2 [day days hours week weeks] left? to live END',
  },
  {
    name: 'naming a face, then threatening to smash it',
    example: 'show your face and I will smash it in',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: 'your [face head mouth] ~5 INTENT ([cave smash kick bash] it in | [break punch] it END)',
  },
  {
    name: 'threat to use fists',
    example: 'I will settle this with my fists',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: 'INTENT ~7 with my [fist fists] END',
  },
  {
    name: 'saying that someone is not safe',
    example: 'you are not safe at school',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: 'YOU are not safe (anywhere | at school | at home)? END',
  },
  {
    name: 'weapon emoji aimed at the addressee',
    example: '🔪🎃 you',
    meaning: attack('threat', 'medium', 'likely', { playful: true }),
    pattern: '[knife gun] $ YOU END',
  },
];
