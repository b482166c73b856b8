import { Injectable } from '@nestjs/common';
import { DomainError, hasCode, type SignIn } from '@playfield/contracts';
import { required, SecretBox, Settings } from '@playfield/service';
import type { FastifyRequest } from 'fastify';
import { anyone } from '../access/access';
import { Gate } from '../access/gate';
import type { Exchange } from '../routing/route';
import { ROOT } from './addresses';

const NAME = 'PHPSESSID';

/**
 * The one cookie of the platform. It holds an access token, sealed so that it is worth nothing
 * outside this dialect, and it counts only for requests that our own pages make.
 */
@Injectable()
export class LoginCookie {
  private readonly box: SecretBox;

  constructor(
    private readonly gate: Gate,
    private readonly settings: Settings,
  ) {
    this.box = new SecretBox(`${required(settings, 'internalToken')} track-cookie`);
  }

  set(exchange: Exchange, { access_token, expires_in }: SignIn): void {
    const value = Buffer.from(this.box.seal(access_token), 'base64').toString('base64url');
    this.write(exchange, value, expires_in);
  }

  clear(exchange: Exchange): void {
    this.write(exchange, '', 0);
  }

  /** Makes the cookie the request's Bearer token, unless it has one. */
  present(request: FastifyRequest): void {
    const token = request.headers.authorization === undefined && this.tokenOf(request);
    if (!token) return;
    this.checkOwnPage(request);
    request.headers.authorization = `Bearer ${token}`;
  }

  /** For reading, which is open to all: whoever would be turned away reads as a visitor. */
  async recognise(exchange: Exchange): Promise<Exchange> {
    const { request, caller } = exchange;
    try {
      this.present(request);
      if (request.headers.authorization === undefined) return exchange;
      return {
        ...exchange,
        caller: { ...caller, ...(await this.gate.admit(anyone, request, caller)) },
      };
    } catch (error) {
      if (hasCode(error, 'UNAUTHORIZED', 'FORBIDDEN', 'BANNED')) return exchange;
      throw error;
    }
  }

  /**
   * `SameSite` does not stop a game, whose origin may be on our site. Browsers say where a request
   * comes from, and a client that says nothing has no ambient cookie to be tricked into sending.
   */
  checkOwnPage({ method, headers, protocol, host }: FastifyRequest): void {
    const { origin, 'sec-fetch-site': site = 'none', 'sec-fetch-mode': mode } = headers;
    const ours = [undefined, `${protocol}://${host}`, this.settings.publicUrl];
    const followsLink = method === 'GET' && mode === 'navigate';
    if (site === 'same-origin' || followsLink || (site === 'none' && ours.includes(origin))) return;
    throw new DomainError(
      'FORBIDDEN',
      "This request comes from another site. Use this site's own form, or a Bearer token.",
    );
  }

  /** Of two, one was planted by a neighbouring host, and there is no telling which. */
  private tokenOf({ headers: { cookie = '' } }: FastifyRequest): string | undefined {
    const [pair, another] = cookie.split(/;\s*/).filter((one) => one.startsWith(`${NAME}=`));
    try {
      return pair && !another ? this.box.open(pair.slice(NAME.length + 1)) : undefined;
    } catch {
      return undefined;
    }
  }

  private write({ request, reply }: Exchange, value: string, seconds: number): void {
    const secure = request.protocol === 'https' || request.headers.origin?.startsWith('https:');
    reply.header(
      'set-cookie',
      `${NAME}=${value}; Path=${ROOT}; Max-Age=${seconds}; HttpOnly; SameSite=Lax${secure ? '; Secure' : ''}`,
    );
  }
}
