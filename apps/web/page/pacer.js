// Turns the display's refreshes, at whatever rate, into the console's frames.

/** After a longer gap the tab was asleep, and the game goes on rather than catching up. */
const LONGEST_GAP_MS = 120;

export class Pacer {
  constructor() {
    this.owed = 0;
    this.lastMs = NaN;
  }

  /**
   * How many frames to run at this refresh.
   * @param {number} nowMs
   * @param {number} frameRate the console's
   */
  framesDue(nowMs, frameRate) {
    const gap = nowMs - this.lastMs;
    this.lastMs = nowMs;
    this.owed += gap <= LONGEST_GAP_MS ? (gap * frameRate) / 1000 : 1;
    // One frame is due over a range wider than a frame. When the two rates are close, a late
    // refresh then does not make it two frames now and none next time.
    const frames = this.owed < 0.3 ? 0 : Math.max(1, Math.floor(this.owed + 0.3));
    this.owed -= frames;
    return frames;
  }
}
