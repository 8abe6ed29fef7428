(* Lemmas 16 and 17: ℓθ is βη-long just if the image of θ is. *)
From Hrscert Require Export Meta.

(* The shape that well-behaved and faithful left sides share. *)
Inductive pattern (Δ : list type) : term -> Prop :=
| pattern_lam σ s : pattern (σ :: Δ) s -> pattern Δ (Lam σ s)
| pattern_rigid (h : head) ss ι :
    typed Δ (apps h ss) (Sort ι) -> fv h = [] -> (forall s, In s ss -> pattern Δ s) ->
    pattern Δ (apps h ss)
| pattern_variable x ss :
    (forall s, In s ss -> exists σ, neutral Δ s σ) -> pattern Δ (apps (Free x) ss).

Lemma meta_rigid θ d (h : head) ss :
  fv h = [] -> meta θ d (apps h ss) [] = apps h (map (fun s => meta θ d s []) ss).
Proof. intros F. now rewrite meta_apps, app_nil_r, meta_closed. Qed.

Lemma meta_variable θ d x ss ys u : θ x = Some (ys, u) -> (forall s, In s ss -> fv s = []) ->
  meta θ d (apps (Free x) ss) [] = meta_apply ys u (lift d) ss.
Proof.
  intros E F. rewrite meta_apps, app_nil_r. simpl. rewrite E. f_equal.
  rewrite <- map_id. apply map_ext_in. intros. now rewrite meta_closed by auto.
Qed.

Lemma fv_variable x ss : (forall s, In s ss -> fv s = []) -> fv (apps (Free x) ss) = [x].
Proof. rewrite fv_apps. simpl. intros F. f_equal. induction ss; simpl in *; rewrite ?F; auto. Qed.

Lemma long_meta_apply Δ Θ σ ss τ u : takes Δ σ ss τ ->
  (forall s, In s ss -> exists υ, neutral Δ s υ) ->
  forall ys Γ δ, length ys = length ss -> inert Γ δ (Δ ++ Θ) -> typed Γ (lams ys u) σ ->
  (long (Δ ++ Θ) (meta_apply ys u δ ss) τ <-> long Γ (lams ys u) σ).
Proof.
  induction 1 as [|σ τ υ s ss S _ IH]; intros N [|y ys] Γ δ [=] I T; [now apply long_inert|].
  simpl in *. inv T. rewrite long_lam. apply IH; auto. apply inert_bind; auto.
  destruct (N s) as [? Ns]; auto. destruct (neutral_retype _ _ _ _ Ns S).
  split; auto using inside_weaken.
Qed.

Lemma inert_lift Δ Γ : inert Γ (lift (length Δ)) (Δ ++ Γ).
Proof. intros h. simpl. now rewrite head_type_lift. Qed.

Lemma long_pattern θ Γ Δ s : image (typed Γ) (to_lambda θ) -> pattern Δ s ->
  forall σ, typed Δ s σ -> consistent (arity θ) s ->
  (long (Δ ++ Γ) (meta θ (length Δ) s []) σ <->
   forall x t, In x (fv s) -> to_lambda θ x = Some t -> long Γ t (var_type x)).
Proof.
  intros I. induction 1 as [Δ σ s _ IH|Δ h ss ι S F _ IH|Δ x ss N]; intros τ T C.
  - inv T. simpl. rewrite long_lam. now apply IH.
  - rewrite (typed_unique _ _ _ _ T S).
    pose proof (typed_meta _ _ _ _ _ I (consistent_supplied _ _ C) S) as M.
    rewrite meta_rigid in * by auto. rewrite long_apps, fv_apps, F by auto. split.
    + intros L x t (s & Is & X)%in_flat_map. destruct (typed_argument _ _ _ _ _ S Is) as [υ U].
      pose proof (consistent_argument _ _ _ _ C Is) as Cs. apply (IH s Is υ); auto.
      destruct (L _ (in_map _ _ _ Is)). eauto using long_retype, typed_meta, consistent_supplied.
    + intros L ? (s & <- & Is)%in_map_iff. destruct (typed_argument _ _ _ _ _ S Is) as [υ U].
      exists υ. apply IH; eauto using consistent_argument. intros x t X. apply L, in_flat_map.
      eauto.
  - destruct (C _ _ (occurs_head x ss)) as [(ys & u & E & L)%arity_some F].
    assert (X : to_lambda θ x = Some (lams ys u)) by (unfold to_lambda; now rewrite E).
    apply typed_apps in T as (σ & V & T). inv V. inv H0.
    erewrite meta_variable, fv_variable, long_meta_apply; eauto using inert_lift.
    split; [intros ? ? ? [<-|[]]; congruence|auto with datatypes].
Qed.

Theorem long_left Γ ρ θ : meta_rule ρ -> pattern [] (lhs ρ) -> corresponds Γ ρ θ ->
  (long Γ (meta_instance (lhs ρ) θ) (rule_type ρ) <-> image (long Γ) (to_lambda θ)).
Proof.
  intros ([T _] & _ & _ & C & _) P [A I].
  rewrite (long_pattern θ Γ [] _ I P _ T) by (intros x ss; unfold arity; rewrite A; apply C).
  split; auto. intros L x t E. apply L; auto.
  destruct (in_dec var_eq_dec x (fv (lhs ρ))) as [|N%ar_none]; auto.
  rewrite <- A in N. unfold to_lambda in E. now destruct (θ x).
Qed.

(** * Well-behaved left sides have the shape *)

Lemma fv_argument s ss t : fv (apps s ss) = [] -> In t ss -> fv t = [].
Proof.
  rewrite fv_apps. intros [_ F]%app_eq_nil I. apply incl_l_nil. rewrite <- F.
  intros x X. apply in_flat_map. eauto.
Qed.

Lemma behaved_closed ar Δ s : behaved false ar Δ s -> fv s = [] -> exists σ, long Δ s σ.
Proof.
  induction 1 as [Δ σ s _ IH|Δ h ss ι T _ _ IH| |]; intros F; try now rewrite fv_apps in F.
  - destruct (IH F) as [τ L]. exists (σ ~> τ). now apply long_lam.
  - exists (Sort ι). apply long_apps; eauto using fv_argument.
Qed.

Lemma behaved_pattern ar Δ s : behaved false ar Δ s ->
  forall σ, typed Δ s σ -> consistent ar s -> pattern Δ s.
Proof.
  induction 1 as [Δ σ s _ IH|Δ h ss ι S F _ IH| |Δ x first rest A H B _ _ _]; intros τ T C.
  - inv T. constructor. eauto.
  - econstructor; eauto. intros s I. destruct (typed_argument _ _ _ _ _ S I).
    eauto using consistent_argument.
  - easy.
  - destruct (C _ _ (occurs_head _ _)) as [L F]. rewrite A, app_length in L. injection L as L.
    destruct rest; [|simpl in L; lia]. rewrite app_nil_r in *. apply pattern_variable. intros s I.
    destruct (typed_argument _ _ _ _ _ T I) as [σ S], (H s I) as [h E]. exists σ.
    specialize (F s I). rewrite <- (apps_arguments s), E in F, S |- *.
    apply typed_apps in S as (υ & U & S). apply (neutral_apps _ _ _ _ S _ U). inv U.
    eauto 6 using neutral_head, behaved_closed, fv_argument.
Qed.

Lemma well_behaved_pattern ρ : well_behaved ρ -> pattern [] (lhs ρ).
Proof. intros (M%stmrs_meta_rule & _ & B & _). eapply behaved_pattern; eauto; apply M. Qed.

Lemma well_behaved_meta_rule ρ : well_behaved ρ -> meta_rule ρ.
Proof. intros W. apply stmrs_meta_rule, W. Qed.
#[export] Hint Resolve well_behaved_pattern well_behaved_meta_rule : core.

Lemma lemma16 : Lemma16.
Proof. intros Γ ρ θ W C. apply long_left; auto. Qed.

Lemma lemma17 : Lemma17.
Proof. intros Γ ρ θ W C. apply long_left; auto. Qed.

(** * So have those for which ℓθ₀ is βη-long *)

Lemma long_peeled Δ σ ss τ : takes Δ σ ss τ -> forall t δ,
  let m := peel (length ss) (eta_expand σ t) in
  long Δ (meta_apply (fst m) (snd m) δ ss) τ ->
  (exists υ, neutral Δ (subst δ t) υ) /\ forall s, In s ss -> exists υ, neutral Δ s υ.
Proof.
  induction 1 as [|σ τ υ s ss S _ IH]; simpl; intros t δ.
  - rewrite subst_eta_expand, long_eta_expand. split; [eauto|easy].
  - intros [[τ' N] A]%IH. simpl in N. rewrite neutral_app, bind_shift, subst_eta_expand in N.
    destruct N as (σ' & N & L). split; eauto. intros ? [<-|]; auto.
    exists σ. apply long_eta_expand. eauto using long_retype, typed_eta_expand.
Qed.

Lemma theta0_pattern ρ s :
  typed_rule ρ -> normal s -> forall Δ σ, typed Δ s σ -> consistent (ar ρ) s ->
  long Δ (meta (theta0 ρ) (length Δ) s []) σ -> pattern Δ s.
Proof.
  intros R. revert s. refine (normal_ind _ _ _).
  - intros σ s _ IH Δ τ T C L. inv T. simpl in L. rewrite long_lam in L. constructor. eauto.
  - intros h ss IH Δ σ T C L.
    assert ((exists x, h = Free x) \/ fv h = []) as [[x ->]|F] by (destruct h; eauto).
    + destruct (C _ _ (occurs_head x ss)) as [A F]. apply typed_apps in T as (τ & V & T). inv V.
      inv H0.
      apply pattern_variable. eapply (long_peeled _ _ _ _ T (Free x)).
      erewrite <- meta_variable; eauto. unfold theta0, minus_lambda. rewrite A. simpl.
      f_equal. apply surjective_pairing.
    + rewrite meta_rigid in L by auto.
      destruct (long_not_lam _ _ _ L) as [ι ->]; [eapply head_not_lam; now rewrite head_of_apps|].
      econstructor; eauto. intros s I. destruct (typed_argument _ _ _ _ _ T I) as [τ S].
      pose proof (consistent_argument _ _ _ _ C I) as Cs. eapply IH; eauto.
      rewrite long_apps in L by auto. destruct (L _ (in_map _ _ _ I)) as [υ U].
      destruct (theta0_corresponds [] ρ R) as [A Im].
      apply (long_retype _ _ _ _ U). rewrite <- (app_nil_r Δ) at 1. apply typed_meta; auto.
      apply consistent_supplied. intros x us. unfold arity. rewrite A. apply Cs.
Qed.
