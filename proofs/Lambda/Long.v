(* η-long and βη-long terms: what keeps them so, and a test for them. *)
From Hrscert Require Export Normalisation.

#[export] Hint Constructors long_inside : core.

Lemma inside_typed Γ s σ : long_inside Γ s σ -> typed Γ s σ.
Proof. induction 1; eauto. Qed.

Lemma long_typed Γ s σ : long Γ s σ -> typed Γ s σ.
Proof. intros H. apply inside_typed, H. Qed.

Lemma long_normal Γ s σ : long Γ s σ -> normal s.
Proof. now intros []. Qed.
#[export] Hint Resolve inside_typed long_typed : core.

Lemma saturated_subst δ s σ : saturated s σ -> saturated (subst δ s) σ.
Proof. now destruct σ, s. Qed.

Lemma saturated_rename ξ s σ : saturated s σ -> saturated (rename ξ s) σ.
Proof. now destruct σ, s. Qed.

Lemma inside_rename Γ s σ : long_inside Γ s σ ->
  forall ξ Δ, renaming Γ ξ Δ -> long_inside Δ (rename ξ s) σ.
Proof.
  induction 1; intros ξ Δ R; simpl; eauto 6 using saturated_rename. constructor. now rewrite R.
Qed.

(** * η-long terms are closed under substitution and β *)

Lemma maps_inside_up Γ δ Δ σ :
  maps Γ δ (long_inside Δ) -> maps (σ :: Γ) (up δ) (long_inside (σ :: Δ)).
Proof. intros M. apply maps_bind; auto. intros h τ E. eauto using inside_rename. Qed.

Lemma inside_subst Γ s σ : long_inside Γ s σ ->
  forall δ Δ, maps Γ δ (long_inside Δ) -> long_inside Δ (subst δ s) σ.
Proof. induction 1; intros δ Δ M; simpl; eauto using saturated_subst, maps_inside_up. Qed.

Lemma eta_long_subst Γ s σ δ Δ :
  eta_long Γ s σ -> maps Γ δ (long_inside Δ) -> eta_long Δ (subst δ s) σ.
Proof. intros [] M. split; eauto using inside_subst, saturated_subst. Qed.

Lemma eta_long_lam Γ σ s τ : eta_long Γ (Lam σ s) (σ ~> τ) <-> eta_long (σ :: Γ) s τ.
Proof. split; intros [H S]; [inv H|]; split; simpl; auto. Qed.

Lemma eta_long_arrow Γ s σ τ :
  eta_long Γ s (σ ~> τ) -> exists b, s = Lam σ b /\ eta_long (σ :: Γ) b τ.
Proof. intros [H S]. inv H; try easy. now eexists. Qed.

Lemma eta_long_contract Γ σ s t τ :
  eta_long (σ :: Γ) s τ -> long_inside Γ t σ -> eta_long Γ (subst (bind t Head) s) τ.
Proof. intros. eapply eta_long_subst, maps_bind; eauto. intros h; auto. Qed.

Lemma saturated_beta s t σ : beta s t -> saturated s σ -> saturated t σ.
Proof. destruct σ; auto. now destruct 1 as [? ? []| | |]. Qed.

Lemma inside_beta s t : beta s t -> forall Γ σ, long_inside Γ s σ -> long_inside Γ t σ.
Proof.
  induction 1 as [? ? []| | |]; intros Γ τ L; inv L; eauto using saturated_beta.
  inv H1. eapply eta_long_contract; [split|]; eauto.
Qed.

Lemma eta_long_star Γ s t σ : star beta s t -> eta_long Γ s σ -> eta_long Γ t σ.
Proof. induction 1; auto. intros []. split; eauto using inside_beta, saturated_beta. Qed.

Lemma eta_long_nf Γ s t σ : eta_long Γ s σ -> beta_nf s t -> long Γ t σ.
Proof. intros L []. split; eauto using eta_long_star. Qed.

Lemma maps_long Γ γ : image (long Γ) γ -> maps [] (on_heads γ) (long_inside Γ).
Proof. intros I. apply maps_image; auto using head_type_closed. intros x t E. apply (I x t E). Qed.

Lemma image_typed Γ γ : image (long Γ) γ -> image (typed Γ) γ.
Proof. intros I x t E. auto. Qed.
#[export] Hint Resolve image_typed : core.

Lemma lemma1 : Lemma1.
Proof. intros s σ γ t [L _] I. eapply eta_long_nf, eta_long_subst; eauto using maps_long. Qed.

(** * Terms whose β-normal form is η-long *)

Definition nearly_long Γ s σ := exists u, s ≡ u /\ eta_long Γ u σ.
Definition nearly_inside Γ s σ := exists u, s ≡ u /\ long_inside Γ u σ.

Lemma eta_long_nearly Γ s σ : eta_long Γ s σ -> nearly_long Γ s σ.
Proof. now exists s. Qed.

Lemma nearly_long_inside Γ s σ : nearly_long Γ s σ -> nearly_inside Γ s σ.
Proof. intros (u & ? & ? & _). now exists u. Qed.

Lemma nearly_convertible Γ s t σ : s ≡ t -> nearly_long Γ t σ -> nearly_long Γ s σ.
Proof. intros E (u & ? & ?). exists u. now rewrite E. Qed.

Lemma nearly_lam Γ σ s τ : nearly_long (σ :: Γ) s τ -> nearly_long Γ (Lam σ s) (σ ~> τ).
Proof. intros (u & E & L). exists (Lam σ u). now rewrite E, eta_long_lam. Qed.

Lemma nearly_app Γ s t σ τ :
  nearly_long Γ s (σ ~> τ) -> nearly_inside Γ t σ -> nearly_long Γ (App s t) τ.
Proof.
  intros (u & Es & (b & -> & B)%eta_long_arrow) (v & Et & V). exists (subst (bind v Head) b).
  split; [rewrite Es, Et; apply convertible_beta|eauto using eta_long_contract].
Qed.

Lemma nearly_subst Γ s σ δ Δ :
  nearly_long Γ s σ -> maps Γ δ (long_inside Δ) -> nearly_long Δ (subst δ s) σ.
Proof.
  intros (u & E & L) M. exists (subst δ u). split; [now rewrite E|eauto using eta_long_subst].
Qed.

Lemma nearly_nf Γ s σ : nearly_long Γ s σ -> exists t, beta_nf s t /\ long Γ t σ.
Proof.
  intros (u & E & L). destruct (normalisation Γ u σ) as [t N]; [apply inside_typed, L|].
  exists t. split; [|eauto using eta_long_nf].
  apply convertible_nf, N. rewrite E. now apply nf_convertible.
Qed.

Lemma nearly_nf_long Γ s t σ : nearly_long Γ s σ -> beta_nf s t -> long Γ t σ.
Proof. intros (u & U & L)%nearly_nf T. now rewrite (beta_nf_unique _ _ _ T U). Qed.

(** * βη-long terms, by their shape *)

(* h s1 … sn with βη-long arguments, of any type. *)
Definition neutral Γ s σ := long_inside Γ s σ /\ normal s /\ is_lam s = false.

Lemma neutral_head Γ h σ : head_type Γ h = Some σ -> neutral Γ h σ.
Proof. repeat split; auto. Qed.

Lemma neutral_typed Γ s σ : neutral Γ s σ -> typed Γ s σ.
Proof. intros []; auto. Qed.

Lemma neutral_app Γ s t τ :
  neutral Γ (App s t) τ <-> exists σ, neutral Γ s (σ ~> τ) /\ long Γ t σ.
Proof.
  unfold neutral, long, eta_long. rewrite normal_app. split.
  - intros (L & ? & _). inv L. exists σ. tauto.
  - intros (σ & ?). intuition eauto.
Qed.

Lemma long_lam Γ σ s τ : long Γ (Lam σ s) (σ ~> τ) <-> long (σ :: Γ) s τ.
Proof. unfold long. now rewrite eta_long_lam, normal_lam. Qed.

Lemma long_sort Γ s ι : long Γ s (Sort ι) <-> neutral Γ s (Sort ι).
Proof. unfold long, eta_long, neutral; simpl. intuition eauto using sort_not_lam. Qed.

Lemma long_not_lam Γ s σ : long Γ s σ -> is_lam s = false -> exists ι, σ = Sort ι.
Proof. intros [[_ S] _] N. destruct σ; eauto. simpl in S. congruence. Qed.

Lemma long_is_lam Γ Δ s t σ : long Γ s σ -> long Δ t σ -> is_lam s = is_lam t.
Proof.
  intros S T. destruct σ; [erewrite !sort_not_lam; eauto|].
  now destruct S as [[_ ->] _], T as [[_ ->] _].
Qed.

Lemma long_retype Γ s σ τ : long Γ s σ -> typed Γ s τ -> long Γ s τ.
Proof. intros L T. rewrite (typed_unique Γ s τ σ); auto. Qed.

Lemma neutral_retype Γ s σ τ : neutral Γ s σ -> typed Γ s τ -> neutral Γ s τ.
Proof. intros L T. rewrite (typed_unique Γ s τ σ); auto using neutral_typed. Qed.

Lemma neutral_apps Γ σ ss τ : takes Γ σ ss τ -> forall s, typed Γ s σ ->
  (neutral Γ (apps s ss) τ <-> neutral Γ s σ /\ forall t, In t ss -> exists υ, long Γ t υ).
Proof.
  induction 1 as [|σ τ υ t ts T _ IH]; intros s S; simpl; [tauto|].
  rewrite IH, neutral_app by eauto. split.
  - intros [(σ' & N & L) A]. split; [eauto using neutral_retype|]. intros ? [<-|]; eauto.
  - intros [N A]. split; auto. destruct (A t) as [? L]; eauto using long_retype.
Qed.

Lemma long_apps Γ (h : head) ss ι : typed Γ (apps h ss) (Sort ι) ->
  (long Γ (apps h ss) (Sort ι) <-> forall t, In t ss -> exists υ, long Γ t υ).
Proof.
  intros (σ & H & T)%typed_apps. rewrite long_sort, neutral_apps by eauto.
  inv H. intuition auto using neutral_head.
Qed.

Lemma inside_weaken Δ s σ Γ : long_inside Δ s σ -> long_inside (Δ ++ Γ) s σ.
Proof. induction 1; eauto using head_type_weaken. Qed.

(** * A test *)

Definition saturatedb s σ := match σ with Sort _ => true | _ => is_lam s end.

Lemma saturatedb_iff s σ : saturatedb s σ = true <-> saturated s σ.
Proof. now destruct σ. Qed.

Fixpoint infer_inside Γ s :=
  match s with
  | Head h => head_type Γ h
  | Lam σ s =>
      match infer_inside (σ :: Γ) s with
      | Some τ => if saturatedb s τ then Some (σ ~> τ) else None
      | None => None
      end
  | App s t =>
      match infer_inside Γ s, infer_inside Γ t with
      | Some (σ ~> τ), Some σ' =>
          if type_eq_dec σ σ' then if saturatedb t σ then Some τ else None else None
      | _, _ => None
      end
  end.

Lemma infer_inside_iff Γ s σ : infer_inside Γ s = Some σ <-> long_inside Γ s σ.
Proof.
  split.
  - revert Γ σ. induction s; simpl; intros Γ τ H; auto.
    + destruct (infer_inside _ s) eqn:E; [|easy]. destruct saturatedb eqn:S; inv H.
      apply saturatedb_iff in S. auto.
    + destruct (infer_inside Γ s1) as [[]|] eqn:E1, (infer_inside Γ s2) eqn:E2; try easy.
      destruct type_eq_dec; [|easy]. destruct saturatedb eqn:S; inv H.
      apply saturatedb_iff in S. eauto.
  - induction 1 as [|? ? ? ? _ IH S%saturatedb_iff|? ? ? ? ? _ IHs _ IHt S%saturatedb_iff]; simpl;
      auto.
    + now rewrite IH, S.
    + rewrite IHs, IHt, S. now destruct type_eq_dec.
Qed.

Definition longb Γ s σ :=
  match infer_inside Γ s with
  | Some τ => if type_eq_dec σ τ then saturatedb s σ && normalb s else false
  | None => false
  end.

Lemma longb_iff Γ s σ : longb Γ s σ = true <-> long Γ s σ.
Proof.
  unfold longb, long, eta_long. rewrite <- infer_inside_iff, <- saturatedb_iff, <- normalb_iff.
  destruct infer_inside; [destruct type_eq_dec|]; rewrite ?andb_true_iff; intuition congruence.
Qed.

(** * Substituting neutral terms makes no difference to being βη-long *)

Definition inert Γ (δ : head -> term) Δ :=
  forall h, infer_inside Δ (δ h) = head_type Γ h /\ normalb (δ h) = true /\ is_lam (δ h) = false.

Lemma infer_inside_rename s :
  forall Γ ξ Δ, renaming Γ ξ Δ -> infer_inside Δ (rename ξ s) = infer_inside Γ s.
Proof.
  induction s; intros; simpl; auto; unfold saturatedb;
    erewrite ?IHs, ?IHs1, ?IHs2, is_lam_rename; eauto.
Qed.

Lemma inert_bind Γ δ Δ s σ : neutral Δ s σ -> inert Γ δ Δ -> inert (σ :: Γ) (bind s δ) Δ.
Proof.
  intros N I h. heads h; try apply I. simpl. now rewrite infer_inside_iff, normalb_iff.
Qed.

Lemma inert_up Γ δ Δ σ : inert Γ δ Δ -> inert (σ :: Γ) (up δ) (σ :: Δ).
Proof.
  intros I. apply inert_bind; [now apply neutral_head|]. intros h.
  rewrite (infer_inside_rename _ Δ), is_lam_rename, normalb_iff, normal_rename, <- normalb_iff;
    auto.
Qed.

Lemma inert_subst s : forall Γ δ Δ, inert Γ δ Δ ->
  infer_inside Δ (subst δ s) = infer_inside Γ s /\ normalb (subst δ s) = normalb s /\
  is_lam (subst δ s) = is_lam s.
Proof.
  induction s; intros Γ δ Δ I; simpl; auto; unfold saturatedb.
  - now destruct (IHs _ _ _ (inert_up _ _ _ σ I)) as (-> & -> & ->).
  - now destruct (IHs1 _ _ _ I) as (-> & -> & ->), (IHs2 _ _ _ I) as (-> & -> & ->).
Qed.

Lemma long_inert Γ δ Δ s σ : inert Γ δ Δ -> (long Δ (subst δ s) σ <-> long Γ s σ).
Proof.
  intros I. rewrite <- !longb_iff. unfold longb, saturatedb.
  now destruct (inert_subst s _ _ _ I) as (-> & -> & ->).
Qed.

Lemma neutral_shift Γ σ s τ : neutral (σ :: Γ) (shift s) τ <-> neutral Γ s τ.
Proof.
  unfold neutral.
  now rewrite <- !infer_inside_iff, (infer_inside_rename _ Γ), normal_rename, is_lam_rename.
Qed.

(** * Contexts *)

Lemma inside_plug C u :
  forall Γ σ, long_inside Γ (plug C u) σ -> exists τ, long_inside (binders C Γ) u τ.
Proof. induction C; simpl; intros Γ τ L; eauto; inv L; eauto. Qed.

Lemma is_lam_plug C u v : is_lam u = is_lam v -> is_lam (plug C u) = is_lam (plug C v).
Proof. now destruct C. Qed.

Lemma long_replace C Γ u v σ τ : long Γ (plug C u) σ ->
  long (binders C Γ) u τ -> long (binders C Γ) v τ -> long Γ (plug C v) σ.
Proof.
  intros [[L S] N] U V.
  pose proof (long_is_lam _ _ _ _ _ U V) as E.
  assert (Sat : forall D υ, saturated (plug D u) υ -> saturated (plug D v) υ).
  { intros D []; simpl; auto. now rewrite (is_lam_plug D u v). }
  repeat split; auto; clear S.
  - clear N. revert Γ σ L U V. induction C; simpl; intros Γ υ L U V; [|inv L; eauto..].
    rewrite (typed_unique Γ u υ τ); auto. apply V.
  - apply long_normal in V. clear L U. induction C; simpl in *; auto;
      rewrite ?normal_lam, ?normal_app, <- ?(is_lam_plug C u v) in *; tauto.
Qed.

(* In an η-long term, what has an arrow type and is no abstraction has an argument. *)
Lemma applied C u : is_lam u = false -> forall Γ σ τ υ,
  long_inside Γ (plug C u) υ -> typed (binders C Γ) u (σ ~> τ) ->
  (C = Hole /\ ~ saturated u υ) \/ exists D t, C = compose D (InLeft Hole t).
Proof.
  intros N. induction C; simpl; intros Γ σ' τ υ L T.
  - left. rewrite (typed_unique Γ u υ (σ' ~> τ)); auto. simpl. now rewrite N.
  - right. inv L. edestruct IHC as [[-> ?]|(D & t & ->)]; eauto; [easy|]. now exists (InLam σ D), t.
  - right. inv L. edestruct IHC as [[-> ?]|(D & a & ->)]; eauto; [now exists Hole, t|].
    now exists (InLeft D t), a.
  - right. inv L. edestruct IHC as [[-> ?]|(D & t & ->)]; eauto; [easy|].
    now exists (InRight s D), t.
Qed.
