(* Corollary 20, and that an infinite HRS sequence is one of ⇒R∪β too. *)
From Hrscert Require Export Agreement.
From Coq Require Import Wellfounded.

Lemma hrs_long R s t : hrs R s t -> exists σ, long [] s σ /\ long [] t σ.
Proof. now intros (C & ? & _). Qed.

Section Faithful.
  Variable R : list rule.
  Hypothesis F : Forall faithful R.
  Let H := hrs (map reading R).

  Lemma hrs_is_stmrs s t : H s t -> stmrs_then_beta R s t.
  Proof.
    intros S. destruct (hrs_long _ _ _ S) as (σ & L & _). eapply theorem15_faithful; eauto.
  Qed.

  Lemma terminates_to_hrs u :
    terminates (beta_then_stmrs R) u -> forall s, beta_nf u s -> terminates H s.
  Proof.
    induction 1 as [u _ IH]. intros s N. constructor. intros t (v & S & B)%hrs_is_stmrs.
    apply (IH v); auto. now exists s.
  Qed.

  Lemma terminates_from_hrs s : terminates H s ->
    forall u σ, long [] s σ -> beta_nf u s -> terminates (beta_then_stmrs R) u.
  Proof.
    induction 1 as [s _ IH]. intros u σ L N. constructor. intros v (s' & N' & S).
    rewrite (beta_nf_unique _ _ _ N' N) in S.
    destruct (normalisation [] v σ) as [t B]; [eauto using typed_stmrs, faithful_meta_rules|].
    assert (Step : H s t) by (eapply theorem15_faithful; eauto; now exists v).
    destruct (hrs_long _ _ _ Step) as (τ & _ & ?). eapply IH; eauto.
  Qed.

  Lemma hrs_is_union_beta s t : H s t -> plus (union_beta R) s t.
  Proof.
    intros Step. destruct (hrs_long _ _ _ Step) as (σ & L%long_typed & _).
    apply hrs_is_stmrs in Step as (u & S & B%clos_rt_rtn1 & _).
    assert (U : typed [] u σ) by eauto using typed_stmrs, faithful_meta_rules.
    induction B as [|v t V B%clos_rtn1_rt IH]; [|apply (t_trans _ _ _ _ _ IH)];
      apply t_step; split; eauto using typed_star.
  Qed.
End Faithful.

Theorem corollary20_faithful : Corollary20Faithful.
Proof.
  intros R F. split.
  - intros T s. constructor. intros t (σ & _ & L & N)%hrs_long.
    apply (terminates_to_hrs R F t); [eauto|now split; auto].
  - intros T s σ L. destruct (nearly_nf _ _ _ (eta_long_nearly _ _ _ L)) as (t & ? & ?).
    eapply terminates_from_hrs; eauto.
Qed.

Theorem corollary20 : Corollary20.
Proof.
  intros R [F E]%well_behaved_system. pose proof (corollary20_faithful R F) as C.
  now rewrite E in C.
Qed.

Lemma infinite_not_terminating (step step' : relation term) s :
  (forall s t, step s t -> plus step' s t) -> infinite_from step s -> ~ terminates step' s.
Proof.
  intros P (f & <- & I) T%Acc_clos_trans. remember (f 0) as s eqn:E. revert E. generalize 0.
  induction T as [s _ IH]. intros n ->. apply (IH (f (S n))) with (S n); auto.
  apply clos_trans_transp_permute, P, I.
Qed.

Theorem non_termination_transfers : NonTerminationTransfers.
Proof. intros R s F. now apply infinite_not_terminating, hrs_is_union_beta. Qed.
