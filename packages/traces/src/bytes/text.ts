/** Windows-1252 from 0x80 to 0x9F. Node 20's decoder takes these bytes for Latin-1's controls. */
const WINDOWS_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const NEWLINE = 0x0a;
/** A character of UTF-8 is at most this many bytes. */
const LONGEST_CHARACTER = 4;

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with no byte-order mark and plain newlines. */
export function* decode(bytes: Iterable<Uint8Array>): Generator<string> {
  let decoder: ((piece: Uint8Array, last: boolean) => string) | undefined;
  // Carriage returns at the end of a piece wait, since a line feed may follow them.
  let returns = "";
  for (const piece of bytes) {
    decoder ??= decoderFor(piece);
    const text = returns + decoder(piece, false);
    returns = text.endsWith("\r\r") ? "\r\r" : text.endsWith("\r") ? "\r" : "";
    yield tidy(text.slice(0, text.length - returns.length));
  }
  yield tidy(returns + (decoder?.(new Uint8Array(), true) ?? ""));
}

/** Files that were joined have a mark each. DOS ends a file with Ctrl-Z. */
function tidy(text: string): string {
  const unmarked = text.replaceAll("\uFEFF", "").replaceAll("\x1a", "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\r?\n|\r/g, "\n") : unmarked;
}

function decoderFor([first, second]: Uint8Array): (piece: Uint8Array, last: boolean) => string {
  // Without a mark, UTF-16 shows by the zero byte in its first character.
  const littleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  if (littleEndian || bigEndian) {
    const wide = new TextDecoder(littleEndian ? "utf-16le" : "utf-16be");
    return (piece, last) => wide.decode(piece, { stream: !last });
  }
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  let held: Uint8Array = new Uint8Array();
  return (piece, last) => {
    const bytes = held.length === 0 ? piece : joined(held, piece);
    const end = last ? bytes.length : wholeCharacters(bytes);
    held = Uint8Array.from(bytes.subarray(end));
    try {
      return utf8.decode(bytes.subarray(0, end));
    } catch {
      return decodeMixed(bytes.subarray(0, end));
    }
  };
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The length of the bytes without a last character of UTF-8 that may be incomplete. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - LONGEST_CHARACTER); at--) {
    if (bytes[at] < 0x80) break;
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

/** Line by line, so that one stray byte in a log does not garble the lines around it. */
function decodeMixed(bytes: Uint8Array): string {
  const lenient = new TextDecoder();
  let text = "";
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const asUtf8 = lenient.decode(line);
    text += asUtf8.includes("\uFFFD") ? windows1252(line) : asUtf8;
  }
  return text;
}

function windows1252(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += WINDOWS_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte);
  return text;
}
