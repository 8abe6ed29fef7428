(* What the two orders share: values do not grow, and the choice symbol is a maximum. *)
From Hrscert Require Export TermValues Order.

(* The formula of the choice symbol. *)
Definition larger_argument := Max [Argument 1 []; Argument 2 []].

Lemma at_most_max {A} (f : A -> nat) l a : In a l -> f a <= list_max (map f l).
Proof. induction l as [|b l IH]; simpl; [easy|]. intros [->|?%IH]; lia. Qed.

Definition unused_symbol {A} (I : list (term * A)) :=
  S (list_max (map (fun entry => symbol_number (fst entry)) I)).

Lemma unused_has_no_entry {A} (I : list (term * A)) σ : entry_of I (unused_symbol I) σ = None.
Proof.
  destruct entry_of eqn:Entry; auto.
  now apply entry_of_in, (at_most_max (fun entry => symbol_number (fst entry))),
    Nat.nle_succ_diag_l in Entry.
Qed.

(* In a sequence l0 ≥ r0 ≥ l1 ≥ r1 …, only finitely many li are above their ri. *)
Lemma gaps_end {A} (lt : relation A) (l r : nat -> A) : well_founded lt ->
  (forall i, clos_refl_trans A lt (r i) (l i) /\ clos_refl_trans A lt (l (S i)) (r i)) ->
  exists n, forall i, n <= i -> ~ lt (r i) (l i).
Proof.
  intros W Falls. destruct (stops_falling lt l) as [n Stops]; auto.
  - intros i. apply rt_trans with (r i); apply Falls.
  - exists n. intros i L Gap. apply (Stops i L), clos_rt_t with (r i); [apply Falls|now left].
Qed.

Section ByValue.
  Context {flat : flatness}.
  Variable formula_of : nat -> type -> formula.
  Notation valuation := (valuation formula_of).

  Definition lowest := uniform formula_of zero [].

  Lemma lowest_valuation : valuation [] lowest.
  Proof. now apply valuation_uniform. Qed.

  Definition worth_at_least Γ s t := forall E, valuation Γ E -> eval E t ⊑ eval E s.

  Lemma worth_at_least_lam Γ σ s t :
    worth_at_least (σ :: Γ) s t -> worth_at_least Γ (Lam σ s) (Lam σ t).
  Proof. intros L E V. apply lambda_le. auto using valuation_push. Qed.

  Lemma worth_at_least_sort Γ s t ι : typed Γ s (Sort ι) -> typed Γ t (Sort ι) ->
    (forall E, valuation Γ E -> amount (eval E t) <= amount (eval E s))%N -> worth_at_least Γ s t.
  Proof. intros S T L E V. apply (le_sort ι); auto; eapply eval_type; eauto; apply V. Qed.

  Lemma worth_at_least_choice Γ c s t ι (σ := Sort ι ~> Sort ι ~> Sort ι) :
    is_flat ι = true \/ formula_of c σ = larger_argument ->
    typed Γ s (Sort ι) -> typed Γ t (Sort ι) ->
    forall u, In u [s; t] -> worth_at_least Γ (apps (Fun c σ) [s; t]) u.
  Proof.
    intros Choice S T u I E V.
    rewrite (eval_symbol formula_of Γ E c σ _ ι) by (repeat econstructor; eauto; apply V).
    assert (U : type_of (eval E u) = Sort ι).
    { eapply eval_type; [|apply V]. now destruct I as [<-|[<-|[]]]. }
    rewrite <- (number_amount _ _ U). destruct Choice as [Flat| ->].
    - apply (le_sort ι); auto. rewrite !amount_number. unfold clip. now rewrite Flat.
    - apply number_monotone. destruct I as [<-|[<-|[]]]; simpl; lia.
  Qed.

  (* Refuses a rule in which a symbol that counts has no entry. *)
  Definition if_known known (compare : term -> term -> decrease) ρ :=
    if forallb (all_known known (regarded formula_of)) [lhs ρ; rhs ρ]
    then compare (lhs ρ) (rhs ρ) else Neither.

  Lemma if_known_sound known compare ρ :
    if_known known compare ρ <> Neither -> if_known known compare ρ = compare (lhs ρ) (rhs ρ).
  Proof. unfold if_known. now destruct forallb. Qed.
End ByValue.
