import css from './theme.css?inline';

let sheet: CSSStyleSheet | undefined;

/** An adopted sheet, unlike a style element, needs no exception in the page's content security policy. */
export function attachThemedShadow(host: HTMLElement): ShadowRoot {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
  }
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  return root;
}
