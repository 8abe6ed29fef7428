(* Steps of ⇒R∪β are closed under substitution and contexts, so its loops do not end. *)
From Hrscert Require Export Loops.

(* δ under the binders ys. *)
Definition under (ys : list type) δ := fold_left (fun δ _ => up δ) ys δ.

Definition subst_meta δ (θ : meta_substitution) : meta_substitution :=
  fun x => option_map (fun m => (fst m, subst (under (fst m) δ) (snd m))) (θ x).

Lemma subst_lams u ys : forall δ, subst δ (lams ys u) = lams ys (subst (under ys δ) u).
Proof. induction ys; intros; simpl; now rewrite ?IHys. Qed.

Lemma corresponds_subst Γ δ Δ ρ θ :
  maps Γ δ (typed Δ) -> corresponds Γ ρ θ -> corresponds Δ ρ (subst_meta δ θ).
Proof.
  intros M [A I]. split; intros x; specialize (A x); specialize (I x);
    unfold to_lambda, subst_meta in *; destruct (θ x); try easy.
  intros t [= <-]. rewrite <- subst_lams. eauto using typed_subst.
Qed.

Lemma subst_meta_apply ε u ys : forall δ δ1 δ2 ss, length ys <= length ss ->
  (forall h, subst ε (δ1 h) = subst δ2 (δ h)) ->
  subst ε (meta_apply ys u δ1 ss) = meta_apply ys (subst (under ys δ) u) δ2 (map (subst ε) ss).
Proof.
  induction ys; intros δ δ1 δ2 ss L E; simpl.
  - rewrite subst_apps, !subst_subst. f_equal. now apply subst_ext.
  - destruct ss; simpl in *; [lia|]. apply IHys; [lia|].
    intros h; heads h; simpl; rewrite ?bind_shift; auto.
Qed.

(* ε is δ under the binders Δ of the rule. *)
Lemma subst_meta_open θ δ Δ s σ : typed Δ s σ -> forall (ε : head -> term) ts,
  supplied (arity θ) s (length ts) ->
  (forall h τ, head_type Δ h = Some τ -> fv h = [] -> ε h = h) ->
  (forall h, subst ε (lift (length Δ) h) = subst (lift (length Δ)) (δ h)) ->
  subst ε (meta θ (length Δ) s ts) = meta (subst_meta δ θ) (length Δ) s (map (subst ε) ts).
Proof.
  induction 1 as [Δ h σ T|Δ σ s τ _ IH|Δ s t σ τ _ IHs _ IHt]; intros ε ts Sup Rigid Outer; simpl.
  - destruct h as [|x|]; try (rewrite subst_apps; simpl; now rewrite (Rigid _ _ T)).
    destruct Sup as (k & (ys & u & E & <-)%arity_some & L). unfold subst_meta. rewrite E.
    now apply subst_meta_apply.
  - rewrite subst_apps. simpl. do 2 f_equal. apply (IH _ []); auto.
    + intros h υ T F. heads h; simpl; try easy; now rewrite (Rigid _ υ).
    + intros h. simpl length. rewrite <- shift_lift, <- Outer. now destruct h.
  - destruct Sup. rewrite IHs; auto. simpl. now rewrite IHt.
Qed.

Lemma subst_meta_instance Γ δ ρ θ t :
  meta_rule ρ -> corresponds Γ ρ θ -> side t ρ -> keeps_symbols δ ->
  subst δ (meta_instance t θ) = meta_instance t (subst_meta δ θ).
Proof.
  intros M C S K. apply (subst_meta_open θ δ [] t _ (side_typed _ _ (proj1 M) S) δ []).
  - eauto using corresponds_supplied.
  - intros h τ; heads h; simpl; auto; easy.
  - intros h. rewrite (subst_id (δ h)) by now intros []. now destruct h.
Qed.

Lemma stmrs_instance R C γ s t : Forall meta_rule R -> image (typed (binders C [])) γ ->
  stmrs R s t -> stmrs R (plug C (instance s γ)) (plug C (instance t γ)).
Proof.
  rewrite Forall_forall. intros M G (D & ρ & θ & I & Co & -> & ->). set (δ := on_heads γ).
  assert (K : keeps_symbols (at_hole D δ)) by now apply at_hole_symbols.
  exists (compose C (subst_context δ D)), ρ, (subst_meta (at_hole D δ) θ). unfold instance.
  rewrite binders_compose, binders_subst, !plug_compose, !subst_plug.
  erewrite !subst_meta_instance by eauto. split; [|split]; auto.
  eapply corresponds_subst, Co. now apply maps_at_hole, maps_typed.
Qed.

Lemma typed_union_beta R σ s t :
  Forall meta_rule R -> union_beta R s t -> typed [] s σ -> typed [] t σ.
Proof. intros M [_ []]; eauto using typed_stmrs, typed_beta. Qed.

Theorem union_beta_loop_infinite : UnionBetaLoopIsInfinite.
Proof.
  intros R s M%(Forall_impl _ stmrs_meta_rule) (C & γ & G & Loop).
  assert (exists σ, typed [] s σ) as [σ T].
  { apply clos_trans_t1n in Loop. destruct Loop as [? []|? ? []]; auto. }
  pose proof (fun s t => typed_union_beta R σ s t M) as Keep.
  pose proof (plus_keeps (fun s => typed [] s σ) _ _ _ Keep Loop T) as Target.
  apply (repeats_within (fun s => typed [] s σ) (union_beta R) _ (fun t => plug C (instance t γ)));
    auto.
  intros u v U [_ Step].
  assert (typed [] (plug C (instance u γ)) σ) by
    (apply (typed_replace _ _ _ _ _ σ Target); now apply typed_instance).
  repeat split; eauto. destruct Step; [left; now apply stmrs_instance|right].
  now apply anywhere_plug, beta_subst.
Qed.
