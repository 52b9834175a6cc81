// Plays the samples that sound.js sends, and tells it how many are waiting.

const CAPACITY = 1 << 16;
const REPORT_EVERY = 16;

class Speaker extends AudioWorkletProcessor {
  /** @param {{processorOptions: {target: number}}} options `target`: how many samples to keep waiting */
  constructor({ processorOptions }) {
    super();
    this.target = processorOptions.target;
    this.ring = new Float32Array(CAPACITY);
    this.written = 0;
    this.played = 0;
    this.starved = true;
    this.level = 0;
    this.blocks = 0;
    this.port.onmessage = ({ data }) => this.add(data);
  }

  /** @param {Int16Array} samples */
  add(samples) {
    for (const sample of samples) this.ring[this.written++ % CAPACITY] = sample / 32768;
    if (this.written - this.played > 3 * this.target) this.played = this.written - this.target;
  }

  /**
   * @param {Float32Array[][]} _inputs
   * @param {Float32Array[][]} outputs
   */
  process(_inputs, [[output]]) {
    this.starved &&= this.written - this.played < this.target;
    for (let at = 0; at < output.length; at++) {
      this.starved ||= this.played === this.written;
      // Running dry fades out, where dropping to zero would click.
      this.level = this.starved ? this.level * 0.995 : this.ring[this.played++ % CAPACITY];
      output[at] = this.level;
    }
    if (++this.blocks % REPORT_EVERY === 0 && !this.starved) {
      this.port.postMessage(this.written - this.played);
    }
    return true;
  }
}

registerProcessor("speaker", Speaker);
