(* On βη-long terms, a rule of arrow type has the same STMRS steps as its HRS reading. *)
From Hrscert Require Export Meta.

Lemma fresh_is_fresh l r σ : ~ In (fresh l r σ) (fv l ++ fv r).
Proof.
  intros I%(in_map name).
  apply (proj1 (Forall_forall _ _) (proj1 (list_max_le _ _) (le_n _))) in I. simpl in I. lia.
Qed.

Lemma occurrences_rigid s f σ :
  head_of s = Fun f σ -> forall ts, occurrences s ts = occurrences s [].
Proof. induction s; simpl; intros E ts; try now inv E. now rewrite IHs1, (IHs1 E [_]). Qed.

Lemma lookup_app {A} (l m : list (var * A)) x :
  lookup (l ++ m) x = match lookup l x with Some a => Some a | None => lookup m x end.
Proof. induction l as [|[]]; simpl; auto. now destruct var_eq_dec. Qed.

Lemma stmrs_one R s t : stmrs R s t <-> exists ρ, In ρ R /\ stmrs [ρ] s t.
Proof.
  split.
  - intros (C & ρ & θ & I & H). exists ρ. split; auto. exists C, ρ, θ. simpl. auto.
  - intros (ρ & I & C & ? & θ & [<-|[]] & H). exists C, ρ, θ. auto.
Qed.

Section OneArgument.
  Variables (l r : term) (σ τ : type).
  Let x := fresh l r σ.
  Let ρ := Rule l r (σ ~> τ).
  Let ρ' := Rule (App l (Free x)) (App r (Free x)) τ.
  Hypothesis M : meta_rule ρ.

  Lemma occurrences_pulled : occurrences (lhs ρ') [] = occurrences l [] ++ [(x, [])].
  Proof. destruct M as (_ & _ & (f & υ & E) & _). simpl. now rewrite (occurrences_rigid l f υ). Qed.

  Lemma ar_fresh : ar ρ x = None.
  Proof. apply ar_none. intros I. eapply fresh_is_fresh, in_or_app. eauto. Qed.

  Lemma ar_pulled y : ar ρ' y = if var_eq_dec y x then Some 0 else ar ρ y.
  Proof.
    generalize ar_fresh. unfold ar. rewrite occurrences_pulled, lookup_app. simpl.
    destruct var_eq_dec as [->|]; [now destruct lookup|now destruct (lookup _ y)].
  Qed.

  Lemma ar_kept y k : ar ρ y = Some k -> ar ρ' y = Some k.
  Proof. rewrite ar_pulled. destruct var_eq_dec as [->|]; auto. now rewrite ar_fresh. Qed.

  Lemma meta_rule_pulled : meta_rule ρ'.
  Proof.
    assert (X : ar ρ' x = Some 0) by (rewrite ar_pulled; now destruct var_eq_dec).
    pose proof M as ([] & N & (f & υ & E) & C & S). split; [|split; [|split; [|split]]].
    - split; apply typed_app with σ; auto.
    - apply normal_app. eauto using head_not_lam.
    - eauto.
    - intros y ss. unfold occurs. rewrite occurrences_pulled.
      intros [[]%C|[[= <- <-]|[]]]%in_app_or; [auto using ar_kept|easy].
    - split; [|simpl; eauto]. eapply supplied_more, S; auto using ar_kept.
  Qed.

  Lemma meta_pulled Γ θ θ' a t : corresponds Γ ρ θ -> side t ρ ->
    θ' x = Some ([], a) -> (forall y, y <> x -> θ' y = θ y) ->
    meta_instance (App t (Free x)) θ' = App (meta_instance t θ) a.
  Proof.
    intros C S X E. unfold meta_instance. cbn [meta]. rewrite X. cbn [meta_apply apps fold_left].
    rewrite subst_id, (meta_ext θ' θ) by
      (try (now intros []); intros y I; apply E; intros ->; eapply fresh_is_fresh, in_or_app;
       destruct S as [<-|[<-|[]]]; eauto).
    apply (meta_snoc _ _ _ _ []). eapply corresponds_supplied; eauto.
  Qed.

  Lemma stmrs_pull s t υ : long [] s υ -> stmrs [ρ] s t -> stmrs [ρ'] s t.
  Proof.
    intros [[L Sat] _] (C & ? & θ & [<-|[]] & Co & -> & ->).
    pose proof (typed_meta_instance _ _ _ _ M Co (side_lhs _)) as T.
    assert (N : is_lam (meta_instance l θ) = false).
    { destruct M as (_ & _ & (f & ? & E) & _). eapply head_not_lam, meta_head, E. }
    destruct (applied C _ N _ _ _ _ L T) as [[-> ?]|(D & a & ->)]; [easy|].
    rewrite binders_compose, !plug_compose in *. simpl in L, T, Co.
    set (θ' y := if var_eq_dec y x then Some ([], a) else θ y).
    exists D, ρ', θ'. split; [now left|]. split.
    - apply inside_plug in L as [? L%inside_typed]. inv L.
      injection (typed_unique _ _ _ _ T H1) as <- <-.
      split; intros y; rewrite ?ar_pulled; unfold to_lambda, θ'; destruct var_eq_dec as [->|];
        try apply Co; auto. now intros ? [= <-].
    - split; f_equal; symmetry; eapply meta_pulled; eauto; unfold θ'; intros;
        now destruct var_eq_dec.
  Qed.

  Lemma stmrs_push s t : stmrs [ρ'] s t -> stmrs [ρ] s t.
  Proof.
    intros (D & ? & θ' & [<-|[]] & [A I] & -> & ->).
    pose proof (A x) as X. rewrite ar_pulled in X. destruct var_eq_dec; [|easy].
    apply arity_some in X as ([] & a & X & [=]).
    set (θ y := if var_eq_dec y x then None else θ' y).
    assert (Co : corresponds (binders D []) ρ θ).
    { split; intros y; specialize (A y); rewrite ar_pulled in A; unfold to_lambda, θ;
        destruct var_eq_dec as [->|]; rewrite ?ar_fresh; try easy. apply I. }
    exists (compose D (InLeft Hole a)), ρ, θ. rewrite binders_compose, !plug_compose.
    split; [now left|]. split; [exact Co|].
    split; f_equal; eapply meta_pulled; eauto; unfold θ; intros; now destruct var_eq_dec.
  Qed.
End OneArgument.

Lemma reading_of_sort ρ : of_sort (reading ρ).
Proof. destruct ρ as [l r σ]. revert l r. induction σ; intros; [now eexists|apply IHσ2]. Qed.

Lemma reading_sort ρ : of_sort ρ -> reading ρ = ρ.
Proof. destruct ρ. intros [ι E]. simpl in E. now subst. Qed.

Lemma reading_typed ρ : typed_rule ρ -> typed_rule (reading ρ).
Proof.
  destruct ρ as [l r σ]. revert l r. induction σ; intros l r T; auto.
  apply IHσ2. destruct T. split; simpl; eauto.
Qed.

Lemma reading_meta_rule ρ : meta_rule ρ -> meta_rule (reading ρ).
Proof.
  destruct ρ as [l r σ]. revert l r. induction σ; intros l r M; auto.
  now apply IHσ2, meta_rule_pulled.
Qed.

Theorem stmrs_reading R s σ t : Forall meta_rule R -> long [] s σ ->
  (stmrs R s t <-> stmrs (map reading R) s t).
Proof.
  rewrite Forall_forall. intros M L.
  assert (One : forall ρ, meta_rule ρ -> (stmrs [ρ] s t <-> stmrs [reading ρ] s t)).
  { intros [l r τ]. revert l r. induction τ as [|τ _ υ IH]; intros l r Mρ; [easy|].
    etransitivity; [|apply IH, meta_rule_pulled, Mρ]. split; eauto using stmrs_pull, stmrs_push. }
  rewrite (stmrs_one R), (stmrs_one (map _ R)). split.
  - intros (ρ & I & S). exists (reading ρ). rewrite <- One; auto using in_map.
  - intros (? & (ρ & <- & I)%in_map_iff & S). exists ρ. rewrite One; auto.
Qed.
