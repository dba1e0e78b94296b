/** What sending to an endpoint needs. */
export interface StoredEndpoint {
  id: string;
  url: string;
  secret: string;
  previousSecret: string | null;
  previousSecretUntil: Date | null;
  /** The demo's own receiver, which is on loopback. No request can set this. */
  builtIn: boolean;
}
