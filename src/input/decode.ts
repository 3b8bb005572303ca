/** Windows-1252's bytes 80 to 9F, which Node's own decoder leaves as control characters. */
const windowsExtras = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function utf16In(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte order mark, Latin text still has a zero in every other byte.
  const start = bytes.subarray(0, 200);
  const [even, odd] = [0, 1].map(
    (parity) => start.filter((byte, index) => index % 2 === parity && byte === 0).length / (start.length / 2),
  ) as [number, number];
  return odd > 0.7 && even < 0.1 ? "utf-16le" : even > 0.7 && odd < 0.1 ? "utf-16be" : undefined;
}

const fromWindows = (latin: string): string =>
  latin.replace(/[\x80-\x9f]/g, (character) => windowsExtras[character.charCodeAt(0) - 0x80] as string);

const utf8OrStray = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

/** Windows-1252, unless most of what is not ASCII is UTF-8: then the rest has strayed in. */
function mixed(bytes: Uint8Array): string {
  let latin = "";
  for (let at = 0; at < bytes.length; at += 8192) latin += String.fromCharCode(...bytes.subarray(at, at + 8192));
  let lead = 0;
  for (const [, sequence] of latin.matchAll(utf8OrStray)) lead += sequence ? 1 : -1;
  const text = latin.replace(/^ï»¿/, "");
  if (lead < 0) return fromWindows(text);
  const decoder = new TextDecoder();
  return text.replace(utf8OrStray, (stray, sequence?: string) =>
    sequence ? decoder.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0))) : fromWindows(stray),
  );
}

/** Text in UTF-8, UTF-16 or Windows-1252, without its byte order mark. */
export function decode(bytes: Uint8Array): string {
  const utf16 = utf16In(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return mixed(bytes);
  }
}
