(* Types are unique and decidable, and are kept by substitution, β and η. *)
From Hrscert Require Export Beta.

#[export] Hint Constructors typed : core.

Lemma infer_iff Γ s σ : infer Γ s = Some σ <-> typed Γ s σ.
Proof.
  split.
  - revert Γ σ. induction s; simpl; intros Γ τ H; auto.
    + destruct (infer _ s) eqn:E; inv H. auto.
    + destruct (infer Γ s1) as [[]|] eqn:E1, (infer Γ s2) eqn:E2; try easy.
      destruct type_eq_dec; inv H. eauto.
  - induction 1; simpl; rewrite ?IHtyped, ?IHtyped1, ?IHtyped2; auto. now destruct type_eq_dec.
Qed.

Lemma typed_unique Γ s σ τ : typed Γ s σ -> typed Γ s τ -> σ = τ.
Proof. rewrite <- !infer_iff. congruence. Qed.

Definition renaming Γ ξ Δ := forall h, head_type Δ (rename_head ξ h) = head_type Γ h.

Lemma renaming_shift Γ σ : renaming Γ S (σ :: Γ).
Proof. now intros []. Qed.

Lemma renaming_up Γ ξ Δ σ : renaming Γ ξ Δ -> renaming (σ :: Γ) (rename_up ξ) (σ :: Δ).
Proof. intros H h; heads h; auto. apply (H (Bound _)). Qed.
#[export] Hint Resolve renaming_shift renaming_up : core.

Lemma infer_rename s : forall Γ ξ Δ, renaming Γ ξ Δ -> infer Δ (rename ξ s) = infer Γ s.
Proof. induction s; intros; simpl; auto; erewrite ?IHs, ?IHs1, ?IHs2; eauto. Qed.

Lemma typed_shift Γ σ s τ : typed (σ :: Γ) (shift s) τ <-> typed Γ s τ.
Proof. now rewrite <- !infer_iff, (infer_rename s Γ). Qed.

(* δ maps each head of Γ to a P-term of its type. *)
Definition maps Γ (δ : head -> term) (P : term -> type -> Prop) :=
  forall h σ, head_type Γ h = Some σ -> P (δ h) σ.

Lemma maps_bind Γ δ (P : term -> type -> Prop) s σ :
  P s σ -> maps Γ δ P -> maps (σ :: Γ) (bind s δ) P.
Proof. intros H M h τ E. heads h; simpl; try now apply M. now inv E. Qed.

Lemma maps_up Γ δ Δ σ : maps Γ δ (typed Δ) -> maps (σ :: Γ) (up δ) (typed (σ :: Δ)).
Proof. intros M. apply maps_bind; auto. intros h τ E. apply typed_shift; auto. Qed.

Lemma maps_id Γ : maps Γ Head (typed Γ).
Proof. intros h; auto. Qed.

Lemma typed_subst Γ s σ : typed Γ s σ -> forall δ Δ, maps Γ δ (typed Δ) -> typed Δ (subst δ s) σ.
Proof. induction 1; intros; simpl; eauto using maps_up. Qed.

Lemma head_type_closed Γ h σ : head_type [] h = Some σ -> head_type Γ h = Some σ.
Proof. now heads h. Qed.

Lemma head_type_weaken Δ Γ h σ : head_type Δ h = Some σ -> head_type (Δ ++ Γ) h = Some σ.
Proof.
  destruct h; simpl; auto. intros E. rewrite nth_error_app1; auto. apply nth_error_Some. congruence.
Qed.

Lemma typed_weaken Δ Γ s σ : typed Δ s σ -> typed (Δ ++ Γ) s σ.
Proof. induction 1; eauto using head_type_weaken. Qed.

Lemma maps_image Γ (P : term -> type -> Prop) γ :
  (forall h σ, head_type Γ h = Some σ -> P h σ) -> image P γ -> maps Γ (on_heads γ) P.
Proof. intros H I [] τ E; simpl; auto. destruct (γ x) eqn:G; auto. inv E. auto. Qed.

Lemma maps_typed Γ γ : image (typed Γ) γ -> maps [] (on_heads γ) (typed Γ).
Proof. apply maps_image. auto using head_type_closed. Qed.

Lemma typed_instance Γ s σ γ : typed [] s σ -> image (typed Γ) γ -> typed Γ (instance s γ) σ.
Proof. intros. eapply typed_subst; eauto using maps_typed. Qed.

Lemma typed_anywhere (r : relation term) :
  (forall s t Γ σ, r s t -> typed Γ s σ -> typed Γ t σ) ->
  forall s t, anywhere r s t -> forall Γ σ, typed Γ s σ -> typed Γ t σ.
Proof. induction 2; intros Γ τ T; eauto; inv T; eauto. Qed.

Lemma typed_beta s t : beta s t -> forall Γ σ, typed Γ s σ -> typed Γ t σ.
Proof.
  apply typed_anywhere. intros ? ? Γ τ [] T. inv T. inv H1.
  eauto using typed_subst, maps_bind, maps_id.
Qed.

Lemma typed_eta s t : eta s t -> forall Γ σ, typed Γ s σ -> typed Γ t σ.
Proof.
  apply typed_anywhere. intros ? ? Γ τ [] T. inv T. inv H2. inv H4. inv H0.
  eapply typed_shift; eauto.
Qed.

Lemma typed_star Γ s t σ : star beta s t -> typed Γ s σ -> typed Γ t σ.
Proof. induction 1; eauto using typed_beta. Qed.

Lemma sort_not_lam Γ s ι : typed Γ s (Sort ι) -> is_lam s = false.
Proof. now inversion 1. Qed.

Lemma convertible_subst Γ s σ : typed Γ s σ -> forall δ ε,
  (forall h τ, head_type Γ h = Some τ -> δ h ≡ ε h) -> subst δ s ≡ subst ε s.
Proof.
  induction 1; intros δ ε E; simpl; [eauto| |apply app_proper; auto].
  apply lam_proper, IHtyped. intros h υ T; heads h; simpl; auto; eapply rename_proper, E, T.
Qed.

(** * Spines and contexts *)

(* A term of type σ takes these arguments, and then has type τ. *)
Inductive takes Γ : type -> list term -> type -> Prop :=
| takes_nil σ : takes Γ σ [] σ
| takes_cons σ τ υ s ss : typed Γ s σ -> takes Γ τ ss υ -> takes Γ (σ ~> τ) (s :: ss) υ.
#[export] Hint Constructors takes : core.

Lemma typed_apps Γ ss τ :
  forall s, typed Γ (apps s ss) τ -> exists σ, typed Γ s σ /\ takes Γ σ ss τ.
Proof. induction ss; simpl; intros s H; eauto. apply IHss in H as (σ & T & ?). inv T. eauto. Qed.

Lemma typed_argument Γ s ss τ t : typed Γ (apps s ss) τ -> In t ss -> exists σ, typed Γ t σ.
Proof. intros (σ & _ & H)%typed_apps. induction H; intros []; subst; eauto. Qed.

Lemma typed_plug C u : forall Γ σ, typed Γ (plug C u) σ ->
  exists τ, typed (binders C Γ) u τ /\ forall v, typed (binders C Γ) v τ -> typed Γ (plug C v) σ.
Proof.
  induction C; simpl; intros Γ τ T; eauto; inv T; edestruct IHC as (υ & ? & ?); eauto 6.
Qed.

Lemma typed_replace C Γ u v σ τ : typed Γ (plug C u) σ ->
  typed (binders C Γ) u τ -> typed (binders C Γ) v τ -> typed Γ (plug C v) σ.
Proof. intros (υ & T & H)%typed_plug U V. apply H. now rewrite (typed_unique _ _ _ _ T U). Qed.

Lemma maps_at_hole C : forall Γ δ Δ,
  maps Γ δ (typed Δ) -> maps (binders C Γ) (at_hole C δ) (typed (binders C Δ)).
Proof. induction C; simpl; auto using maps_up. Qed.
