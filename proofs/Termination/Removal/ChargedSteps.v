(* Rule removal in union-beta. No step raises the charged value of a term, and one by a removed rule
   lowers it. A rule of arrow type may put a variable or an abstraction in the place of a symbol, so
   it must also pay for the arguments that follow its redex. *)
From Hrscert Require Export Charges.
#[local] Existing Instance no_flat_sorts.

Section Steps.
  Variable A : algebra.
  Hypothesis Strict : strict_algebra A.

  (** * Contexts *)

  (* s exceeds t by k, even with the charges that only the arguments of t will bear. *)
  Definition drops Γ k s t := forall E, interprets A Γ E ->
    k ⊕ charge (negb (charges s) && charges t) (charged E t) ⊑ charged E s.

  Lemma drops_margin Γ k s t E : drops Γ k s t -> interprets A Γ E -> k ⊕ charged E t ⊑ charged E s.
  Proof. intros Drops V. rewrite <- (Drops E V). now apply add_monotone, charge_grows. Qed.

  Lemma symbol_strict Γ E s σ :
    interprets A Γ E -> typed Γ s σ -> charges s = false -> strict σ (charged E s).
  Proof.
    intros V. induction 1 as [Γ [f υ| |] σ H| |Γ s t σ τ _ IH T _]; try easy; cbn [charges charged].
    - inv H. rewrite (proj2 V). intros _. apply Strict.
    - intros Symbol. rewrite Symbol, add_0. apply IH; eauto using charged_type.
  Qed.

  Lemma drops_lam Γ k σ s t : drops (σ :: Γ) k s t -> drops Γ k (Lam σ s) (Lam σ t).
  Proof.
    intros Drops E V. cbn [charges negb andb charge]. rewrite (add_arrow σ) by apply lambda_type.
    apply lambda_le. intros a Ta. rewrite charged_lam by auto. eauto using drops_margin.
  Qed.

  Lemma drops_left Γ k s t u σ τ :
    typed Γ s (σ ~> τ) -> typed Γ u σ -> drops Γ k s t -> drops Γ k (App s u) (App t u).
  Proof.
    intros S U Drops E V. cbn [charges charged]. eapply charged_type in S, U; eauto.
    pose proof (le_type _ _ (margin_le _ _ _ (drops_margin _ _ _ _ _ Drops V))) as T.
    rewrite S in T.
    rewrite <- (margin_apply _ _ _ _ _ _ S U (Drops E V)), (charge_apply σ τ), charge_add, !add_add
      by auto.
    apply add_monotone; [|easy]. destruct (charges s), (charges t); simpl; lia.
  Qed.

  Lemma drops_right Γ k s t u σ τ : (k <= 1)%N ->
    typed Γ u (σ ~> τ) -> typed Γ s σ -> drops Γ k s t -> drops Γ k (App u s) (App u t).
  Proof.
    intros K U S Drops E V. pose proof (drops_margin _ _ _ _ _ Drops V) as L.
    cbn [charges charged]. destruct (charges u) eqn:Charges; cbn [negb andb charge toll].
    - rewrite add_add. apply add_monotone; [now apply low_margin|].
      apply apply_monotone; eauto using margin_le.
    - rewrite !add_0. apply (strict_margin σ τ); eauto using symbol_strict, charged_type.
  Qed.

  Lemma drops_plug k u v C : (k <= 1)%N -> forall Γ σ, typed Γ (plug C u) σ ->
    drops (binders C Γ) k u v -> drops Γ k (plug C u) (plug C v).
  Proof.
    intros K. induction C; simpl; intros Γ τ T Drops; auto; inv T;
      eauto using drops_lam, drops_left, drops_right.
  Qed.

  (** * β and η *)

  Definition never_raises (r : relation term) :=
    forall s t, r s t -> forall Γ σ, typed Γ s σ -> drops Γ 0 s t.

  Lemma anywhere_never_raises r : never_raises r -> never_raises (anywhere r).
  Proof.
    intros Root. red. induction 1; intros Γ τ T; [eauto|inv T..];
      eauto using drops_lam, drops_left, drops_right, N.le_0_1.
  Qed.

  Lemma beta_never_raises : never_raises beta.
  Proof.
    apply anywhere_never_raises. intros ? ? [σ s t] Γ τ T E V.
    inversion T as [| |? ? ? ? Abstraction Argument]. inv Abstraction.
    cbn [charges negb andb charge]. rewrite add_0. etransitivity; [|apply add_grows].
    rewrite (charged_lam E) by eauto using charged_type. apply charged_subst_le; [easy|].
    intros h. now heads h.
  Qed.

  Lemma eta_never_raises : never_raises eta.
  Proof.
    apply anywhere_never_raises. intros ? ? [σ s] Γ τ T E V.
    assert (S : typed Γ s τ) by (eapply typed_eta, T; auto). inv T.
    cbn [charges negb andb charge].
    rewrite add_0, <- (lambda_eta σ _ (charged E s)) by eauto using charged_type.
    apply lambda_le. intros a _. etransitivity; [|apply add_grows]. now rewrite charged_shift.
  Qed.

  Lemma star_never_raises (r : relation term) Γ E s t σ :
    (forall s t, r s t -> forall Γ σ, typed Γ s σ -> typed Γ t σ) -> never_raises r ->
    interprets A Γ E -> typed Γ s σ -> star r s t -> charged E t ⊑ charged E s.
  Proof.
    intros Typed Step V T Star%clos_rt_rt1n. induction Star as [|s u t SU _ IH]; auto.
    transitivity (charged E u); eauto using margin_le, drops_margin.
  Qed.

  (** * Left sides *)

  (* No argument of a free variable starts with a symbol. That holds in a Miller pattern. *)
  Definition keeps_charges s := forall x ss t, occurs x ss s -> In t ss -> charges t = true.

  Lemma meta_apply_worth Δ σ ss τ u F E : takes Δ σ ss τ -> well_typed Δ F ->
    (forall s, In s ss -> charges s = true /\ eval F s ⊑ charged E s) ->
    forall ys Γ δ G a, length ys = length ss -> typed Γ (lams ys u) σ ->
    (forall h : head, charges (δ h) = charges h) -> (forall h, G h ⊑ charged E (δ h)) ->
    a ⊑ charged G (lams ys u) -> apply_all (map (eval F) ss) a ⊑ charged E (meta_apply ys u δ ss).
  Proof.
    intros Takes Types.
    induction Takes as [|σ τ υ s ss S _ IH]; intros Each [|y ys] Γ δ G a [=] T K L Le.
    - simpl in *. rewrite (charged_subst u δ E (fun h => charged E (δ h))), Le by auto.
      now apply charged_le.
    - destruct (Each s (in_eq _ _)) as [Charges Worth]. cbn [lams fold_right] in T, Le. inv T.
      apply IH with (σ :: Γ) (push (eval F s) G); auto with datatypes.
      + intros h. heads h; simpl; now rewrite ?K.
      + intros h. heads h; simpl; auto.
      + rewrite <- (charged_lam G σ) by eauto using eval_type. now apply apply_monotone.
  Qed.

  (* An instance is worth at least the plain value of its left side. F values the heads of that
     side, E those of the instance, and G those around the redex. *)
  Lemma left_instance_worth θ Γ G : image (typed Γ) (to_lambda θ) ->
    forall s, normal s -> forall Δ σ F E,
    typed Δ s σ -> consistent (arity θ) s -> keeps_charges s ->
    well_typed Δ F -> (forall h τ, head_type Δ h = Some τ -> fv h = [] -> F h = E h) ->
    (forall x t, to_lambda θ x = Some t -> F (Free x) = charged G t) ->
    (forall h, G h = charged E (lift (length Δ) h)) ->
    eval F s ⊑ charged E (meta θ (length Δ) s []).
  Proof.
    intros Image. refine (normal_ind _ _ _).
    - intros σ s _ IH Δ τ F E T C K Types Rigid Vars Outer. inv T. apply lambda_le. intros a Ta.
      eapply (IH (σ :: Δ)); eauto using well_typed_push.
      + intros h υ H Closed. heads h; simpl; auto; now apply (Rigid _ υ).
      + intros h. rewrite Outer. now destruct h.
    - intros h ss IH Δ σ F E T C K Types Rigid Vars Outer. rewrite eval_apps.
      assert (Each : forall s, In s ss -> eval F s ⊑ charged E (meta θ (length Δ) s [])).
      { intros s I. destruct (typed_argument _ _ _ _ _ T I).
        eapply IH; eauto using consistent_argument.
        intros y us t O. eapply K, occurs_argument; eauto. }
      apply typed_apps in T as (τ & H%infer_iff & Takes).
      assert ((exists x, h = Free x) \/ fv h = []) as [[x ->]|Closed] by (destruct h; eauto).
      + destruct (C _ _ (occurs_head x ss)) as [(ys & u & X & Length)%arity_some Closed].
        assert (Lambda : to_lambda θ x = Some (lams ys u)) by (unfold to_lambda; now rewrite X).
        erewrite meta_variable by eauto. inv H.
        eapply meta_apply_worth with (G := G); eauto.
        * intros s I. split; [eapply K; eauto using occurs_head|].
          specialize (Each s I). now rewrite meta_closed in Each by auto.
        * now intros [].
        * intros h. now rewrite Outer.
        * simpl. now rewrite (Vars _ _ Lambda).
      + rewrite meta_rigid by auto. apply apply_all_le_charged; auto.
        simpl. now rewrite (Rigid h τ).
  Qed.

  (** * Rules *)

  (* The plain left side exceeds the charged right side by k, whatever arguments follow. *)
  Definition pays k ρ := forall E, interprets A [] E ->
    k ⊕ charge (charges (rhs ρ)) (charged E (rhs ρ)) ⊑ eval E (lhs ρ).

  Lemma charges_beta s t : star beta s t -> charges t = true -> charges s = true.
  Proof. induction 1 as [s t B| |]; auto. induction B as [? ? []| | |]; auto. Qed.

  Lemma rule_drops Γ k ρ θ :
    meta_rule ρ -> keeps_charges (lhs ρ) -> pays k ρ -> corresponds Γ ρ θ ->
    drops Γ k (meta_instance (lhs ρ) θ) (meta_instance (rhs ρ) θ).
  Proof.
    intros M K Pays Co E V. pose proof M as ([L R] & N & _ & C & _). pose proof Co as [Arity Image].
    set (F h := charged E (on_heads (to_lambda θ) h)).
    assert (VF : interprets A [] F).
    { split; [|apply V]. intros h σ H. apply (charged_type Γ); eauto. now apply maps_typed. }
    transitivity (eval F (lhs ρ)).
    - pose proof (meta_instance_reduct _ _ _ _ M Co (side_rhs _)) as Beta.
      rewrite <- (Pays F VF). apply add_monotone, charge_le; [easy|..].
      + intros [_ Charges%(charges_beta _ _ Beta)]%andb_prop. now apply charges_subst in Charges.
      + etransitivity; [|now apply (charged_subst_le _ (on_heads (to_lambda θ)) E)].
        eapply (star_never_raises beta); eauto using typed_beta, beta_never_raises, typed_instance.
    - eapply (left_instance_worth θ Γ E Image _ N []); eauto.
      + intros x ss. unfold arity. rewrite Arity. apply C.
      + now intros [].
      + intros x t X. unfold F. simpl. now rewrite X.
      + now intros [].
  Qed.

  Theorem union_beta_removal R R' :
    (forall ρ, In ρ R ->
      meta_rule ρ /\ keeps_charges (lhs ρ) /\ (pays 1 ρ \/ pays 0 ρ /\ In ρ R')) ->
    terminating (union_beta R') -> terminating (union_beta R).
  Proof.
    intros Rules. pose proof (strict_environment_interprets A Strict) as V.
    apply (terminating_by_measure _ _ (fun s => low (charged (strict_environment A) s))).
    intros s t [[σ T] Step].
    assert (Drops : drops [] 1 s t \/ drops [] 0 s t /\ (stmrs R' s t \/ beta s t)).
    { destruct Step as [(C & ρ & θ & I & Co & -> & ->)|B]; [|eauto 6 using beta_never_raises].
      destruct (Rules ρ I) as (M & K & [Pays|[Pays I']]); [left|right; split; [|left]];
        try (eapply drops_plug; eauto using rule_drops; lia). now exists C, ρ, θ. }
    destruct Drops as [Drops|[Drops Rest]]; apply (drops_margin _ _ _ _ _ Drops), low_margin in V.
    - left. lia.
    - right. split; [lia|split; eauto].
  Qed.
End Steps.
