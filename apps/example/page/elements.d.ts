import type { DetailedHTMLProps, HTMLAttributes } from 'react';

type Props<Attributes = unknown> = DetailedHTMLProps<HTMLAttributes<HTMLElement>, HTMLElement> & Attributes;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'upstander-reflect': Props<{
        for: string;
        name?: string;
        audience?: number;
        'token-url'?: string;
        'on-device'?: boolean;
      }>;
      'upstander-cover': Props;
    }
  }
}
