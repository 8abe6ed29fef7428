(* Written by hrscert explain --format coq. After npm run proofs, check it with
     coqc -Q proofs Hrscert FILE.v
   which prints nothing if every theorem holds. proofs/Definitions.v says what they mean. *)
From Hrscert Require Import Export.

Definition a' := Sort 0.
Definition c' := symbol 0 a'.
Definition s' := symbol 1 (a' ~> a').
Definition f' := symbol 2 (a' ~> a').

Definition system : list rule := [
  (* 1 *)
  let X' := variable 1 a' in
  f' X' ⇒ s' (f' (s' X'))
].

Definition Y' := variable 1 a'.
Definition source_3 : term := to_term (f' Y').
Definition target_3 : term := to_term (s' (f' (s' Y'))).
Definition source_5 : term := to_term ((λ x' : a', f' x') Y').

Theorem system_is_faithful : Forall faithful system.
Proof. apply check_faithful. by_computation. Qed.

(* On all βη-long terms, an STMRS step followed by β is the same as an HRS step. *)
Theorem semantics_agree : agree system.
Proof. apply theorem15_faithful, system_is_faithful. Qed.

Theorem system_is_well_behaved : Forall well_behaved system.
Proof. apply check_well_behaved. by_computation. Qed.

(* 1 step of the HRS. *)
Theorem claim_3 : steps (hrs (map reading system)) 1 source_3 target_3.
Proof.
  apply (check_hrs_derivation [
    HrsStep 1 [] [1 ↦ Y']
  ]).
  by_computation.
Qed.

Theorem claim_3_stmrs : steps (stmrs_then_beta system) 1 source_3 target_3.
Proof. exact (derivation_transfers _ _ _ _ system_is_faithful claim_3). Qed.

(* A loop of the HRS. *)
Theorem claim_4 : infinite_from (hrs (map reading system)) source_3.
Proof.
  apply (check_hrs_loop [
    HrsStep 1 [] [1 ↦ Y']
  ] [1] [1 ↦ s' Y']).
  by_computation.
Qed.

Theorem claim_4_stmrs : ~ terminates (union_beta system) source_3.
Proof. exact (non_termination_transfers _ _ system_is_faithful claim_4). Qed.

Theorem system_is_stmrs : Forall stmrs_rule system.
Proof. apply check_stmrs. by_computation. Qed.

(* 2 steps of the STMRS with β. *)
Theorem claim_5 : steps (union_beta system) 2 source_5 target_3.
Proof.
  apply (check_union_beta_derivation [
    BetaStep [];
    RuleStep 1 [] [1 ↦ Y']
  ] _ _ _ _ system_is_stmrs).
  by_computation.
Qed.

(* A loop of the STMRS with β. *)
Theorem claim_6 : infinite_from (union_beta system) source_3.
Proof.
  apply (check_union_beta_loop [
    RuleStep 1 [] [1 ↦ Y']
  ] [1] [1 ↦ s' Y'] _ _ system_is_stmrs).
  by_computation.
Qed.
