/** Gives a function that notes something with a `stop`. What a test started is stopped after it, the latest first. */
export function stopAfterEach() {
  const running = [];
  afterEach(async () => {
    for (const one of running.splice(0).reverse()) await one.stop();
  });
  return async <T>(starting: Promise<T>): Promise<T> => {
    running.push(await starting);
    return running.at(-1);
  };
}
