/** Whole numbers in one flat array that grows. */
export class IntList {
  values: Int32Array = new Int32Array(1024);
  length = 0;

  /** Makes room for `count` more, and returns the array, which may be a new one. */
  reserve(count: number): Int32Array {
    if (this.length + count > this.values.length) {
      const larger = new Int32Array(Math.max(this.values.length * 2, this.length + count));
      larger.set(this.values);
      this.values = larger;
    }
    return this.values;
  }

  push(value: number): void {
    this.reserve(1)[this.length++] = value;
  }

  finish(): Int32Array {
    return this.values.subarray(0, this.length);
  }
}
