import { CoverElement } from './cover.element';
import { ReflectElement, type Review } from './reflect.element';
import type { Strings } from './strings';

export type { CoverElement, ReflectElement, Review, Strings };

declare global {
  interface HTMLElementTagNameMap {
    'upstander-reflect': ReflectElement;
    'upstander-cover': CoverElement;
  }
}

if (typeof customElements !== 'undefined' && !customElements.get('upstander-reflect')) {
  customElements.define('upstander-reflect', ReflectElement);
  customElements.define('upstander-cover', CoverElement);
}
