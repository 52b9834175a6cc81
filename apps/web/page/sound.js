// Sound through an AudioWorklet. The console's sample rate follows the sound card's clock.

const LATENCY_S = 0.055;
/** Half a percent of pitch cannot be heard. */
const MOST_CORRECTION = 0.005;
const SAMPLE_RATE = 48000;

export class Sound {
  constructor() {
    /** @type {AudioContext | undefined} */
    this.context = undefined;
    /** @type {AudioWorkletNode | undefined} */
    this.speaker = undefined;
    this.target = LATENCY_S * SAMPLE_RATE;
    this.waiting = this.target;
    this.muted = false;
  }

  /** Browsers allow sound only after a key, click or touch; call this on each. */
  async wake() {
    if (this.context) return this.context.resume();
    this.context = new AudioContext({ sampleRate: SAMPLE_RATE, latencyHint: "interactive" });
    if (!this.context.audioWorklet)
      throw new Error("browsers allow it only over https or on localhost");
    await this.context.audioWorklet.addModule("sound-worklet.js");
    this.speaker = new AudioWorkletNode(this.context, "speaker", {
      numberOfInputs: 0,
      outputChannelCount: [1],
      processorOptions: { target: this.target },
    });
    this.speaker.port.onmessage = ({ data }) => (this.waiting += (data - this.waiting) / 10);
    this.speaker.connect(this.context.destination);
  }

  /** The rate for the console to make samples at: faster when too few are waiting. */
  get sampleRate() {
    const shortage = Math.max(-1, Math.min(1, 3 * (1 - this.waiting / this.target)));
    return SAMPLE_RATE * (1 + MOST_CORRECTION * shortage);
  }

  /** @param {Int16Array} samples */
  play(samples) {
    if (this.muted || this.context?.state !== "running") return;
    const copy = samples.slice();
    this.speaker?.port.postMessage(copy, [copy.buffer]);
  }
}
