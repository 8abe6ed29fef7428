import { child } from "../term/position.js";
import { abs, app, type Abs, type App, type Binder, type Term } from "../term/term.js";

/** A place relative to the one before: so many levels up, then down a path. */
export interface Move {
  readonly up: number;
  readonly down: number[];
}

/** A term with a focus. Moving and replacing cost the same however large the term around it is. */
export class Cursor {
  private readonly path: number[] = [];
  /**
   * The terms above the focus are `frames`, then `parents`. A change below a parent turns it into a
   * frame, which lets go of the old child: a deep run would otherwise keep all its past alive.
   */
  private readonly frames: Frame[] = [];
  private readonly parents: Term[] = [];
  /** The path at the last `move`, and how much of it has stayed untouched. */
  private readonly marked: number[] = [];
  private untouched = 0;

  constructor(private current: Term) {}

  get focus(): Term {
    return this.current;
  }

  set focus(s: Term) {
    const { frames, parents, path } = this;
    for (const parent of parents) frames.push(frameOf(parent, path[frames.length]!));
    while (parents.length > 0) parents.pop();
    this.current = s;
  }

  get depth(): number {
    return this.path.length;
  }

  down(i: number): void {
    this.parents.push(this.current);
    this.path.push(i);
    this.current = child(this.current, i);
  }

  /** Goes to the parent and says which child it left. */
  up(): number {
    const i = this.path.pop()!;
    this.current = this.parents.pop() ?? fill(this.frames.pop()!, i, this.current);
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
    return this.frames.reduceRight(
      (s: Term, frame, k) =>
        fill("args" in frame ? { ...frame, args: frame.args.slice() } : frame, this.path[k]!, s),
      this.parents[0] ?? this.current,
    );
  }
}

/** A node that lacks one child: the binder of an abstraction, or a spine with a gap. */
type Frame = Binder | { readonly head: App["head"]; readonly args: (Term | undefined)[] };

function frameOf(s: Term, i: number): Frame {
  if (s.kind === "abs") return s.binder;
  const args: (Term | undefined)[] = s.args.slice();
  if (i > 0) args[i - 1] = undefined;
  return { head: s.head, args };
}

/** The node with s for its i-th child. This uses the frame up. */
function fill(frame: Frame, i: number, s: Term): Term {
  if (!("args" in frame)) return abs(frame, s);
  if (i > 0) frame.args[i - 1] = s;
  return app(i > 0 ? frame.head : (s as Abs), frame.args as Term[]);
}

/** The way from one path to another. */
export function moveBetween(from: readonly number[], to: readonly number[]): Move {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return { up: from.length - shared, down: to.slice(shared) };
}
