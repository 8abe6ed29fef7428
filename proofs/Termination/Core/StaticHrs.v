(* If the variables are available and the pairs have no chain, the HRS terminates. *)
From Hrscert Require Export Pairs Available.

Definition static_ruleb rank ρ := long_ruleb ρ &&& all_available rank (lhs ρ) (fv (rhs ρ)).

Definition staticb Σ :=
  forallb (static_ruleb (rank Σ)) (system_of Σ) &&&
  forallb long_ruleb (map snd (pairs (system_of Σ))).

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

  Lemma static_rules_long : Forall long_rule R.
  Proof. apply Forall_forall, static_rule. Qed.

  Lemma static_pairs_long : Forall long_rule (map snd (pairs R)).
  Proof. apply both in Static as [_ All]. exact (forallb_sound _ _ _ long_ruleb_sound All). Qed.

  Let Long := static_rules_long.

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
    assert (Not' :
      ~ computable (rank Σ) (hrs_step_of Σ) (nf []) (Sort ι) (nf [] (apps (Fun f τ) ss)))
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
  Proof.
    exists σ. eapply finite_computable; eauto using hrs_closure, hrs_bad_redex, static_pairs_long.
  Qed.

  Variable W : list rule.
  Hypothesis Covers : covers R W.

  Theorem static_hrs : terminating (hrs (map reading W)).
  Proof.
    intros s. constructor. intros t (σ & _ & L)%hrs_long.
    apply (terminates_map _ (rewrites R []) (fun s => s)); eauto using hrs_rewrites.
    rewrite <- (nf_of_long _ _ _ L). eauto using hrs_computable_terminates, all_hrs_computable.
  Qed.
End Static.
