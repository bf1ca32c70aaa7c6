/** Standard input for a program on a worker thread, which must see it even in the middle of a check. */

import { Readable } from "node:stream";
import { parentPort, receiveMessageOnPort } from "node:worker_threads";

export interface InputRequest {
  readonly wantsInput: true;
}

export function openInput(): { readonly input: NodeJS.ReadableStream; hasNewInput(): boolean } {
  const port = parentPort;
  if (port === null) return { input: process.stdin, hasNewInput: () => false };
  const input = new Readable({ read() {} });
  // Null is the end of the input.
  port.on("message", (chunk: Uint8Array | null) => input.push(chunk));
  port.postMessage({ wantsInput: true } satisfies InputRequest);
  const hasNewInput = () => {
    const received = receiveMessageOnPort(port);
    if (received) process.nextTick(() => input.push(received.message));
    return received !== undefined;
  };
  return { input, hasNewInput };
}
