// Rules that aim at what engines get wrong. A run takes those that are in its class.

/** Symbols with no rule. The random rules are made of them too. */
export const CONSTRUCTORS: string = `(format higher-order) (sort a) (sort b)
(fun c a) (fun d a) (fun e b) (fun s (-> a a)) (fun g (-> a a a)) (fun in (-> b a))
(fun pair (-> a b b)) (fun lam (-> (-> a a) a)) (fun lam2 (-> (-> a a a) a))
(fun all (-> (-> b a) a)) (fun mu (-> (-> (-> a a) a) a))
`;

/** The types of the symbols that the random rules define. */
export const DEFINED: string = `
(fun f1 (-> a a)) (fun f2 (-> a a a)) (fun f3 (-> a b b)) (fun f4 (-> (-> a a) a))
(fun f5 (-> (-> a a) a a)) (fun f6 (-> (-> a a a) a)) (fun f7 (-> (-> a b a) a a))
(fun f8 (-> (-> a a) (-> a a) a)) (fun f9 (-> (-> a a a a) a)) (fun f10 (-> a (-> a a b) b))
(fun f11 (-> (-> (-> a a) a) a)) (fun f12 (-> (-> (-> a a) a a) (-> a a) a))
(fun f13 (-> (-> (-> a a a) a) a a)) (fun f14 (-> (-> (-> (-> a a) a) a) a))
`;

const BINDERS = `
; Substitution for one, two and three variables, in order and out of it.
(fun beta (-> a a a))
(rule (beta (lam (lambda ((x a)) (F x))) X) (F X))
(rule (beta (lam2 (lambda ((x a) (y a)) (F x y))) X) (lam (lambda ((y a)) (F X y))))
(fun let2 (-> (-> a a a) a a a))
(rule (let2 (lambda ((x a) (y a)) (F x y)) X Y) (F X Y))
(fun flip (-> (-> a a a) a))
(rule (flip (lambda ((x a) (y a)) (F y x))) (lam2 (lambda ((x a) (y a)) (F x y))))
(fun turn (-> (-> a a a a) a a))
(rule (turn (lambda ((x a) (y a) (z a)) (F z x y)) X) (lam2 (lambda ((x a) (z a)) (F x X z))))
; Shifting under one to four new binders.
(fun under1 (-> a a))
(rule (under1 X) (lam (lambda ((x a)) (g x X))))
(fun under2 (-> a a))
(rule (under2 X) (lam (lambda ((x a)) (lam (lambda ((y a)) (g X (g x y)))))))
(fun under4 (-> (-> a a) a))
(rule (under4 (lambda ((x a)) (F x)))
  (lam2 (lambda ((x a) (y a)) (lam2 (lambda ((z a) (w a)) (g (F x) (F w)))))))
; A bound variable may occur only where it is an argument.
(fun eta (-> (-> a a) a))
(rule (eta (lambda ((x a)) (g X x))) X)
(fun drop (-> (-> a a) a))
(rule (drop (lambda ((x a)) X)) X)
(fun only (-> (-> a a a) a))
(rule (only (lambda ((x a) (y a)) (F x))) (F c))
(rule (only (lambda ((x a) (y a)) (s (F y)))) (F d))
(rule (only (lambda ((x a) (y a)) X)) (s X))
(fun skip (-> (-> a a a a) a))
(rule (skip (lambda ((x a) (y a) (z a)) (F x z))) (F c d))
(fun inner (-> (-> a a) a))
(rule (inner (lambda ((x a)) (lam (lambda ((y a)) (g (F x) (G y)))))) (F (G c)))
; Bound variables as rigid heads, and a binder that hides another.
(fun which (-> (-> a a a) a))
(rule (which (lambda ((x a) (y a)) x)) c)
(rule (which (lambda ((x a) (x a)) x)) d)
(rule (which (lambda ((x a) (y a)) (g y x))) (lam (lambda ((x a)) (lam (lambda ((x a)) x)))))
(fun nest (-> (-> a a) a a))
(rule (nest (lambda ((x a)) (F x)) X) (F (lam (lambda ((x a)) (F (g x X))))))
`;

const REPETITION = `
; Copies must be equal up to the names of bound variables, and to any depth.
(fun eq (-> a a a))
(rule (eq X X) X)
(fun eq3 (-> a a a a))
(rule (eq3 X X X) c)
(rule (eq3 X Y (s X)) Y)
(fun eqlam (-> a a a))
(rule (eqlam (lam (lambda ((x a)) (F x))) (lam (lambda ((y a)) (F y)))) (F c))
(fun same (-> (-> a a) (-> a a) a))
(rule (same F F) (F d))
; Copies under different binders.
(fun across (-> a (-> a a) a))
(rule (across X (lambda ((x a)) (g x X))) X)
(fun back (-> (-> a a a) a a))
(rule (back (lambda ((x a) (y a)) X) X) (s X))
(fun sym (-> (-> a a a) a))
(rule (sym (lambda ((x a) (y a)) (g (F x y) (F y x)))) (F c d))
(rule (sym (lambda ((x a) (y a)) (g (G x) (G y)))) (G c))
; Rules that overlap, repeat a left side, or have a constant for one.
(fun or (-> a a a))
(rule (or X Y) X)
(rule (or X Y) Y)
(rule (or (s X) c) (or X d))
(fun k0 a)
(rule k0 (s c))
(fun deep (-> a a))
(rule (deep (s (g (s (s X)) (in (pair Y e))))) (g Y X))
(rule (deep (or X c)) X)
(fun wide (-> a a b a a a a))
(rule (wide X1 X2 X3 X4 X5 c) (g X5 (g X1 (in (pair X4 X3)))))
(fun copy (-> a b))
(rule (copy X) (pair X (pair X e)))
; A step that changes nothing is a step.
(fun idle (-> b a))
(rule (idle (pair d X)) (idle (pair d X)))
; Only a declaration makes a symbol, and a name has one type in one rule only.
(fun Cons (-> a b b))
(rule (Cons xs (pair X Y)) (pair xs Y))
(fun |0| b)
(fun |0?| (-> b a))
(rule (|0?| |0|) (lam (lambda ((c a)) c)))
(rule (|0?| (pair |x'| X)) (all (lambda ((Y b)) (in (pair |x'| X)))))
`;

const HIGHER_ORDER = `
; Variables that stand alone, and symbols and bound variables that are not η-long.
(fun apply (-> (-> a a) a a))
(rule (apply F X) (F X))
(fun twice (-> (-> a a) a a))
(rule (twice F X) (F (F X)))
(fun wrap (-> (-> a a) a))
(rule (wrap F) (lam F))
(fun short (-> (-> a a) a))
(rule (short s) c)
(rule (short (g X)) (wrap (g X)))
(fun long (-> (-> a a) a))
(rule (long (lambda ((x a)) (s x))) (short s))
(fun compose (-> (-> a a) (-> a a) a a))
(rule (compose F G) (lambda ((x a)) (F (G x))))
(fun konst (-> a a a))
(rule (konst (s X)) (g X))
; Bound functions as arguments, and the β steps that substitution sets off.
(fun run (-> (-> (-> a a) a) a a))
(rule (run (lambda ((f (-> a a))) (F f)) X) (F (lambda ((x a)) (g x X))))
(fun runlong (-> (-> (-> a a) a) a))
(rule (runlong (lambda ((f (-> a a))) (F (lambda ((y a)) (f y))))) (F (lambda ((y a)) (s y))))
(fun run2 (-> (-> (-> a a a) a a) a))
(rule (run2 (lambda ((f (-> a a a)) (x a)) (F x f)))
  (lam (lambda ((x a)) (F x (lambda ((y a) (z a)) (lam (lambda ((x a)) (g z (g x y)))))))))
(fun two (-> (-> (-> a a a) a) a))
(rule (two (lambda ((f (-> a a a))) (F f))) (F (lambda ((x a) (y a)) (g y x))))
(fun feed (-> (-> (-> a a) a) (-> a a) a))
(rule (feed H F) (H F))
(fun head (-> (-> (-> a a) a) a))
(rule (head (lambda ((f (-> a a))) (f X))) X)
(rule (head (lambda ((f (-> a a))) (f (f (F f))))) (mu (lambda ((f (-> a a))) (F f))))
(fun fourth (-> (-> (-> (-> a a) a) a) a a))
(rule (fourth H X) (H (lambda ((f (-> a a))) (f (f X)))))
`;

const BEYOND_MILLER = `
; Several matchers: each copy of an argument may be abstracted or not.
(fun many (-> a a))
(rule (many (F c)) (F d))
(fun either (-> (-> a a) a))
(rule (either (lambda ((x a)) (F x x))) (F c d))
(fun inside (-> (-> a a) a))
(rule (inside (lambda ((x a)) (F x (s x)))) (F c d))
(fun both (-> a a a))
(rule (both (F c) (G d)) (F (G (s c))))
(fun agree (-> a a a))
(rule (agree (F c) (F d)) (lam (lambda ((x a)) (F x))))
(fun unused (-> a a a))
(rule (unused (F c) X) (s X))
(fun typed (-> a a))
(rule (typed (F e (s c))) (F (pair c e) d))
; An argument may match the prefix of an application.
(fun prefix (-> a a))
(rule (prefix (F s)) (F (lambda ((x a)) (g x x))))
(fun partial (-> (-> a a) a))
(rule (partial (lambda ((y a)) (F (g y)))) (F (lambda ((y a)) y)))
(fun binding (-> a a))
(rule (binding (F lam)) (F (lambda ((f (-> a a))) (f c))))
; One matcher, but no Miller pattern.
(fun below (-> (-> a a) a a))
(rule (below (lambda ((x a)) (F (s x))) X) (F X))
(fun case (-> (-> a a) (-> b a) a))
(rule (case (lambda ((x a)) (F (s x))) (lambda ((y b)) (F (in y)))) (F c))
(fun applied (-> (-> (-> a a) a a) a))
(rule (applied (lambda ((f (-> a a)) (x a)) (F (f x)))) (F c))
`;

/** Declarations and rules that follow `CONSTRUCTORS`, by what they test. */
export const PITFALLS: Readonly<Record<string, string>> = {
  binders: BINDERS,
  repetition: REPETITION,
  "higher order": HIGHER_ORDER,
  "beyond Miller": BEYOND_MILLER,
};
