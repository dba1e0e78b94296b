/** Holds back a form's submission, from the page's own handlers too, until `mayGo` says yes. */
export function gateForm(
  root: Node,
  gate: { form: () => HTMLFormElement | null | undefined; mayGo: () => Promise<boolean> },
  signal: AbortSignal,
): void {
  let releasing = false;

  async function hold(form: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
    // A form ignores `requestSubmit` until the event that is being held has finished.
    await new Promise((resolve) => setTimeout(resolve));
    if (!(await gate.mayGo())) return;
    releasing = true;
    try {
      form.requestSubmit(submitter?.isConnected ? submitter : null);
    } finally {
      releasing = false;
    }
  }

  root.addEventListener(
    'submit',
    (event) => {
      const form = gate.form();
      if (releasing || !form || event.target !== form) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      void hold(form, (event as SubmitEvent).submitter);
    },
    { capture: true, signal },
  );
}
