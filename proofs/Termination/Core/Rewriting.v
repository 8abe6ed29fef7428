(* HRS steps by the structure of βη-long terms, and under binders. *)
From Hrscert Require Export Readings.

Inductive rewrites (R : list rule) (Γ : list type) : relation term :=
| rewrites_root ρ δ : In ρ R -> substitutes [] δ Γ ->
    rewrites R Γ (nf Γ (subst δ (lhs ρ))) (nf Γ (subst δ (rhs ρ)))
| rewrites_lam σ s t : rewrites R (σ :: Γ) s t -> rewrites R Γ (Lam σ s) (Lam σ t)
| rewrites_argument (h : head) before s t after : rewrites R Γ s t ->
    rewrites R Γ (apps h (before ++ s :: after)) (apps h (before ++ t :: after)).

(* s↕ →* t↕ *)
Definition reaches R Γ s t := star (rewrites R Γ) (nf Γ s) (nf Γ t).

Lemma long_rule_typed ρ : long_rule ρ -> typed_rule ρ.
Proof. intros (_ & L & R & _). split; auto. Qed.

Lemma side_instance_typed ρ δ Γ t :
  long_rule ρ -> substitutes [] δ Γ -> side t ρ -> typed Γ (subst δ t) (rule_type ρ).
Proof. eauto using substitutes_typed, side_typed, long_rule_typed. Qed.

Lemma nf_rigid_instance Γ δ Δ s f σ ι :
  substitutes Γ δ Δ -> typed Γ s (Sort ι) -> head_of s = Fun f σ ->
  nf Δ (subst δ s) = apps (Fun f σ) (map (fun a => nf Δ (subst δ a)) (arguments s)).
Proof.
  intros D T F. apply (substitutes_typed _ _ _ _ _ D) in T.
  rewrite <- (apps_arguments s), F, subst_apps in T. rewrite <- (apps_arguments s) at 1.
  rewrite F, subst_apps. simpl in *. rewrite (proj2 D) in *.
  now rewrite (nf_apps _ _ _ _ T), map_map.
Qed.

Lemma nf_redex ρ δ Γ : long_rule ρ -> substitutes [] δ Γ ->
  nf Γ (subst δ (lhs ρ)) =
  apps (head_of (lhs ρ)) (map (fun a => nf Γ (subst δ a)) (arguments (lhs ρ))).
Proof.
  intros ([ι E] & L & _ & f & σ & F) D. rewrite F. rewrite E in L.
  eapply nf_rigid_instance; eauto.
Qed.

Lemma typed_replace_argument Γ u before s t after σ τ :
  typed Γ (apps u (before ++ s :: after)) τ -> typed Γ s σ -> typed Γ t σ ->
  typed Γ (apps u (before ++ t :: after)) τ.
Proof.
  rewrite !apps_app. simpl. intros (υ & A & Rest)%typed_apps S T. eapply takes_typed; eauto.
  inv A. econstructor; eauto. erewrite (typed_unique Γ s); eauto.
Qed.

Section System.
  Variable R : list rule.
  Hypothesis Long : Forall long_rule R.

  Lemma rule_is_long ρ : In ρ R -> long_rule ρ.
  Proof. now apply Forall_forall. Qed.

  Lemma rewrites_long Γ s t : rewrites R Γ s t -> forall σ, long Γ s σ -> long Γ t σ.
  Proof.
    induction 1 as [Γ ρ δ I%rule_is_long D|Γ σ s t _ IH|Γ h before s t after _ IH]; intros τ L.
    - erewrite (typed_unique Γ _ τ (rule_type ρ) (long_typed _ _ _ L));
        auto using nf_long, side_instance_typed.
    - pose proof (long_typed _ _ _ L) as T. inv T. rewrite long_lam in *. auto.
    - destruct (long_not_lam _ _ _ L) as [ι ->]; [eapply head_not_lam; now rewrite head_of_apps|].
      destruct (long_argument _ _ _ _ s L) as [σ S]; auto using in_elt.
      apply long_apps; [eapply typed_replace_argument; eauto|].
      intros u [|[<-|]]%in_app_or; eauto; eapply long_argument; eauto with datatypes.
  Qed.

  Lemma star_rewrites_long Γ s t σ : star (rewrites R Γ) s t -> long Γ s σ -> long Γ t σ.
  Proof. induction 1; eauto using rewrites_long. Qed.

  Lemma rewrites_lam_inv Γ σ s u :
    rewrites R Γ (Lam σ s) u -> exists t, u = Lam σ t /\ rewrites R (σ :: Γ) s t.
  Proof.
    intros H. inversion H as [ρ δ I%rule_is_long D E| |? ? ? ? ? ? E]; eauto; exfalso.
    - rewrite nf_redex in E by auto. destruct I as (_ & _ & _ & f & τ & F). rewrite F in E.
      now apply apps_not_lam in E.
    - now apply apps_not_lam in E.
  Qed.

  Lemma rewrites_apps_inv Γ (h : head) ss u : rewrites R Γ (apps h ss) u ->
    (exists ρ δ, In ρ R /\ substitutes [] δ Γ /\ head_of (lhs ρ) = h /\
       ss = map (fun a => nf Γ (subst δ a)) (arguments (lhs ρ)) /\ u = nf Γ (subst δ (rhs ρ))) \/
    (exists before s t after,
       ss = before ++ s :: after /\ u = apps h (before ++ t :: after) /\ rewrites R Γ s t).
  Proof.
    intros H. inversion H as [ρ δ I D E|? ? ? ? E|? ? ? ? ? ? E].
    - left. exists ρ, δ. rewrite nf_redex in E by auto using rule_is_long.
      destruct (rule_is_long _ I) as (_ & _ & _ & f & τ & F). rewrite F in *.
      apply apps_injective in E as [<- <-]. auto.
    - symmetry in E. now apply apps_not_lam in E.
    - apply apps_injective in E as [<- <-]. eauto 8.
  Qed.

  (* δ puts variables for variables, and so keeps a term βη-long. *)
  Definition respells Γ δ Δ := substitutes Γ δ Δ /\ forall h, exists k : head, δ h = k.

  Lemma respells_up Γ δ Δ σ : respells Γ δ Δ -> respells (σ :: Γ) (up δ) (σ :: Δ).
  Proof.
    intros [D V]. split; [now apply substitutes_up|]. intros h.
    heads h; simpl; eauto; edestruct V as [k ->]; simpl; eauto.
  Qed.

  Lemma respells_renaming Γ ξ Δ : renaming Γ ξ Δ -> respells Γ (fun h => rename_head ξ h) Δ.
  Proof. split; eauto using substitutes_renaming. Qed.

  Lemma respells_long Γ s σ : long Γ s σ -> forall δ Δ, respells Γ δ Δ -> long Δ (subst δ s) σ.
  Proof.
    revert Γ s σ. refine (long_ind _ _ _).
    - intros Γ σ s τ _ IH δ Δ D. apply long_lam. auto using respells_up.
    - intros Γ h ss ι T IH δ Δ D. apply (substitutes_typed _ _ _ _ _ (proj1 D)) in T.
      rewrite subst_apps in *. simpl in *. destruct (proj2 D h) as [k E]. rewrite E in *.
      apply long_apps; auto. intros ? (s & <- & (σ & _ & ?)%IH)%in_map_iff. eauto.
  Qed.

  Lemma nf_respells Γ δ Δ s σ :
    respells Γ δ Δ -> typed Γ s σ -> nf Δ (subst δ s) = subst δ (nf Γ s).
  Proof.
    intros D T. erewrite <- nf_subst by (eauto; apply D).
    eauto using nf_of_long, respells_long, nf_long.
  Qed.

  Lemma rewrites_respells Γ s t : rewrites R Γ s t ->
    forall δ Δ, respells Γ δ Δ -> rewrites R Δ (subst δ s) (subst δ t).
  Proof.
    induction 1 as [Γ ρ ε I E|Γ σ s t _ IH|Γ h before s t after _ IH]; intros δ Δ D.
    - erewrite <- !nf_respells, !subst_subst by eauto using side_instance_typed, rule_is_long.
      apply rewrites_root; auto. eapply substitutes_compose, D. exact E.
    - apply rewrites_lam. auto using respells_up.
    - rewrite !subst_apps, !map_app. simpl. destruct (proj2 D h) as [k ->].
      apply rewrites_argument. auto.
  Qed.

  Lemma rewrites_rename Γ ξ Δ s t :
    renaming Γ ξ Δ -> rewrites R Γ s t -> rewrites R Δ (rename ξ s) (rename ξ t).
  Proof. intros. rewrite !rename_as_subst. eauto using rewrites_respells, respells_renaming. Qed.

  Lemma star_arguments Γ (h : head) ss ts :
    Forall2 (star (rewrites R Γ)) ss ts -> star (rewrites R Γ) (apps h ss) (apps h ts).
  Proof.
    intros F. change ss with ([] ++ ss). change ts with ([] ++ ts). generalize (@nil term).
    induction F as [|s t ss ts S _ IH]; intros before; auto.
    apply rt_trans with (apps h (before ++ t :: ss)).
    - revert S. apply (star_map _ _ (fun s => apps h (before ++ s :: ss))).
      intros. now apply rewrites_argument.
    - specialize (IH (before ++ [t])). now rewrite <- !app_assoc in IH.
  Qed.
End System.

(** * Each step of Definitions.v is such a step *)

Lemma rewrites_plug R u v ι C : forall Γ σ, long Γ (plug C u) σ ->
  typed (binders C Γ) u (Sort ι) -> rewrites R (binders C Γ) u v ->
  rewrites R Γ (plug C u) (plug C v).
Proof.
  intros Γ σ [[L _] N] T S.
  enough (H : rewrites R Γ (plug C u) (plug C v) /\
    forall τ υ, σ = τ ~> υ -> is_lam (plug C u) = false -> exists (h : head) before s t after,
      plug C u = apps h (before ++ s :: after) /\ plug C v = apps h (before ++ t :: after) /\
      rewrites R Γ s t) by apply H.
  assert (Spine : forall Γ a b (P : Prop), (exists (h : head) before s t after,
      a = apps h (before ++ s :: after) /\ b = apps h (before ++ t :: after) /\ rewrites R Γ s t) ->
      rewrites R Γ a b) by (intros ? ? ? _ (? & ? & ? & ? & ? & -> & -> & ?); now constructor).
  revert Γ σ L N T S. induction C as [|τ C IH|C IH a|a C IH]; simpl; intros Γ σ L N T S.
  - split; auto. intros τ υ ->. discriminate (typed_unique _ _ _ _ T (inside_typed _ _ _ L)).
  - inv L. rewrite normal_lam in N. split; [|easy]. eapply rewrites_lam, IH; eauto.
  - inv L. apply normal_app in N as (Neutral & N & _).
    destruct (proj2 (IH _ _ H1 N T S) _ _ eq_refl Neutral)
      as (h & before & s & t & after & -> & -> & ?).
    rewrite <- !apps_snoc, <- !app_assoc. simpl. split; [now constructor|eauto 9].
  - inv L. apply normal_app in N as (Neutral & Na & N).
    destruct (normal_spine a Na Neutral) as (h & ss & ->). destruct (IH _ _ H2 N T S) as [? _].
    rewrite <- !apps_snoc. split; [now constructor|eauto 9].
Qed.

Lemma nf_instance_nf Γ δ s σ : substitutes [] δ Γ -> typed [] s σ ->
  nf Γ (subst δ (nf [] s)) = nf Γ (subst δ s).
Proof. intros [] ?. eauto using nf_subst. Qed.

(* H has the βη-long reading of each rule of R. *)
Definition covers H R := forall ρ, In ρ R -> exists ρ', In ρ' H /\ reads ρ ρ'.

Theorem hrs_rewrites H R s t : covers H R -> hrs (map reading R) s t -> rewrites H [] s t.
Proof.
  intros Cov (C & (σ & L & _) & ? & γ & u & v & (ρ & <- & I)%in_map_iff & G & -> & -> & U & V).
  destruct (Cov _ I) as (ρ' & I' & []%reading_typed & _ & E), (reading_of_sort ρ) as [ι S].
  apply rewrites_plug with ι σ; auto; [rewrite <- S; apply long_typed, U|].
  apply image_typed, substitutes_image in G.
  generalize (rewrites_root H _ _ _ I' G). rewrite E. simpl. erewrite !nf_instance_nf by eauto.
  apply nf_unique in U, V. unfold instance in *. now rewrite U, V.
Qed.
