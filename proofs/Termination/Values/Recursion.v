(* General recursion, to a depth that no computation reaches, with no unary number for the fuel. *)

(* step (step … base), 2^n times. *)
Fixpoint nest {A B} n (step : (A -> B) -> A -> B) base a : B :=
  match n with 0 => step base a | S n => nest n step (fun a => nest n step base a) a end.

Definition recursion {A B} := @nest A B 24.

Lemma recursion_ind {A B} (P : (A -> B) -> Prop) step base :
  P base -> (forall f, P f -> P (step f)) -> P (recursion step base).
Proof.
  intros Base Step. unfold recursion. generalize 24. intros n. revert base Base.
  induction n as [|n IH]; intros base Base; [exact (Step _ Base)|exact (IH _ (IH _ Base))].
Qed.

#[global] Opaque recursion.
