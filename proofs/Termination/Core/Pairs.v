(* The static dependency pairs. If they have no chain, every term is computable: a symbol that is
   not computable on computable arguments leads, through a pair, to another such. *)
From Hrscert Require Export HrsComputable OpenBodies.

(* Each loose index becomes a free variable, with a name from base on. *)
Definition free_from base (Γ : list type) h : term :=
  match h with
  | Bound i => match nth_error Γ i with Some σ => Free (Var (base + i) σ) | None => h end
  | _ => h
  end.

Definition defined R u := existsb (fun ρ => same (head_of (lhs ρ)) (head_of u)) R.

Definition calls R ρ :=
  let base := name (fresh (lhs ρ) (rhs ρ) (rule_type ρ)) in
  map (fun c => subst (free_from base (fst c)) (snd c))
    (filter (fun c => defined R (snd c)) (bodies (fun _ _ _ => true) [] (rhs ρ))).

(* Of equal calls, the first stays. *)
Definition pairs_of R ρ :=
  map (fun u => Rule (mark (lhs ρ)) (mark u) marked_sort)
    (rev (nodup term_eq_dec (rev (calls R ρ)))).

Definition pairs R : problem := number_from 1 (flat_map (pairs_of R) R).

Lemma arguments_mark s : arguments (mark s) = arguments s.
Proof. induction s as [[]| |]; simpl; congruence. Qed.

Lemma head_of_mark s : head_of (mark s) = mark (head_of s).
Proof. now induction s as [[]| |]. Qed.

Lemma arguments_under_ext δ ε s : subst δ s = subst ε s ->
  arguments_under δ s = arguments_under ε s.
Proof.
  unfold arguments_under. induction s; auto. simpl. intros [= Left Right].
  rewrite !map_app. simpl. now rewrite IHs1, Right.
Qed.

Lemma subst_rigid δ s f σ : keeps_symbols δ -> head_of s = Fun f σ ->
  subst δ s = apps (Fun f σ) (arguments_under δ s).
Proof.
  intros K F. rewrite <- (apps_arguments s) at 1. rewrite F, subst_apps. simpl. now rewrite K.
Qed.

Lemma arguments_freed base Γ s :
  arguments (subst (free_from base Γ) s) = arguments_under (free_from base Γ) s.
Proof.
  unfold arguments_under. induction s as [[| |i]| |]; simpl; auto; [now destruct nth_error|].
  now rewrite map_app, IHs1.
Qed.

(* δ, for terms whose loose indices were freed. *)
Lemma freed_substitution base Γ δ : substitutes Γ δ [] -> exists ε, substitutes [] ε [] /\
  forall s σ, (forall x, In x (fv s) -> name x < base) ->
    (typed [] s σ -> subst ε s = subst δ s) /\
    (typed Γ s σ -> subst (fun h => subst ε (free_from base Γ h)) s = subst δ s).
Proof.
  intros [M K].
  exists (fun h => match h with
    | Free x =>
        if name x <? base then δ h else
        if typedb Γ (Bound (name x - base)) (var_type x) then δ (Bound (name x - base)) else h
    | _ => δ h end).
  split; [split; auto|].
  - intros h σ T. heads h; try easy; [now apply M|]. destruct Nat.ltb; [now apply M|].
    destruct typedb eqn:B; auto. apply typedb_sound in B. inv B. inv T. auto.
  - intros s σ Small.
    split; intros T; apply (subst_typed_ext _ _ _ T); intros [|x|i] τ E I; cbn [free_from subst];
      auto;
      try now rewrite (proj2 (Nat.ltb_lt _ _)) by (apply Small, I; now left).
    simpl in E. rewrite E. cbn [subst name var_type].
    rewrite (proj2 (Nat.ltb_ge _ _)), Nat.add_comm, Nat.add_sub by lia.
    unfold typedb. simpl. rewrite E. simpl. now destruct type_eq_dec.
Qed.

Lemma below_fresh l r σ x : In x (fv l ++ fv r) -> name x < name (fresh l r σ).
Proof.
  intros I%(in_map name). apply le_n_S. revert I.
  apply (proj1 (Forall_forall _ _) (proj1 (list_max_le _ _) (le_n _))).
Qed.

Lemma dependent_choice {A} (P : A -> Prop) (next : A -> A -> Prop) a :
  P a -> (forall a, P a -> exists b, P b /\ next a b) ->
  exists f : nat -> A, forall i, P (f i) /\ next (f i) (f (S i)).
Proof.
  intros Start Step. set (g a' := epsilon (inhabits a) (fun b => P b /\ next a' b)).
  assert (G : forall a, P a -> P (g a) /\ next a (g a)) by (intros; now apply epsilon_spec, Step).
  exists (fun i => Nat.iter i g a). intros i.
  assert (Now : P (Nat.iter i g a)) by (induction i; [|apply G]; auto). split; [|apply G]; auto.
Qed.

Section Pairs.
  Variable Σ : setting.
  Hypothesis Long : Forall long_rule (system_of Σ).
  Context {step view} (Closed : closure (rank Σ) step view).
  Notation R := (system_of Σ).
  Notation computable := (computable (rank Σ) step view).
  Notation is_computable := (is_computable (rank Σ) step view).
  Notation closes := (@closes (rank Σ) step view).

  Definition bad s := exists f τ ss ι, s = apps (Fun f τ) ss /\
    typed [] s (Sort ι) /\ Forall is_computable ss /\ ~ computable (Sort ι) s.

  Definition computable_on s δ := forall x, In x (fv s) -> computable (var_type x) (δ (Free x)).

  (* What each semantics must show of a bad term. *)
  Definition leads_to_bad_redex s := exists ρ γ, In ρ R /\ substitutes [] γ [] /\
    head_of s = head_of (lhs ρ) /\
    Forall2 (reaches R []) (arguments s) (arguments_under γ (lhs ρ)) /\
    computable_on (rhs ρ) γ /\ ~ computable (rule_type ρ) (subst γ (rhs ρ)).

  Hypothesis Redex : forall s, bad s -> leads_to_bad_redex s.
  Hypothesis Weaker : forall s, is_computable s -> hrs_computable Σ s.

  (* A smallest body in s that is not computable. *)
  Definition culprit Γ s δ := exists Δ u ε f τ ι,
    In (Δ, u) (bodies (fun _ _ _ => true) Γ s) /\ incl (fv u) (fv s) /\ like_on_free ε δ /\
    substitutes Δ ε [] /\ typed Δ u (Sort ι) /\ head_of u = Fun f τ /\ bad (subst ε u) /\
    forall a, In a (arguments u) -> Forall is_computable (arguments_under ε a).

  Lemma no_culprit Γ s σ : long Γ s σ -> forall δ, closes Γ δ -> computable_on s δ ->
    ~ culprit Γ s δ -> computable σ (subst δ s) /\ Forall is_computable (arguments_under δ s).
  Proof.
    revert Γ s σ. refine (long_ind _ _ _).
    - intros Γ σ s τ L IH δ D V None. split; [|constructor].
      eapply (computable_subst_lam Closed); [eauto|apply D|]. intros t C.
      apply IH; auto using closes_bind.
    - intros Γ h ss ι T IH δ D V None.
      assert (Args : forall a, In a ss ->
        is_computable (subst δ a) /\ Forall is_computable (arguments_under δ a)).
      { intros a I. destruct (IH a I) as (σ & _ & IHa). pose proof (fv_of_argument h _ _ I) as Fv.
        destruct (IHa δ D); [intros x X; auto| |split; [now exists σ|easy]].
        intros (Δ & u & ε & f & τ & κ & B & F & Rest). apply None. exists Δ, u, ε, f, τ, κ.
        split; [right; apply proper_bodies_apps; eauto|]. eauto using incl_tran. }
      assert (All : Forall is_computable (map (subst δ) ss))
        by apply Forall_map, Forall_forall, Args.
      unfold arguments_under at 1. rewrite arguments_apps. split; auto.
      pose proof (substitutes_typed _ _ _ _ _ (proj1 D) T) as T'.
      destruct h as [f τ|x|i];
        [|rewrite subst_apps in *; apply computable_apps; auto; constructor; auto..].
      + apply NNPP. intros Not. apply None. exists Γ, (apps (Fun f τ) ss), δ, f, τ, ι.
        split; [left; apply opened_apps|]. rewrite head_of_apps, arguments_apps.
        repeat split; auto using incl_refl; try apply D; [|apply Args].
        exists f, τ, (map (subst δ) ss), ι. split; auto.
        rewrite subst_apps. simpl. now rewrite (proj2 (proj1 D)).
      + eexists. apply V. rewrite fv_apps. now left.
      + apply typed_apps in T as (σ & X & _). inv X. exists σ. now apply D.
  Qed.

  Hypothesis LongPairs : Forall long_rule (map snd (pairs R)).

  Lemma bad_arguments s : bad s -> Forall (hrs_computable Σ) (arguments s).
  Proof.
    intros (f & τ & ss & ι & -> & _ & C & _). rewrite arguments_apps. revert C.
    now apply Forall_impl.
  Qed.

  (* The instance of a pair that leads from the bad term s to the bad term t. *)
  Definition bad_link s p δ t := In p (pairs R) /\ link Σ (snd p) δ /\
    mark (head_of s) = head_of (lhs (snd p)) /\
    Forall2 (reaches R []) (arguments s) (arguments_under δ (lhs (snd p))) /\
    mark (head_of t) = head_of (rhs (snd p)) /\ arguments t = arguments_under δ (rhs (snd p)).

  Lemma call_is_pair ρ Δ u : In ρ R -> In (Δ, u) (bodies (fun _ _ _ => true) [] (rhs ρ)) ->
    defined R u = true ->
    let freed := subst (free_from (name (fresh (lhs ρ) (rhs ρ) (rule_type ρ))) Δ) u in
    In (Rule (mark (lhs ρ)) (mark freed) marked_sort) (map snd (pairs R)).
  Proof.
    intros I B Defined freed. unfold pairs. rewrite number_from_snd. apply in_flat_map.
    exists ρ. split; auto. apply (in_map (fun u => Rule _ (mark u) _)).
    rewrite <- in_rev, nodup_In, <- in_rev. apply in_map_iff. exists (Δ, u). now rewrite filter_In.
  Qed.

  Lemma next_bad s : bad s -> exists p δ t, bad t /\ bad_link s p δ t.
  Proof.
    intros Bad. destruct (Redex s Bad) as (ρ & γ & I & G & Head & Reach & V & Not).
    destruct (rule_is_long _ Long _ I) as (_ & L%long_typed & Right & g & υ & Rigid).
    assert (culprit [] (rhs ρ) γ)
      as (Δ & u & ε & f & τ & ι & B & Fv & Like & E & U & F & Bad' & Inner).
    { apply NNPP. intros None. eapply Not, no_culprit; eauto using closes_nil. }
    pose proof (subst_rigid _ _ _ _ (proj2 E) F) as Spine.
    assert (Defined : defined R u = true).
    { destruct (Redex _ Bad') as (ρ' & _ & I' & _ & Head' & _). apply existsb_exists.
      exists ρ'. now rewrite same_iff, <- Head', Spine, head_of_apps, F. }
    pose proof (call_is_pair _ _ _ I B Defined) as Pair. cbv zeta in Pair.
    set (base := name _) in Pair. destruct (freed_substitution base _ _ E) as (δ & D & Freed).
    assert (Left : arguments_under δ (mark (lhs ρ)) = arguments_under γ (lhs ρ)).
    { unfold arguments_under at 1. rewrite arguments_mark. apply arguments_under_ext.
      erewrite (proj1 (Freed _ _ _)); eauto. apply (subst_typed_ext _ _ _ L).
      intros h σ; heads h; try easy. now rewrite (proj2 G), (proj2 E).
      Unshelve. intros. apply below_fresh, in_or_app. auto. }
    assert (Under : forall a, subst (fun h => subst δ (free_from base Δ h)) a = subst ε a ->
      arguments_under δ (subst (free_from base Δ) a) = arguments_under ε a).
    { intros a <-%arguments_under_ext. unfold arguments_under at 1. rewrite arguments_freed.
      unfold arguments_under. rewrite map_map. apply map_ext. intros. apply subst_subst. }
    assert (Same : subst (fun h => subst δ (free_from base Δ h)) u = subst ε u).
    { eapply Freed, U. intros. apply below_fresh, in_or_app. auto. }
    assert (Call : arguments (subst ε u) = arguments_under δ (mark (subst (free_from base Δ) u))).
    { unfold arguments_under at 1. rewrite Spine, arguments_apps, arguments_mark. symmetry.
      now apply Under. }
    pose proof (proj1 (Forall_forall _ _) LongPairs _ Pair) as LongPair.
    apply in_map_iff in Pair as (p & Ep & Ip). exists p, δ, (subst ε u). split; auto. split; auto.
    rewrite Ep. cbn [lhs rhs]. rewrite !head_of_mark, Left, Head. split; [|repeat split; auto].
    - split; auto; cbn [lhs rhs].
      + rewrite Left.
        pose proof (subst_rigid _ _ _ _ (proj2 G) Rigid) as Redex'%(f_equal arguments).
        rewrite arguments_apps in Redex'. simpl in Redex'. rewrite <- Redex' in *.
        eapply arguments_reach; eauto using substitutes_typed, bad_arguments.
      + rewrite <- Call. now apply bad_arguments.
      + rewrite arguments_mark, arguments_freed. intros ? (a & <- & A)%in_map_iff.
        rewrite Under; [eapply Forall_impl; eauto|]. apply arguments_under_ext in Same.
        now apply (ext_in_map Same).
    - now rewrite Spine, (subst_rigid (free_from base Δ) u f τ), !head_of_apps.
  Qed.

  Hypothesis Finite : finite Σ (pairs R).

  Lemma nothing_is_bad s : ~ bad s.
  Proof.
    intros Bad.
    destruct (dependent_choice (fun x => bad (snd x))
      (fun x y => bad_link (snd x) (fst (fst y)) (snd (fst y)) (snd y))
      ((0%N, Rule s s marked_sort), Head, s) Bad) as [f F].
    { intros x (p & δ & t & ?)%next_bad. now exists (p, δ, t). }
    apply (Finite (fun i => fst (fst (f (S i)))) (fun i => snd (fst (f (S i))))).
    split; auto; intros i; try apply F.
    destruct (F i) as (_ & _ & _ & _ & _ & Head & Args), (F (S i))
      as (_ & _ & _ & Head' & Reach & _).
    split; [congruence|]. now rewrite <- Args.
  Qed.

  Theorem finite_computable s σ : typed [] s σ -> computable σ s.
  Proof.
    apply (all_computable Closed). intros f τ. apply computable_iff. split; auto. intros ss A.
    apply NNPP. intros Not. apply (nothing_is_bad (apps (Fun f τ) ss)).
    exists f, τ, ss, (result_sort τ).
    repeat split; eauto using takes_typed, computable_arguments_take.
    clear Not. induction A; constructor; auto. eexists. eassumption.
  Qed.
End Pairs.
