import { child, withChild } from "../term/position.js";
import type { Term } from "../term/term.js";

/** A place relative to the one before: so many levels up, then down a path. */
export interface Move {
  readonly up: number;
  readonly down: number[];
}

/** A term with a focus. Moving and replacing cost the same however large the term around it is. */
export class Cursor {
  private readonly parents: Term[] = [];
  private readonly path: number[] = [];
  /** The path at the last `move`, and how much of it has stayed untouched. */
  private readonly marked: number[] = [];
  private untouched = 0;

  constructor(public focus: Term) {}

  get depth(): number {
    return this.path.length;
  }

  down(i: number): void {
    this.parents.push(this.focus);
    this.path.push(i);
    this.focus = child(this.focus, i);
  }

  /** Goes to the parent and says which child it left. */
  up(): number {
    const i = this.path.pop()!;
    this.focus = withChild(this.parents.pop()!, i, this.focus);
    if (this.depth < this.untouched) this.untouched = this.depth;
    return i;
  }

  /** The way here from where the focus was at the previous call. */
  move(): Move {
    const { path, marked } = this;
    let shared = this.untouched;
    while (shared < path.length && shared < marked.length && path[shared] === marked[shared])
      shared++;
    const move = { up: marked.length - shared, down: path.slice(shared) };
    while (marked.length > shared) marked.pop();
    for (const i of move.down) marked.push(i);
    this.untouched = path.length;
    return move;
  }

  follow({ up, down }: Move): void {
    for (let i = 0; i < up; i++) this.up();
    for (const i of down) this.down(i);
  }

  /** The path from the root to where a move would lead. */
  pathAfter({ up, down }: Move): number[] {
    return this.path.slice(0, this.depth - up).concat(down);
  }

  whole(): Term {
    return this.parents.reduceRight(
      (s, parent, k) => withChild(parent, this.path[k]!, s),
      this.focus,
    );
  }
}

/** The way from one path to another. */
export function moveBetween(from: readonly number[], to: readonly number[]): Move {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return { up: from.length - shared, down: to.slice(shared) };
}
