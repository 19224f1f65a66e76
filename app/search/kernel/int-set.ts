import { Ints, ints, NONE } from './basics';

/** A set of small whole numbers that can be walked and sampled. */
export class IntSet {
  size: i32 = 0;
  readonly members: Ints;
  private readonly indexOf: Ints;

  constructor(limit: i32) {
    this.members = ints(limit);
    this.indexOf = ints(limit).fill(NONE);
  }

  has(member: i32): bool {
    return this.indexOf[member] != NONE;
  }

  add(member: i32): void {
    if (this.has(member)) return;
    this.indexOf[member] = this.size;
    this.members[this.size++] = member;
  }

  remove(member: i32): void {
    if (!this.has(member)) return;
    const last = this.members[--this.size];
    this.members[this.indexOf[member]] = last;
    this.indexOf[last] = this.indexOf[member];
    this.indexOf[member] = NONE;
  }

  set(member: i32, present: bool): void {
    if (present) this.add(member);
    else this.remove(member);
  }

  clear(): void {
    while (this.size > 0) this.indexOf[this.members[--this.size]] = NONE;
  }
}
