/** Standard input for a program on a worker thread, which must see it even in the middle of a check. */

import { fstatSync, readSync } from "node:fs";
import { type ConnectOpts, Socket, type SocketConstructorOpts } from "node:net";
import { type MessagePort, parentPort, receiveMessageOnPort } from "node:worker_threads";
import type { Input, Receiver } from "../../editor/index.ts";

export interface InputRequest {
  readonly wantsInput: true;
}

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 1 << 16;

function readThroughMainThread(port: MessagePort, receive: Receiver): Input {
  port.on("message", receive);
  port.postMessage({ wantsInput: true } satisfies InputRequest);
  const hasMore = () => {
    const received = receiveMessageOnPort(port);
    if (received) process.nextTick(receive, received.message);
    return received !== undefined;
  };
  return { hasMore };
}

/** Opening a pipe as a socket stops it from blocking, so that it can also be polled. */
function readPipe(receive: Receiver): Input {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const copyOf = (length: number) => Buffer.from(buffer.subarray(0, length));
  const callback = (length: number) => {
    receive(copyOf(length));
    return true;
  };
  const options: SocketConstructorOpts & ConnectOpts = { fd: STANDARD_INPUT, onread: { buffer, callback } };
  const socket = new Socket({ ...options, readable: true, writable: false });
  for (const event of ["end", "error"]) socket.on(event, () => receive(null));
  const hasMore = () => {
    try {
      const length = readSync(STANDARD_INPUT, buffer);
      process.nextTick(receive, length === 0 ? null : copyOf(length));
      return true;
    } catch {
      return false;
    }
  };
  return { hasMore };
}

function canPoll(): boolean {
  if (process.platform === "win32") return false;
  const status = fstatSync(STANDARD_INPUT);
  return status.isFIFO() || status.isSocket();
}

export function openInput(receive: Receiver): Input {
  // Going through the main thread takes as long as answering a hover.
  if (canPoll()) return readPipe(receive);
  if (parentPort !== null) return readThroughMainThread(parentPort, receive);
  process.stdin.on("data", receive).on("end", () => receive(null));
  return { hasMore: () => false };
}
