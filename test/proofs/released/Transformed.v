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
  f' ⇒ λ x' : a', s' (f' x')
].

Definition source_2 : term := to_term (f' c').

Definition transformed : list rule := [
  (* 1 *)
  let X' := variable 1 a' in
  f' X' ⇒ s' (f' X')
].

Theorem transformed_is_well_behaved : Forall well_behaved transformed.
Proof. apply check_well_behaved. by_computation. Qed.

(* The new rules have the HRS of the system. Nothing is claimed of the system as an STMRS. *)
Theorem same_hrs : forall s t, hrs (map reading system) s t <-> hrs transformed s t.
Proof. apply check_transformation. by_computation. Qed.

(* A loop of the HRS. *)
Theorem claim_2 : infinite_from (hrs (map reading system)) source_2.
Proof.
  apply (check_hrs_loop [
    HrsStep 1 [] [1 ↦ c']
  ] [1] []).
  by_computation.
Qed.
