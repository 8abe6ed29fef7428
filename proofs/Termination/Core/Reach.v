(* If s↕ →* s'↕ and t↕ →* t'↕, then (s t)↕ →* (s' t')↕. Normalising may copy, erase and apply what
   was rewritten, so the proof goes through a logical relation. *)
From Hrscert Require Export Rewriting.

Lemma renaming_compose Γ ξ Δ ζ Θ :
  renaming Γ ξ Δ -> renaming Δ ζ Θ -> renaming Γ (fun i => ζ (ξ i)) Θ.
Proof. intros X Z h. rewrite <- X, <- Z. now destruct h. Qed.

Section Reach.
  Variable R : list rule.
  Hypothesis Long : Forall long_rule R.

  Lemma reaches_same Γ s t : nf Γ s = nf Γ t -> reaches R Γ s t.
  Proof. unfold reaches. now intros ->; auto. Qed.

  Lemma reaches_trans Γ s t u : reaches R Γ s t -> reaches R Γ t u -> reaches R Γ s u.
  Proof. apply rt_trans. Qed.

  Lemma reaches_typed Γ s t σ τ : reaches R Γ s t -> typed Γ s σ -> typed Γ t τ -> σ = τ.
  Proof.
    intros Reach S%nf_long T%nf_typed. eapply typed_unique, T. eauto using star_rewrites_long.
  Qed.

  Lemma reaches_lam Γ σ s t τ : typed (σ :: Γ) s τ -> typed (σ :: Γ) t τ ->
    reaches R (σ :: Γ) s t -> reaches R Γ (Lam σ s) (Lam σ t).
  Proof. intros S T. unfold reaches. erewrite !nf_lam by eauto. apply star_map, rewrites_lam. Qed.

  Lemma reaches_arrow Γ s t σ τ : typed Γ s (σ ~> τ) -> typed Γ t (σ ~> τ) ->
    reaches R (σ :: Γ) (App (shift s) (Bound 0)) (App (shift t) (Bound 0)) -> reaches R Γ s t.
  Proof.
    intros S T. unfold reaches. rewrite (nf_arrow _ _ _ _ S), (nf_arrow _ _ _ _ T).
    apply star_map, rewrites_lam.
  Qed.

  Let follows Γ s t := exists σ, typed Γ s σ /\ typed Γ t σ /\ reaches R Γ s t.

  Lemma reaches_rename Γ ξ Δ s t σ : renaming Γ ξ Δ -> typed Γ s σ -> typed Γ t σ ->
    reaches R Γ s t -> reaches R Δ (rename ξ s) (rename ξ t).
  Proof.
    intros X S T. unfold reaches. erewrite !nf_rename by eauto.
    apply star_map. eauto using rewrites_rename.
  Qed.

  Fixpoint related Γ σ s t : Prop :=
    typed Γ s σ /\ typed Γ t σ /\
    match σ with
    | Sort _ => reaches R Γ s t
    | σ ~> τ => forall Δ ξ a b, renaming Γ ξ Δ ->
        related Δ σ a b -> related Δ τ (App (rename ξ s) a) (App (rename ξ t) b)
    end.

  Lemma related_typed Γ σ s t : related Γ σ s t -> typed Γ s σ /\ typed Γ t σ.
  Proof. destruct σ; simpl; tauto. Qed.

  Lemma related_nf σ : forall Γ s t s' t', related Γ σ s t -> typed Γ s' σ -> typed Γ t' σ ->
    nf Γ s' = nf Γ s -> nf Γ t' = nf Γ t -> related Γ σ s' t'.
  Proof.
    induction σ as [|σ _ τ IH]; intros Γ s t s' t' (S & T & F) S' T' Es Et; do 2 (split; auto).
    - unfold reaches. now rewrite Es, Et.
    - intros Δ ξ a b X Rab. destruct (related_typed _ _ _ _ Rab).
      apply (IH _ _ _ _ _ (F _ _ _ _ X Rab)); eauto using typed_rename;
        eapply nf_app; eauto using typed_rename; erewrite !nf_rename by eauto; congruence.
  Qed.

  Lemma related_rename Γ ξ Δ σ s t :
    renaming Γ ξ Δ -> related Γ σ s t -> related Δ σ (rename ξ s) (rename ξ t).
  Proof.
    intros X. destruct σ; intros (S & T & F); do 2 (split; eauto using typed_rename).
    - eauto using reaches_rename.
    - intros. rewrite !rename_rename. eauto using renaming_compose.
  Qed.

  Lemma related_reaches σ : forall Γ,
    (forall s t, related Γ σ s t -> reaches R Γ s t) /\
    (forall (h : head) ss ts, typed Γ (apps h ss) σ -> typed Γ (apps h ts) σ ->
      Forall2 (follows Γ) ss ts -> related Γ σ (apps h ss) (apps h ts)).
  Proof.
    induction σ as [ι|σ IHσ τ IHτ]; intros Γ; split.
    - now intros s t (_ & _ & ?).
    - intros h ss ts S T F. do 2 (split; auto). unfold reaches. erewrite !nf_apps by eauto.
      apply star_arguments. clear S T. induction F as [|? ? ? ? (_ & _ & _ & ?)]; simpl; auto.
    - intros s t (S & T & F). eapply reaches_arrow, IHτ, F; eauto.
      apply (proj2 (IHσ _) (Bound 0) [] []); simpl; auto.
    - intros h ss ts S T F. do 2 (split; auto). intros Δ ξ a b X Rab.
      destruct (related_typed _ _ _ _ Rab). apply (typed_rename _ _ _ _ _ X) in S, T.
      rewrite !rename_apps, <- !apps_snoc in *. apply IHτ; rewrite ?apps_snoc; eauto.
      apply Forall2_app; [|repeat constructor; exists σ; do 2 (split; auto); now apply IHσ].
      clear S T. induction F as [|s t ? ? (υ & ? & ? & ?)]; constructor; auto.
      exists υ. eauto 6 using typed_rename, reaches_rename.
  Qed.

  Definition related_images Γ δ ε Δ := keeps_symbols δ /\ keeps_symbols ε /\
    forall h σ, head_type Γ h = Some σ -> related Δ σ (δ h) (ε h).

  Lemma related_images_substitute Γ δ ε Δ :
    related_images Γ δ ε Δ -> substitutes Γ δ Δ /\ substitutes Γ ε Δ.
  Proof. intros (? & ? & I). repeat split; auto; now intros h σ []%I%related_typed. Qed.

  Definition simulates Γ σ s t := typed Γ s σ /\ typed Γ t σ /\
    forall δ ε Δ, related_images Γ δ ε Δ -> related Δ σ (subst δ s) (subst ε t).

  Lemma simulates_app Γ σ τ s s' t t' :
    simulates Γ (σ ~> τ) s s' -> simulates Γ σ t t' -> simulates Γ τ (App s t) (App s' t').
  Proof.
    intros (? & ? & Fs) (? & ? & Ft). do 2 (split; eauto). intros δ ε Δ I. simpl.
    rewrite <- (rename_id (subst δ s)), <- (rename_id (subst ε s')).
    apply (Fs _ _ _ I); auto. now intros [].
  Qed.

  Lemma simulates_lam Γ σ τ s t :
    simulates (σ :: Γ) τ s t -> simulates Γ (σ ~> τ) (Lam σ s) (Lam σ t).
  Proof.
    intros (S & T & F). do 2 (split; auto). intros δ ε Δ I.
    destruct (related_images_substitute _ _ _ _ I) as [D E].
    do 2 (split; [eauto using substitutes_typed|]). intros Θ ξ a b X Rab.
    destruct (related_typed _ _ _ _ Rab).
    assert (Contract : forall δ u a, substitutes Γ δ Δ -> typed (σ :: Γ) u τ -> typed Θ a σ ->
      let redex := App (rename ξ (subst δ (Lam σ u))) a in
      typed Θ redex τ /\ nf Θ redex = nf Θ (subst (bind a (fun h => rename ξ (δ h))) u)).
    { intros δ' u c ? ? ? redex.
      assert (typed Θ redex τ) by (econstructor; eauto using typed_rename, substitutes_typed).
      split; auto. eapply nf_beta; eauto. unfold redex. rewrite rename_subst, <- bind_up. simpl.
      auto. }
    destruct (Contract δ s a), (Contract ε t b); auto. eapply related_nf; eauto. apply F.
    destruct I as (Kδ & Kε & I).
    split; [|split]; try (intros f υ; simpl; now rewrite ?Kδ, ?Kε).
    intros h υ Th. heads h; try (eapply related_rename, I; eauto). now inv Th.
  Qed.

  Lemma simulates_refl Γ s σ : typed Γ s σ -> simulates Γ σ s s.
  Proof.
    induction 1; eauto using simulates_app, simulates_lam.
    do 2 (split; auto). intros δ ε Δ (_ & _ & I). now apply I.
  Qed.

  Lemma simulates_apps Γ σ ts τ : takes Γ σ ts τ ->
    forall s t, simulates Γ σ s t -> simulates Γ τ (apps s ts) (apps t ts).
  Proof. induction 1; simpl; eauto using simulates_app, simulates_refl. Qed.

  Lemma simulates_root Γ ρ γ : In ρ R -> substitutes [] γ Γ ->
    simulates Γ (rule_type ρ) (nf Γ (subst γ (lhs ρ))) (nf Γ (subst γ (rhs ρ))).
  Proof.
    intros I G. pose proof (rule_is_long _ Long _ I) as L.
    pose proof (fun t => side_instance_typed _ _ _ t L G) as T.
    do 2 (split; auto using nf_typed). intros δ ε Δ Images.
    destruct (related_images_substitute _ _ _ _ Images) as [D E].
    pose proof (proj2 (proj2 (simulates_refl _ _ _ (T _ (side_rhs ρ)))) _ _ _ Images) as Right.
    destruct L as ([ι Sorted] & _). rewrite Sorted in *.
    do 2 (split; [eauto using substitutes_typed, nf_typed|]).
    unfold reaches. erewrite !nf_subst by (eauto; apply D || apply E).
    eapply rt_trans, Right. rewrite !subst_subst.
    eauto using rewrites_root, substitutes_compose.
  Qed.

  Lemma simulates_step Γ s t : rewrites R Γ s t -> forall σ, typed Γ s σ -> simulates Γ σ s t.
  Proof.
    induction 1 as [Γ ρ γ I G|Γ σ s t _ IH|Γ h before s t after _ IH]; intros τ T.
    - pose proof (simulates_root _ _ _ I G) as Root.
      now rewrite (typed_unique _ _ _ _ T (proj1 Root)).
    - inv T. auto using simulates_lam.
    - rewrite !apps_app in *. simpl in *. apply typed_apps in T as (υ & T & Rest). inv T.
      eauto using simulates_apps, simulates_app, simulates_refl.
  Qed.

  Lemma simulates_reaches Γ σ s t : simulates Γ σ s t -> reaches R Γ s t.
  Proof.
    intros (_ & _ & F). rewrite <- (subst_id s Head), <- (subst_id t Head) by auto.
    eapply related_reaches, F. do 2 (split; [easy|]). intros h τ T.
    apply (proj2 (related_reaches τ Γ) h [] []); simpl; auto.
  Qed.

  Lemma reaches_within (F : term -> term) Γ σ τ s t :
    (forall s t, simulates Γ σ s t -> simulates Γ τ (F s) (F t)) ->
    star (rewrites R Γ) s t -> long Γ s σ -> reaches R Γ (F s) (F t).
  Proof.
    intros Keeps. induction 1; intros L.
    - eauto using simulates_reaches, simulates_step.
    - now apply reaches_same.
    - eauto using reaches_trans, star_rewrites_long.
  Qed.

  Theorem reaches_app Γ s s' t t' σ τ :
    typed Γ s (σ ~> τ) -> typed Γ s' (σ ~> τ) -> typed Γ t σ -> typed Γ t' σ ->
    reaches R Γ s s' -> reaches R Γ t t' -> reaches R Γ (App s t) (App s' t').
  Proof.
    intros S S' T T' Left Right. unfold reaches.
    erewrite <- (nf_app Γ (nf Γ s) s (nf Γ t) t), <- (nf_app Γ (nf Γ s') s' (nf Γ t') t')
      by eauto using nf_typed, nf_nf.
    apply reaches_trans with (App (nf Γ s') (nf Γ t)).
    - apply (reaches_within (fun u => App u (nf Γ t)) Γ (σ ~> τ) τ); auto using nf_long.
      eauto using simulates_app, simulates_refl, nf_typed.
    - apply (reaches_within (App (nf Γ s')) Γ σ τ); auto using nf_long.
      eauto using simulates_app, simulates_refl, nf_typed.
  Qed.
End Reach.
