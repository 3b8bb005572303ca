import { Inflate } from "fflate";

export interface ZipEntry {
  readonly path: string;
  /** Unpacked, as the directory says. */
  readonly size: number;
  /** Hands over the content in pieces, and throws as soon as there is more than the directory said. */
  unpack(onData: (data: Uint8Array) => void): void;
}

const signatures = { end: 0x06054b50, entry: 0x02014b50, locator: 0x07064b50 };
/** A field that holds this has its real value in a zip64 record. */
const overflow = 0xffffffff;
const longestComment = 0xffff;
/** Small, because deflate packs up to a thousandfold. */
const chunkSize = 16 * 1024;

/**
 * A zip's entries. Its directory is read here because fflate's own readers either unpack a
 * whole entry before its size can be checked, or find the end of one by searching the packed bytes.
 */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (end >= 0 && end > bytes.length - 22 - longestComment && long(end) !== signatures.end) end--;
  if (end < 0 || long(end) !== signatures.end) throw new Error("zip: no directory");

  const wide = (at: number): number => Number(view.getBigUint64(at, true));
  const wideEnd = end >= 20 && long(end - 20) === signatures.locator ? wide(end - 12) : undefined;
  const [first, count] =
    wideEnd === undefined ? [long(end + 16), short(end + 10)] : [wide(wideEnd + 48), wide(wideEnd + 32)];

  /** An entry's size, its packed size, and where its header is. */
  function measures(at: number): [number, number, number] {
    const fields: [number, number, number] = [long(at + 24), long(at + 20), long(at + 42)];
    if (!fields.includes(overflow)) return fields;
    let extra = at + 46 + short(at + 28);
    while (short(extra) !== 1) extra += 4 + short(extra + 2);
    let next = extra - 4;
    return fields.map((field) => (field === overflow ? wide((next += 8)) : field)) as typeof fields;
  }

  const entries: ZipEntry[] = [];
  for (let at = first, left = count; left > 0; left--) {
    if (long(at) !== signatures.entry) throw new Error("zip: broken directory");
    const isPacked = short(at + 10) !== 0;
    const [size, packedSize, header] = measures(at);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + short(at + 28)));
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    entries.push({
      path: path.replaceAll("\\", "/").replace(/^\//, ""),
      size,
      unpack(onData) {
        const start = header + 30 + short(header + 26) + short(header + 28);
        let unpacked = 0;
        const take = (data: Uint8Array): void => {
          if ((unpacked += data.length) > size) throw new Error(`zip: ${path} > ${size} bytes`);
          onData(data);
        };
        const inflate = new Inflate(take);
        const packed = bytes.subarray(start, start + packedSize);
        for (let from = 0; from < packed.length; from += chunkSize) {
          const chunk = packed.subarray(from, from + chunkSize);
          if (isPacked) inflate.push(chunk, from + chunkSize >= packed.length);
          else take(chunk);
        }
        if (unpacked < size) throw new Error(`zip: ${path} < ${size} bytes`);
      },
    });
  }
  return entries;
}

export const unpackedSize = (entries: readonly ZipEntry[]): number => entries.reduce((sum, { size }) => sum + size, 0);

export function contentOf(entry: ZipEntry): Uint8Array {
  const content = new Uint8Array(entry.size);
  let at = 0;
  entry.unpack((data) => {
    content.set(data, at);
    at += data.length;
  });
  return content;
}
