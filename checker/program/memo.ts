/** The one way to remember something about a program. Each program has its own contents for each memo. */

import { enterRecorder, markReads, type Recorder, RecordingTable, recorder, type Table } from "./reads.ts";
import { RelationState, relation, swapRelationState } from "./relation-state.ts";

/** Counts reads of declarations in an open cycle. A result that saw one is provisional and must not be kept. */
export const cycles = { reads: 0 };

export type MemoContents = unknown[];

const memos: PerProgram<unknown>[] = [];

abstract class PerProgram<Contents> {
  contents: Contents;

  constructor(readonly empty: () => Contents) {
    this.contents = empty();
    memos.push(this);
  }
}

export function enterMemos(contents: MemoContents, recorder: Recorder | null): void {
  enterRecorder(recorder);
  for (let index = 0; index < memos.length; index++) {
    contents[index] ??= memos[index].empty();
    memos[index].contents = contents[index];
  }
}

function newTable<Key, Value>(owner: object | null = null): Table<Key, Value> {
  return recorder === null ? new Map<Key, Value>() : new RecordingTable<Key, Value>(recorder, owner);
}

/** A declaration means the same whoever asks, so the asker's leniency and assumptions are set aside. */
function computeAfresh<Key, Part, Value>(compute: (key: Key, part: Part) => Value, key: Key, part: Part): Value {
  const asker = swapRelationState(new RelationState(0));
  try {
    return compute(key, part);
  } finally {
    swapRelationState(asker);
  }
}

/** About a declaration. Whatever the value depends on must follow from the key, or be read while it is computed. */
export class Memo<Key, Value> extends PerProgram<Table<Key, Value>> {
  constructor() {
    super(newTable);
  }

  get(key: Key): Value | undefined {
    return this.contents.get(key);
  }

  /** Attaches something to an object that has just been made. */
  set(key: Key, value: Value): void {
    this.contents.set(key, value);
  }

  /** For objects that have an identity: the first one made stays. */
  getOrCreate(key: Key, create: (key: Key) => Value): Value {
    const known = this.contents.get(key);
    if (known !== undefined) return known;
    const mark = markReads();
    const cyclicReads = cycles.reads;
    const created = computeAfresh(create, key, null);
    const earlier = this.contents.get(key);
    if (earlier !== undefined && earlier !== null) return earlier;
    if (cycles.reads !== cyclicReads) recorder?.noteAnyEdit();
    this.contents.set(key, created, mark);
    return created;
  }

  /** For results, which are kept unless they are provisional. */
  getOrCompute(key: Key, compute: (key: Key) => Value): Value {
    const known = this.contents.get(key);
    if (known !== undefined) return known;
    const mark = markReads();
    const cyclicReads = cycles.reads;
    const value = computeAfresh(compute, key, null);
    if (cycles.reads === cyclicReads) this.contents.set(key, value, mark);
    return value;
  }
}

type Rows<Key, Part, Value> = Table<Key, Table<Part, Value>>;

/** Rows of answers that share a key, on several shelves. */
abstract class RowMemo<Key extends object, Part, Value> extends PerProgram<Rows<Key, Part, Value>[]> {
  constructor() {
    super(() => []);
  }

  protected row(shelf: number, key: Key): Table<Part, Value> {
    this.contents[shelf] ??= recorder === null ? new Map() : new WeakMap();
    const rows = this.contents[shelf];
    let row = rows.get(key);
    if (row === undefined) {
      row = newTable(key);
      rows.set(key, row);
    }
    return row;
  }
}

/** About a part of a declaration, such as a class's member of some name. */
export class PartMemo<Key extends object, Part, Value> extends RowMemo<Key, Part, Value> {
  getOrCompute(key: Key, part: Part, compute: (key: Key, part: Part) => Value): Value {
    const row = this.row(0, key);
    const known = row.get(part);
    if (known !== undefined) return known;
    const mark = markReads();
    const cyclicReads = cycles.reads;
    const value = computeAfresh(compute, key, part);
    if (cycles.reads === cyclicReads) row.set(part, value, mark);
    return value;
  }
}

/** About types. The answer depends on the leniency in force, and may rest on a comparison that is still open. */
export class TypeMemo<Key extends object, Part, Value> extends RowMemo<Key, Part, Value> {
  getOrCompute(key: Key, part: Part, compute: (key: Key, part: Part) => Value): Value {
    const state = relation;
    const row = this.row(state.leniency, key);
    const known = row.get(part);
    if (known !== undefined) return known;
    const mark = markReads();
    const cyclicReads = cycles.reads;
    const outerReliance = state.reliedOn;
    state.reliedOn = Number.POSITIVE_INFINITY;
    const value = compute(key, part);
    // What fails though every open comparison is taken to hold fails in any case.
    const isFinal = state.reliedOn >= state.assumptions.length || value === false;
    state.reliedOn = Math.min(outerReliance, state.reliedOn);
    if (isFinal && cycles.reads === cyclicReads) row.set(part, value, mark);
    return value;
  }
}
