(* `terminating` is neither empty nor too wide, and it tells the two semantics apart. *)
From Hrscert Require Import Export Prove.

Definition n := Sort 1.
Definition zero := symbol 0 n.

Lemma infinite_refutes step s : infinite_from step s -> ~ terminating step.
Proof. intros I T. apply (infinite_not_terminating step step s); auto using t_step. Qed.

(** * A system that has steps, and terminates in both semantics *)
Module Recursor.
  Definition succ := symbol 1 (n ~> n).
  Definition rec := symbol 2 (n ~> n ~> (n ~> n) ~> n).
  Definition X := variable 1 n.
  Definition Y := variable 2 n.
  Definition F := variable 3 (n ~> n).
  Definition R := [rec zero Y F ⇒ Y; rec (succ X) Y F ⇒ F (rec X Y F)].

  Example has_steps : steps (union_beta R) 2 (rec (succ zero) zero succ) (succ zero).
  Proof.
    apply (check_union_beta_derivation
      [RuleStep 2 [] [1 ↦ zero; 2 ↦ zero; 3 ↦ succ]; RuleStep 1 [1] [2 ↦ zero; 3 ↦ succ]]);
      [apply check_stmrs|]; by_computation.
  Qed.

  Example ends : terminating (hrs (map reading R)) /\ terminating (union_beta R).
  Proof.
    apply (check_termination (TerminationProof [] [] [subterm by_plain [(mark rec, 1)] [1%N]])).
    by_computation.
  Qed.
End Recursor.

(** * A system with a loop terminates in neither *)
Module UntypedLambda.
  Definition abs := symbol 1 ((n ~> n) ~> n).
  Definition app := symbol 2 (n ~> n ~> n).
  Definition M := variable 1 (n ~> n).
  Definition X := variable 2 n.
  Definition R := [app (abs (λ x : n, M x)) X ⇒ M X].
  Definition ω := abs (λ x : n, app x x).

  Lemma loops : infinite_from (hrs (map reading R)) (app ω ω).
  Proof.
    apply (check_hrs_loop [HrsStep 1 [] [1 ↦ λ x : n, app x x; 2 ↦ ω]] [] []). by_computation.
  Qed.

  Example not_as_an_hrs : ~ terminating (hrs (map reading R)).
  Proof. eapply infinite_refutes, loops. Qed.

  Example not_in_union_beta : ~ terminating (union_beta R).
  Proof.
    intros T. eapply non_termination_transfers, T; [|apply loops].
    apply check_faithful. by_computation.
  Qed.
End UntypedLambda.

(** * The rules of TPDB's hrsdif1 terminate as an HRS only: there β erases the new redex at once *)
Module Erasing.
  Definition f := symbol 1 (n ~> n).
  Definition g := symbol 2 ((n ~> n) ~> n).
  Definition F := variable 1 (n ~> n).
  Definition R := [f zero ⇒ g (λ x : n, zero); g F ⇒ F (f zero)].
  Definition values : interpretation :=
    [(to_term zero, Number 0); (to_term f, Sum [Argument 1 []; Number 2]);
     (to_term g, Sum [Argument 1 [Number 2]; Number 1])].

  Example as_an_hrs : terminating (hrs (map reading R)).
  Proof.
    apply (check_hrs_termination (TerminationProof [(values, [1; 2]%N)] [] [])). by_computation.
  Qed.

  (* The same values do not pay for the β-redex. *)
  Example charged : terminationb (TerminationProof [(values, [1; 2]%N)] [] []) R = false.
  Proof. by_computation. Qed.

  Example not_in_union_beta : ~ terminating (union_beta R).
  Proof.
    apply infinite_refutes with (f zero).
    apply (check_union_beta_loop [RuleStep 1 [] []; RuleStep 2 [] [1 ↦ λ x : n, zero]] [1] []);
      [apply check_stmrs|]; by_computation.
  Qed.
End Erasing.
