(* No step increases the raised form. If the head is unusable, the raised form offers the reduct.
   Otherwise a step at the root is by a usable rule ℓ → r, and with γ′ for γ raised,
   raise (ℓγ↕) ≳ ℓγ′↕ ≳ rγ′↕ ≳ raise (rγ↕). *)
From Hrscert Require Export Raise.

Section Sides.
  Variables (O : ordering) (unusable : nat -> bool).

  (* At the regarded positions of s applied to ts there is no unusable symbol, and each free
     variable has a pattern occurrence. *)
  Fixpoint stays_usable s ts :=
    match s with
    | Head (Fun f _) => negb (unusable f)
    | Head (Free _) => are_distinct ts
    | Head (Bound _) => true
    | Lam _ s => stays_usable s []
    | App s t =>
        stays_usable s (t :: ts) &&&
        match head_of s with
        | Head h => if regards O h (length (arguments s)) then stays_usable t [] else true
        | _ => false
        end
    end.

  (* The same below the root, which in a pair is a marked symbol. *)
  Fixpoint arguments_stay_usable h s :=
    match s with
    | App s t =>
        arguments_stay_usable h s &&&
        if regards O h (length (arguments s)) then stays_usable t [] else true
    | _ => true
    end.

  Lemma stays_usable_apps (h : head) ss : forall ts, stays_usable (apps h ss) ts = true ->
    stays_usable h (ss ++ ts) = true /\ arguments_stay_usable h (apps h ss) = true.
  Proof.
    induction ss as [|s ss IH] using rev_ind; intros ts; [easy|].
    rewrite apps_snoc, <- app_assoc. cbn [stays_usable arguments_stay_usable].
    rewrite head_of_apps, !both. now intros [[]%IH ?].
  Qed.

  Lemma argument_stays_usable h i t s : arguments_stay_usable h s = true ->
    regards O h i = true -> nth_error (arguments s) i = Some t -> stays_usable t [] = true.
  Proof.
    intros Stays Regarded. induction s as [| |s IH u _]; simpl in *; try now destruct i.
    apply both in Stays as [Before Last]. destruct (Nat.lt_ge_cases i (length (arguments s))).
    - rewrite nth_error_app1; auto.
    - rewrite nth_error_app2 by auto. destruct (i - _) as [|[]] eqn:E; intros [= <-].
      replace (length _) with i in Last by lia. now rewrite Regarded in Last.
  Qed.

  Variable R : list rule.
  Hypotheses (Laws : lawful O) (Long : Forall long_rule R) (Miller : Forall miller_rule R).
  Notation raise := (raise O R unusable Long).
  Notation no_less := (no_less O).

  Lemma raise_arguments_long Γ (h : head) ss ι :
    long Γ (apps h ss) (Sort ι) -> long Γ (apps h (map (raise Γ) ss)) (Sort ι).
  Proof.
    intros L. apply long_map_arguments; auto. intros s σ I S.
    destruct (long_argument _ _ _ _ _ L I). eauto using raise_long, long_retype.
  Qed.

  Lemma raise_offers Γ (h : head) ss ι t : long Γ (apps h ss) (Sort ι) ->
    In t (apps h (map (raise Γ) ss) :: map (raise Γ) (offered R unusable Γ (apps h ss))) ->
    no_less Γ (raise Γ (apps h ss)) t.
  Proof.
    intros L. erewrite raise_apps by eauto. apply no_less_choices; auto using raise_arguments_long.
    intros ? (u & <- & I)%in_map_iff. eauto using raise_long, offered_long.
  Qed.

  Lemma raise_usable Γ (h : head) ss ι : typed Γ (apps h ss) (Sort ι) ->
    starts_unusable unusable (apps h ss) = false -> raise Γ (apps h ss) = apps h (map (raise Γ) ss).
  Proof. intros T U. now erewrite raise_apps, offered_usable by eauto. Qed.

  Section Instances.
    Variables (Γ : list type) (γ : assignment).
    Hypothesis Assigns : assigns Γ γ.

    Definition raised : assignment := fun x => raise Γ (γ x).

    Lemma raised_assigns : assigns Γ raised.
    Proof. intros x. apply raise_long, Assigns. Qed.

    Lemma raise_pattern Δ x ss ι : typed Δ (apps (Free x) ss) (Sort ι) -> are_distinct ss = true ->
      raise (Δ ++ Γ) (filled Γ γ Δ (apps (Free x) ss)) = filled Γ raised Δ (apps (Free x) ss).
    Proof.
      intros T Distinct. destruct (filled_pattern Γ _ _ _ _ T Distinct) as (ζ & Emb & E).
      rewrite !E by auto using raised_assigns. unfold raised. erewrite raise_body by apply Assigns.
      eapply raise_rename; eauto. apply long_body, Assigns.
    Qed.

    Lemma rigid_instances_long Δ (h : head) ss ι : typed Δ (apps h ss) (Sort ι) -> fv h = [] ->
      long (Δ ++ Γ) (apps h (map (filled Γ γ Δ) ss)) (Sort ι) /\
      long (Δ ++ Γ) (apps h (map (fun s => raise (Δ ++ Γ) (filled Γ γ Δ s)) ss)) (Sort ι) /\
      long (Δ ++ Γ) (apps h (map (filled Γ raised Δ) ss)) (Sort ι).
    Proof.
      intros T Rigid. rewrite <- (map_map (filled Γ γ Δ)).
      split; [|split; [apply raise_arguments_long|]];
        erewrite <- filled_rigid; eauto using filled_long, raised_assigns.
    Qed.

    Lemma raise_left : forall Δ s σ, long Δ s σ -> miller s ->
      no_less (Δ ++ Γ) (raise (Δ ++ Γ) (filled Γ γ Δ s)) (filled Γ raised Δ s).
    Proof.
      pose proof raised_assigns. refine (long_ind _ _ _).
      - intros Δ σ s τ L IH M. erewrite !filled_lam, raise_lam by eauto. now apply no_less_lam, IH.
      - intros Δ h ss ι T IH M. destruct (free_or_rigid h) as [[x ->]|Rigid].
        + erewrite raise_pattern; eauto using no_less_refl, filled_long, occurs_head.
        + destruct (rigid_instances_long _ _ _ _ T Rigid) as (L & ? & ?).
          erewrite !filled_rigid by eauto.
          eapply no_less_trans; [auto|apply (raise_offers _ _ _ _ _ L); now left|].
          rewrite map_map. eapply no_less_map; eauto. intros i s _ I%nth_error_In.
          destruct (IH s I) as (_ & _ & ?). eauto using miller_argument.
    Qed.

    Lemma raise_right : forall Δ s σ, long Δ s σ -> stays_usable s [] = true ->
      no_less (Δ ++ Γ) (filled Γ raised Δ s) (raise (Δ ++ Γ) (filled Γ γ Δ s)).
    Proof.
      pose proof raised_assigns. refine (long_ind _ _ _).
      - intros Δ σ s τ L IH U. erewrite !filled_lam, raise_lam by eauto. now apply no_less_lam, IH.
      - intros Δ h ss ι T IH [Root Below]%stays_usable_apps. rewrite app_nil_r in Root.
        destruct (free_or_rigid h) as [[x ->]|Rigid].
        + erewrite raise_pattern; eauto using no_less_refl, filled_long.
        + destruct (rigid_instances_long _ _ _ _ T Rigid) as (L & ? & ?).
          erewrite !filled_rigid, raise_usable, map_map; eauto.
          * eapply no_less_map; eauto. intros i s Regarded I.
            destruct (IH s (nth_error_In _ _ I)) as (_ & _ & Step).
            eapply Step, argument_stays_usable; eauto. now rewrite arguments_apps.
          * unfold starts_unusable. rewrite head_of_apps. destruct h; auto. now apply negb_true_iff.
    Qed.

    (* The root of a pair is not raised. *)
    Lemma raise_left_arguments s f σ ι : long [] s (Sort ι) -> head_of s = Fun f σ -> miller s ->
      no_less Γ (on_arguments (raise Γ) (filled Γ γ [] s)) (filled Γ raised [] s).
    Proof.
      intros L F M. rewrite <- (apps_arguments s), F in L, M |- *.
      destruct (rigid_instances_long _ _ _ _ (long_typed _ _ _ L) eq_refl) as (_ & ? & ?).
      erewrite !filled_rigid, on_arguments_apps, map_map by eauto using raised_assigns.
      eapply no_less_map; eauto. intros i t _ I%nth_error_In.
      destruct (long_argument _ _ _ _ _ L I). eapply (raise_left []); eauto using miller_argument.
    Qed.

    Lemma raise_right_arguments s f σ ι : long [] s (Sort ι) -> head_of s = Fun f σ ->
      arguments_stay_usable (Fun f σ) s = true ->
      no_less Γ (filled Γ raised [] s) (on_arguments (raise Γ) (filled Γ γ [] s)).
    Proof.
      intros L F Below. rewrite <- (apps_arguments s), F in L |- *.
      destruct (rigid_instances_long _ _ _ _ (long_typed _ _ _ L) eq_refl) as (_ & ? & ?).
      erewrite !filled_rigid, on_arguments_apps, map_map by eauto using raised_assigns.
      eapply no_less_map; eauto. intros i t Regarded I.
      destruct (long_argument _ _ _ _ _ L (nth_error_In _ _ I)).
      eapply (raise_right []); eauto using argument_stays_usable.
    Qed.
  End Instances.

  Hypothesis Usable : forall ρ, In ρ R -> starts_unusable unusable (lhs ρ) = false ->
    orient O ρ <> Neither /\ stays_usable (rhs ρ) [] = true.

  Lemma raise_root_step Γ ρ δ : In ρ R -> starts_unusable unusable (lhs ρ) = false ->
    substitutes [] δ Γ ->
    no_less Γ (raise Γ (nf Γ (subst δ (lhs ρ)))) (raise Γ (nf Γ (subst δ (rhs ρ)))).
  Proof.
    intros I U D. destruct (Usable ρ I U) as [Oriented Stays].
    pose proof (rule_is_long _ Long _ I) as Lρ. pose proof Lρ as (_ & Left & Right & _).
    destruct (proj1 (Forall_forall _ _) Miller ρ I) as [M _]. pose proof (assigns_of _ _ D) as A.
    erewrite !(nf_as_filled Γ δ) by eauto.
    apply (no_less_trans O Laws _ _ _ _ (raise_left Γ _ A [] _ _ Left M)).
    eapply no_less_trans, (raise_right Γ _ A [] _ _ Right Stays); auto.
    apply no_less_oriented; auto. apply (substitutes_lifted Γ _ (raised_assigns Γ _ A) []).
  Qed.

  Theorem raise_step : forall Γ s σ, long Γ s σ -> forall t,
    terminates (rewrites R Γ) s -> rewrites R Γ s t -> no_less Γ (raise Γ s) (raise Γ t).
  Proof.
    refine (raise_ind R unusable Long _ _ _).
    - intros Γ σ s τ IH ? Ends (t & -> & Step)%rewrites_lam_inv; auto. rewrite !raise_lam.
      apply no_less_lam, IH; auto. revert Ends. apply terminates_map, rewrites_lam.
    - intros Γ h ss ι L IH _ t Ends Step. destruct (starts_unusable unusable (apps h ss)) eqn:U.
      { apply (raise_offers _ _ _ _ _ L). right. eauto using in_map, offered_complete. }
      pose proof (rewrites_long _ Long _ _ _ Step _ L) as L'.
      apply rewrites_apps_inv in Step
        as [(ρ & δ & I & D & H & -> & ->)|(before & s & u & after & -> & -> & Step)]; auto.
      + rewrite <- H, <- nf_redex by eauto using rule_is_long. apply raise_root_step; auto.
        unfold starts_unusable in *. rewrite head_of_apps in U. now rewrite H.
      + erewrite !raise_usable; eauto;
          [|unfold starts_unusable in *; now rewrite head_of_apps in *].
        destruct (long_argument _ _ _ _ s L) as [σ S]; [apply in_elt|].
        apply raise_arguments_long in L. rewrite !map_app in *.
        eapply no_less_argument, (IH s σ); eauto using in_elt. revert Ends.
        apply (terminates_map _ _ (fun s => apps h (before ++ s :: after))).
        intros. now apply rewrites_argument.
  Qed.
End Sides.
