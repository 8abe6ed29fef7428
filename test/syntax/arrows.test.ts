import test from "ava";
import { readSystem, readTerms } from "../../src/syntax/read.js";
import { printTerm } from "../../src/term/print.js";
import { systemWith } from "../support.js";

const SYSTEM = systemWith("(rule (f X) X)");

/** The terms in ARI, joined by what was claimed, and then the warnings. */
function read(text, system = SYSTEM) {
  const { terms, arrows, warnings } = readTerms(system, text, "f");
  const claim = ({ beta, closure = "" }) => ` →${beta ? "β" : ""}${closure} `;
  const parts = terms.map((s, i) => (i > 0 ? claim(arrows[i - 1]) : "") + printTerm(s));
  return [parts.join(""), ...warnings].join("\n");
}

const SPELLINGS = {
  "→": String.raw`-> → => ⇒ --> ==> ⟶ ⟹ \to \rightarrow \Rightarrow \longrightarrow $\to$`,
  "→*": String.raw`->* →* ->^* →^* →^{*} →∗ =>* ⇒* -->* ⟶* ↠ ->> \to^* \rightarrow^{\ast} \twoheadrightarrow \xrightarrow{*} $\to^*$`,
  "→+": String.raw`->+ →+ ->^+ →⁺ =>+ ⇒^{+} \to^+`,
  "→β": String.raw`→β ->β ->beta ->_beta →_β →ᵦ ⇒β =>_{beta} \to_\beta \rightarrow_{\beta} ->\beta`,
  "→β*": String.raw`→β* →*β ->_beta* ->*_beta →_β^* ↠β ↠_β ->>_beta \to_\beta^* \to^{*}_{\beta}`,
  "→β+": String.raw`→β+ ->_beta^+ →⁺ᵦ`,
};

for (const [meaning, spellings] of Object.entries(SPELLINGS)) {
  test(`the spellings of ${meaning}`, (t) => {
    for (const arrow of spellings.split(" ")) {
      for (const text of [
        `f (s x) ${arrow} s x`,
        `(f (s x)) ${arrow} (s x)`,
        `f(s(x))${arrow}(s x)`,
        `(f (s x))\n${arrow}\n(s x)`,
        `f (s x) ; one →? two\n  ${arrow} s x`,
        `f (s x) ${arrow} ; β\n s x`,
      ])
        t.is(read(text), `(f (s x)) ${meaning} (s x)`, text);
    }
  });
}

test("a term may be glued to its arrow", (t) => {
  t.is(read("c->d"), "c → d");
  t.is(read("c->*d↠c→⁺d"), "c →* d →* c →+ d");
  t.is(read("f x->*x"), "(f x) →* x");
  t.is(read("f α→α"), "(f |α|) → |α|");
  t.is(read("f _x ->_x"), "(f _x) → _x");
  t.is(read("f ?x ->?x"), "(f ?x) → ?x");
  t.is(read("f β→β"), "(f |β|) → |β|");
  t.is(read(String.raw`f ->\x.x`), "f → (lambda ((x a)) x)");
});

test("an arrow in a type, or a binder named to, is no arrow of the sequence", (t) => {
  t.is(read(String.raw`k \to. f to ->* k s`), "(k (lambda ((to a)) (f to))) →* (k s)");
  const greek = readSystem("c : β\nm : (β -> β) -> β\nm F => c");
  t.is(read("λp : β →β. m p →* m", greek), "(lambda ((p (-> |β| |β|))) (m p)) →* m");
});

test("arrows stand between terms that only ARI can write so", (t) => {
  const system = readSystem("|:| : n -> l -> l\n|[]| : l\n|=>| : l -> l -> l\nz : n");
  t.is(
    read("(: z []) →* (=> [] []) => [] []", system),
    "(|:| z |[]|) →* (=> |[]| |[]|) → |[]| → |[]|",
  );
  t.throws(() => read("(: z []) →* →* []", system), {
    message: /^f:1:13: an arrow stands between/,
  });
});

test("a symbol * or + is told from a decoration by its type", (t) => {
  const system = readSystem("z : n\n* : n -> n -> n\n+ : n -> n -> n");
  t.is(read("* z z ->* z ->+ + z z", system), "(* z z) →* z →+ (+ z z)");
  t.is(read("z ->* z z ->+(z, z)", system), "z → (* z z) → (+ z z)");
  const unary = readSystem("z : n\n* : n -> n");
  t.regex(read("z ->* z", unary), /^z → \(\* z\)\nf:1: in ->\*, a term is read .* write ->\^\*/);
  t.is(read("z ->^* z", unary), "z →* z");
});

test("an unknown arrow is an error at its line", (t) => {
  for (const arrow of String.raw`->_eta →η →βη ->! ->^2 ->= →_R →R →₁ ->*+ →*R <- <-> ← ↔* ⇝ = =β \to_\eta`.split(
    " ",
  )) {
    for (const text of [`f c\n${arrow} c`, `(f c)\n${arrow} (s c)`]) {
      const { message } = t.throws(() => read(text), { name: "InputError" }, text);
      t.true(message.startsWith(`f:2:1: unknown arrow ${arrow};`), message);
    }
  }
});

test("a message quotes the line as it was written", (t) => {
  t.is(t.throws(() => read("f c ↠ c ]")).location.sourceLine, "f c ↠ c ]");
  t.throws(() => read("f c ↠"), { message: /expected a term, but the input ends/ });
});

test("a decoration that stands apart gets a warning", (t) => {
  t.regex(
    read("f c → * c"),
    /\nf:1: \* is read as a variable; a decoration is glued to its arrow$/m,
  );
});
