/** The one room of the chat, as both its server and its page see it. */
export const ROOM = { name: 'art-club', audience: 28, members: ['wren', 'kit', 'moss', 'juno'] } as const;

export type Member = (typeof ROOM.members)[number];

export interface Post {
  id: string;
  author: Member;
  target: Member;
  text: string;
  covered: boolean;
  sentAt: string;
}

export interface Sanction {
  /** Null for a ban. */
  until: string | null;
  noticeUrl?: string;
}

/** Everything that one member is shown. */
export interface View {
  posts: Post[];
  sanction?: Sanction;
  supportUrl?: string;
  /** A moderator's final word on what they wrote. */
  decision?: string;
  /** Their own post that they are asked to think about. */
  promptedPostId?: string;
}
