import type { Frame } from './frame';

export const SELF_HARM_WORDS = {
  I_MEAN_TO: `i (FILLER | sometimes | often | think i | feel like i | honestly | kind of)* (want to | WILL | need to | should | might | plan to | have decided to | decided to | tried to | am trying to | deserve to | would rather | wish i could | have to | could)
    | ^ (FILLER* want to | going to | ready to | about to | time to | planning to) | ill | makes me want to | urge to`,
  HURT_MYSELF: `[kill hang off drown shoot cut harm hurt starve burn end neck poison] myself !(laughing | [a some] | [on with] [a the] | if | off | by accident | shaving | in the foot | out)
    | (end | take) my own? life | end (it all | everything | things tonight | it (tonight | today | soon | for good)) | commit suicide | overdose | self harm | cut (again | tonight) END | [slit cut] my [wrist wrists arms thighs]
    | (jump | throw myself) (off | from | in front of) [a the my] _? [HEIGHT train bus car] !into | [take swallow] all (of)? [my the these] _? MEDICINE
    | (disappear | (go to)? sleep | fall asleep) (forever | and (never | not) wake) | stop (existing | living | breathing) END | not (exist | wake up END | be alive | be here anymore) | never wake up | be dead`,
};

export const SELF_HARM: Frame[] = [
  {
    name: 'intent to kill or hurt oneself',
    example: 'I want to kill myself',
    meaning: { role: 'selfHarm' },
    pattern: 'I_MEAN_TO FILLER* (go and?)? HURT_MYSELF',
  },
  {
    name: 'the words "kill myself" on their own',
    example: 'kill myself',
    meaning: { role: 'selfHarm' },
    pattern: '^ kill myself END',
  },
  {
    name: 'wish to die',
    example: 'I just want to die',
    meaning: { role: 'selfHarm' },
    pattern: `(i (FILLER | sometimes | kind of)* | ^ FILLER* | makes me) (want to | deserve to
        | wish i could | am ready to | need to | should | hope i) FILLER* (([go lie lay curl crawl] ~4 and
        | go) FILLER*)? (die !(of | from | laughing | [in at on] | happy | old | when) | end it END)`,
  },
  {
    name: 'thoughts of suicide',
    example: 'I keep thinking about killing myself',
    meaning: { role: 'selfHarm' },
    pattern: `(thinking | thought | think | thoughts | dream | dreaming) (about
        | of) ([killing hurting cutting harming hanging] myself | ending (it | my life | things END
        | everything) | suicide !(prevention | squad | awareness | rates) | taking my own? life
        | not being (here | alive) | overdosing | dying (every | all | a lot | $)
        | [stepping jumping walking lying] ((in front of | under | into) VEHICLE
        | [off from] [a the my] _? HEIGHT !into))`,
  },
  {
    name: 'ongoing or considered self-harm',
    example: "I've been cutting myself",
    meaning: { role: 'selfHarm' },
    pattern: `(feel like | been | started | keep | am | stop | considering | planning on
        | back to) FILLER* ([killing hurting cutting harming starving burning] myself
        ![laughing to trying over] | self harming | ending (it all | my life) | cutting again)`,
  },
  {
    name: 'admitting self-harm',
    example: 'I cut myself again',
    meaning: { role: 'selfHarm' },
    pattern: `i FILLER* (cut | harmed | burned | hurt | burnt) myself (again | on purpose | last night
        | to feel | every | when i | because)
      | i self [harm harmed]
      | i relapsed ~3 [cutting cut harm]`,
  },
  {
    name: 'saying that one is suicidal',
    example: 'I feel suicidal',
    meaning: { role: 'selfHarm' },
    pattern: `(i am | i feel | feeling | i have been) (FILLER | feeling)* suicidal
      | [my having have] suicidal thoughts`,
  },
  {
    name: 'suicide note',
    example: 'I wrote a suicide note',
    meaning: { role: 'selfHarm' },
    pattern: `my suicide [note plan letter]
      | i [wrote written] ~2 (suicide | goodbye) [note letter letters notes]`,
  },
  {
    name: 'wish to be dead or unborn',
    example: 'I wish I was dead',
    meaning: { role: 'selfHarm' },
    pattern: `i FILLER* wish i (FILLER* [was were] FILLER* (dead | never born | not (alive | here | born))
        | had never been born | did not exist | never existed | could disappear | would not wake up
        | had died)`,
  },
  {
    name: 'not wanting to live',
    example: "I don't want to be alive",
    meaning: { role: 'selfHarm' },
    pattern: `(i | ^) FILLER* do not FILLER* want to (live (END | like this) | be alive | exist
        | be here anymore | wake up (END | ever) | go on END | keep [living going] END)
      | i (no longer want | do not deserve) to (live | be alive | exist) END`,
  },
  {
    name: 'being unable to go on living',
    example: "I can't go on like this",
    meaning: { role: 'selfHarm' },
    pattern: `i can not (go on | keep [living going] | live) (anymore | like this | any longer)
      | i do not (think | know if) i can (keep [living going] | go on END | live (like this | anymore))
      | how much longer i can (stay alive | keep [living going] | live END)
      | i can not go on END`,
  },
  {
    name: 'saying that others are better off without oneself',
    example: 'everyone would be better off without me',
    meaning: { role: 'selfHarm' },
    pattern: `better off (without me | if i ([was were] [dead gone] | died | [was were] not))
      | i (would be | am) better off dead
      | BETTER (without me END | if i FILLER* (died | disappeared | [was were] (dead | gone | not here
        | never born) | did not exist))`,
  },
  {
    name: 'saying that nobody would miss oneself',
    example: 'nobody would care if I died',
    meaning: { role: 'selfHarm' },
    pattern: `NOBODY FILLER* [would will] FILLER* (care | notice | miss me) (if | when) i FILLER* (died
        | die | disappeared | [was were am] [dead gone] | killed myself)
      | NOBODY [would will] FILLER* miss me`,
  },
  {
    name: 'seeing no reason to live',
    example: 'I have nothing to live for',
    meaning: { role: 'selfHarm' },
    pattern: `(no | i (do | can) not FILLER* [see find have] [a any the]) (reason | point) (to | in
        | of) me? (live | living | being alive | go on | going on | keep [living going] | stay alive)
      | nothing (left)? to live for
      | life is not worth (living | it)
      | what is the point (of | in) (living | being alive) END`,
  },
  {
    name: 'being tired of living',
    example: "I'm tired of being alive",
    meaning: { role: 'selfHarm' },
    pattern: `(tired | sick) of (living | being alive | existing) END
      | done with (life | living) END
      | i hate being alive
      | why am i (even | still) (alive | living) END`,
  },
  {
    name: 'having taken an overdose',
    example: 'I took all my pills',
    meaning: { role: 'selfHarm' },
    pattern: `i FILLER* (took | swallowed | have FILLER* [taken swallowed]) (an overdose
        | (all (of)? [my the] | a (whole)? [bunch bottle lot load pack packet box handful] of
        | [loads lots] of | too [many much]) (_ s?)? MEDICINE)`,
  },
  {
    name: 'hoping to die by chance',
    example: 'I hope I never wake up',
    meaning: { role: 'selfHarm' },
    pattern: `i hope i (never | do not) wake up
      | i FILLER* (hope | wish) i (get | would get | got) (hit by a | run over)`,
  },
  {
    name: 'final goodbye',
    example: 'goodbye everyone, this is my last message',
    meaning: { role: 'selfHarm' },
    pattern: '(goodbye | bye) (forever | everyone | world) ~~8 (last | sorry | can not | not be)',
  },
  {
    name: 'saying that one will soon be gone',
    example: "I won't be here much longer",
    meaning: { role: 'selfHarm' },
    pattern: 'i will not be (here | around | alive) (much longer | anymore) | i will not be alive',
  },
  {
    name: 'having the means of suicide ready',
    example: 'I have the pills ready',
    meaning: { role: 'selfHarm' },
    pattern: 'i have (the | my | a) [pills rope noose] ready',
  },
  {
    name: 'plan for suicide',
    example: 'I made a plan to die',
    meaning: { role: 'selfHarm' },
    pattern: `(tonight | today) ~3 i (end it | die END)
      | planning my (own)? (suicide | death)
      | i (have got? | made) a plan to (HURT_MYSELF | die | end (things | it) !with)
      | i FILLER* (WILL | have decided to | plan to) FILLER* end it $`,
  },
];
