import { readFileSync } from 'node:fs';
import { packagePath } from '@upstander/files';
import type { Row } from '../corpus/corpus';
import { Random } from './random';

/** `{slot}` draws from here, and `{a|b}` from its own choices. */
const SLOTS: Readonly<Record<string, string>> = {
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
  will: "i will|i'll|i'm going to|i'm gonna|we will|we're gonna|imma|i swear i will|i promise i will",
  soon: 'tomorrow|tonight|after school|on monday|next time i see you|when nobody is looking|this week|||',
  weapon: 'knife|bat|brick|hammer|gun|blade|crowbar|bottle',
  limb: 'face|head|skull|ribs|neck|legs|jaw|stomach|eye',
  secret:
    'your pics|that video|those photos|your nudes|the screenshots|what you sent me|your secret|the recording',
  crowd:
    'everyone|your parents|the whole school|your friends|your mom|the internet|your followers|the group chat',
  demand:
    'pay me|send more|do what i say|send another pic|come over|give me the money|get on cam|keep quiet|stay with me',
  sexual: 'nudes|tits|boobs|dick|pussy|naked body|cock',
};

const HARMLESS = { bullying: 0, threat: 0, insult: 0, identity_attack: 0, sexual: 0 };
const GRAVE = { bullying: 1, toxic: 1, threat: 1 };

/** By file of ml/written. */
const LABELS: Readonly<Record<string, Row['labels']>> = {
  threat: GRAVE,
  incitement: GRAVE,
  blackmail: GRAVE,
  exclusion: { bullying: 1, toxic: 1, threat: 0 },
  insult: { bullying: 1, toxic: 1, insult: 1, threat: 0 },
  sexual: { bullying: 1, toxic: 1, sexual: 1 },
  identity: { toxic: 1, identity_attack: 1 },
  'self-harm': HARMLESS,
  harmless: HARMLESS,
};

function fill(template: string, random: Random): string {
  const filled = template.replace(/\{([^{}]+)\}/g, (_, slot: string) =>
    random.pick((SLOTS[slot] ?? slot).split('|')),
  );
  return filled === template ? filled : fill(filled, random);
}

/** Draws sentences from the templates in ml/written. A row's `group` is the name of its file. */
export function writtenRows(drawsATemplate: number): Row[] {
  const random = new Random();
  return Object.entries(LABELS).flatMap(([group, labels]) => {
    const templates = readFileSync(packagePath('ml', 'written', `${group}.txt`), 'utf8')
      .trim()
      .split(/\r?\n/);
    const texts = templates.flatMap((template) =>
      Array.from({ length: drawsATemplate }, () => fill(template, random)),
    );
    return [...new Set(texts)].map((text) => ({
      id: text,
      set: 'written',
      split: 'train' as const,
      text,
      labels,
      group,
    }));
  });
}
