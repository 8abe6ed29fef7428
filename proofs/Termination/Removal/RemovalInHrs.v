(* Rule removal in an HRS. No step raises the value of a term. If all heads are strict, then the
   value before a step by a removed rule beats the one after it, since only heads and abstractions
   stand above the redex. *)
From Hrscert Require Export Strictness.
#[local] Existing Instance no_flat_sorts.

(* The left side exceeds the right side by k. *)
Definition lowers A k ρ := forall E, interprets A [] E -> k ⊕ eval E (rhs ρ) ⊑ eval E (lhs ρ).

Definition all_strict Γ E := forall h σ, head_type Γ h = Some σ -> strict σ (E h).

Lemma neutral_strict Γ E s σ :
  well_typed Γ E -> all_strict Γ E -> typed Γ s σ -> normal s -> is_lam s = false ->
  strict σ (eval E s).
Proof.
  intros F S. induction 1 as [|  |Γ s t σ τ _ IH T _]; [simpl; auto|easy|].
  intros (Neutral & N & _)%normal_app _. apply IH; eauto using eval_type.
Qed.

Section Steps.
  Variable A : algebra.

  Definition exceeds_in Γ k u v := forall E, interprets A Γ E -> k ⊕ eval E v ⊑ eval E u.

  Lemma instance_exceeds Γ k ρ γ u v : typed_rule ρ -> lowers A k ρ -> image (long Γ) γ ->
    long_form Γ (instance (lhs ρ) γ) u (rule_type ρ) ->
    long_form Γ (instance (rhs ρ) γ) v (rule_type ρ) -> exceeds_in Γ k u v.
  Proof.
    intros [L R] Lowers G%image_typed%substitutes_image <-%nf_unique <-%nf_unique E [F Symbols].
    unfold instance. rewrite !eval_instance by eauto. apply Lowers.
    split; [eapply well_typed_after; eauto|exact Symbols].
  Qed.

  Lemma context_le k u v C : forall Γ σ E, typed Γ (plug C u) σ -> interprets A Γ E ->
    exceeds_in (binders C Γ) k u v -> eval E (plug C v) ⊑ eval E (plug C u).
  Proof.
    induction C; simpl; intros Γ τ E T V Exceeds; [eauto using margin_le|inv T..].
    - apply lambda_le. eauto.
    - apply apply_monotone; eauto.
    - apply apply_monotone; eauto.
  Qed.

  (* Further arguments need not be strict, so what can get some must be greater at all of them. *)
  Lemma context_beats u v C : forall Γ σ E, typed Γ (plug C u) σ -> normal (plug C u) ->
    interprets A Γ E -> all_strict Γ E -> exceeds_in (binders C Γ) 1 u v ->
    if is_lam (plug C u) then beats σ (eval E (plug C u)) (eval E (plug C v))
    else 1 ⊕ eval E (plug C v) ⊑ eval E (plug C u).
  Proof.
    assert (Either : forall Γ σ E s b, typed Γ s σ -> interprets A Γ E ->
      (if is_lam s then beats σ (eval E s) b else 1 ⊕ b ⊑ eval E s) -> beats σ (eval E s) b).
    { intros Γ σ E s b T V. destruct is_lam; eauto using margin_beats, eval_type. }
    induction C as [|σ C IH|C IH t|s C IH]; cbn [plug binders is_lam]; intros Γ τ E T N V S Exceeds.
    - destruct is_lam; eauto using margin_beats, eval_type.
    - inv T. rewrite normal_lam in N. intros a Ta Sa. rewrite !eval_lam by auto.
      eapply Either, IH; eauto. intros h υ H. heads h; simpl; try now apply S. now inv H.
    - inv T. apply normal_app in N as (Neutral & N & _). cbn [eval].
      eapply margin_apply; eauto using eval_type. rewrite Neutral in IH. eauto.
    - inversion T as [| |? ? σ ? Ts Tu]; subst. apply normal_app in N as (Neutral & Ns & N).
      apply (neutral_strict Γ E s (σ ~> τ)); eauto using eval_type, context_le.
      apply (Either Γ σ E (plug C u) (eval E (plug C v))), (IH Γ); auto.
  Qed.
End Steps.

Theorem hrs_removal A R R' : strict_algebra A ->
  (forall ρ, In ρ R -> typed_rule ρ /\ (lowers A 1 ρ \/ lowers A 0 ρ /\ In ρ R')) ->
  terminating (hrs R') -> terminating (hrs R).
Proof.
  intros Strict Rules. pose proof (strict_environment_interprets A Strict) as V.
  set (E := strict_environment A) in *.
  assert (S : all_strict [] E).
  { intros h τ H. heads h; inv H; [apply Strict|apply sizes_are_strict]. }
  apply (terminating_by_measure _ _ (fun s => size_at (type_of (eval E s)) (eval E s))).
  intros s t (C & (σ & Ls & Lt) & ρ & γ & u & v & I & G & -> & -> & U & W).
  rewrite !(eval_type [] _ σ) by eauto. destruct (Rules ρ I) as [T [Lowers|[Lowers I']]];
    pose proof (instance_exceeds _ _ _ _ _ _ _ T Lowers G U W) as Exceeds.
  - left. apply sizes_are_strict.
    generalize (context_beats A u v C [] σ E (long_typed _ _ _ Ls) (proj2 Ls) V S Exceeds).
    destruct is_lam; eauto using margin_beats, eval_type.
  - right. split; [eapply size_at_monotone, context_le; eauto|].
    exists C. split; [eauto|]. now exists ρ, γ, u, v.
Qed.
