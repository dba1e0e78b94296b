/** Whoever holds one of these links can act as the person it was made for. */
const PRIVATE_FIELD = /(url|link|token|secret)s?$/i;
const PRIVATE_LINK = /\/(portal\/[\w/-]*|join)#[\w-]+/g;

/** Goes by the field's name and by the look of the value, so that a new kind of event is covered either way. */
export function withoutPrivateLinks(data: Record<string, unknown>): Record<string, unknown> {
  const json = JSON.stringify(data, (field, value: unknown) => {
    if (PRIVATE_FIELD.test(field)) return undefined;
    return typeof value === 'string' ? value.replace(PRIVATE_LINK, '/[private link]') : value;
  });
  return JSON.parse(json) as Record<string, unknown>;
}
