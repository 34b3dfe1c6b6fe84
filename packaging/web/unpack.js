// Unpacks the program part by part, as it arrives, with the Zstandard library built for WebAssembly.
"use strict";

class Unpacker {
  #zstd;
  #stream;
  #output;
  /** What the library last returned: 0 once the program is whole, and less after an error. */
  #wants = 1;
  /** Settles once the library is ready. What waits for it then runs in the order in which it came. */
  #ready;

  /** @param {string} library in base 64 @param {number} size of the program, in bytes */
  constructor(library, size) {
    const env = { emscripten_notify_memory_growth() {} };
    // Chrome before about 114 compiles no more than 4 kB synchronously.
    this.#ready = WebAssembly.instantiate(Unpacker.#bytes(library), { env }).then(({ instance }) => {
      this.#zstd = instance.exports;
      this.#stream = this.#zstd.ZSTD_createDCtx();
      this.#output = this.#buffer(size);
    });
    this.#ready.catch(() => {});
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
    // A damaged part is noticed at the end, when the program is not whole.
    this.#ready.then(() => this.#unpack(part)).catch(() => {});
  }

  #unpack(part) {
    const bytes = Unpacker.#bytes(part);
    const input = this.#buffer(bytes.length);
    this.#contents(input).set(bytes);
    while (this.#wants > 0 && this.#numbers(input)[2] < bytes.length) {
      this.#wants = this.#zstd.ZSTD_decompressStream(this.#stream, this.#output, input);
    }
  }

  /** The program, if all of it has come and its checksum is right. It fails if the browser refuses the library. */
  async program() {
    await this.#ready;
    return this.#wants === 0 ? this.#contents(this.#output) : undefined;
  }
}
