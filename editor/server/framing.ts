/**
 * Messages on a pair of streams. The library's own reader waits a turn of the event loop for each, and its writer wakes
 * the editor twice, with the header and with the content. Together they take as long as working out a hover.
 */

import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  Disposable,
  type Message,
  type MessageWriter,
} from "vscode-languageserver/node";

import type { Host, Input } from "./host.ts";

const END_OF_HEADER = "\r\n\r\n";
const CONTENT_LENGTH = /^content-length:\s*(\d+)\s*$/im;

export class FrameReader extends AbstractMessageReader {
  private input: Input | null = null;
  private chunks: Uint8Array[] = [];
  private size = 0;
  /** Null until a header has been read. */
  private contentLength: number | null = null;

  constructor(private readonly host: Host) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    this.input = this.host.openInput((chunk) => (chunk === null ? this.fireClose() : this.take(chunk, deliver)));
    return Disposable.create(() => this.dispose());
  }

  hasMore(): boolean {
    return this.input?.hasMore() ?? false;
  }

  private take(chunk: Uint8Array, deliver: DataCallback): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size < (this.contentLength ?? 0)) return;
    let rest = Buffer.concat(this.chunks);
    for (let used = this.readPart(rest, deliver); used !== null; used = this.readPart(rest, deliver)) {
      rest = rest.subarray(used);
    }
    this.chunks = [rest];
    this.size = rest.length;
  }

  /** Reads a header or a content, and returns its length. Null if it has not all arrived. */
  private readPart(data: Buffer, deliver: DataCallback): number | null {
    const length = this.contentLength;
    if (length === null) return this.readHeader(data);
    if (data.length < length) return null;
    this.contentLength = null;
    try {
      deliver(JSON.parse(data.toString("utf8", 0, length)));
    } catch (error) {
      this.fireError(error);
    }
    return length;
  }

  private readHeader(data: Buffer): number | null {
    const end = data.indexOf(END_OF_HEADER);
    if (end < 0) return null;
    const length = CONTENT_LENGTH.exec(data.toString("latin1", 0, end));
    if (length) this.contentLength = Number(length[1]);
    else this.fireError(new Error("A message's header has no Content-Length."));
    return end + END_OF_HEADER.length;
  }
}

export class FrameWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly host: Host) {
    super();
  }

  async write(message: Message): Promise<void> {
    const content = JSON.stringify(message);
    this.host.writeOutput(`Content-Length: ${Buffer.byteLength(content)}${END_OF_HEADER}${content}`);
  }

  /** The output closes with the program. */
  end(): void {}
}
