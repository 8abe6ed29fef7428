(* Two different normal forms of one term refute confluence. *)
From Hrscert Require Export CheckNormal.

Theorem check_different s t : negb (same s t) = true -> s <> t.
Proof. intros D E%same_iff. now rewrite E in D. Qed.

Lemma steps_star (step step' : relation term) n t :
  (forall s t, step s t -> star step' s t) -> forall s, steps step n s t -> star step' s t.
Proof.
  intros Sub. induction n; simpl; [intros s ->|intros s (u & ? & ?)]; eauto using rt_trans.
Qed.

Lemma plus_star (step : relation term) s t : plus step s t -> star step s t.
Proof. induction 1; eauto using rt_trans. Qed.

Lemma irreducible_star step s t : irreducible step s -> star step s t -> s = t.
Proof. intros N Steps%clos_rt_rt1n. destruct Steps; auto. edestruct N; eauto. Qed.

Lemma two_normal_forms step s t u : star step s t -> star step s u ->
  irreducible step t -> irreducible step u -> t <> u -> ~ confluent step.
Proof.
  intros T U Nt Nu D C. destruct (C s t u T U) as (v & Tv & Uv).
  apply irreducible_star in Tv, Uv; auto. congruence.
Qed.

(* The hypotheses are theorems of an exported file. P and Q say that t and u are long, or typed. *)
Theorem check_peak {step m n s s' t u P Q} : steps step m s t -> steps step n s' u ->
  P /\ irreducible step t -> Q /\ irreducible step u -> t <> u ->
  same s s' = true -> ~ confluent step.
Proof.
  intros T U [_ Nt] [_ Nu] D <-%same_iff. apply (two_normal_forms step s t u); auto;
    [revert T|revert U]; apply steps_star; auto.
Qed.

(* For faithful rules, a peak of the HRS is one of union-beta too. *)
Theorem check_peak_transfers {R m n s s' t u} : Forall faithful R ->
  let H := hrs (map reading R) in
  steps H m s t -> steps H n s' u ->
  (exists σ, long [] t σ) /\ irreducible H t -> (exists σ, long [] u σ) /\ irreducible H u ->
  t <> u -> same s s' = true -> ~ confluent (union_beta R).
Proof.
  intros F H T U Nt Nu D <-%same_iff. apply (two_normal_forms _ s t u); auto using normal_transfers;
    [revert T|revert U]; apply steps_star; auto using plus_star, hrs_is_union_beta.
Qed.
