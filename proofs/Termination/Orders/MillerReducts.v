(* With Miller patterns for left sides, a rule has at most one reduct at a position. So the reducts
   of a term can be listed, by position and rule, and an injective renaming keeps that list. *)
From Hrscert Require Export MillerInstances.

Definition miller_rule ρ := miller (lhs ρ) /\ incl (fv (rhs ρ)) (fv (lhs ρ)).

Definition miller_ruleb ρ :=
  is_miller (lhs ρ) &&&
  let known := fv (lhs ρ) in
  forallb (fun x => if in_dec var_eq_dec x known then true else false) (fv (rhs ρ)).

Lemma miller_ruleb_sound ρ : miller_ruleb ρ = true -> miller_rule ρ.
Proof.
  intros [M%is_miller_sound Vars]%both. split; auto. cbv zeta in Vars.
  rewrite forallb_forall in Vars. intros x I%Vars. now destruct in_dec.
Qed.

(** * At the root *)

Definition root_step Γ ρ s t := exists δ,
  substitutes [] δ Γ /\ s = nf Γ (subst δ (lhs ρ)) /\ t = nf Γ (subst δ (rhs ρ)).

Lemma root_step_unique Γ ρ s t u :
  long_rule ρ -> miller_rule ρ -> root_step Γ ρ s t -> root_step Γ ρ s u -> t = u.
Proof.
  intros (_ & L & R & _) [M Vars] (δ & D & -> & ->) (ε & E & Same & ->).
  erewrite !(nf_as_filled Γ) in * by eauto. unfold filled. f_equal. apply subst_fv.
  intros [|x|] I; simpl; auto. f_equal.
  apply (miller_matching Γ _ _ (assigns_of _ _ D) (assigns_of _ _ E) _ _ _ L M Same), Vars, I.
  now left.
Qed.

Lemma root_step_respells Γ δ Δ ρ s t : long_rule ρ -> respells Γ δ Δ ->
  root_step Γ ρ s t -> root_step Δ ρ (subst δ s) (subst δ t).
Proof.
  intros L D (ε & E & -> & ->). exists (fun h => subst δ (ε h)).
  erewrite <- !nf_respells, !subst_subst by eauto using side_instance_typed.
  split; auto. eapply substitutes_compose, D. exact E.
Qed.

Definition contractum Γ s ρ :=
  if excluded_middle_informative (exists t, root_step Γ ρ s t)
  then [epsilon (inhabits s) (root_step Γ ρ s)] else [].

Lemma contractum_cases Γ s ρ :
  (exists t, contractum Γ s ρ = [t] /\ root_step Γ ρ s t) \/
  contractum Γ s ρ = [] /\ forall t, ~ root_step Γ ρ s t.
Proof.
  unfold contractum. destruct excluded_middle_informative as [C|Absent].
  - apply (epsilon_spec (inhabits s)) in C. eauto.
  - right. split; auto. intros t C. apply Absent. now exists t.
Qed.

Lemma contractum_complete Γ ρ s t :
  long_rule ρ -> miller_rule ρ -> root_step Γ ρ s t -> contractum Γ s ρ = [t].
Proof.
  intros L M C. destruct (contractum_cases Γ s ρ) as [(u & -> & U)|[_ Absent]].
  - f_equal. eapply root_step_unique; eauto.
  - now apply Absent in C.
Qed.

Lemma contractum_rename Γ ξ Δ ρ s : long_rule ρ -> miller_rule ρ -> embedding Γ ξ Δ ->
  contractum Δ (rename ξ s) ρ = map (rename ξ) (contractum Γ s ρ).
Proof.
  intros L M Emb. destruct (contractum_cases Γ s ρ) as [(t & -> & C)|[-> Absent]].
  - apply contractum_complete; auto. rewrite !rename_as_subst.
    eapply root_step_respells, C; auto. apply respells_renaming, Emb.
  - destruct (contractum_cases Δ (rename ξ s) ρ) as [(t & _ & C)|[]]; auto.
    apply embedding_inverse in Emb as (ε & E & Undo).
    destruct (Absent (subst ε t)). rewrite <- (Undo s). eapply root_step_respells; eauto.
Qed.

(** * Anywhere *)

Section Reducts.
  Variable R : list rule.
  Hypothesis Long : Forall long_rule R.

  Fixpoint miller_reducts Γ s :=
    flat_map (contractum Γ s) R ++
    match s with
    | Head _ => []
    | Lam σ s => map (Lam σ) (miller_reducts (σ :: Γ) s)
    | App s t => map (fun s => App s t) (miller_reducts Γ s) ++ map (App s) (miller_reducts Γ t)
    end.

  Lemma miller_reducts_position s : forall Γ t, In t (miller_reducts Γ s) ->
    exists C ρ u v, In ρ R /\ s = plug C u /\ t = plug C v /\ root_step (binders C Γ) ρ u v.
  Proof.
    assert (Root : forall Γ s t, In t (flat_map (contractum Γ s) R) ->
      exists C ρ u v, In ρ R /\ s = plug C u /\ t = plug C v /\ root_step (binders C Γ) ρ u v).
    { intros Γ u v (ρ & I & V)%in_flat_map. exists Hole, ρ, u, v.
      destruct (contractum_cases Γ u ρ) as [(t & E & C)|[E _]]; rewrite E in V; [|easy].
      now destruct V as [<-|[]]. }
    induction s as [h|σ s IH|a IHa b IHb]; intros Γ t [I|I]%in_app_or; auto; [easy|..].
    - apply in_map_iff in I as (? & <- & (C & ρ & u & v & ? & -> & -> & ?)%IH).
      now exists (InLam σ C), ρ, u, v.
    - apply in_app_or in I as [(? & <- & I)%in_map_iff|(? & <- & I)%in_map_iff].
      + apply IHa in I as (C & ρ & u & v & ? & -> & -> & ?). now exists (InLeft C b), ρ, u, v.
      + apply IHb in I as (C & ρ & u & v & ? & -> & -> & ?). now exists (InRight a C), ρ, u, v.
  Qed.

  Lemma miller_reducts_sound Γ s σ t : long Γ s σ -> In t (miller_reducts Γ s) -> rewrites R Γ s t.
  Proof.
    intros L (C & ρ & ? & ? & I & -> & -> & δ & D & -> & ->)%miller_reducts_position.
    pose proof (rule_is_long _ Long _ I) as Lρ. destruct (proj1 Lρ) as [ι E].
    apply rewrites_plug with ι σ; auto using rewrites_root.
    rewrite <- E. auto using nf_typed, side_instance_typed.
  Qed.

  Hypothesis Miller : Forall miller_rule R.

  Lemma miller_reducts_complete Γ s t : rewrites R Γ s t -> In t (miller_reducts Γ s).
  Proof.
    rewrite Forall_forall in Long, Miller.
    induction 1 as [Γ ρ δ I D|Γ σ s t _ IH|Γ h before s t after _ IH].
    - assert (Root : forall s, incl (flat_map (contractum Γ s) R) (miller_reducts Γ s))
        by (intros []; apply incl_appl, incl_refl).
      apply Root, in_flat_map. exists ρ. split; auto.
      erewrite contractum_complete; [now left|auto..|now exists δ].
    - simpl. auto using in_or_app, in_map.
    - rewrite !apps_app. simpl. induction after as [|a after IHa] using rev_ind.
      + simpl. auto 6 using in_or_app, in_map.
      + rewrite !apps_snoc. simpl. apply (in_map (fun s => App s a)) in IHa. auto using in_or_app.
  Qed.

  Lemma miller_reducts_rename s : forall Γ ξ Δ, embedding Γ ξ Δ ->
    miller_reducts Δ (rename ξ s) = map (rename ξ) (miller_reducts Γ s).
  Proof.
    assert (Root : forall Γ ξ Δ s, embedding Γ ξ Δ ->
      flat_map (contractum Δ (rename ξ s)) R = map (rename ξ) (flat_map (contractum Γ s) R)).
    { intros Γ ξ Δ u Emb. rewrite !flat_map_concat_map, concat_map, map_map. f_equal.
      rewrite Forall_forall in Long, Miller. apply map_ext_in. auto using contractum_rename. }
    induction s as [h|σ s IH|a IHa b IHb]; intros Γ ξ Δ Emb; simpl;
      rewrite !map_app, <- (Root Γ ξ Δ) by auto; f_equal.
    - now rewrite (IH _ _ _ (embedding_up _ _ _ σ Emb)), !map_map.
    - now rewrite (IHa _ _ _ Emb), (IHb _ _ _ Emb), !map_map.
  Qed.
End Reducts.
