const ENGLISH = {
  confirmTitle: 'Take a moment before you send this',
  confirmBody: 'It might hurt the person who reads it. Do you still want to send it?',
  reviseTitle: 'This could really hurt someone',
  reviseBody: 'It has not been sent. Can you say it another way?',
  warnTitle: 'This could still hurt someone',
  warnBody: 'If you send it, it will be covered with a warning, and they can choose not to read it.',
  audienceOne: '{count} person will see this message.',
  audienceOther: '{count} people will see this message.',
  draft: 'Your message, with the hurtful words marked',
  edit: 'Edit it',
  drop: 'Don’t send',
  send: 'Send anyway',
  sendIn: 'Send anyway in {count} s',
  ready: 'The wait is over. You can send it, edit it or leave it unsent.',
  covered: 'This message may be hurtful. You don’t have to read it.',
  show: 'Show it',
  hide: 'Cover it again',
};

/** `{count}` stands for a number. A language with more plural forms adds `audienceFew` and so on. */
export type Strings = Partial<
  Record<keyof typeof ENGLISH | `audience${Capitalize<Intl.LDMLPluralRule>}`, string>
>;

const PLURAL_KEYS = {
  zero: 'audienceZero',
  one: 'audienceOne',
  two: 'audienceTwo',
  few: 'audienceFew',
  many: 'audienceMany',
  other: 'audienceOther',
} as const;

function parseStrings(json: string | null): Strings {
  try {
    return { ...(JSON.parse(json ?? '{}') as Strings) };
  } catch {
    console.warn('Upstander: the strings attribute is not JSON, so English is shown.');
    return {};
  }
}

function localeOf(host: Element): string {
  try {
    return new Intl.Locale(host.closest('[lang]')?.getAttribute('lang') ?? 'en').baseName;
  } catch {
    return 'en';
  }
}

/** An element's words: its `strings` property, then its `strings` attribute, then English. */
export class Wording {
  readonly #strings: Strings;
  readonly #locale: string;

  constructor(host: Element & { strings: Strings | undefined }) {
    this.#strings = { ...parseStrings(host.getAttribute('strings')), ...host.strings };
    this.#locale = localeOf(host);
  }

  say(key: keyof typeof ENGLISH, count = 0): string {
    return this.#fill(this.#strings[key] ?? ENGLISH[key], count);
  }

  audience(count: number): string {
    const form = PLURAL_KEYS[new Intl.PluralRules(this.#locale).select(count)];
    const english = count === 1 ? ENGLISH.audienceOne : ENGLISH.audienceOther;
    return this.#fill(this.#strings[form] ?? this.#strings.audienceOther ?? english, count);
  }

  #fill(template: string, count: number): string {
    return template.replaceAll('{count}', count.toLocaleString(this.#locale));
  }
}
