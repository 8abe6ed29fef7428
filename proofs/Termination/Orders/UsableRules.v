(* The technique of `interpretation` and `path-order`, for any lawful order. If all rules are
   usable, no step increases a term. Otherwise the left sides are Miller patterns, and no step
   increases the raised form of a term. *)
From Hrscert Require Export RaiseSteps.

(* The numbers of the symbols that start these rules. They are binary, to be compared quickly. *)
Definition defined_by (R : numbered_rules) :=
  let root s := match head_of s with Head (Fun f _) => [N.of_nat f] | _ => [] end in
  nodup N.eq_dec (flat_map (fun ρ => root (lhs (snd ρ))) R).

Definition is_one_of symbols f := among symbols (N.of_nat f).

Lemma defined_by_complete R ρ :
  In ρ R -> long_rule (snd ρ) -> starts_unusable (is_one_of (defined_by R)) (lhs (snd ρ)) = true.
Proof.
  intros I (_ & _ & _ & f & σ & F). unfold starts_unusable. rewrite F. apply existsb_exists.
  exists (N.of_nat f). split; [|apply N.eqb_refl]. apply nodup_In, in_flat_map.
  exists ρ. rewrite F. auto with datatypes.
Qed.

Definition pair_stays_usable O unusable ρ :=
  is_miller (lhs ρ) &&&
  match head_of (rhs ρ) with
  | Head (Fun f σ) => arguments_stay_usable O unusable (Fun f σ) (rhs ρ)
  | _ => false
  end.

(* The list of usable rules is closed. *)
Definition is_closed O usable (R : numbered_rules) (P : problem) :=
  match without usable R with
  | [] => true
  | others =>
      let unusable := is_one_of (defined_by others) in
      forallb (fun ρ => miller_ruleb (snd ρ)) R &&&
      forallb (fun ρ => stays_usable O unusable (rhs (snd ρ)) []) (only usable R) &&&
      forallb (fun ρ => pair_stays_usable O unusable (snd ρ)) P
  end.

Section Chain.
  Variables (O : ordering) (usable : list N) (Σ : setting) (P : problem).
  Variables (p : nat -> N * rule) (δ : nat -> head -> term).
  Hypotheses (Laws : lawful O) (Chain : chain Σ P p δ).
  Hypothesis Rules : forall ρ, In ρ (only usable (rules Σ)) -> orient O (snd ρ) <> Neither.
  Hypothesis Pairs : forall i, orient O (snd (p i)) <> Neither.

  Lemma ends_with_all_usable : without usable (rules Σ) = [] ->
    exists n, forall i, n <= i -> orient O (snd (p i)) <> Strict.
  Proof.
    intros All. pose proof Chain as [Long _ Links _].
    apply (order_ends O Laws Σ (fun s => s) Long) with P δ δ; auto.
    - intros s t σ L _ Step. eapply no_less_rewrites; eauto.
      intros ? (ρ & <- & [I|I]%(only_or_without usable))%in_map_iff; auto. now rewrite All in I.
    - intros i. destruct (Links i) as [Lρ _ D]. unfold translated. rewrite !on_arguments_id.
      split; [auto|split]; eapply no_less_refl, nf_long, side_instance_typed; eauto.
  Qed.

  Let unusable := is_one_of (defined_by (without usable (rules Σ))).

  Lemma ends_with_patterns : Forall miller_rule (system_of Σ) ->
    (forall ρ, In ρ (only usable (rules Σ)) -> stays_usable O unusable (rhs (snd ρ)) [] = true) ->
    (forall ρ, In ρ P -> pair_stays_usable O unusable (snd ρ) = true) ->
    exists n, forall i, n <= i -> orient O (snd (p i)) <> Strict.
  Proof.
    intros Miller RulesStay PairsStay. pose proof Chain as [Long Members Links _].
    apply (order_ends O Laws Σ (raise O _ unusable Long []) Long) with P δ
      (fun i => lifted (raised O unusable _ Long [] (assignment_of [] (δ i))) 0);
      auto using raise_long.
    - intros s t σ L. eapply raise_step; eauto. intros ? (ρ & <- & I)%in_map_iff U.
      destruct (only_or_without usable _ _ I) as [|Other]; auto.
      unfold unusable in U. rewrite defined_by_complete in U; [easy|auto|].
      apply (rule_is_long _ Long), in_map, I.
    - intros i. destruct (Links i) as [(_ & Left & Right & f & σ & F) Marked D].
      rewrite Marked in *. pose proof (assigns_of _ _ D) as A.
      destruct (proj1 (both _ _) (PairsStay _ (Members i))) as [M%is_miller_sound Stays].
      destruct (head_of (rhs _)) as [[g τ| |]| |] eqn:G; try easy.
      unfold translated. erewrite !(nf_as_filled [] (δ i)) by eauto. split; [|split].
      + now apply (substitutes_lifted [] _) with (Δ := []), raised_assigns.
      + eapply raise_left_arguments; eauto.
      + eapply raise_right_arguments; eauto.
  Qed.

  Lemma ends_if_closed : is_closed O usable (rules Σ) P = true ->
    exists n, forall i, n <= i -> orient O (snd (p i)) <> Strict.
  Proof.
    generalize ends_with_all_usable ends_with_patterns. unfold is_closed, unusable.
    destruct without; auto. cbv zeta. rewrite !both, !forallb_forall.
    intros _ Ends [[Miller RulesStay] PairsStay]. apply Ends; auto.
    apply Forall_map, Forall_forall. auto using miller_ruleb_sound.
  Qed.
End Chain.

Definition remove_by_order (O : option ordering) usable removed Σ P :=
  do o <- O;
  if is_closed o usable (rules Σ) P &&& decreasing (orient o) [] (only usable (rules Σ))
  then remove_pairs (orient o) removed P else None.

Theorem remove_by_order_sound O :
  (forall o, O = Some o -> lawful o) -> forall usable removed Σ P Ps,
  remove_by_order O usable removed Σ P = Some Ps -> Forall (finite Σ) Ps -> finite Σ P.
Proof.
  intros Laws usable removed Σ P Ps. destruct O as [o|]; [simpl|easy].
  destruct (is_closed _ _ _ _ &&& decreasing _ _ _) eqn:Checks; [|easy].
  apply both in Checks as [Closed Rules]. apply remove_pairs_sound. intros p δ Chain Pairs.
  eapply ends_if_closed; eauto. intros ρ I. now destruct (decreasing_sound _ _ _ _ Rules I).
Qed.

Definition by_order (O : option ordering) (lawfulness : forall o, O = Some o -> lawful o)
    (usable removed : list N) : technique :=
  Technique (remove_by_order O usable removed) (remove_by_order_sound O lawfulness usable removed).
