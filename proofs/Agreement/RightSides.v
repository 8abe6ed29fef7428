(* Lemmas 18 and 19: if θ is βη-long, so is the β-normal form of each side under θ. *)
From Hrscert Require Export LeftSides.

Lemma lemma18 : Lemma18.
Proof.
  intros Γ ρ γ t W I S. destruct (long_form_exists Γ (instance t γ) (rule_type ρ)) as [u F].
  - apply typed_instance, image_typed, I. apply side_typed, S. apply W.
  - eauto 6 using long_form_minus_lambda.
Qed.

Lemma nearly_inside_app Γ s t σ τ :
  nearly_inside Γ s (σ ~> τ) -> nearly_long Γ t σ -> nearly_inside Γ (App s t) τ.
Proof. intros (u & Eu & ?) (v & Ev & ? & ?). exists (App u v). rewrite Eu, Ev. eauto. Qed.

Lemma subst_spine (P Q : term -> type -> Prop) Δ δ (h : head) ss τ :
  (forall s t σ τ, P s (σ ~> τ) -> Q t σ -> P (App s t) τ) -> typed Δ (apps h ss) τ ->
  (forall σ, head_type Δ h = Some σ -> P (δ h) σ) ->
  (forall s σ, In s ss -> typed Δ s σ -> Q (subst δ s) σ) -> P (subst δ (apps h ss)) τ.
Proof.
  intros A (σ & H & T)%typed_apps Hd. inv H. apply Hd in H1. clear Hd.
  rewrite subst_apps. simpl. revert H1. generalize (δ h). induction T; simpl; eauto 8.
Qed.

(* The paper assumes that the first ar(x) arguments of x start with no variable of the rule.
   That is not needed: any η-long head will do. *)
Lemma behaved_nearly_long quasi ar Δ s : behaved quasi ar Δ s ->
  forall σ δ Γ, typed Δ s σ -> maps Δ δ (long_inside Γ) ->
  (forall x, saturated (δ (Free x)) (var_type x)) -> nearly_long Γ (subst δ s) σ.
Proof.
  assert (Rigid : forall Δ δ Γ (h : head) ss τ, typed Δ (apps h ss) τ -> maps Δ δ (long_inside Γ) ->
    (forall s σ, In s ss -> typed Δ s σ -> nearly_long Γ (subst δ s) σ) ->
    nearly_inside Γ (subst δ (apps h ss)) τ).
  { clear. intros. eapply subst_spine with (Q := nearly_long Γ); eauto using nearly_inside_app.
    intros σ E. exists (δ h). auto. }
  assert (Flexible : forall Δ δ Γ x ss τ, typed Δ (apps (Free x) ss) τ -> maps Δ δ (long_inside Γ) ->
    saturated (δ (Free x)) (var_type x) ->
    (forall s σ, In s ss -> typed Δ s σ -> nearly_inside Γ (subst δ s) σ) ->
    nearly_long Γ (subst δ (apps (Free x) ss)) τ).
  { clear. intros. eapply subst_spine with (Q := nearly_inside Γ); eauto using nearly_app.
    intros σ [= <-]. apply eta_long_nearly. split; auto. }
  induction 1 as [Δ σ s _ IH|Δ h ss ι S F _ IH|Δ x ss _ _ IH|Δ x first rest _ H _ IHf _ IHr];
    intros τ δ Γ T M Sat.
  - inv T. apply nearly_lam, IH; simpl; auto using saturated_rename, maps_inside_up.
  - rewrite (typed_unique _ _ _ _ T S). destruct (Rigid _ _ _ _ _ _ S M) as (u & ? & ?); auto.
    now exists u.
  - eapply Flexible; eauto using nearly_long_inside.
  - eapply Flexible; eauto. intros s σ [I|I]%in_app_or S; auto using nearly_long_inside.
    destruct (H s I) as [h E]. rewrite <- (apps_arguments s), E in S |- *. eapply Rigid; eauto.
Qed.

Lemma well_behaved_nearly_long Γ ρ θ t : well_behaved ρ -> corresponds Γ ρ θ ->
  image (long Γ) (to_lambda θ) -> side t ρ ->
  nearly_long Γ (instance t (to_lambda θ)) (rule_type ρ).
Proof.
  intros W C I S.
  assert (exists quasi, behaved quasi (ar ρ) [] t) as [quasi B].
  { destruct W as (_ & _ & ? & ?), S as [<-|[<-|[]]]; eauto. }
  rewrite (instance_ext _ _ (fun x => Some (or_expansion (to_lambda θ) x))).
  - eapply behaved_nearly_long; eauto; [apply side_typed, S; apply W|apply maps_long|].
    + intros x ? [= <-]. now apply long_or_expansion.
    + intros x. now apply (long_or_expansion Γ).
  - intros x X. eapply supplied_fv in X; [|eapply corresponds_supplied; eauto].
    unfold arity, or_expansion, to_lambda in *. now destruct (θ x).
Qed.

Lemma common_nf Γ ρ θ t : meta_rule ρ -> corresponds Γ ρ θ -> side t ρ ->
  nearly_long Γ (instance t (to_lambda θ)) (rule_type ρ) ->
  exists u, beta_nf (instance t (to_lambda θ)) u /\ beta_nf (meta_instance t θ) u /\
            long Γ u (rule_type ρ).
Proof.
  intros M C S (u & N & L)%nearly_nf. exists u. split; [|split]; auto. apply convertible_nf, L.
  rewrite <- (nf_convertible _ _ N). symmetry. eauto using star_convertible, meta_instance_reduct.
Qed.

Lemma lemma19 : Lemma19.
Proof. intros Γ ρ θ t W C I S. apply common_nf, well_behaved_nearly_long; auto. Qed.

(* What replaces Lemma 19 for faithful rules: the instance under θ₀ decides for all. *)
Lemma theta0_nearly_long Γ ρ θ t : meta_rule ρ -> corresponds Γ ρ θ ->
  image (long Γ) (to_lambda θ) -> side t ρ ->
  nearly_long [] (meta_instance t (theta0 ρ)) (rule_type ρ) ->
  nearly_long Γ (instance t (to_lambda θ)) (rule_type ρ).
Proof.
  intros M [A _] I S L. pose proof (proj1 M) as T.
  eapply nearly_convertible, nearly_subst, maps_long, I; [|exact L].
  rewrite <- (star_convertible _ _ (meta_instance_reduct [] _ _ _ M (theta0_corresponds _ _ T) S)).
  unfold instance. rewrite subst_subst. eapply convertible_subst; [apply side_typed; eauto|].
  intros [|x|] τ _; simpl; auto. unfold theta0. rewrite to_minus_lambda, <- A.
  specialize (I x). unfold to_lambda in *. destruct (θ x) eqn:E; simpl; [|now rewrite E].
  unfold or_expansion. rewrite subst_eta_expand. simpl. rewrite E.
  symmetry. now eapply eta_expand_nearly, eta_long_nearly, I.
Qed.
