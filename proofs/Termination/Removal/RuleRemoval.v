(* The checks for rule removal, in the HRS and in both semantics. The rules are those as written,
   and each is compared by its βη-long reading. *)
From Hrscert Require Export Comparing ChargedExpressions RemovalInHrs.
#[local] Existing Instance no_flat_sorts.

(* If the right side as written is an abstraction, the added variables are charged too. *)
Definition compare_reading I with_charges ρ :=
  match long_reading ρ with
  | Some (Rule l r σ) =>
      let absorbed :=
        tolls_expr (with_charges && is_lam (rhs ρ)) (added (lhs ρ) (rhs ρ) (rule_type ρ)) in
      compare_exprs (side_expr I false σ l) (Plus (side_expr I with_charges σ r) absorbed)
  | None => Neither
  end.

Definition remove_in_hrs (I : interpretation) (removed : list N) (R : numbered_rules) : bool :=
  well_formed I &&& strictly_monotone I &&& decreasing (compare_reading I false) removed R.

(* The format asks for a Miller pattern, and this is what the proof needs of that. *)
Definition keeps_chargesb s := all_occurrences s (fun _ => forallb charges).

Definition remove_in_both (I : interpretation) (removed : list N) (R : numbered_rules) : bool :=
  well_formed I &&& strictly_monotone I &&&
  forallb (fun ρ => stmrs_ruleb (snd ρ) &&& keeps_chargesb (lhs (snd ρ))) R &&&
  decreasing (compare_reading I true) removed R.

Lemma keeps_chargesb_sound s : keeps_chargesb s = true -> keeps_charges s.
Proof.
  intros K x ss t O%(all_occurrences_sound _ _ _ _ K). rewrite forallb_forall in O. apply O.
Qed.

(* What the comparison shows, for a margin of k. *)
Definition compares I c k ρ := typed_rule ρ /\ forall E, interprets (algebra_of I) [] E ->
  (k + tolls (c && is_lam (rhs ρ)) E (added (lhs ρ) (rhs ρ) (rule_type ρ)) +
   amount (side_value c E (nf [] (rhs (reading ρ)))) <= amount (eval E (lhs (reading ρ))))%N.

Lemma compare_reading_sound I c ρ :
  match compare_reading I c ρ with
  | Neither => True | Weak => compares I c 0 ρ | Strict => compares I c 1 ρ
  end.
Proof.
  unfold compare_reading. destruct long_reading as [ρ'|] eqn:Reading; [|easy].
  apply long_reading_sound in Reading as (T & (_ & L & R & _) & ->).
  cbn [lhs rhs rule_type] in L, R. cbv zeta. set (l := side_expr I false _ _). set (r := Plus _ _).
  pose proof (fun E => compare_exprs_sound E l r) as Says.
  destruct (compare_exprs l r); [easy|..]; split; auto; intros E V; specialize (Says E);
    unfold says, l, r in Says;
    rewrite worth_plus, !side_expr_worth, tolls_expr_worth in Says by eauto;
    rewrite <- (eval_nf [] _ _ E (proj1 (reading_typed _ T))) by eauto;
    cbn [side_value] in Says; lia.
Qed.

Lemma decreasing_compares I c removed R ρ :
  decreasing (compare_reading I c) removed R = true -> In ρ (map snd R) ->
  compares I c 1 ρ \/ compares I c 0 ρ /\ In ρ (map snd (without removed R)).
Proof.
  intros Decreasing (ρ' & <- & Member)%in_map_iff. generalize (compare_reading_sound I c (snd ρ')).
  destruct (decreasing_sound _ _ _ _ Decreasing Member) as [Oriented [Stays| ->]]; auto.
  destruct compare_reading; auto using in_map; easy.
Qed.

(* Charges only add to the right side. *)
Lemma compares_lowers I c k ρ : compares I c k ρ -> lowers (algebra_of I) k (reading ρ).
Proof.
  intros [[L R]%reading_typed Compared] E V. destruct (reading_of_sort ρ) as [ι S]. rewrite S in *.
  apply (margin_sort ι); eauto using eval_type.
  rewrite <- (Compared E V), <- (eval_nf [] _ _ E R) by eauto.
  pose proof (amount_monotone _ _ (eval_le_charged (nf [] (rhs (reading ρ))) E)).
  destruct c; cbn [side_value]; lia.
Qed.

Lemma decreasing_in_hrs I c removed R :
  strictly_monotone I = true -> decreasing (compare_reading I c) removed R = true ->
  terminating (hrs (map reading (map snd (without removed R)))) ->
  terminating (hrs (map reading (map snd R))).
Proof.
  intros Monotone%algebra_of_strict Decreasing. apply (hrs_removal _ _ _ Monotone).
  intros ? (ρ & <- & Member)%in_map_iff.
  destruct (decreasing_compares _ _ _ _ _ Decreasing Member) as [C|[C Stays]];
    (split; [apply reading_typed, C|eauto using compares_lowers, in_map]).
Qed.

Theorem remove_in_hrs_sound I removed R : remove_in_hrs I removed R = true ->
  terminating (hrs (map reading (map snd (without removed R)))) ->
  terminating (hrs (map reading (map snd R))).
Proof. intros [[_ Monotone]%both Decreasing]%both. eapply decreasing_in_hrs; eauto. Qed.

Theorem remove_in_both_sound I removed R : remove_in_both I removed R = true ->
  (terminating (hrs (map reading (map snd (without removed R)))) ->
   terminating (hrs (map reading (map snd R)))) /\
  (terminating (union_beta (map snd (without removed R))) -> terminating (union_beta (map snd R))).
Proof.
  unfold remove_in_both. rewrite !both, forallb_forall. intros [[[_ Monotone] Written] Decreasing].
  split; [eapply decreasing_in_hrs; eauto|]. apply algebra_of_strict in Monotone.
  apply (union_beta_removal _ Monotone). intros ρ Member.
  pose proof (decreasing_compares _ _ _ _ _ Decreasing Member) as Compared.
  apply in_map_iff in Member as (ρ' & <- & Checks%Written).
  apply both in Checks as [S%stmrs_ruleb_sound K%keeps_chargesb_sound].
  split; [now apply stmrs_meta_rule|]. split; [exact K|]. destruct S as (T & N & _).
  destruct Compared as [[_ C]|[[_ C] Stays]]; [left|right; split; auto];
    now apply reading_pays_for_rule.
Qed.
