import { AbstractMessageWriter, type Message, type MessageWriter } from "vscode-languageserver/node";

/** The library's writer sends the header and the content apart, which wakes the editor twice for each answer. */
export class WholeMessageWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly output: NodeJS.WritableStream) {
    super();
    output.on("error", (error) => this.fireError(error));
  }

  async write(message: Message): Promise<void> {
    const content = JSON.stringify(message);
    this.output.write(`Content-Length: ${Buffer.byteLength(content)}\r\n\r\n${content}`);
  }

  end(): void {
    this.output.end();
  }
}
