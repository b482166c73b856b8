const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 15_000;

interface Listener<Frame> {
  /** The path and query. It is asked for anew at each connection, since tokens expire. */
  readonly target: () => Promise<string>;
  readonly onFrame: (frame: Frame) => void;
  readonly onDrop?: () => void;
}

/** Keeps a WebSocket to the gateway open, until the function that it gives is called. */
export function keepSocket<Frame>({ target, onFrame, onDrop }: Listener<Frame>): () => void {
  let socket: WebSocket | undefined;
  let timer: number | undefined;
  let pause = FIRST_PAUSE_MS;
  let wanted = true;

  function retry(): void {
    if (!wanted) return;
    onDrop?.();
    // Spread out, so that a gateway that restarts is not met by everyone at once.
    timer = setTimeout(connect, pause * (1 + Math.random()));
    pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
  }

  function open(path: string): void {
    if (!wanted) return;
    socket = new WebSocket(location.origin.replace(/^http/, 'ws') + path);
    socket.onclose = retry;
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      pause = FIRST_PAUSE_MS;
      if (wanted) onFrame(JSON.parse(data) as Frame);
    };
  }

  function connect(): void {
    target().then(open, retry);
  }

  connect();
  return () => {
    wanted = false;
    clearTimeout(timer);
    if (socket?.readyState === WebSocket.CONNECTING) socket.onopen = () => socket?.close();
    else socket?.close();
  };
}
