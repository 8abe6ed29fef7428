(* The relation `computable`. Each accessible argument on the way down is a successor, and
   computable terms are those whose successors come to an end. *)
From Hrscert Require Export Descent OpenBodies Patterns.

(** * The test *)

Definition is_accessible rank Γ h s :=
  match h with
  | Head (Fun _ τ) => holds (infer Γ s) (accessible rank (result_sort τ))
  | _ => false
  end.

Definition has_sort s := holds (infer [] s) is_sort.

(* c is t, or a pattern occurrence of the head of t. *)
Definition stands_for t c :=
  same c t |||
  match head_of t with
  | Head (Free _) => same (head_of c) (head_of t) &&& are_distinct (arguments c)
  | _ => false
  end.

Definition computably_descends Σ s t := has_sort s &&& has_sort t &&&
  existsb (fun c => stands_for t (snd c)) (proper_bodies (is_accessible (rank Σ)) [] s).

(** * The order *)

(* Functions are not compared, so they all get the gauge of a variable. *)
Definition sorted_nf s := if has_sort s then nf [] s else Free (Var 0 (Sort 0)).

Lemma sorted_nf_typed s σ :
  typed [] s σ -> sorted_nf s = if is_sort σ then nf [] s else Free (Var 0 (Sort 0)).
Proof. intros T%infer_iff. unfold sorted_nf, has_sort. now rewrite T. Qed.

Lemma takes_result Γ σ ts ι : takes Γ σ ts (Sort ι) -> result_sort σ = ι.
Proof. remember (Sort ι) as τ. induction 1; subst; auto. Qed.

Lemma takes_functional Γ σ ss τ : takes Γ σ ss τ -> forall Δ ts ι, τ = Sort ι ->
  takes Δ σ ts (Sort (result_sort σ)) ->
  Forall2 (fun s t => exists υ, typed Γ s υ /\ typed Δ t υ) ss ts.
Proof. induction 1; intros Δ ts ι -> Ts; inv Ts; eauto. Qed.

Section Order.
  Variable Σ : setting.
  Hypothesis Long : Forall long_rule (system_of Σ).
  Notation computable := (computable (rank Σ) (hrs_step_of Σ) (nf [])).
  Notation closes := (@closes (rank Σ) (hrs_step_of Σ) (nf [])).
  Notation descends :=
    (successor (rank Σ) (hrs_step_of Σ) (nf []) (computable_body (rank Σ) (hrs_step_of Σ) (nf []))).
  Notation enter := (is_accessible (rank Σ)).

  Definition computably_smaller t s := exists ι κ u,
    typed [] s (Sort ι) /\ typed [] u (Sort κ) /\ descends (κ, u) (ι, s) /\ t = nf [] u.

  Lemma computably_smaller_acc ι s : computable (Sort ι) s -> Acc computably_smaller (nf [] s).
  Proof.
    intros [T A]%computable_sort. remember (ι, s) as x eqn:E. revert ι s T E.
    induction A as [x _ IH]. intros ι s T ->. constructor. intros ? (ι' & κ & u & T' & U & D & ->).
    injection (typed_unique _ _ _ _ T' (nf_typed _ _ _ T)) as ->.
    eapply IH; eauto using descends_nf, nf_nf.
  Qed.

  Lemma sorted_nf_acc s : hrs_computable Σ s -> Acc computably_smaller (sorted_nf s).
  Proof.
    intros [σ C]. rewrite (sorted_nf_typed _ _ (computable_typed _ _ _ _ _ C)).
    destruct σ; simpl; eauto using computably_smaller_acc.
    rewrite <- (nf_of_long [] (Free _) (Sort 0)) by now apply longb_iff.
    apply computably_smaller_acc with 0, (closure_variable _ _ _ (hrs_closure _ Long) (Var 0 _)).
  Qed.

  Lemma sorted_nf_reaches s t σ : typed [] s σ -> typed [] t σ -> reaches (system_of Σ) [] s t ->
    star computably_smaller (sorted_nf t) (sorted_nf s).
  Proof.
    intros S T Reach. rewrite (sorted_nf_typed _ _ S), (sorted_nf_typed _ _ T).
    destruct σ as [ι|]; simpl; auto. apply nf_long in S.
    induction Reach as [u v Step| |]; eauto using rt_trans, star_rewrites_long.
    pose proof (rewrites_long _ Long _ _ _ Step _ S) as V. apply rt_step. exists ι, ι, v.
    repeat split; eauto using eq_sym, nf_of_long. constructor. unfold hrs_step_of.
    now erewrite nf_of_long by eauto.
  Qed.

  (* Computable terms for the binders of s are computable arguments for s. *)
  Lemma opened_applied s : forall Γ σ ε, long Γ s σ -> closes (fst (opened Γ s)) ε ->
    exists δ ts, closes Γ δ /\ like_on_free δ ε /\
      computable_arguments (rank Σ) (hrs_step_of Σ) (nf []) σ ts /\
      star beta (apps (subst δ s) ts) (subst ε (snd (opened Γ s))).
  Proof.
    induction s as [|τ s IH|]; intros Γ σ ε L E.
    1, 3: destruct (long_not_lam _ _ _ L eq_refl) as [ι ->]; exists ε, [];
      repeat (split; [solve [easy|constructor]|]); auto.
    pose proof (long_typed _ _ _ L) as T. inv T. rewrite long_lam in L.
    destruct (IH _ _ _ L E) as (δ & ts & [D C] & Like & Ts & B).
    exists (fun h => δ (rename_head S h)), (δ (Bound 0) :: ts). split; [split|split; [easy|split]].
    - apply (substitutes_compose _ _ _ _ _ (substitutes_renaming _ _ _ (renaming_shift Γ τ)) D).
    - intros i. apply (C (S i)).
    - constructor; auto. now apply C.
    - eapply rt_trans, B. simpl. apply star_applied.
      rewrite (subst_ext s δ (bind (δ (Bound 0)) (fun h => δ (rename_head S h)))), <- bind_up; auto.
      now intros h; heads h.
  Qed.

  Lemma accessible_body Γ s σ : long Γ s σ -> forall c ε, In c (proper_bodies enter Γ s) ->
    closes (fst c) ε -> exists δ, closes (fst (opened Γ s)) δ /\ like_on_free δ ε /\
      plus computably_smaller (nf [] (subst ε (snd c))) (nf [] (subst δ (snd (opened Γ s)))).
  Proof.
    revert Γ s σ. refine (long_ind _ _ _); [auto|].
    intros Γ h ss ι T IH c ε (s & I & Access & C)%proper_bodies_apps E.
    destruct (IH s I) as (σ & L & IHs). destruct h as [f τ| |]; try easy. simpl in Access.
    rewrite (proj2 (infer_iff _ _ _) (long_typed _ _ _ L)) in Access. rewrite opened_apps.
    cbn [fst snd].
    replace (result_sort τ) with ι in Access.
    2: { apply typed_apps in T as (υ & F%infer_iff & ?). inv F. symmetry. eauto using takes_result.
    }
    assert (exists ε', closes (fst (opened Γ s)) ε' /\ like_on_free ε' ε /\
      star computably_smaller (nf [] (subst ε (snd c))) (nf [] (subst ε' (snd (opened Γ s)))))
      as (ε' & E' & Like & Below).
    { destruct C as [<-|C]; [exists ε; now auto|]. destruct (IHs _ _ C E) as (ε' & ? & ? & Plus).
      exists ε'. do 2 (split; auto). now apply (falls_weakly _ Strict). }
    destruct (opened_applied _ _ _ _ L E') as (δ & ts & D & Like' & Ts & B).
    exists δ. split; auto. split; [intros x; now rewrite Like'|]. eapply clos_rt_t, t_step; eauto.
    pose proof (substitutes_typed _ _ _ _ _ (proj1 D) T) as Whole.
    pose proof (substitutes_typed _ _ _ _ _ (proj1 D) (long_typed _ _ _ L)) as Argument.
    pose proof (computable_arguments_take _ _ _ _ _ Ts) as Takes.
    exists ι, (result_sort σ), (apps (nf [] (subst δ s)) ts).
    split; [now apply nf_typed|]. split; [eauto using takes_typed, nf_typed|]. split.
    - eapply successor_argument; eauto using nf_typed.
      + now rewrite (nf_nf _ _ _ Whole),
          (nf_rigid_instance _ _ _ _ f τ _ (proj1 D) T (head_of_apps _ _)), arguments_apps.
      + now apply (in_map (fun a => nf [] (subst δ a))).
    - rewrite <- (nf_beta _ _ _ _ (takes_typed _ _ _ _ Takes _ Argument) B).
      transitivity (nf [] (apps (subst δ s) (map (nf []) ts))); [|symmetry];
        eapply nf_apps_nf; eauto using nf_typed, nf_nf.
  Qed.

  Lemma closes_with Γ δ xs ts : substitutes [] δ [] -> NoDup xs ->
    Forall2 (fun i t => exists σ, nth_error Γ i = Some σ /\ computable σ t) xs ts ->
    exists ε, closes Γ ε /\ like_on_free ε δ /\ map (fun i => ε (Bound i)) xs = ts.
  Proof.
    intros D Distinct. induction 1 as [|i t xs ts (σ & I & C) _ IH].
    - destruct (closes_exists (hrs_closure _ Long) Γ δ D) as (ε & ? & ?). eauto.
    - apply NoDup_cons_iff in Distinct as [New (ε & E & Like & <-)%IH]. exists (assign i t ε).
      split; [eauto using closes_assign|]. split; auto. simpl. rewrite Nat.eqb_refl. f_equal.
      apply map_ext_in. intros j J. now destruct (Nat.eqb_spec j i) as [->|].
  Qed.

  Lemma subst_like s σ δ ε : typed [] s σ ->
    keeps_symbols δ -> keeps_symbols ε -> like_on_free δ ε -> subst δ s = subst ε s.
  Proof.
    intros T K K' Like. apply (subst_typed_ext _ _ _ T). intros h; heads h; try easy. now rewrite K.
  Qed.

  Lemma stands_for_sound Γ c t ι κ δ : typed Γ c (Sort κ) -> typed [] t (Sort ι) ->
    substitutes [] δ [] ->
    Forall (hrs_computable Σ) (arguments_under δ t) -> stands_for t c = true ->
    exists ε, closes Γ ε /\ like_on_free ε δ /\ nf [] (subst ε c) = nf [] (subst δ t).
  Proof.
    intros C T D Args. unfold stands_for. destruct same eqn:Same.
    { apply same_iff in Same as ->.
      destruct (closes_exists (hrs_closure _ Long) Γ δ D) as (ε & E & Like).
      exists ε. do 2 (split; auto). f_equal. eapply subst_like; eauto; [apply E|apply D]. }
    rewrite <- (f_equal (subst δ) (apps_arguments t)). rewrite <- (apps_arguments t) in T.
    pose proof (apps_arguments c) as Spine. rewrite <- Spine in C.
    destruct (head_of t) as [[|x|]| |]; try easy. intros [Heads%same_iff Distinct]%both.
    rewrite Heads in *.
    unfold are_distinct in Distinct. destruct indices_of as [xs|] eqn:Xs; [|easy].
    apply indices_of_sound in Xs as [N Eta].
    assert (Short : star eta (apps (Free x) (arguments c))
      (apps (Free x) (map (fun i => Head (Bound i)) xs))).
    { apply star_apps; auto. clear - Eta. induction Eta; simpl; auto. }
    destruct (closes_with Γ δ xs (arguments_under δ t)) as (ε & E & Like & Images); auto.
    - apply (typed_star_eta _ _ _ _ Short), typed_apps in C as (σ & X & Bounds).
      apply typed_apps in T as (σ' & X' & Ts). inv X. inv X'. simpl in *.
      replace σ' with σ in Ts by congruence. rewrite <- (takes_result _ _ _ _ Ts) in Ts.
      generalize (takes_functional _ _ _ _ Bounds _ _ _ eq_refl Ts). clear - Args D.
      revert Args. unfold arguments_under. generalize (arguments t).
      induction xs as [|i xs IH]; intros ts Args Both; inversion Both as [|? ? ? ? (υ & I & U)];
        subst;
        inv Args; constructor; auto.
      inv I. eauto 6 using computable_retype, substitutes_typed.
    - exists ε. do 2 (split; auto). rewrite <- Spine.
      apply (nf_eta _ _ _ _ (substitutes_typed _ _ _ _ _ (proj1 E) C)).
      apply (star_map eta eta (subst ε)) in Short; auto using eta_subst.
      rewrite (subst_apps δ). fold (arguments_under δ t). rewrite <- Images. simpl. rewrite <- Like.
      now rewrite (subst_apps ε (map _ _)), map_map in Short.
  Qed.

  Lemma computably_descends_sound s t σ τ δ : long [] s σ -> long [] t τ -> substitutes [] δ [] ->
    Forall (hrs_computable Σ) (arguments_under δ t) -> computably_descends Σ s t = true ->
    plus computably_smaller (sorted_nf (subst δ t)) (sorted_nf (subst δ s)).
  Proof.
    intros L _ D Args [[Ss Ts]%both ([Γ c] & C & Stands)%existsb_exists]%both.
    apply holds_iff in Ss as ([ι|] & S%infer_iff & [=]), Ts as ([κ|] & T%infer_iff & [=]).
    erewrite !sorted_nf_typed by eauto using substitutes_typed. simpl.
    destruct (proper_body_sorted _ _ _ _ L _ C) as [κ' Body].
    destruct (stands_for_sound _ _ _ _ _ _ Body T D Args Stands) as (ε & E & Like & <-).
    destruct (accessible_body _ _ _ L _ _ C E) as (δ' & D' & Like' & Plus).
    replace (opened [] s) with (@nil type, s) in * by (apply sort_not_lam in S; now destruct s).
    rewrite (subst_like s _ δ δ' S); auto; [apply D|apply D'|]. intros x. now rewrite Like', Like.
  Qed.
End Order.

Definition by_computable : descent :=
  Descent computably_descends term sorted_nf computably_smaller
    (fun Σ s Long => sorted_nf_acc Σ Long s)
    (fun Σ s t σ Long => sorted_nf_reaches Σ Long s t σ)
    (fun Σ s t σ τ δ Long => computably_descends_sound Σ Long s t σ τ δ).
