// Random STMRS rules that are not well-behaved, on both sides of the border of faithfulness.
import { Random } from "../../src/support/random.js";
import { readSystem } from "../../src/syntax/read.js";
import { printSystem } from "../../src/syntax/write.js";
import { stmrsViolation } from "../../src/system/stmrs-rule.js";
import { wellBehavedViolation } from "../../src/system/well-behaved.js";
import { expand } from "../../src/term/eta.js";
import { places } from "../../src/term/position.js";
import { app } from "../../src/term/term.js";
import { RuleMaker, SIGNATURE } from "../generators.js";

/** A partial application of the type, if some head has one. */
function shortTerm(maker, type, context, random, flexible) {
  const heads = [...maker.rigidHeads(context), ...(flexible ? maker.variables : [])];
  const given = (head) => head.type.args.length - type.args.length;
  const fitting = heads.filter((head) => given(head) >= 0 && head.type.after(given(head)) === type);
  if (fitting.length === 0) return undefined;
  const head = random.pick(fitting);
  const args = head.type.args.slice(0, given(head));
  return app(
    head,
    args.map((arg) => maker.term(arg, context, 1, flexible)),
  );
}

/** One subterm of arrow type is η-expanded if it is short, and else replaced by a short one. */
function changed(maker, rule, side, random) {
  const all = [...places(rule[side])].filter(({ term }) => !term.type.isSort);
  // Below a variable, a short term may stay faithful.
  const belowVariable = all.filter(({ parent }) => parent?.term.head?.kind === "free");
  const choices = belowVariable.length > 0 && random.chance(0.7) ? belowVariable : all;
  if (choices.length === 0) return rule;
  const place = random.pick(choices);
  const { term } = place;
  const context = place.binders.map(({ type }) => type);
  const flexible = side === "rhs" ? maker.onTheRight : undefined;
  const other =
    term.kind === "abs" ? shortTerm(maker, term.type, context, random, flexible) : expand(term);
  const result = { ...rule, [side]: place.plug(other ?? term) };
  return stmrsViolation(result) ? rule : result;
}

function randomRule(random, number) {
  for (;;) {
    const maker = new RuleMaker(random);
    let rule = maker.rule(number, random.chance(0.8) ? 0 : 1 + random.below(2));
    for (let i = random.below(4); i > 0; i--)
      rule = changed(maker, rule, random.chance(0.2) ? "lhs" : "rhs", random);
    // Well-behaved rules have their own property tests.
    if (wellBehavedViolation(rule)) return rule;
  }
}

/** It goes through ARI, so that a failure can be run again by hand. */
export function randomStmrs(seed, rules = 1) {
  const random = new Random(seed);
  const made = Array.from({ length: rules }, (_, i) => randomRule(random, i + 1));
  const ari = printSystem({ ...SIGNATURE, rules: made });
  return { ari, system: readSystem(ari), random };
}
