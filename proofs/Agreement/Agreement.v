(* Theorem 15, for faithful rules and so for well-behaved ones. *)
From Hrscert Require Export RightSides Reading.

Section OneRule.
  Variable ρ0 : rule.
  Hypothesis F : faithful ρ0.
  Let ρ := reading ρ0.

  Lemma faithful_meta_rule : meta_rule ρ.
  Proof. apply reading_meta_rule, stmrs_meta_rule, F. Qed.

  (* Lemmas 16 and 17 *)
  Lemma faithful_left Γ θ : corresponds Γ ρ θ ->
    (long Γ (meta_instance (lhs ρ) θ) (rule_type ρ) <-> image (long Γ) (to_lambda θ)).
  Proof.
    pose proof faithful_meta_rule as M. apply long_left; auto.
    apply (theta0_pattern ρ) with (rule_type ρ); try apply M. apply F.
  Qed.

  (* Lemma 19: tθ^λ↕ is tθ↓β. *)
  Lemma faithful_side Γ θ t : corresponds Γ ρ θ -> image (long Γ) (to_lambda θ) -> side t ρ ->
    exists u, long_form Γ (instance t (to_lambda θ)) u (rule_type ρ) /\
    beta_nf (meta_instance t θ) u.
  Proof.
    intros C I S. pose proof faithful_meta_rule as M.
    destruct (common_nf Γ ρ θ t) as (u & ? & ? & ?); auto.
    - apply theta0_nearly_long; auto. destruct F as (_ & [L _] & v & N & [V _]), S as [<-|[<-|[]]].
      + now apply eta_long_nearly.
      + exists v. auto using nf_convertible.
    - exists u. split; auto. apply long_form_of_nf; auto. apply typed_instance, C.
      apply side_typed, S. apply M.
  Qed.

  (* The two semantics have one redex, and one reduct up to β. *)
  Lemma square Γ θ : corresponds Γ ρ θ -> image (long Γ) (to_lambda θ) ->
    long_form Γ (instance (lhs ρ) (to_lambda θ)) (meta_instance (lhs ρ) θ) (rule_type ρ) /\
    exists v, long_form Γ (instance (rhs ρ) (to_lambda θ)) v (rule_type ρ) /\
              beta_nf (meta_instance (rhs ρ) θ) v.
  Proof.
    intros C I. split; auto using faithful_side.
    destruct (faithful_side Γ θ (lhs ρ)) as (u & U & B & _); auto.
    rewrite <- (normal_star _ _ B); auto. now apply (faithful_left Γ θ C).
  Qed.
End OneRule.

Lemma long_at_sort C u σ ι :
  long [] (plug C u) σ -> typed (binders C []) u (Sort ι) -> long (binders C []) u (Sort ι).
Proof.
  intros [[[τ L]%inside_plug _] N%normal_plug] T. repeat split; auto.
  rewrite (typed_unique _ _ _ τ T); auto.
Qed.

Lemma stmrs_to_hrs R s σ t : Forall faithful R -> long [] s σ ->
  stmrs_then_beta (map reading R) s t -> hrs (map reading R) s t.
Proof.
  rewrite Forall_forall. intros F L (? & (C & ρ & θ & I & Co & -> & ->) & N).
  pose proof I as (ρ0 & <- & Fρ%F)%in_map_iff.
  assert (Lρ : long (binders C []) (meta_instance (lhs (reading ρ0)) θ) (rule_type (reading ρ0))).
  { pose proof (typed_meta_instance _ _ _ _ (faithful_meta_rule _ Fρ) Co (side_lhs _)) as T.
    destruct (reading_of_sort ρ0) as [ι E]. rewrite E in *. eauto using long_at_sort. }
  pose proof (proj1 (faithful_left _ Fρ _ _ Co) Lρ) as Im.
  destruct (square _ Fρ _ _ Co Im) as (U & v & V & B & _).
  assert (Lv : long [] (plug C v) σ) by (eapply long_replace; eauto; apply V).
  rewrite (beta_nf_unique _ t (plug C v) N) by (split; [now apply star_plug|apply Lv]).
  exists C. split; eauto. exists (reading ρ0), (to_lambda θ). simpl. eauto 10.
Qed.

Lemma hrs_to_stmrs R s t : Forall faithful R ->
  hrs (map reading R) s t -> stmrs_then_beta (map reading R) s t.
Proof.
  rewrite Forall_forall. intros F (C & (σ & _ & L) & ρ & γ & u & v & I & Im & -> & -> & U & V).
  pose proof I as (ρ0 & <- & Fρ%F)%in_map_iff. pose proof (faithful_meta_rule _ Fρ) as M.
  apply (long_form_minus_lambda _ (reading ρ0)) in U, V; auto.
  pose proof (minus_lambda_corresponds _ _ _ (proj1 M) Im) as Co.
  destruct (square _ Fρ _ _ Co (minus_lambda_long _ _ _ Im)) as (U' & v' & V' & B & _).
  rewrite (long_form_unique _ _ _ _ _ U U'). rewrite (long_form_unique _ _ _ _ _ V' V) in B.
  eexists. split; [eexists C, _, _; eauto|]. split; [now apply star_plug|apply L].
Qed.

Lemma faithful_meta_rules R : Forall faithful R -> Forall meta_rule R.
Proof. apply Forall_impl. intros ρ F. apply stmrs_meta_rule, F. Qed.

Theorem theorem15_faithful : Theorem15Faithful.
Proof.
  intros R F s σ t L. transitivity (stmrs_then_beta (map reading R) s t).
  - unfold stmrs_then_beta.
    now setoid_rewrite <- (stmrs_reading R s σ _ (faithful_meta_rules _ F) L).
  - split; eauto using stmrs_to_hrs, hrs_to_stmrs.
Qed.

Theorem well_behaved_faithful : WellBehavedIsFaithful.
Proof.
  intros ρ W. split; [apply W|]. simpl. rewrite reading_sort by apply W.
  assert (C : corresponds [] ρ (theta0 ρ)) by apply theta0_corresponds, W.
  assert (I : image (long []) (to_lambda (theta0 ρ))) by now apply minus_lambda_long.
  split; [now apply lemma16|]. destruct (lemma19 [] ρ _ _ W C I (side_rhs ρ)) as (v & _ & ?). eauto.
Qed.

Lemma well_behaved_system R : Forall well_behaved R -> Forall faithful R /\ map reading R = R.
Proof.
  induction 1 as [|ρ R W _ [F E]]; simpl; auto.
  rewrite E, reading_sort by apply W. auto using well_behaved_faithful.
Qed.

Theorem theorem15 : Theorem15.
Proof.
  intros R s σ t [F E]%well_behaved_system L. rewrite <- E at 2. eapply theorem15_faithful; eauto.
Qed.
