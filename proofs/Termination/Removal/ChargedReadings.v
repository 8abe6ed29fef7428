(* From the comparison of a rule's βη-long reading to the rule as written. η-expansion only raises
   the charged value, and it charges the future arguments of a variable. Those of an abstraction
   are charged by the added variables. *)
From Hrscert Require Export ChargedSteps Rewriting.
#[local] Existing Instance no_flat_sorts.
Local Open Scope N_scope.

(* The variables that `pull` adds. *)
Fixpoint added l r σ :=
  match σ with
  | Sort _ => []
  | σ ~> τ => let x := fresh l r σ in x :: added (App l (Free x)) (App r (Free x)) τ
  end.

Definition tolls c (E : environment) xs := fold_right (fun x n => toll c (E (Free x)) + n) 0 xs.

(* E with a for x. Turning x into a bound variable relates that to `push`. *)
Definition update x a (E : environment) : environment :=
  fun h => match h with Free y => if var_eq_dec y x then a else E h | _ => E h end.
Definition capture x h : term :=
  match h with Free y => if var_eq_dec y x then Bound 0 else h | _ => rename_head S h end.

Lemma capture_respells x : respells [] (capture x) [var_type x].
Proof.
  repeat split; [intros h σ H|intros h]; heads h; simpl;
    try destruct var_eq_dec as [->|]; eauto; easy.
Qed.

Lemma capture_app x s :
  ~ In x (fv s) -> subst (capture x) (App s (Free x)) = App (shift s) (Bound 0).
Proof.
  intros Fresh. simpl. destruct var_eq_dec; [|easy]. f_equal. rewrite rename_as_subst.
  apply subst_fv. intros [|y|] I; simpl; auto. destruct var_eq_dec as [->|]; auto.
  destruct Fresh. apply I. now left.
Qed.

Lemma eval_update x a E s :
  ~ In x (fv s) -> eval (update x a E) (App s (Free x)) ≈ eval E s · a.
Proof.
  intros Fresh. rewrite <- (eval_subst _ (capture x) (push a E)), capture_app; auto.
  - simpl. now rewrite eval_shift.
  - intros []; simpl; auto. now destruct var_eq_dec.
Qed.

Lemma charged_update x a E s τ : ~ In x (fv s) -> typed [] s (var_type x ~> τ) ->
  type_of a = var_type x ->
  charged (update x a E) (nf [] (App s (Free x))) ≈ charged E (nf [] s) · a.
Proof.
  intros Fresh T Ta. rewrite (nf_arrow _ _ _ _ T), charged_lam, <- (capture_app x) by auto.
  erewrite nf_respells by eauto using capture_respells. symmetry.
  apply charged_subst; intros []; simpl; auto; now destruct var_eq_dec.
Qed.

Section Readings.
  Variable A : algebra.
  Hypothesis Strict : strict_algebra A.

  Lemma nf_raises Γ E s σ :
    interprets A Γ E -> typed Γ s σ -> normal s -> charged E s ⊑ charged E (nf Γ s).
  Proof.
    intros V T N. destruct (nf_form _ _ _ T) as (_ & L & v & [Beta _] & Eta).
    rewrite (normal_star _ _ Beta N) in Eta.
    eapply (star_never_raises A eta); eauto using typed_eta, eta_never_raises.
  Qed.

  Lemma nf_charges σ : forall Γ E s,
    interprets A Γ E -> typed Γ s σ -> normal s -> is_lam s = false ->
    charge (charges s) (charged E s) ⊑ charged E (nf Γ s).
  Proof.
    induction σ as [ι|σ _ τ IH]; intros Γ E s V T N Neutral;
      pose proof (charged_type _ _ _ _ T (proj1 V)) as Ts.
    - rewrite (charge_sort ι); eauto using nf_raises.
    - apply (le_arrow σ τ); [now rewrite charge_type|eauto using charged_type, nf_typed|].
      intros a Ta. rewrite (nf_arrow _ _ _ _ T), charged_lam, (charge_apply σ τ), <- IH; auto.
      + cbn [charges charged push]. now rewrite charges_rename, charge_add, charged_shift.
      + econstructor; [apply typed_shift|]; eauto.
      + now rewrite normal_app, is_lam_rename, normal_rename.
  Qed.

  (* The added variables are fresh, so they can stand for any arguments that follow. *)
  Lemma pulled_pays c σ : forall l r k E, typed [] l σ -> typed [] r σ -> interprets A [] E ->
    (forall F, interprets A [] F -> (forall x, In x (fv l) -> F (Free x) = E (Free x)) ->
      k + tolls c F (added l r σ) + amount (charged F (nf [] (rhs (pull l r σ))))
      <= amount (eval F (lhs (pull l r σ)))) ->
    k ⊕ charge c (charged E (nf [] r)) ⊑ eval E l.
  Proof.
    induction σ as [ι|σ _ τ IH]; intros l r k E L R V Compared;
      pose proof (eval_type _ _ _ L _ (proj1 V)) as Tl;
      pose proof (charged_type _ _ _ _ (nf_typed _ _ _ R) (proj1 V)) as Tr.
    - rewrite (charge_sort ι) by auto. apply (margin_sort ι); auto.
      specialize (Compared E V (fun _ _ => eq_refl)). simpl in Compared. lia.
    - apply (le_arrow σ τ); rewrite ?add_type, ?charge_type; auto. intros a Ta.
      rewrite (add_apply σ τ), (charge_apply σ τ), add_add by now rewrite ?charge_type.
      pose proof (fresh_is_fresh l r σ) as Fresh. rewrite in_app_iff in Fresh.
      cbn [pull added] in Compared. set (x := fresh l r σ) in *.
      assert (Tx : var_type x = σ) by reflexivity. clearbody x. destruct Tx.
      rewrite <- (eval_update x a E l), <- (charged_update x a E r τ) by auto.
      apply IH; try (apply typed_app with (var_type x); auto).
      + split; [|apply V]. intros h υ H. heads h; try now apply V. simpl.
        destruct var_eq_dec as [->|]; [now inv H|now apply V].
      + intros F VF Agree.
        assert (X : F (Free x) = a).
        { rewrite Agree by (simpl; auto with datatypes). simpl. now destruct var_eq_dec. }
        rewrite <- (Compared F VF); [cbn [tolls fold_right]; rewrite X; unfold tolls; lia|].
        intros y I. rewrite Agree by (simpl; auto with datatypes). simpl.
        destruct var_eq_dec as [->|]; tauto.
  Qed.

  (* The format's condition. *)
  Definition reading_pays k ρ := forall E, interprets A [] E ->
    k + tolls (is_lam (rhs ρ)) E (added (lhs ρ) (rhs ρ) (rule_type ρ)) +
    amount (charged E (nf [] (rhs (reading ρ)))) <= amount (eval E (lhs (reading ρ))).

  Theorem reading_pays_for_rule k ρ :
    typed_rule ρ -> normal (rhs ρ) -> reading_pays k ρ -> pays A k ρ.
  Proof.
    intros [L R] N Compared E V.
    rewrite <- (pulled_pays (is_lam (rhs ρ)) _ _ _ k E L R V (fun F VF _ => Compared F VF)).
    apply add_monotone; [easy|]. destruct (is_lam (rhs ρ)) eqn:Abstraction.
    - apply charge_le; eauto using nf_raises.
    - eapply nf_charges; eauto.
  Qed.
End Readings.
