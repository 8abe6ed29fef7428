(* The order of an `interpretation` step: terms are compared by their values. *)
From Hrscert Require Export ByValue.

Section Interpretation.
  Variables (flat : flatness) (entry : nat -> type -> option formula) (choice : nat).
  Hypothesis Unused : forall σ, entry choice σ = None.

  (* A symbol with a flat result regards nothing, and one with no entry can be the choice symbol. *)
  Definition formula_in f σ :=
    if is_flat (result_sort σ) then Number 0
    else match entry f σ with Some e => e | None => larger_argument end.

  Definition is_interpreted f σ := is_flat (result_sort σ) ||| holds (entry f σ) (fun _ => true).

  Definition by_values := {|
    at_least Γ s t _ := worth_at_least formula_in Γ s t;
    greater s t := (amount (eval (lowest formula_in) t) < amount (eval (lowest formula_in) s))%N;
    regards := regarded formula_in;
    choice_symbol := choice;
    orient := if_known formula_in is_interpreted (compare_terms formula_in)
  |}.

  Lemma by_values_lawful : lawful by_values.
  Proof.
    split; unfold choose; cbn [by_values at_least greater regards choice_symbol orient].
    - now intros Γ s σ _ E _.
    - intros Γ s t u σ _ _ _ ST TU E V. transitivity (eval E t); auto.
    - auto using worth_at_least_lam.
    - intros Γ h ss ts ι S T L E V. eapply eval_apps_le; eauto. intros. eapply L; eauto.
    - intros Γ s t ι S T. split; apply worth_at_least_choice; auto with datatypes;
        unfold formula_in; rewrite Unused; simpl; destruct is_flat; auto.
    - intros l r _ Falls. set (size s := amount (eval (lowest formula_in) s)).
      assert (Weak : forall s t, worth_at_least formula_in [] s t ->
        clos_refl_trans N N.lt (size t) (size s)).
      { intros s t L. specialize (L _ (lowest_valuation _)).
        apply amount_monotone, N.le_lteq in L as [L|L]; unfold size; [|rewrite L]; auto. }
      apply (gaps_end N.lt (fun i => size (l i)) (fun i => size (r i)) N.lt_wf_0).
      split; apply Weak, Falls.
    - intros ρ δ Γ ([ι Sorted] & L%long_typed & R%long_typed & _) D Oriented. rewrite Sorted in *.
      apply worth_at_least_sort with ι; eauto using nf_typed, substitutes_typed. intros E V.
      rewrite if_known_sound in Oriented by auto. eauto using says_weak, compare_instances.
    - intros ρ δ (_ & L%long_typed & R%long_typed & _) _ D Oriented.
      rewrite if_known_sound in Oriented by congruence.
      generalize (compare_instances _ _ _ _ _ _ _ _ L R D (lowest_valuation formula_in)).
      now rewrite Oriented.
  Qed.
End Interpretation.

Definition interpretation_order (flat : list type) (I : interpretation) : option ordering :=
  if forallb is_sort flat &&& all_different equal_types (marked_sort :: flat) &&& well_formed I
  then Some (by_values flat (entry_of I) (unused_symbol I)) else None.

Theorem interpretation_order_lawful flat I O : interpretation_order flat I = Some O -> lawful O.
Proof.
  unfold interpretation_order. destruct (forallb _ _ &&& _ &&& well_formed I); intros [= <-].
  apply by_values_lawful, unused_has_no_entry.
Qed.
