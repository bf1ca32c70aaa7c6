/**
 * In a workspace that takes edits, each remembered *answer* knows the answers that it read. At the bottom lie the
 * *inputs*: the text of a file, and where an import leads or that it leads nowhere.
 *
 *     from prices import rate    # reads where "prices" leads, and that file
 *     total = rate * 2           # reads the type of `rate`
 *
 * This file imports nothing, so that a memo can be created at the top of any module in an import cycle.
 */

export interface Table<Key, Value> {
  get(key: Key): Value | undefined;
  /** What was read since `mark` is what the value depends on. Without one it lasts as long as its key. */
  set(key: Key, value: Value, mark?: number): unknown;
}

const nothing: readonly Answer[] = [];

let answersGiven = 0;

export class Answer<Value = unknown> {
  /** An answer can have read only those with a lower number. */
  readonly number = ++answersGiven;
  isStale = false;

  constructor(
    /** What was asked about, and for a member or a pair of types, the second half of that. */
    public subject: unknown,
    public part: unknown,
    public value: Value | undefined,
    public reads: readonly Answer[] = nothing,
  ) {}

  /** It lets go of everything, so that the old version of a file can be collected. */
  forget(): void {
    this.isStale = true;
    this.subject = null;
    this.part = null;
    this.value = undefined;
    this.reads = nothing;
  }
}

export class Recorder {
  /** What the computations in progress have read, the innermost last. */
  readonly noted: Answer[] = [];
  /** The answers that an edit may outdate, each after all that it read. Weak, as an answer dies with its subject. */
  private log: WeakRef<Answer>[] = [];
  private nextEdit = new Answer("the next edit", null, null);

  constructor(private readonly isEditable: (subject: unknown) => boolean) {}

  note(answer: Answer): void {
    this.noted.push(answer);
  }

  /** For an answer that saw an open cycle, whose members' reads are not all known yet. */
  noteAnyEdit(): void {
    this.note(this.nextEdit);
  }

  isAnyEdit(answer: Answer): boolean {
    return answer === this.nextEdit;
  }

  /** Most answers are about the standard library. No edit reaches them, so reading one is not noted. */
  use(answer: Answer): void {
    if (answer.reads !== nothing) this.note(answer);
  }

  /** Ends a computation. For the one around it, reading this answer takes the place of all that it read. */
  conclude(answer: Answer, mark: number): void {
    if (this.noted.length === mark && !this.isEditable(answer.subject)) return;
    answer.reads = [...new Set(this.noted.splice(mark))];
    if (answer.reads.length > 0) this.log.push(new WeakRef(answer));
    this.note(answer);
  }

  /** Forgets the inputs that changed, and all that read them. */
  forget(inputs: readonly Answer[]): void {
    const oldest = inputs.reduce((least, { number }) => Math.min(least, number), this.nextEdit.number);
    for (const input of [...inputs, this.nextEdit]) input.forget();
    this.nextEdit = new Answer("the next edit", null, null);
    this.noted.length = 0;
    // A file that is being edited was read again after its last edit, so most of the log is too old to have read it.
    const unaffected = this.log.findLastIndex((reference) => (reference.deref()?.number ?? oldest) < oldest);
    for (const reference of this.log.splice(unaffected + 1)) {
      const answer = reference.deref();
      if (answer?.reads.some((read) => read.isStale)) answer.forget();
      else if (answer !== undefined && !answer.isStale) this.log.push(reference);
    }
  }
}

export class RecordingTable<Key, Value> implements Table<Key, Value> {
  private byObject: WeakMap<object, Answer<Value>> | null = null;
  private byValue: Map<Key, Answer<Value>> | null = null;

  /** With an `owner`, the keys are its parts. */
  constructor(
    private readonly recorder: Recorder,
    private readonly owner: object | null,
  ) {}

  get(key: Key): Value | undefined {
    const answer = typeof key === "object" && key !== null ? this.byObject?.get(key) : this.byValue?.get(key);
    if (answer === undefined || answer.isStale) return undefined;
    this.recorder.use(answer);
    return answer.value;
  }

  set(key: Key, value: Value, mark?: number): void {
    const answer = this.owner === null ? new Answer(key, null, value) : new Answer(this.owner, key, value);
    if (mark !== undefined) this.recorder.conclude(answer, mark);
    if (typeof key === "object" && key !== null) {
      this.byObject ??= new WeakMap();
      this.byObject.set(key, answer);
    } else {
      this.byValue ??= new Map();
      this.byValue.set(key, answer);
    }
  }
}

/** Null where the files cannot change, and answers are kept in plain maps. */
export let recorder: Recorder | null = null;

export function enterRecorder(entered: Recorder | null): void {
  recorder = entered;
}

/** The place from which a computation's reads count. */
export function markReads(): number {
  return recorder === null ? 0 : recorder.noted.length;
}
