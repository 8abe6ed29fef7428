// Certificates that are true, with the claims of format version 2.
import { certificate, derivation, faithful, hrsOnly, loop, normalForm, peak } from "./builder.js";
import { plainDerivation, plainLoop, plainReducts, reducts, stmrsOnly } from "./builder.js";
import { transformation, wellBehaved } from "./builder.js";

export const twice = certificate(
  ["let F => λx. F (F x)"],
  faithful,
  derivation("let (λx. s x) c", { theta: { F: "λx. s x" } }),
  normalForm,
);

/** The four ways to read g c c as F c. */
export const abstractions = ["g c c", "g x c", "g c x", "g x x"].map((body) => ({
  theta: { F: `⟨x⟩ ${body}` },
}));

export const allReducts = certificate(["f (F c) => F d"], reducts("f (g c c)", ...abstractions));

export const choice = ["g X Y => X", "g X Y => Y"];
export const pick = (rule, X = "c", Y = "d") => ({ rule, theta: { X, Y } });

export const twoNormalForms = certificate(
  choice,
  derivation("g c d", pick(1)),
  derivation("g c d", pick(2)),
  peak,
);

export const plainPeak = certificate(
  choice,
  plainDerivation("(λx. g x d) c", { beta: [] }, pick(1)),
  plainDerivation("(λx. g x d) c", { ...pick(2, "x"), at: [0, 1] }, { beta: [] }),
  peak,
);

export const plainSteps = certificate(
  ["let F X => F X"],
  plainDerivation("let (λx. s x) c", { theta: { F: "λx. s x", X: "c" } }, { beta: [] }),
  normalForm,
);

/** The HRS erases the redex that this loop goes on with. */
export const postponedBeta = certificate(
  ["abs F => F (abs F)"],
  plainLoop("abs λx. c", { hole: [1] }, { theta: { F: "λx. c" } }),
);

export const plainGrowing = certificate(
  ["let F X => F (let F (s X))"],
  plainLoop("let G Y", { hole: [1], sigma: { G: "G", Y: "s Y" } }, { theta: { F: "G", X: "Y" } }),
);

export const notLong = certificate(["c => abs s"], stmrsOnly("f c", { at: [1] }));

export const notMatched = certificate(
  ["abs s => c", "abs F => d"],
  hrsOnly("abs λx. s x", { result: "c" }, { rule: 2, theta: { F: "λx. s x" } }),
);

export const notMatchedInside = certificate(
  ["let (g X) => λx. g x X"],
  hrsOnly("abs λy. let (λx. g y x) c", { at: [1, 1], gamma: { X: "y" }, result: "g c y" }),
);

const lists = (rule, ...list) => certificate([rule], plainReducts(...list));
const bodies = (name, ...texts) => texts.map((text) => ({ theta: { [name]: text } }));

export const validInVersion2 = {
  "a faithful rule of arrow type, to a normal form": twice,
  "faithful rules that are not well-behaved": certificate(
    ["up Z => Z s", "g => λx y. g y x", "abs2 H => H c (abs (H d))", "up => λu. u (λx. x)"],
    faithful,
  ),
  "faithful rules that are well-behaved too": certificate(["f X => X"], faithful, wellBehaved),
  "a faithful step from EPRS to STMRS, and a loop": certificate(
    ["g X => λy. s (g y X)"],
    faithful,
    loop("g X Y", { hole: [1], sigma: { X: "Y", Y: "X" } }, { theta: { X: "X" }, gamma: [] }),
  ),
  "a rest that joins the spine": certificate(
    ["f => g c"],
    faithful,
    reducts("f (f d)", {}, { at: [1] }),
  ),
  "all four reducts": allReducts,
  "no reducts": certificate(["g X X => X"], reducts("g c d")),
  "all reducts by the new rules": certificate(
    ["f => λx. x"],
    transformation("X | f X => X"),
    wellBehaved,
    reducts("f c", { theta: { X: "c" } }),
    plainReducts("f c", {}),
  ),
  "a peak": twoNormalForms,
  "a peak with β steps, one of them put off": plainPeak,
  "plain steps to a normal form": plainSteps,
  "a loop that puts off its β step": postponedBeta,
  "a plain loop below a variable in dom(σ)": plainGrowing,
  "a plain loop whose σ reaches into a β-redex": certificate(
    ["f X => f (s X)"],
    plainLoop("(λy. f Y) c", { sigma: { Y: "s Y" } }, { at: [0, 1], theta: { X: "Y" } }),
  ),
  "a plain loop whose σ makes a β-redex": certificate(
    ["let F X => s (let F (F c))"],
    plainLoop(
      "let (λx. x) (G c)",
      { hole: [1], sigma: { G: "λx. x" } },
      { theta: { F: "λx. x", X: "G c" } },
    ),
  ),
  "a step to a term that is not η-long": notLong,
  "an HRS step beside another STMRS step": notMatched,
  "an HRS step with a rest, under a binder": notMatchedInside,
  "η-expansions as arguments on the left": lists("up λh. W (λx. h x) (λx. g c x) => c", "c"),
  "an η-expansion by two binders": lists("f (U:[(a>a>a)>a] λx y. g x y) => c", "c"),
  "a third-order η-expansion as an argument": lists(
    "f (U:[((a>a)>a)>a] λh. abs λx. h x) => c",
    "c",
  ),
  "an abstraction as an argument, matched in a β-redex": lists(
    "f (Z (λx. s x)) => Z f",
    "f ((λx. s x) c)",
    ...bodies("Z", "⟨h⟩ h c", "⟨h⟩ (λx. s x) c"),
    { beta: [1] },
  ),
  "one step for a variable that is not used": lists("f (F c) => d", "f (g c c)", abstractions[1]),
  "an argument that matches a prefix": lists(
    "f (Z (g c)) => Z s",
    "f (g c d)",
    ...bodies("Z", "⟨h⟩ h d", "⟨h⟩ g c d"),
  ),
  "a variable under different numbers of binders": certificate(
    ["g X (abs λx. X) => X"],
    plainReducts("λy. g y (abs λx. y)", { at: [1], theta: { X: "y" } }),
    plainReducts("λy. g y (abs λx. x)"),
  ),
  "a variable that faces β-redexes which differ only in a type": lists(
    "g (F c) (F d) => F c",
    "g ((λh. d) λx. d) ((λh:[b>a]. d) λx:b. d)",
    { beta: [1] },
    { beta: [2] },
  ),
  "a rule that needs more arguments than there are": lists("g c X => X", "abs (g c)"),
  "a shared redex, at each of its places": lists("c => d", "g c c", { at: [1] }, { at: [2] }),
  "two rules that are the same": certificate(
    ["c => d", "c => d"],
    plainReducts("c", { rule: 1 }, { rule: 2 }),
  ),
};
