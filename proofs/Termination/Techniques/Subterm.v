(* `subterm`: one argument of each marked symbol never grows, and shrinks in the removed pairs. *)
From Hrscert Require Export Descent.

(* Marked symbols, each with an argument, counted from 1. *)
Definition projection := list (term * nat).

Definition picked (π : projection) f :=
  match find (fun entry => same (fst entry) f) π with Some (_, S i) => Some i | _ => None end.

Definition compare_picked D π Σ ρ :=
  match picked π (head_of (lhs ρ)), picked π (head_of (rhs ρ)) with
  | Some i, Some j => compare_arguments D Σ ρ i j
  | _, _ => Neither
  end.

Lemma subterm_sound D π removed Σ P Ps :
  remove_pairs (compare_picked D π Σ) removed P = Some Ps -> Forall (finite Σ) Ps -> finite Σ P.
Proof.
  apply remove_pairs_sound. intros p δ C Weakly.
  set (f n := gauge_at D p δ n match picked π (head_of (lhs (snd (p n)))) with Some i => i | None =>
    0 end).
  assert (Falls : forall n, falls (lower D Σ) (compare_picked D π Σ (snd (p n))) (f n) (f (S n))).
  { intros n. unfold f, compare_picked. rewrite (proj1 (chain_steps _ _ _ _ C n)).
    do 2 (destruct picked; [|easy]). eapply gauge_at_falls, C. }
  destruct (stops_falling (lower D Σ) f) as [n Ends].
  - eapply gauge_at_acc, C.
  - intros i. now apply (falls_weakly _ _ _ _ (Falls i)).
  - exists n. intros i I%Ends E. specialize (Falls i). now rewrite E in Falls.
Qed.

Definition subterm D π removed : technique :=
  Technique (fun Σ => remove_pairs (compare_picked D π Σ) removed) (subterm_sound D π removed).
