(* Computability in union-beta has its closure properties, by Girard's arguments. *)
From Hrscert Require Export Moves.

Section UnionBeta.
  Variables (rank : nat -> N) (W : list rule).
  Hypothesis Meta : Forall meta_rule W.
  Notation step := (moves W []).
  Notation computable := (computable rank step (fun s => s)).

  Lemma computable_moves σ : forall s t, computable σ s -> step s t -> computable σ t.
  Proof.
    induction σ as [ι|σ _ τ IH]; intros s t C Step;
      pose proof (moves_typed _ Meta _ _ _ Step _ (computable_typed _ _ _ _ _ C)) as T.
    - eauto using computable_step.
    - split; auto. intros u U. apply (IH (App s u)); eauto using computable_app, moves_left.
  Qed.

  Lemma variable_moves ι x ss : Acc (transp _ (in_one step)) ss ->
    typed [] (apps (Free x) ss) (Sort ι) -> computable (Sort ι) (apps (Free x) ss).
  Proof.
    induction 1 as [ss _ IH]. intros T.
    apply computable_by_steps; [easy|now intros f τ ts []%apps_injective|]. intros t Step.
    pose proof (moves_typed _ Meta _ _ _ Step _ T).
    apply moves_apps_inv in Step
      as [(us & ? & ->)|[(w & Step & _)|(before & ? & ? & w & _ & Root & _)]];
      [now apply IH|inversion Step as [? ? Root| | |]|];
      apply (contracts_inv _ Meta) in Root as [Root|[Root|(? & ? & Root)]];
        try solve [inversion Root].
    - inversion Root as [? ? ? E]. symmetry in E. now apply apps_not_lam in E.
    - simpl in Root. now rewrite head_of_apps in Root.
  Qed.

  Lemma moves_end_and_variables σ :
    (forall s, computable σ s -> terminates step s) /\
    (forall x ss, typed [] (apps (Free x) ss) σ -> Forall (terminates step) ss ->
      computable σ (apps (Free x) ss)).
  Proof.
    induction σ as [ι|σ [Tσ Vσ] τ [Tτ Vτ]]; split.
    - apply computable_terminates.
    - auto using variable_moves, in_one_terminates.
    - intros s C. apply (terminates_map _ step (fun s => App s (Free (Var 0 σ))));
        auto using moves_left.
      eapply Tτ, computable_app; eauto. apply (Vσ _ []); simpl; auto.
    - intros x ss T A. split; auto. intros t C. rewrite <- apps_snoc. apply Vτ.
      + rewrite apps_snoc. eauto using computable_typed.
      + rewrite Forall_app. auto.
  Qed.

  Lemma computable_moves_end σ s : computable σ s -> terminates step s.
  Proof. apply moves_end_and_variables. Qed.

  Lemma redex_moves σ b t ts v : step (apps (Lam σ b) (t :: ts)) v ->
    v = apps (subst (bind t Head) b) ts \/
    (exists t', step t t' /\ v = apps (Lam σ b) (t' :: ts)) \/
    (exists c, moves W [σ] b c /\ v = apps (Lam σ c) (t :: ts)) \/
    (exists us, in_one step ts us /\ v = apps (Lam σ b) (t :: us)).
  Proof.
    simpl. intros
      [(us & ? & ->)|[(w & Step & ->)|(before & ? & ? & w & _ & Root & _)]]%moves_apps_inv.
    - eauto 6.
    - inversion Step as [? ? Root| |? ? ? Left|]; subst; eauto.
      + apply contracts_inv in Root as [Root|[Root|(? & ? & Root)]]; auto; inv Root. auto.
      + inversion Left as [? ? Root| | |]; subst; eauto 6.
        apply contracts_inv in Root as [Root|[Root|(? & ? & Root)]]; auto; inv Root.
        left. simpl. now rewrite bind_shift, subst_id.
    - exfalso. apply contracts_inv in Root as [Root|[Root|(? & ? & Root)]]; auto; try easy.
      + inversion Root as [? ? ? E]. destruct before using rev_ind; now rewrite ?apps_snoc in E.
      + simpl in Root. now rewrite head_of_apps in Root.
  Qed.

  Lemma computable_redex_sort ι σ t : terminates step t -> forall b ts,
    typed [] (apps (Lam σ b) (t :: ts)) (Sort ι) ->
    computable (Sort ι) (apps (subst (bind t Head) b) ts) ->
    computable (Sort ι) (apps (Lam σ b) (t :: ts)).
  Proof.
    induction 1 as [t _ IHt]. intros b ts T C. pose proof (computable_moves_end _ _ C) as A.
    remember (apps (subst _ b) ts) as w eqn:E in A. revert b ts T C E.
    induction A as [w _ IHw]. intros b ts T C ->. apply computable_by_steps; auto.
    { intros f τ ss E%(f_equal head_of). now rewrite !head_of_apps in E. }
    intros v Step. pose proof (moves_typed _ Meta _ _ _ Step _ T) as V.
    destruct (typed_apps _ _ _ _ T) as (υ & Function & Args).
    inversion Function as [|? ? τ B|]. subst. inversion Args as [|? ? ? ? ? Argument _]. subst.
    assert (Smaller : forall c us,
      step (apps (subst (bind t Head) b) ts) (apps (subst (bind t Head) c) us) ->
      typed [] (apps (Lam σ c) (t :: us)) (Sort ι) ->
      computable (Sort ι) (apps (Lam σ c) (t :: us))).
    { intros. eapply IHw; eauto using computable_moves. }
    apply redex_moves in Step as [->|[(t' & Step & ->)|[(c & Step & ->)|(us & One & ->)]]]; auto.
    - apply IHt; auto.
      assert (Star : star step (subst (bind t Head) b) (subst (bind t' Head) b)).
      { eapply moves_images; eauto. intros h; heads h; simpl; auto. }
      clear - Meta Star C. induction Star; eauto using computable_moves, moves_apps.
    - apply Smaller; auto. eauto using moves_apps, moves_subst, substitutes_bind, substitutes_id.
    - apply Smaller; auto. destruct One. rewrite !apps_app. simpl.
      auto using moves_apps, moves_right.
  Qed.

  Theorem union_beta_closure : closure rank step (fun s => s).
  Proof.
    split.
    - intros x. apply (proj2 (moves_end_and_variables _) x []); simpl; auto.
    - eauto using computable_moves, beta_eta_moves.
    - intros σ b t ts τ T Ct C. apply computable_iff. split; auto. intros us Us.
      pose proof (takes_typed _ _ _ _ (computable_arguments_take _ _ _ _ _ Us) _ T) as T'.
      rewrite <- apps_app in *. apply computable_redex_sort; eauto using computable_moves_end.
      fold (ts ++ us). rewrite apps_app. now apply (computable_iff _ _ _ τ).
    - exists (fun s => s). split; intros; now rewrite map_id.
  Qed.
End UnionBeta.
