import { expect, test } from "vitest";
import { decodeSource } from "../../../checker/syntax/text/decode.ts";
import { MAX_FILE_BYTES } from "../../../checker/syntax/text/limits.ts";
import { LineIndex } from "../../../checker/syntax/text/lines.ts";

const decode = (bytes) => decodeSource(Buffer.from(bytes, "latin1"));

test.each([
  ["", ""],
  ["\xef\xbb\xbfa\r\nb\r", "a\r\nb\r"],
  ["\xef\xbf\xbd", "\ufffd"],
  ["# -*- coding: latin-1 -*-\n\xe9", "é"],
  ["#!/bin/python\r\n# vim: fileencoding=cp1252\r\n\x80", "€"],
  ["# coding=shift_jis\n\x82\xa0", "あ"],
  ["# coding: iso-8859-15\n\xa4", "€"],
  ["x = 1\n# coding: latin-1\n\xc3\xa9", "\né"],
])("%j is read", (bytes, ending) => {
  const { text, problem } = decode(bytes);
  expect(problem).toBeNull();
  expect(text.slice(bytes.includes("coding") ? -ending.length : 0)).toBe(ending);
});

test.each([
  ["\xef\xbf\xbd\xc3\xa9\xe9", 2, "Byte 0xe9"],
  ["a\xef\xbf", 1, "Byte 0xef"],
  ["a\0", 1, "null bytes"],
  ["\xff\xfea\0", 0, "UTF-16"],
  ["# coding: klingon", 10, "Unknown encoding"],
  ["# coding: ascii\n\xe9", 16, "not valid"],
  ["\xef\xbb\xbf# coding: latin-1", 10, "byte-order mark"],
])("%j is refused", (bytes, offset, message) => {
  expect(decode(bytes).problem).toMatchObject({ offset, message: expect.stringContaining(message) });
});

test("a file past the size limit is not read", () => {
  expect(decodeSource(new Uint8Array(MAX_FILE_BYTES + 1)).problem.message).toMatch(/^Limit exceeded: /);
});

test("lines end at LF, CRLF and CR, and columns count UTF-16 units", () => {
  const lines = new LineIndex("a\r\n\rb\f\n😀c");
  expect(lines.lineCount).toBe(4);
  expect([1, 2, 3, 4, 5].map((line) => lines.lineText(line))).toEqual(["a", "", "b\f", "😀c", ""]);
  expect(lines.position(9)).toEqual({ line: 4, column: 3 });
  expect(lines.lineStart(3)).toBe(4);
});
