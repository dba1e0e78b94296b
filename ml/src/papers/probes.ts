/**
 * Training stores TensorFlow's own margins for these in the model file, so that serving can be checked against
 * them where TensorFlow is not installed. Changing the list means writing the files again.
 */
export const PROBES = [
  'hi',
  'see you at practice tomorrow :)',
  'you are a stupid ugly loser',
  'I will find you and hurt you',
  '@kestrel look at https://example.com/a #worstpersonever',
  'what a flibbertigibbety idiottt 😡',
  'the second half of the film drags, but the ending makes up for it and the music is lovely throughout',
];
