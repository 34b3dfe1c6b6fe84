// Unpacks the program part by part, as it arrives, with the Zstandard library built for WebAssembly.
"use strict";

class Unpacker {
  #zstd;
  #stream;
  #output;
  /** What the library last returned: 0 once the program is whole, and less after an error. */
  #wants = 1;

  /** @param {string} library in base 64 @param {number} size of the program, in bytes */
  constructor(library, size) {
    const env = { emscripten_notify_memory_growth() {} };
    this.#zstd = new WebAssembly.Instance(new WebAssembly.Module(Unpacker.#bytes(library)), { env }).exports;
    this.#stream = this.#zstd.ZSTD_createDCtx();
    this.#output = this.#buffer(size);
  }

  /** @param {string} text in base 64 */
  static #bytes(text) {
    if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
    const letters = atob(text);
    return new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index));
  }

  /** The library knows a buffer by three numbers: its address, its size and how much is used. */
  #numbers(buffer) {
    return new Uint32Array(this.#zstd.memory.buffer, buffer, 3);
  }

  #buffer(size) {
    const [buffer, address] = [12, size].map((bytes) => this.#zstd.malloc(bytes));
    this.#numbers(buffer).set([address, size, 0]);
    return buffer;
  }

  #contents(buffer) {
    const [address, size] = this.#numbers(buffer);
    return new Uint8Array(this.#zstd.memory.buffer, address, size);
  }

  /** @param {string} part in base 64 */
  add(part) {
    const bytes = Unpacker.#bytes(part);
    const input = this.#buffer(bytes.length);
    this.#contents(input).set(bytes);
    while (this.#wants > 0 && this.#numbers(input)[2] < bytes.length) {
      this.#wants = this.#zstd.ZSTD_decompressStream(this.#stream, this.#output, input);
    }
  }

  /** The program, if all of it has come and its checksum is right. */
  get program() {
    return this.#wants === 0 ? this.#contents(this.#output) : undefined;
  }
}
