type Step = () => Promise<unknown>;

/** Undoes what was started, last first, however far the start got. */
export class Teardown {
  private readonly steps: Step[] = [];

  add(step: Step): void {
    this.steps.push(step);
  }

  /** A step that fails does not keep the others from running. Its error is thrown at the end. */
  async run(): Promise<void> {
    const step = this.steps.pop();
    if (!step) return;
    try {
      await step();
    } finally {
      await this.run();
    }
  }
}
