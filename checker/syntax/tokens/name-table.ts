/** Interns identifiers straight from the source text, so that a name seen before allocates nothing. */

import { KEYWORDS, Token } from "./tokens.ts";

/** Every name so far, by index. The keywords come first, and index 0 marks an empty slot. */
export const names: string[] = [""];
const hashes: number[] = [0];
let slotBits = 14;
let slots = new Int32Array(1 << slotBits);

/** Keeps the hash a small integer, which V8 never boxes. */
export function extendHash(hash: number, char: number): number {
  return (hash * 61 + char) & 0xffffff;
}

function firstSlot(hash: number): number {
  return Math.imul(hash, 0x3779b1e7) >>> (32 - slotBits);
}

/** The index of `text.slice(start, end)`, whose characters `extendHash` has folded into `hash`. */
export function internRange(text: string, start: number, end: number, hash: number): number {
  const length = end - start;
  let slot = firstSlot(hash);
  for (let index = slots[slot]; index !== 0; index = slots[slot]) {
    if (hashes[index] === hash) {
      const name = names[index];
      if (name.length === length) {
        let same = 0;
        while (same < length && name.charCodeAt(same) === text.charCodeAt(start + same)) same++;
        if (same === length) return index;
      }
    }
    slot = (slot + 1) & (slots.length - 1);
  }
  return add(text.slice(start, end), hash, slot);
}

export function intern(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = extendHash(hash, name.charCodeAt(index));
  return internRange(name, 0, name.length, hash);
}

export function tokenOfName(index: number): Token {
  return index <= KEYWORDS.length ? Token.False + index - 1 : Token.Name;
}

function add(name: string, hash: number, slot: number): number {
  const index = names.length;
  names.push(asPropertyName(name));
  hashes.push(hash);
  slots[slot] = index;
  if (index * 2 > slots.length) grow();
  return index;
}

function grow(): void {
  slots = new Int32Array(1 << ++slotBits);
  for (let index = 1; index < hashes.length; index++) {
    let slot = firstSlot(hashes[index]);
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = index;
  }
}

/** A property's name is V8's own interned copy: it compares by address, and does not keep the file's text alive. */
function asPropertyName(name: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[name] = true;
  return Object.keys(holder)[0];
}

/** Far above the distinct names of a large project and its dependencies. */
const MANY_NAMES = 250_000;

/** Typing leaves a name behind at every key. Trees hold the names themselves, so between parses all can go. */
export function forgetNamesIfMany(): void {
  if (names.length < MANY_NAMES) return;
  names.length = 1;
  hashes.length = 1;
  slots.fill(0);
  for (const keyword of KEYWORDS) intern(keyword);
}

for (const keyword of KEYWORDS) intern(keyword);
