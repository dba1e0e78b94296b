export { MarkedText } from './marked-text';
export { Card, Loading, Page } from './page';
export { Time } from './time';
export { useLink, useSend } from './use-link';
