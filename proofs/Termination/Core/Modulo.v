(* Terms modulo βη: s↕ as the function nf, so that βη-equality is nf Γ s = nf Γ t. *)
From Hrscert Require Export Compute Meta.

Definition nf := lengthen.

Lemma nf_form Γ s σ : typed Γ s σ -> long_form Γ s (nf Γ s) σ.
Proof. apply lengthen_spec. Qed.

Lemma nf_unique Γ s u σ : long_form Γ s u σ -> nf Γ s = u.
Proof. intros F. eapply long_form_unique, F. apply nf_form, F. Qed.

#[global] Opaque nf.

Lemma nf_long Γ s σ : typed Γ s σ -> long Γ (nf Γ s) σ.
Proof. now intros (_ & ? & _)%nf_form. Qed.

Lemma nf_typed Γ s σ : typed Γ s σ -> typed Γ (nf Γ s) σ.
Proof. auto using nf_long. Qed.

Lemma nf_of_long Γ s σ : long Γ s σ -> nf Γ s = s.
Proof. intros L. eapply nf_unique, long_form_of_nf; eauto. split; [auto|apply L]. Qed.

Lemma nf_nf Γ s σ : typed Γ s σ -> nf Γ (nf Γ s) = nf Γ s.
Proof. eauto using nf_of_long, nf_long. Qed.

Lemma nf_iff Γ s t σ : typed Γ s σ -> typed Γ t σ -> nf Γ s = nf Γ t <-> beta_eta Γ s t.
Proof.
  intros S T. split; intros E.
  - unfold beta_eta. apply nf_form, long_form_expand in S, T. now rewrite S, T, E.
  - eapply nf_unique, long_form_transfer, E; eauto using nf_form.
Qed.

Lemma nf_beta Γ s t σ : typed Γ s σ -> star beta s t -> nf Γ s = nf Γ t.
Proof. intros T B. eapply beta_eta_star in B as []; eauto. eapply nf_iff; eauto. Qed.

Lemma nf_eta Γ s t σ : typed Γ s σ -> star eta s t -> nf Γ s = nf Γ t.
Proof. intros T B. eapply beta_eta_star in B as []; eauto. eapply nf_iff; eauto. Qed.

Lemma typed_star_eta Γ s t σ : star eta s t -> typed Γ s σ -> typed Γ t σ.
Proof. induction 1; eauto using typed_eta. Qed.

(** * Spines *)

Lemma arguments_apps ts : forall s, arguments (apps s ts) = arguments s ++ ts.
Proof.
  induction ts; intros; simpl; [|rewrite IHts; simpl]; now rewrite ?app_nil_r, <- ?app_assoc.
Qed.

Lemma apps_app s ss ts : apps s (ss ++ ts) = apps (apps s ss) ts.
Proof. apply fold_left_app. Qed.

Lemma apps_injective (h k : head) ss ts : apps h ss = apps k ts -> h = k /\ ss = ts.
Proof.
  intros E. pose proof (f_equal head_of E) as H. apply (f_equal arguments) in E.
  rewrite !head_of_apps in H. rewrite !arguments_apps in E. now inv H.
Qed.

Lemma apps_not_lam (h : head) ss σ b : apps h ss <> Lam σ b.
Proof. intros E%(f_equal head_of). now rewrite head_of_apps in E. Qed.

Lemma rename_apps ξ s ts : rename ξ (apps s ts) = apps (rename ξ s) (map (rename ξ) ts).
Proof. revert s. induction ts; intros; [reflexivity|apply IHts]. Qed.

Lemma takes_typed Γ σ ss τ : takes Γ σ ss τ -> forall s, typed Γ s σ -> typed Γ (apps s ss) τ.
Proof. induction 1; simpl; eauto. Qed.

Lemma typed_arguments Γ s τ t : typed Γ s τ -> In t (arguments s) -> exists σ, typed Γ t σ.
Proof. rewrite <- (apps_arguments s) at 1. apply typed_argument. Qed.

Lemma normal_spine s : normal s -> is_lam s = false -> exists (h : head) ss, s = apps h ss.
Proof.
  revert s. refine (normal_ind _ _ _); [easy|eauto].
Qed.

(* A βη-long term is an abstraction, or a head with βη-long arguments that has a sort. *)
Lemma long_ind (P : list type -> term -> type -> Prop) :
  (forall Γ σ s τ, long (σ :: Γ) s τ -> P (σ :: Γ) s τ -> P Γ (Lam σ s) (σ ~> τ)) ->
  (forall Γ (h : head) ss ι, typed Γ (apps h ss) (Sort ι) ->
    (forall s, In s ss -> exists σ, long Γ s σ /\ P Γ s σ) -> P Γ (apps h ss) (Sort ι)) ->
  forall Γ s σ, long Γ s σ -> P Γ s σ.
Proof.
  intros HL HA Γ s σ L. pose proof (long_normal _ _ _ L) as N. revert s N Γ σ L.
  refine (normal_ind _ _ _).
  - intros σ s _ IH Γ τ L. pose proof (long_typed _ _ _ L) as T. inv T.
    rewrite long_lam in L. auto.
  - intros h ss IH Γ σ L.
    destruct (long_not_lam _ _ _ L) as [ι ->]; [eapply head_not_lam; now rewrite head_of_apps|].
    apply HA; auto. intros s I. rewrite long_apps in L by auto. destruct (L s I) as [τ ?].
    exists τ. split; auto. now apply IH.
Qed.

Lemma long_argument Γ (h : head) ss σ s : long Γ (apps h ss) σ -> In s ss -> exists τ, long Γ s τ.
Proof.
  intros L.
  destruct (long_not_lam _ _ _ L) as [ι ->]; [eapply head_not_lam; now rewrite head_of_apps|].
  apply (long_apps Γ h ss ι); auto.
Qed.

(** * nf follows the structure of a term *)

Lemma nf_lam Γ σ s τ : typed (σ :: Γ) s τ -> nf Γ (Lam σ s) = Lam σ (nf (σ :: Γ) s).
Proof.
  intros T. apply nf_unique with (σ ~> τ), long_form_iff. rewrite long_lam.
  split; [|split]; auto using nf_long. eapply lam_proper, long_form_expand, nf_form, T.
Qed.

Lemma typed_fresh_application Γ s σ τ :
  typed Γ s (σ ~> τ) -> typed (σ :: Γ) (App (shift s) (Bound 0)) τ.
Proof. econstructor; [apply typed_shift|]; eauto. Qed.

Lemma nf_arrow Γ s σ τ :
  typed Γ s (σ ~> τ) -> nf Γ s = Lam σ (nf (σ :: Γ) (App (shift s) (Bound 0))).
Proof.
  intros T. pose proof (typed_fresh_application _ _ _ _ T).
  erewrite <- nf_lam by eauto. symmetry. eapply nf_eta; eauto.
Qed.

Lemma nf_app Γ s s' t t' σ τ :
  typed Γ s (σ ~> τ) -> typed Γ s' (σ ~> τ) -> typed Γ t σ -> typed Γ t' σ ->
  nf Γ s = nf Γ s' -> nf Γ t = nf Γ t' -> nf Γ (App s t) = nf Γ (App s' t').
Proof. intros ? ? ? ?. rewrite !nf_iff by eauto. intros. now apply app_proper. Qed.

Lemma takes_map Γ (F : term -> term) σ ss τ :
  (forall s υ, typed Γ s υ -> typed Γ (F s) υ) -> takes Γ σ ss τ -> takes Γ σ (map F ss) τ.
Proof. induction 2; simpl; auto. Qed.

Lemma nf_apps_nf Γ σ ss τ : takes Γ σ ss τ -> forall s s', typed Γ s σ -> typed Γ s' σ ->
  nf Γ s = nf Γ s' -> nf Γ (apps s ss) = nf Γ (apps s' (map (nf Γ) ss)).
Proof.
  induction 1; simpl; auto. intros u u' U U' E. apply IHtakes; eauto using nf_typed.
  eapply nf_app; eauto using nf_typed. symmetry. eauto using nf_nf.
Qed.

Lemma nf_apps Γ (h : head) ss ι :
  typed Γ (apps h ss) (Sort ι) -> nf Γ (apps h ss) = apps h (map (nf Γ) ss).
Proof.
  intros T. destruct (typed_apps _ _ _ _ T) as (σ & H & A).
  rewrite (nf_apps_nf _ _ _ _ A h h) by auto. apply nf_of_long with (Sort ι), long_apps.
  - eapply takes_typed, H. apply takes_map; auto using nf_typed.
  - intros ? (s & <- & I)%in_map_iff. destruct (typed_argument _ _ _ _ _ T I). eauto using nf_long.
Qed.

(** * Substitutions *)

(* δ maps the variables of Γ, free and bound, to terms under Δ. *)
Definition substitutes Γ δ Δ := maps Γ δ (typed Δ) /\ keeps_symbols δ.

Lemma substitutes_typed Γ δ Δ s σ : substitutes Γ δ Δ -> typed Γ s σ -> typed Δ (subst δ s) σ.
Proof. intros [] ?. eauto using typed_subst. Qed.

Lemma substitutes_id Γ : substitutes Γ Head Γ.
Proof. split; [apply maps_id|easy]. Qed.

Lemma substitutes_bind Γ δ Δ s σ :
  typed Δ s σ -> substitutes Γ δ Δ -> substitutes (σ :: Γ) (bind s δ) Δ.
Proof. intros T [M K]. split; [now apply maps_bind|exact K]. Qed.

Lemma substitutes_up Γ δ Δ σ : substitutes Γ δ Δ -> substitutes (σ :: Γ) (up δ) (σ :: Δ).
Proof. intros [M K]. split; [now apply maps_up|]. intros f τ. simpl. now rewrite K. Qed.

Lemma substitutes_compose Γ δ Δ ε Θ :
  substitutes Γ δ Δ -> substitutes Δ ε Θ -> substitutes Γ (fun h => subst ε (δ h)) Θ.
Proof.
  intros [M K] E. split; [intros h σ H; eauto using substitutes_typed|].
  intros f σ. rewrite K. apply E.
Qed.

Lemma substitutes_renaming Γ ξ Δ : renaming Γ ξ Δ -> substitutes Γ (fun h => rename_head ξ h) Δ.
Proof. intros R. split; [|easy]. intros h σ H. constructor. now rewrite R. Qed.

Lemma substitutes_image Γ γ : image (typed Γ) γ -> substitutes [] (on_heads γ) Γ.
Proof. split; [now apply maps_typed|easy]. Qed.

Lemma rename_id s : rename (fun i => i) s = s.
Proof. rewrite rename_as_subst. apply subst_id. now intros []. Qed.

Lemma typed_rename Γ ξ Δ s σ : renaming Γ ξ Δ -> typed Γ s σ -> typed Δ (rename ξ s) σ.
Proof. intros R. now rewrite <- !infer_iff, (infer_rename s Γ). Qed.

Lemma long_rename Γ ξ Δ s σ : renaming Γ ξ Δ -> long Γ s σ -> long Δ (rename ξ s) σ.
Proof.
  intros R [[L S] N]. repeat split; eauto using inside_rename, saturated_rename.
  now apply normal_rename.
Qed.

(* δ matters only on the heads that s can have. *)
Lemma subst_typed_ext Γ s σ : typed Γ s σ -> forall δ ε,
  (forall h τ, head_type Γ h = Some τ -> incl (fv h) (fv s) -> δ h = ε h) -> subst δ s = subst ε s.
Proof.
  induction 1; intros δ ε E; simpl; [eauto using incl_refl|f_equal..].
  - apply IHtyped. intros h υ T I. heads h; simpl; auto; f_equal; now apply (E _ υ).
  - apply IHtyped1. intros. eapply E, incl_appl; eauto.
  - apply IHtyped2. intros. eapply E, incl_appr; eauto.
Qed.

Lemma nf_subst_ext Γ s t σ δ ε Δ :
  typed Γ s σ -> typed Γ t σ -> maps Γ δ (typed Δ) -> maps Γ ε (typed Δ) -> nf Γ s = nf Γ t ->
  (forall h τ, head_type Γ h = Some τ -> nf Δ (δ h) = nf Δ (ε h)) ->
  nf Δ (subst δ s) = nf Δ (subst ε t).
Proof.
  intros S T D E ST DE. eapply nf_iff; eauto using typed_subst.
  apply beta_eta_subst with Γ σ; auto; [|intros h τ H]; eapply nf_iff; eauto.
Qed.

Lemma nf_subst Γ s σ δ Δ :
  typed Γ s σ -> maps Γ δ (typed Δ) -> nf Δ (subst δ (nf Γ s)) = nf Δ (subst δ s).
Proof. intros. eapply nf_subst_ext; eauto using nf_typed, nf_nf. Qed.

Lemma nf_rename Γ ξ Δ s σ :
  renaming Γ ξ Δ -> typed Γ s σ -> nf Δ (rename ξ s) = rename ξ (nf Γ s).
Proof.
  intros R T. rewrite <- (nf_of_long Δ (rename ξ (nf Γ s)) σ) by eauto using long_rename, nf_long.
  rewrite !rename_as_subst. symmetry. eapply nf_subst; eauto. now apply substitutes_renaming.
Qed.
