// The two families of claims behind one face, for jobs that serve either semantics.
import type { Engine, Step } from "../rewrite/engine.js";
import { plainSteps, type PlainStep } from "../rewrite/plain-step.js";
import type { BareStep } from "../rewrite/step-set.js";
import { Stmrs } from "../rewrite/stmrs.js";
import type { System } from "../system/system.js";
import type { Term } from "../term/term.js";
import type { CertificateWriter, Subject } from "./writer.js";

type Claim<S> = (writer: CertificateWriter, source: Term, steps: readonly S[]) => void;

export interface Claims<S extends BareStep> {
  readonly subject: Subject;
  /** The steps that `reducts` must be given. */
  readonly wholeList: (s: Term) => S[];
  readonly reducts: Claim<S>;
  /** One or more steps. */
  readonly derivation: Claim<S>;
  /** Any number of steps, which end in a normal form. */
  readonly normalisation: Claim<S>;
}

export function bothSemantics(engine: Engine): Claims<Step> {
  return withNormalisation({
    subject: engine,
    wholeList: (s) => [...engine.wholeList(s)],
    reducts: (writer, source, steps) => writer.reducts(source, steps),
    derivation: (writer, source, steps) => writer.derivation(source, steps),
  });
}

export function unionBetaAlone(system: System): Claims<PlainStep> {
  const stmrs = new Stmrs(system);
  return withNormalisation({
    subject: { system },
    wholeList: (s) => [...plainSteps(stmrs, s, "whole list")],
    reducts: (writer, source, steps) => writer.unionBetaReducts(source, steps),
    derivation: (writer, source, steps) => writer.unionBetaDerivation(source, steps),
  });
}

function withNormalisation<S extends BareStep>(
  claims: Omit<Claims<S>, "normalisation">,
): Claims<S> {
  const normalisation: Claim<S> = (writer, source, steps) => {
    if (steps.length === 0) return claims.reducts(writer, source, []);
    claims.derivation(writer, source, steps);
    writer.normalForm();
  };
  return { ...claims, normalisation };
}
