(* A loop s →+ C[sγ] does not end, because t ↦ C[tγ] maps steps to steps. *)
From Hrscert Require Export Reading.

Lemma finite_sequence (step : relation term) s t : plus step s t ->
  exists k f, f 0 = s /\ f (S k) = t /\ forall i, i <= k -> step (f i) (f (S i)).
Proof.
  intros P. apply clos_trans_t1n in P. induction P as [s t H|s u t H _ (k & f & <- & <- & I)].
  - exists 0, (fun i => match i with 0 => s | _ => t end). repeat split. now intros i ->%Nat.le_0_r.
  - exists (S k), (fun i => match i with 0 => s | S i => f i end). repeat split.
    intros [|i] L; auto with arith.
Qed.

Lemma repeats (step : relation term) (F : term -> term) s :
  (forall s t, step s t -> step (F s) (F t)) -> plus step s (F s) -> infinite_from step s.
Proof.
  intros Closed (k & f & <- & E & I)%finite_sequence.
  (* The sequence goes through F^n (f i), for i ≤ k. *)
  set (next := fun '(n, i) => if i =? k then (S n, 0) else (n, S i)).
  set (place m := Nat.iter m next (0, 0)).
  assert (Bound : forall m, snd (place m) <= k).
  { induction m; [apply Nat.le_0_l|]. change (place (S m)) with (next (place m)).
    destruct (place m) as [n i]. simpl in *. destruct (Nat.eqb_spec i k); simpl; lia. }
  exists (fun m => Nat.iter (fst (place m)) F (f (snd (place m)))). split; auto. intros m.
  change (place (S m)) with (next (place m)). specialize (Bound m). destruct (place m) as [n i].
  assert (Step : step (Nat.iter n F (f i)) (Nat.iter n F (f (S i)))) by (induction n; simpl; auto).
  simpl. destruct (Nat.eqb_spec i k) as [->|]; auto.
  cbn [fst snd]. unfold Nat.iter. now rewrite nat_rect_succ_r, <- E.
Qed.

(* The same, where F acts only on terms with a property that steps keep. *)
Lemma repeats_within (P : term -> Prop) (step step' : relation term) F s :
  (forall s t, step s t -> step' s t) -> (forall s t, step s t -> P s -> P t) ->
  (forall s t, P s -> step s t -> P (F s) /\ step (F s) (F t)) ->
  P s -> plus step s (F s) -> infinite_from step' s.
Proof.
  intros Sub Keep Closed Ps Loop.
  destruct (repeats (fun s t => P s /\ step s t) F s) as (f & E & I).
  - intros ? ? []; auto.
  - apply clos_trans_t1n in Loop. induction Loop; [|eapply t_trans]; eauto using t_step.
  - exists f. split; auto. intros n. apply Sub, I.
Qed.

Lemma plus_keeps (P : term -> Prop) (step : relation term) s t :
  (forall s t, step s t -> P s -> P t) -> plus step s t -> P s -> P t.
Proof. induction 2; eauto. Qed.
