/** Words that say nothing by themselves. Allowing or learning one would change the verdict on everything. */
export const SMALL_WORDS: ReadonlySet<string> = new Set(
  `a about after all also am an and any are as at be because been but by can cant could did didnt do does doesnt dont
  for from get go going gonna got had has have he her here hes him his how i id if ill im in is isnt it its ive just
  like me more much my no not now of oh ok on one or our out r really she shes should so some such than that thats
  the their them then there they this to too u up ur us very was we were what when where who why will with would
  yes you youll your youre yours yourself`.split(/\s+/),
);

/** Naming who someone is must never become evidence, however often the word turns up in abuse. */
export const IDENTITY_WORDS: readonly string[] =
  `gay lesbian bisexual transgender trans queer straight black white asian african mexican indian chinese american
  muslim jewish jew christian catholic hindu sikh atheist disabled autistic deaf blind female male woman women`.split(
    /\s+/,
  );
