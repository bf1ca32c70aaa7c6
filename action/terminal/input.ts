/** Standard input for a program on a worker thread, which must see it even in the middle of a check. */

import { fstatSync, readSync } from "node:fs";
import { Socket } from "node:net";
import { Readable } from "node:stream";
import { type MessagePort, parentPort, receiveMessageOnPort } from "node:worker_threads";

export interface InputRequest {
  readonly wantsInput: true;
}

interface Input {
  readonly input: NodeJS.ReadableStream;
  hasNewInput(): boolean;
}

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 1 << 16;

function readThroughMainThread(port: MessagePort): Input {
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

/** Opening a pipe as a socket stops it from blocking, so that it can also be polled. */
function readPipe(): Input {
  const input = new Socket({ fd: STANDARD_INPUT, readable: true, writable: false });
  // The socket closes all the same, which ends the program.
  input.on("error", () => {});
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const poll = () => {
    try {
      return Buffer.from(buffer.subarray(0, readSync(STANDARD_INPUT, buffer)));
    } catch {
      return null;
    }
  };
  const hasNewInput = () => {
    const chunk = poll();
    if (chunk?.length) process.nextTick(() => input.push(chunk));
    return chunk !== null;
  };
  return { input, hasNewInput };
}

function canPoll(): boolean {
  if (process.platform === "win32") return false;
  const status = fstatSync(STANDARD_INPUT);
  return status.isFIFO() || status.isSocket();
}

export function openInput(): Input {
  if (parentPort === null) return { input: process.stdin, hasNewInput: () => false };
  // Going through the main thread takes as long as answering a hover.
  return canPoll() ? readPipe() : readThroughMainThread(parentPort);
}
