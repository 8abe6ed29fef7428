(* What `subterm` and `size-change` need of a relation on arguments, and what they get of a
   chain. *)
From Hrscert Require Export HrsComputable.

Record descent := Descent {
  descends_to : setting -> term -> term -> bool;
  (* Closed terms have a gauge. The lower one stands first. *)
  gauges : Type;
  gauge : term -> gauges;
  lower : setting -> relation gauges;
  gauge_acc : forall Σ s, Forall long_rule (system_of Σ) ->
    hrs_computable Σ s -> Acc (lower Σ) (gauge s);
  gauge_reaches : forall Σ s t σ, Forall long_rule (system_of Σ) -> typed [] s σ -> typed [] t σ ->
    reaches (system_of Σ) [] s t -> clos_refl_trans _ (lower Σ) (gauge t) (gauge s);
  gauge_descends : forall Σ s t σ τ δ, Forall long_rule (system_of Σ) ->
    long [] s σ -> long [] t τ -> substitutes [] δ [] ->
    Forall (hrs_computable Σ) (arguments_under δ t) -> descends_to Σ s t = true ->
    clos_trans _ (lower Σ) (gauge (subst δ t)) (gauge (subst δ s))
}.

Definition compare_arguments D Σ ρ i j :=
  match nth_error (arguments (lhs ρ)) i, nth_error (arguments (rhs ρ)) j with
  | Some s, Some t => if same s t then Weak else if descends_to D Σ s t then Strict else Neither
  | _, _ => Neither
  end.

(* From a to b there is such a decrease. *)
Definition falls {A} (lt : relation A) d a b :=
  match d with
  | Neither => True | Weak => clos_refl_trans A lt b a | Strict => clos_trans A lt b a
  end.

Lemma falls_weakly {A} (lt : relation A) d a b : falls lt d a b -> d <> Neither ->
  falls lt Weak a b.
Proof. destruct d; try easy. intros F _. simpl in *. induction F; eauto using rt_trans. Qed.

Lemma long_arguments Γ s σ t : long Γ s σ -> In t (arguments s) -> exists τ, long Γ t τ.
Proof.
  intros L. destruct (is_lam s) eqn:Neutral; [now destruct s|].
  destruct (normal_spine _ (long_normal _ _ _ L) Neutral) as (h & ss & ->).
  rewrite arguments_apps. eauto using long_argument.
Qed.

Lemma Forall2_nth_error {A} (r : relation A) l m : Forall2 r l m ->
  forall i a, nth_error l i = Some a -> exists b, nth_error m i = Some b /\ r a b.
Proof. induction 1; intros [|i] a; simpl; try easy; auto. intros [= <-]. eauto. Qed.

Section Chain.
  Variables (D : descent) (Σ : setting) (P : problem).
  Variables (p : nat -> N * rule) (δ : nat -> head -> term).
  Hypothesis Chain : chain Σ P p δ.
  Let Long := chain_rules _ _ _ _ Chain.

  (* The gauge of an argument on the left of the n-th pair. *)
  Definition gauge_at n i :=
    gauge D (nth i (arguments_under (δ n) (lhs (snd (p n)))) (Free (Var 0 (Sort 0)))).

  Lemma gauge_at_acc n i : Acc (lower D Σ) (gauge_at n i).
  Proof.
    apply gauge_acc; auto. edestruct nth_in_or_default as [I| ->].
    - eapply Forall_forall, I. apply Chain.
    - eexists. apply (closure_variable _ _ _ (hrs_closure _ Long)).
  Qed.

  Lemma gauge_at_falls n i j :
    falls (lower D Σ) (compare_arguments D Σ (snd (p n)) i j) (gauge_at n i) (gauge_at (S n) j).
  Proof.
    unfold compare_arguments, gauge_at.
    destruct (nth_error _ i) as [s|] eqn:I; [|easy].
    destruct (nth_error _ j) as [t|] eqn:J; [|easy].
    destruct (chain_links _ _ _ _ Chain n) as [(_ & Left & Right & _) _ Closed _ _ Inner].
    destruct (chain_links _ _ _ _ Chain (S n)) as [_ _ _ Next _ _].
    destruct (long_arguments _ _ _ _ Left (nth_error_In _ _ I)) as [σ S].
    destruct (long_arguments _ _ _ _ Right (nth_error_In _ _ J)) as [τ T].
    destruct (Forall2_nth_error _ _ _ (proj2 (chain_steps _ _ _ _ Chain n)) _ _
      (map_nth_error _ _ _ J)) as (u & U & Reach).
    rewrite (nth_error_nth _ _ _ U). unfold arguments_under.
    rewrite (nth_error_nth _ _ _ (map_nth_error _ _ _ I)).
    destruct (proj1 (Forall_forall _ _) Next _ (nth_error_In _ _ U)) as [υ Typed%computable_typed].
    pose proof (substitutes_typed _ _ _ _ _ Closed (long_typed _ _ _ T)) as Instance.
    rewrite <- (reaches_typed _ Long _ _ _ _ _ Reach Instance Typed) in Typed.
    apply (gauge_reaches D _ _ _ τ) in Reach; auto.
    destruct same eqn:Same; [now apply same_iff in Same as ->|].
    destruct descends_to eqn:Descends; [|easy].
    eapply clos_rt_t, gauge_descends; eauto using nth_error_In.
  Qed.
End Chain.
