import type {
  CertificateText,
  StoredCertificate,
  StoredDerivation,
} from "../../certificate/decode.js";
import { Engine } from "../../rewrite/engine.js";
import { certifyReducts, Reducts, type ReductsPlan } from "../../certificate/reducts.js";
import { DEFAULT_PLAN, rewrite, type Plan } from "../../certificate/rewrite.js";
import { DIRECTIONS, fromStmrs, type Square } from "../../rewrite/square.js";
import { CertificateWriter } from "../../certificate/writer.js";
import type { Origin } from "../../generated/types.js";
import { each } from "../../rewrite/matchers.js";
import { DEFAULT_MAX_MATCHERS } from "../../rewrite/step-set.js";
import { STRATEGIES } from "../../rewrite/strategy.js";
import { readTerm } from "../../syntax/read.js";
import { transform } from "../../system/transform.js";
import { longNormal } from "../../term/eta.js";
import { TermMap } from "../../term/term-map.js";
import { equal } from "../../term/term.js";

/** The plan of a certificate that lists whole sets of reducts. */
export function reductsPlanOf(origin: Origin | undefined): ReductsPlan | undefined {
  if (origin?.command !== "steps" && origin?.command !== "audit") return undefined;
  const { command, seed, maxMatchers = DEFAULT_MAX_MATCHERS } = origin;
  return {
    command,
    direction: DIRECTIONS.find((name) => name === origin.direction) ?? "both",
    maxMatchers,
    seed,
  };
}

function rewritePlanOf(origin: Origin | undefined): Plan | undefined {
  const strategy = STRATEGIES.find((name) => name === origin?.strategy);
  if (origin?.command !== "rewrite" || !strategy) return undefined;
  const { maxSteps = DEFAULT_PLAN.maxSteps, seed = DEFAULT_PLAN.seed } = origin;
  const direction = DIRECTIONS.find((name) => name === origin.direction) ?? DEFAULT_PLAN.direction;
  return { strategy, direction, maxSteps, seed };
}

/** Today's version of a stored step: the same rule, redex and reduct, and if possible the same θ. */
export function offered(engine: Engine, stored: Square): Square | undefined {
  const rule = engine.stmrs.rules[stored.rule.number - 1]!;
  let sameReduct: Square | undefined;
  let tried = 0;
  for (const square of each(engine.contract(stored.direction)(rule, stored.redex))) {
    if (equal(square.reduct, stored.reduct)) {
      if (square.theta.every((body, x) => equal(body, stored.theta[x]!))) return square;
      sameReduct ??= square;
    }
    // Among too many matchers the stored one cannot be missed, so only the rest is done again.
    if (++tried >= DEFAULT_MAX_MATCHERS) return fromStmrs(rule, stored.redex, stored.theta);
  }
  return sameReduct;
}

export function engineFor({ system, transformation }: StoredCertificate): Engine {
  return transformation ? Engine.ofReading(transformation.original) : Engine.asWritten(system);
}

/**
 * The certificate that today's engine makes for the same request. A derivation that came from a
 * search is followed step by step; `whole` is false if a step of it is no longer there.
 */
export function rederive(
  stored: StoredCertificate,
  engine: Engine,
): { text: CertificateText; whole: boolean } {
  const { form, derivations, transformation, origin = { command: "regress" } } = stored;
  const reductsPlan = reductsPlanOf(origin);
  if (reductsPlan) {
    const seen = new TermMap<true>();
    const irreducible = (origin.irreducible ?? []).map((text) =>
      longNormal(readTerm(engine.system, text, stored.system.file)),
    );
    const sources = [...derivations.map(({ source }) => source), ...irreducible].filter((s) =>
      seen.add(s, true),
    );
    const all = sources.map((source) => new Reducts(engine, source, reductsPlan.maxMatchers));
    return { text: certifyReducts(engine, all, reductsPlan, form), whole: true };
  }
  const parts: string[] = [];
  const subject = {
    system: engine.system,
    claimsFaithful: engine.claimsFaithful,
    transformation: transformation && transform(transformation.original),
  };
  const writer = new CertificateWriter(subject, origin, form, (text) =>
    parts.push(form === "json" ? text : text.trimEnd()),
  );
  if (stored.claimsWellBehaved) writer.wellBehaved();
  const plan = rewritePlanOf(origin);
  let whole = true;
  for (const derivation of derivations) {
    if (plan && !derivation.loop) rewrite(engine, derivation.source, plan, writer);
    else whole &&= follow(derivation, engine, writer);
  }
  writer.end();
  return { text: form === "json" ? parts.join("") : parts, whole };
}

function follow(derivation: StoredDerivation, engine: Engine, writer: CertificateWriter): boolean {
  const steps = Array.from({ length: derivation.length }, (_, i) => {
    const { position, square } = derivation.step(i);
    return { position, square: offered(engine, square) };
  });
  if (steps.some(({ square }) => !square)) return false;
  writer.open(derivation.source, derivation.loop);
  for (const { position, square } of steps) writer.step(position, square!);
  writer.close(derivation.target);
  return true;
}
