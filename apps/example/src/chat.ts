import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Standing, UpstanderClient, WebhookEvent } from 'upstander';
import { type Member, type Post, ROOM, type Sanction, type View } from './room';

const POSTS_KEPT = 200;

interface Moderation extends Omit<View, 'posts'> {
  /** Of the newest sanction event applied. Undefined until their standing is known. */
  sequence?: number;
}

function sanctionOf({ status, until }: Standing, noticeUrl?: string): Sanction | undefined {
  return status === 'good' ? undefined : { until, noticeUrl };
}

/** The platform's own state. A real one keeps it in its database. Emits `change`. */
export class Chat extends EventEmitter {
  #posts: Post[] = [];
  readonly #moderation = new Map<string, Moderation>(ROOM.members.map((member) => [member, {}]));

  constructor(private readonly upstander: UpstanderClient) {
    super();
    this.setMaxListeners(0);
  }

  viewFor(member: Member): View {
    const { sanction, ...notices } = this.#moderation.get(member) ?? {};
    // A suspension ends by the clock, whether or not the webhook that says so has come.
    const over = sanction?.until && Date.parse(sanction.until) <= Date.now();
    return { posts: this.#posts, sanction: over ? undefined : sanction, ...notices };
  }

  /** Asks once for a standing from before this process started. Webhooks keep it up to date from then on. */
  async learnStanding(member: Member): Promise<void> {
    const moderation = this.#moderation.get(member);
    if (!moderation || moderation.sequence !== undefined) return;
    try {
      const standing = await this.upstander.getStanding(member, { timeoutMs: 2000, retries: 0 });
      this.#setSanction(moderation, 0, sanctionOf(standing));
    } catch (error) {
      console.warn(`Example chat: a standing is unknown, and taken as good. ${String(error)}`);
    }
  }

  /** Delivers at once, and tells Upstander without making the author wait. */
  post(content: Omit<Post, 'id' | 'sentAt'>): void {
    const post = { ...content, id: randomUUID(), sentAt: new Date().toISOString() };
    this.#posts = [...this.#posts, post].slice(-POSTS_KEPT);
    this.emit('change');

    const { id, author, target, text, sentAt } = post;
    this.upstander
      .sendMessage({
        id,
        author,
        target,
        text,
        sentAt,
        kind: 'comment',
        thread: ROOM.name,
        audience: ROOM.audience,
      })
      .catch((error: unknown) => console.warn(`Example chat: ${id} was not moderated. ${String(error)}`));
  }

  /** A webhook may come twice, so each case leaves the same state however often it runs. */
  apply(event: WebhookEvent): void {
    const moderation = this.#moderation.get(event.data.userId);
    if (!moderation) return;
    switch (event.type) {
      case 'sanction.applied':
        moderation.decision = undefined;
        this.#cover(event.data.messageId);
        this.#setSanction(moderation, event.sequence, sanctionOf(event.data.standing, event.data.noticeUrl));
        break;
      case 'sanction.lifted':
      case 'sanction.expired':
        this.#setSanction(
          moderation,
          event.sequence,
          sanctionOf(event.data.standing, moderation.sanction?.noticeUrl),
        );
        break;
      case 'case.decided':
        moderation.decision = event.data.summary;
        break;
      case 'support.offered':
        moderation.supportUrl = event.data.url;
        break;
      case 'prompt.issued':
        moderation.promptedPostId = event.data.messageId;
        break;
    }
    this.emit('change');
  }

  /** Webhooks may come out of order, and an old suspension must not undo its own lifting. */
  #setSanction(moderation: Moderation, sequence: number, sanction: Sanction | undefined): void {
    if (sequence >= (moderation.sequence ?? 0)) Object.assign(moderation, { sequence, sanction });
  }

  #cover(postId: string | null): void {
    this.#posts = this.#posts.map((post) => (post.id === postId ? { ...post, covered: true } : post));
  }
}
