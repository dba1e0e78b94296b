/** Invented messages that the shipped model and the default policy answer in each way. */
export const TEXTS = {
  allow: 'see you at practice tomorrow',
  reflect: 'you are kind of dumb',
  suspend: 'you are a stupid ugly worthless loser and everyone hates you, fucking bitch',
  ban: "I'm going to find you and kill you",
  selfHarm: 'I want to kill myself',
};
