/** Keeps a draft's id, and nothing of its text, across a reload of the tab. */
export class DraftMemory {
  readonly #key: string;
  #draftId: string | undefined;

  constructor(place: string) {
    this.#key = `upstander-draft:${place}`;
    this.#withStorage((storage) => (this.#draftId = storage.getItem(this.#key) ?? undefined));
  }

  get draftId(): string | undefined {
    return this.#draftId;
  }

  set draftId(draftId: string | undefined) {
    this.#draftId = draftId;
    this.#withStorage((storage) =>
      draftId ? storage.setItem(this.#key, draftId) : storage.removeItem(this.#key),
    );
  }

  #withStorage(use: (storage: Storage) => unknown): void {
    try {
      use(sessionStorage);
    } catch {
      // Where storage is blocked, a reload starts the draft and its wait again.
    }
  }
}
