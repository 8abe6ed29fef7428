(* Boolean checkers for normal forms: the term has the count 0. *)
From Hrscert Require Export CheckReducts.

Definition has_no_step R s := counts (all_reducts R s) 0.

Lemma has_no_step_sound R s t :
  Forall meta_rule R -> has_no_step R s = true -> ~ (stmrs R s t \/ beta s t).
Proof.
  unfold has_no_step. intros M N Step%(all_reducts_complete _ _ _ M)%counts_member. congruence.
Qed.

Theorem check_union_beta_normal R s : Forall stmrs_rule R ->
  holds (infer [] s) (fun _ => has_no_step R s) = true ->
  (exists σ, typed [] s σ) /\ irreducible (union_beta R) s.
Proof.
  intros M%stmrs_meta_rules (σ & T%infer_iff & N)%holds_iff. split; eauto.
  intros t [_ Step]. now apply (has_no_step_sound R s t).
Qed.

Theorem check_normal R H s : in_force R H -> is_long s &&& has_no_step R s = true ->
  (exists σ, long [] s σ) /\ irreducible H s.
Proof.
  intros F [[σ L]%is_long_iff N]%both. split; eauto.
  intros t (u & Step & _)%(in_force_agrees R H s σ t F L).
  apply (has_no_step_sound R s u); auto. apply faithful_meta_rules, F.
Qed.

(* A long term has no β step, and a step by a rule would give one of the HRS. *)
Theorem normal_transfers R s : Forall faithful R ->
  (exists σ, long [] s σ) /\ irreducible (hrs (map reading R)) s -> irreducible (union_beta R) s.
Proof.
  intros F [[σ L] N] u [_ [Step|Step]]; [|now apply L in Step].
  destruct (normalisation [] u σ) as [t T]; [eauto using typed_stmrs, faithful_meta_rules|].
  apply (N t), (theorem15_faithful R F s σ t L). now exists u.
Qed.
