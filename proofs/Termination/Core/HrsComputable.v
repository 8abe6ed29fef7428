(* Computability in the HRS. It is a property of s↕, so little is needed to show its closure. *)
From Hrscert Require Export Chains Closure Reach.

Section Hrs.
  Variable Σ : setting.
  Hypothesis Long : Forall long_rule (system_of Σ).
  Notation R := (system_of Σ).
  Notation computable := (computable (rank Σ) (hrs_step_of Σ) (nf [])).
  Notation descends :=
    (successor (rank Σ) (hrs_step_of Σ) (nf []) (computable_body (rank Σ) (hrs_step_of Σ) (nf []))).

  Lemma descends_nf x ι s t : nf [] s = nf [] t -> descends x (ι, s) -> descends x (ι, t).
  Proof.
    intros E S. inv S; [constructor; unfold hrs_step_of in *|econstructor 2|econstructor 3];
      rewrite <- ?E; eauto.
  Qed.

  Lemma computable_reaches σ : forall s t,
    computable σ s -> typed [] t σ -> reaches R [] s t -> computable σ t.
  Proof.
    induction σ as [ι|σ _ τ IH]; intros s t C T Reach;
      pose proof (computable_typed _ _ _ _ _ C) as S.
    - assert (Same : forall s t, computable (Sort ι) s -> typed [] t (Sort ι) ->
        nf [] t = nf [] s -> computable (Sort ι) t).
      { intros u v. rewrite !computable_sort. intros [_ A] V E. split; auto. constructor.
        intros x D. apply A. eauto using descends_nf. }
      apply (Same (nf [] t)); eauto using eq_sym, nf_nf.
      assert (Cn : computable (Sort ι) (nf [] s)) by eauto using nf_typed, nf_nf.
      apply nf_long in S. clear C. induction Reach as [u v Step| |]; eauto using star_rewrites_long.
      eapply computable_step; eauto using rewrites_long.
      unfold hrs_step_of. now erewrite nf_of_long by eauto.
    - split; auto. intros u U. pose proof (computable_typed _ _ _ _ _ U).
      apply (IH (App s u)); eauto using computable_app, reaches_app, reaches_same.
  Qed.

  Lemma computable_nf σ s t : computable σ s -> typed [] t σ -> nf [] s = nf [] t -> computable σ t.
  Proof. eauto using computable_reaches, reaches_same. Qed.

  Lemma arguments_reach s σ ss : typed [] s σ -> Forall2 (reaches R []) ss (arguments s) ->
    Forall (hrs_computable Σ) ss -> Forall (hrs_computable Σ) (arguments s).
  Proof.
    intros S. generalize (fun t => typed_arguments _ _ _ t S). generalize (arguments s).
    induction 2 as [|a b ? ? Reach]; auto. intros [[τ C] ?]%Forall_cons_iff.
    constructor; auto with datatypes. exists τ. destruct (H b) as [υ B]; [now left|].
    eapply computable_reaches; eauto.
    erewrite (reaches_typed R Long _ a b τ); eauto using computable_typed.
  Qed.

  Lemma computable_by_rewrites ι (h : head) ss : long [] (apps h ss) (Sort ι) ->
    (forall f τ, h = Fun f τ -> Forall (hrs_computable Σ) ss) ->
    (forall t, rewrites R [] (apps h ss) t -> computable (Sort ι) t) ->
    computable (Sort ι) (apps h ss).
  Proof.
    intros L Args Steps. apply computable_by_steps; auto; unfold hrs_step_of;
      rewrite (nf_of_long _ _ _ L); auto.
    intros f τ ts [-> <-]%apps_injective. eauto.
  Qed.

  Lemma variable_application ι x ss : Acc (transp _ (in_one (rewrites R []))) ss ->
    long [] (apps (Free x) ss) (Sort ι) -> computable (Sort ι) (apps (Free x) ss).
  Proof.
    induction 1 as [ss _ IH]. intros L. apply computable_by_rewrites; [easy..|]. intros t Step.
    pose proof (rewrites_long _ Long _ _ _ Step _ L).
    apply rewrites_apps_inv in Step as [(ρ & _ & I & _ & E & _)|(? & ? & ? & ? & -> & -> & ?)];
      auto.
    - destruct (rule_is_long _ Long _ I) as (_ & _ & _ & ? & ? & ?). congruence.
    - apply IH; auto. now constructor.
  Qed.

  Lemma terminates_sort ι s :
    terminates (hrs_step_of Σ) s -> typed [] s (Sort ι) -> terminates (rewrites R []) (nf [] s).
  Proof.
    induction 1 as [s _ IH]. intros L%nf_long. constructor. intros t Step.
    apply (rewrites_long _ Long _ _ _ Step) in L. rewrite <- (nf_of_long _ _ _ L). apply IH; auto.
  Qed.

  (* A step of a function is a step of its application to a variable. *)
  Lemma terminates_arrow σ τ s : typed [] s (σ ~> τ) ->
    terminates (rewrites R []) (nf [] (App s (Free (Var 0 σ)))) ->
    terminates (rewrites R []) (nf [] s).
  Proof.
    intros T. set (x := Free (Var 0 σ)). assert (X : typed [] x σ) by now constructor.
    assert (V : respells [σ] (bind x Head) []).
    { split; [auto using substitutes_bind, substitutes_id|]. intros h; heads h; simpl; eauto. }
    pose proof (nf_long _ _ _ T) as L.
    erewrite <- (nf_app [] (nf [] s) s x x) by eauto using nf_nf.
    destruct (eta_long_arrow _ _ _ _ (proj1 L)) as (b & E & _). rewrite E in *. clear E.
    erewrite (nf_beta [] _ (subst (bind x Head) b)) by eauto. rewrite long_lam in L.
    erewrite nf_of_long by eauto using respells_long. clear L.
    intros A. remember (subst _ b) as u. revert b Hequ. induction A as [u _ IH]. intros b ->.
    constructor. intros ? (c & -> & Step)%rewrites_lam_inv; auto.
    eapply IH; eauto. eapply rewrites_respells; eauto.
  Qed.

  Lemma terminates_and_variables σ :
    (forall s, computable σ s -> terminates (rewrites R []) (nf [] s)) /\
    (forall x ss, typed [] (apps (Free x) ss) σ ->
      Forall (terminates (rewrites R [])) (map (nf []) ss) -> computable σ (apps (Free x) ss)).
  Proof.
    induction σ as [ι|σ [Tσ Vσ] τ [Tτ Vτ]]; split.
    - eauto using terminates_sort, computable_terminates, computable_typed.
    - intros x ss T A%in_one_terminates.
      apply computable_nf with (nf [] (apps (Free x) ss)); eauto using nf_nf.
      pose proof (nf_long _ _ _ T) as L. rewrite (nf_apps _ _ _ _ T) in *.
      now apply variable_application.
    - intros s C. eapply terminates_arrow, Tτ, computable_app; eauto using computable_typed.
      apply (Vσ _ []); simpl; auto.
    - intros x ss T A. split; auto. intros t C. rewrite <- apps_snoc. apply Vτ.
      + rewrite apps_snoc. eauto using computable_typed.
      + rewrite map_app, Forall_app. simpl. auto.
  Qed.

  Lemma hrs_computable_terminates s : hrs_computable Σ s -> terminates (rewrites R []) (nf [] s).
  Proof. intros [σ C]. now apply (terminates_and_variables σ). Qed.

  Theorem hrs_closure : closure (rank Σ) (hrs_step_of Σ) (nf []).
  Proof.
    split.
    - intros x. apply (proj2 (terminates_and_variables _) x []); simpl; auto.
    - intros σ s t C Step. pose proof (computable_typed _ _ _ _ _ C).
      apply (computable_nf _ _ _ C); destruct Step;
        eauto using typed_beta, typed_eta, nf_beta, nf_eta.
    - intros σ b t ts τ T _ C. apply (computable_nf _ _ _ C T). symmetry.
      eapply nf_beta, (star_applied ts); eauto.
    - exists (nf []). split; [eauto using nf_apps|]. intros s ts σ T.
      destruct (typed_apps _ _ _ _ T) as (τ & S & Ts). split.
      + eapply takes_typed, nf_typed, S. apply takes_map; auto using nf_typed.
      + intros C. apply (computable_nf _ _ _ C T). symmetry.
        eapply nf_apps_nf; eauto using nf_typed, eq_sym, nf_nf.
  Qed.
End Hrs.
