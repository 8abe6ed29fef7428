// Systems whose runs stress different costs, each with a start term for a medium and a large run.

export function nest(head, n, core) {
  return `(${head} `.repeat(n) + core + ")".repeat(n);
}

const numeral = (n) => nest("S", n, "O");
const church = (n) => `(lam (lambda ((f tm)) (lam (lambda ((x tm)) ${nest("at f", n, "x")}))))`;

function derivative(order, variable = 0) {
  const x = `x${variable}`;
  const body =
    variable === order - 1 ? `(sine (sine ${x}))` : `(${derivative(order, variable + 1)} ${x})`;
  return `diff (lambda ((${x} real)) ${body})`;
}

const diff = (body, point = "P") => `(diff (lambda ((t real)) ${body}) ${point})`;

export const workloads = [
  {
    // The redex sinks ever deeper into one long spine.
    name: "peano",
    maxBytes: 600,
    system: `(sort N) (fun O N) (fun S (-> N N)) (fun add (-> N N N)) (fun mul (-> N N N))
      (rule (add O n) n) (rule (add (S m) n) (S (add m n)))
      (rule (mul O n) O) (rule (mul (S m) n) (add n (mul m n)))`,
    term: (n) => `(mul ${numeral(n)} ${numeral(n)})`,
    sizes: [173, 547],
  },
  {
    // Function variables of arity 0 make most steps need β steps.
    name: "lists",
    maxBytes: 600,
    system: `(sort N) (sort L) (fun O N) (fun S (-> N N)) (fun end L) (fun link (-> N L L))
      (fun iterate (-> N (-> L L) L L)) (fun each (-> (-> N N) L L)) (fun fold (-> (-> N N N) N L N))
      (rule (iterate O f l) l) (rule (iterate (S n) f l) (f (iterate n f l)))
      (rule (each f end) end) (rule (each f (link e l)) (link (f e) (each f l)))
      (rule (fold f a end) a) (rule (fold f a (link e l)) (f e (fold f a l)))`,
    term: (n) => {
      const row = `(lambda ((rest L)) (iterate ${numeral(n)} (lambda ((l L)) (link O l)) rest))`;
      const list = `(each (lambda ((e N)) (S e)) (iterate ${numeral(n)} ${row} end))`;
      return `(fold (lambda ((e N) (length N)) (S length)) O ${list})`;
    },
    sizes: [100, 316],
  },
  {
    // Every step substitutes below binders.
    name: "church",
    maxBytes: 1500,
    system: `(sort tm) (fun lam (-> (-> tm tm) tm)) (fun at (-> tm tm tm))
      (rule (at (lam (lambda ((v tm)) (Body v))) Arg) (Body Arg))`,
    term: (n) => `(at ${church(n)} ${church(2)})`,
    sizes: [14, 17],
  },
  {
    // Matching below a binder, in terms that grow wide.
    name: "derive",
    maxBytes: 1500,
    system: `(sort real) (fun nought real) (fun unit real) (fun diff (-> (-> real real) real real))
      (fun minus (-> real real)) (fun sine (-> real real)) (fun cosine (-> real real))
      (fun sum (-> real real real)) (fun product (-> real real real))
      (rule ${diff("t")} unit) (rule ${diff("nought")} nought) (rule ${diff("unit")} nought)
      (rule ${diff("(minus (U t))")} (minus ${diff("(U t)")}))
      (rule ${diff("(sine (U t))")} (product (cosine (U P)) ${diff("(U t)")}))
      (rule ${diff("(cosine (U t))")} (product (minus (sine (U P))) ${diff("(U t)")}))
      (rule ${diff("(sum (U t) (V t))")} (sum ${diff("(U t)")} ${diff("(V t)")}))
      (rule ${diff("(product (U t) (V t))")} (sum (product ${diff("(U t)")} (V P)) (product (U P) ${diff("(V t)")})))`,
    term: (order) => `(${derivative(order)} unit)`,
    sizes: [6, 8],
  },
];

/** The peano system behind `n` rules for `add` that never fire. */
export function withIdleRules(n) {
  const idle = Array.from({ length: n }, (_, i) => `(fun c${i} N) (rule (add c${i} n) n)`);
  return workloads[0].system.replace("(rule", `${idle.join("\n")} (rule`);
}
