type Token = string | undefined;

/** A token that can be replaced, such as a `SignIn`. */
export interface RenewableToken {
  current(): Promise<Token>;
  /** Called with a token that the platform refused. Tells whether there is another to try. */
  renew(refused: Token): Promise<boolean>;
}

/** An access token, an API key or a server token, or something that gives the current one. */
export type Credential = Token | (() => Token | Promise<Token>) | RenewableToken;

export async function currentToken(credential: Credential): Promise<Token> {
  if (typeof credential === 'object' && credential) return credential.current();
  return typeof credential === 'function' ? credential() : credential;
}

export async function renewToken(credential: Credential, refused: Token): Promise<boolean> {
  return typeof credential === 'object' && credential ? credential.renew(refused) : false;
}
