import { type Credential, currentToken, renewToken } from './credential';
import { backOff, pause } from './pauses';

const LAPSED = 4_401;
/** The gateway closes with 4000 plus an HTTP status. These would be the same the next time. */
const FINAL = [4_400, 4_403, 4_404];

/** What the SDK needs of a WebSocket. The browser's has it, and so has that of the `ws` package. */
interface Connection {
  addEventListener(type: 'open' | 'error', listener: () => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { code: number }) => void): void;
  send(text: string): void;
  close(): void;
}

export interface SocketOptions<Frame> {
  /** The gateway's address. In a page that the gateway serves, leave it out. */
  readonly baseUrl?: string;
  readonly token?: Credential;
  /** For Node before version 22, which has none of its own. */
  readonly WebSocket?: new (url: string) => Connection;
  readonly onFrame: (frame: Frame) => void;
  /** Called at each connection, to say again what the last one was told. */
  readonly onOpen?: (send: (message: object) => void) => void;
  /** Called when a connection is lost or cannot be made. With `final`, none follows. */
  readonly onDrop?: (drop: { code: number; final: boolean }) => void;
}

export interface LiveSocket {
  /** Gives false, and drops the message, while there is no connection. */
  send(message: object): boolean;
  close(): void;
}

type Query = Readonly<Record<string, string | number | undefined>>;

/** Keeps a WebSocket to the gateway open. `query` is asked anew for each connection. */
export function keepSocket<Frame>(
  path: string,
  query: () => Query,
  options: SocketOptions<Frame>,
): LiveSocket {
  const { token: credential, onFrame, onOpen, onDrop } = options;
  const globals = globalThis as {
    WebSocket?: typeof options.WebSocket;
    location?: { origin: string };
  };
  const Socket = options.WebSocket ?? globals.WebSocket;
  if (!Socket) throw new TypeError('There is no WebSocket here. Pass that of the ws package.');
  const origin = (options.baseUrl ?? globals.location?.origin ?? '').replace(/\/$/, '');
  const closing = new AbortController();
  let open: Connection | undefined;
  let failures = 0;

  function send(message: object): boolean {
    open?.send(JSON.stringify(message));
    return open !== undefined;
  }

  const connect = (access_token: string | undefined): Promise<number> =>
    new Promise((resolve) => {
      const fields = Object.entries({ ...query(), access_token });
      const search = new URLSearchParams(
        fields.flatMap(([name, value]): [string, string][] =>
          value === undefined ? [] : [[name, String(value)]],
        ),
      );
      const socket = new Socket(`${origin.replace(/^http/, 'ws')}${path}?${String(search)}`);
      socket.addEventListener('error', () => undefined);
      socket.addEventListener('close', ({ code }) => resolve(code));
      socket.addEventListener('open', () => {
        // A browser complains of a socket that is closed while it connects.
        if (closing.signal.aborted) return socket.close();
        open = socket;
        onOpen?.(send);
      });
      socket.addEventListener('message', ({ data }) => {
        failures = 0;
        if (!closing.signal.aborted) onFrame(JSON.parse(String(data)) as Frame);
      });
    });

  async function run(): Promise<void> {
    while (!closing.signal.aborted) {
      let code = 0;
      let final = false;
      try {
        const token = await currentToken(credential);
        code = await connect(token);
        open = undefined;
        const renewed = code === LAPSED && (await renewToken(credential, token));
        final =
          code === LAPSED ? !renewed && typeof credential !== 'function' : FINAL.includes(code);
      } catch {
        // No token could be had for now.
      }
      if (closing.signal.aborted) return;
      onDrop?.({ code, final });
      if (final) return;
      await pause(backOff(failures++), closing.signal);
    }
  }

  void run();
  return {
    send,
    close: () => {
      closing.abort();
      open?.close();
    },
  };
}
