/** Children are nodes or text, never markup: they include what people typed. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function button(part: string, label: string, onClick: () => void): HTMLButtonElement {
  const node = element('button', { type: 'button', part: `button ${part}` }, label);
  node.addEventListener('click', onClick);
  return node;
}
