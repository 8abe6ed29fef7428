(* Every well-typed term has a β-normal form, by Tait's method, and a function finds it. *)
From Coq Require Import ConstructiveEpsilon.
From Hrscert Require Export Typing.

Fixpoint reducible σ s : Prop :=
  (exists t, beta_nf s t) /\
  match σ with
  | Sort _ => True
  | σ ~> τ => forall ξ t, reducible σ t -> reducible τ (App (rename ξ s) t)
  end.

Lemma reducible_nf σ s : reducible σ s -> exists t, beta_nf s t.
Proof. destruct σ; now intros []. Qed.

Lemma reducible_back σ : forall s t, star beta s t -> reducible σ t -> reducible σ s.
Proof.
  induction σ; intros s t B [(u & ? & ?) F]; (split; [exists u; split; eauto using rt_trans|]);
    auto.
  intros ξ v V. eapply IHσ2, F, V. auto using star_app, star_rename.
Qed.

Lemma reducible_rename σ ξ s : reducible σ s -> reducible σ (rename ξ s).
Proof.
  destruct σ; intros [(u & ? & ?) F];
    (split; [exists (rename ξ u); split; [now apply star_rename|now apply normal_rename]|]); auto.
  intros. rewrite rename_rename. auto.
Qed.

Lemma reducible_neutral σ : forall s, normal s -> is_lam s = false -> reducible σ s.
Proof.
  induction σ; intros s N L; (split; [exists s; split; auto|]); auto.
  intros ξ t (u & ? & ?)%reducible_nf.
  apply reducible_back with (App (rename ξ s) u); auto using star_app.
  apply IHσ2; auto. now rewrite normal_app, is_lam_rename, normal_rename.
Qed.

Lemma typed_reducible Γ s σ : typed Γ s σ ->
  forall δ, maps Γ δ (fun s σ => reducible σ s) -> reducible σ (subst δ s).
Proof.
  induction 1; intros δ M.
  - now apply M.
  - assert (B : forall ξ t, reducible σ t -> reducible τ (subst (bind t (fun h => rename ξ (δ h))) s)).
    { intros. apply IHtyped, maps_bind; auto. intros h υ E. now apply reducible_rename, M. }
    split.
    + destruct (reducible_nf τ (subst (up δ) s)) as (u & ? & ?);
        [apply B, reducible_neutral; auto|].
      exists (Lam σ u). split; [now apply star_lam|now apply normal_lam].
    + intros ξ t T. eapply reducible_back, (B ξ t T). rewrite rename_subst, <- bind_up. simpl. auto.
  - destruct (IHtyped1 δ M) as [_ F]. specialize (F (fun i => i) _ (IHtyped2 δ M)).
    rewrite rename_as_subst, (subst_id (subst δ s)) in F; auto. now intros [].
Qed.

Theorem normalisation Γ s σ : typed Γ s σ -> exists t, beta_nf s t.
Proof.
  intros T. rewrite <- (subst_id s Head) by auto. eapply reducible_nf, typed_reducible; eauto.
  intros h τ _. now apply reducible_neutral.
Qed.

(* An infinite sequence is a function, so it takes a function to build one without choice. *)
Lemma normaliser Γ s : {t | forall σ, typed Γ s σ -> beta_nf s t}.
Proof.
  destruct (infer Γ s) as [σ|] eqn:E; [|exists s; intros σ T%infer_iff; congruence].
  destruct (constructive_indefinite_ground_description_nat
    (fun n => normalb (developments n s) = true)) as [n N].
  - intros. apply bool_dec.
  - apply infer_iff, normalisation in E as (t & [n B]%developments_cofinal & N).
    exists n. rewrite (normal_star t (developments n s)); auto. now apply normalb_iff.
  - exists (developments n s). split; [apply star_developments|now apply normalb_iff].
Qed.
