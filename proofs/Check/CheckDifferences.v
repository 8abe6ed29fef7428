(* Boolean checkers for a step that only one of the semantics has: Proposition F of
   docs/soundness.md. *)
From Hrscert Require Export CheckReducts Apart.

Definition stmrs_onlyb w R s t :=
  is_long s &&& negb (is_long t) &&& holds (plain_step R w s) (fun u => holds (find_nf u) (same t)).

Theorem check_stmrs_only w R s t : stmrs_onlyb w R s t = true ->
  (exists σ, long [] s σ) /\ stmrs_then_beta R s t /\ ~ hrs (map reading R) s t.
Proof.
  intros [[[σ L]%is_long_iff Short]%both (u & Step%plain_step_sound & T)%holds_iff]%both.
  apply holds_iff in T as (? & T%find_nf_sound & <-%same_iff). split; eauto. split.
  - exists u. destruct Step as [|B]; auto. now apply L in B.
  - intros (τ & _ & ?)%hrs_long. rewrite (proj2 (is_long_iff t)) in Short; [easy|eauto].
Qed.

(* For a variable that γ leaves out. It stays, as a free variable of the source. *)
Definition kept (x : Named.expression) := Named.Expression (fun _ => expand [] (Named.to_term x)).

Definition hrs_onlyb w ws R s t :=
  is_long s &&& holds (hrs_step (map reading R) (fun _ => None) w s) (same t) &&&
  holds (whole_list R ws s) (forallb (fun u => apart 32 u t)).

Theorem check_hrs_only w ws R s t : Forall stmrs_rule R -> hrs_onlyb w ws R s t = true ->
  (exists σ, long [] s σ) /\ hrs (map reading R) s t /\ ~ stmrs_then_beta R s t.
Proof.
  intros M%stmrs_meta_rules [[[σ L]%is_long_iff H]%both (us & W & All)%holds_iff]%both.
  apply holds_iff in H as (? & [(C & _ & Step) _]%(hrs_step_sound _ _ σ _ _ _ L) & <-%same_iff).
  apply (whole_list_long _ _ _ σ) in W; auto. rewrite forallb_forall in All.
  split; eauto. split; [now exists C|]. intros (u & U%W%All & T%(apart_sound 32)). congruence.
Qed.

Theorem stmrs_only_differs {R s t} :
  (exists σ, long [] s σ) /\ stmrs_then_beta R s t /\ ~ hrs (map reading R) s t -> ~ agree R.
Proof. intros ([σ L] & Step & Lacks) A. now apply Lacks, (A s σ t L). Qed.

Theorem hrs_only_differs {R s t} :
  (exists σ, long [] s σ) /\ hrs (map reading R) s t /\ ~ stmrs_then_beta R s t -> ~ agree R.
Proof. intros ([σ L] & Step & Lacks) A. now apply Lacks, (A s σ t L). Qed.
