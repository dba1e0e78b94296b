import { config } from 'zod';

export const STYLE_NONCE = document.querySelector<HTMLElement>('meta[property="csp-nonce"]')?.nonce ?? '';

// The scroll lock behind Mantine's dialogs adds a style element, and looks for its nonce under this name.
Object.assign(window, { __webpack_nonce__: STYLE_NONCE });

// Otherwise zod tries `new Function`, which the content security policy reports as a breach.
config({ jitless: true });
