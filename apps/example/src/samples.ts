/** Texts for the tour. The browser tests send them, so they are known to do what it says. */
export const SAMPLES = {
  mild: 'your drawing is so lame',
  threat: 'i will kill you after school tomorrow',
};
