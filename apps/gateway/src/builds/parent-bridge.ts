/**
 * A message with no target origin goes only to the sender's own origin, and many games report a
 * score so. In the portal's frame, known by its name, this stands in for `parent` and lets it pass.
 * It is short, since a page's `<meta charset>` has to stay within its first 1,024 bytes.
 */
const BRIDGE = `<script>document.currentScript.remove();if(name=="playfield"&&parent!=self){
const p=parent,post=(m,o,t)=>{const to=o?.targetOrigin??o;p.postMessage(m,
typeof to=="string"&&to!="/"&&to!=location.origin?to:"*",t??o?.transfer)};
parent=new Proxy({},{get:(_,k)=>k=="postMessage"?post:p[k]})}</script>`.replaceAll('\n', '');

/** Enough for a licence in a comment before the doctype. */
const HEAD_BYTES = 64 * 1024;
/** A script before the doctype would put the page in quirks mode. */
const PROLOGUE =
  /^(?:\uFEFF|\xEF\xBB\xBF)?(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->)*(?:<!doctype[^>]*>)?/i;

/** Gives a page's bytes, with the bridge ahead of its own scripts. */
export async function* withParentBridge(page: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of page) {
    if (!head) {
      yield chunk;
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < HEAD_BYTES) continue;
    yield bridged(head);
    head = undefined;
  }
  if (head) yield bridged(head);
}

function bridged(head: Buffer): Buffer {
  const mark = head.toString('hex', 0, 2);
  const isWide = mark === 'fffe' || mark === 'feff';
  const encoding = isWide ? 'utf16le' : 'latin1';
  // Node knows UTF-16 in one byte order only.
  const ordered = (bytes: Buffer): Buffer =>
    mark === 'feff' ? Buffer.from(bytes).swap16() : bytes;

  const start = head.subarray(
    0,
    Math.min(HEAD_BYTES, head.length - (isWide ? head.length % 2 : 0)),
  );
  const [prologue = ''] = PROLOGUE.exec(ordered(start).toString(encoding)) ?? [];
  const at = Buffer.byteLength(prologue, encoding);
  return Buffer.concat([
    head.subarray(0, at),
    ordered(Buffer.from(BRIDGE, encoding)),
    head.subarray(at),
  ]);
}
