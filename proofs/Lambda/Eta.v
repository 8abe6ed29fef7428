(* s↕ exists and is unique. It is the β-normal form of s with every head η-expanded. *)
From Hrscert Require Export Long.

#[export] Hint Constructors eta_root : core.

(** * η-expansion *)

Lemma subst_eta_expand σ : forall δ s, subst δ (eta_expand σ s) = eta_expand σ (subst δ s).
Proof. induction σ; intros; simpl; auto. rewrite IHσ2. simpl. now rewrite IHσ1, up_shift. Qed.

Lemma rename_eta_expand σ ξ s : rename ξ (eta_expand σ s) = eta_expand σ (rename ξ s).
Proof. now rewrite !rename_as_subst, subst_eta_expand. Qed.

#[export] Instance eta_expand_proper σ : Proper (convertible ==> convertible) (eta_expand σ).
Proof. induction σ; intros s t E; simpl; auto. apply lam_proper, IHσ2. now rewrite E. Qed.

Lemma app_eta_expand σ τ s t :
  App (eta_expand (σ ~> τ) s) t ≡ eta_expand τ (App s (eta_expand σ t)).
Proof.
  simpl. rewrite convertible_beta, subst_eta_expand. simpl.
  now rewrite subst_eta_expand, bind_shift, subst_id.
Qed.

Lemma eta_expand_reduces σ : forall s, star eta (eta_expand σ s) s.
Proof.
  induction σ; intros s; simpl; auto.
  apply rt_trans with (Lam σ1 (App (shift s) (Bound 0))); auto.
  eapply star_lam, rt_trans; [apply IHσ2|]. auto using star_app.
Qed.

Lemma long_eta_expand σ : forall Γ s, long Γ (eta_expand σ s) σ <-> neutral Γ s σ.
Proof.
  induction σ; intros; simpl; [apply long_sort|]. rewrite long_lam, IHσ2, neutral_app.
  assert (Z : long (σ1 :: Γ) (eta_expand σ1 (Bound 0)) σ1) by now apply IHσ1, neutral_head.
  split; [intros (υ & N & L); rewrite neutral_shift in N|exists σ1; now rewrite neutral_shift].
  rewrite (typed_unique _ _ σ1 υ (long_typed _ _ _ Z)); auto.
Qed.

Lemma long_expanded_head Γ h σ : head_type Γ h = Some σ -> long Γ (eta_expand σ h) σ.
Proof. intros. now apply long_eta_expand, neutral_head. Qed.

(** * Expanding an η-long term does nothing, up to β *)

Definition absorbs σ := forall Γ s, eta_long Γ s σ -> eta_expand σ s ≡ s.
Fixpoint arguments_absorb σ :=
  match σ with Sort _ => True | σ ~> τ => absorbs σ /\ arguments_absorb τ end.

(* t is s, perhaps η-expanded. *)
Definition expansion_of s t σ :=
  t ≡ s \/ is_lam s = false /\ arguments_absorb σ /\ t ≡ eta_expand σ s.

Lemma expansion_saturated s t σ : expansion_of s t σ -> saturated s σ -> t ≡ s.
Proof. intros [|(? & _ & ?)] S; auto. destruct σ; simpl in *; congruence. Qed.

Lemma expansion_subst Γ s σ : long_inside Γ s σ -> forall δ,
  (forall h τ, head_type Γ h = Some τ -> expansion_of h (δ h) τ) -> expansion_of s (subst δ s) σ.
Proof.
  induction 1 as [|Γ σ s τ _ IH S|Γ s t σ τ _ IHs T IHt S]; intros δ D; simpl; auto.
  - left. eapply lam_proper, expansion_saturated, S. apply IH. intros h υ E.
    assert (Up : forall h, head_type Γ h = Some υ -> expansion_of (shift h) (shift (δ h)) υ).
    { intros h' [Q|(_ & ? & Q)]%D; [left|right]; rewrite Q, ?rename_eta_expand; auto. }
    heads h; [apply (Up (Fun _ _))|apply (Up (Free _))|now left|apply (Up (Bound _))]; auto.
  - pose proof (expansion_saturated _ _ _ (IHt δ D) S) as Et.
    destruct (IHs δ D) as [Es|(_ & [A ?] & Es)]; [left|right]; rewrite Es, Et; auto.
    now rewrite app_eta_expand, (A Γ t).
Qed.

Lemma contract_expanded Γ σ s τ : arguments_absorb σ -> eta_long (σ :: Γ) s τ ->
  App (shift (Lam σ s)) (eta_expand σ (Bound 0)) ≡ s.
Proof.
  intros A [L S]. simpl. rewrite convertible_beta, subst_rename.
  eapply expansion_saturated, S. apply (expansion_subst _ _ _ L).
  intros h υ E. heads h; try now left. inv E. now right.
Qed.

Lemma all_absorb σ : absorbs σ /\ arguments_absorb σ.
Proof.
  induction σ as [|σ [] τ [A ?]]; repeat split; auto; [now intros Γ s _|].
  intros Γ s (b & -> & B)%eta_long_arrow. cbn [eta_expand].
  rewrite contract_expanded, (A _ _ B); eauto.
Qed.

Lemma eta_expand_nearly Γ s σ : nearly_long Γ s σ -> eta_expand σ s ≡ s.
Proof. intros (u & -> & L). eapply all_absorb, L. Qed.

(** * Expanding every head *)

Fixpoint expand Γ s :=
  match s with
  | Head h => match head_type Γ h with Some σ => eta_expand σ s | None => s end
  | Lam σ s => Lam σ (expand (σ :: Γ) s)
  | App s t => App (expand Γ s) (expand Γ t)
  end.

Lemma expand_nearly Γ s σ : typed Γ s σ -> nearly_long Γ (expand Γ s) σ.
Proof.
  induction 1; simpl; eauto using nearly_lam, nearly_app, nearly_long_inside.
  rewrite H. now apply eta_long_nearly, long_expanded_head.
Qed.

Lemma expand_inside Γ s σ : long_inside Γ s σ -> expansion_of s (expand Γ s) σ.
Proof.
  induction 1 as [? ? ? E|Γ σ s τ _ IH S|Γ s t σ τ _ IHs T IHt S]; simpl.
  - right. rewrite E. repeat split; auto. apply all_absorb.
  - left. eapply lam_proper, expansion_saturated; eauto.
  - pose proof (expansion_saturated _ _ _ IHt S) as Et.
    destruct IHs as [Es|(_ & [A ?] & Es)]; [left|right]; rewrite Es, Et; auto.
    now rewrite app_eta_expand, (A Γ t).
Qed.

Lemma expand_long Γ s σ : long Γ s σ -> expand Γ s ≡ s.
Proof. intros [[] _]. eauto using expansion_saturated, expand_inside. Qed.

Lemma expand_rename s :
  forall Γ ξ Δ, renaming Γ ξ Δ -> expand Δ (rename ξ s) = rename ξ (expand Γ s).
Proof.
  induction s; intros Γ ξ Δ R; simpl; [|f_equal; auto..].
  rewrite R. destruct head_type; now rewrite ?rename_eta_expand.
Qed.

Lemma expand_subst Γ s σ : typed Γ s σ -> forall δ ε Δ, maps Γ δ (typed Δ) ->
  (forall h τ, head_type Γ h = Some τ -> expand Δ (δ h) ≡ eta_expand τ (ε h)) ->
  expand Δ (subst δ s) ≡ subst ε (expand Γ s).
Proof.
  induction 1; intros δ ε Δ M E; simpl; [| |apply app_proper; auto].
  - rewrite H, subst_eta_expand. now apply E.
  - apply lam_proper, IHtyped; auto using maps_up. intros h υ T.
    heads h; cbn [up bind]; try (rewrite (expand_rename _ Δ), <- rename_eta_expand; auto).
    all: try now apply rename_proper, E. now inv T.
Qed.

Lemma expand_subst_expanded Γ s σ δ Δ : typed Γ s σ -> maps Γ δ (typed Δ) ->
  expand Δ (subst δ s) ≡ subst (fun h => expand Δ (δ h)) (expand Γ s).
Proof.
  intros T M. eapply expand_subst; eauto. intros h τ E.
  symmetry. eapply eta_expand_nearly, expand_nearly, M, E.
Qed.

(** * βη-equality of well-typed terms *)

Definition beta_eta Γ s t := expand Γ s ≡ expand Γ t.

Lemma beta_eta_anywhere (r : relation term) :
  (forall s t Γ σ, r s t -> typed Γ s σ -> beta_eta Γ s t) ->
  forall s t, anywhere r s t -> forall Γ σ, typed Γ s σ -> beta_eta Γ s t.
Proof.
  unfold beta_eta. induction 2; intros Γ τ T; eauto; inv T; simpl;
    (apply lam_proper || apply app_proper); eauto.
Qed.

Lemma beta_eta_beta s t : beta s t -> forall Γ σ, typed Γ s σ -> beta_eta Γ s t.
Proof.
  apply beta_eta_anywhere. clear. intros ? ? Γ τ [σ s t] T. inv T. inv H1.
  unfold beta_eta. simpl. rewrite convertible_beta. symmetry.
  eapply expand_subst; eauto using maps_bind, maps_id.
  intros h υ E. heads h; simpl in *; rewrite ?E; try now inv E.
  inv E. symmetry. eauto using eta_expand_nearly, expand_nearly.
Qed.

Lemma beta_eta_eta s t : eta s t -> forall Γ σ, typed Γ s σ -> beta_eta Γ s t.
Proof.
  apply beta_eta_anywhere. clear. intros s t Γ τ E T.
  pose proof (typed_eta _ _ (at_root _ _ _ E) _ _ T) as (u & U & L)%expand_nearly.
  destruct E. inv T. apply eta_long_arrow in L as (b & -> & B).
  unfold beta_eta. simpl. rewrite (expand_rename _ Γ), U by auto.
  eapply lam_proper, contract_expanded, B. apply all_absorb.
Qed.

Lemma beta_eta_star r s t Γ σ : r = beta_root \/ r = eta_root ->
  star (anywhere r) s t -> typed Γ s σ -> typed Γ t σ /\ beta_eta Γ s t.
Proof.
  intros R. induction 1 as [| |s u t _ IH1 _ IH2]; intros T.
  - destruct R; subst; eauto using typed_beta, typed_eta, beta_eta_beta, beta_eta_eta.
  - now unfold beta_eta.
  - destruct (IH1 T) as [[]%IH2 ?]. split; auto. unfold beta_eta. etransitivity; eauto.
Qed.

Lemma beta_eta_subst Γ s t σ δ ε Δ :
  typed Γ s σ -> typed Γ t σ -> maps Γ δ (typed Δ) -> maps Γ ε (typed Δ) -> beta_eta Γ s t ->
  (forall h τ, head_type Γ h = Some τ -> beta_eta Δ (δ h) (ε h)) ->
  beta_eta Δ (subst δ s) (subst ε t).
Proof.
  unfold beta_eta. intros S T D E ST DE.
  rewrite (expand_subst_expanded Γ s), (expand_subst_expanded Γ t), ST by eauto.
  destruct (expand_nearly _ _ _ T) as (u & -> & [U _]). eapply convertible_subst; eauto.
Qed.

(** * s↕ *)

Lemma normal_expands s : normal s -> forall Γ σ, typed Γ s σ ->
  (exists u, long Γ u σ /\ star eta u s) /\
  (is_lam s = false -> exists u, neutral Γ u σ /\ star eta u s).
Proof.
  assert (Neutral : forall Γ s σ, (exists u, neutral Γ u σ /\ star eta u s) ->
    exists u, long Γ u σ /\ star eta u s).
  { intros Γ t σ (u & ? & ?). exists (eta_expand σ u).
    rewrite long_eta_expand. eauto using rt_trans, eta_expand_reduces. }
  intros N Γ σ T. induction T; rewrite ?normal_lam, ?normal_app in N.
  - split; eauto 6 using neutral_head.
  - split; [|easy]. destruct (IHT N) as [(u & ? & ?) _].
    exists (Lam σ u). rewrite long_lam. auto using star_lam.
  - enough (exists u, neutral Γ u τ /\ star eta u (App s t)) by auto.
    destruct IHT1 as [_ (u & ? & ?)], IHT2 as [(v & ? & ?) _]; try tauto.
    exists (App u v). rewrite neutral_app. eauto using star_app.
Qed.

Lemma long_form_exists Γ s σ : typed Γ s σ -> exists u, long_form Γ s u σ.
Proof.
  intros T. destruct (normalisation _ _ _ T) as (v & B & N).
  destruct (normal_expands v N Γ σ) as [(u & ? & ?) _]; eauto using typed_star.
  exists u. unfold long_form, beta_nf. eauto 6.
Qed.

Lemma long_form_expand Γ s u σ : long_form Γ s u σ -> expand Γ s ≡ u.
Proof.
  intros (T & L & v & [B _] & E).
  eapply beta_eta_star in B as [_ B], E as [_ E]; eauto. unfold beta_eta in *.
  rewrite B, <- E. eapply expand_long, L.
Qed.

Theorem long_form_iff Γ s u σ : long_form Γ s u σ <-> typed Γ s σ /\ long Γ u σ /\ expand Γ s ≡ u.
Proof.
  split; [intros F; split; [apply F|split; [apply F|eapply long_form_expand, F]]|].
  intros (T & L & E). destruct (long_form_exists _ _ _ T) as [v F].
  rewrite (convertible_normal u v); [auto| |apply L|apply F].
  rewrite <- E. eapply long_form_expand, F.
Qed.

Lemma long_form_unique Γ s u v σ : long_form Γ s u σ -> long_form Γ s v σ -> u = v.
Proof.
  intros (_ & U & Eu)%long_form_iff (_ & V & Ev)%long_form_iff.
  apply convertible_normal; [now rewrite <- Eu|apply U|apply V].
Qed.

Lemma long_form_of_nf Γ s u σ : typed Γ s σ -> beta_nf s u -> long Γ u σ -> long_form Γ s u σ.
Proof. unfold long_form. eauto 6. Qed.

Lemma long_form_beta_eta Γ s u σ : long_form Γ s u σ -> beta_eta Γ s u.
Proof. intros (_ & L & E)%long_form_iff. unfold beta_eta. now rewrite (expand_long _ _ _ L). Qed.

Lemma long_form_transfer Γ s t u σ :
  long_form Γ s u σ -> typed Γ t σ -> beta_eta Γ t s -> long_form Γ t u σ.
Proof. rewrite !long_form_iff. intros (_ & ? & E) ? B. do 2 (split; auto). now rewrite <- E. Qed.

Theorem normal_forms : NormalForms.
Proof.
  intros Γ s σ T. split.
  - destruct (normalisation _ _ _ T) as [t ?]. exists t. split; eauto using beta_nf_unique.
  - destruct (long_form_exists _ _ _ T) as [t ?]. exists t. split; eauto using long_form_unique.
Qed.

Lemma typed_eta_expand σ : forall Γ s, typed Γ s σ -> typed Γ (eta_expand σ s) σ.
Proof.
  induction σ; intros; simpl; auto. constructor. apply IHσ2.
  econstructor; [apply typed_shift|]; eauto.
Qed.

Lemma typed_expand Γ s σ : typed Γ s σ -> typed Γ (expand Γ s) σ.
Proof. induction 1; simpl; eauto. rewrite H. auto using typed_eta_expand. Qed.

Lemma long_form_by_nf Γ s u σ : typed Γ s σ -> beta_nf (expand Γ s) u -> long_form Γ s u σ.
Proof.
  intros. apply long_form_iff. eauto 6 using nearly_nf_long, expand_nearly, nf_convertible.
Qed.

(* s↕ as a function. *)
Definition lengthen Γ s := proj1_sig (normaliser Γ (expand Γ s)).

Lemma lengthen_spec Γ s σ : typed Γ s σ -> long_form Γ s (lengthen Γ s) σ.
Proof. unfold lengthen. destruct normaliser. eauto using long_form_by_nf, typed_expand. Qed.

(* γ matters to sγ↕ only up to βη, and only on the variables of s. *)
Lemma long_form_instance Γ s γ γ' u σ : typed [] s σ -> image (typed Γ) γ -> image (typed Γ) γ' ->
  (forall x, In x (fv s) -> beta_eta Γ (on_heads γ' (Free x)) (on_heads γ (Free x))) ->
  long_form Γ (instance s γ) u σ -> long_form Γ (instance s γ') u σ.
Proof.
  intros T G G' E F. eapply long_form_transfer; eauto using typed_instance.
  set (γ'' x := if in_dec var_eq_dec x (fv s) then γ' x else γ x).
  rewrite (instance_ext s γ' γ'') by (intros x I; unfold γ''; now destruct in_dec).
  apply beta_eta_subst with [] σ; auto using maps_typed; try now unfold beta_eta.
  - apply maps_typed. intros x t. unfold γ''. destruct in_dec; auto.
  - intros [|x|] τ _; simpl; unfold γ''; try destruct in_dec; try now unfold beta_eta. now apply E.
Qed.
