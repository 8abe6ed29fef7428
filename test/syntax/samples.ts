// One system in each format.

export const ARI = `; größe
(format higher-order)
(sort n)
(fun |0| n)
(fun |größe| (-> n n))
(fun at (-> (-> n n) n n))
(rule (at (lambda ((x n)) (|größe| x)) y) (at (lambda ((x n)) x) |0|))
(rule (at F y) (F y))
`;

export const COPS = `(RULES
  at(\\x. größe x, y) -> at (\\x.x) 0,
  at F(y) -> F y,
)
(COMMENT größe)
(VAR x : n  y : n)
(FUN 0 : n  größe : n->n
  at : (n -> n) -> n -> n)
(VAR F : n -> n)
(FUN)
`;

const n = "<type><basic>n</basic></type>";
const arrow = `<type><arrow>${n}${n}</arrow></type>`;
const call = (name, ...args) =>
  `<funapp><name>${name}</name>${args.map((arg) => `<arg>${arg}</arg>`).join("")}</funapp>`;
const lambda = (body) => `<lambda><var>x</var>${n}${body}</lambda>`;
const declare = (name, types) =>
  `<funcDeclaration><name>${name}</name><typeDeclaration>${types}</typeDeclaration></funcDeclaration>`;

export const XML = `<?xml version="1.0"?>
<problem type="termination"><trs><rules>
<rule><lhs>${call("at", lambda(call("größe", "<var>x</var>")), "<var>y</var>")}</lhs>
<rhs>${call("at", lambda("<var>x</var>"), call("0"))}</rhs></rule>
<rule><lhs>${call("at", "<var>F</var>", "<var>y</var>")}</lhs>
<rhs><application><var>F</var><var>y</var></application></rhs></rule>
</rules><higherOrderSignature><variableTypeInfo>
<varDeclaration><var>y</var>${n}</varDeclaration><varDeclaration><var>F</var>${arrow}</varDeclaration>
</variableTypeInfo><functionSymbolTypeInfo>
${declare("0", n)}${declare("größe", n + n)}${declare("at", arrow + n + n)}
</functionSymbolTypeInfo></higherOrderSignature></trs><strategy>FULL</strategy></problem>
`;

export const PLAIN = `; größe
0 : n
größe : n → n
at : (n → n) → n → n
at (λx. größe x) y ⇒ at(\\x:n. x, 0)

at F y -> F[y]
`;

export const AFSM = `0 : n
größe : n -> n
at : (n -> n) -> n -> n

at (/\\x:n.größe x) y => at (/\\x.x) 0
at F y => F y

=== COMMENTS ===
at F 0 => 0
`;

export const AFS = `0 : n
größe : (n) --> n
at : (n -> n * n) --> n

y : n
F : n -> n

at(/\\x:n.größe(x), y) => at(/\\x:n.x, 0)
at(F, y) => F * y
`;

export const CORA = `/* größe */
0 :: n  größe :: n → n
private at :: (n → n) → n → n
at(λx :: n.größe(x), y) → at(\\x.x, 0)
{F :: n → n} at(F, y) -> F(y)
`;

export const THF = `% größe
thf(n_type, type, n: $tType).
thf(1, type, '0': n).
thf(size, type, ('größe': n > n)).
thf(at, type, at: (n > n) > n > n). /* two
rules */
thf(first, axiom, ! [Y: n] :
  ( at @ (^ [X: n] : 'größe' @ X) @ Y = at @ (^ [X: n] : X) @ '0' )).
thf(second, axiom, ! [F: n > n, Y: n] : ((at @ F @ Y) = (F @ Y)), file('f.p', 2)).
`;
