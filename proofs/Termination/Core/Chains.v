(* Chains of pairs, and what a technique must guarantee about them. *)
From Coq Require Export ClassicalEpsilon Wellfounded.
From Hrscert Require Export Rewriting Computable.

(* The βη-long readings of the rules that remain, and the ranks of the sorts. *)
Record setting := Setting { rules : numbered_rules; rank : nat -> N }.
Definition system_of Σ := map snd (rules Σ).

(* Computability in the HRS, which does not tell βη-equal terms apart. *)
Definition hrs_step_of Σ s t := rewrites (system_of Σ) [] (nf [] s) t.
Notation hrs_computable Σ := (is_computable (rank Σ) (hrs_step_of Σ) (nf [])).

(* f♯ is f with the result sort 0. An exported system does not use that sort, so f♯ is a new symbol.
   No proof needs that, but a check may fail without it. *)
Definition marked_sort := Sort 0.
Fixpoint marked_type σ := match σ with Sort _ => marked_sort | σ ~> τ => σ ~> marked_type τ end.
Fixpoint mark s : term :=
  match s with Head (Fun f σ) => Fun f (marked_type σ) | App s t => App (mark s) t | _ => s end.

(* A pair is a rule between marked terms. Its freed variables are free variables. *)
Definition problem := numbered_rules.

Definition arguments_under δ s := map (subst δ) (arguments s).

(* An instance of a pair. Its arguments are computable, and on the right so are theirs. *)
Record link Σ ρ δ := {
  link_long : long_rule ρ;
  link_marked : rule_type ρ = marked_sort;
  link_closed : substitutes [] δ [];
  link_left : Forall (hrs_computable Σ) (arguments_under δ (lhs ρ));
  link_right : Forall (hrs_computable Σ) (arguments_under δ (rhs ρ));
  link_inner : forall u, In u (arguments (rhs ρ)) -> Forall (hrs_computable Σ) (arguments_under δ u)
}.

(* s δ rewrites to t ε, by steps in its arguments. *)
Definition leads_to Σ s δ t ε :=
  head_of s = head_of t /\
  Forall2 (reaches (system_of Σ) []) (arguments_under δ s) (arguments_under ε t).

Record chain Σ (P : problem) (p : nat -> N * rule) (δ : nat -> head -> term) := {
  chain_rules : Forall long_rule (system_of Σ);
  chain_pairs : forall i, In (p i) P;
  chain_links : forall i, link Σ (snd (p i)) (δ i);
  chain_steps : forall i, leads_to Σ (rhs (snd (p i))) (δ i) (lhs (snd (p (S i)))) (δ (S i))
}.

Definition finite Σ P := forall p δ, ~ chain Σ P p δ.

(* A check that puts smaller problems in the place of one, and the theorem about that check. *)
Record technique := Technique {
  simplify : setting -> problem -> option (list problem);
  simplify_sound : forall Σ P Ps, simplify Σ P = Some Ps -> Forall (finite Σ) Ps -> finite Σ P
}.

Lemma chain_tail Σ P Q p δ n : chain Σ P p δ -> (forall i, n <= i -> In (p i) Q) ->
  chain Σ Q (fun i => p (i + n)) (fun i => δ (i + n)).
Proof.
  intros [R _ L Steps] I. split; [auto with arith..|]. intros i. apply (Steps (i + n)).
Qed.

Lemma finite_nil Σ : finite Σ [].
Proof. intros p δ C. apply (chain_pairs _ _ _ _ C 0). Qed.

(* What most techniques do: no pair increases, and those that are removed decrease. *)
Definition remove_pairs compare removed (P : problem) :=
  if decreasing compare removed P then Some [without removed P] else None.

Lemma remove_pairs_sound Σ compare removed P Ps :
  (forall p δ, chain Σ P p δ -> (forall i, compare (snd (p i)) <> Neither) ->
    exists n, forall i, n <= i -> compare (snd (p i)) <> Strict) ->
  remove_pairs compare removed P = Some Ps -> Forall (finite Σ) Ps -> finite Σ P.
Proof.
  unfold remove_pairs. intros Ends. destruct decreasing eqn:D; intros [= <-] F%Forall_inv p δ C.
  pose proof (fun i => decreasing_sound _ _ _ _ D (chain_pairs _ _ _ _ C i)) as Decrease.
  destruct (Ends p δ C) as [n N]; [apply Decrease|].
  eapply F, chain_tail with (n := n); eauto. intros i L%N. now destruct (Decrease i) as [_ []].
Qed.

(* A sequence that never rises in a well-founded order stops falling. The smaller stands first. *)
Lemma stops_falling {A} (lt : relation A) (f : nat -> A) :
  Acc lt (f 0) -> (forall i, clos_refl_trans A lt (f (S i)) (f i)) ->
  exists n, forall i, n <= i -> ~ clos_trans A lt (f (S i)) (f i).
Proof.
  intros W%Acc_clos_trans Never. remember (f 0) as a eqn:E. revert E. generalize 0.
  induction W as [a _ IH]. intros n ->.
  destruct (classic (exists i, n <= i /\ clos_trans A lt (f (S i)) (f i))) as [(i & L & Falls)|];
    [|exists n; eauto].
  apply (IH (f (S i))) with (S i); auto.
  assert (Below : clos_refl_trans A lt (f i) (f n))
    by (clear Falls; induction L; eauto using rt_trans).
  apply clos_rt_rtn1 in Below. clear IH. induction Below; eauto using t_trans, t_step.
Qed.
