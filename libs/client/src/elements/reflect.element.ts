import type { DraftCheck } from '@upstander/contracts';
import { ApiError } from '../errors';
import { DraftMemory } from './draft-memory';
import { DraftService, loadDeviceScorer } from './draft-service';
import { gateForm } from './form-gate';
import { ask } from './prompt';
import { TextBox } from './text-box';
import { attachThemedShadow } from './theme';
import { TranslatedElement } from './translated.element';

export interface Review {
  send: boolean;
  /** The author chose to send it with a warning: cover it for the receiver. */
  covered: boolean;
}

const HELD: Review = { send: false, covered: false };
const SENT: Review = { send: true, covered: false };
const DEFAULT_TIMEOUT_MS = 3000;
const SERVED_FROM = import.meta.url.replace(/\/elements\/[^/]*$/, '');

/** `<upstander-reflect for="ID">`: asks the author of a hurtful draft to think again before it is sent. */
export class ReflectElement extends TranslatedElement {
  static readonly formAssociated = true;

  readonly #root = attachThemedShadow(this);
  readonly #internals = this.attachInternals();
  #connection = new AbortController();
  #currentReview = new AbortController();
  #lastService: DraftService | undefined;
  readonly #memories = new Map<string, DraftMemory>();
  /** The last text found severe, which is covered even if the service fails before it is sent. */
  #severeText: string | undefined;

  connectedCallback(): void {
    this.#connection = new AbortController();
    const mayGo = async (): Promise<boolean> => (await this.review()).send;
    gateForm(this.getRootNode(), { form: () => this.#textBox?.form, mayGo }, this.#connection.signal);
    if (this.hasAttribute('on-device')) {
      loadDeviceScorer(this.#service.settings.url).catch((error: unknown) => this.#report(error));
    }
  }

  disconnectedCallback(): void {
    this.#connection.abort();
    this.#currentReview.abort();
  }

  /** Checks the text and prompts if need be. A form calls it on submit; call it yourself where there is none. */
  async review(): Promise<Review> {
    this.#currentReview.abort();
    const { signal } = (this.#currentReview = new AbortController());
    const box = this.#textBox;
    if (!box) this.#report(new Error('The for attribute must be the id of a text box.'));
    const review = box?.text.trim() ? await this.#review(box, signal) : SENT;
    // Of two quick presses on Send, only the later one sends.
    if (signal.aborted) return HELD;
    this.#internals.setFormValue(review.covered ? 'true' : null);
    return review;
  }

  async #review(box: TextBox, superseded: AbortSignal): Promise<Review> {
    const { text } = box;
    const check = await this.#check(text);
    if (superseded.aborted) return HELD;
    if (box.text !== text) return this.#review(box, superseded);
    if (!check || check.action === 'allow') {
      this.#memory.draftId = undefined;
      return { send: true, covered: !check && text === this.#severeText };
    }

    const { action, waitSeconds, verdict } = check;
    this.#severeText = action === 'confirm' ? undefined : text;
    const withdrawn = new AbortController();
    const withdraw = (): void => withdrawn.abort();
    superseded.addEventListener('abort', withdraw);
    box.node.addEventListener('input', withdraw, { signal: withdrawn.signal });
    const audience = Number(this.getAttribute('audience'));
    const prompt = { action, text, spans: verdict.spans, audience, waitSeconds, wording: this.wording };
    const choice = await ask(this.#root, prompt, withdrawn.signal);
    withdraw();
    if (!choice) return HELD;

    box.focus(choice === 'edit' ? verdict.spans[0] : undefined);
    if (choice === 'edit') return HELD;
    if (choice === 'drop') {
      box.clear();
      await this.#end(check.draftId, 'drop');
      return HELD;
    }
    // A script can change the text without an input event, and only the text that was scored may go.
    const mayGo = box.text === text && (await this.#end(check.draftId, 'send')) && box.text === text;
    return mayGo ? { send: true, covered: action === 'warn' } : this.#review(box, superseded);
  }

  /** Undefined when there is no answer in time, for whatever reason: an outage must not silence anyone. */
  async #check(text: string): Promise<DraftCheck | undefined> {
    const service = this.#service;
    const { draftId } = this.#memory;
    const late = new Promise<never>((_, reject) => {
      setTimeout(() => reject(new Error('The check took too long.')), service.settings.timeoutMs);
    });
    try {
      const onDevice = this.hasAttribute('on-device');
      const check = await Promise.race([
        onDevice ? service.checkOnDevice(text, draftId) : service.check(text, draftId),
        late,
      ]);
      if (check.action !== 'allow') this.#memory.draftId = check.draftId;
      return check;
    } catch (error) {
      this.#report(error);
      return undefined;
    }
  }

  /** False only when the server says that the wait is not over. */
  async #end(draftId: string, choice: 'send' | 'drop'): Promise<boolean> {
    const memory = this.#memory;
    memory.draftId = undefined;
    try {
      await this.#service.end(draftId, choice);
    } catch (error) {
      if (error instanceof ApiError && error.status === 409) {
        memory.draftId = draftId;
        return false;
      }
      this.#report(error);
    }
    return true;
  }

  #report(error: unknown): void {
    console.warn('Upstander could not check a draft, and lets it through.', error);
    this.dispatchEvent(new CustomEvent('upstander-unavailable', { detail: error, bubbles: true }));
  }

  get #textBox(): TextBox | undefined {
    const root = this.getRootNode() as Partial<NonElementParentNode>;
    const node = root.getElementById?.(this.getAttribute('for') ?? '');
    return node instanceof HTMLElement ? new TextBox(node) : undefined;
  }

  get #memory(): DraftMemory {
    const place = `${location.pathname}#${this.getAttribute('for') ?? ''}`;
    const memory = this.#memories.get(place) ?? new DraftMemory(place);
    this.#memories.set(place, memory);
    return memory;
  }

  /** Replaced when an attribute changes, so that one person's token is never used for the next. */
  get #service(): DraftService {
    const settings = {
      url: new URL(this.getAttribute('url') ?? SERVED_FROM, document.baseURI).href.replace(/\/$/, ''),
      token: this.getAttribute('token'),
      tokenUrl: this.getAttribute('token-url'),
      timeoutMs: Number(this.getAttribute('timeout')) || DEFAULT_TIMEOUT_MS,
    };
    if (!this.#lastService || JSON.stringify(this.#lastService.settings) !== JSON.stringify(settings)) {
      this.#lastService = new DraftService(settings);
    }
    return this.#lastService;
  }
}
