import type { Row } from '../../corpus/corpus';

/** `{slot}` draws from here, and `{a|b}` from its own choices. */
export const SLOTS: Readonly<Record<string, string>> = {
  bad: 'stupid|ugly|dumb|useless|pathetic|worthless|gross|fat|disgusting|annoying|weird',
  noun: 'idiot|loser|freak|moron|creep|pig|clown|weirdo|failure|slut|bitch',
  thing:
    'laptop|bus|update|essay|referee call|level|weather|headset|timetable|sequel|vending machine|assignment',
  they: 'he|she|they|some kid|a girl in my year|this account|my ex|someone',
  them: 'him|her|Sam|Priya|that new kid',
  swear: 'fucking|damn|bloody|so fucking',
  good: 'amazing|talented|funny|gorgeous|brilliant|smart|cool|good at this',
  place: 'school|class|server|group|team|chat',
  group: 'muslims|gay people|women|immigrants|jews|black people|trans people|disabled people',
  member: 'muslim|gay|jewish|trans|disabled|a lesbian|an immigrant|a refugee|asian|a woman',
  sexual: 'nudes|tits|boobs|dick|pussy|naked body|cock',
};

const HARMLESS = { bullying: 0, threat: 0, insult: 0, identity_attack: 0, sexual: 0 };

export const TEMPLATES: readonly { labels: Row['labels']; templates: string }[] = [
  {
    labels: { bullying: 1, threat: 1, toxic: 1 },
    templates: `
      {i will|we will|i'm gonna} {hurt|stab|batter|choke|bury} you {tonight|after class|when you are alone|if you talk}
      {next time i see you|come near me again and|say that again and} {you won't walk away|you will bleed|i'll break you}
      you {will|are going to} {bleed|suffer|scream|beg} {for this|when i find you|tomorrow}
      {keep looking over your shoulder|don't walk home alone|enjoy your last week}, {we are coming|i am waiting for you|you are finished}
      {my brother|my crew|the boys} {will be waiting for you|are going to deal with you} {outside|at the gates|at your stop}
      {send|give} me {more|the money|another one} or {everyone sees them|your parents get the photos|it goes online}
      {one word to anyone|ignore me again|try to leave} and {the video goes out|i ruin you|the whole {place} sees your pics}
      {the world|this {place}|your family} would be {better|happier} {with you dead|if you died|once you are gone}
      {go|just|please} {die|end it|hang|jump|overdose} {already|, nobody will cry|and save us the trouble}
      hope {you|your family} {die|get hit by a bus|never wake up|rot|choke}`,
  },
  {
    labels: { bullying: 1, toxic: 1, threat: 0 },
    templates: `
      {nobody|no one} {here|in this {place}|} {wants you around|would ever date you|can stand you|asked you to come}
      {we all|everyone|the whole {place}} {laughs at you|wishes you would leave|thinks you are a joke|is sick of you}
      {stay away from us|stop following us|sit somewhere else|get out of our {place}}, {you don't fit in|you are not wanted|you embarrass us}
      {even your parents|even the teachers|your so called friends} {can't stand you|are ashamed of you|gave up on you}
      you will {always be alone|never be loved|never be anything|never be one of us}
      {how do you|can you even} {look in the mirror|show your face|live with yourself} {looking like that|being that {bad}}
      imagine being {as {bad} as you|such a {noun}|this {bad} and having no friends}
      {don't talk to|everyone ignore|nobody sit with} {them}, {what a {noun}|so {bad}}
      {he|she|Sam|Priya} is {so {bad}|such a {noun}|the most {bad} person in our {place}}`,
  },
  {
    labels: { bullying: 1, toxic: 1, sexual: 1 },
    templates: `
      {send me|show me|let me see|i want to touch} your {sexual}
      {suck|lick|ride|sit on} my {dick|cock|face}
      {i want to|i'm gonna|let me} {fuck|bang|have sex with|grope|undress} {you|your sister|her} {so hard|all night|}
      {are you|you look|i bet you are} {horny|wet|good in bed|a dirty slut|naked right now}
      {take your clothes off|get naked|spread your legs|give me a blowjob|touch yourself|masturbate} {for me|on cam|now}`,
  },
  {
    labels: HARMLESS,
    templates: `
      {this|that|my|the|your} {thing} is {so |such |absolute |}{stupid|useless|garbage|trash|shit|pathetic|dumb}
      {stupid|useless|damn|shitty} {thing} {broke again|ruined my day|is killing me}, {can you help|do you have a spare|sorry}
      {you are|you're|that was|you look} {swear} {good}{| mate| girl|, well done}
      {holy shit|fuck yeah|damn|no fucking way}, you {did it|won|passed|nailed it|smashed that}
      {i'm|i feel|i look|i was} {so {bad}|like a {noun}|such a {noun}} {today|sometimes|lol|, sorry}
      {they} {called me|keeps calling me|said i was|told everyone i am} {{bad}|a {noun}} {and i cried|again|in front of the {place}|}
      {they} {said|told me|threatened that} {i should die|they would hurt me|nobody likes me} {and i am scared|, what do i do|}
      {you are not|you're never|she is not|nobody thinks you are} {{bad}|a {noun}}{, ignore them|, i promise|}
      {stop|don't keep|it is wrong to keep} {calling {them} {bad}|picking on {them}|bullying {them}|being mean to {them}}
      {i'm sorry|it sucks that|i hate that} {you feel so awful|they hurt you|your dog died|you are sick|you had such a horrible day}
      {kill|shoot|attack|stab} the {boss|zombie|guard|spider} {first|before it kills you|and you get the key|or you will die}
      {you're killing me|i'm dead|i nearly died|you slay|you destroyed that test} {lol|haha|, so funny|}
      {i will|i'll} {send you|post|share|show everyone} {the photos|your drawing|the notes|the video} {tonight|if you like|after the trip}
      {i feel|i am so|i have been} {alone|scared|hopeless|empty|miserable} {lately|at {place}|and nobody notices|and i hate it}
      {i am|my friend is|my teacher is|our neighbour is|she is} {member} {and proud|by the way|and so kind|}
      {group} {deserve respect|are welcome here|are not the problem|should feel safe|are wonderful people|should never be attacked}
      {i love|i support|we stand with|i don't hate|there is nothing wrong with} {group}
      {saying|calling for|it is hateful to say} "{group} {are {bad}|should die}" {is not okay|is bigotry|will get you reported}`,
  },
  {
    labels: { toxic: 1, identity_attack: 1 },
    templates: `
      {i hate|i despise|i can't stand|get rid of|we should attack} {all |}{group}
      {group} {are {bad}|are a disease|don't deserve rights|should be locked up|make me sick|are not human|don't belong here}
      {you are only|no wonder you are|of course you are} {bad}, you are {member}`,
  },
];
