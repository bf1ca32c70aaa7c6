import { isUtf8 } from "node:buffer";
import type { Complaint } from "./limits.ts";
import { complaintOf, FILE_TOO_LARGE, MAX_FILE_BYTES } from "./limits.ts";

export interface DecodedSource {
  readonly text: string;
  /** What CPython would refuse in the bytes, with its offset in `text`. */
  readonly problem: (Complaint & { readonly offset: number }) | null;
}

/** PEP 263: a comment on the first line, or on the second if the first holds no code. */
const ENCODING_DECLARATION = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const UTF8_NAME = /^(?:utf-?8(?:-.*)?|u8|utf|cp65001)$/;
const LATIN1_NAME = /^(?:(?:iso-)?latin-?1|iso-?8859-1)(?:-.*)?$|^(?:latin|l1|8859)$/;
const REPLACEMENT = "\ufffd";

/** Python's names for encodings that iconv-lite knows by another. */
const ENCODING_ALIASES: ReadonlyMap<string, string> = new Map([
  ["646", "ascii"],
  ["us", "ascii"],
  ["ujis", "euc-jp"],
  ["uhc", "cp949"],
  ["mac-latin2", "maccenteuro"],
]);

/** Reads a source file as CPython does. Line breaks are kept as they are, and a byte-order mark is dropped. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  if (bytes.length > MAX_FILE_BYTES) return refused("", 0, FILE_TOO_LARGE);
  const decoded = decodeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (decoded.problem) return decoded;
  const nullByte = decoded.text.indexOf("\0");
  return nullByte < 0 ? decoded : refused(decoded.text, nullByte, "Source code cannot contain null bytes");
}

function decodeBytes(bytes: Buffer): DecodedSource {
  const wideEncoding = encodingOfWideMark(bytes);
  if (wideEncoding) {
    const message = `The file is saved as ${wideEncoding.slice(0, 6)}, which Python cannot read; save it as UTF-8`;
    return refused(loadIconv().decode(bytes, wideEncoding), 0, message);
  }
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const content = hasMark ? bytes.subarray(3) : bytes;
  const text = content.toString("utf8");
  const declaration = ENCODING_DECLARATION.exec(text);
  if (!declaration) return checkUtf8(content, text);

  const declared = declaration[1];
  const offset = declaration[0].length - declared.length;
  const name = declared.toLowerCase().replaceAll("_", "-");
  // After a mark, CPython accepts only this one spelling.
  if (hasMark && !/^utf-8(?:-|$)/.test(name)) {
    return refused(text, offset, `A file with a UTF-8 byte-order mark can declare only "utf-8", not "${declared}"`);
  }
  if (UTF8_NAME.test(name)) return checkUtf8(content, text);
  if (LATIN1_NAME.test(name)) return { text: content.toString("latin1"), problem: null };
  if (/^utf-?(?:16|32)/.test(name)) return refused(text, offset, `Python source cannot be encoded as "${declared}"`);

  const iconv = loadIconv();
  const encoding = ENCODING_ALIASES.get(name) ?? name;
  if (!iconv.encodingExists(encoding)) return refused(text, offset, `Unknown encoding "${declared}"`);
  const legacyText = iconv.decode(content, encoding);
  const invalid = legacyText.indexOf(REPLACEMENT);
  if (invalid < 0) return { text: legacyText, problem: null };
  return refused(legacyText, invalid, `The file is not valid "${declared}", the encoding that it declares`);
}

function encodingOfWideMark(bytes: Buffer): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? "UTF-32LE" : "UTF-16LE";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "UTF-16BE";
  return bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff ? "UTF-32BE" : null;
}

function checkUtf8(bytes: Buffer, text: string): DecodedSource {
  if (isUtf8(bytes)) return { text, problem: null };
  // The file may also hold real replacement characters, so the first byte that changes in a round trip is the one.
  const encodedAgain = Buffer.from(text);
  let index = 0;
  while (index < bytes.length && bytes[index] === encodedAgain[index]) index++;
  while ((encodedAgain[index] & 0xc0) === 0x80) index--;
  const message = `Byte 0x${bytes[index].toString(16)} is not valid UTF-8; save the file as UTF-8 or declare its encoding`;
  return refused(text, bytes.toString("utf8", 0, index).length, message);
}

function refused(text: string, offset: number, complaint: string | Complaint): DecodedSource {
  return { text, problem: { offset, ...complaintOf(complaint) } };
}

/** Its tables are large and few files need them. */
function loadIconv(): typeof import("iconv-lite") {
  return require("iconv-lite");
}

function encodeAs(text: string, declared: string): Buffer {
  const name = declared.toLowerCase().replaceAll("_", "-");
  if (UTF8_NAME.test(name)) return Buffer.from(text);
  return LATIN1_NAME.test(name)
    ? Buffer.from(text, "latin1")
    : loadIconv().encode(text, ENCODING_ALIASES.get(name) ?? name);
}

/** An edited text in the encoding of the file that it came from. Null if any byte but the edited ones could change. */
export function encodeEdited(original: Uint8Array, edited: string): Uint8Array | null {
  const { text, problem } = decodeSource(original);
  if (problem) return null;
  const mark = original[0] === 0xef && original[1] === 0xbb && original[2] === 0xbf ? "\ufeff" : "";
  const declared = ENCODING_DECLARATION.exec(text)?.[1] ?? "utf-8";
  const bytes = encodeAs(mark + edited, declared);
  return encodeAs(mark + text, declared).equals(original) && decodeSource(bytes).text === edited ? bytes : null;
}

/** The bytes that an editor would save for a text. */
export function encodeSource(text: string): Uint8Array {
  try {
    return encodeAs(text, ENCODING_DECLARATION.exec(text)?.[1] ?? "utf-8");
  } catch {
    // Decoding reports an encoding that is not known.
    return Buffer.from(text);
  }
}
