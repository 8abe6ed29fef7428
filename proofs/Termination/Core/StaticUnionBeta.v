(* The rules then terminate in union-beta too. A term that is bad there leads to a pair of the HRS,
   where every term is known to be computable, and so to a chain. *)
From Hrscert Require Export StaticHrs UnionBetaComputable.

(* The test of availability for a rule as written, with the variables that its reading adds. *)
Definition writtenb rank ρ := stmrs_ruleb ρ &&& holds (long_reading ρ) (fun ρ' =>
  all_available rank (lhs (reading ρ)) (fv (rhs (reading ρ)) ++ fv (rhs ρ'))).

Lemma reading_shape ρ : exists xs, rhs (reading ρ) = apps (rhs ρ) (map (fun x => Head (Free x)) xs).
Proof.
  destruct ρ as [l r σ]. revert l r. induction σ as [|σ _ τ IH]; intros l r; [now exists []|].
  destruct (IH (App l (Free (fresh l r σ))) (App r (Free (fresh l r σ)))) as [xs E].
  now exists (fresh l r σ :: xs).
Qed.

(* A redex of arrow type, with the rest of its arguments, is a redex of the reading. *)
Lemma reading_instance Γ σ rest ι : takes Γ σ rest (Sort ι) -> forall l r θ,
  meta_rule (Rule l r σ) -> corresponds Γ (Rule l r σ) θ -> let ρ := pull l r σ in
  exists θ', corresponds Γ ρ θ' /\
    meta_instance (lhs ρ) θ' = apps (meta_instance l θ) rest /\
    meta_instance (rhs ρ) θ' = apps (meta_instance r θ) rest.
Proof.
  remember (Sort ι) as υ eqn:E. induction 1 as [|σ τ υ a rest A _ IH]; intros l r θ M C; subst;
    [now exists θ|].
  set (θ' y := if var_eq_dec y (fresh l r σ) then Some ([], a) else θ y).
  simpl. rewrite <- !(meta_pulled l r σ τ M Γ θ θ' a); unfold side; simpl; auto;
    try (unfold θ'; intros; now destruct var_eq_dec).
  apply IH; auto using meta_rule_pulled.
  split; intros y; rewrite ?(ar_pulled _ _ _ _ M); unfold to_lambda, θ';
    destruct var_eq_dec as [->|];
    try apply C; auto. now intros ? [= <-].
Qed.

Lemma normal_respelled s : forall δ : head -> term, (forall h, exists k : head, δ h = k) ->
  normalb (subst δ s) = normalb s /\ is_lam (subst δ s) = is_lam s.
Proof.
  induction s; intros δ V; simpl; [now destruct (V h) as [k ->]| |].
  - split; auto. apply IHs. intros h; heads h; simpl; eauto; edestruct V as [k ->]; simpl; eauto.
  - now destruct (IHs1 δ V) as [-> ->], (IHs2 δ V) as [-> _].
Qed.

(* A normal term applied to variables has only harmless β-redexes. *)
Lemma computable_before_beta {rank step view} (Closed : closure rank step view) γ τ v xs :
  substitutes [] γ [] ->
  (forall x, In x xs -> computable rank step view (var_type x) (γ (Free x))) ->
  computable rank step view τ (subst γ v) -> forall r, let s :=
    apps r (map (fun x => Head (Free x)) xs) in
  normal r -> typed [] s τ -> beta_nf s v -> computable rank step view τ (subst γ s).
Proof.
  intros G V C. induction xs as [|x xs IH]; simpl; intros r N T B.
  { now rewrite <- (normal_star _ _ (proj1 B) N). }
  specialize (IH (fun y Y => V y (or_intror Y))).
  destruct (is_lam r) eqn:L; [|apply IH; auto; now apply normal_app].
  destruct r as [|σ b|]; try easy. set (rest := map _ xs) in *.
  assert (Step : star beta (apps (App (Lam σ b) (Free x)) rest)
    (apps (subst (bind (Free x) Head) b) rest))
    by auto using star_applied.
  pose proof (substitutes_typed _ _ _ _ _ G T) as T'. rewrite subst_apps in *.
  apply (closure_redex _ _ _ Closed); auto.
  - apply typed_apps in T as (υ & T & _). inversion T as [| |? ? ? ? F X]. inv F.
    apply computable_retype;
      [eexists; apply V; now left|eauto using (substitutes_typed [] γ [] (Free x))].
  - change (γ (Free x)) with (subst γ (Free x)). rewrite <- subst_bind, <- subst_apps.
    apply IH; eauto using typed_star.
    + apply normalb_iff. apply normalb_iff in N. rewrite <- N. apply (normal_respelled b).
      intros h; heads h; simpl; eauto.
    + apply convertible_nf, B. now rewrite <- (star_convertible _ _ Step), (nf_convertible _ _ B).
Qed.

Section Static.
  Variable Σ : setting.
  Notation R := (system_of Σ).
  Hypothesis Static : staticb Σ = true.
  Hypothesis Finite : finite Σ (pairs R).
  Let Long := static_rules_long Σ Static.
  Let LongPairs := static_pairs_long Σ Static.

  Variable W : list rule.
  Hypothesis Covers : covers R W.
  Hypothesis Written : forallb (writtenb (rank Σ)) W = true.
  Notation step := (moves W []).
  Notation computable := (computable (rank Σ) step (fun s => s)).
  Notation is_computable := (is_computable (rank Σ) step (fun s => s)).
  Notation leads_to_bad_redex := (leads_to_bad_redex Σ (step := step) (view := fun s => s)).

  Let Meta : Forall meta_rule W.
  Proof.
    apply (forallb_sound _ _ _) with (2 := Written). intros ρ [S _]%both.
    now apply stmrs_meta_rule, stmrs_ruleb_sound.
  Qed.

  Let Closed := union_beta_closure (rank Σ) W Meta.

  Lemma bad_instance ρ θ : In ρ W -> corresponds [] (reading ρ) θ ->
    let s := meta_instance (lhs (reading ρ)) θ in
    Forall is_computable (arguments s) ->
    ~ computable (rule_type (reading ρ)) (meta_instance (rhs (reading ρ)) θ) ->
    leads_to_bad_redex s.
  Proof.
    intros I C s Args Not. pose proof (reading_meta_rule _ (rule_is_meta _ Meta _ I)) as M.
    destruct (Covers _ I) as (ρ' & I' & _ & Long' & E).
    apply (proj1 (forallb_forall _ _) Written), both in I
      as [(_ & N & _)%stmrs_ruleb_sound
        (? & (_ & _ & E')%long_reading_sound & Available)%holds_iff].
    rewrite <- E in E'. subst x. pose proof (substitutes_image _ _ (proj2 C)) as G.
    set (γ := on_heads (to_lambda θ)) in *. pose proof M as ([L Rt] & _ & (f & τ & F) & _).
    assert (Spine :
      s = apps (Fun f τ) (map (fun a => meta θ 0 a []) (arguments (lhs (reading ρ))))).
    { rewrite <- meta_rigid, <- F, apps_arguments; auto. }
    assert (V : forall x, In x (fv (rhs (reading ρ)) ++ fv (rhs ρ')) ->
    computable (var_type x) (γ (Free x))).
    { intros x X. apply (all_available_sound Closed θ (proj2 C) _ _ _ _ Available X L);
        eauto using corresponds_supplied.
      rewrite Spine, arguments_apps in Args. simpl in Args.
      now rewrite Forall_map, Forall_forall in Args. }
    assert (Same : nf [] s = nf [] (subst γ (lhs ρ'))).
    { rewrite E. simpl. erewrite nf_instance_nf by eauto. symmetry.
      eapply nf_beta, meta_instance_reduct; eauto using substitutes_typed. }
    pose proof (typed_meta_instance _ _ _ _ M C (side_lhs _)) as T. fold s in T.
    destruct (reading_of_sort ρ) as [ι Sorted]. rewrite Sorted in T.
    rewrite nf_redex in Same by auto. rewrite Spine in *. rewrite (nf_apps _ _ _ _ T) in Same.
    exists ρ', γ. do 2 (split; auto). split; [|split; [|split]].
    - destruct Long' as (_ & _ & _ & ? & ? & F'). rewrite F' in *.
      apply apps_injective in Same as [<- _]. apply head_of_apps.
    - destruct Long' as (_ & _ & _ & ? & ? & F'). rewrite F' in *.
      apply apps_injective in Same as [_ Same]. rewrite arguments_apps.
      apply (Forall2_maps _ (nf [])). simpl. rewrite Same. unfold arguments_under.
      rewrite map_map. now apply Forall2_same.
    - intros x X. auto using in_or_app.
    - rewrite E. simpl. intros Good. apply Not.
      apply (computable_star Closed _ _ _ _ (or_introl eq_refl)
        (meta_instance_reduct _ _ _ _ M C (side_rhs _))).
      destruct (nf_form _ _ _ Rt) as (_ & _ & v & B & Eta), (reading_shape ρ) as [xs Shape].
      unfold instance. fold γ. rewrite Shape in *.
      apply (computable_before_beta Closed _ _ v); auto.
      + intros x X. apply V, in_or_app. left. rewrite fv_apps. apply in_or_app. right.
        apply in_flat_map. exists (Free x).
        split; [now apply (in_map (fun x => Head (Free x)))|now left].
      + eapply (computable_star Closed eta_root), Good; auto. revert Eta. apply star_map.
        auto using eta_subst.
  Qed.

  Lemma bad_contraction f τ before after w ι : let s := apps (Fun f τ) (before ++ after) in
    contracts W [] (apps (Fun f τ) before) w -> typed [] s (Sort ι) ->
    Forall is_computable (before ++ after) -> ~ computable (Sort ι) (apps w after) ->
    leads_to_bad_redex s.
  Proof.
    intros s Root T Args Not. inversion Root as [? ? B|? ? B|ρ θ I C E]; subst.
    1, 2: inversion B as [? ? ? E] || inversion B as [? ? E];
      apply (f_equal head_of) in E; now rewrite head_of_apps in E.
    pose proof (rule_is_meta _ Meta _ I) as M. pose proof T as T'. unfold s in T'.
    rewrite apps_app, <- E in T'. apply typed_apps in T' as (σ & L & Rest).
    rewrite (typed_unique _ _ _ _ L (typed_meta_instance _ _ _ _ M C (side_lhs _))) in Rest.
    destruct ρ as [l r υ].
    destruct (reading_instance _ _ _ _ Rest _ _ _ M C) as (θ' & C' & El & Er).
    change (pull l r _) with (reading (Rule l r υ)) in *. simpl in E.
    rewrite E, <- apps_app in El. fold s in El. rewrite <- El. apply bad_instance; auto.
    - rewrite El. unfold s. now rewrite arguments_apps.
    - rewrite Er. erewrite (typed_unique [] s (rule_type _) (Sort ι)); auto.
      rewrite <- El. auto using typed_meta_instance, reading_meta_rule.
  Qed.

  Lemma union_beta_bad_redex s : bad Σ (step := step) (view := fun s => s) s ->
    leads_to_bad_redex s.
  Proof.
    intros (f & τ & ss & ι & -> & T & C & Not).
    assert (A : Acc (transp _ (in_one step)) ss).
    { apply in_one_terminates. revert C. apply Forall_impl. intros a [].
      eauto using computable_moves_end. }
    induction A as [ss _ IH]. apply NNPP. intros None.
    apply Not, computable_by_steps; [easy|now intros ? ? ? [_ <-]%apps_injective|]. intros t Step.
    apply NNPP. intros Bad. apply None. pose proof (moves_typed _ Meta _ _ _ Step _ T) as T'.
    apply moves_apps_inv in Step
      as [(us & One & ->)|[(w & Step & ->)|(before & a & after & w & -> & Root & ->)]].
    - destruct (IH _ One) as (ρ & γ & I & G & F & Reach & Rest); auto.
      { apply (in_one_keeps _ _ _ _ One); auto. intros u v ? [σ ?]. exists σ.
        eauto using computable_moves. }
      exists ρ, γ. rewrite head_of_apps, arguments_apps in *. do 4 (split; auto). simpl in *.
      destruct One as [before a b after Step].
      apply Forall2_app_inv_l in Reach as (? & ? & ? & Reach & ->).
      inv Reach. apply Forall2_app, Forall2_cons; auto. eapply reaches_trans; eauto.
      destruct (typed_argument _ _ _ _ a T); eauto using in_elt, moves_reaches.
    - inv Step. eapply (bad_contraction f τ []); eauto.
    - change (a :: after) with ([a] ++ after) in *. rewrite app_assoc in *.
      rewrite <- apps_snoc in Root. eauto using bad_contraction.
  Qed.

  Theorem static_union_beta : terminating (union_beta W).
  Proof.
    intros s. constructor. intros t Step. pose proof Step as [[σ S] _].
    apply (terminates_map _ step (fun s => s)); auto using union_beta_moves.
    apply (computable_moves_end (rank Σ) _ Meta σ).
    eapply finite_computable; eauto using union_beta_bad_redex, typed_union_beta.
    intros u [τ C]. eauto using all_hrs_computable, computable_typed.
  Qed.
End Static.
