(* If the variables are available and the pairs have no chain, the rules terminate: first as an HRS,
   and then in union-beta, whose bad terms would give a chain of the HRS. *)
From Hrscert Require Export Pairs Available UnionBetaComputable.

Definition static_ruleb rank ρ := long_ruleb ρ &&& all_available rank (lhs ρ) (fv (rhs ρ)).

Definition staticb Σ :=
  forallb (static_ruleb (rank Σ)) (system_of Σ) &&& forallb long_ruleb (map snd (pairs (system_of Σ))).

(* The same test for a rule as written, with the variables that its reading adds. *)
Definition writtenb rank ρ := stmrs_ruleb ρ &&& holds (long_reading ρ) (fun ρ' =>
  all_available rank (lhs (reading ρ)) (fv (rhs (reading ρ)) ++ fv (rhs ρ'))).

Lemma in_one_reaches R ss ts us : in_one (rewrites R []) ss ts ->
  Forall2 (star (rewrites R [])) ts us -> Forall2 (star (rewrites R [])) ss us.
Proof.
  intros [before s t after Step] (us1 & us2 & ? & F & ->)%Forall2_app_inv_l. inv F.
  eauto 6 using Forall2_app, rt_trans.
Qed.

Lemma Forall2_maps {A B} (r : relation B) (F : A -> B) l m :
  Forall2 r (map F l) (map F m) <-> Forall2 (fun a b => r (F a) (F b)) l m.
Proof.
  split; [|induction 1; simpl; auto].
  revert m. induction l; intros [|] H; inv H; auto.
Qed.

Lemma Forall2_same {A} (r : relation A) l : (forall a, r a a) -> Forall2 r l l.
Proof. induction l; auto. Qed.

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
  split; intros y; rewrite ?(ar_pulled _ _ _ _ M); unfold to_lambda, θ'; destruct var_eq_dec as [->|];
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
  substitutes [] γ [] -> (forall x, In x xs -> computable rank step view (var_type x) (γ (Free x))) ->
  computable rank step view τ (subst γ v) -> forall r, let s := apps r (map (fun x => Head (Free x)) xs) in
  normal r -> typed [] s τ -> beta_nf s v -> computable rank step view τ (subst γ s).
Proof.
  intros G V C. induction xs as [|x xs IH]; simpl; intros r N T B.
  { now rewrite <- (normal_star _ _ (proj1 B) N). }
  specialize (IH (fun y Y => V y (or_intror Y))).
  destruct (is_lam r) eqn:L; [|apply IH; auto; now apply normal_app].
  destruct r as [|σ b|]; try easy. set (rest := map _ xs) in *.
  assert (Step : star beta (apps (App (Lam σ b) (Free x)) rest) (apps (subst (bind (Free x) Head) b) rest))
    by auto using star_applied.
  pose proof (substitutes_typed _ _ _ _ _ G T) as T'. rewrite subst_apps in *.
  apply (closure_redex _ _ _ Closed); auto.
  - apply typed_apps in T as (υ & T & _). inversion T as [| |? ? ? ? F X]. inv F.
    apply computable_retype; [eexists; apply V; now left|eauto using (substitutes_typed [] γ [] (Free x))].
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

  Lemma static_rule ρ : In ρ R -> long_rule ρ /\ all_available (rank Σ) (lhs ρ) (fv (rhs ρ)) = true.
  Proof.
    apply both in Static as [All _]. rewrite forallb_forall in All.
    intros [?%long_ruleb_sound ?]%All%both. auto.
  Qed.

  Let Long : Forall long_rule R.
  Proof. apply Forall_forall, static_rule. Qed.

  Let LongPairs : Forall long_rule (map snd (pairs R)).
  Proof. apply both in Static as [_ All]. exact (forallb_sound _ _ _ long_ruleb_sound All). Qed.

  (** * The HRS *)

  Lemma hrs_images ρ γ : In ρ R -> substitutes [] γ [] ->
    Forall (hrs_computable Σ) (map (fun a => nf [] (subst γ a)) (arguments (lhs ρ))) ->
    computable_on Σ (step := hrs_step_of Σ) (view := nf []) (rhs ρ) γ.
  Proof.
    intros [(_ & L%long_typed & _) Available]%static_rule G C x X.
    set (θ y := Some (@nil type, γ (Free y))).
    assert (Images : image (typed []) (to_lambda θ)) by (intros y t [= <-]; now apply G).
    assert (Supplied : forall s n, supplied (arity θ) s n).
    { induction s as [[]| |]; simpl; auto. exists 0. auto with arith. }
    apply (all_available_sound (hrs_closure _ Long) θ Images _ _ _ _ Available X L); auto.
    intros a A. rewrite Forall_map, Forall_forall in C. destruct (C a A) as [σ Ca]. exists σ.
    destruct (typed_arguments _ _ _ _ L A) as [τ T].
    pose proof (substitutes_typed _ _ _ _ _ G T) as T'.
    destruct (typed_unique _ _ _ _ (nf_typed _ _ _ T') (computable_typed _ _ _ _ _ Ca)).
    eapply (computable_star (hrs_closure _ Long) beta_root), (computable_nf _ Long _ _ _ Ca T');
      eauto using nf_nf.
    rewrite (subst_typed_ext _ _ _ T γ (lambda_at θ 0)); [now apply (meta_reduct θ a 0 [])|].
    intros h υ; heads h; try easy; intros; [apply G|]. symmetry. apply subst_id. now intros [].
  Qed.

  Lemma hrs_bad_redex s : bad Σ (step := hrs_step_of Σ) (view := nf []) s ->
    leads_to_bad_redex Σ (step := hrs_step_of Σ) (view := nf []) s.
  Proof.
    intros (f & τ & ss & ι & -> & T & C & Not). unfold leads_to_bad_redex, reaches.
    rewrite head_of_apps, arguments_apps. setoid_rewrite <- (Forall2_maps _ (nf [])). simpl.
    pose proof (nf_long _ _ _ T) as L.
    assert (Not' : ~ computable (rank Σ) (hrs_step_of Σ) (nf []) (Sort ι) (nf [] (apps (Fun f τ) ss)))
      by eauto using computable_nf, nf_nf.
    assert (C' : Forall (fun s => hrs_computable Σ s /\ nf [] s = s) (map (nf []) ss)).
    { rewrite Forall_map. revert C. apply Forall_impl. intros a [σ Ca].
      pose proof (computable_typed _ _ _ _ _ Ca).
      split; [exists σ|]; eauto using computable_nf, nf_typed, eq_sym, nf_nf. }
    rewrite (nf_apps _ _ _ _ T) in *. clear T C Not. revert L Not' C'. generalize (map (nf []) ss).
    clear ss. intros ss L Not C.
    assert (A : Acc (transp _ (in_one (rewrites R []))) ss).
    { apply in_one_terminates. revert C. apply Forall_impl. intros a [? <-].
      now apply hrs_computable_terminates. }
    induction A as [ss _ IH]. pose proof (proj1 (Forall_and_inv _ _ C)) as Args.
    apply NNPP. intros None. apply Not, computable_by_rewrites; auto. intros t Step.
    apply NNPP. intros Bad. apply None. pose proof (rewrites_long _ Long _ _ _ Step _ L) as L'.
    apply rewrites_apps_inv in Step
      as [(ρ & γ & I & G & F & -> & ->)|(before & a & b & after & -> & -> & Step)]; auto.
    - exists ρ, γ. do 3 (split; auto). unfold arguments_under. rewrite map_map.
      split; [now apply Forall2_same|]. split; [now apply hrs_images|]. intros Good. apply Bad.
      pose proof (computable_typed _ _ _ _ _ Good) as T. apply computable_retype; auto.
      exists (rule_type ρ). eauto using computable_nf, nf_typed, eq_sym, nf_nf.
    - pose proof (in_one_step _ before a b after Step) as One.
      destruct (IH _ One) as (ρ & γ & ? & ? & ? & ? & ?); eauto 8 using in_one_reaches.
      apply (in_one_keeps _ _ _ _ One); auto. intros u v Step' [[σ Cu] Normal].
      pose proof (nf_long _ _ _ (computable_typed _ _ _ _ _ Cu)) as V. rewrite Normal in V.
      apply (rewrites_long _ Long _ _ _ Step') in V. split; [exists σ|eauto using nf_of_long].
      eapply computable_reaches; eauto. unfold reaches. erewrite Normal, nf_of_long; eauto.
  Qed.

  Lemma all_hrs_computable s σ : typed [] s σ -> hrs_computable Σ s.
  Proof. exists σ. eapply finite_computable; eauto using hrs_closure, hrs_bad_redex. Qed.

  Variable W : list rule.
  Hypothesis Covers : covers R W.

  Theorem static_hrs : terminating (hrs (map reading W)).
  Proof.
    intros s. constructor. intros t (σ & _ & L)%hrs_long.
    apply (terminates_map _ (rewrites R []) (fun s => s)); eauto using hrs_rewrites.
    rewrite <- (nf_of_long _ _ _ L). eauto using hrs_computable_terminates, all_hrs_computable.
  Qed.

  (** * Union-beta *)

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
    ~ computable (rule_type (reading ρ)) (meta_instance (rhs (reading ρ)) θ) -> leads_to_bad_redex s.
  Proof.
    intros I C s Args Not. pose proof (reading_meta_rule _ (rule_is_meta _ Meta _ I)) as M.
    destruct (Covers _ I) as (ρ' & I' & _ & Long' & E).
    apply (proj1 (forallb_forall _ _) Written), both in I
      as [(_ & N & _)%stmrs_ruleb_sound (? & (_ & _ & E')%long_reading_sound & Available)%holds_iff].
    rewrite <- E in E'. subst x. pose proof (substitutes_image _ _ (proj2 C)) as G.
    set (γ := on_heads (to_lambda θ)) in *. pose proof M as ([L Rt] & _ & (f & τ & F) & _).
    assert (Spine : s = apps (Fun f τ) (map (fun a => meta θ 0 a []) (arguments (lhs (reading ρ))))).
    { rewrite <- meta_rigid, <- F, apps_arguments; auto. }
    assert (V : forall x, In x (fv (rhs (reading ρ)) ++ fv (rhs ρ')) -> computable (var_type x) (γ (Free x))).
    { intros x X. apply (all_available_sound Closed θ (proj2 C) _ _ _ _ Available X L);
        eauto using corresponds_supplied.
      rewrite Spine, arguments_apps in Args. simpl in Args. now rewrite Forall_map, Forall_forall in Args. }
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
      apply (computable_star Closed _ _ _ _ (or_introl eq_refl) (meta_instance_reduct _ _ _ _ M C (side_rhs _))).
      destruct (nf_form _ _ _ Rt) as (_ & _ & v & B & Eta), (reading_shape ρ) as [xs Shape].
      unfold instance. fold γ. rewrite Shape in *. apply (computable_before_beta Closed _ _ v); auto.
      + intros x X. apply V, in_or_app. left. rewrite fv_apps. apply in_or_app. right.
        apply in_flat_map. exists (Free x). split; [now apply (in_map (fun x => Head (Free x)))|now left].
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
    destruct ρ as [l r υ]. destruct (reading_instance _ _ _ _ Rest _ _ _ M C) as (θ' & C' & El & Er).
    change (pull l r _) with (reading (Rule l r υ)) in *. simpl in E.
    rewrite E, <- apps_app in El. fold s in El. rewrite <- El. apply bad_instance; auto.
    - rewrite El. unfold s. now rewrite arguments_apps.
    - rewrite Er. erewrite (typed_unique [] s (rule_type _) (Sort ι)); auto.
      rewrite <- El. auto using typed_meta_instance, reading_meta_rule.
  Qed.

  Lemma union_beta_bad_redex s : bad Σ (step := step) (view := fun s => s) s -> leads_to_bad_redex s.
  Proof.
    intros (f & τ & ss & ι & -> & T & C & Not).
    assert (A : Acc (transp _ (in_one step)) ss).
    { apply in_one_terminates. revert C. apply Forall_impl. intros a []. eauto using computable_moves_end. }
    induction A as [ss _ IH]. apply NNPP. intros None.
    apply Not, computable_by_steps; [easy|now intros ? ? ? [_ <-]%apps_injective|]. intros t Step.
    apply NNPP. intros Bad. apply None. pose proof (moves_typed _ Meta _ _ _ Step _ T) as T'.
    apply moves_apps_inv in Step
      as [(us & One & ->)|[(w & Step & ->)|(before & a & after & w & -> & Root & ->)]].
    - destruct (IH _ One) as (ρ & γ & I & G & F & Reach & Rest); auto.
      { apply (in_one_keeps _ _ _ _ One); auto. intros u v ? [σ ?]. exists σ. eauto using computable_moves. }
      exists ρ, γ. rewrite head_of_apps, arguments_apps in *. do 4 (split; auto). simpl in *.
      destruct One as [before a b after Step]. apply Forall2_app_inv_l in Reach as (? & ? & ? & Reach & ->).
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
