/** The last result of some work, kept for as long as all that it depends on stays the same. */
export class Memo<Value> {
  private last?: { key: readonly unknown[]; value: Value };

  get(key: readonly unknown[], compute: () => Value): Value {
    if (!this.last || !sameParts(this.last.key, key)) this.last = { key, value: compute() };
    return this.last.value;
  }
}

export function sameParts(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((part, index) => part === b[index]);
}
