/** A set of small whole numbers that can be walked and sampled without allocating. */
export class IntSet {
  size = 0;
  readonly members: Int32Array;
  private readonly indexOf: Int32Array;

  constructor(limit: number) {
    this.members = new Int32Array(limit);
    this.indexOf = new Int32Array(limit).fill(-1);
  }

  has(member: number): boolean {
    return this.indexOf[member] >= 0;
  }

  add(member: number): void {
    if (this.has(member)) return;
    this.indexOf[member] = this.size;
    this.members[this.size++] = member;
  }

  remove(member: number): void {
    if (!this.has(member)) return;
    const last = this.members[--this.size];
    this.members[this.indexOf[member]] = last;
    this.indexOf[last] = this.indexOf[member];
    this.indexOf[member] = -1;
  }

  clear(): void {
    while (this.size > 0) this.indexOf[this.members[--this.size]] = -1;
  }

  toArray(): number[] {
    return Array.from(this.members.subarray(0, this.size));
  }
}
