// For each part of "Termination" in docs/format.md, a table of inputs and what must come of them.
import { Decoder } from "../../src/checker/decode.js";
import { check } from "../../src/checker/index.js";
import { Store, using } from "../../src/checker/kernel/index.js";
import { Interpretation } from "../../src/checker/termination/values.js";
import { edit, text } from "./builder.js";
import { term } from "./notation.js";
import { entries, graph, hrsProof, interpretation, pathOrder, proof, ranks } from "./proofs.js";
import { removal, signature, sizeChange, subterm, system } from "./proofs.js";
import { division, map } from "./valid-3.js";

const OK = "CERTIFIED";

/** What the rows that have run so far had certified. The tests of Coq take these too. */
export const certified = new Set();

export function outcome(certificate) {
  const { failure } = check(text(certificate));
  if (!failure) certified.add(text(certificate));
  return failure?.condition ?? OK;
}

/** Each line of a table is "input : expected". `run` gets the input, split at each " | ". */
const table = (run, lines) =>
  lines
    .trim()
    .split("\n")
    .map((line) => {
      const [input, expected] = line.trim().split(/ +: /);
      return [input, () => run(...input.split(" | ")), expected];
    });

const certificates = (...pairs) =>
  pairs.map(([expected, c]) => [text(c), () => outcome(c), expected]);

const SYMBOLS = [
  "lam:(a>a)>b lim:(a>b)>b high:((b>a)>a)>b late:((a>b)>a)>b mixed:(a>b>a)>b wrap:a>b",
  "app:(a>a)>a>a app2:(a>a>a)>a>a>a under:(a>a)>a>a>a k:a>a>a>a mixin:(b>a)>a",
  "last:a>(a>a)>a mid:a>(a>a>a)>a>a skip:a>(a>a)>a>a",
].join(" ");

/** A system with the symbols above. */
const systemOf = (...rules) => system(SYMBOLS, ...rules);

const DECREASE = {
  [OK]: "strict",
  "open-problem": "strict",
  "not-strict": "weak",
  "not-weak": "neither",
};
const decrease = (certificate) => DECREASE[outcome(certificate)] ?? outcome(certificate);

/** The ranks are those of a and b. */
const accessible = (a, b, ...rules) =>
  outcome(hrsProof(systemOf(...rules), ranks({ a: +a, b: +b }))).replace("open-problem", OK);

/** How many pairs the rules have. */
function pairs(...rules) {
  const { report } = check(hrsProof(systemOf(...rules)));
  return report.find((line) => line.startsWith("  pairs:")).slice(12);
}

/** Whether there is an edge from top♯ … → out♯ t to out♯ p → stop♯, with some further rules. */
function edge(t, p, ...rules) {
  const top = "top (λx. F x) (λx y. H x y) X Y";
  const given = system(
    `${SYMBOLS} top:(a>a)>(a>a>a)>a>a>b out:a>b stop:b`,
    `out (${p}) => stop`,
    "stop => e",
    `${top} => lim λz. out (${t})`,
    ...rules,
  );
  const count = check(proof(given)).report.at(-1).split(",").length;
  const others = Array.from({ length: count - 2 }, (_, i) => [i + 3]);
  return outcome(proof(given, graph([1], [2], ...others))) === "backward-edge" ? "edge" : "none";
}

/**
 * The system whose first pair is top♯ s … → top♯ t …, where s and t have this type. The further
 * arguments make all variables accessible.
 */
function comparing(s, t, type = "a") {
  const rest = "(λx. F x) (λx. G x) (λx y. H x y) (λh. Z λx. h x) (λx. K:[a>b] x) X Y B:b";
  return system(
    `${SYMBOLS} top:(${type})>(a>a)>(a>a)>(a>a>a)>((a>a)>a)>(a>b)>a>a>b>a ${ARITHMETIC} c:a d:a e:b s:a>a f:a>a g:a>a>a i:b>a`,
    `top (${s}) ${rest} => abs λz. top (${t}) ${rest}`,
  );
}

const related = (relation) => (s, t, type) =>
  decrease(hrsProof(comparing(s, t, type), ranks({ b: 1 }), subterm({ top: 1 }, [1], relation)));

const ARITHMETIC = "add:a>a>a mul:a>a>a max:a>a>a dec:a>a";
const VALUES = "c = 0; d = 1; s = x1 + 1; add = x1 + x2; max = max(x1, x2)";

/** `more` has further entries, and `flat` may name a sort. */
const byInterpretation = (s, t, more, flat) =>
  decrease(
    proof(
      comparing(s, t),
      interpretation(`top# = x1; top = 0; abs = 0; c = 0; ${more}`, [1], [1], flat && [flat]),
    ),
  );

/** Compares the values of any two βη-long terms, even where no left side could hold the first. */
function byValue(s, t, more = "mul = x1 * x2") {
  const decoder = new Decoder();
  const read = (written) => decoder.term(term(written, [], signature(`${SYMBOLS} ${ARITHMETIC}`)));
  try {
    return using(new Store(), () => {
      decoder.declare(system(`${SYMBOLS} ${ARITHMETIC}`, `${s} => ${t}`, "g c d => s c"));
      const { compare, value } = new Interpretation(entries(`${VALUES}; ${more}`), {
        symbol: decoder.term,
      });
      return compare(value(read(s)), value(read(t)));
    });
  } catch (error) {
    return error.condition;
  }
}

const PATH = [
  "top# = x1 | 0 [1]!; top = 0 | 0 []; abs = 0 | 0 []; c = 0 | 1 []; d = 0 | 2 []; e = 0 | 1 []",
  "s = x1 | 1 [1]; f = x1 | 3 [1]; dec = x1 | 9 [1]!; wrap = x1 + 1 | 0 [1]; i = x1 | 0 []",
  "g = max(x1, x2) | 3 [1 2]; max = max(x1, x2) | 3 [2 1]; add = x1 + x2 | 1 []",
].join("; ");

const byPath = (s, t) => decrease(proof(comparing(s, t), pathOrder(PATH, [1])));

/** What comes of an entry that the step does not need. */
const spare =
  (technique, needed) =>
  (...entry) =>
    outcome(
      proof(
        system(
          `${SYMBOLS} g:a>a>a up:((a>a)>a)>a abs:(a>a)>a up2:((a>a)>(a>a)>a)>a up4:((((a>a)>a)>a)>a)>a up3:(((a>a)>a)>a)>a`,
          "f (s X) => f X",
        ),
        technique(`${needed}; ${entry.join(" | ")}`),
      ),
    );

/** A removal of the first rule, as an HRS and then in union-beta. */
const removes = (values, ...rules) =>
  [hrsProof, proof].map((claim) => decrease(claim(systemOf(...rules), removal(values)))).join(" ");

/** The rules that a step on top♯ X F → top♯ t F needs, found by adding each one that it misses. */
function usable(t, values, flat) {
  const given = system(
    "g:a>a>a top:a>(a>a)>b k:a>a wrap:a>b lim:(a>b)>b",
    `top X (λx. F x) => lim λz. top (${t}) (λx. F x)`,
    ...["d => c", "f X => k X", "f c => c", "k X => X", "wrap X => e"],
  );
  const all = `top# = x1; top = 0; lim = 0; c = 0; d = 0; e = 0; f = x1; k = x1; ${values}`;
  const count = check(proof(given)).report.at(-1).split(",").length;
  const split = graph(...Array.from({ length: count }, (_, i) => [i + 1]));
  const listed = [];
  for (;;) {
    const { failure, report } = check(
      proof(given, split, interpretation(all, listed, [1], flat && [flat])),
    );
    if (failure.condition.startsWith("not-")) return listed.sort().join(" ") || "none";
    listed.push(+report.find((line) => line.startsWith("  rule:")).slice(12));
  }
}

const bySizeChange = (...rules) => outcome(proof(systemOf(...rules), sizeChange()));

const divisionWith = (...steps) => proof(division, graph([2], [3], [1]), ...steps);
const quot = (usable, flat) =>
  interpretation("quot# = x1; minus = x1; s = x1 + 1", usable, [2], flat);

export const rows = {
  accessibility: table(
    accessible,
    `
    0 | 0 | f (s (g X c)) => X                                  : CERTIFIED
    0 | 0 | f (i (wrap X)) => X                                 : CERTIFIED
    0 | 1 | f (i (wrap X)) => X                                 : inaccessible
    0 | 1 | f (i (wrap X)) => c                                 : CERTIFIED
    0 | 1 | i (wrap X) => X                                     : CERTIFIED
    1 | 0 | i (wrap X) => X                                     : inaccessible
    0 | 1 | i (lam F) => F c                                    : CERTIFIED
    1 | 1 | i (lam F) => F c                                    : inaccessible
    0 | 1 | i (lim K:[a>b]) => i (K:[a>b] c)                    : CERTIFIED
    0 | 1 | i (high K:[(b>a)>a]) => K:[(b>a)>a] i               : inaccessible
    0 | 1 | i (late K:[(a>b)>a]) => K:[(a>b)>a] wrap            : inaccessible
    0 | 1 | i (mixed K:[a>b>a]) => K:[a>b>a] c e                : inaccessible
    0 | 0 | g (abs F) X => X                                    : CERTIFIED
    0 | 0 | let F (abs F) => F c                                : CERTIFIED
    0 | 0 | abs2 (λx y. H y x) => H c d                         : CERTIFIED
    0 | 0 | abs2 (λx y. H x x) => H c d                         : inaccessible
    0 | 0 | abs2 (λx y. H x c) => H c d                         : inaccessible
    0 | 0 | abs2 (λx y. H x (s y)) => H c d                     : inaccessible
    0 | 0 | up (λh. Z h) => Z s                                 : CERTIFIED
    0 | 0 | up (λh. F (h c)) => F c                             : inaccessible
    0 | 0 | up (λh. h X) => X                                   : inaccessible
    0 | 0 | up (λh. Z λx. x) => Z s                             : extended-pattern`,
  ),

  "application symbols": table(
    (...rules) => accessible(0, 0, ...rules),
    `
    abs (λx. app F x) => F c | app F X => F X                   : CERTIFIED
    abs (λx. app F x) => F c                                    : inaccessible
    abs (λx. app F x) => F c | app F X => F c                   : inaccessible
    abs (λx. app F x) => F c | app F X => s X                   : inaccessible
    abs (λx. app F x) => F c | app F X => X                     : inaccessible
    abs (λx. app F x) => F c | app F c => F c                   : inaccessible
    abs (λx. app F x) => F c | app (λx. s x) X => s X           : inaccessible
    abs (λx. app F c) => F c | app F X => F X                   : inaccessible
    abs (λx. app F X) => X | app F X => F X                     : CERTIFIED
    abs (λx. app (λy. H x y) x) => H c c | app F X => F X       : inaccessible
    abs2 (λx z. app (λy. H z y) x) => H c c | app F X => F X    : CERTIFIED
    abs2 (λx y. app2 H y x) => H c c | app2 H X Y => H X Y      : CERTIFIED
    abs2 (λx y. app2 H x x) => H c c | app2 H X Y => H X Y      : inaccessible
    abs2 (λx y. app2 H x y) => H c c | app2 H X Y => H Y X      : CERTIFIED
    abs2 (λx y. app2 H x y) => H c c | app2 H X Y => H X X      : inaccessible
    abs2 (λx y. app2 H x y) => H c c | app2 H X X => H X X      : inaccessible
    abs2 (λx y. under F x y) => F c | under F X Y => F X        : inaccessible
    abs2 (λx y. app2 (λy z. F y) x y) => F c | app2 H X Y => H X Y : CERTIFIED
    abs (λx. app (λy. g X y) x) => X | app F X => F X           : CERTIFIED
    abs (λx. last x F) => F c | last X F => F X                 : CERTIFIED
    abs2 (λx y. mid x H y) => H c c | mid X H Y => H X Y        : CERTIFIED
    abs2 (λx y. mid y H x) => H c c | mid X H Y => H X Y        : CERTIFIED
    abs2 (λx y. mid x H y) => H c c | mid X H Y => H Y X        : CERTIFIED
    abs2 (λx y. skip x F y) => F c | skip X F Y => F X          : inaccessible
    abs2 (λx y. mid x H y) => H c c | mid X H Y => H X X        : inaccessible
    abs2 (λx y. mid x H y) => H c c | mid X H X => H X X        : inaccessible
    abs (λx. last x (λy. H x y)) => H c c | last X F => F X     : inaccessible
    abs2 (λx z. last x (λy. H z y)) => H c c | last X F => F X  : CERTIFIED
    abs (λx. last c F) => F c | last X F => F X                 : inaccessible
    abs (λx. last X F) => F c | last X F => F X                 : inaccessible
    abs (λx. mid x H c) => H c c | mid X H Y => H X Y           : inaccessible
    abs (λx. mid x H x) => H c c | mid X H Y => H X Y           : inaccessible
    f (abs F) => F c | abs F => F c                             : inaccessible`,
  ),

  pairs: table(
    pairs,
    `
    f X => s X                                                  : 0
    f X => g (f X) (f X)                                        : 1
    f X => f (f X)                                              : 1, 2
    f X => g (abs λx. f x) (abs λy. f y)                        : 1
    f X => abs λx. g (f x) (abs λy. f x)                        : 1, 2
    f X => up λh. h (f X)                                       : 1
    f => s | abs F => abs f                                     : 1, 2`,
  ),

  edges: table(
    edge,
    `
    c | c                                                       : edge
    c | d                                                       : none
    c | X                                                       : edge
    X | c                                                       : edge
    z | c                                                       : edge
    F c | s c                                                   : edge
    s c | s d                                                   : none
    s c | f c                                                   : none
    g c d | g X X                                               : edge
    g c d | g c c                                               : none
    d | c | d => s c                                            : edge
    s d | s c | d => s c                                        : edge
    s d | c | d => s c                                          : none
    f c | d | f (s X) => X                                      : none
    f c | d | f (s X) => X | f c => c                           : edge
    f d | c | f (s X) => X | d => c                             : edge
    abs λx. x | abs λx. x                                       : edge
    abs λx. x | abs λx. c                                       : none
    abs λx. z | abs λx. c                                       : edge
    abs λx. s x | abs λx. F x                                   : edge
    abs2 λx y. x | abs2 λx y. y                                 : none
    up λh. h c | up λh. h d                                     : none
    up λh. h X | up λh. h d                                     : edge`,
  ),

  "the plain relation": table(
    related("plain"),
    `
    X | X                                                       : weak
    s X | X                                                     : strict
    X | s X                                                     : neither
    s X | Y                                                     : neither
    g c (s (f X)) | f X                                         : strict
    F c | c                                                     : neither
    s (F c) | F c                                               : strict
    s (F c) | c                                                 : neither
    up λh. h X | X                                              : strict
    abs λx. F x | F z                                           : neither
    abs λx. F x | F c                                           : neither
    abs λx. x | z                                               : neither
    λx. F x | λx. F x | a>a                                     : weak
    λx. s (F x) | λx. F x | a>a                                 : strict
    λx. s X | λx. X | a>a                                       : strict
    λx. s (F x) | λx. F z | a>a                                 : neither
    λx. abs λy. F y | λx. F x | a>a                             : strict
    λx. s (abs λy. H x y) | λx. abs λy. H x y | a>a             : strict
    λx. s (abs λy. H x y) | λx. abs λy. H y x | a>a             : neither
    λx y. H x y | λx y. H y x | a>a>a                           : neither
    λx y. s (H x y) | λx y. H y x | a>a>a                       : strict
    λx y. s (g x y) | λx y. g x x | a>a>a                       : neither
    λx y. s (g x x) | λx y. g x y | a>a>a                       : neither
    λx y. s (k x y x) | λx y. k x y y | a>a>a                   : neither`,
  ),

  "the computable relation": table(
    related("computable"),
    `
    X | X                                                       : weak
    s (s X) | X                                                 : strict
    s (s c) | s c                                               : strict
    s X | Y                                                     : neither
    s (F c) | F c                                               : strict
    s (F c) | F d                                               : neither
    abs λx. F x | F c                                           : neither
    abs λx. X | X                                               : neither
    lim λx. K:[a>b] x | K:[a>b] (s z) | b                       : strict
    lim λx. wrap x | wrap z | b                                 : neither
    lim λx. wrap c | wrap c | b                                 : strict
    λx. F x | λx. F x | a>a                                     : neither
    λx. s X | λx. X | a>a                                       : neither`,
  ),

  "size-change": table(
    bySizeChange,
    `
    f (s X) => f X                                              : CERTIFIED
    f X => f X                                                  : size-change
    c => c                                                      : size-change
    g (s X) Y => g Y X                                          : CERTIFIED
    g (s X) Y => g Y (s X)                                      : size-change
    g (s X) Y => g c X                                          : size-change
    g (s X) X => g X X                                          : CERTIFIED
    k (s X) Y Z:a => k Y Z:a X                                  : CERTIFIED
    f (s X) => g c X | g X Y => f Y                             : CERTIFIED
    f (s X) => g c X | g X Y => f X                             : size-change
    f X => g c X | g X (s Y) => f Y                             : CERTIFIED
    f (s X) => g X (s X) | g X X => f X                         : CERTIFIED
    f (s X) => g (s X) X | g X X => f X                         : CERTIFIED
    f (s X) => g (s X) (s X) | g X X => f X                     : size-change
    f X => g X X | g X Y => c                                   : CERTIFIED
    f X => s X | s X => f X                                     : size-change
    f (s X) => f X | g X Y => g X Y                             : size-change
    f (s X) => f X | f X => f X                                 : size-change
    f X => f X | f (s X) => f X                                 : size-change
    g (s X) Y => g X (s Y) | g X (s Y) => g X Y                 : CERTIFIED
    abs (λx. s (F x)) => abs λx. F x                                 : CERTIFIED`,
  ),

  values: table(
    byValue,
    `
    s X | X                                                     : strict
    X | s X                                                     : neither
    X | Y                                                       : neither
    X | z                                                       : neither
    X | c                                                       : weak
    add X Y | add Y X                                           : weak
    add X X | X                                                 : weak
    X | add X X                                                 : neither
    add X d | add d X                                           : weak
    max X Y | Y                                                 : weak
    Y | max X Y                                                 : neither
    add X Y | max X Y                                           : weak
    max X Y | add X Y                                           : neither
    max (s X) Y | max X Y                                       : weak
    max (s X) (s Y) | max X Y                                   : strict
    max X (s X) | X                                             : strict
    max (s X) X | X                                             : strict
    add (max X Y) (max X Y) | add X Y                           : weak
    mul X Y | mul Y X                                           : weak
    mul X X | X                                                 : neither
    mul X Y | mul X X                                           : neither
    mul X (mul Y X) | mul Y (mul X X)                           : weak
    mul (s X) (s Y) | add (mul X Y) (add X Y)                   : strict
    s (add (mul X Y) (add X Y)) | mul (s X) (s Y)               : weak
    mul (s d) (s (s X)) | s (s (s (s (add X X))))               : weak
    s (s (s (s (add X X)))) | mul (s (s X)) (s d)               : weak
    mul (add X X) (add X (add X X)) | mul (mul (s d) (s (s d))) (mul X X) : weak
    mul (s d) (add X X) | add (add X X) (add X X)               : weak
    mul (mul (F X) c) (G X) | c                                 : weak
    add (F X) (add (F (max X Y)) (F Y)) | mul (s d) (add (F X) (F Y)) : neither
    abs2 (λx y. let (λz. y) c) | c | abs2 = x1(0, 1); let = x1(x2)    : strict
    c | mul c X                                                 : weak
    c | mul (F X) c                                             : weak
    F (s X) | F X                                               : weak
    F X | F (s X)                                               : neither
    F X | G X                                                   : neither
    F X | X                                                     : neither
    X | F X                                                     : neither
    F (F (s X)) | F (F X)                                       : weak
    H (s X) Y | H X Y                                           : weak
    H (s X) Y | H X (s Y)                                       : neither
    F (max X Y) | max (F X) (F Y)                               : weak
    max (F X) (F Y) | F (max X Y)                               : neither
    F (max X Y) | add (F X) (F Y)                               : neither
    add (F (add X Y)) (F (add Y X)) | add (F X) (F Y)           : weak
    add (F (add X Y)) (F X) | add (F X) (F Y)                   : weak
    add (F (add X Y)) (F c) | add (F X) (F Y)                   : neither
    add (F X) (G X) | add (G X) (F c)                           : weak
    add X (F X) | add X (F c)                                   : weak
    add (F X) (F Y) | add (F X) (add (F Y) (F c))               : neither
    add (F (max X d)) (add (F (max Y d)) (G c)) | add (F X) (add (F Y) (F d)) : neither
    add (F (max X d)) (add (F (max Y d)) (F d)) | add (F X) (add (F Y) (F d)) : weak
    add (F (max X d)) (F (max Y d)) | add (F X) (add (F Y) (F d))             : neither
    mul X (F (s X)) | mul (F X) X                               : weak
    mul X (F X) | mul Y (F X)                                   : neither
    mul X (F X) | F X                                           : neither
    mul (F X) (G X) | c                                         : product-of-calls
    Z (λx. mul (F x) (F x)) | c                                 : product-of-calls
    Z (λx. s x) | Z (λx. x)                                     : weak
    Z (λx. x) | Z (λx. s x)                                     : neither
    Z (λx. X) | Z (λx. x)                                       : neither
    Z (λx. Z λy. x) | Z (λx. Z λy. y)                           : neither
    Z (λx. Z λy. add x y) | Z (λx. Z λy. y)                     : weak
    Z (λx. add x (Z λy. y)) | Z (λy. y)                         : weak
    Z (λx. Z λy. y) | Z (λx. x)                                 : neither
    dec (s X) | X | dec = x1 - 1                                : weak
    X | dec (s X) | dec = x1 - 1                                : weak
    X | dec X | dec = x1 - 1                                    : weak
    dec X | X | dec = x1 - 1                                    : neither
    dec X | c | dec = x1 - 1                                    : weak
    s (dec X) | X | dec = x1 - 1                                : weak
    X | s (dec X) | dec = x1 - 1                                : neither
    let (λx. F x) X | F (F X) | let = x1(x1(x2))                        : weak
    let (λx. add x Y) X | add X Y | let = x1(x2)                : weak
    abs2 (λx y. x) | c | abs2 = x1(1, 0)                        : strict
    abs2 (λx y. y) | c | abs2 = x1(1, 0)                        : weak
    up (λh. h X) | X | up = x1(x2 + 1)                          : strict
    up (λh. Z λx. h x) | Z (λx. s x) | up = x1(x2 + 1)          : weak`,
  ),

  "regarded arguments and flat sorts": table(
    byInterpretation,
    `
    g X (f X) | X | g = x1                                      : weak
    g (f X) X | X | g = x1                                      : no-interpretation
    F (f c) | c | g = x1                                        : no-interpretation
    c | i B:b | i = x1                                          : neither
    c | i B:b | i = x1 | b                                      : weak
    c | i (K:[a>b] X) | i = x1 | b                              : weak
    c | i (wrap (f X)) | i = x1; wrap = x1 + 1 | b              : weak
    i (K:[a>b] (f c)) | c | i = x1 | b                          : no-interpretation
    c | i (K:[a>b] (f c)) | i = x1 | b                          : no-interpretation
    c | mixin (λx:b. i x) | i = x1; mixin = x1(5) | b           : weak
    c | mixin (λx:b. i x) | i = x1; mixin = x1(5)               : neither`,
  ),

  expressions: table(
    spare(interpretation, "f# = x1; s = x1 + 1"),
    `
    g = x1 + x2                                                 : CERTIFIED
    g = x0                                                      : expression
    g = x3                                                      : expression
    g = x1(0)                                                   : expression
    abs = x1(0, 0)                                              : expression
    abs = x1(x2)                                                : expression
    up = x1(x2)                                                 : CERTIFIED
    up = x1(x3)                                                 : expression
    up = x1(0) + x2                                             : expression
    up3 = x1(x2(x2(0)))                                         : CERTIFIED
    up3 = x1(x2)                                                : expression
    f = 0                                                       : CERTIFIED
    s = 0                                                       : listed-twice
    g = x1 * x2; g# = x1 * x2                                   : CERTIFIED
    g = x1 - 1; g# = x2 - 1                                     : CERTIFIED
    g = x1 * x2 - 1                                             : negative-product
    abs = x1(0) * x1(0)                                         : CERTIFIED`,
  ),

  statuses: table(
    spare(pathOrder, "f# = x1 | 0 [1]; s = x1 | 0 [1]"),
    `
    g = x1 + x2 | 0 [2 1]                                       : CERTIFIED
    g = x1 + x2 | 0 [1 1]                                       : listed-twice
    g = x1 + x2 | 0 [0]                                         : argument-number
    g = x1 + x2 | 0 [3]                                         : argument-number
    g = x1 | 0 [1 2]                                            : status
    g = x2 | 0 [2]!                                             : CERTIFIED
    g = x1 | 0 [2]!                                             : status
    g = x1 + x2 | 0 [2]!                                        : collapse
    g = x1 | 0 []!                                              : collapse
    app = x1(x2) | 0 [2]                                        : status
    app = x1(0) + x2 | 0 [2]                                    : CERTIFIED
    abs = x1(0) * x1(0) | 0 []                                  : CERTIFIED`,
  ),

  "the path order": table(
    byPath,
    `
    X | X                                                       : weak
    c | c                                                       : weak
    i (wrap X) | X                                              : strict
    X | Y                                                       : neither
    s X | X                                                     : strict
    X | s X                                                     : neither
    X | c                                                       : neither
    add X c | X                                                 : neither
    F (s c) | F c                                               : neither
    s (F c) | F c                                               : strict
    dec (dec X) | X                                             : weak
    X | dec X                                                   : weak
    d | c                                                       : strict
    c | d                                                       : neither
    d | s c                                                     : strict
    d | s d                                                     : neither
    d | s X                                                     : neither
    f X | s (s X)                                               : strict
    s (f X) | f X                                               : strict
    g c (f X) | f X                                             : strict
    s X | f X                                                   : neither
    s c | c                                                     : strict
    s c | add c c                                               : strict
    add c c | c                                                 : weak
    g (s X) Y | g X (s Y)                                       : strict
    g X (s Y) | g (s X) Y                                       : neither
    g X (s Y) | g X Y                                           : strict
    g X Y | g X (dec Y)                                         : weak
    g (s X) Y | g X (g (s X) Y)                                 : neither
    max X (s Y) | max (s X) Y                                   : strict
    g X Y | max Y X                                             : weak
    g X c | f X                                                 : strict
    f (s X) | g (s X) X                                         : neither`,
  ),

  "usable rules": table(
    usable,
    `
    X | g = 0                                                   : none
    d | g = 0                                                   : 2
    f X | g = 0                                                 : 3 4 5
    g X d | g = x1                                              : none
    g d X | g = x1                                              : 2
    abs λx. k x | abs = x1(0)                                   : 5
    abs λx. F x | abs = x1(0)                                   : none
    F X | wrap = 0                                              : 1 2 3 4 5 6
    F z | wrap = 0                                              : 1 2 3 4 5 6
    g X (F X) | g = x1                                          : none
    up λh. h d | up = x1(x2)                                    : 2
    i (wrap d) | i = x1; wrap = x1                              : 2 6
    i (wrap d) | i = x1 | b                                     : 6`,
  ),

  "strict expressions": table(
    spare(removal, "f = x1; s = x1 + 1"),
    `
    g = x1 + x2                                                 : CERTIFIED
    g = x1                                                      : not-monotone
    g = x2 + 1                                                  : not-monotone
    g = 2 * (x1 + x2) * 3                                       : CERTIFIED
    g = x1 * x2                                                 : not-monotone
    g = x1 * x2 + x1 + x2                                       : CERTIFIED
    g = 2 * x1 + 2 * 2                                          : not-monotone
    g = x1 + 2 * x1                                             : not-monotone
    g = x1 + (x2 - 0)                                           : not-monotone
    g = x1 + x2 + max(x1, x2)                                   : CERTIFIED
    g# = x1                                                     : not-monotone
    app = x1(x2)                                                : not-monotone
    app = x1(0) + x2                                            : CERTIFIED
    up = x1(x2)                                                 : CERTIFIED
    up = x1(x1(x2))                                             : not-monotone
    up4 = x1(x2(x3))                                            : CERTIFIED
    up4 = x1(x2(0))                                             : not-monotone
    up2 = x1(x2, x2)                                            : CERTIFIED
    up2 = x1(x2, 0)                                             : not-monotone`,
  ),

  "rule removal, as an HRS and in union-beta": table(
    removes,
    `
    app = x1(x2) + x2 + 1 | app F X => F X                      : strict strict
    app = x1(x2) + x2 + 1 | app F X => F (F X)                  : neither neither
    abs = x1(1) + 1; d = 1 | abs F => F d                       : strict weak
    abs = x1(0) + 1; s = x1 | abs F => s (F (F (abs F)))        : neither neither
    c = 3; d = 1; up = x1(x2) | c => up λh. h d                 : strict strict
    c = 2; d = 1; up = x1(x2) | c => up λh. h d                 : strict weak
    up = x1(1) + x1(x2) + 1; d = 1 | up Z => Z λx. d            : strict weak
    f = x1 + 1 | f => λx. x                                     : strict neither
    f = 2 * x1 + 1 | f => λx. x                                 : strict strict
    f = x1 + 1; s = x1 | f => s                                 : strict strict
    abs = x1(0) + 1; c = 0 | abs => λh. c                       : strict strict
    abs = x1(0) + 1; c = 0 | abs => λh. h c                     : strict neither
    f = x1 + 1; s = x1 + 1 | f X => X | s X => f (f X)          : neither neither
    f = x1 + 1; s = x1; c = 0 | f X => X | s (F c) => c         : strict removal-pattern`,
  ),

  "readings have fresh variables": certificates(
    ["not-weak", proof(system("g y1:a => λx. g x x"), subterm({ g: 1 }))],
    ["not-weak", proof(system("g (s y1:a) y2:a => abs λx. g x c"), subterm({ g: 1 }))],
    ["not-weak", proof(system("g (s y2:a) y1:a => abs λx. g x c"), subterm({ g: 1 }))],
    ["not-weak", proof(system("g X => λy. abs λx. g X x"), subterm({ g: 2 }))],
    [OK, proof(system("g (s y1:a) => g y1:a"), subterm({ g: 1 }))],
    [OK, proof(system("i2:b>a>a", "i2 y1:b => s"))],
  ),

  "lists and problems": certificates(
    [OK, divisionWith(quot([2, 1]), subterm({ minus: 2, s: 1 }))],
    ["open-problem", divisionWith()],
    ["listed-twice", divisionWith(quot([1, 2, 1]))],
    ["listed-twice", divisionWith(quot([1, 2], ["b", "b"]))],
    ["undeclared", divisionWith(quot([1, 2], ["o"]))],
    ["rule-number", divisionWith(quot([1, 2, 5]))],
    ["rule-number", divisionWith(quot([0, 1, 2]))],
    ["argument-number", divisionWith(quot([1, 2]), subterm({ minus: 1, s: 2 }))],
    ["argument-number", proof(map, subterm({ map: 0 }))],
    ["listed-twice", proof(map, subterm({ map: 2 }, [1, 1]))],
    [
      "listed-twice",
      edit(proof(map, subterm({ map: 2, cons: 1 })), { "step.projection.1.symbol": "map" }),
    ],
    ["undeclared", proof(map, subterm({ map: 2, fold: 1 }))],
    ["pair-number", proof(division, graph([2], [3], [1], [4]))],
    ["backward-edge", proof(division, graph([1], [2], [3]))],
    ["backward-edge", proof(division, graph([3], [2, 1]))],
    ["no-progress", proof(division, graph([1, 2, 3]))],
    [OK, proof(division, graph([3, 2], [1]), graph([2], [3]), quot([1, 2]), sizeChange())],
    [OK, proof(system("f X => s X", "s X => X"), graph([1]))],
    ["no-problem", proof(system("f X => X"), graph())],
    [OK, proof(system("d => c", "f d => f c"), removal("d = 1; c = 0; f = x1"), graph([1]))],
    [OK, hrsProof(system("f (abs F) => F c"), removal("f = x1 + 1; abs = x1(0); c = 0"))],
  ),
};
