// Terminating systems, and random changes to them.
import { stmrsViolation } from "../../../src/system/stmrs-rule.js";
import { asNonAbstraction, expand } from "../../../src/term/eta.js";
import { places } from "../../../src/term/position.js";
import { app, bound, equal, freeVariables, prefix } from "../../../src/term/term.js";
import { example } from "../../support.js";
import { ERASING, TERMINATING } from "./systems.js";

export const ORIGINALS = [
  ...Object.values(TERMINATING).map(([, system]) => system),
  ERASING,
  ...["system-t", "quantifiers", "twice", "paper-example-5"].map(example),
];

/** Terms that fit a place: its parts, closed parts of the rules, variables, and a symbol on top of those. */
function replacements(system, rule, place, random) {
  const { binders, term } = place;
  const parts = [rule.lhs, rule.rhs, random.pick(system.rules).lhs].flatMap((s) => [...places(s)]);
  const atoms = [
    ...parts.map((part) => part.term).filter(({ loose }) => loose === 0),
    ...freeVariables(rule.lhs).map((x) => x.term),
    ...binders.map(({ type }, i) => bound(binders.length - 1 - i, type).term),
    ...(term.args ?? []),
    term,
  ];
  const ofType = (type) => atoms.filter((s) => s.type === type);
  const built = [...system.symbols.values(), ...freeVariables(rule.lhs)]
    .filter(
      ({ type }) => type.result === term.type && type.args.every((arg) => ofType(arg).length > 0),
    )
    .map((head) =>
      app(
        head,
        head.type.args.map((type) => random.pick(ofType(type))),
      ),
    );
  return [...ofType(term.type), ...built].filter((s) => !equal(s, term));
}

/** The system with one subterm of one rule replaced. */
export function slipped(system, random) {
  for (;;) {
    const [rule, side] = [random.pick(system.rules), random.chance(0.7) ? "rhs" : "lhs"];
    const place = random.pick([...places(rule[side])]);
    const other = random.pick(replacements(system, rule, place, random));
    const changed = other && { ...rule, [side]: place.plug(other) };
    if (changed && !stmrsViolation(changed))
      return { ...system, rules: system.rules.with(rule.number - 1, changed) };
  }
}

/** One subterm is η-expanded or η-reduced, or both sides lose a last argument that they share. */
function etaVariant(rule, random) {
  const { lhs, rhs } = rule;
  const [last, other] = [lhs.args.at(-1), rhs.args?.at(-1)];
  const shorter = (s) => prefix(s, s.args.length - 1);
  if (other && last?.head?.kind === "free" && equal(last, other) && random.chance(0.5)) {
    const isElsewhere = [lhs, rhs].some((s) => freeVariables(shorter(s)).includes(last.head));
    if (!isElsewhere && last.args.length === 0) return { lhs: shorter(lhs), rhs: shorter(rhs) };
  }
  const side = random.pick(["lhs", "rhs"]);
  const place = random.pick([...places(rule[side])].filter(({ term }) => !term.type.isSort));
  const term = place?.term;
  const variant = term && (term.kind === "abs" ? asNonAbstraction(term) : expand(term, 1));
  return variant && { [side]: place.plug(variant) };
}

/** Other STMRS rules with the same readings. */
export function respelled(system, random) {
  const respell = (rule) => {
    const changed = { ...rule, ...etaVariant(rule, random) };
    const next = stmrsViolation(changed) ? rule : changed;
    return random.chance(0.8) ? respell(next) : next;
  };
  return { ...system, rules: system.rules.map(respell) };
}
