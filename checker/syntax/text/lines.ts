const LINE_BREAK = /\r\n?|\n/g;

/** Turns offsets into lines and columns. Both count from 1, and columns count UTF-16 units. */
export class LineIndex {
  private static latest: LineIndex | null = null;
  private readonly starts: number[] = [0];
  /** A final line break is followed by one more, empty, line, so that every offset has a position. */
  readonly lineCount: number;

  constructor(private readonly text: string) {
    LINE_BREAK.lastIndex = 0;
    while (LINE_BREAK.test(text)) this.starts.push(LINE_BREAK.lastIndex);
    this.lineCount = this.starts.length;
  }

  /** A file's check, and the questions that follow it in an editor, all ask about one text. */
  static of(text: string): LineIndex {
    if (LineIndex.latest?.text !== text) LineIndex.latest = new LineIndex(text);
    return LineIndex.latest;
  }

  position(offset: number): { line: number; column: number } {
    const starts = this.starts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** The end of the text for a line past the last. */
  lineStart(line: number): number {
    return line > this.lineCount ? this.text.length : this.starts[Math.max(line, 1) - 1];
  }

  /** Without its line break. */
  lineText(line: number): string {
    const start = this.lineStart(line);
    let end = this.lineStart(line + 1);
    if (end > start && this.text[end - 1] === "\n") end--;
    if (end > start && this.text[end - 1] === "\r") end--;
    return this.text.slice(start, end);
  }
}

/** Lines and columns start at 1; columns count UTF-16 units and the end is exclusive. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}
