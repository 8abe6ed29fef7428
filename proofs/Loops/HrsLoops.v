(* HRS steps in guarded contexts are closed under γ, so guarded loops do not end. *)
From Hrscert Require Export Loops.

(** * Substituting into a guarded context leaves its hole in place *)

(* δ replaces no head but the variables of dom(γ). *)
Definition spares (γ : substitution) (δ : head -> term) :=
  forall h, (forall x, h = Free x -> γ x = None) -> δ h = h.

Lemma spares_up γ δ : spares γ δ -> spares γ (up δ).
Proof. intros S h H. heads h; simpl; auto; now rewrite S. Qed.

Lemma spares_on_heads γ : spares γ (on_heads γ).
Proof. intros [] H; simpl; auto. now rewrite H. Qed.

Lemma normal_has_head s : normal s -> is_lam s = false -> exists h, head_of s = Head h.
Proof. induction s; simpl; rewrite ?normal_app; intuition eauto; easy. Qed.

Lemma head_of_subst (δ : head -> term) s h :
  head_of s = Head h -> δ h = h -> head_of (subst δ s) = Head h.
Proof. induction s; simpl; intros E D; auto; inv E. now rewrite D. Qed.

Lemma subst_nf Γ s σ δ Δ : typed Γ s σ -> maps Γ δ (typed Δ) -> exists t, beta_nf (subst δ s) t.
Proof. eauto using normalisation, typed_subst. Qed.

Lemma guarded_subst γ u C : forall Γ σ δ Δ,
  guarded γ C -> typed Γ (plug C u) σ -> normal (plug C u) -> spares γ δ -> maps Γ δ (typed Δ) ->
  exists D, guarded γ D /\ binders D Δ = binders C Δ /\
    (forall v w, subst (at_hole C δ) v ≡ w -> subst δ (plug C v) ≡ plug D w) /\
    (forall w, normal w -> is_lam w = is_lam u ->
       normal (plug D w) /\ is_lam (plug D w) = is_lam (plug C u)).
Proof.
  induction C as [|τ C IH|C IH t|s C IH]; simpl; intros Γ σ δ Δ G T N S M.
  - now exists Hole.
  - inv T. rewrite normal_lam in N.
    destruct (IH (τ :: Γ) τ0 (up δ) (τ :: Δ)) as (D & ? & ? & E & Nf);
      auto using spares_up, maps_up.
    exists (InLam τ D). simpl. repeat split; auto.
    + intros. now apply lam_proper, E.
    + now apply normal_lam, Nf.
  - inversion_clear T as [| |? ? ? ? Tc Tt]. apply normal_app in N as (L & N & _).
    destruct (IH _ _ _ _ G Tc N S M) as (D & ? & ? & E & Nf), (subst_nf _ _ _ _ _ Tt M) as [t' B].
    exists (InLeft D t'). simpl. repeat split; auto.
    + intros. apply app_proper; auto using nf_convertible.
    + apply normal_app. destruct (Nf w) as [? ->]; auto. now destruct B.
  - inversion_clear T as [| |? ? ? ? Ts Tc]. apply normal_app in N as (L & Ns & N).
    destruct G as [Gs G].
    destruct (IH _ _ _ _ G Tc N S M) as (D & ? & ? & E & Nf), (subst_nf _ _ _ _ _ Ts M) as [s' B].
    destruct (normal_has_head s Ns L) as [h Hs].
    assert (Hs' : head_of s' = h).
    { eapply star_head; [apply B|]. apply head_of_subst, S; auto. intros x ->. auto. }
    exists (InRight s' D). simpl. repeat split; auto.
    + intros x. rewrite Hs', <- Hs. auto.
    + intros. apply app_proper; auto using nf_convertible.
    + apply normal_app. repeat split; [eauto using head_not_lam|apply B|now apply Nf].
Qed.

Lemma guarded_compose γ C D : guarded γ C -> guarded γ D -> guarded γ (compose C D).
Proof. induction C; simpl; tauto. Qed.

(** * Substituting into a redex *)

Lemma maps_inside_at_hole C : forall Γ δ Δ,
  maps Γ δ (long_inside Δ) -> maps (binders C Γ) (at_hole C δ) (long_inside (binders C Δ)).
Proof. induction C; simpl; auto using maps_inside_up. Qed.

Lemma maps_inside_typed Γ δ Δ : maps Γ δ (long_inside Δ) -> maps Γ δ (typed Δ).
Proof. intros M h σ E. auto. Qed.

Lemma long_form_subst Γ s σ δ Δ : long Γ s σ -> maps Γ δ (long_inside Δ) ->
  exists t, subst δ s ≡ t /\ long_form Δ (subst δ s) t σ.
Proof.
  intros L M. destruct (nearly_nf Δ (subst δ s) σ) as (t & N & ?).
  - eapply eta_long_nearly, eta_long_subst, M. apply L.
  - exists t. split; [now apply nf_convertible|].
    eauto using long_form_of_nf, typed_subst, maps_inside_typed.
Qed.

(* x ↦ xγδ↕ *)
Definition then_subst Δ γ δ : substitution :=
  fun x => Some (lengthen Δ (subst δ (on_heads γ (Free x)))).

Section Redex.
  Variables (Γ Δ : list type) (γ : substitution) (δ : head -> term).
  Hypotheses (G : image (long Γ) γ) (M : maps Γ δ (typed Δ)) (K : keeps_symbols δ).

  Lemma then_subst_spec x :
    long_form Δ (subst δ (on_heads γ (Free x))) (on_heads (then_subst Δ γ δ) (Free x)) (var_type x).
  Proof. eapply lengthen_spec, typed_subst, M. apply maps_typed; auto. Qed.

  Lemma then_subst_long : image (long Δ) (then_subst Δ γ δ).
  Proof. intros x t [= <-]. apply then_subst_spec. Qed.

  (* (tγ↕)δ↕ is t(γδ↕)↕. *)
  Lemma long_form_then t u w σ : typed [] t σ -> long_form Γ (instance t γ) u σ ->
    long_form Δ (subst δ u) w σ -> long_form Δ (instance t (then_subst Δ γ δ)) w σ.
  Proof.
    intros T U W. pose proof then_subst_long as Long.
    apply (long_form_transfer _ _ _ _ _ W); auto using typed_instance.
    unfold beta_eta. transitivity (expand Δ (subst δ (instance t γ))).
    - unfold instance. rewrite subst_subst.
      apply beta_eta_subst with [] σ; auto using maps_typed; try now unfold beta_eta.
      + intros h τ E. eapply typed_subst, M. apply maps_typed; auto.
      + unfold beta_eta. intros [f υ|x|[]] τ E; [simpl; now rewrite K| |easy..].
        symmetry. eapply long_form_beta_eta, then_subst_spec.
    - apply beta_eta_subst with Γ σ; eauto using long_form_beta_eta; try now unfold beta_eta.
      + apply U.
      + apply long_typed, U.
  Qed.
End Redex.

(** * Loops *)

Definition guarded_step R γ s t := exists D, guarded γ D /\ hrs_at R D s t.

Lemma guarded_step_long R γ σ s t : guarded_step R γ s t -> long [] s σ -> long [] t σ.
Proof. intros (D & _ & (τ & S & T) & _) L. rewrite (typed_unique [] s σ τ); auto. Qed.

Section Loop.
  Variables (R : list rule) (C : context) (γ : substitution) (σ : type).
  Let Γ := binders C [].
  Hypotheses (Typed : Forall typed_rule R) (G : image (long Γ) γ) (Guard : guarded γ C).
  Hypothesis Fits : forall v, long Γ v σ -> long [] (plug C v) σ.

  Definition embed t := plug C (lengthen Γ (instance t γ)).

  Lemma embed_long t : long [] t σ -> long [] (embed t) σ.
  Proof. intros L. apply Fits, lengthen_spec, typed_instance; auto. Qed.

  Lemma embed_nf t u : long [] t σ -> instance t γ ≡ u -> normal u -> embed t = plug C u.
  Proof.
    intros L E N. destruct (long_form_subst _ _ _ _ _ L (maps_long _ _ G)) as (v & V & F).
    unfold embed. f_equal. transitivity v.
    - eapply long_form_unique, F. apply lengthen_spec, F.
    - apply convertible_normal; [now rewrite <- V|apply F|auto].
  Qed.

  Lemma embed_step s t :
    long [] s σ -> guarded_step R γ s t -> guarded_step R γ (embed s) (embed t).
  Proof.
    intros S Step. pose proof (guarded_step_long _ _ _ _ _ Step S) as T.
    destruct Step as (D & GD & _ & ρ & γ1 & u & v & I & G1 & -> & -> & U & V).
    set (δ := at_hole D (on_heads γ)).
    assert (M : maps (binders D []) δ (long_inside (binders D Γ))) by
      now apply maps_inside_at_hole, maps_long.
    assert (K : keeps_symbols δ) by now apply at_hole_symbols.
    pose proof U as (_ & Lu & _). pose proof V as (_ & Lv & _).
    destruct (long_form_subst _ _ _ _ _ Lu M) as (u' & Eu & U'),
      (long_form_subst _ _ _ _ _ Lv M) as (v' & Ev & V').
    destruct (guarded_subst γ u D [] σ (on_heads γ) Γ) as (D' & GD' & B & E & N);
      eauto using long_normal, spares_on_heads, maps_typed.
    exists (compose C D'). split; [now apply guarded_compose|]. split; [eauto using embed_long|].
    apply maps_inside_typed in M. rewrite Forall_forall in Typed. destruct (Typed _ I).
    exists ρ, (then_subst (binders D Γ) γ1 δ), u', v'. cbv zeta.
    rewrite binders_compose, !plug_compose. fold Γ. rewrite B.
    split; [auto|]. split; [eauto using then_subst_long|].
    split; [|split; [|split; eauto using long_form_then]]; (apply embed_nf; [auto|now apply E|]).
    - apply N; [apply U'|eapply long_is_lam, Lu; apply U'].
    - apply N; [apply V'|eapply long_is_lam, Lu; apply V'].
  Qed.
End Loop.

Theorem hrs_loop_infinite : HrsLoopIsInfinite.
Proof.
  intros R s Typed (C & γ & u & σ & G & U & Guard & Loop).
  change (plus (guarded_step R γ) s (plug C u)) in Loop.
  assert (exists τ, long [] s τ) as [τ S].
  { apply clos_trans_t1n in Loop.
    destruct Loop as [? (? & _ & (? & ? & _) & _)|? ? (? & _ & (? & ? & _) & _)]; eauto. }
  assert (τ = σ) as -> by (eapply typed_unique, U; auto using typed_instance).
  pose proof (plus_keeps (fun s => long [] s σ) _ _ _ (guarded_step_long R γ σ) Loop S) as Target.
  assert (Fits : forall v, long (binders C []) v σ -> long [] (plug C v) σ).
  { intros v. apply (long_replace _ _ _ _ _ _ Target), U. }
  apply (repeats_within (fun s => long [] s σ) (guarded_step R γ) _ (embed C γ)); auto.
  - intros ? ? (D & _ & ?). now exists D.
  - apply guarded_step_long.
  - eauto using embed_long, embed_step.
  - unfold embed. now rewrite (long_form_unique _ _ _ _ _ (lengthen_spec _ _ _ (proj1 U)) U).
Qed.
