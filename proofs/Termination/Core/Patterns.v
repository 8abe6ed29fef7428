(* Pattern occurrences Z x1↑ … xn↑ in βη-long terms, and Miller's patterns. *)
From Hrscert Require Export Readings.

(* The index i, if s is an η-expansion of that bound variable. *)
Definition index_of s := match eta_reduce s with Head (Bound i) => Some i | _ => None end.

Lemma index_of_sound s i : index_of s = Some i -> star eta s (Bound i).
Proof.
  unfold index_of. generalize (eta_reduce_star s). destruct eta_reduce as [[]| |]; try easy.
  now intros ? [= <-].
Qed.

Fixpoint indices_of ss :=
  match ss with
  | [] => Some []
  | s :: ss =>
      do i <- index_of s; do rest <- indices_of ss;
      if existsb (Nat.eqb i) rest then None else Some (i :: rest)
  end.

Lemma indices_of_sound ss : forall xs, indices_of ss = Some xs ->
  NoDup xs /\ Forall2 (fun s i => star eta s (Bound i)) ss xs.
Proof.
  induction ss as [|s ss IH]; simpl; intros xs; [intros [= <-]; split; constructor|].
  destruct index_of as [i|] eqn:I; [|easy]. destruct indices_of as [rest|]; [|easy].
  destruct existsb eqn:E; intros [= <-]. destruct (IH _ eq_refl).
  split; constructor; auto using index_of_sound.
  intros J. apply not_true_iff_false in E. apply E, existsb_exists. eauto using Nat.eqb_refl.
Qed.

(* The arguments are distinct bound variables. *)
Definition are_distinct ss := if indices_of ss then true else false.

Definition is_miller s := all_occurrences s (fun _ => are_distinct).
