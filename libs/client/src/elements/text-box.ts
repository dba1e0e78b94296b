import type { Span } from '@upstander/contracts';

function isField(node: HTMLElement): node is HTMLInputElement | HTMLTextAreaElement {
  return node instanceof HTMLInputElement || node instanceof HTMLTextAreaElement;
}

/** An input, a text area or a `contenteditable` element. */
export class TextBox {
  constructor(readonly node: HTMLElement) {}

  get form(): HTMLFormElement | null {
    return isField(this.node) ? this.node.form : this.node.closest('form');
  }

  get text(): string {
    return isField(this.node) ? this.node.value : this.node.innerText;
  }

  focus(selection?: Span): void {
    this.node.focus();
    if (selection && isField(this.node)) this.node.setSelectionRange(selection.start, selection.end);
  }

  clear(): void {
    // React hides `value` behind a setter of its own, and ignores an input event after that one is used.
    if (isField(this.node)) Reflect.set(Object.getPrototypeOf(this.node) as object, 'value', '', this.node);
    else this.node.replaceChildren();
    this.node.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'deleteContent' }));
  }
}
