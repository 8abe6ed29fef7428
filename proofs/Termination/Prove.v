(* The three stages of a proof of termination: rule removal, accessibility and pairs, and the steps.
   This is all that an exported proof needs. A new technique is one more import. *)
From Hrscert Require Export StaticUnionBeta.
From Hrscert Require Export Graph Subterm SizeChange PlainDescent ComputableDescent.
From Hrscert Require Export RuleRemoval UsableRules InterpretationOrder PathOrder.

Record termination_proof := TerminationProof {
  removals : list (interpretation * list N);
  ranks : list (type * N);
  techniques : list technique
}.

Definition by_interpretation flat I :=
  by_order (interpretation_order flat I) (interpretation_order_lawful flat I).
Definition by_path_order I := by_order (path_order I) (path_order_lawful I).

(** * The steps *)

Definition put_first (Ps open : list problem) :=
  filter (fun P => match P with [] => false | _ => true end) Ps ++ open.

(* Each technique takes the first open problem. *)
Fixpoint solve Σ techniques open :=
  match techniques, open with
  | [], [] => true
  | T :: techniques, P :: open =>
      holds (simplify T Σ P) (fun Ps => solve Σ techniques (put_first Ps open))
  | _, _ => false
  end.

Lemma put_first_finite Σ Ps open :
  Forall (finite Σ) (put_first Ps open) -> Forall (finite Σ) Ps /\ Forall (finite Σ) open.
Proof.
  intros [First ?]%Forall_app. split; auto. rewrite Forall_forall in *.
  intros [|p P] I; [apply finite_nil|now apply First, filter_In].
Qed.

Lemma solve_sound Σ techniques : forall open, solve Σ techniques open = true ->
  Forall (finite Σ) open.
Proof.
  induction techniques as [|T techniques IH]; intros [|P open]; try easy.
  intros (Ps & Step & []%IH%put_first_finite)%holds_iff. eauto using simplify_sound.
Qed.

(** * Accessibility and pairs *)

Definition rank_in (ranks : list (type * N)) ι :=
  match find (fun entry => match fst entry with Sort κ => κ =? ι | _ => false end) ranks with
  | Some (_, n) => n
  | None => 0%N
  end.

Definition by_pairs p R := holds (long_readings R) (fun H =>
  let Σ := Setting H (rank_in (ranks p)) in
  staticb Σ &&& solve Σ (techniques p) (put_first [pairs (system_of Σ)] [])).

Lemma by_pairs_sound p R : by_pairs p R = true -> exists Σ, rank Σ = rank_in (ranks p) /\
  staticb Σ = true /\ finite Σ (pairs (system_of Σ)) /\ covers (system_of Σ) (map snd R).
Proof.
  intros (H & Readings%long_readings_sound & [Static Solved%solve_sound]%both)%holds_iff.
  apply put_first_finite in Solved as [Finite%Forall_inv _].
  exists (Setting H (rank_in (ranks p))). do 3 (split; auto). unfold system_of. simpl.
  clear - Readings.
  induction Readings as [|? ? ? ? [] _ IH]; [easy|]. intros ρ [<-|(? & ? & ?)%IH]; simpl; eauto.
Qed.

(** * Rule removal, and the theorems *)

Fixpoint after_removals (remove : interpretation -> list N -> numbered_rules -> bool) removals R :=
  match removals with
  | [] => Some R
  | (values, removed) :: removals =>
      if remove values removed R then after_removals remove removals (without removed R) else None
  end.

Lemma after_removals_sound remove (P : numbered_rules -> Prop) removals :
  (forall I removed R, remove I removed R = true -> P (without removed R) -> P R) ->
  forall R R', after_removals remove removals R = Some R' -> P R' -> P R.
Proof.
  intros Sound. induction removals as [|[I removed] removals IH]; simpl; intros R R'; [congruence|].
  destruct remove eqn:Removes; [eauto|easy].
Qed.

Definition hrs_terminationb p R :=
  holds (after_removals remove_in_hrs (removals p) (number_from 1 R)) (by_pairs p).

Definition terminationb p R :=
  holds (after_removals remove_in_both (removals p) (number_from 1 R)) (fun R =>
    forallb (writtenb (rank_in (ranks p))) (map snd R) &&& by_pairs p R).

Theorem check_hrs_termination p R : hrs_terminationb p R = true ->
  terminating (hrs (map reading R)).
Proof.
  intros (R' & Removed & (Σ & _ & ? & ? & ?)%by_pairs_sound)%holds_iff.
  rewrite <- (number_from_snd R 1).
  eapply (after_removals_sound _ _ _ remove_in_hrs_sound), static_hrs; eauto.
Qed.

Theorem check_termination p R : terminationb p R = true ->
  terminating (hrs (map reading R)) /\ terminating (union_beta R).
Proof.
  intros (R' & Removed & [Written (Σ & Rank & ? & ? & ?)%by_pairs_sound]%both)%holds_iff.
  rewrite <- (number_from_snd R 1). rewrite <- Rank in Written. pattern (number_from 1 R).
  eapply after_removals_sound; eauto using static_hrs, static_union_beta.
  intros I removed Q []%remove_in_both_sound []. auto.
Qed.
