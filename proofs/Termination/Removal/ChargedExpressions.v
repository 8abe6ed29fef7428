(* The value of an η-long term as an expression, with or without its charges. Those of a spine are
   summed up beside it, and added where it has all its arguments. *)
From Hrscert Require Export StrictFormulas ChargedReadings.
#[local] Existing Instance no_flat_sorts.

Fixpoint low_expr σ a :=
  match σ with Sort _ => a | σ ~> τ => low_expr τ (Apply a (abstract_expr σ (Constant 0))) end.

Lemma denote_zero σ : forall E, denote E (abstract_expr σ (Constant 0)) ≈ zero σ.
Proof.
  induction σ as [ι|σ _ τ IH]; intros E; cbn [abstract_expr denote]; [now rewrite amount_exact|].
  rewrite <- (lambda_eta σ τ (zero (σ ~> τ))) by reflexivity. apply lambda_eq. intros a _.
  now rewrite zero_apply.
Qed.

Lemma low_expr_worth E σ : forall e a, denote E e ≈ a -> worth E (low_expr σ e) = low_at σ a.
Proof.
  induction σ as [|σ _ τ IH]; intros e a Same; [now apply amount_proper|].
  apply IH, apply_proper; auto using denote_zero.
Qed.

Lemma worth_plus E a b : worth E (Plus a b) = (worth E a + worth E b)%N.
Proof. apply amount_exact. Qed.

(* The charges for the added variables. *)
Definition tolls_expr (c : bool) xs :=
  let pay x := Plus (low_expr (var_type x) (Unknown (Free x))) in
  fold_right pay (Constant 0) (if c then xs else []).

Lemma tolls_expr_worth E c xs : well_typed [] E -> worth E (tolls_expr c xs) = tolls c E xs.
Proof.
  intros Types. induction xs as [|x xs IH]; destruct c; try apply amount_exact; [|exact IH].
  cbn [tolls_expr tolls fold_right toll]. rewrite worth_plus. f_equal; [|exact IH].
  unfold low. rewrite (Types (Free x) _ eq_refl). now apply low_expr_worth.
Qed.

Section Express.
  Variables (I : interpretation) (with_charges : bool).

  (* A symbol with no entry is an unknown, like a variable. *)
  Definition head_expr h :=
    match h with
    | Fun f σ => match entry_of I f σ with Some e => symbol_expr σ e | None => Unknown h end
    | _ => Unknown h
    end.

  (* A spine of type σ, with what is due added if it is a body. *)
  Definition pay_up σ '(e, due) := match σ with Sort ι => At ι (Plus e due) | _ => e end.
  Definition type_in Γ s := match infer Γ s with Some σ => σ | None => Sort 0 end.

  (* The head of s applied to its arguments, and what is due for them. *)
  Fixpoint spine_expr Γ s : expr * expr :=
    match s with
    | Head h => (head_expr h, Constant 0)
    | Lam σ b => (Lambda σ (pay_up (type_in (σ :: Γ) b) (spine_expr (σ :: Γ) b)), Constant 0)
    | App s t =>
        let (f, due) := spine_expr Γ s in
        let σ := type_in Γ t in
        let a := pay_up σ (spine_expr Γ t) in
        (Apply f a, if with_charges && charges s then Plus due (low_expr σ a) else due)
    end.

  Definition side_expr σ s := pay_up σ (spine_expr [] s).
  Definition side_value := if with_charges then charged else eval.

  Lemma side_value_type Γ s σ E : typed Γ s σ -> well_typed Γ E -> type_of (side_value E s) = σ.
  Proof. unfold side_value. destruct with_charges; eauto using charged_type, eval_type. Qed.

  Lemma side_value_lam E σ s : side_value E (Lam σ s) = lambda σ (fun a => side_value (push a E) s).
  Proof. unfold side_value. now destruct with_charges. Qed.

  Lemma side_value_app E s t : side_value E (App s t) ≈
    toll (with_charges && charges s) (side_value E t) ⊕ side_value E s · side_value E t.
  Proof. unfold side_value. destruct with_charges; [easy|]. symmetry. apply add_0. Qed.

  Definition expresses E s '(e, due) := side_value E s ≈ worth E due ⊕ denote E e.

  Lemma pay_up_sound Γ E s σ : typed Γ s σ -> saturated s σ -> well_typed Γ E ->
    expresses E s (spine_expr Γ s) -> denote E (pay_up σ (spine_expr Γ s)) ≈ side_value E s.
  Proof.
    intros T Saturated Types. pose proof (side_value_type _ _ _ _ T Types) as Ts.
    destruct σ as [ι|σ τ].
    - destruct spine_expr as [e due]. cbn [expresses pay_up]. intros Same.
      rewrite <- (number_amount ι _ Ts). rewrite Same, add_type in Ts.
      cbn [denote]. now rewrite Same, amount_exact, (add_amount ι), N.add_comm.
    - destruct s; try easy. cbn [spine_expr expresses pay_up]. intros ->.
      unfold worth. cbn [denote]. now rewrite amount_exact, add_0.
  Qed.

  Lemma spine_expr_sound Γ s σ : long_inside Γ s σ ->
    forall E, interprets (algebra_of I) Γ E -> expresses E s (spine_expr Γ s).
  Proof.
    assert (Nothing : forall E a, worth E (Constant 0) ⊕ a ≈ a).
    { intros. unfold worth. cbn [denote]. now rewrite amount_exact, add_0. }
    induction 1 as [Γ h σ _|Γ σ s τ S%inside_typed IH Saturated
                   |Γ s t σ τ S%inside_typed IHs T%inside_typed IHt Saturated];
      intros E V; cbn [spine_expr]; unfold type_in.
    - cbn [expresses]. rewrite Nothing. replace (side_value E h) with (E h)
        by (unfold side_value; now destruct with_charges).
      destruct h as [f τ| |]; auto. simpl. destruct entry_of eqn:Entry; auto.
      rewrite denote_symbol_expr, (proj2 V). unfold algebra_of. now rewrite Entry.
    - cbn [expresses]. rewrite Nothing, side_value_lam, (proj2 (infer_iff _ _ _) S).
      apply lambda_eq. intros a A. symmetry. apply pay_up_sound; eauto.
    - specialize (IHs E V). destruct (spine_expr Γ s) as [f due].
      rewrite (proj2 (infer_iff _ _ _) T).
      pose proof (pay_up_sound _ _ _ _ T Saturated (proj1 V) (IHt E V)) as Argument.
      eapply side_value_type in S, T; eauto. cbn [expresses denote] in *.
      rewrite IHs, add_type in S.
      rewrite side_value_app, IHs, (add_apply σ τ), add_add, Argument by auto.
      apply add_proper; auto. destruct (_ && _); cbn [toll]; [|easy].
      rewrite worth_plus, (low_expr_worth _ _ _ _ Argument).
      unfold low. rewrite T. apply N.add_comm.
  Qed.

  Theorem side_expr_worth E s σ : long [] s σ -> interprets (algebra_of I) [] E ->
    worth E (side_expr σ s) = amount (side_value E s).
  Proof. intros [[L S] _] V. apply amount_proper, pay_up_sound; eauto using spine_expr_sound. Qed.
End Express.
