/** The numbered slots, as 32-way trees of bits: the lowest free and highest taken cost O(log N). */
export class Slots {
  /** A bit is set if all, or any, of the slots under it are taken. Level 0 is the slots, and the last is one word. */
  private full: Int32Array[] = [new Int32Array(1)];
  private any: Int32Array[] = [new Int32Array(1)];
  /** The highest slot taken, or 0. */
  highest = 0;

  isTaken(slot: number): boolean {
    return ((this.any[0][(slot - 1) >> 5] >> ((slot - 1) & 31)) & 1) === 1;
  }

  /** Takes the lowest free slot, and returns its number, counted from 1. */
  take(): number {
    if (this.highest >= 32 * this.any[0].length) this.grow();
    const { full, any } = this;
    let index = 0;
    for (let level = full.length - 1; level >= 0; level--) {
      const word = full[level][index];
      index = (index << 5) | (31 - Math.clz32(~word & (word + 1)));
    }
    for (let level = 0, i = index; level < full.length; level++, i >>= 5) {
      full[level][i >> 5] |= 1 << (i & 31);
      if (full[level][i >> 5] !== -1) break;
    }
    for (let level = 0, i = index; level < full.length; level++, i >>= 5)
      any[level][i >> 5] |= 1 << (i & 31);
    if (index >= this.highest) this.highest = index + 1;
    return index + 1;
  }

  release(slot: number): void {
    const { full, any } = this;
    for (let level = 0, i = slot - 1; level < full.length; level++, i >>= 5)
      full[level][i >> 5] &= ~(1 << (i & 31));
    for (let level = 0, i = slot - 1; level < full.length; level++, i >>= 5) {
      any[level][i >> 5] &= ~(1 << (i & 31));
      if (any[level][i >> 5] !== 0) break;
    }
    if (slot < this.highest) return;
    let index = any[any.length - 1][0] === 0 ? -1 : 0;
    for (let level = full.length - 1; level >= 0 && index >= 0; level--) {
      index = (index << 5) | (31 - Math.clz32(any[level][index]));
    }
    this.highest = index + 1;
  }

  private grow(): void {
    const words = 2 * this.any[0].length;
    const widen = (old: Int32Array, level: number) => {
      const wider = new Int32Array(Math.ceil(words / 32 ** level));
      wider.set(old);
      return wider;
    };
    this.full = this.full.map(widen);
    this.any = this.any.map(widen);
    const top = this.any.length - 1;
    if (this.any[top].length === 1) return;
    this.full.push(Int32Array.of(+(this.full[top][0] === -1)));
    this.any.push(Int32Array.of(+(this.any[top][0] !== 0)));
  }
}
